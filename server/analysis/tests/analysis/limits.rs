//! What is too large is refused by name, and never passes.

use nfa_analysis::{Analysis, Cache, Code, Settings, editor_budget};
use nfa_automata::Budget;
use nfa_syntax::Span;

use crate::fixture::{analyze, check, diagnostics};

/// Takes 8,192 DFA states: more than a first try may.
const COSTLY: &str = "let L = /Σ*1Σ^12/ over 0, 1\nassert determinize(L) rejects \"1000000000000\"\n";

#[test]
fn what_is_not_decided_is_an_error() {
    let found = analyze(COSTLY).diagnostics(&Budget::new(100, 1 << 20));
    assert!(
        matches!(&found[..], [only] if only.code == Code::TooLarge && only.message.contains("100 DFA states")),
        "{found:?}"
    );
}

#[test]
fn costly_work_is_put_off_and_then_remembered_while_other_lines_change() {
    let cache = Cache::default();
    let first = Analysis::new(COSTLY.into(), &Settings::default(), &cache);
    let report = first.quick_diagnostics();
    assert!(!report.finished && report.diagnostics.is_empty());
    assert_eq!(first.diagnostics(&editor_budget())[0].code, Code::AssertionFailed);
    let report = Analysis::new(format!("start: p\naccept: p\n{COSTLY}"), &Settings::default(), &cache)
        .quick_diagnostics();
    assert!(report.finished && report.diagnostics[0].code == Code::AssertionFailed);
}

#[test]
fn cancelled_work_reports_nothing_and_is_not_remembered() {
    let (analysis, cancelled) = (analyze(COSTLY), editor_budget());
    cancelled.cancel();
    assert_eq!(analysis.diagnostics(&cancelled), []);
    assert_eq!(analysis.diagnostics(&editor_budget())[0].code, Code::AssertionFailed);
}

#[test]
fn ranges_that_multiply_are_refused() {
    check(
        r"
        start: q0
        q0..q999 -0..999-> q0..q60000
      #                    ^^^^^^^^^^ too-large: 20,000,000 moves
    ",
    );
}

#[test]
fn ranges_of_asserted_words_count_too() {
    let found =
        diagnostics(&format!("let L = /Σ*/ over 0..9\n{}", "assert L accepts 0..65000\n".repeat(2_000)));
    assert!(matches!(&found[..], [only] if only.code == Code::TooLarge), "{found:?}");
}

#[test]
fn names_that_would_double_for_ever_become_numbers() {
    let lets: String = (0..60).map(|n| format!("let A{} = intersect(A{n}, A{n})\n", n + 1)).collect();
    assert_eq!(diagnostics(&format!("nfa A0\nstart: p\naccept: p\np -a-> p\n{lets}assert A60 == A0")), []);
}

#[test]
fn a_long_chain_of_lets_needs_no_stack() {
    let lets: String = (0..20_000).map(|n| format!("let A{n} = A{}\n", n + 1)).collect();
    assert_eq!(diagnostics(&format!("{lets}let A20000 = /a/\nassert A0 accepts \"a\"")), []);
}

#[test]
fn a_flood_is_cut_with_a_count_and_its_fixes_are_still_offered() {
    let text = format!(
        "alphabet: a\nstart: p\naccept: p\n{}",
        (0..250).map(|n| format!("p -x{n}-> p\n")).collect::<String>()
    );
    let found = diagnostics(&text);
    assert_eq!(found.len(), 101);
    assert!(found[100].message.starts_with("150 more `undefined-symbol`"), "{}", found[100].message);
    let actions = analyze(&text).actions(Span::at(text.len() - 2), &editor_budget());
    assert!(actions.iter().any(|action| action.title == "Add `x249` to the alphabet"));
}

#[test]
fn a_table_too_long_to_insert_is_refused_by_its_limit() {
    let actions = analyze("let L = /Σ*1Σ^39/ over 0, 1").actions(Span::at(0), &editor_budget());
    let insert = actions.iter().find(|action| action.title == "Insert determinized table").unwrap();
    assert!(insert.edits.is_empty() && insert.refusal.as_ref().unwrap().contains("10,000 rows"));
}
