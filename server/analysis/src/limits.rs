//! The limits of an analysis. `docs/limits.md` states them for users.

use nfa_automata::Budget;

/// The most DFA states that a check may explore in the editor.
pub const MAX_EDITOR_STATES: usize = 2_000_000;

/// The most bytes of subsets and tables that a check may hold in the editor.
pub const MAX_EDITOR_BYTES: usize = 512 << 20;

/// The most rows that an action inserts. A larger result of an operation has numbered states.
pub const MAX_INSERTED_ROWS: usize = 10_000;

/// The most cells and members of subsets in an inserted table; more could pass the size of a document.
pub const MAX_INSERTED_NAMES: usize = 1_000_000;

/// The most rows that a hover shows.
pub const MAX_HOVER_ROWS: usize = 40;

/// The most names that a file's ranges, classes and lists may stand for, beyond one for each byte of it.
pub const MAX_EXPANDED_ITEMS: usize = 2_000_000;

/// The most moves that a file's lines may stand for, beyond one for each byte of it; and the most states and
/// moves that all its operations and regular expressions may build.
pub const MAX_EXPANDED_MOVES: usize = 20_000_000;

/// The most diagnostics of one code that are shown for a file. One more counts the rest.
pub const MAX_DIAGNOSTICS_PER_CODE: usize = 100;

/// What the editor may spend on one check in the background.
pub fn editor_budget() -> Budget {
    Budget::new(MAX_EDITOR_STATES, MAX_EDITOR_BYTES)
}

/// What may be spent on one step while the user waits: a few tens of milliseconds.
pub(crate) fn while_waiting(budget: &Budget) -> Budget {
    budget.at_most(100_000).with_max_steps(10_000_000)
}
