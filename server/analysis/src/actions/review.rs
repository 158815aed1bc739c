//! The last look at an action: it is tried on a copy, and withdrawn if it would break a line or lose a
//! comment. A table that was aligned is aligned again.

use nfa_syntax::{Span, StatementKind, TextEdit, Tree, apply_edits, format_edits, lines_around, parse};
use rustc_hash::FxHashMap;

use super::Action;
use super::notes::UNREACHABLE;
use crate::{Analysis, Code};

pub(super) struct Review<'a> {
    analysis: &'a Analysis,
    /// What the formatter would change, once it is needed.
    unformatted: Option<Vec<TextEdit>>,
}

impl<'a> Review<'a> {
    pub(super) fn new(analysis: &'a Analysis) -> Self {
        Self { analysis, unformatted: None }
    }

    pub(super) fn approve(&mut self, action: &mut Action) -> bool {
        // A whole new block takes nothing from the lines around it, and may be long.
        let is_block = matches!(&action.edits[..], [edit] if edit.span.is_empty() && edit.text.starts_with(['\n', '\r']) && edit.text.trim_start().starts_with("dfa "));
        if action.refusal.is_some() || is_block {
            return true;
        }
        let (text, tree) = (self.analysis.text(), self.analysis.tree());
        action.edits.sort_by_key(|edit| edit.span);
        if action.edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start) {
            return false;
        }
        let edited = apply_edits(text, &action.edits);
        let edited_tree = parse(&edited);
        let mends_syntax = action.fixes.as_ref().is_some_and(|found| {
            found.code == Code::Syntax && tree.errors.iter().any(|error| error.span == found.span)
        });
        let is_safe = edited != text
            && edited_tree.errors.len() <= tree.errors.len()
            && !(mends_syntax && has_error_within(&edited_tree, &action.edits))
            && keeps_comments(text, tree, &edited, &edited_tree, &action.edits);
        if is_safe && let Some(aligned) = self.aligned(&action.edits, &edited, &edited_tree) {
            action.edits = aligned;
        }
        is_safe
    }

    /// The same change with the table aligned, if it is all within one that was.
    fn aligned(&mut self, edits: &[TextEdit], edited: &str, edited_tree: &Tree) -> Option<Vec<TextEdit>> {
        let (text, tree) = (self.analysis.text(), self.analysis.tree());
        let changed = edits.first()?.span.to(edits.last()?.span);
        let mut tables =
            tree.statements.iter().filter(|statement| matches!(statement.kind, StatementKind::Table(_)));
        let last_started = tables.rfind(|table| table.span.start <= changed.end)?;
        let table = Some(lines_around(text, last_started.span)).filter(|table| table.contains(changed))?;
        if self
            .unformatted
            .get_or_insert_with(|| format_edits(text, tree))
            .iter()
            .any(|edit| table.contains(edit.span))
        {
            return None;
        }
        let edited_table = Span::new(table.start, table.end + edited.len() - text.len());
        let mut alignment = format_edits(edited, edited_tree);
        alignment.retain(|edit| edited_table.contains(edit.span));
        let aligned = apply_edits(&edited[..edited_table.end], &alignment);
        (!alignment.is_empty()).then(|| line_edits(&text[table], &aligned[table.start..], table.start))
    }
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

/// Turns `old`, which starts at `offset`, into `new` a line at a time, so that the cursor stays where it is.
fn line_edits(mut old: &str, mut new: &str, mut offset: usize) -> Vec<TextEdit> {
    let count = old.split_inclusive('\n').count().min(new.split_inclusive('\n').count());
    let mut edits = Vec::new();
    for index in 1..=count {
        let first_line = |text: &str| {
            if index == count { text.len() } else { text.find('\n').map_or(text.len(), |end| end + 1) }
        };
        let (before, after);
        ((before, old), (after, new)) = (old.split_at(first_line(old)), new.split_at(first_line(new)));
        let shared = |pairs: &mut dyn Iterator<Item = (char, char)>| {
            pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum::<usize>()
        };
        let prefix = shared(&mut before.chars().zip(after.chars()));
        let suffix = shared(&mut before[prefix..].chars().rev().zip(after[prefix..].chars().rev()));
        if before != after {
            edits.push(TextEdit::replace(
                Span::new(offset + prefix, offset + before.len() - suffix),
                &after[prefix..after.len() - suffix],
            ));
        }
        offset += before.len();
    }
    edits
}
