//! An automaton together with its names: what every reader returns and every writer takes.

use nfa_automata::{Nfa, StateId, SymbolId};
use nfa_syntax::{Kind, Name, RowMarks};

/// An automaton as the user knows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedNfa {
    /// Its own name, without quotes.
    pub name: String,
    /// `Dfa` only if it has one start, no ε-move and at most one target a move.
    pub kind: Kind,
    /// One distinct name for each state.
    pub states: Vec<Name>,
    /// One distinct text for each symbol: normalized, never empty, without quotes.
    pub symbols: Vec<String>,
    /// The classes whose symbols may share a table's column.
    pub classes: Vec<SymbolClass>,
    /// The moves.
    pub nfa: Nfa,
}

impl NamedNfa {
    /// An automaton from a format that doesn't say whether it is meant as a DFA: it is one if it is complete.
    pub(crate) fn imported(name: String, states: Vec<Name>, symbols: Vec<String>, nfa: Nfa) -> Self {
        let kind = if nfa.is_deterministic() && nfa.is_complete() && !symbols.is_empty() {
            Kind::Dfa
        } else {
            Kind::Nfa
        };
        Self { name, kind, states, symbols, classes: Vec::new(), nfa }
    }

    pub(crate) fn marks(&self, state: StateId) -> RowMarks {
        RowMarks {
            start: self.nfa.starts().binary_search(&state).is_ok(),
            accepting: self.nfa.is_accepting(state),
        }
    }
}

/// `class D = 0..9`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymbolClass {
    /// Its name, which is written without quotes. A symbol of the same text must be quoted.
    pub name: String,
    /// Every symbol that the name stands for.
    pub symbols: Vec<SymbolId>,
}
