use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;

use super::oracle::{accepts, height, words};
use super::samples::{bit, config, nfa, nth_from_end, partial_dfa, power, sequence, small_nfa, star, symbol};
use crate::*;

fn random_regex() -> impl Strategy<Value = Regex> {
    let symbols = vec((0..2u32).prop_map(SymbolId), 0..3).prop_map(Regex::Symbols);
    let leaf = prop_oneof![1 => Just(Regex::Empty), 1 => Just(Regex::Epsilon), 2 => symbols, 12 => (0..2u32).prop_map(symbol)];
    leaf.prop_recursive(5, 30, 3, |part| {
        prop_oneof![
            3 => vec(part.clone(), 0..4).prop_map(Regex::Union),
            4 => vec(part.clone(), 0..5).prop_map(Regex::Concat),
            1 => part.clone().prop_map(star),
            1 => part.clone().prop_map(|part| Regex::Plus(Box::new(part))),
            1 => part.clone().prop_map(|part| Regex::Optional(Box::new(part))),
            1 => (part, 0..4u64).prop_map(|(part, count)| power(part, count)),
        ]
    })
}

/// Where a match can end, if it starts at one of `from`.
fn ends(regex: &Regex, word: &[SymbolId], from: BTreeSet<usize>) -> BTreeSet<usize> {
    let repeated =
        |part, from| (0..=word.len()).fold(from, |all: BTreeSet<_>, _| &all | &ends(part, word, all.clone()));
    match regex {
        Regex::Empty => BTreeSet::new(),
        Regex::Epsilon => from,
        Regex::Symbols(set) => from
            .into_iter()
            .filter(|&at| word.get(at).is_some_and(|next| set.contains(next)))
            .map(|at| at + 1)
            .collect(),
        Regex::Union(parts) => parts.iter().flat_map(|part| ends(part, word, from.clone())).collect(),
        Regex::Concat(parts) => parts.iter().fold(from, |from, part| ends(part, word, from)),
        Regex::Star(part) => repeated(part, from),
        Regex::Plus(part) => repeated(part, ends(part, word, from)),
        Regex::Optional(part) => &from | &ends(part, word, from.clone()),
        Regex::Power(part, count) => (0..*count).fold(from, |from, _| ends(part, word, from)),
    }
}

fn is_tidy(regex: &Regex) -> bool {
    let has_enough_parts = !matches!(regex, Regex::Union(parts) | Regex::Concat(parts) if parts.len() < 2);
    has_enough_parts
        && regex.parts().iter().all(|part| !matches!(part, Regex::Empty | Regex::Epsilon) && is_tidy(part))
}

