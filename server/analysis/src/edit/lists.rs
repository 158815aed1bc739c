//! Adding to and taking from lists and declarations.

use nfa_automata::SymbolId;
use nfa_syntax::{Declaration, List, Role, Span, Term, TermKind, TextEdit};

use crate::Analysis;
use crate::model::Automaton;

impl Analysis {
    /// Adds items to a declaration, or writes one if the automaton has none of that role.
    pub(crate) fn declare(&self, automaton: &Automaton, role: Role, items: &str) -> TextEdit {
        if let Some(Declaration { list, keyword, .. }) = automaton.declaration(&self.tree, role) {
            return self.add_to_list(list, items, keyword.is_none());
        }
        let line = format!("{}: {items}", role.keyword());
        let earlier = automaton.declarations(&self.tree).filter(|(_, found)| (found.role as u8) < role as u8);
        match earlier.map(|(statement, _)| statement).last().or(automaton.header) {
            Some(statement) => self.insert_below(self.tree.statements[statement].span, &line),
            None => self.insert_above(automaton.span, &line),
        }
    }

    /// Adds symbols to the alphabet's declaration, if there are any to add.
    pub(crate) fn declare_symbols(
        &self,
        automaton: &Automaton,
        symbols: impl Iterator<Item = SymbolId>,
    ) -> Option<TextEdit> {
        let spelled: Vec<_> = symbols.map(|symbol| automaton.named.spelled_symbol(symbol)).collect();
        (!spelled.is_empty()).then(|| self.declare(automaton, Role::Alphabet, &spelled.join(", ")))
    }

    /// In a 5-tuple, a list of more than one item needs braces.
    pub(crate) fn add_to_list(&self, list: &List, items: &str, needs_braces: bool) -> TextEdit {
        let after = |last: &Term| TextEdit::insert(last.span.end, format!(", {items}"));
        match &list.items[..] {
            [] => TextEdit::insert(list.span.end, format!(" {items}")),
            [Term { kind: TermKind::Empty, span }] => TextEdit::replace(*span, format!("{{{items}}}")),
            [Term { kind: TermKind::Braces(inside), .. }] => after(&inside[inside.len() - 1]),
            [only] if needs_braces => {
                TextEdit::replace(only.span, format!("{{{}, {items}}}", &self.text()[only.span]))
            }
            [.., last] => after(last),
        }
    }
}

/// Takes one of several items out, with its comma. `None` if it is the only one.
pub(crate) fn remove_item(items: &[Term], unwanted: Span) -> Option<Vec<TextEdit>> {
    remove_items(items, &|span| span == unwanted)
}

/// Takes items out of a list and the braces in it, with their commas. `None` if no item would be left.
pub(crate) fn remove_items(items: &[Term], is_unwanted: &impl Fn(Span) -> bool) -> Option<Vec<TextEdit>> {
    let inner = |term: &Term| match &term.kind {
        _ if is_unwanted(term.span) => None,
        TermKind::Braces(parts) => remove_items(parts, is_unwanted),
        _ => Some(Vec::new()),
    };
    let outcomes: Vec<_> = items.iter().map(inner).collect();
    let first_kept = outcomes.iter().position(Option::is_some)?;
    let mut edits = Vec::new();
    for (index, outcome) in outcomes.into_iter().enumerate() {
        match outcome {
            Some(inside) => edits.extend(inside),
            None if index < first_kept => {
                edits.push(TextEdit::delete(Span::new(items[index].span.start, items[index + 1].span.start)))
            }
            None => edits.push(TextEdit::delete(Span::new(items[index - 1].span.end, items[index].span.end))),
        }
    }
    Some(edits)
}
