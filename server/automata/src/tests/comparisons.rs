use proptest::prelude::*;

use super::oracle::{accepts, first_word_where};
use super::samples::{bit, config, nfa, nth_from_end, power, sequence, similar_pair, star, symbol};
use crate::*;

proptest! {
    #![proptest_config(config(1_500))]

    #[test]
    fn the_counterexample_is_the_first((left, right) in similar_pair()) {
        let budget = Budget::unlimited();
        let expected = first_word_where(&left, &right, |left, right| left != right).map(|word| Counterexample {
            accepted_by: if accepts(&left, &word) { Side::Left } else { Side::Right },
            word,
        });
        prop_assert_eq!(equivalence(&left, &right, &budget), Ok(expected));
        prop_assert_eq!(inclusion(&left, &right, &budget), Ok(first_word_where(&left, &right, |left, right| left && !right)));
    }
}

/// Far too little for 2⁴⁰ subsets.
fn modest() -> Budget {
    Budget::new(2_000_000, 1 << 30).with_max_steps(40_000_000)
}

fn check_differ(left: &Nfa, right: &Nfa, length: usize) {
    let Counterexample { word, accepted_by } = equivalence(left, right, &modest()).unwrap().unwrap();
    assert_eq!(
        (word.len(), accepts(left, &word), accepts(right, &word)),
        (length, accepted_by == Side::Left, accepted_by == Side::Right)
    );
}

#[test]
fn the_fortieth_symbol_from_the_end_is_compared_without_its_dfa() {
    for wanted in [0, 1] {
        let written = nth_from_end(40, wanted as usize);
        let built = sequence([star(bit()), symbol(wanted), power(bit(), 39)]);
        for budget in [modest(), Budget::quick(), Budget::new(100, 1 << 20)] {
            assert_eq!(equivalence(&written, &built, &budget), Ok(None));
            assert_eq!(inclusion(&written, &built, &budget), Ok(None));
            assert_eq!(inclusion(&built, &written, &budget), Ok(None));
        }
        check_differ(&written, &sequence([star(bit()), symbol(wanted), power(bit(), 40)]), 40);
        check_differ(&built, &nth_from_end(39, wanted as usize), 39);
        let with_a_long_word =
            operations::union(&built, &sequence([power(symbol(1 - wanted), 70)]), &modest()).unwrap().nfa;
        check_differ(&written, &with_a_long_word, 70);
        assert_eq!(inclusion(&written, &with_a_long_word, &modest()), Ok(None));
        assert_eq!(
            inclusion(&with_a_long_word, &written, &modest()),
            Ok(Some(vec![SymbolId(1 - wanted); 70]))
        );
    }
}

#[test]
fn languages_that_blow_up_in_both_directions_are_compared_too() {
    let twice = |wanted, gap| Regex::Concat(vec![symbol(wanted), power(bit(), gap), symbol(wanted)]);
    let somewhere = |middle| sequence([star(bit()), middle, star(bit())]);
    for wanted in [0, 1] {
        let gap = (1..40).flat_map(|state| [(state, Some(0), state + 1), (state, Some(1), state + 1)]);
        let ends = [0, 41].into_iter().flat_map(|state| [(state, Some(0), state), (state, Some(1), state)]);
        let marks = [0, 40].map(|state| (state, Some(wanted as usize), state + 1));
        let written = nfa(42, 2, &[0], &[41], gap.chain(ends).chain(marks));
        assert_eq!(equivalence(&written, &somewhere(twice(wanted, 39)), &modest()), Ok(None));
        check_differ(&written, &somewhere(twice(wanted, 40)), 41);
        // No subset on the right holds another, so only the simulation helps.
        let either = somewhere(Regex::Union(vec![twice(0, 39), twice(1, 39)]));
        assert_eq!(inclusion(&written, &either, &modest()), Ok(None));
        assert_eq!(inclusion(&either, &written, &modest()).unwrap().map(|word| word.len()), Some(41));
    }
}

#[test]
fn a_large_dfa_is_compared_with_its_source() {
    let source = nth_from_end(13, 1);
    let derived = operations::determinize(&source, Closure::After, &modest()).unwrap().nfa;
    assert_eq!(equivalence(&source, &derived, &modest()), Ok(None));
    check_differ(&derived, &nth_from_end(14, 1), 13);
}
