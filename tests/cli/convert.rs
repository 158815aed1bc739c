use crate::{Folder, SECOND_LAST, jflap, nth_last};

#[test]
fn text_reads_as_a_person_would_write_it() {
    let text = "start: p\naccept: \"the end\"\nδ(p, 0..9) = {q, \"the end\"}\nδ(q, \"-\") = p\nδ(q, ε) = p\n";
    let expected = "\
nfa N
states: p, q, \"the end\"
alphabet: \"-\", 0..9
start: p
accept: \"the end\"
p -0..9-> q, \"the end\"
q -ε, \"-\"-> p
";
    Folder::with(&[("a.nfa", text)]).nfa("convert a.nfa --to nfa").exits(0).prints(expected);
}

#[test]
fn a_jflap_label_that_looks_like_a_list_is_named() {
    let folder = Folder::with(&[("a.jff", &jflap("a,b"))]);
    folder.nfa("run a.jff a,b").exits(0).tells("\"a,b\"").tells("--labels lists");
    assert_eq!(folder.nfa("convert a.jff --to nfa --labels lists").exits(0).shows("p -a, b-> q\n").err, "");
}

#[test]
fn a_drawing_with_no_start_converts_only_to_text() {
    let folder = Folder::with(&[("a.jff", &jflap("a").replace("<initial/>", ""))]);
    folder.nfa("dfa a.jff").exits(1).tells("no start state");
    folder.nfa("convert a.jff --to json").exits(1).tells("no start state");
    folder.nfa("convert a.jff -o a.nfa").exits(0).tells("no start state");
    folder.nfa("check a.nfa").exits(1).shows("error[no-start]");
}

#[test]
fn a_regular_expression_has_no_needless_parts() {
    let folder = Folder::with(&[(
        "a.nfa",
        "start: p\naccept: r\np -ε-> q\nq -+, \"*\"-> q\nq -coin-> r\nr -a-> dead\n",
    )]);
    folder.nfa("convert a.nfa --to regex").exits(0).prints("/(\"*\"|\"+\")*\"coin\"/\n");
}

#[test]
fn the_outputs_name_implies_its_format() {
    let folder = Folder::with(&[("a.nfa", SECOND_LAST)]);
    for (name, start) in
        [("a.SVG", "<svg"), ("a.tex", "% In the preamble"), ("a.md", "| | δ"), ("a.jff", "<?xml")]
    {
        folder.nfa(&format!("convert a.nfa -o {name}")).exits(0).prints("");
        assert!(folder.read(name).starts_with(start.as_bytes()), "{name}");
    }
    folder.nfa("convert a.nfa -o a.png").exits(2).tells("--to");
    folder.nfa("convert a.nfa").exits(2).tells("--to");
    folder.nfa("convert a.SVG --to nfa").exits(2).tells("can be read");
}

#[test]
fn a_refusal_leaves_the_old_output_and_nothing_else() {
    let folder = Folder::with(&[("a.nfa", &nth_last(8)), ("old.svg", "old")]);
    folder.nfa("dfa a.nfa -o old.svg").exits(2).tells("--to dot");
    folder.nfa("dfa a.nfa -o no/such.dot").exits(2).tells("folder does not exist");
    assert_eq!(folder.read("old.svg"), b"old");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn the_input_is_never_written_over() {
    let folder = Folder::with(&[("a.nfa", SECOND_LAST)]);
    std::fs::hard_link(folder.path("a.nfa"), folder.path("twin.nfa")).unwrap();
    for line in ["convert a.nfa -o a.nfa", "convert a.nfa#N --to json -o ./a.nfa", "dfa twin.nfa -o a.nfa"] {
        folder.nfa(line).exits(2).tells("this is the input");
    }
    assert_eq!(folder.read("a.nfa"), SECOND_LAST.as_bytes());
}
