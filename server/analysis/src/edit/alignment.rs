//! Keeps a table aligned through an edit, if it was.

use nfa_syntax::{Span, StatementKind, TextEdit, format, lines_around};

use crate::Analysis;

impl Analysis {
    /// The same change, with each table that was formatted, and that it touches, formatted again.
    pub(crate) fn with_tables_realigned(&self, mut edits: Vec<TextEdit>) -> Vec<TextEdit> {
        // As a `dfa`, any table reads without the lines around it.
        const HEADER: &str = "dfa T\n";
        let formatted =
            |table: &str| format(&format!("{HEADER}{table}\n"))[HEADER.len()..].trim_end().to_owned();
        edits.sort_by_key(|edit| edit.span);
        for table in self.tree.statements.iter().filter(|found| matches!(found.kind, StatementKind::Table(_)))
        {
            let span = lines_around(&self.text, table.span);
            let inside = edits.partition_point(|edit| edit.span.start < span.start)
                ..edits.partition_point(|edit| edit.span.start <= span.end);
            let (old, own) = (&self.text()[span], &edits[inside.clone()]);
            let reaches_out = |edit: &TextEdit| edit.span.meets(span) && !span.contains(edit.span);
            if own.is_empty()
                || edits[inside.start.saturating_sub(1)..inside.end].iter().any(reaches_out)
                || formatted(old) != old
            {
                continue;
            }
            let edited = self.edited(span, own);
            let aligned = formatted(&edited);
            if aligned != edited.trim_end() && !edited.ends_with(['\n', '\r']) {
                edits.splice(inside, line_edits(old, &aligned, span.start));
            }
        }
        edits
    }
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
