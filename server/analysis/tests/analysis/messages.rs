//! Which of its wordings a diagnostic takes, and which diagnostics a file gets.

use crate::fixture::{at_cursor, codes, message};
use crate::tables::{ENDS_IN_1, WITH_EPSILON};

const LOOP: &str = "start: a\naccept: a\na -0-> a\n";

#[track_caller]
fn says(marked: &str, phrase: &str) {
    let message = message(marked);
    assert!(message.contains(phrase), "{message:?} lacks {phrase:?}");
}

#[test]
fn a_missing_start_or_accepting_state_is_told_in_the_notation_at_hand() {
    says("$0nfa A\naccept: b\na -0-> b\n", "`A` has no start state: add a line such as `start: a`");
    says("$0δ 0\n*a a\n", "this automaton has no start state: put `->` before its row");
    says(
        "$0start: a\na -0-> b\n",
        "no accepting state, so it rejects every word: add a line such as `accept: b`",
    );
    assert_eq!(codes("nfa A\nstart: a\n"), ["no-accept"]);
    assert_eq!(codes("nfa A\n"), ["no-start"]);
}

#[test]
fn a_failed_claim_of_form_names_the_first_state_in_the_way() {
    let text = "start: a\naccept: c\na -0-> b\na -1-> c\nb -0-> a\nb -1-> b, c\nassert N is $0";
    assert_eq!(
        message(&format!("{text}deterministic")),
        "`N` is not deterministic: `b` has more than one move on `1`"
    );
    says(&format!("{text}minimal"), "only a DFA can be, and `b` has");
    says(
        "start: a, b\naccept: a, b\na -0-> b -0-> a\nassert N is $0deterministic",
        "more than one start state",
    );
}

#[test]
fn twins_are_named_up_to_three_groups() {
    let with_groups = |count: usize| {
        let pair = |i| {
            format!("a{i} -0-> a{next}\na{i} -1-> b{next}\nb{i} -0, 1-> a{next}\n", next = (i + 1) % count)
        };
        message(&format!("$0dfa D\nstart: a0\naccept: a0, b0\n{}", (0..count).map(pair).collect::<String>()))
    };
    assert_eq!(with_groups(1), "`D` is not minimal: `a0` and `b0` accept the same words, and can be merged");
    assert!(with_groups(3).ends_with("; so can `a1` and `b1`; so can `a2` and `b2`"));
    assert!(with_groups(5).ends_with("so can `a2` and `b2`; and 2 more groups"));
}

#[test]
fn a_small_alphabet_is_shown_and_a_large_one_is_not() {
    says("alphabet: 0..5\nstart: a\naccept: a\na -$0x-> a\n", "the alphabet {0, 1, 2, 3, 4, 5};");
    says("alphabet: 0..6\nstart: a\naccept: a\na -$0x-> a\n", "not in the alphabet;");
    says(&format!("alphabet: 0, $01\n{LOOP}"), "every word with it is");
    says(&format!("alphabet: 0, $01..2\n{LOOP}"), "every word with one of them is");
}

#[test]
fn an_undefined_state_is_told_where_it_is_missing() {
    says("states: a\nstart: a\naccept: a\na -0-> $0zzz\n", "not among the declared states; add it to them");
    says("δ 0\n->*a $0zzz\n", "has no row, and no other line makes it a state; add its row");
}

#[test]
fn a_regular_expression_is_told_whose_alphabet_it_has() {
    says(&format!("{LOOP}assert N == /0$0b/\n"), "{0} of the other side");
    assert_eq!(message("let L = /a$0b/ over a\n"), "`b` is not in the alphabet {a}");
    says("let L = /a$0∩b/\n", "`intersect(");
    assert_eq!(codes("let L = /bc/ over a\n"), ["undefined-symbol"; 2]);
    assert_eq!(codes("let L = /\"eps\"\\./\n"), [""; 0]);
}

#[test]
fn a_plus_is_questioned_only_between_two_symbols() {
    for label in ["+", "+, x", "x, +", "x, +, y", "x z y"] {
        assert_eq!(codes(&format!("start: a\naccept: a\na -{label}-> a\n")), [""; 0], "{label}");
    }
}

#[test]
fn what_a_table_says_twice_is_one_diagnostic() {
    says("δ ε $0eps\n->*a - -\n", "already has a column for `ε`");
    assert_eq!(codes("start: a\naccept: a, b\na -0, 1, 2-> a, b, b\n"), ["duplicate-transition"]);
    assert_eq!(codes("start: a\naccept: a\na -0, 0-> a\nδ(a, 1) = ∅\n"), ["duplicate-transition"]);
    // An empty cell means the trap, but nothing is written there to remove.
    assert_eq!(codes("dfa D\n∅ -0-> ∅\n| δ | 0 |\n| ->* a | ∅ |\n| ∅ | |\n"), [""; 0]);
}

