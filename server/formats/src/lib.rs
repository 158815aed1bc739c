//! Automata to and from bytes.

mod named;

pub use named::{NamedNfa, SymbolClass};
