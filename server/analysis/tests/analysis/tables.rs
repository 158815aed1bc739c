//! A student's own table against its source.

use nfa_analysis::Code;

use crate::fixture::{check, diagnostics};

pub const ENDS_IN_1: &str = "start: p\naccept: q\np -0, 1-> p\np -1-> q\n";
pub const WITH_EPSILON: &str = "start: a\naccept: c\na -0-> b -ε-> c -1-> a\n";

#[track_caller]
fn check_table(source: &str, table: &str) {
    check(&format!("{source}dfa D from N{table}"));
}

#[test]
fn a_wrong_cell_names_the_state_and_the_move_behind_it() {
    let text = format!("{ENDS_IN_1}dfa D from N\nδ 0 1\n->{{p}} {{p}} {{p}}");
    let [found] = &diagnostics(&text)[..] else { panic!() };
    assert_eq!(found.message, "δ({p}, 1) is missing q: p goes to q on 1");
    assert_eq!(found.label.as_deref(), Some("should be {p, q}"));
    assert_eq!(&text.as_str()[found.related[0].span], "1-> q");
}

#[test]
fn work_that_follows_from_a_slip_is_not_blamed() {
    check_table(
        ENDS_IN_1,
        r"
        δ         0       1
        ->{p}     {p, q}  {q}
      #           ^^^^^^ wrong-cell: should not hold q
      #                   ^^^ wrong-cell: is missing p
        *{q}      ∅       ∅
    ",
    );
}

#[test]
fn marks_rows_and_members_are_checked() {
    check_table(
        ENDS_IN_1,
        r"
        δ         0       1
        *{p}      {p}     {p, q}
      # ^^^^ wrong-accept: should not be
        ->{p, q}  {p}     {p, q}
      # ^^^^^^^^ wrong-start: {p}
      # ^^^^^^^^ wrong-accept: holds `q`
    ",
    );
    check_table(
        ENDS_IN_1,
        r"
        δ      0     1
        ->p    {pq}  {p, q}
      #         ^^ undefined-state: `p, q`
      #              ^^^^^^ missing-row
    ",
    );
    check_table(
        ENDS_IN_1,
        r"
        δ            0  1
        ->A = {p}    A  B
      #                 ^ undefined-state: no row
        C = {p}      A  A
      # ^^^^^^^ duplicate-row
    ",
    );
}

#[test]
fn a_column_that_is_left_out_or_foreign_is_one_error() {
    check_table(
        ENDS_IN_1,
        r"
        δ        0    2
      # ^^^^^^^^^^^^^^^ wrong-cell: no column for `1`
      #               ^ undefined-symbol
        ->{p}    {p}  {p}
        *{p, q}  {p}  {p}
    ",
    );
}

#[test]
fn a_trap_may_have_a_name_and_arrows_are_checked_like_cells() {
    check_table(
        WITH_EPSILON,
        r"
        δ         0       1
        ->{a}     {b, c}  dead
        *{b, c}   dead    dead
      #                   ^^^^ wrong-cell: is missing a
        dead      dead    dead
    ",
    );
    check_table(
        ENDS_IN_1,
        r"
        start: {p}
        accept: {p, q}
      #         ^^^^^^ wrong-cell: no move on `0`
      #         ^^^^^^ incomplete-dfa
        {p} -0-> {p}
        δ({p}, 1) = {p, q}
        {p, q} -1-> {q}
      #             ^^^ wrong-cell
    ",
    );
}

#[test]
fn a_table_that_is_right_by_another_convention_gets_one_message() {
    let table = r"
        δ       0    1
        ->{a}   {b}  ∅
      #         ^^^ missing-closure: `option closure = before`
        *{b}    ∅    {a}
        ∅       ∅    ∅
    ";
    check_table(WITH_EPSILON, table);
    check_table(&format!("option closure = before\n{WITH_EPSILON}"), &table.replace("^^^", ""));
}

#[test]
fn merged_states_of_a_dfa_are_judged_by_language() {
    let source = "dfa N\nδ 0\n->p q\n*q r\n*r q\n";
    check_table(source, "\nδ 0\n->[p] [q r]\n*[q r] [q r]\n");
    check(&format!(
        "{source}  dfa D from N\n# ^^^^^^^^^^^^ not-equivalent: `D` rejects \"00\"\nδ 0\n->[p] [q r]\n*[q r] [p]\n"
    ));
}

