//! Random automata with awkward names, through every readable format and back.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::Folder;

const STATES: &[&str] = &[
    "q0",
    "q1",
    "q2",
    "q3",
    "q10",
    "7",
    "007",
    "p'",
    "q₁",
    "A",
    "F",
    "Q",
    "S",
    "d",
    "start",
    "nfa",
    "let",
    "assert",
    "allow",
    "from",
    "trap",
    "δ",
    "ε",
    "eps",
    "Σ",
    "∅",
    "φ",
    "{q0}",
    "{q0, q1}",
    "{q1, q0}",
    "{{q0}, ∅}",
    "{∅}",
    "(q0, q1)",
    "(∅, {q0})",
    "[q0]",
    "{\"a b\"}",
    "a b",
    " x",
    "a,b",
    "->",
    "*",
    "?",
    "-",
    "|",
    "#",
    "//",
    "\"",
    "\\",
    "<b>",
    "&amp;",
    "$x_1",
    "“q”",
    "a..c",
    "%Final",
    "@NFA",
    "!q0",
    "é",
    "状態",
    "😀",
];
const CHARACTERS: &[&str] = &[
    "0", "1", "2", "3", "a", "b", "c", "d", "e", "p", "s", "U", "F", "ε", "λ", "Σ", "∅", "δ", "+", ".", "^",
    "?", "·", "∘", "∪", "⁺", "²", "∈", "/", "*", "-", "|", ",", ";", "#", "\"", "'", "\\", "(", "[", "]",
    "{", "<", ">", "=", "&", "$", "_", "%", " ", "é", "😀",
];
const WORDS: &[&str] =
    &["coin", "00", "10", "ab", "eps", "delta", "a b", "0..9", "[a-z]", "\\true", "start", "a'"];

/// Our JSON for an automaton; half of them are deterministic.
fn automata() -> impl Strategy<Value = Value> {
    let symbols = prop_oneof![
        subsequence(CHARACTERS, 0..5),
        subsequence([CHARACTERS, WORDS].concat(), 1..5),
        Just(CHARACTERS[..8].to_vec())
    ];
    let picks = |most| prop::collection::vec(any::<[prop::sample::Index; 3]>(), 0..most);
    (subsequence(STATES, 1..6).prop_shuffle(), symbols, picks(14), picks(3), picks(2), any::<bool>(), prop::sample::select(STATES)).prop_map(
        |(states, symbols, moves, accepting, more_starts, is_dfa, name)| {
            let labels: Vec<_> = symbols.iter().map(Some).chain((!is_dfa).then_some(None)).collect();
            let moves = moves.iter().filter(|_| !labels.is_empty());
            let mut moves: Vec<_> = moves.map(|[p, a, q]| (*p.get(&states), *a.get(&labels), *q.get(&states))).collect();
            let mut taken = BTreeSet::new();
            moves.retain(|&(source, label, _)| taken.insert((source, label)) || !is_dfa);
            let chosen = |picks: &[[prop::sample::Index; 3]]| picks.iter().map(|pick| *pick[0].get(&states)).collect::<Vec<_>>();
            let starts = [vec![states[0]], if is_dfa { Vec::new() } else { chosen(&more_starts) }].concat();
            json!({"name": name, "kind": if is_dfa { "dfa" } else { "nfa" }, "states": states, "alphabet": symbols,
                "start": starts, "accept": chosen(&accepting), "transitions": moves})
        },
    )
}

/// The accepted words of up to four symbols, by following every path.
fn short_words(automaton: &Value) -> BTreeSet<Vec<&str>> {
    let list = |key: &str| automaton[key].as_array().unwrap().iter();
    let mut pending: Vec<_> = list("start").map(|state| (state.as_str(), Vec::new())).collect();
    let mut seen = BTreeSet::new();
    while let Some((state, word)) = pending.pop() {
        if word.len() <= 4 && seen.insert((state, word.clone())) {
            for step in list("transitions").filter(|step| step[0].as_str() == state) {
                pending.push((step[2].as_str(), word.iter().copied().chain(step[1].as_str()).collect()));
            }
        }
    }
    seen.into_iter()
        .filter(|(state, _)| list("accept").any(|accepting| accepting.as_str() == *state))
        .map(|(_, word)| word)
        .collect()
}

