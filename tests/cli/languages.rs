//! `run`, `equiv` and `info`.

use serde_json::json;

use crate::{Folder, SECOND_LAST, nth_last};

fn folder() -> Folder {
    Folder::with(&[("a.nfa", SECOND_LAST), ("b.nfa", &nth_last(3))])
}

#[test]
fn each_word_gets_its_verdict_first_on_a_line() {
    folder().nfa("run a.nfa 10 011").exits(0).prints("accept \"10\"\naccept \"011\"\n");
    folder()
        .nfa_with(&["run", "a.nfa", "", "ε", "10"], "")
        .exits(1)
        .prints("reject ε\nreject ε\naccept \"10\"\n");
    folder().nfa("run a.nfa -12").exits(1).prints("reject \"-12\": \"-\" is not in the alphabet\n");
}

#[test]
fn a_trace_shows_the_set_after_each_symbol() {
    let text = "start: p\naccept: q\np -coin-> p, q\nq -push-> q\n";
    let expected = "accept \"coin push\"\n  start  {p}\n  coin   {p, q}\n  push   {q}\n";
    folder().nfa_with(&["run", "-", "coin push", "--trace"], text).exits(0).prints(expected);
}

#[test]
fn a_difference_is_a_shortest_word_and_its_side() {
    let found = folder().nfa("equiv a.nfa /1(0|1)|0/ --format json").exits(1).json();
    assert_eq!(found, json!({"equivalent": false, "word": ["0"], "accepted_by": "right"}));
    folder()
        .nfa("equiv /0/ /0|2/")
        .exits(1)
        .prints("not equivalent: \"2\" is accepted by /0|2/, but not by /0/\n");
}

#[test]
fn sigma_and_classes_are_the_other_sides() {
    folder().nfa("equiv /Σ*1Σ/ a.nfa").exits(0).prints("equivalent\n");
    folder().nfa("equiv /Σ*/ /(a+b)*/").exits(0);
    folder().nfa_with(&["equiv", "/Σ*/", "/Σ*/ over a, b"], "").exits(0);
    folder().nfa_with(&["equiv", "-", "/D^+/"], "class D = 0..9\nlet Number = /DD*/\n").exits(0);
}

#[test]
fn an_absolute_path_is_no_expression_and_a_broken_expression_is_drawn() {
    let folder = folder();
    folder.nfa_with(&["equiv", folder.path("a.nfa").to_str().unwrap(), "a.nfa"], "").exits(0);
    folder.nfa("equiv /no/such.nfa a.nfa").exits(2).tells("can't read");
    folder.nfa("equiv /(0/ a.nfa").exits(1).prints("").tells("error[syntax]");
}

#[test]
fn info_gives_sizes_and_the_kind_of_language() {
    let mut found = folder().nfa("info a.nfa --format json").exits(0).json();
    assert_eq!(found["shortest_accepted"].take()[1], json!(["1", "1"]));
    let expected = json!({"name": "N", "kind": "nfa", "states": 3, "symbols": 2, "transitions": 5, "dfa_states": 4,
        "minimal_states": 4, "empty": false, "finite": false, "universal": false, "shortest_accepted": null, "shortest_rejected": []});
    assert_eq!(found, expected);
}

#[test]
fn past_a_limit_info_gives_what_it_knows() {
    folder()
        .nfa("info b.nfa --max-states 5")
        .exits(2)
        .shows("more than 5, of at most 2^4 = 16")
        .shows("unknown");
}

#[test]
fn a_shortest_word_tells_two_states_or_subsets_apart() {
    folder()
        .nfa("info b.nfa --distinguish {q0} {q0,q2}")
        .exits(0)
        .shows(" is accepted from {q0,q2}, but not from {q0}");
    let found = folder().nfa("info a.nfa --distinguish q2 q1 --format json").exits(0).json();
    assert_eq!(found, json!({"distinguishable": true, "word": [], "accepted_from": "q2"}));
    folder().nfa("info a.nfa --distinguish q0 [q0]").exits(1).prints("no word tells q0 from [q0]\n");
    folder().nfa("info a.nfa --distinguish q0 q7").exits(2).tells("\"q7\"");
}
