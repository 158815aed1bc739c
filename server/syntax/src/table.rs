//! Cuts the lines of a table into cells, with pipes, tabs or spaces, and reads them.

use crate::classify::{LineKind, mark_count};
use crate::lexer::{Token, TokenKind as T, group_end, span_of};
use crate::quoting::is_delta;
use crate::roles::{Place, check_items};
use crate::statement::Reader;
use crate::{Cell, List, Row, RowLabel, Separator, Span, SyntaxError, Table, TermKind, TextEdit, clip};

/// A line that may be a row.
#[derive(Clone, Copy)]
pub(crate) struct RowLine<'a> {
    /// With the white space around its tokens.
    pub(crate) span: Span,
    /// At least one.
    pub(crate) tokens: &'a [Token],
}

/// A cell before it is read.
#[derive(Clone, Copy)]
pub(crate) struct RawCell<'a> {
    tokens: &'a [Token],
    /// Its tokens, or where they would go.
    span: Span,
}

impl<'a> RawCell<'a> {
    fn new(tokens: &'a [Token], blank_at: usize) -> Self {
        Self { tokens, span: if tokens.is_empty() { Span::at(blank_at) } else { span_of(tokens) } }
    }

    pub(crate) fn span(&self) -> Span {
        self.span
    }

    pub(crate) fn is_marked(&self) -> bool {
        let marks = mark_count(self.tokens);
        marks > 0 && marks < self.tokens.len()
    }
}

/// What a table's rows must fit.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub(crate) style: Separator,
    pub(crate) columns: usize,
    /// Whether the header starts, and ends, with a pipe.
    outer_pipes: [bool; 2],
}

impl Shape {
    pub(crate) fn new(style: Separator, columns: usize, header: RowLine<'_>) -> Self {
        Self { style, columns, outer_pipes: header.outer_pipes() }
    }
}

impl<'a> RowLine<'a> {
    fn outer_pipes(self) -> [bool; 2] {
        [self.tokens.first(), self.tokens.last()]
            .map(|token| token.is_some_and(|token| token.kind == T::Pipe))
    }

    pub(crate) fn has_pipes(self) -> bool {
        self.tokens.iter().any(|token| token.kind == T::Pipe)
    }

    /// The cells between its pipes; an outer pipe makes none.
    pub(crate) fn split_at_pipes(self, text: &str) -> Vec<RawCell<'a>> {
        let (mut cells, mut first, mut blank_at) = (Vec::new(), 0, self.span.start);
        for (index, pipe) in self.tokens.iter().enumerate().filter(|(_, token)| token.kind == T::Pipe) {
            if index > 0 {
                cells.push(RawCell::new(&self.tokens[first..index], blank_at));
            }
            first = index + 1;
            blank_at = pipe.span.end + usize::from(text[pipe.span.end..].starts_with(' '));
        }
        if first < self.tokens.len() {
            cells.push(RawCell::new(&self.tokens[first..], blank_at));
        }
        cells
    }

    /// The cells between its tabs, from the first token on.
    pub(crate) fn split_at_tabs(self, text: &str) -> Vec<RawCell<'a>> {
        let (mut cells, mut first, mut blank_at) = (Vec::new(), 0, self.span.start);
        for (index, token) in self.tokens.iter().enumerate() {
            let gap = Span::new(
                token.span.end,
                self.tokens.get(index + 1).map_or(self.span.end, |next| next.span.start),
            );
            for (offset, _) in text[gap].match_indices('\t') {
                cells.push(RawCell::new(&self.tokens[first..=index], blank_at));
                (first, blank_at) = (index + 1, gap.start + offset + 1);
            }
        }
        cells.push(RawCell::new(&self.tokens[first..], blank_at));
        cells
    }

    /// The cells between its spaces. Brackets, commas, dots, marks and `=` hold a cell together.
    pub(crate) fn split_at_spaces(self) -> Vec<RawCell<'a>> {
        let tokens = self.tokens;
        let (mut cells, mut first, mut index) = (Vec::new(), 0, mark_count(tokens));
        while index < tokens.len() {
            index = group_end(tokens, index).unwrap_or(tokens.len());
            let joined = tokens.get(index).is_some_and(|next| {
                let last = tokens[index - 1];
                let binds =
                    |kind| matches!(kind, T::Comma | T::Dots) || (kind == T::Equals && cells.is_empty());
                let is_mark = next.kind == T::Star && cells.is_empty();
                last.span.end == next.span.start || binds(last.kind) || binds(next.kind) || is_mark
            });
            if !joined {
                cells.push(RawCell::new(&tokens[first..index], 0));
                first = index;
            }
        }
        if first < tokens.len() {
            cells.push(RawCell::new(&tokens[first..], 0));
        }
        cells
    }

    /// Its label and cells, as near to the table's width as the line allows.
    pub(crate) fn split(self, text: &str, shape: Shape) -> Vec<RawCell<'a>> {
        let width = shape.columns + 1;
        if self.has_pipes() {
            let mut cells = self.split_at_pipes(text);
            // Under a header with no closing pipe, a row's last pipe stands before a blank cell.
            let ([leading, trailing], [header_leading, header_trailing]) =
                (self.outer_pipes(), shape.outer_pipes);
            if cells.len() + 1 == width && trailing && !header_trailing && (header_leading || !leading) {
                cells.push(RawCell::new(&[], span_of(self.tokens).end));
            }
            return cells;
        }
        if shape.style != Separator::Tabs {
            return self.split_at_spaces();
        }
        let mut cells = self.split_at_tabs(text);
        while cells.len() > width && cells.last().is_some_and(|cell| cell.tokens.is_empty()) {
            cells.pop();
        }
        // Tabs that only line the columns up leave blanks that are no cells.
        let spaced = self.split_at_spaces();
        let label_is_whole = mark_count(cells[0].tokens) < cells[0].tokens.len();
        if (cells.len() != width || !label_is_whole) && spaced.len() == width { spaced } else { cells }
    }
}

