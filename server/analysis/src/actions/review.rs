//! The last look at an action: it is tried on a copy, and withdrawn if it would break a line or lose a
//! comment. A table that was aligned is aligned again.

use nfa_syntax::{Span, TextEdit, Tree, apply_edits, lines_around, parse};
use rustc_hash::FxHashMap;

use super::Action;
use super::notes::UNREACHABLE;
use crate::{Analysis, Code, Diagnostic};

/// Whether an action may be offered. Its edits are put in order.
pub(super) fn approve(analysis: &Analysis, action: &mut Action) -> bool {
    // A whole new block takes nothing from the lines around it, and may be long.
    let starts_block = |text: &str| text.starts_with(['\n', '\r']) && text.trim_start().starts_with("dfa ");
    if action.refusal.is_some()
        || matches!(&action.edits[..], [edit] if edit.span.is_empty() && starts_block(&edit.text))
    {
        return true;
    }
    let (text, tree) = (analysis.text(), analysis.tree());
    action.edits.sort_by_key(|edit| edit.span);
    if action.edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start) {
        return false;
    }
    let edited = apply_edits(text, &action.edits);
    let edited_tree = parse(&edited);
    let is_syntax_error = |found: &Diagnostic| {
        found.code == Code::Syntax && tree.errors.iter().any(|error| error.span == found.span)
    };
    let is_safe = edited != text
        && edited_tree.errors.len() <= tree.errors.len()
        && !(action.fixes.as_ref().is_some_and(is_syntax_error)
            && has_error_within(&edited_tree, &action.edits))
        && keeps_comments(text, tree, &edited, &edited_tree, &action.edits);
    if is_safe {
        action.edits = analysis.with_tables_realigned(std::mem::take(&mut action.edits));
    }
    is_safe
}

/// Whether what the edits wrote has an error.
fn has_error_within(tree: &Tree, edits: &[TextEdit]) -> bool {
    let (mut added, mut removed) = (0, 0);
    edits.iter().any(|edit| {
        let start = edit.span.start + added - removed;
        (added, removed) = (added + edit.text.len(), removed + edit.span.range().len());
        tree.errors.iter().any(|error| error.span.meets(Span::new(start, start + edit.text.len())))
    })
}

/// Whether every comment is still one, but for generated ones, and those on a line where a `#` is quoted or added.
fn keeps_comments(text: &str, tree: &Tree, edited: &str, edited_tree: &Tree, edits: &[TextEdit]) -> bool {
    let mut kept = FxHashMap::<&str, usize>::default();
    for comment in &edited_tree.comments {
        *kept.entry(edited[*comment].trim_end()).or_default() += 1;
    }
    tree.comments.iter().all(|comment| {
        let own = text[*comment].trim_end();
        let is_kept = kept.get_mut(own).filter(|count| **count > 0).map(|count| *count -= 1).is_some();
        let moves_hash = |edit: &TextEdit| {
            matches!(&*edit.text, "\"#\"" | "# ") && lines_around(text, *comment).contains(edit.span)
        };
        is_kept || own == UNREACHABLE || edits.iter().any(moves_hash)
    })
}
