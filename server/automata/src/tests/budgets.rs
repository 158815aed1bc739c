//! Limits hold, and jobs below them are done in about linear time: counted in steps, never by the clock.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::samples::{nfa, nth_from_end, power, star, symbol};
use crate::*;

const TOO_MANY: Option<Stopped> = Some(Stopped::NfaStates(MAX_NFA_STATES));

fn states(limit: usize) -> Budget {
    Budget::new(limit, usize::MAX)
}

fn steps(limit: u64) -> Budget {
    Budget::unlimited().with_max_steps(limit)
}

/// Why each algorithm stops under a budget, on a job that needs thousands of states.
fn stops(budget: &Budget) -> Vec<Option<Stopped>> {
    let source = nth_from_end(12, 1);
    let dfa = determinize(&source, Closure::After, &Budget::unlimited()).unwrap().into_dfa();
    let large = dfa.to_nfa(&Budget::unlimited()).unwrap();
    let long = nfa(9_000, 2, &[0], &[8_999], (1..9_000).map(|state| (state - 1, Some(state % 2), state)));
    vec![
        determinize(&source, Closure::After, budget).err(),
        determinize(&long, Closure::After, budget).err(),
        power_set(&source, Closure::After, budget).err(),
        minimize(&dfa, budget).err(),
        dfa.to_nfa(budget).err(),
        Dfa::from_deterministic(&large, budget).err(),
        equivalence(&long, &long, budget).err(),
        shortest_accepted(&long, 1, budget).err(),
        operations::intersect(&large, &large, budget).err(),
        operations::union(&large, &large, budget).err(),
        operations::remove_epsilon(&large, Closure::After, budget).err(),
        power(symbol(0), 9_000).to_nfa(1, budget).err(),
        Regex::from_nfa(&long, budget).err(),
    ]
}

#[test]
fn everything_stops_at_its_limits() {
    let cancelled = Budget::unlimited();
    cancelled.clone().cancel();
    let flagged = Budget::unlimited().with_cancel_flag(Arc::new(AtomicBool::new(true)));
    let budgets = [
        (cancelled, Some(Stopped::Cancelled)),
        (flagged, Some(Stopped::Cancelled)),
        (steps(100), Some(Stopped::Steps(100))),
        (Budget::new(usize::MAX, 20_000), Some(Stopped::Memory(20_000))),
        (Budget::new(10_000, 20 << 20).with_max_steps(10_000_000), None),
    ];
    for (budget, expected) in budgets {
        let found = stops(&budget);
        assert_eq!(found, vec![expected; found.len()]);
    }
}

#[test]
fn the_limit_on_states_is_exact_and_counts_the_trap() {
    let with_trap = nfa(2, 1, &[0], &[1], [(0, Some(0), 1)]);
    for (nfa, count) in [(nth_from_end(10, 1), 1024), (with_trap, 3)] {
        assert_eq!(determinize(&nfa, Closure::After, &states(count)).unwrap().state_count(), count);
        assert_eq!(
            determinize(&nfa, Closure::After, &states(count - 1)).err(),
            Some(Stopped::States(count - 1))
        );
    }
    for n in [30, 63, 64, 100] {
        assert_eq!(
            power_set(&nth_from_end(n, 1), Closure::After, &states(1_000)).err(),
            Some(Stopped::States(1_000))
        );
    }
}

#[test]
fn the_limits_on_steps_and_memory_are_exact() {
    let budget = Budget::new(7, 100).with_max_steps(50_000);
    assert_eq!((budget.max_states(), budget.max_bytes()), (7, 100));
    let meter = &mut budget.meter();
    assert_eq!([100, 101].map(|bytes| meter.hold_bytes(bytes)), [Ok(()), Err(Stopped::Memory(100))]);
    assert_eq!([50_000, 1].map(|steps| meter.spend(steps)), [Ok(()), Err(Stopped::Steps(50_000))]);
}

#[test]
fn an_attempt_stops_at_its_own_limit_is_paid_for_and_shows_no_progress() {
    let budget = steps(1_000);
    let meter = &mut budget.meter();
    assert_eq!(meter.attempt(300, |inner| inner.hold_states(9).and_then(|()| inner.spend(1))), Ok(Some(())));
    assert_eq!(meter.attempt(300, |inner| inner.spend(301)), Ok(None));
    assert_eq!((meter.steps(), budget.progress()), (300, 0));
}

#[test]
fn the_first_rows_of_a_huge_dfa_cost_little() {
    let table = first_rows(&nth_from_end(40, 1), Closure::After, 40, &Budget::quick()).unwrap();
    assert_eq!((table.row_count(), table.state_count(), table.is_finished()), (40, 80, false));
}

#[test]
fn listing_words_holds_only_the_path_in_hand() {
    let words = shortest_accepted(&nth_from_end(9, 1), 500, &Budget::new(0, 1_000)).unwrap();
    assert_eq!((words.len(), words[255].len(), words[256].len()), (500, 9, 10));
}

#[test]
fn progress_is_shared_with_clones() {
    let budget = states(100_000);
    assert!(determinize(&nth_from_end(40, 1), Closure::After, &budget.clone()).is_err());
    assert!((95_000..=100_000).contains(&budget.progress()));
}

