//! The subset construction.

mod table;

use rustc_hash::FxHashMap;

use crate::columns::Columns;
use crate::{Budget, Closure, Dfa, Nfa, StateId, Stepper, Stopped};
pub use table::{SubsetDfa, SubsetTable};

/// The DFA of the reachable subsets: state 0 is the start, the others follow in breadth-first order, and
/// `∅` is last if it is reached.
pub fn determinize(nfa: &Nfa, closure: Closure, budget: &Budget) -> Result<SubsetDfa, Stopped> {
    first_rows(nfa, closure, usize::MAX, budget).map(SubsetDfa)
}

/// The first `rows` rows of [`determinize`]'s table, at the cost of those rows alone.
pub fn first_rows(nfa: &Nfa, closure: Closure, rows: usize, budget: &Budget) -> Result<SubsetTable, Stopped> {
    build(nfa, closure, rows, false, budget)
}

/// The DFA of all 2ⁿ subsets. The reachable ones come first, as [`determinize`] has them (so a reachable
/// `∅` is the last of those); the rest follow by size, then in the order of their members.
pub fn power_set(nfa: &Nfa, closure: Closure, budget: &Budget) -> Result<SubsetDfa, Stopped> {
    let count = 1usize.checked_shl(nfa.state_count() as u32).unwrap_or(usize::MAX);
    budget.meter().hold_states(count)?;
    build(nfa, closure, usize::MAX, true, budget).map(SubsetDfa)
}

fn build(
    nfa: &Nfa,
    closure: Closure,
    rows: usize,
    all: bool,
    budget: &Budget,
) -> Result<SubsetTable, Stopped> {
    let meter = &mut budget.meter();
    let columns = Columns::of(nfa, meter)?;
    let mut stepper = Stepper::new(nfa, closure);
    let mut subsets = vec![stepper.start()];
    let mut has_trap = subsets[0].is_empty();
    subsets.retain(|subset| !subset.is_empty());
    let mut known: FxHashMap<_, _> = subsets.iter().cloned().zip(0u32..).collect();
    let (mut cells, mut row_count, mut bytes) = (Vec::new(), 0, 0);
    while row_count < subsets.len().min(rows) {
        for column in 0..columns.len() {
            let next = stepper.step(&subsets[row_count], columns.first_symbol(column));
            meter.spend(8 * (1 + subsets[row_count].len() + next.len()))?;
            has_trap |= next.is_empty();
            cells.push(if next.is_empty() {
                u32::MAX
            } else {
                *known.entry(next).or_insert_with_key(|next| {
                    bytes += 4 * next.len();
                    subsets.push(next.clone());
                    subsets.len() as u32 - 1
                })
            });
        }
        row_count += 1;
        meter.hold_states(subsets.len() + usize::from(has_trap))?;
        meter.hold_bytes(bytes + 4 * cells.len())?;
    }
    let trap = has_trap.then(|| StateId::new(subsets.len()));
    if let Some(trap) = trap {
        if row_count == subsets.len() && row_count < rows {
            row_count += 1;
            cells.resize(row_count * columns.len(), trap.0);
        }
        cells.iter_mut().for_each(|cell| *cell = trap.0.min(*cell));
        subsets.push(Vec::new());
        known.insert(Vec::new(), trap.0);
    }
    let reachable_count = subsets.len();
    if all {
        let members = |bits: usize| nfa.states().filter(|state| bits >> state.0 & 1 == 1).collect::<Vec<_>>();
        let mut rest: Vec<_> =
            (0..1 << nfa.state_count()).map(members).filter(|s| !known.contains_key(s)).collect();
        rest.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        known.extend(rest.iter().cloned().zip(reachable_count as u32..));
        for subset in &rest {
            cells.extend(
                (0..columns.len()).map(|column| known[&stepper.step(subset, columns.first_symbol(column))]),
            );
        }
        subsets.extend(rest);
        row_count = subsets.len();
    }
    let trap = known.get(&Vec::new()).copied().map(StateId);
    let accepting = subsets.iter().map(|subset| stepper.accepts(subset)).collect();
    let dfa = Dfa { columns, start: StateId(0), accepting, cells, all_reachable: !all };
    Ok(SubsetTable { dfa, subsets, row_count, reachable_count, trap })
}
