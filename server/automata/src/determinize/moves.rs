//! An NFA's moves, laid out so that a subset's whole row is one union of sparse bitsets.

use rustc_hash::FxHashMap;

use super::blocks::{Block, Union, push_blocks};
use crate::bits::bitset;
use crate::budget::Meter;
use crate::columns::Columns;
use crate::lists::Lists;
use crate::{Closure, Nfa, Stopped};

/// Closing every move's targets in advance can cost the square of the automaton's size. It is given up after
/// this many steps for each state and move.
const STEPS_TO_CLOSE_IN_ADVANCE: usize = 32;

/// A block of states in one column of a row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Slot {
    pub(super) column: u32,
    pub(super) index: u32,
}

pub(super) struct Moves {
    pub(super) column_count: usize,
    /// Those that some move enters, in order.
    pub(super) slots: Vec<Slot>,
    /// Each state's targets in every column. Here a block's index is a position in `slots`.
    pub(super) of_state: Lists<Block>,
    /// The states that have a move on a symbol.
    pub(super) movers: Vec<u64>,
    /// The closures that are left for each step to take.
    pub(super) closer: Option<Closer>,
    pub(super) closes_source: bool,
    pub(super) closes_target: bool,
}

impl Moves {
    pub(super) fn new(
        nfa: &Nfa,
        columns: &Columns,
        closure: Closure,
        meter: &mut Meter,
    ) -> Result<Self, Stopped> {
        let mut closer = if nfa.has_epsilon() { Some(Closer::new(nfa, meter)?) } else { None };
        let closes_source = closer.is_some() && closure.closes_source();
        let mut closes_target = false;
        let mut allowance = STEPS_TO_CLOSE_IN_ADVANCE * (nfa.state_count() + nfa.transitions().len());
        let mut slots = Vec::new();
        let mut positions = FxHashMap::default();
        let mut of_state = Lists::new();
        let (mut moves, mut targets) = (Vec::new(), Vec::new());
        for state in nfa.states() {
            moves.clear();
            moves.extend(columns.moves(nfa, state));
            meter.spend(2 + nfa.moves(state).len() + 2 * moves.len())?;
            for moves in moves.chunk_by(|a, b| a.0 == b.0) {
                targets.clear();
                push_blocks(&mut targets, moves.iter().map(|&(_, target)| target));
                if let Some(closer) = closer.as_mut().filter(|_| closure.closes_target() && !closes_target) {
                    allowance = allowance.saturating_sub(closer.close(&mut targets, meter)?);
                    closes_target = allowance == 0;
                }
                of_state.items.extend(targets.iter().map(|block| {
                    let slot = Slot { column: moves[0].0 as u32, index: block.index };
                    let position = positions.entry(slot).or_insert_with(|| {
                        slots.push(slot);
                        slots.len() as u32 - 1
                    });
                    Block { index: *position, ..*block }
                }));
            }
            of_state.push([]);
        }
        let mut order: Vec<_> = (0..slots.len()).collect();
        order.sort_unstable_by_key(|&position| slots[position]);
        let mut ranks = vec![0; slots.len()];
        order.iter().zip(0..).for_each(|(&position, rank)| ranks[position] = rank);
        of_state.items.iter_mut().for_each(|block| block.index = ranks[block.index as usize]);
        Ok(Self {
            column_count: columns.len(),
            slots: order.iter().map(|&position| slots[position]).collect(),
            movers: bitset(
                nfa.state_count(),
                nfa.states().filter(|state| !of_state[state.index()].is_empty()),
            ),
            of_state,
            closer: closer.filter(|_| closes_source || closes_target),
            closes_source,
            closes_target,
        })
    }
}

/// Takes ε-closures of sparse bitsets.
pub(super) struct Closer {
    targets: Lists<Block>,
    /// The states that have an ε-move.
    movers: Vec<u64>,
    union: Union,
}

impl Closer {
    fn new(nfa: &Nfa, meter: &mut Meter) -> Result<Self, Stopped> {
        let mut targets = Lists::new();
        for state in nfa.states() {
            push_blocks(&mut targets.items, nfa.epsilon_targets(state));
            targets.push([]);
            meter.spend(2 + targets[state.index()].len())?;
        }
        let movers =
            bitset(nfa.state_count(), nfa.states().filter(|state| !targets[state.index()].is_empty()));
        Ok(Self { targets, movers, union: Union::new(nfa.state_count().div_ceil(32)) })
    }

    /// Replaces a set by its closure, and returns the steps that took.
    pub(super) fn close(&mut self, set: &mut Vec<Block>, meter: &mut Meter) -> Result<usize, Stopped> {
        let mut steps = 0;
        set.iter().for_each(|&block| _ = self.union.add(block));
        while let Some(block) = set.pop() {
            let mut spent = 1;
            for state in block.within(&self.movers).members() {
                let added = self.targets[state].iter().map(|&block| self.union.add(block));
                set.extend(added.filter(|new| new.bits != 0));
                spent += 1 + self.targets[state].len();
            }
            meter.spend(spent)?;
            steps += spent;
        }
        self.union.drain(|block| set.push(block));
        Ok(steps)
    }
}