#[test]
fn an_unfinished_table_is_not_built_on() {
    check_table(
        ENDS_IN_1,
        r#"
        δ      0    1
        ->{p}  {p}  ?
      #             ^ unfilled
        let C = complement(D)
      #         ^^^^^^^^^^^^^ unfilled
        assert C accepts "0"
      # ^^^^^^^^^^^^^^^^^^^^ assertion-failed: can't be checked
    "#,
    );
}

#[test]
fn a_symbol_that_the_source_lacks_may_lead_nowhere() {
    check_table(ENDS_IN_1, "\nδ 0 1 2\n->{p} {p} {p, q} ∅\n*{p, q} {p} {p, q} ∅\n∅ ∅ ∅ ∅\n");
}

#[test]
fn hints_say_what_kind_of_slip_it_is() {
    check_table(
        &format!("option reveal = hints\n{ENDS_IN_1}"),
        r"
        δ        0       1
        ->*{p}   {p, q}  {p}
      # ^^^^^^ wrong-accept: check the accepting mark
      #          ^^^^^^ wrong-cell: holds too much
      #                  ^^^ wrong-cell: take the moves of every state
        *{q}     {p}     ∅
      #          ^^^ wrong-cell: holds too much
        *{p, q}  {q}     {p, q}
      #          ^^^ wrong-cell: and holds something
        ∅        ∅       ∅
    ",
    );
}

#[test]
fn a_subset_that_leads_nowhere_needs_a_row_but_no_arrow() {
    let source = "start: p\naccept: q\np -0-> q\n";
    check_table(source, "\nstart: {p}\naccept: [q]\n{p} -0-> {q}\n");
    check_table(
        source,
        r"
        start: {p}
        {p} -0-> {q}
      #          ^^^ wrong-accept
    ",
    );
    check_table(
        source,
        r"
        δ      0
        ->{p}  {q}
      #        ^^^ missing-row
    ",
    );
}

#[test]
fn a_row_of_no_known_subset_leaves_the_verdict_to_the_language() {
    let table = "δ 0 1\n->{p} {p} X\n*X {p} X\n";
    check_table(ENDS_IN_1, &format!("\n{table}"));
    check(&format!(
        "{ENDS_IN_1}  dfa D from N\n# ^^^^^^^^^^^^ not-equivalent: \"10\"\n{}",
        table.replace("*X {p}", "*X X")
    ));
}

#[test]
fn beside_an_unread_line_cells_are_judged_but_nothing_is_missed() {
    check_table(
        ENDS_IN_1,
        r"
        δ        0       1
        ->*{p}   {p}     {p, q}
      # ^^^^^^ wrong-accept
        {q}      {q}     ∅
      #          ^^^ wrong-cell
        *{p, q}  {p}
      # ^^^^^^^^^^^^ syntax
    ",
    );
}

#[test]
fn a_missing_closure_points_at_the_epsilon_move() {
    let text = format!("{WITH_EPSILON}dfa D from N\nδ 0 1\n->{{a}} {{b}} ∅\n*{{b, c}} ∅ {{a}}\n∅ ∅ ∅\n");
    let found = diagnostics(&text);
    assert!(
        found[0].message.starts_with("δ({a}, 0) is missing c from the ε-closure: b goes to c on ε"),
        "{found:?}"
    );
    assert_eq!(&text.as_str()[found[0].related[0].span], "ε-> c");
}

#[test]
fn only_a_right_and_finished_table_has_its_spare_rows_faded() {
    let table = r"
        δ        0    1
        ->{p}    {p}  {p, q}
        *{p, q}  {p}  {p, q}
        ∅        ∅    ∅
      # ^^^^^^^^^^^^^^^ unreachable-subset
    ";
    check_table(ENDS_IN_1, table);
    for (cell, code) in [("?", Code::Unfilled), ("{p}", Code::WrongCell)] {
        let found = diagnostics(&format!("{ENDS_IN_1}dfa D from N{}", table.replacen("{p, q}", cell, 1)));
        assert_eq!(found.iter().map(|found| found.code).collect::<Vec<_>>(), [code]);
    }
}