/// A header row, cut up.
pub(crate) struct RawHeader<'a> {
    pub(crate) style: Separator,
    pub(crate) corner: Option<RawCell<'a>>,
    pub(crate) columns: Vec<RawCell<'a>>,
}

/// Whether a cell says what corners say: `δ`, `State`, `Q\Σ`.
pub(crate) fn is_corner(text: &str, cell: &RawCell<'_>) -> bool {
    let Some(first) = cell.tokens.first() else { return true };
    let word = &text[first.span];
    is_delta(word)
        || ["state", "states"].iter().any(|name| word.eq_ignore_ascii_case(name))
        || (cell.tokens.len() > 1 && cell.tokens.iter().any(|token| token.kind == T::Other))
}

/// `State,0,1`, as a spreadsheet saves it. Commas make lists, so they can't part cells as well.
pub(crate) fn comma_parted_header(text: &str, line: RowLine<'_>) -> Option<SyntaxError> {
    let [corner, Token { kind: T::Comma, span }, ..] = line.tokens else { return None };
    let message = "a table's cells are parted by `|`, spaces or tabs, not by commas. From a spreadsheet, copy the cells and paste them";
    let touches = line.tokens.get(2).is_some_and(|next| next.span.start == span.end);
    (touches && is_corner(text, &RawCell::new(std::slice::from_ref(corner), 0)))
        .then(|| SyntaxError::new(*span, message))
}

impl<'a> RawHeader<'a> {
    fn new(style: Separator, mut cells: Vec<RawCell<'a>>, has_corner: bool) -> Self {
        let corner = (has_corner && !cells.is_empty()).then(|| cells.remove(0));
        Self { style, corner, columns: cells }
    }