fn check_elimination(nfa: &Nfa) {
    let budget = Budget::unlimited();
    // With no state to spare, the minimal DFA is not tried, and can't hide a fault.
    for regex in [Regex::from_nfa(nfa, &budget).unwrap(), Regex::from_nfa(nfa, &budget.at_most(0)).unwrap()] {
        assert!(is_tidy(&regex), "{regex:?}");
        assert_eq!(
            equivalence(nfa, &regex.to_nfa(nfa.symbol_count(), &budget).unwrap(), &budget),
            Ok(None),
            "{regex:?}"
        );
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn the_automaton_accepts_what_the_expression_matches(regex in random_regex()) {
        let nfa = regex.to_nfa(2, &Budget::unlimited()).unwrap();
        for word in words(2, 4) {
            prop_assert_eq!(accepts(&nfa, &word), ends(&regex, &word, [0].into()).contains(&word.len()));
        }
    }
}

proptest! {
    #![proptest_config(config(3_000))]

    #[test]
    fn elimination_keeps_the_language(nfa in prop_oneof![small_nfa(), partial_dfa(6, 2), random_regex().prop_map(|regex| sequence([regex]))]) {
        check_elimination(&nfa);
    }
}

/// In the textbook's notation, with `Σ` for both symbols.
fn text(regex: &Regex) -> String {
    let wrapped = |part: &Regex| match part {
        Regex::Union(_) => format!("({})", text(part)),
        Regex::Concat(_) if !matches!(regex, Regex::Concat(_)) => format!("({})", text(part)),
        _ => text(part),
    };
    match regex {
        Regex::Empty => "∅".into(),
        Regex::Epsilon => "ε".into(),
        Regex::Symbols(set) if set.len() == 1 => set[0].0.to_string(),
        Regex::Symbols(_) => "Σ".into(),
        Regex::Union(parts) => parts.iter().map(text).collect::<Vec<_>>().join("|"),
        Regex::Concat(parts) => parts.iter().map(wrapped).collect(),
        Regex::Star(part) => wrapped(part) + "*",
        Regex::Plus(part) => wrapped(part) + "⁺",
        Regex::Optional(part) => wrapped(part) + "?",
        Regex::Power(part, count) => format!("{}^{count}", wrapped(part)),
    }
}

#[test]
fn the_expressions_are_the_ones_a_person_would_write() {
    let both = |first: Regex, second: Regex| Regex::Concat(vec![first, second]);
    let either = |first: Regex, second: Regex| sequence([Regex::Union(vec![first, second])]);
    let (zero, one) = (|| symbol(0), || symbol(1));
    let cases = [
        (nth_from_end(40, 1), "Σ*1Σ^39"),
        (
            nfa(2, 2, &[0], &[0], [(0, Some(0), 0), (0, Some(1), 1), (1, Some(0), 1), (1, Some(1), 0)]),
            "(0|10*1)*",
        ),
        (nfa(1, 2, &[0], &[], []), "∅"),
        (nfa(1, 2, &[0], &[0], [(0, None, 0)]), "ε"),
        (sequence([star(both(star(zero()), star(one())))]), "Σ*"),
        (sequence([zero(), one(), star(both(zero(), one()))]), "(01)⁺"),
        (sequence([power(zero(), 3), power(one(), 4)]), "0001^4"),
        (sequence([zero(), star(zero()), zero()]), "00⁺"),
        (sequence([star(bit()), star(zero())]), "Σ*"),
        (either(Regex::Epsilon, both(zero(), star(zero()))), "0*"),
        (either(both(zero(), one()), zero()), "01?"),
        (either(both(zero(), one()), star(bit())), "Σ*"),
        (sequence([power(zero(), 100_000)]), "0^100000"),
        (sequence([bit(), bit(), star(bit())]), "ΣΣ⁺"),
    ];
    for (nfa, expected) in cases {
        assert_eq!(text(&Regex::from_nfa(&nfa, &Budget::unlimited().at_most(0)).unwrap()), expected);
    }
    let redundant =
        nfa(2, 2, &[0], &[0, 1], [(0, Some(0), 1), (1, Some(0), 0), (0, Some(1), 0), (1, Some(1), 1)]);
    assert_eq!(text(&Regex::from_nfa(&redundant, &Budget::unlimited()).unwrap()), "Σ*");
}

#[test]
fn the_minimal_dfas_expression_is_taken_only_if_it_is_shorter() {
    let ends_in_01 =
        nfa(3, 2, &[0], &[2], [(0, Some(0), 0), (0, Some(1), 0), (0, Some(0), 1), (1, Some(1), 2)]);
    assert_eq!(text(&Regex::from_nfa(&ends_in_01, &Budget::unlimited()).unwrap()), "Σ*01");
}

#[test]
fn the_limit_on_size_is_exact() {
    let word = |length: usize| {
        let moves = (0..length).map(|state| (state, Some(state % 3), state + 1));
        Regex::from_nfa(&nfa(length + 1, 3, &[0], &[length], moves), &Budget::unlimited().at_most(0))
    };
    assert_eq!(word(MAX_REGEX_SIZE).unwrap().parts().len(), MAX_REGEX_SIZE);
    for length in [MAX_REGEX_SIZE + 1, 2 * MAX_REGEX_SIZE] {
        assert_eq!(word(length).err(), Some(Stopped::RegexSize(MAX_REGEX_SIZE)));
    }
}

#[test]
fn a_union_of_many_branches_takes_memory_in_proportion() {
    let count = 2_000;
    let budget = Budget::new(0, 1_000 * count);
    // The branches lead from state 0 to state 1, or back to 0.
    for (end, is_one_symbol) in [(1, false), (1, true), (0, false)] {
        let branch =
            |index: usize| [(0, Some(index), 2 + index), (2 + index, (!is_one_symbol).then_some(index), end)];
        let branches = nfa(count + 2, count, &[0], &[end], (0..count).flat_map(branch));
        let regex = Regex::from_nfa(&branches, &budget).unwrap();
        let budget = &Budget::unlimited();
        assert_eq!(equivalence(&regex.to_nfa(count, budget).unwrap(), &branches, budget), Ok(None));
    }
}

#[test]
fn an_expression_too_deep_or_too_long_is_refused() {
    let budget = &Budget::unlimited();
    let prefixes = |length: usize| {
        let all: Vec<_> = (0..=length).collect();
        nfa(
            length + 1,
            2,
            &[0],
            &all,
            (0..length).map(|state| (state, Some(state.count_ones() as usize % 2), state + 1)),
        )
    };
    let nested = |depth: usize| {
        let moves = (0..depth).flat_map(|state| [(state, Some(0), state + 1), (state + 1, Some(1), state)]);
        nfa(depth + 1, 2, &[0], &[0], moves)
    };
    let branching = |length: usize| {
        let all: Vec<_> = (0..=length + 1).collect();
        let moves =
            (0..length).flat_map(|state| [(state, Some(0), state + 1), (state, Some(1 + state), length + 1)]);
        nfa(length + 2, length + 1, &[0], &all, moves)
    };
    for nfa in (30..110).step_by(3).flat_map(|size| [prefixes(size), nested(size), branching(size)]) {
        match Regex::from_nfa(&nfa, budget) {
            Ok(regex) => assert!(height(&regex) <= MAX_REGEX_DEPTH),
            Err(stopped) => assert_eq!(stopped, Stopped::RegexDepth(MAX_REGEX_DEPTH)),
        }
    }
    check_elimination(&nested(40));
    assert_eq!(Regex::from_nfa(&nested(5_000), budget), Err(Stopped::RegexDepth(MAX_REGEX_DEPTH)));
    let dense = operations::determinize(&nth_from_end(10, 1), Closure::After, budget).unwrap().nfa;
    assert_eq!(Regex::from_nfa(&dense, budget), Err(Stopped::RegexSize(MAX_REGEX_SIZE)));
}

#[test]
fn the_construction_is_thompsons() {
    let moves = [
        (0, None, 1),
        (0, None, 7),
        (1, None, 2),
        (1, None, 4),
        (2, Some(0), 3),
        (4, Some(1), 5),
        (3, None, 6),
        (5, None, 6),
    ];
    let moves = moves.into_iter().chain([(6, None, 1), (6, None, 7), (7, None, 8), (8, Some(1), 9)]);
    assert_eq!(sequence([star(bit()), symbol(1)]), nfa(10, 2, &[0], &[9], moves));
}
