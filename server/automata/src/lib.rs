//! Finite automata and their algorithms.
//!
//! This crate is the mathematics alone: states and symbols are numbers, and it knows no text, span or I/O.
//! Whatever can blow up takes a [`Budget`], and returns its answer or why it [`Stopped`].

mod budget;
mod columns;
mod determinize;
mod dfa;
mod ids;
mod minimize;
mod nfa;
mod stepper;

pub use budget::{Budget, MAX_NFA_STATES, Stopped, with_commas};
pub use determinize::{SubsetDfa, SubsetTable, determinize, first_rows, power_set};
pub use dfa::Dfa;
pub use ids::{Label, StateId, SymbolId};
pub use minimize::{Minimal, minimize};
pub use nfa::{Nfa, Transition};
pub use stepper::{Closure, Run, Stepper};
