//! The kernel for any automaton: a row costs the moves of its subset's members, however many states there are.

use std::ops::Range;

use super::blocks::{Block, Union, push_blocks};
use super::index::{Index, hash};
use super::moves::Moves;
use super::table::Subsets;
use super::{Kernel, TRAP};
use crate::budget::Meter;
use crate::lists::Lists;
use crate::{StateId, Stopped};

pub(super) struct Sparse {
    moves: Moves,
    store: Store,
    /// Over the slots of `moves`.
    union: Union,
    /// The blocks of the row in hand, column after column.
    blocks: Vec<Block>,
    /// Its columns that are not empty, each with the position of its first block.
    columns: Vec<(u32, usize)>,
    /// A set that is being closed.
    closed: Vec<Block>,
}

struct Store {
    subsets: Lists<Block>,
    index: Index,
}

impl Store {
    #[inline]
    fn intern(&mut self, set: &[Block], meter: &mut Meter) -> Result<u32, Stopped> {
        let hash_of = |set: &[Block]| hash(set.iter().map(|block| block.as_word()));
        self.index.reserve(1, |number| hash_of(&self.subsets[number]), meter)?;
        let number = self.index.find_or_add(hash_of(set), |number| self.subsets[number] == *set);
        if number as usize == self.subsets.len() {
            self.subsets.push(set.iter().copied());
            meter.hold_bytes(self.subsets.bytes())?;
        }
        meter.spend(8 + set.len())?;
        Ok(number)
    }
}

impl Sparse {
    pub(super) fn new(moves: Moves) -> Self {
        let store = Store { subsets: Lists::new(), index: Index::new() };
        let union = Union::new(moves.slots.len());
        Self { moves, store, union, blocks: Vec::new(), columns: Vec::new(), closed: Vec::new() }
    }

    /// Fills `blocks` and `columns` with the moves of a subset.
    fn gather(&mut self, row: usize, meter: &mut Meter) -> Result<(), Stopped> {
        let Self { moves, store, union, blocks, columns, closed } = self;
        let mut source = &store.subsets[row];
        if let Some(closer) = moves.closer.as_mut().filter(|_| moves.closes_source) {
            source.clone_into(closed);
            closer.close(closed, meter)?;
            source = closed;
        }
        for block in source {
            let mut steps = 1;
            for state in block.within(&moves.movers).members() {
                let targets = &moves.of_state[state];
                targets.iter().for_each(|&block| _ = union.add(block));
                steps += 1 + targets.len();
            }
            meter.spend(steps)?;
        }
        blocks.clear();
        columns.clear();
        let mut column = u32::MAX;
        union.drain(|block| {
            let slot = moves.slots[block.index as usize];
            if slot.column != column {
                column = slot.column;
                columns.push((column, blocks.len()));
            }
            blocks.push(Block { index: slot.index, ..block });
        });
        Ok(())
    }
}

impl Kernel for Sparse {
    fn len(&self) -> usize {
        self.store.subsets.len()
    }

    fn bytes(&self) -> usize {
        self.store.subsets.bytes() + self.store.index.bytes()
    }

    fn intern(&mut self, members: &[StateId], meter: &mut Meter) -> Result<u32, Stopped> {
        self.blocks.clear();
        push_blocks(&mut self.blocks, members.iter().copied());
        self.store.intern(&self.blocks, meter)
    }

    fn expand(
        &mut self,
        rows: Range<usize>,
        cells: &mut Vec<u32>,
        meter: &mut Meter,
    ) -> Result<usize, Stopped> {
        self.gather(rows.start, meter)?;
        let first_cell = cells.len();
        cells.resize(first_cell + self.moves.column_count, TRAP);
        meter.spend(8 + self.moves.column_count / 2)?;
        for (place, &(column, first)) in self.columns.iter().enumerate() {
            let end = self.columns.get(place + 1).map_or(self.blocks.len(), |next| next.1);
            let mut target = &self.blocks[first..end];
            if let Some(closer) = self.moves.closer.as_mut().filter(|_| self.moves.closes_target) {
                target.clone_into(&mut self.closed);
                closer.close(&mut self.closed, meter)?;
                target = &self.closed;
            }
            cells[first_cell + column as usize] = self.store.intern(target, meter)?;
        }
        Ok(1)
    }

    fn meets(&self, states: &[u64], found: &mut Vec<bool>, meter: &mut Meter) -> Result<(), Stopped> {
        for number in found.len()..self.len() {
            let subset = &self.store.subsets[number];
            meter.spend(1 + subset.len())?;
            found.push(subset.iter().any(|block| block.within(states).bits != 0));
        }
        Ok(())
    }

    fn into_subsets(self: Box<Self>) -> Subsets {
        Subsets::Sparse(self.store.subsets)
    }
}
