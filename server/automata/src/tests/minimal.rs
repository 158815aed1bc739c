use proptest::prelude::*;

use super::oracle;
use super::samples::{config, partial_dfa, random_nfa, small_nfa};
use crate::*;

pub(super) fn check_minimal(dfa: &Dfa) {
    let minimal = minimize(dfa, &Budget::unlimited()).unwrap();
    let (numbers, reachable) =
        (oracle::equivalence_classes(dfa), dfa.to_nfa(&Budget::unlimited()).unwrap().reachable());
    let mut expected: Vec<Vec<StateId>> = Vec::new();
    for state in dfa.states().filter(|state| reachable[state.index()]) {
        match expected.iter_mut().find(|class| numbers[class[0].index()] == numbers[state.index()]) {
            Some(class) => class.push(state),
            None => expected.push(vec![state]),
        }
    }
    assert_eq!(minimal.classes(), expected);
    let small = minimal.dfa();
    assert_eq!(Some(small.start()), minimal.class_of(dfa.start()));
    for (class, members) in small.states().zip(&expected) {
        assert_eq!(minimal.first_member(class), members[0]);
        assert_eq!(small.is_accepting(class), dfa.is_accepting(members[0]));
        for symbol in dfa.symbols() {
            assert_eq!(Some(small.next(class, symbol)), minimal.class_of(dfa.next(members[0], symbol)));
        }
    }
    let is_live = small.to_nfa(&Budget::unlimited()).unwrap().coreachable();
    assert_eq!(minimal.trap(), small.states().find(|state| !is_live[state.index()]));
}

proptest! {
    #![proptest_config(config(1_000))]

    #[test]
    fn derived_dfas_minimize_as_by_naive_refinement(nfa in prop_oneof![small_nfa(), random_nfa(16, 2, 2)]) {
        check_minimal(determinize(&nfa, Closure::After, &Budget::unlimited()).unwrap().dfa());
    }

    #[test]
    fn written_dfas_keep_their_states_and_minimize(nfa in (1..4usize).prop_flat_map(|symbols| partial_dfa(30, symbols))) {
        let dfa = Dfa::from_deterministic(&nfa, &Budget::unlimited()).unwrap();
        let trap = StateId::new(nfa.state_count());
        prop_assert_eq!(dfa.state_count(), nfa.state_count() + usize::from(!nfa.is_complete()));
        for (state, symbol) in nfa.states().flat_map(|state| nfa.symbols().map(move |symbol| (state, symbol))) {
            prop_assert_eq!(dfa.next(state, symbol), nfa.targets(state, Some(symbol)).next().unwrap_or(trap));
        }
        for word in oracle::words(nfa.symbol_count(), 3) {
            prop_assert_eq!(dfa.accepts_word(&word), oracle::accepts(&nfa, &word));
        }
        check_minimal(&dfa);
    }

    #[test]
    fn the_first_word_tells_two_states_apart(nfa in partial_dfa(12, 2), p in 0..12usize, q in 0..12usize) {
        let dfa = Dfa::from_deterministic(&nfa, &Budget::unlimited()).unwrap();
        let [p, q] = [p, q].map(|state| StateId::new(state % nfa.state_count()));
        let from = |state| Nfa::new(nfa.state_count(), 2, [state], nfa.accepting_states(), nfa.transitions().to_vec());
        let expected = oracle::first_word_where(&from(p), &from(q), |left, right| left != right);
        prop_assert_eq!(distinguish(&dfa, p, q, &Budget::unlimited()), Ok(expected));
    }
}

#[test]
fn an_automaton_with_no_start_starts_in_its_trap() {
    let nfa = super::samples::nfa(1, 1, &[], &[0], [(0, Some(0), 0)]);
    let dfa = Dfa::from_deterministic(&nfa, &Budget::unlimited()).unwrap();
    assert_eq!((dfa.state_count(), dfa.start()), (2, StateId(1)));
    assert!(dfa.is_trap(dfa.start()));
}
