//! Texts for tests, with the cursor drawn in as `‸`.

use nfa_syntax::{Span, TextEdit, apply_edits};

use crate::{Analysis, Cache, Settings};

/// The second-last symbol is 1.
pub(super) const LECTURE: &str = "nfa N\nstart: q0\naccept: q2\nq0 -0, 1-> q0\nq0 -1-> q1\nq1 -0, 1-> q2\n";

pub(super) fn analyse(text: &str) -> Analysis {
    Analysis::new(text.replace('‸', ""), &Settings::default(), &Cache::default())
}

pub(super) fn at_cursor(text: &str) -> (Analysis, usize) {
    (analyse(text), text.find('‸').expect("the text should have a cursor"))
}

/// The text with `«` and `»` around each span.
pub(super) fn underlined(analysis: &Analysis, spans: impl IntoIterator<Item = Span>) -> String {
    let mark = |span: Span| TextEdit::replace(span, format!("«{}»", &analysis.text()[span]));
    apply_edits(analysis.text(), &spans.into_iter().map(mark).collect::<Vec<_>>())
}

/// The text after the rewriting action of a title, if that is offered at the cursor.
pub(super) fn rewritten(text: &str, title: &str) -> Option<String> {
    let (analysis, offset) = at_cursor(text);
    let action =
        super::rewrites(&analysis, Span::at(offset)).into_iter().find(|action| action.title == title)?;
    Some(apply_edits(analysis.text(), &action.edits))
}
