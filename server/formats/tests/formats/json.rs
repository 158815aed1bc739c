use nfa_formats::Format;

use crate::{accepts, assert_refused, read};

const ONE: &str = r#"{"kind": "nfa", "states": ["p", "q"], "alphabet": [0, 1], "start": ["p"], "accept": ["q"],
"transitions": [["p", null, "q"], ["q", 1, "q"]]}"#;

#[test]
fn null_is_epsilon_and_numbers_are_names() {
    let automaton = read(Format::Json, ONE);
    assert!(accepts(&automaton, "") && accepts(&automaton, "11") && !accepts(&automaton, "0"));
    assert_eq!(read(Format::Json, &Format::Json.to_text(&automaton).unwrap()), automaton);
}

#[test]
fn each_mistake_is_named() {
    for (from, to, says) in [
        (r#""accept""#, r#""final""#, "missing field `accept`"),
        (r#""start": ["p"]"#, r#""start": ["r"]"#, r#""r" is used in "start""#),
        (r#"["p", "q"]"#, r#"["p", "q", "p"]"#, "twice"),
        ("null", r#""""#, "line 2: this JSON is not an automaton"),
        ("nfa", "dfa", "a DFA has one start"),
        ("]]}", "]]", "not valid JSON"),
    ] {
        assert_refused(Format::Json, &ONE.replace(from, to), says);
    }
}
