//! What each fix does to a student's own table, and how a table's style is told from its text.

use crate::fixture::{apply, at_cursor, check_fixes, squeezed, titles};
use crate::tables::{ENDS_IN_1, WITH_EPSILON};

fn answer(source: &str, table: &str) -> String {
    format!("{source}dfa D from N\n{table}")
}

#[track_caller]
fn last_row_after(marked: &str, title: &str) -> String {
    squeezed(apply(marked, title).lines().last().unwrap())
}

#[test]
fn two_states_in_a_cell_become_one_subset() {
    let marked = answer(ENDS_IN_1, "| δ | 0 | 1 |\n| ->{p} | {p} | p, $0q |\n");
    assert!(at_cursor(&marked).0.message.contains("put them in `{ }`"));
    check_fixes(&marked, &[["Make them one", "| p, q |", "| {p, q} |"]]);
    check_fixes(&answer(ENDS_IN_1, "| δ | 0 | 1 |\n| ->{p} | {p} | {p}, $0[p, q] |\n"), &[]);
    for marked in [
        answer(ENDS_IN_1, "start: a\naccept: b\na -0, 1-> a\na -1-> $0b\nb -0, 1-> b\n"),
        "dfa D\nstart: a\naccept: b\na -0-> a, $0b\nb -0-> b\n".into(),
    ] {
        assert!(at_cursor(&marked).0.message.ends_with("one move for each symbol"));
    }
}

#[test]
fn a_wrong_start_is_corrected_where_it_is_written() {
    let correct = |old, new| [["Correct the start", old, new]];
    let rows = "{p} {p} {p, q}\n*{p, q} {p} {p, q}\n";
    check_fixes(&answer(ENDS_IN_1, &format!("start: $0[p, q]\nδ 0 1\n{rows}")), &correct("[p, q]", "{p}"));
    let moved =
        apply(&answer(ENDS_IN_1, &format!("δ 0 1\n{}", rows.replace('*', "$0->*"))), "Correct the start");
    assert!(squeezed(&moved).ends_with("\n-> {p} {p} {p, q}\n*{p, q} {p} {p, q}\n"), "{moved}");
    check_fixes(
        &answer("start: a\naccept: c\na -ε-> b -0-> c\n", "δ 0\n$0->A = {a} ∅\n"),
        &correct("{a}", "{a, b}"),
    );
}

#[test]
fn a_move_that_is_left_out_is_added_unless_only_hints_are_given() {
    let table = "allow incomplete-dfa\nstart: {p}\naccept: $0[p, q]\n{p} -0-> {p} -1-> {p, q} -1-> {p, q}\n";
    check_fixes(&answer(ENDS_IN_1, table), &[["Add", "-1-> {p, q}\n", "-1-> {p, q}\n{p, q} -0-> {p}\n"]]);
    let hinted = answer(&format!("option reveal = hints\n{ENDS_IN_1}"), table);
    assert_eq!(at_cursor(&hinted).0.message, "`{p, q}` has no move on `0`, but needs one");
    check_fixes(&hinted, &[]);
}

#[test]
fn another_convention_is_set_once() {
    let table = answer(WITH_EPSILON, "δ 0 1\n->{a} $0{b} ∅\n*{b} ∅ {a}\n∅ ∅ ∅\n");
    let use_it = |options: &str| apply(&format!("{options}{table}"), "Use `option closure = before`");
    let after = |options: &str| format!("{options}{}", table.replace("$0", ""));
    assert_eq!(use_it("option trap = show\n"), after("option closure = before\noption trap = show\n"));
    assert_eq!(use_it("option closure = after\n"), after("option closure = before\n"));
    assert!(at_cursor(&table).0.message.contains("the ε-closure before a move"));
}

#[test]
fn spare_rows_go_together_unless_other_lines_may_name_them() {
    let table = "δ 0 1\n->{p} {p} {p, q}\n*{p, q} {p} {p, q}\n$0*{q} ∅ ∅\n∅ ∅ ∅\n";
    check_fixes(&answer(ENDS_IN_1, table), &[["Remove the unreachable", "*{q} ∅ ∅\n∅ ∅ ∅\n", ""]]);
    check_fixes(&answer(ENDS_IN_1, &format!("accept: [q]\n{table}")), &[]);
}

