//! Equivalence and inclusion of two automata over the same symbols, decided on the fly.

use rustc_hash::FxHashSet;

use crate::reach::word_to;
use crate::{Budget, Closure, Nfa, Side, Stepper, Stopped, Word};

/// A word that just one of two automata accepts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Counterexample {
    /// No shorter word would do.
    pub word: Word,
    /// The one that accepts it.
    pub accepted_by: Side,
}

/// `None` if the two accept the same words, else a shortest word on which they differ.
pub fn equivalence(left: &Nfa, right: &Nfa, budget: &Budget) -> Result<Option<Counterexample>, Stopped> {
    search(left, right, true, budget)
}

/// `None` if `right` accepts every word that `left` does, else a shortest word that only `left` accepts.
pub fn inclusion(left: &Nfa, right: &Nfa, budget: &Budget) -> Result<Option<Word>, Stopped> {
    Ok(search(left, right, false, budget)?.map(|found| found.word))
}

fn search(left: &Nfa, right: &Nfa, both: bool, budget: &Budget) -> Result<Option<Counterexample>, Stopped> {
    let meter = &mut budget.meter();
    let (mut a, mut b) = (Stepper::new(left, Closure::After), Stepper::new(right, Closure::After));
    let mut pairs = vec![(a.start(), b.start())];
    let mut known: FxHashSet<_> = pairs.iter().cloned().collect();
    let (mut parents, mut current, mut bytes) = (Vec::new(), 0, 0);
    while let Some((x, y)) = pairs.get(current).cloned() {
        if a.accepts(&x) != b.accepts(&y) && (both || a.accepts(&x)) {
            let accepted_by = if a.accepts(&x) { Side::Left } else { Side::Right };
            return Ok(Some(Counterexample { word: word_to(current, &parents), accepted_by }));
        }
        for symbol in left.symbols() {
            let next = (a.step(&x, symbol), b.step(&y, symbol));
            meter.spend(8 * (1 + x.len() + y.len()))?;
            if known.insert(next.clone()) {
                bytes += 8 * (next.0.len() + next.1.len());
                pairs.push(next);
                parents.push((current, symbol));
            }
        }
        meter.hold_states(pairs.len())?;
        meter.hold_bytes(bytes)?;
        current += 1;
    }
    Ok(None)
}
