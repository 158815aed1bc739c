use nfa_formats::{Format, Import, Labels};

use crate::{accepts, assert_refused, automaton, read, state_names};

const STATES: &str =
    r#"<state id="0" name="p"><initial/></state>&#13;<state id="7" name="q"><final/></state>"#;

fn file(body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?><structure>&#13;\n<type>fa</type><automaton>\n{body}</automaton></structure>"
    )
}

fn with_label(label: &str, labels: Labels) -> Import {
    let text =
        file(&format!("{STATES}<transition><from>0</from><to>7</to><read>{label}</read></transition>"));
    Import::read(Format::Jff, text.as_bytes(), labels).unwrap()
}

#[test]
fn labels_mean_what_jflap_runs_unless_lists_are_asked_for() {
    for (label, run, meant) in [
        ("", "", ""),
        ("ab", "ab", "ab"),
        ("[0-9]", "5", "5"),
        ("a,b", "a,b", "b"),
        ("0-9", "0-9", "5"),
        ("λ", "λ", ""),
    ] {
        let (jflap, lists) = (with_label(label, Labels::Jflap), with_label(label, Labels::Lists));
        assert!(accepts(&jflap.automata[0], run) && accepts(&lists.automata[0], meant), "{label}");
        assert_eq!(accepts(&jflap.automata[0], meant), run == meant, "{label}");
        assert_eq!(jflap.warnings.iter().any(|warning| warning.contains(label)), run != meant);
        assert!(lists.warnings.is_empty());
    }
}

#[test]
fn version_4_has_no_wrapper_and_no_names() {
    let text = "<structure><type>fa</type><state id='3'><initial/><final/></state>\
        <transition><from>3</from><to>3</to><read>a</read></transition></structure>";
    let automaton = read(Format::Jff, text);
    assert_eq!(state_names(&automaton), ["q3"]);
    assert!(accepts(&automaton, "aa"));
}

#[test]
fn the_automaton_may_lie_deeper_and_the_last_of_a_repeated_field_counts() {
    let transition =
        "<transition><from>0</from><to>0</to><to>7</to><read>a</read><read>b</read></transition>";
    let text = file(&format!("{STATES}{transition}"));
    let text = text.replace("<automaton>", "<x><automaton>").replace("</automaton>", "</automaton></x>");
    let automaton = read(Format::Jff, &text);
    assert!(accepts(&automaton, "b") && automaton.symbols == ["b"]);
}

#[test]
fn an_unfinished_drawing_becomes_text_with_its_notes() {
    let body = "<state id='1' name='p'/><state id='0' name='p'><label>even</label></state><state id='2' name='p_2'/>\
        <note><text>to do:&#13;\nfinish</text></note>";
    let import = Import::read(Format::Jff, file(body).as_bytes(), Labels::Jflap).unwrap();
    assert_eq!(import.to_text(), "# to do:\n# finish\n# p: even\nnfa N\nstates: p, p_3, p_2\n");
    assert!(import.warnings[0].contains("p_3"));
}

#[test]
fn what_is_no_finite_automaton_is_named() {
    let entities = "<!DOCTYPE a [<!ENTITY b \"bbbb\">]><structure>&b;</structure>";
    let wide = "<transition><from>0</from><to>0</to><read>[ -\u{10FFFD}]</read></transition>".repeat(2);
    for (text, says) in [
        (file(STATES).replace(">fa<", ">pda<"), "line 2: this JFLAP file holds a pushdown automaton"),
        (file(STATES).replace(">fa<", ">turing<"), "a Turing machine"),
        ("<structure type='editor_panel'/>".into(), "JFLAP 8"),
        (
            file("<transition><from>4</from><to>4</to></transition>"),
            "line 3: this transition goes from the id \"4\"",
        ),
        (file(&STATES.replace('7', "00")), "two states have the id \"0\""),
        (file(STATES).replace("</structure>", ""), "cut short"),
        ("<svg/>".into(), "not a JFLAP file"),
        (entities.into(), "entities"),
        (file(&format!("{STATES}{wide}")), "more than 2,000,000 moves"),
    ] {
        assert_refused(Format::Jff, &text, says);
    }
}

#[test]
fn a_written_file_has_one_start_and_a_place_for_each_state() {
    let text = Format::Jff.to_text(&automaton("%Initial p q; %Final r; p a r; q [ r")).unwrap();
    assert_eq!(text.matches("<initial/>").count(), 1);
    let mut places: Vec<_> =
        text.split("<x>").skip(1).map(|rest| rest.split_once("</y>").unwrap().0).collect();
    places.sort_unstable();
    places.dedup();
    assert_eq!(places.len(), 4);
    let import = Import::read(Format::Jff, text.as_bytes(), Labels::Jflap).unwrap();
    assert!(
        accepts(&import.automata[0], "a") && accepts(&import.automata[0], "[") && import.warnings.is_empty()
    );
}

#[test]
fn a_long_symbol_is_refused_since_jflap_would_split_it() {
    assert!(Format::Jff.to_text(&automaton("p coin q")).unwrap_err().to_string().contains("\"coin\""));
}
