use serde_json::json;

use crate::{Folder, SECOND_LAST, nth_last};

const JUST_A: &str = "alphabet: a, b\nstart: p\naccept: q\np -a-> q\n";

#[test]
fn the_table_is_a_file_by_itself() {
    let expected = "\
dfa N_dfa
| δ               | 0        | 1            |
| --------------- | -------- | ------------ |
| -> {q0}         | {q0}     | {q0, q1}     |
|    {q0, q1}     | {q0, q2} | {q0, q1, q2} |
|  * {q0, q2}     | {q0}     | {q0, q1}     |
|  * {q0, q1, q2} | {q0, q2} | {q0, q1, q2} |
";
    assert_eq!(Folder::with(&[]).nfa_with(&["dfa", "-"], SECOND_LAST).exits(0).prints(expected).err, "");
}

#[test]
fn json_has_each_states_subset() {
    let found = Folder::with(&[("a.nfa", JUST_A)])
        .nfa("dfa a.nfa --to json --names letters --partial")
        .exits(0)
        .json();
    let expected = json!({"name": "N_dfa", "kind": "dfa", "states": ["A", "B"], "alphabet": ["a", "b"], "start": ["A"],
        "accept": ["B"], "transitions": [["A", "a", "B"]], "subsets": {"A": ["p"], "B": ["q"]}});
    assert_eq!(found, expected);
}

#[test]
fn the_count_is_the_number_of_rows() {
    let folder = Folder::with(&[("a.nfa", "alphabet: a, b\nstart: p\naccept: q, r\np -a-> q\np -b-> r\n")]);
    for (flags, count) in
        [("", 4), (" --partial", 3), (" --minimize", 3), (" --minimize --partial", 2), (" --all-subsets", 8)]
    {
        folder.nfa(&format!("dfa a.nfa --count{flags}")).exits(0).prints(&format!("{count}\n"));
        let table = folder.nfa(&format!("dfa a.nfa{flags}")).out;
        assert_eq!(table.lines().filter(|line| line.starts_with('|')).count(), count + 2);
    }
}

#[test]
fn the_files_options_hold_unless_a_flag_overrides_them() {
    let text = "option names = brackets\noption closure = before\noption ascii = true\nstart: p\naccept: q\np -eps-> q\nq -a-> q\n";
    let folder = Folder::with(&[("a.nfa", text)]);
    folder.nfa("dfa a.nfa").shows("| delta ").shows("| ->* [p] | [q] |");
    folder.nfa("dfa a.nfa --names binary --closure after").shows("| ->* 11 = {p, q} | 01 |");
}

#[test]
fn steps_work_out_every_cell() {
    let run = Folder::with(&[("a.nfa", SECOND_LAST)]).nfa("dfa a.nfa --steps").exits(0);
    assert_eq!(run.out.matches("#   δ(").count(), 8);
    run.shows("δ({q0, q1}, 1) = δ(q0, 1) ∪ δ(q1, 1) = {q0, q1} ∪ {q2} = {q0, q1, q2} (new)\n");
}

#[test]
fn a_linked_table_takes_a_free_name() {
    let folder = Folder::with(&[("a.nfa", &format!("{JUST_A}let N_dfa = star(N)\n"))]);
    folder.nfa("dfa a.nfa#N --linked").shows("dfa N_dfa2 from N\n");
    folder.nfa("dfa a.nfa#N --linked --to svg").exits(2);
}

#[test]
fn the_limit_on_states_is_exact_and_named() {
    let folder = Folder::with(&[("a.nfa", &nth_last(10))]);
    folder.nfa("dfa a.nfa --count --max-states 1,024").exits(0).prints("1024\n");
    folder
        .nfa("dfa a.nfa --max-states 1023")
        .exits(2)
        .prints("")
        .tells("more than 1,023")
        .tells("--max-states");
}

#[test]
fn nothing_is_derived_from_a_broken_or_unfilled_automaton() {
    let folder = Folder::with(&[(
        "a.nfa",
        &format!("{JUST_A}p -c-> q\nnfa B\n| δ | a |\n| ->* p | ? |\n{SECOND_LAST}")
            .replace("nfa N", "nfa C"),
    )]);
    folder.nfa("dfa a.nfa#N").exits(1).prints("").tells("error[undefined-symbol]");
    folder.nfa("dfa a.nfa#B").exits(1).prints("").tells("fill in");
    folder.nfa("dfa a.nfa#C --count").exits(0).prints("4\n");
}
