use proptest::prelude::*;

use super::oracle::{self, Set, accepts, words};
use super::samples::{config, partial_dfa, small_nfa, small_nfa_over};
use crate::*;

/// The states that any path leads to from some states.
fn spread_from(nfa: &Nfa, mut set: Set) -> Set {
    for _ in nfa.states() {
        set.extend(
            nfa.transitions()
                .iter()
                .filter(|step| set.contains(&step.source))
                .map(|step| step.target)
                .collect::<Set>(),
        );
    }
    set
}

proptest! {
    #![proptest_config(config(1_000))]

    #[test]
    fn paths_are_found(nfa in small_nfa()) {
        let from_start = spread_from(&nfa, nfa.starts().iter().copied().collect());
        for state in nfa.states() {
            let is_reachable = from_start.contains(&state);
            let is_coreachable = spread_from(&nfa, [state].into()).iter().any(|&other| nfa.is_accepting(other));
            prop_assert_eq!(nfa.reachable()[state.index()], is_reachable);
            prop_assert_eq!(nfa.coreachable()[state.index()], is_coreachable);
            prop_assert_eq!(nfa.useful()[state.index()], is_reachable && is_coreachable);
            let ends_here = Nfa::new(nfa.state_count(), nfa.symbol_count(), nfa.starts().to_vec(), [state], nfa.transitions().to_vec());
            prop_assert_eq!(nfa.shortest_word_to(state), oracle::first_word_where(&ends_here, &ends_here, |accepted, _| accepted));
        }
    }

    #[test]
    fn shapes_are_recognized(nfa in prop_oneof![small_nfa(), partial_dfa(4, 2)]) {
        let counts = nfa.states().flat_map(|state| nfa.symbols().map(move |symbol| (state, symbol)));
        let counts: Vec<_> = counts.map(|(state, symbol)| oracle::moved(&nfa, &[state].into(), Some(symbol)).len()).collect();
        let has_epsilon = nfa.transitions().iter().any(|step| step.label.is_none());
        prop_assert_eq!(nfa.has_epsilon(), has_epsilon);
        prop_assert_eq!(nfa.is_complete(), !counts.contains(&0));
        prop_assert_eq!(nfa.is_deterministic(), nfa.starts().len() < 2 && !has_epsilon && counts.iter().all(|&count| count < 2));
    }

    #[test]
    fn the_language_is_described(nfa in small_nfa(), count in 0..8usize) {
        let budget = Budget::unlimited();
        let first = |wanted| oracle::first_word_where(&nfa, &nfa, |accepted, _| accepted == wanted);
        prop_assert_eq!(is_empty(&nfa), first(true).is_none());
        prop_assert_eq!(shortest_rejected(&nfa, &budget), Ok(first(false)));
        prop_assert_eq!(is_universal(&nfa, &budget), Ok(first(false).is_none()));

        // By the pumping lemma, it is infinite just if it accepts a word of n to 2n symbols.
        let mut reached = oracle::start(&nfa, Closure::After);
        let mut has_long_word = false;
        for length in 0..=2 * nfa.state_count() {
            has_long_word |= length >= nfa.state_count() && oracle::is_accepting(&nfa, Closure::After, &reached);
            reached = nfa.symbols().flat_map(|symbol| oracle::step(&nfa, Closure::After, &reached, symbol)).collect();
        }
        prop_assert_eq!(is_finite(&nfa), !has_long_word);

        let found = shortest_accepted(&nfa, count, &budget).unwrap();
        let short: Vec<_> = words(nfa.symbol_count(), 4).into_iter().filter(|word| accepts(&nfa, word)).take(count).collect();
        prop_assert!(found.starts_with(&short) && found[short.len()..].iter().all(|word| word.len() > 4 && accepts(&nfa, word)));
        prop_assert!(found.is_sorted_by(|a, b| (a.len(), a) < (b.len(), b)));
        prop_assert!(found.len() == count || found.len() < count && !has_long_word);
    }

    #[test]
    fn relabelling_renames_the_words(nfa in small_nfa_over(2)) {
        let wider = nfa.relabel(&[SymbolId(2), SymbolId(0)], 3);
        for word in words(3, 3) {
            let old: Option<Word> = word.iter().map(|new| [Some(SymbolId(1)), None, Some(SymbolId(0))][new.index()]).collect();
            prop_assert_eq!(accepts(&wider, &word), old.is_some_and(|old| accepts(&nfa, &old)));
        }
    }
}