#[test]
fn a_new_row_is_written_in_the_style_of_the_others() {
    for (rows, added) in [
        ("->{p} {p} $0{p, q}", "* {p, q} {p} {p, q}"),
        ("->[p] [p] $0[p, q]", "* [p, q] [p] [p, q]"),
        ("->A = {p} A $0{p, q}", "* B = {p, q} A B"),
        ("->10 = {p} 10 $0{p, q}", "* 11 = {p, q} 10 11"),
        ("->0 = {p} 0 $0{p, q}", "* A = {p, q} 0 A"),
        ("->12 = {p} 12 $0{p, q}", "* A = {p, q} 12 A"),
        ("->1 = {p} 1 $0{p, q}\n*10 = {q} ∅ ∅", "* A = {p, q} 1 A"),
        ("∅ {} {}\n->[p] [p] $0[p, q]", "* [p, q] [p] [p, q]"),
        ("∅ ∅ ∅\n->{p} {p} $0{p, q}", "* {p, q} {p} {p, q}"),
    ] {
        let marked = answer(ENDS_IN_1, &format!("δ 0 1\n{rows}\n"));
        let text = apply(&marked, "Add a row for `");
        let filled = titles(&marked).into_iter().find(|it| it.ends_with("filled in"));
        assert_eq!(last_row_after(&marked, &filled.unwrap()), added);
        assert!(squeezed(&text).ends_with(" ? ?\n"), "{text}");
    }
    let hinted = answer(&format!("option reveal = hints\n{ENDS_IN_1}"), "δ 0 1\n->{p} {p} $0{p, q}\n");
    assert_eq!(last_row_after(&hinted, "Add a row"), "{p, q} ? ?");
    let rejecting = answer("start: p\naccept: p\np -0-> q\n", "δ 0\n->*{p} $0{q}\n");
    assert_eq!(last_row_after(&rejecting, "Add a row"), "{q} ?");
}

#[test]
fn an_update_keeps_a_tables_way_with_the_trap_and_with_ascii() {
    let source = "start: p\naccept: q\np -0-> q\n";
    for (options, old, last_row) in [
        ("", "δ 0\n->{p} {p}", "∅ ∅"),
        ("option trap = hide\n", "δ 0\n->{p} {p}", "* {q} ∅"),
        ("", "δ 0\n->{p} -", "* {q} ∅"),
        ("option trap = hide\n", "δ 0\n->X X", "* B = {q} ∅"),
        ("", "δ 0\n->{p} ?", "∅ ∅"),
        ("option trap = hide\n", "δ 0\n->{p} ∅\n∅ ∅", "∅ ∅"),
        ("option trap = hide\n", "δ 0\n->{p} dead\ndead dead", "∅ ∅"),
        ("", "delta 0\n->{p} {p}", "{} {}"),
        ("", "State\t0\n->{p}\t{p}", "∅ ∅"),
        ("option ascii = true\n", "δ 0\n->{p} {p}", "∅ ∅"),
        ("option ascii = true\n", "State\t0\n->{p}\t{p}", "{} {}"),
    ] {
        let marked = format!("{options}{source}$0dfa D from N\n{old}\n");
        assert_eq!(last_row_after(&marked, "Update"), last_row, "{marked}");
    }
}

#[test]
fn a_table_that_is_unfinished_or_names_no_subset_is_not_taken_for_the_answer() {
    for (rows, is_the_answer) in [
        ("->{p} {p} {p, q}\n*{p, q} {p} {p, q}", true),
        ("->{p} {p} {p, q}\n*{p, q} {p} ?", false),
        ("->{p} {p} X\n*X X X", false),
        ("->{p} {p} {p, q}\n*{p, q} {p}", false),
    ] {
        let offered = titles(&format!("$0{}", answer(ENDS_IN_1, &format!("δ 0 1\n{rows}\n"))));
        assert_eq!(offered.contains(&"Insert determinized table".into()), !is_the_answer, "{rows}");
    }
}

#[test]
fn a_cell_for_several_symbols_is_corrected_only_if_they_behave_alike() {
    let table = "start: {p}\n{p} -0, 1-> $0{p}\n";
    let (found, _) = at_cursor(&answer(ENDS_IN_1, table));
    assert!(found.fixes.is_empty() && found.message.ends_with("each needs its own move"));
    let alike = answer("start: p\naccept: q\np -0, 1-> q\n", table);
    check_fixes(&alike, &[["Correct", "-> {p}", "-> {q}"]]);
    assert!(at_cursor(&alike).0.message.ends_with("goes to p on 0"));
}

#[test]
fn a_member_that_is_no_state_is_marked_where_it_is_spelled() {
    let respelled = |rows: &str, old, new| {
        check_fixes(&answer(ENDS_IN_1, &format!("δ 0 1\n{rows}\n")), &[["", old, new]])
    };
    respelled("->A = {p} A B\n*B = {p, $0Q} A B", "Q}", "q}");
    respelled("->{p} {p} {p, $0Q}", "Q}", "q}");
    respelled("->{p} {p} {$0pq}", "pq", "p, q");
}