#[test]
fn what_depends_on_a_fault_elsewhere_waits_for_it() {
    let table = format!("dfa D from N\n{LOOP}");
    assert_eq!(codes(&format!("δ 0\n->*p ?\n{table}")), ["unfilled"; 2]);
    assert_eq!(codes(&format!("δ 0\n->*p q\n{table}")), ["undefined-state"]);
    assert_eq!(codes(&format!("{ENDS_IN_1}dfa D from N\nδ 0 1\n->a a ?\n*b a b\n")), ["unfilled"]);
    assert_eq!(codes(&format!("{ENDS_IN_1}dfa D from N\nδ 0 1\n->*a a b\n")), ["undefined-state"]);
    assert_eq!(codes(&format!("{LOOP}dfa D from D\n{LOOP}")), ["cyclic-definition"]);
    assert_eq!(codes(&format!("{LOOP}dfa D from M\n{LOOP}")), ["undefined-automaton"]);
    assert_eq!(codes("let A = /a^2000000/\nlet B = star(A)\n"), ["too-large"]);
}

#[test]
fn a_slip_in_a_table_of_subsets_is_not_told_again_as_a_wrong_language() {
    let codes_of = |lines: &str| codes(&format!("{ENDS_IN_1}dfa D from N\n{lines}"));
    assert_eq!(codes_of("δ 0 1\n->{p} {p, q} X\n*X X X\n*{p, q} {p} {p, q}\n"), ["wrong-cell"]);
    assert_eq!(codes_of("δ 0\n->{p} {p}\n"), ["wrong-cell"]);
    assert_eq!(codes_of("δ 0 1\n->{p} {p} X\n"), ["undefined-state"]);
    assert_eq!(codes_of("δ 0 1\n->{p} {p} X\nX {p}\n"), ["syntax"]);
    assert_eq!(codes_of("states: [p]\nδ 0 1\n->{p} {p} X\n"), ["undefined-state"]);
}

#[test]
fn the_rule_for_the_start_and_for_acceptance_follows_the_convention() {
    let epsilon_first = "start: a\naccept: b\na -ε-> b -0-> b\n";
    let before = format!("option closure = before\n{epsilon_first}");
    let table = |source: &str, rows: &str| format!("{source}dfa D from N\n{rows}");
    says(
        &table(epsilon_first, "δ 0\n$0->{a} ∅\n"),
        "this start is missing its ε-closure: the DFA starts in the ε-closure of",
    );
    says(&table(&before, "δ 0\n$0->*{b} {b}\n"), "this is not the start: the DFA starts in the set of");
    says(&table(ENDS_IN_1, "δ 0 1\n$0->*{q} ∅ ∅\n"), "the DFA starts in the set of");
    says(&table(&before, "δ 0\n$0->{a} {b}\n*{b} {b}\n"), "since its ε-closure holds `b`");
    says(&table(epsilon_first, "δ 0\n$0->{a, b} {b}\n*{b} {b}\n"), "since it holds `b`");
    let no_epsilon = format!("option closure = before\n{ENDS_IN_1}");
    says(&table(&no_epsilon, "δ 0 1\n$0->*{p} {p} ?\n"), ": it holds no accepting state");
}

#[test]
fn another_convention_is_named_only_if_the_table_is_right_under_it() {
    let wrong = format!("{WITH_EPSILON}dfa D from N\nδ 0 1\n->{{a}} $0{{a}} ∅\n∅ ∅ ∅\n");
    assert!(!message(&wrong).contains("option"));
    let both =
        "start: a\naccept: d\na -ε-> b -0-> c -ε-> d\ndfa D from N\nδ 0\n$0->{a} {c, d}\n*{c, d} ∅\n∅ ∅\n";
    says(both, "on both sides of a move");
}

#[test]
fn a_hint_tells_a_missing_closure_from_a_missing_move() {
    let text =
        format!("option reveal = hints\n{WITH_EPSILON}dfa D from N\nδ 0 1\n->{{a}} $0{{b}} ∅\n{{b}} ∅ ∅\n");
    assert_eq!(message(&text), "δ({a}, 0) is missing its ε-closure: follow the ε-moves too");
}

#[test]
fn a_wrong_cell_gives_the_reason_for_each_of_its_faults() {
    let source = "start: a\naccept: d\na -0-> b -ε-> c -ε-> d\nc -ε-> c\nb -ε-> d\n";
    let cell =
        |written: &str| at_cursor(&format!("{source}dfa D from N\nδ 0\n->{{a}} $0{written}\n")).0.message;
    assert_eq!(cell("{a, b, c, d}"), "δ({a}, 0) should not hold a: no state of {a} goes to a on 0");
    assert_eq!(cell("{c, d}"), "δ({a}, 0) is missing b: a goes to b on 0");
    assert_eq!(cell("{b, d}"), "δ({a}, 0) is missing c from the ε-closure: b goes to c on ε");
    assert_eq!(cell("{c}"), "δ({a}, 0) is missing b and d: a goes to b on 0; c goes to d on ε");
}