    /// The first cell is the corner, unless more of the rows are a cell wider than the header.
    pub(crate) fn piped(text: &str, line: RowLine<'a>, rows: &[RowLine<'a>]) -> Self {
        let cells = line.split_at_pipes(text);
        let fitting = |columns| {
            let shape = Shape::new(Separator::Pipes, columns, line);
            rows.iter().filter(|row| row.split(text, shape).len() == columns + 1).count()
        };
        let has_corner = cells.first().is_none_or(|first| is_corner(text, first)) || {
            let (with, without) = (fitting(cells.len() - 1), fitting(cells.len()));
            let starts_past_labels =
                line.outer_pipes()[0] && rows.first().is_some_and(|row| !row.outer_pipes()[0]);
            with > without || (with == without && !starts_past_labels)
        };
        Self::new(Separator::Pipes, cells, has_corner)
    }

    /// Tabs part the cells if exactly one stands between every two.
    pub(crate) fn unpiped(text: &str, line: RowLine<'a>, has_corner: bool) -> Self {
        let mut cells = line.split_at_tabs(text);
        while cells.last().is_some_and(|cell| cell.tokens.is_empty()) {
            cells.pop();
        }
        let tabbed = match has_corner {
            true => cells.len() > 1 && (cells[0].tokens.len() == 1 || !is_delta(&text[line.tokens[0].span])),
            false => text[line.span.start..line.tokens[0].span.start].contains('\t'),
        };
        if tabbed && cells.iter().all(|cell| !cell.tokens.is_empty()) {
            return Self::new(Separator::Tabs, cells, has_corner);
        }
        let (corner, rest) = line.tokens.split_at(has_corner.into());
        let mut cells = vec![RawCell::new(corner, line.span.start)];
        // A column's head has no marks, so each that the line starts with is a head of its own.
        let (marks, rest) = rest.split_at(mark_count(rest));
        cells.extend(marks.chunks(1).map(|mark| RawCell::new(mark, 0)));
        cells.extend(RowLine { tokens: rest, ..line }.split_at_spaces());
        Self::new(Separator::Spaces, cells, true)
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn table(&self, line: RowLine<'a>, header: &RawHeader<'a>) -> Result<Table, SyntaxError> {
        let columns = header.columns.iter().map(|cell| {
            if cell.tokens.is_empty() {
                return Err(SyntaxError::new(cell.span, "this column has no head: write its symbol, or `ε`"));
            }
            self.list(LineKind::DeltaHeader, cell.tokens, Place::Labels)
        });
        Ok(Table {
            style: header.style,
            header: span_of(line.tokens),
            corner: header.corner.map(|corner| corner.span).filter(|span| !span.is_empty()),
            columns: columns.collect::<Result<_, _>>()?,
            rows: Vec::new(),
            rules: Vec::new(),
        })
    }

    pub(crate) fn row(&self, line: RowLine<'a>, shape: Shape) -> Result<Row, SyntaxError> {
        let span = span_of(line.tokens);
        let raw = line.split(self.text, shape);
        let Some((label, cells)) = raw.split_first() else { return Err(wrong_width(line, 0, shape)) };
        let label = self.row_label(label, span)?;
        let cells = cells.iter().map(|cell| self.cell(cell)).collect::<Result<Vec<_>, _>>()?;
        if cells.len() != shape.columns {
            return Err(wrong_width(line, cells.len(), shape));
        }
        Ok(Row { span, label, cells })
    }

    fn row_label(&self, cell: &RawCell<'a>, row: Span) -> Result<RowLabel, SyntaxError> {
        let name = &cell.tokens[mark_count(cell.tokens)..];
        if name.is_empty() {
            return Err(SyntaxError::new(
                row,
                "a row starts with its state, as in `-> q0`; the marks share that cell",
            ));
        }
        let label =
            self.read(&self.grammar.row_label, LineKind::PipedRow, cell.tokens).map_err(
                |error| match self.list(LineKind::PipedRow, name, Place::States) {
                    Ok(list) if list.items.len() > 1 => one_state_a_row(self.text, list.span),
                    _ => error,
                },
            )?;
        for term in [&label.state].into_iter().chain(&label.subset) {
            check_items(self.text, std::slice::from_ref(term), Place::States)?;
        }
        if matches!(label.state.kind, TermKind::Range(_)) {
            return Err(one_state_a_row(self.text, label.state.span));
        }
        match &label.subset {
            Some(subset)
                if !matches!(subset.kind, TermKind::Braces(_) | TermKind::Brackets(_) | TermKind::Empty) =>
            {
                Err(SyntaxError::new(
                    subset.span,
                    "a row's name comes first and its subset after the `=`, as in `A = {q0, q1}`",
                ))
            }
            _ => Ok(label),
        }
    }

    fn cell(&self, cell: &RawCell<'a>) -> Result<Cell, SyntaxError> {
        let targets = match cell.tokens {
            [] | [Token { kind: T::Dash, .. }] => Some(List { span: cell.span, items: Vec::new() }),
            [Token { kind: T::Question, .. }] => None,
            tokens => Some(self.list(LineKind::PipedRow, tokens, Place::States)?),
        };
        Ok(Cell { span: cell.span, targets })
    }
}

fn one_state_a_row(text: &str, span: Span) -> SyntaxError {
    let written = &text[span];
    let message = format!(
        "a row is about one state; for the subset write `[{0}]`, or `{{{0}}}` in a `dfa`",
        clip(written)
    );
    SyntaxError::new(span, message).with_spelling(span, format!("[{written}]"))
}

fn wrong_width(line: RowLine<'_>, cells: usize, shape: Shape) -> SyntaxError {
    let span = span_of(line.tokens);
    let count = |number: usize, noun: &str| format!("{number} {noun}{}", if number == 1 { "" } else { "s" });
    let counted = format!(
        "this row has {} after its state, but the table has {}",
        count(cells, "cell"),
        count(shape.columns, "column")
    );
    if cells > shape.columns {
        let advice = match line.has_pipes() {
            true => "remove one, or add its column",
            false => "several states in one cell go in `{ }`, and a note starts with `#`",
        };
        return SyntaxError::new(span, format!("{counted}; {advice}"));
    }
    let filler = match shape.style {
        _ if line.outer_pipes()[1] => " ? |",
        _ if line.has_pipes() => " | ?",
        Separator::Tabs => "\t?",
        _ => " ?",
    };
    let error = SyntaxError::new(span, format!("{counted}; write `∅` where there is no move"));
    // The filler grows with the table, not with this line.
    match shape.columns - cells {
        missing @ ..=64 => error.with_edits(
            "Add the missing cells as `?`",
            vec![TextEdit::insert(span.end, filler.repeat(missing))],
        ),
        _ => error,
    }
}
