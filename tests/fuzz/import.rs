//! What must hold of every reader, whatever its input.

use std::collections::HashSet;

use nfa_formats::{Format, Import, Labels};

/// Reading never panics; what is read has distinct names, and comes back from JSON and its own format.
pub fn check_import(format: Format, bytes: &[u8], labels: Labels) {
    let Ok(import) = Import::read(format, bytes, labels) else { return };
    for automaton in import.automata.iter().filter(|automaton| automaton.nfa.transitions().len() < 300) {
        assert_eq!(automaton.states.iter().collect::<HashSet<_>>().len(), automaton.nfa.state_count());
        assert_eq!(automaton.symbols.iter().collect::<HashSet<_>>().len(), automaton.nfa.symbol_count());
        Format::Nfa.to_text(automaton).unwrap();
        for format in [Format::Json, format] {
            let Ok(text) = format.to_text(automaton) else { continue };
            let again = Import::read(format, text.as_bytes(), Labels::Jflap).unwrap();
            assert_eq!(again.automata[0].nfa, automaton.nfa);
        }
    }
}