/// Saves what a command prints, and checks that it has the original's language.
#[track_caller]
fn keeps_the_language(folder: &Folder, original: &Value, line: &str, name: &str) {
    let text = folder.nfa(line).exits(0).out;
    folder.write(name, if line.ends_with("regex") { format!("let R = {text}") } else { text.clone() });
    let again = folder.nfa(&format!("convert {name} --to json"));
    let again = again.exits(0).json();
    assert_eq!(short_words(&again), short_words(original), "{line}\n{text}");
}

/// Every file in a folder is formatted, and has no error or warning.
#[track_caller]
fn is_clean(folder: &Folder, path: &str) {
    folder.nfa(&format!("check --strict {path}")).exits(0);
    let unformatted = folder.nfa(&format!("fmt --check {path}")).out;
    assert!(
        unformatted.is_empty(),
        "{}",
        String::from_utf8(folder.read(unformatted.lines().next().unwrap())).unwrap()
    );
}

/// `PROPTEST_CASES` asks for a longer run.
fn config() -> ProptestConfig {
    let cases =
        if std::env::var_os("PROPTEST_CASES").is_some() { ProptestConfig::default().cases } else { 24 };
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 60,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn every_readable_format_keeps_the_language(original in automata()) {
        let folder = Folder::with(&[("a.json", &original.to_string())]);
        let has_long_symbol = original["transitions"].as_array().unwrap().iter().any(|step| step[1].as_str().is_some_and(|symbol| WORDS.contains(&symbol)));
        if has_long_symbol {
            folder.nfa("convert a.json --to jff").exits(2).prints("");
        } else {
            keeps_the_language(&folder, &original, "convert a.json --to jff", "b.jff");
        }
        keeps_the_language(&folder, &original, "convert a.json --to json", "b.json");
        keeps_the_language(&folder, &original, "convert a.json --to mata", "b.mata");
        keeps_the_language(&folder, &original, "convert a.json --to regex", "text/regex.nfa");
        for notation in ["arrows", "table", "equations"] {
            keeps_the_language(&folder, &original, &format!("convert a.json --notation {notation}"), &format!("text/{notation}.nfa"));
        }
        is_clean(&folder, "text");
    }

    #[test]
    fn every_derived_table_is_clean_alone_and_beside_its_source(
        original in automata(),
        names in prop::sample::select(&["sets", "brackets", "letters", "binary"][..]),
        closure in prop::sample::select(&["after", "before", "both"][..]),
        flags in subsequence(&[" --partial", " --ascii", " --steps"][..], 0..=3),
    ) {
        let folder = Folder::with(&[("a.json", &original.to_string())]);
        let source = format!("option closure = {closure}\n{}", folder.nfa("convert a.json --to nfa").exits(0).out);
        folder.write("a.nfa", &source);
        for kind in ["", " --all-subsets", " --minimize"] {
            let line = format!("dfa a.nfa --names {names}{}{kind}", flags.concat());
            keeps_the_language(&folder, &original, &line, &format!("text/alone{}.nfa", kind.trim()));
            let linked = folder.nfa(&format!("{line} --linked")).exits(0).out;
            folder.write(&format!("text/linked{}.nfa", kind.trim()), format!("{source}\n{linked}"));
        }
        is_clean(&folder, "text");
    }

    #[test]
    fn every_let_converts_and_determinizes_cleanly(
        mut original in automata(),
        expression in prop::sample::select(&[
            "determinize(N)", "minimize(N)", "complete(N)", "trim(N)", "remove_epsilon(N)", "normalize(N)", "complement(N)",
            "star(N)", "reverse(N)", "union(N, determinize(N))", "intersect(N, complement(N))", "difference(star(N), N)",
            "concat(complement(N), N)", "reverse(complement(N))", "/a*|∅b/",
        ][..]),
    ) {
        original["name"] = "N".into();
        let folder = Folder::with(&[("a.json", &original.to_string())]);
        let source = format!("{}\nlet X = {expression}\n", folder.nfa("convert a.json --to nfa").exits(0).out);
        folder.write("a.nfa", &source);
        let value = folder.nfa("convert a.nfa#X --to json").exits(0).json();
        keeps_the_language(&folder, &value, "convert a.nfa#X --to nfa", "text/block.nfa");
        keeps_the_language(&folder, &value, "dfa a.nfa#X", "text/alone.nfa");
        folder.write("text/linked.nfa", format!("{source}\n{}", folder.nfa("dfa a.nfa#X --linked").exits(0).out));
        is_clean(&folder, "text");
    }
}
