//! Where a table starts and ends, and which lines are its rows.

use super::{LatestTable, Walk};
use crate::classify::LineKind;
use crate::lexer::{TokenKind as T, span_of};
use crate::prose::as_comment;
use crate::quoting::{is_delta, normalize};
use crate::table::{RawHeader, RowLine, Shape, is_corner};
use crate::unexpected::hash_in_symbols;
use crate::{Separator, Span, Statement, StatementKind, SyntaxError, SyntaxErrorKind, TextEdit};

/// How many lines below a header are looked at to tell what kind of header it is.
const LOOKAHEAD_ROWS: usize = 12;

impl<'a> Walk<'a> {
    pub(super) fn rule(&mut self, span: Span) {
        let open = self.open_table().map(|table| &mut self.tree.statements[table.statement]);
        match open {
            Some(Statement { span: whole, kind: StatementKind::Table(table) }) => {
                *whole = whole.to(span);
                table.rules.push(span);
            }
            _ => self.push(span, StatementKind::Rule),
        }
    }

    /// The lines under a header that may be its rows, as far as one needs to look.
    fn rows_after(&self, line: usize, kind: LineKind) -> Vec<RowLine<'a>> {
        let below =
            (line + 1..self.lexed.lines.len()).take(LOOKAHEAD_ROWS).map(|line| (line, self.kind(line, true)));
        let rows =
            below.filter(|(_, found)| *found != LineKind::Rule).take_while(|(_, found)| *found == kind);
        rows.map(|(line, _)| self.row_line(line)).take_while(|row| !self.starts_with_delta(*row)).collect()
    }

    fn starts_with_delta(&self, row: RowLine<'_>) -> bool {
        row.tokens
            .iter()
            .take(2)
            .find(|token| token.kind != T::Pipe)
            .is_some_and(|first| is_delta(&self.reader.text[first.span]))
    }

    pub(super) fn takes_piped_row(&self, table: LatestTable, row: RowLine<'a>) -> bool {
        let has_rows = matches!(&self.tree.statements[table.statement].kind, StatementKind::Table(table) if !table.rows.is_empty());
        let is_marked =
            || row.split_at_pipes(self.reader.text).first().is_some_and(|label| label.is_marked());
        !self.starts_with_delta(row) && (table.shape.style == Separator::Pipes || !has_rows || is_marked())
    }

    pub(super) fn piped_header(&mut self, line: usize) {
        let (text, row) = (self.reader.text, self.row_line(line));
        if let Some(table) = self.table.filter(|table| self.is_stray_row(row, *table)) {
            return self.stray_row(line, table);
        }
        let rows = self.rows_after(line, LineKind::PipedRow);
        let header = RawHeader::piped(text, row, &rows);
        let span = span_of(row.tokens);
        let corner = header.corner.filter(|corner| !is_corner(text, corner));
        let error = if corner.is_some_and(|corner| corner.is_marked()) {
            Some(SyntaxError::new(
                span,
                "this row has no header above it: a table starts with its symbols, as in `| δ | 0 | 1 |`",
            ))
        } else if rows.is_empty() && (corner.is_some() || header.corner.is_none()) {
            let message = "a `|` makes this line a table's header, but no row follows it. If it is a note, start it with `#`";
            return self.push_broken(line, Some(as_comment(SyntaxError::new(span, message), span)));
        } else {
            None
        };
        self.header(line, header, error);
    }

    /// Whether a line is a row of a table that another statement has ended: it fits, and a cell names its state.
    pub(super) fn is_stray_row(&self, row: RowLine<'a>, table: LatestTable) -> bool {
        let StatementKind::Table(earlier) = &self.tree.statements[table.statement].kind else { return false };
        !table.is_open
            && !self.starts_with_delta(row)
            && self.reader.row(row, table.shape).is_ok_and(|row| {
                let spelled = |span: Span| normalize(&self.reader.text[span]);
                let state = spelled(row.label.state.span);
                let recent = earlier.rows.iter().rev().take(LOOKAHEAD_ROWS);
                let mut named = recent
                    .flat_map(|row| &row.cells)
                    .flat_map(|cell| &cell.targets)
                    .flat_map(|list| &list.items);
                row.label.start.or(row.label.accept).is_some()
                    || named.any(|term| {
                        [term].into_iter().chain(term.parts()).any(|part| spelled(part.span) == state)
                    })
            })
    }

    pub(super) fn stray_row(&mut self, line: usize, table: LatestTable) {
        let message =
            "this row is cut off from its table by another statement; move that statement below the table";
        self.table = Some(LatestTable { statement: self.tree.statements.len(), is_open: true, ..table });
        self.push_broken(line, Some(SyntaxError::new(span_of(self.all_tokens(line)), message)));
    }

    /// A header pasted from a spreadsheet, or one parted by spaces that lacks its `δ`, which is an error.
    pub(super) fn header_without_delta(&self, line: usize) -> Option<(RawHeader<'a>, Option<SyntaxError>)> {
        let (text, row) = (self.reader.text, self.row_line(line));
        let first = *row.split_at_spaces().first()?;
        let rows = self.rows_after(line, LineKind::Plain);
        let says_state = is_corner(text, &first);
        let is_indented = |row: RowLine<'_>| text[row.span.start..row.tokens[0].span.start].contains('\t');
        let first_row = *rows.first().filter(|_| !first.is_marked())?;
        let has_short_heads = row.tokens.iter().all(|token| text[token.span].chars().count() == 1);
        let has_mark = |row: &RowLine<'_>| {
            row.tokens.iter().any(|token| matches!(token.kind, T::Arrow | T::Greater | T::Star))
        };
        // Most lines that come here are prose, and need not be tried against the lines below them.
        if !(says_state || has_short_heads || is_indented(row) || rows.iter().any(has_mark)) {
            return None;
        }
        [says_state, !says_state].into_iter().find_map(|has_corner| {
            let corner_length =
                row.tokens.iter().take_while(|token| first.span().contains(token.span)).count();
            let from_corner =
                RowLine { tokens: &row.tokens[if has_corner { corner_length - 1 } else { 0 }..], ..row };
            let header = RawHeader::unpiped(text, from_corner, has_corner);
            let shape = Shape::new(header.style, header.columns.len(), row);
            self.reader.table(row, &header).ok().filter(|table| !table.columns.is_empty())?;
            let is_pasted = header.style == Separator::Tabs
                && if has_corner { says_state } else { !is_indented(first_row) };
            if is_pasted && text[first_row.span].contains('\t') {
                return Some((header, None));
            }
            let fitting: Vec<_> = rows.iter().map_while(|row| self.reader.row(*row, shape).ok()).collect();
            let is_marked = fitting.iter().any(|row| row.label.start.or(row.label.accept).is_some());
            let is_wider = !fitting.is_empty() && !has_corner && has_short_heads;
            (is_marked || is_wider || (has_corner && says_state && fitting.len() > 1)).then(|| {
                let edit = match has_corner {
                    true => TextEdit::replace(first.span(), "δ"),
                    false => TextEdit::insert(first.span().start, "δ "),
                };
                let heads = &text[header.columns[0].span().to(span_of(row.tokens))];
                let heads =
                    heads.split_whitespace().skip(usize::from(has_corner)).collect::<Vec<_>>().join(" ");
                let message =
                    format!("a table without pipes starts with `δ`: write `δ {}`", crate::clip(&heads));
                let error = SyntaxError::new(span_of(row.tokens), message)
                    .with_edits("Start the table with `δ`", vec![edit]);
                (header, Some(error.of_kind(SyntaxErrorKind::OtherSpelling)))
            })
        })
    }

    pub(super) fn header(&mut self, line: usize, header: RawHeader<'a>, error: Option<SyntaxError>) {
        let row = self.row_line(line);
        let hash = self.lexed.lines[line]
            .comment
            .and_then(|comment| hash_in_symbols(self.reader.text, row.tokens, comment));
        let mut shape = Shape::new(header.style, header.columns.len(), row);
        let mut statement = self.tree.statements.len();
        match hash.or(error).map_or_else(|| self.reader.table(row, &header), Err) {
            Ok(mut table) => {
                let mut span = span_of(self.all_tokens(line));
                if let Some(border) =
                    self.tree.statements.pop_if(|last| matches!(last.kind, StatementKind::Rule))
                {
                    (span, statement) = (border.span.to(span), statement - 1);
                    table.rules.push(border.span);
                }
                self.push(span, StatementKind::Table(Box::new(table)));
            }
            Err(error) => {
                shape.columns = 0;
                self.push_broken(line, Some(error));
            }
        }
        self.table = Some(LatestTable { statement, shape, is_open: true });
    }

    /// Under a header that can't be read, rows are passed over: there is nothing to hold them to.
    pub(super) fn row(&mut self, line: usize, table: LatestTable) {
        let (row, span) = (self.row_line(line), span_of(self.all_tokens(line)));
        let Statement { span: whole, kind: StatementKind::Table(open) } =
            &mut self.tree.statements[table.statement]
        else {
            return self.push_broken(line, None);
        };
        match self.reader.row(row, table.shape) {
            Ok(read) => {
                *whole = whole.to(span);
                open.rows.push(read);
            }
            Err(error) => {
                let foreign =
                    (!row.has_pipes()).then(|| self.reader.foreign_declaration(row.tokens)).flatten();
                self.push_broken(line, Some(foreign.unwrap_or(error)));
            }
        }
    }
}
