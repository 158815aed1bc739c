//! Walks the lines of a text and hands each to its reader. An error never leaves its line.

mod tables;

use crate::blocks;
use crate::classify::{LineKind, classify};
use crate::foreign::Triple;
use crate::grammar::Grammar;
use crate::lexer::{Lexed, Token, TokenKind as T, lex, span_of, without_closer};
use crate::regex::ClassNames;
use crate::roles::Place;
use crate::statement::Reader;
use crate::table::{RawHeader, RowLine, Shape, comma_parted_header};
use crate::unexpected::{hash_in_broken_line, hash_in_symbols};
use crate::{
    Broken, Name, Role, Separator, Span, Statement, StatementKind, SyntaxError, Term, TermKind, Tree,
    other_formats,
};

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
            matches!(sign.kind, T::Equals | T::Colon).then(|| &text[name.span])
        }
        _ => None,
    });
    let reader = Reader { text, grammar: Grammar::new(text), classes: ClassNames::new(classes) };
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
            (LineKind::Plain, Some(table)) if table.shape.style != Separator::Pipes => self.row(line, table),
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
                    && table.shape.style != Separator::Pipes
                    && self.is_stray_row(row, table) =>
            {
                self.stray_row(line, table);
            }
            _ => self.push_broken(line, error.or_else(|| Some(self.reader.prose(row.tokens)))),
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
