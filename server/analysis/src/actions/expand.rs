//! Writes out the automaton that a `let` builds.

use nfa_formats::TextStyle;
use nfa_syntax::{Span, lines_around};

use super::{Action, ActionKind, insert};
use crate::evaluate::Evaluator;
use crate::phrases::code;
use crate::{Analysis, Definition, MAX_INSERTED_ROWS};

pub(super) fn action(
    analysis: &Analysis,
    evaluator: &mut Evaluator<'_>,
    definition: &Definition,
) -> Option<Action> {
    if !definition.is_let() || !analysis.reveals() {
        return None;
    }
    let title = format!("Expand {} into an automaton", code(&definition.name));
    let named = evaluator.definition(definition.id).ok()?.named;
    if named.nfa.state_count() > MAX_INSERTED_ROWS {
        return Some(insert::too_many_rows(ActionKind::Rewrite, &title));
    }
    let block = named.to_text(TextStyle {
        notation: named.usual_notation(),
        ascii: analysis.settings.style.ascii,
        keep_warnings: false,
    });
    let insertion = analysis.insert_block(definition.span.start, &block);
    // The block takes the line's place only if no line follows that it would take over.
    let edits = match insertion.span == Span::at(lines_around(analysis.text(), definition.span).end) {
        true => vec![analysis.replace_lines(definition.span, &block)],
        false => vec![analysis.remove_lines(definition.span), insertion],
    };
    Some(Action::new(ActionKind::Rewrite, title, edits))
}
