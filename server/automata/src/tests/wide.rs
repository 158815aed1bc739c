//! Tables with so many columns that their rows are stored short.

use proptest::prelude::*;

use super::minimal::check_minimal;
use super::oracle;
use super::samples::{config, nfa, random_nfa, wide_dfa};
use super::subsets::{check_rows, spread};
use crate::cells::{Cells, NARROW};
use crate::*;

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn a_written_table_keeps_its_cells_and_minimizes(nfa in wide_dfa()) {
        let dfa = Dfa::from_deterministic(&nfa, &Budget::unlimited()).unwrap();
        prop_assert!(dfa.columns.len() > NARROW);
        for (state, symbol) in nfa.states().flat_map(|state| nfa.symbols().map(move |symbol| (state, symbol))) {
            prop_assert_eq!(dfa.next(state, symbol), nfa.targets(state, Some(symbol)).next().unwrap_or(StateId(12)));
        }
        check_minimal(&dfa);
    }

    #[test]
    fn a_derived_table_is_the_oracles_and_minimizes(small in wide_dfa(), rows in 0..6usize) {
        for nfa in [spread(&small, 600, 40), small] {
            check_rows(&nfa, Closure::After, rows);
            check_rows(&nfa, Closure::After, usize::MAX);
            check_minimal(determinize(&nfa, Closure::After, &Budget::unlimited()).unwrap().dfa());
        }
    }
}

proptest! {
    #![proptest_config(config(15))]

    #[test]
    fn the_first_word_tells_two_states_apart(nfa in wide_dfa(), p in 0..12u32, q in 0..12u32) {
        let budget = Budget::unlimited();
        let from = |state| Nfa::new(12, nfa.symbol_count(), [StateId(state)], nfa.accepting_states(), nfa.transitions().to_vec());
        let expected = oracle::first_word_where(&from(p), &from(q), |left, right| left != right);
        let dfa = Dfa::from_deterministic(&nfa, &budget).unwrap();
        prop_assert_eq!(&distinguish(&dfa, StateId(p), StateId(q), &budget).unwrap(), &expected);
        prop_assert_eq!(equivalence(&from(p), &from(q), &budget).unwrap().map(|found| found.word), expected);
        let expected = oracle::first_word_where(&from(p), &from(q), |left, right| left && !right);
        prop_assert_eq!(inclusion(&from(p), &from(q), &budget).unwrap(), expected);
    }
}

proptest! {
    #![proptest_config(config(4))]

    #[test]
    fn a_power_set_minimizes_to_the_same_table(nfa in random_nfa(5, 600, 1)) {
        let budget = Budget::unlimited();
        check_rows(&nfa, Closure::After, usize::MAX);
        let [all, reachable] = [power_set, determinize].map(|build| build(&nfa, Closure::After, &budget).unwrap());
        check_minimal(all.dfa());
        let [all, reachable] = [all, reachable].map(|table| minimize(table.dfa(), &budget).unwrap().into_dfa());
        prop_assert_eq!(all, reachable);
    }
}

#[test]
fn a_row_keeps_its_cells_however_many_are_set() {
    let (width, trap) = (NARROW + 44, 7_777);
    let mut cells = Cells::new(width, trap);
    for count in 0..=width {
        cells.open_row();
        (width - count..width).rev().for_each(|column| cells.set(column, (column + count) as u32));
        assert_eq!(cells.close_row(), width.min(2 * count));
        for column in 0..width {
            let expected = if column + count < width { trap } else { (column + count) as u32 };
            assert_eq!(cells.get(count, column), expected);
        }
    }
    assert_eq!(cells.locate(cells.place_count() as u32 - 1), (width as u32, width as u32 - 1));
}

#[test]
fn tables_are_equal_only_if_every_cell_is() {
    let table = |states, last| {
        let moves = (0..300).map(|symbol| (symbol, Some(symbol), if symbol == 299 { last } else { 0 }));
        Dfa::from_deterministic(&nfa(states, 300, &[0], &[], moves), &Budget::unlimited()).unwrap().cells
    };
    assert!(
        table(300, 0) == table(300, 0) && table(300, 0) != table(300, 1) && table(300, 0) != table(301, 0)
    );
}

#[test]
fn a_symbol_for_each_state_costs_linear_memory() {
    let count = 10_000;
    let chain =
        nfa(count + 1, count, &[0], &[count], (0..count).map(|state| (state, Some(state), state + 1)));
    let budget = Budget::new(usize::MAX, 200 * count).with_max_steps(300 * count as u64);
    let derived = determinize(&chain, Closure::After, &budget).unwrap().into_dfa();
    for dfa in [derived, Dfa::from_deterministic(&chain, &budget).unwrap()] {
        assert_eq!(minimize(&dfa, &budget).unwrap().dfa().state_count(), count + 2);
        assert_eq!(distinguish(&dfa, StateId(0), StateId(1), &budget).unwrap().unwrap().len(), count - 1);
    }
    assert_eq!(equivalence(&chain, &chain, &budget), Ok(None));
}
