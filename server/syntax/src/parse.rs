//! Walks the lines of a text and hands each to its reader. An error never leaves its line.

use crate::blocks;
use crate::classify::{LineKind, classify};
use crate::foreign::Triple;
use crate::grammar::Grammar;
use crate::lexer::{Lexed, Token, TokenKind as T, lex, span_of, without_closer, word_text};
use crate::prose::as_comment;
use crate::quoting::is_delta;
use crate::regex::ClassNames;
use crate::roles::Place;
use crate::statement::Reader;
use crate::table::{RawHeader, RowLine, Shape, comma_parted_header, is_corner};
use crate::unexpected::{hash_in_broken_line, hash_in_symbols};
use crate::{
    Broken, Name, Role, Span, Statement, StatementKind, SyntaxError, SyntaxErrorKind, TableStyle, Term,
    TermKind, TextEdit, Tree, other_formats,
};

/// How many lines below a header are looked at to tell what kind of header it is.
const LOOKAHEAD_ROWS: usize = 12;

/// Reads any text. What can't be read is in [`Tree::errors`].
pub fn parse(text: &str) -> Tree {
    let lexed = lex(text);
    if let Some(error) = other_formats::recognize(text, &lexed) {
        let whole =
            Statement { span: Span::new(0, text.len()), kind: StatementKind::Broken(Broken::FileLine) };
        return Tree { statements: vec![whole], errors: vec![error], ..Tree::default() };
    }
    let classes = lexed.lines.iter().filter_map(|line| match &lexed.tokens[line.tokens.clone()] {
        [keyword, name, sign, ..] if text[keyword.span].eq_ignore_ascii_case("class") => {
            matches!(sign.kind, T::Equals | T::Colon).then(|| word_text(&text[name.span]).to_string())
        }
        _ => None,
    });
    let reader = Reader { text, grammar: Grammar::new(text), classes: ClassNames::new(classes.collect()) };
    let mut walk =
        Walk { reader, lexed: &lexed, tree: Tree::default(), next: 0, table: None, triples: Vec::new() };
    while walk.next < lexed.lines.len() {
        walk.next += 1;
        walk.line(walk.next - 1);
    }
    let Walk { reader, mut tree, triples, .. } = walk;
    blocks::group(&reader, &mut tree, &triples);
    tree.errors.sort_by_key(|error| error.span);
    tree.comments = lexed.comments.clone();
    tree
}

/// Reads a whole text as one state: `q0`, `"seen 01"`, `{q0, q1}`, `(p, q)`, `∅`.
pub fn parse_name(text: &str) -> Option<Name> {
    let lexed = lex(text);
    let reader = Reader { text, grammar: Grammar::new(text), classes: Default::default() };
    let [_] = lexed.lines[..] else { return None };
    let list = reader.list(LineKind::Plain, &lexed.tokens, Place::States).ok()?;
    let [term] = &list.items[..] else { return None };
    let mut has_range = false;
    term.walk(&mut |part| has_range |= matches!(part.kind, TermKind::Range(_)));
    (!has_range && term.span == Span::new(0, text.len())).then(|| term.to_name())
}

struct Walk<'a> {
    reader: Reader<'a>,
    lexed: &'a Lexed,
    tree: Tree,
    /// The first line not read yet.
    next: usize,
    /// The latest table of this automaton.
    table: Option<LatestTable>,
    /// Lines like `q0 a q1`, by statement; their errors wait until the automaton's names are known.
    triples: Vec<(usize, Triple)>,
}

#[derive(Clone, Copy)]
struct LatestTable {
    /// A broken statement, if the header can't be read.
    statement: usize,
    shape: Shape,
    /// Whether no other kind of statement has come since.
    is_open: bool,
}