#[test]
fn a_long_epsilon_chain_costs_linear_time() {
    let count = 200_000;
    let chain = (1..count).flat_map(|state| [(state - 1, None, state), (state, Some(state % 2), state)]);
    let chain = nfa(count, 2, &[0], &[count - 1], chain);
    let budget = steps(400 * count as u64);
    let cycle = nfa(count, 1, &[0], &[0], (0..count).map(|state| (state, Some(0), (state + 1) % count)));
    let dfa = determinize(&cycle, Closure::After, &budget).unwrap();
    assert_eq!(minimize(dfa.dfa(), &budget).unwrap().dfa().state_count(), count);
    let reading = |label| {
        nfa(
            count,
            2,
            &[0],
            &[count - 1],
            chain
                .transitions()
                .iter()
                .map(|step| (step.source.index(), step.label.map(|_| label), step.target.index())),
        )
    };
    for closure in Closure::ALL {
        assert!(determinize(&reading(0), closure, &budget).unwrap().state_count() <= 3);
    }
    assert_eq!(equivalence(&reading(0), &reading(1), &budget).unwrap().unwrap().word, [SymbolId(0)]);
    let silent = nfa(
        count,
        1,
        &[0],
        &[],
        (1..count).map(|state| (state - 1, None, state)).chain([(count - 1, Some(0), count - 1)]),
    );
    assert_eq!(
        operations::remove_epsilon(&silent, Closure::Both, &budget).unwrap().nfa.transitions().len(),
        count
    );
    assert!(!is_finite(&chain) && !is_empty(&chain));
    assert_eq!(chain.shortest_word_to(StateId::new(count - 1)), Some(Vec::new()));
}

#[test]
fn states_that_split_off_one_by_one_cost_linear_time() {
    let count = 20_000;
    let cycle = (0..count).map(|state| (state, Some(0), (state + 1) % count));
    let exits = (1..count).map(|state| (state, Some(1), count));
    let budget = steps(100 * count as u64);
    let dfa =
        Dfa::from_deterministic(&nfa(count + 1, 2, &[0], &[count], cycle.chain(exits)), &budget).unwrap();
    assert_eq!(minimize(&dfa, &budget).unwrap().dfa().state_count(), count + 2);
}

#[test]
fn a_wide_alphabet_costs_linear_time() {
    let (count, budget) = (10_000, Budget::new(100, 4 << 20).with_max_steps(2_000_000));
    let moves =
        (0..count).flat_map(|symbol| [(0, Some(symbol), 0), (1, Some(symbol), 2), (2, Some(symbol), 3)]);
    let wide = nfa(4, count, &[0], &[3], moves.chain([(0, Some(7), 1)]));
    let dfa = determinize(&wide, Closure::After, &budget).unwrap();
    assert_eq!(minimize(dfa.dfa(), &budget).unwrap().dfa().state_count(), 8);
    assert_eq!(equivalence(&wide, &wide, &budget), Ok(None));
    assert_eq!(shortest_accepted(&wide, 1, &budget), Ok(vec![[7, 0, 0].map(SymbolId).into()]));
}

#[test]
fn too_many_states_are_refused_before_they_are_built() {
    let budget = &steps(10_000);
    for regex in [
        power(power(symbol(0), 1_000), 1_000_000),
        power(Regex::Epsilon, 4_000_000_000),
        star(power(power(symbol(0), u64::MAX), u64::MAX)),
    ] {
        assert_eq!(regex.to_nfa(1, budget).err(), TOO_MANY);
    }
    assert_eq!(power(power(symbol(0), u64::MAX), 0).to_nfa(1, budget).unwrap().state_count(), 2);
    let half = nfa(MAX_NFA_STATES / 2, 1, &[0], &[0], []);
    assert_eq!(operations::union(&half, &half, budget).err(), TOO_MANY);
    let budget = &Budget::unlimited();
    assert_eq!(operations::concat(&half, &half, budget).unwrap().nfa.state_count(), MAX_NFA_STATES);
    assert_eq!(operations::complement(&nth_from_end(40, 1), Closure::After, budget).err(), TOO_MANY);
    assert_eq!(
        operations::determinize(&nth_from_end(40, 1), Closure::After, &states(9)).err(),
        Some(Stopped::States(9))
    );
    let all: Vec<_> = (0..1_001).collect();
    let scattered = nfa(all.len(), 1, &all, &[], []);
    assert_eq!(operations::intersect(&scattered, &scattered, budget).err(), TOO_MANY);
}

#[test]
fn a_stop_names_its_limit() {
    let texts = [
        (Stopped::States(20_000_000), "it needs more than 20,000,000 DFA states"),
        (Stopped::Memory(2 << 30), "it needs more than 2 GiB of memory"),
        (Stopped::Memory(512 << 20), "it needs more than 512 MiB of memory"),
        (Stopped::Memory(999), "it needs more than 999 bytes of memory"),
        (Stopped::Steps(500_000), "it takes more than 500,000 steps"),
        (Stopped::NfaStates(1_000_000), "the automaton would have more than 1,000,000 states"),
        (Stopped::Cancelled, "it was cancelled"),
    ];
    for (stopped, text) in texts {
        assert_eq!(stopped.to_string(), text);
    }
}
