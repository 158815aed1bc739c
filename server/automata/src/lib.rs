//! Finite automata and their algorithms.
//!
//! This crate is the mathematics alone: states and symbols are numbers, and it knows no text, span or I/O.

mod ids;
mod nfa;

pub use ids::{Label, StateId, SymbolId};
pub use nfa::{Nfa, Transition};