impl<'a> Walk<'a> {
    fn all_tokens(&self, line: usize) -> &'a [Token] {
        &self.lexed.tokens[self.lexed.lines[line].tokens.clone()]
    }

    fn row_line(&self, line: usize) -> RowLine<'a> {
        let (all, span) = (self.all_tokens(line), self.lexed.lines[line].span);
        let tokens = without_closer(self.reader.text, all);
        RowLine {
            span: if tokens.len() < all.len() { Span::new(span.start, span_of(tokens).end) } else { span },
            tokens,
        }
    }

    fn kind(&self, line: usize, in_table: bool) -> LineKind {
        classify(self.reader.text, self.row_line(line).tokens, in_table)
    }

    fn open_table(&self) -> Option<LatestTable> {
        self.table.filter(|table| table.is_open)
    }

    fn push(&mut self, span: Span, kind: StatementKind) {
        self.tree.statements.push(Statement { span, kind });
    }

    fn push_broken(&mut self, line: usize, error: Option<SyntaxError>) {
        self.push(span_of(self.all_tokens(line)), StatementKind::Broken(Broken::AutomatonLine));
        self.tree.errors.extend(error);
    }

    fn line(&mut self, line: usize) {
        let (text, open) = (self.reader.text, self.open_table());
        let row = self.row_line(line);
        match (self.kind(line, open.is_some()), open) {
            (LineKind::Rule, _) => self.rule(span_of(row.tokens)),
            (LineKind::DeltaHeader, _) => {
                self.header(line, RawHeader::unpiped(text, row, true), comma_parted_header(text, row))
            }
            (LineKind::PipedRow, Some(table)) if self.takes_piped_row(table, row) => self.row(line, table),
            (LineKind::PipedRow, _) => self.piped_header(line),
            (LineKind::Plain, Some(table)) if table.shape.style != TableStyle::Pipes => self.row(line, table),
            (LineKind::Plain, _) => self.plain(line),
            (kind, _) => self.statement(line, kind),
        }
    }

    fn statement(&mut self, line: usize, kind: LineKind) {
        let first = self.lexed.lines[line].tokens.start;
        let depth_of = |tokens: &[Token]| {
            tokens
                .iter()
                .map(|token| isize::from(token.kind.opens()) - isize::from(token.kind.closes()))
                .sum::<isize>()
        };
        let mut depth = depth_of(self.all_tokens(line));
        while self.goes_on(depth > 0) {
            depth += depth_of(self.all_tokens(self.next));
            self.next += 1;
        }
        let last = &self.lexed.lines[self.next - 1];
        let all = &self.lexed.tokens[first..last.tokens.end];
        let tokens = without_closer(self.reader.text, all);
        let lists_symbols = matches!(kind, LineKind::Declaration(Role::Alphabet) | LineKind::Class);
        let hash = || hash_in_broken_line(self.reader.text, last.comment?);
        let read = match self.reader.statement(kind, tokens) {
            Ok(statement) => {
                let comment = last.comment.filter(|_| lists_symbols);
                comment
                    .and_then(|comment| hash_in_symbols(self.reader.text, all, comment))
                    .map_or(Ok(statement), Err)
            }
            Err(error) if matches!(kind, LineKind::Arrow | LineKind::Equation) && self.next == line + 1 => {
                let is_signature = || {
                    tokens
                        .get(1)
                        .is_some_and(|token| token.kind == T::Colon)
                        .then(|| self.reader.prose(tokens))
                };
                Err(hash()
                    .or_else(|| self.reader.foreign_transition(tokens))
                    .or_else(is_signature)
                    .unwrap_or(error))
            }
            Err(error) => Err(hash().unwrap_or(error)),
        };
        if kind == LineKind::Header {
            self.table = None;
        } else if let (Ok(_), Some(table)) = (&read, &mut self.table) {
            table.is_open = false;
        }
        let statement = read.unwrap_or_else(|error| {
            self.tree.errors.push(error);
            self.reader.remains(kind, tokens)
        });
        self.push(span_of(all), statement);
    }

    /// Whether the list that the line before leaves open goes on in the next one.
    fn goes_on(&self, in_brackets: bool) -> bool {
        let Some(next) = self.lexed.lines.get(self.next) else { return false };
        let after_comma = self.lexed.tokens[next.tokens.start - 1].kind == T::Comma && !next.after_blank_line;
        (in_brackets || after_comma) && {
            let tokens = self.row_line(self.next).tokens;
            let is_item = |token: &Token| {
                token.kind.ends_item() || token.kind.opens() || matches!(token.kind, T::Comma | T::Dots)
            };
            let closes_tuple = in_brackets && tokens.last().is_some_and(|last| last.kind == T::CloseParen);
            (self.kind(self.next, false) == LineKind::Plain
                || (closes_tuple && tokens.get(1).is_some_and(|token| token.kind == T::Comma)))
                && tokens.iter().all(is_item)
                && self.header_without_delta(self.next).is_none()
                && !self.reader.triple(tokens).is_some_and(|triple| is_transition(&triple.terms))
        }
    }

    fn plain(&mut self, line: usize) {
        let (text, row) = (self.reader.text, self.row_line(line));
        if let Some(error) = comma_parted_header(text, row) {
            return self.header(line, RawHeader::unpiped(text, row, true), Some(error));
        }
        if let Some((header, error)) = self.header_without_delta(line) {
            return self.header(line, header, error);
        }
        let hash = self.lexed.lines[line].comment.and_then(|comment| hash_in_broken_line(text, comment));
        let error = hash
            .or_else(|| self.reader.foreign_declaration(row.tokens))
            .or_else(|| self.reader.sentence(row.tokens))
            .or_else(|| self.reader.foreign_transition(row.tokens));
        if let (None, Some(triple)) = (&error, self.reader.triple(row.tokens)) {
            self.triples.push((self.tree.statements.len(), triple));
            return self.push_broken(line, None);
        }
        match self.table {
            Some(table)
                if error.is_none()
                    && table.shape.style != TableStyle::Pipes
                    && self.is_stray_row(row, table) =>
            {
                self.stray_row(line, table);
            }
            _ => self.push_broken(line, error.or_else(|| Some(self.reader.prose(row.tokens)))),
        }
    }

    fn rule(&mut self, span: Span) {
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

    fn takes_piped_row(&self, table: LatestTable, row: RowLine<'a>) -> bool {
        let has_rows = matches!(&self.tree.statements[table.statement].kind, StatementKind::Table(table) if !table.rows.is_empty());
        let is_marked =
            || row.split_at_pipes(self.reader.text).first().is_some_and(|label| label.is_marked());
        !self.starts_with_delta(row) && (table.shape.style == TableStyle::Pipes || !has_rows || is_marked())
    }

    fn piped_header(&mut self, line: usize) {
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
    fn is_stray_row(&self, row: RowLine<'a>, table: LatestTable) -> bool {
        let StatementKind::Table(earlier) = &self.tree.statements[table.statement].kind else { return false };
        !table.is_open
            && !self.starts_with_delta(row)
            && self.reader.row(row, table.shape).is_ok_and(|row| {
                let state = &self.reader.text[row.label.state.span];
                let recent = earlier.rows.iter().rev().take(LOOKAHEAD_ROWS);
                let mut named = recent
                    .flat_map(|row| &row.cells)
                    .flat_map(|cell| &cell.targets)
                    .flat_map(|list| &list.items);
                row.label.start.or(row.label.accept).is_some()
                    || named.any(|term| {
                        [term]
                            .into_iter()
                            .chain(term.parts())
                            .any(|part| &self.reader.text[part.span] == state)
                    })
            })
    }

    fn stray_row(&mut self, line: usize, table: LatestTable) {
        let message =
            "this row is cut off from its table by another statement; move that statement below the table";
        self.table = Some(LatestTable { statement: self.tree.statements.len(), is_open: true, ..table });
        self.push_broken(line, Some(SyntaxError::new(span_of(self.all_tokens(line)), message)));
    }

    /// A header pasted from a spreadsheet, or one parted by spaces that lacks its `δ`, which is an error.
    fn header_without_delta(&self, line: usize) -> Option<(RawHeader<'a>, Option<SyntaxError>)> {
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
            let is_pasted = header.style == TableStyle::Tabs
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

    fn header(&mut self, line: usize, header: RawHeader<'a>, error: Option<SyntaxError>) {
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
    fn row(&mut self, line: usize, table: LatestTable) {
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

/// Whether three items read as `q0 a q1` rather than as the rest of a list: the middle one is of another sort.
fn is_transition([first, middle, last]: &[Term; 3]) -> bool {
    let sort = |term: &Term| {
        let text = term.text().map_or("", |text| text);
        (
            text.starts_with(char::is_numeric),
            text.ends_with(char::is_numeric),
            text.chars().count() == 1 && text.starts_with(char::is_alphabetic),
        )
    };
    (first.text().is_some() && first.text() == last.text())
        || (sort(first) == sort(last) && sort(first) != sort(middle))
}
