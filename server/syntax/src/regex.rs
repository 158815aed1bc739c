//! Regular expressions in the textbook's notation: one character a symbol, `+` a union.

use std::collections::BTreeSet;
use std::sync::Arc;

use chumsky::prelude::*;
use rustc_hash::FxHashSet;
use unicode_normalization::char::is_combining_mark;

use crate::characters as is;
use crate::grammar::{Extra, run};
use crate::lexer::{quoted_length, unquote, word_text};
use crate::unexpected::{MAX_NESTING, foreign_font, too_deep};
use crate::{Span, SyntaxError, TextEdit, clip, normalize};

/// What stands between two slashes.
#[derive(Clone, Debug)]
pub struct Regex {
    /// Its structure.
    pub root: RegexNode,
    /// Each `+` that means union, if a `|` does so too.
    pub ambiguous_pluses: Vec<Span>,
}

/// A part of a regular expression.
#[derive(Clone, Debug)]
pub enum RegexNode {
    /// A symbol, a class, `ε`, `∅` or `Σ`.
    Atom(Atom, Span),
    /// Two or more alternatives.
    Union(Vec<RegexNode>),
    /// Two or more parts in a row.
    Concat(Vec<RegexNode>),
    /// A part with an operator after it.
    Repeat(Box<RegexNode>, Repetition),
}

/// The leaves of a regular expression.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Atom {
    /// `∅`
    Empty,
    /// `ε`
    Epsilon,
    /// `Σ`
    Sigma,
    /// A symbol, without its quotes or backslash.
    Symbol(Arc<str>),
    /// The name of one of the file's classes.
    Class(Arc<str>),
}

/// How often a part repeats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repetition {
    /// `*`
    Star,
    /// `^+`
    Plus,
    /// `?`
    Optional,
    /// `^4`; an exponent too large to hold is `u64::MAX`.
    Power(u64),
}

impl RegexNode {
    /// Its leaves, left to right.
    pub fn atoms(&self) -> Vec<(&Atom, Span)> {
        let (mut atoms, mut pending) = (Vec::new(), vec![self]);
        while let Some(node) = pending.pop() {
            match node {
                Self::Atom(atom, span) => atoms.push((atom, *span)),
                Self::Union(parts) | Self::Concat(parts) => pending.extend(parts.iter().rev()),
                Self::Repeat(part, _) => pending.push(part),
            }
        }
        atoms
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Atom(Atom),
    Repeat(Repetition),
    Or,
    Dot,
    Open,
    Close,
}

type Pieces = [(Piece, Span)];

/// The names of a file's classes, which are matched whole before single characters.
#[derive(Default)]
pub(crate) struct ClassNames {
    names: FxHashSet<Arc<str>>,
    /// In characters, as each is written and as it is read.
    lengths: BTreeSet<usize>,
}

impl ClassNames {
    pub(crate) fn new<'t>(written: impl Iterator<Item = &'t str>) -> Self {
        let mut classes = Self::default();
        for written in written {
            let name = word_text(written);
            classes.lengths.extend([written.chars().count(), name.chars().count()]);
            classes.names.insert(name);
        }
        classes
    }

    /// The name, as it is written here.
    fn longest_at<'t>(&self, rest: &'t str) -> Option<&'t str> {
        let prefix = |length| rest.char_indices().nth(length).map_or(rest, |(end, _)| &rest[..end]);
        let lengths = self.lengths.range(..=rest.len()).rev().copied();
        lengths.map(prefix).find(|name| self.names.contains(&*normalize(name)))
    }
}

/// Reads the literal at `span`, slashes included.
pub(crate) fn parse(text: &str, span: Span, classes: &ClassNames) -> Result<Regex, SyntaxError> {
    let pieces = split(&text[..span.end - 1], span.start + 1, classes)?;
    check_nesting(&pieces)?;
    let root = run(&rule(), &pieces).map_err(|at| explain(text, span, &pieces, at))?;
    let unions =
        |sign| pieces.iter().filter(move |(piece, span)| *piece == Piece::Or && &text[*span] == sign);
    let has_pipe = unions("|").next().is_some();
    Ok(Regex { root, ambiguous_pluses: unions("+").filter(|_| has_pipe).map(|(_, span)| *span).collect() })
}

fn rule<'a>() -> impl Parser<'a, &'a Pieces, RegexNode, Extra> {
    let piece = |wanted: Piece| select! { (piece, _) if piece == wanted => () };
    let several = |node: fn(Vec<RegexNode>) -> RegexNode| {
        move |mut parts: Vec<RegexNode>| if parts.len() == 1 { parts.remove(0) } else { node(parts) }
    };
    recursive(|union| {
        let atom = select! { (Piece::Atom(atom), span) => RegexNode::Atom(atom, span) };
        let repeated = atom.or(union.delimited_by(piece(Piece::Open), piece(Piece::Close))).foldl(
            select! { (Piece::Repeat(repetition), _) => repetition }.repeated(),
            |part, repetition| RegexNode::Repeat(Box::new(part), repetition),
        );
        let concat = repeated
            .separated_by(piece(Piece::Dot).or_not())
            .at_least(1)
            .collect()
            .map(several(RegexNode::Concat));
        concat.separated_by(piece(Piece::Or)).at_least(1).collect().map(several(RegexNode::Union))
    })
}

/// Cuts `text[at..]` into pieces.
fn split(text: &str, mut at: usize, classes: &ClassNames) -> Result<Vec<(Piece, Span)>, SyntaxError> {
    let mut pieces = Vec::new();
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        if is::is_space(c) {
            at += c.len_utf8();
            continue;
        }
        let class = classes.longest_at(rest);
        let (piece, length) = match class.filter(|_| !"+^·∘∪⁺".contains(c)) {
            Some(name) => (Piece::Atom(Atom::Class(normalize(name).into())), name.len()),
            None => piece_at(rest, c, classes).ok_or_else(|| stray(text, at, c))?,
        };
        pieces.push((piece, Span::new(at, at + length)));
        at += length;
    }
    Ok(pieces)
}

fn piece_at(rest: &str, c: char, classes: &ClassNames) -> Option<(Piece, usize)> {
    let symbol = |from: usize| {
        let mut characters = rest[from..].chars();
        characters.next()?;
        let end = rest.len() - characters.as_str().trim_start_matches(is_combining_mark).len();
        Some((Piece::Atom(Atom::Symbol(normalize(&rest[from..end]).into())), end))
    };
    let piece = match c {
        '(' => Piece::Open,
        ')' => Piece::Close,
        '+' | '∪' => Piece::Or,
        '·' | '∘' | '⋅' | '◦' => Piece::Dot,
        '?' => Piece::Repeat(Repetition::Optional),
        '⁺' => Piece::Repeat(Repetition::Plus),
        '^' => return exponent(rest),
        '{' | '[' if rest.starts_with("{}") || rest.starts_with("[]") => {
            return Some((Piece::Atom(Atom::Empty), 2));
        }
        // `\d` and `\cup` belong to other notations, and must not pass for letters.
        '\\' if rest[1..].starts_with(|next: char| {
            next.is_ascii_alphanumeric() && classes.longest_at(&rest[1..]).is_none()
        }) =>
        {
            return None;
        }
        '\\' => return symbol(1),
        _ if superscript_value(c).is_some() => {
            let digits =
                &rest[..rest.len() - rest.trim_start_matches(|c| superscript_value(c).is_some()).len()];
            return Some((power(digits.chars().filter_map(superscript_value)), digits.len()));
        }
        _ if is::is_double_quote(c) => {
            let length = quoted_length(rest)?;
            let name = unquote(&rest[..length]);
            return Some((
                Piece::Atom(if name.is_empty() { Atom::Epsilon } else { Atom::Symbol(name) }),
                length,
            ));
        }
        // Two symbols can't share a character, since each may be renamed.
        _ if is::is_ligature(c) => return None,
        _ if is::is_pipe(c) => Piece::Or,
        _ if is::is_star(c) => Piece::Repeat(Repetition::Star),
        _ if is::is_epsilon_letter(c) => Piece::Atom(Atom::Epsilon),
        _ if is::is_empty_set(c) => Piece::Atom(Atom::Empty),
        _ if is::is_sigma(c) => Piece::Atom(Atom::Sigma),
        _ if is::starts_word(c) || is::is_sign(c) || c == '#' => return symbol(0),
        _ => return None,
    };
    Some((piece, c.len_utf8()))
}

/// `^4`, `^+`, `^*`, or one of them in braces.
fn exponent(rest: &str) -> Option<(Piece, usize)> {
    let after = rest[1..].trim_start();
    let (inside, braced) =
        after.strip_prefix('{').map_or((after, false), |inside| (inside.trim_start(), true));
    let past_digits = inside.trim_start_matches(|c: char| c.is_ascii_digit());
    let (piece, tail) = match inside.chars().next()? {
        '+' => (Piece::Repeat(Repetition::Plus), &inside[1..]),
        c if is::is_star(c) => (Piece::Repeat(Repetition::Star), &inside[c.len_utf8()..]),
        '0'..='9' => (power(inside.chars().map_while(|c| c.to_digit(10))), past_digits),
        _ => return None,
    };
    let tail = if braced { tail.trim_start().strip_prefix('}')? } else { tail };
    Some((piece, rest.len() - tail.len()))
}

fn power(digits: impl Iterator<Item = u32>) -> Piece {
    Piece::Repeat(Repetition::Power(
        digits.fold(0, |sum: u64, digit| sum.saturating_mul(10).saturating_add(digit.into())),
    ))
}

fn superscript_value(c: char) -> Option<u32> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c).map(|value| value as u32)
}

/// Brackets and the operators after them both make the tree deeper.
fn check_nesting(pieces: &Pieces) -> Result<(), SyntaxError> {
    let (mut deepest_inside, mut last) = (vec![0], 0);
    for (piece, span) in pieces {
        match piece {
            Piece::Open => deepest_inside.push(0),
            Piece::Close if deepest_inside.len() > 1 => last = deepest_inside.pop().unwrap_or(0) + 1,
            Piece::Repeat(_) => last += 1,
            _ => last = 0,
        }
        if *piece == Piece::Open {
            last = 0;
        }
        if let Some(deepest) = deepest_inside.last_mut() {
            *deepest = last.max(*deepest);
        }
        if last > MAX_NESTING || deepest_inside.len() > MAX_NESTING + 1 {
            return Err(too_deep(*span));
        }
    }
    Ok(())
}

/// A character that starts no piece.
fn stray(text: &str, at: usize, c: char) -> SyntaxError {
    let span = Span::new(at, at + c.len_utf8());
    let rest = &text[span.end..];
    if let Some(error) = foreign_font(text, span, text.len()) {
        return error;
    }
    let escape = |error: SyntaxError| error.with_spelling(span, format!("\\{c}"));
    match c {
        '^' => SyntaxError::new(
            span,
            "`^` needs a number or `+` after it, as in `a^3` or `a^+`; there are no anchors or variables",
        ),
        '\\' => SyntaxError::new(
            span,
            "`\\` goes only before a character that is notation; write `ε`, `∪` and `Σ` as themselves, and a `class` for a set such as the digits",
        ),
        '[' => escape(SyntaxError::new(
            span,
            "square brackets are not part of the notation: write `(a|b|c)`, or define `class D = 0..9` and write `D`",
        )),
        '{' => {
            let mut error = SyntaxError::new(
                span,
                "braces are not part of the notation: write a choice as `(0|1)` and a power as `a^3`",
            );
            if let Some((inside, _)) = rest.split_once('}') {
                let group = Span::new(at, span.end + inside.len() + 1);
                error = error.with_spelling(
                    group,
                    format!("({})", inside.split(',').map(str::trim).collect::<Vec<_>>().join("|")),
                );
                if inside.bytes().all(|byte| byte.is_ascii_digit()) {
                    error = error.with_spelling(group, format!("^{{{inside}}}"));
                }
            }
            error
        }
        ',' => escape(
            SyntaxError::new(span, "a choice is written with `|`; to use `,` as a symbol, write `\\,`")
                .with_spelling(span, "|"),
        ),
        _ if is::is_ligature(c) => {
            let letters = normalize(&text[span]);
            SyntaxError::new(span, format!("`{c}` is one character for several letters; write `{letters}`"))
                .with_spelling(span, letters)
        }
        _ if c.is_control() => {
            SyntaxError::new(span, format!("U+{:04X} is not text; remove it", u32::from(c)))
        }
        _ => escape(SyntaxError::new(
            span,
            format!("`{c}` is part of the notation; to use it as a symbol, write `\\{c}`"),
        )),
    }
}

fn explain(text: &str, literal: Span, pieces: &Pieces, at: usize) -> SyntaxError {
    let at = at.min(pieces.len());
    let written = |span: Span| clip(&text[span]);
    match (at.checked_sub(1).map(|index| &pieces[index]), pieces.get(at)) {
        (None, None) => SyntaxError::new(
            literal,
            "this expression is empty; the empty word is `/ε/`, and no word at all is `/∅/`",
        )
        .with_spelling(literal, "/ε/"),
        (Some(&(Piece::Or, span)), _) if &text[span] == "+" => {
            SyntaxError::new(span, "`+` means union, and nothing follows it; one or more is written `^+`")
                .with_spelling(span, "^+")
        }
        (Some(&(Piece::Or | Piece::Dot, span)), _) => SyntaxError::new(
            span,
            format!("`{}` needs an expression on its right; the empty word is `ε`", written(span)),
        )
        .with_edits("Add `ε`", vec![TextEdit::insert(span.end, "ε")]),
        (Some(&(Piece::Open, open)), Some(&(Piece::Close, close))) => {
            SyntaxError::new(open.to(close), "these brackets are empty; the empty word is `ε`")
                .with_spelling(open.to(close), "ε")
        }
        (_, Some(&(Piece::Close, span))) => SyntaxError::new(span, "this `)` closes nothing")
            .with_edits("Remove it", vec![TextEdit::delete(span)]),
        (_, Some(&(_, span))) => {
            let message = format!(
                "`{0}` needs an expression on its left; to use it as a symbol, write `\\{0}`",
                written(span)
            );
            SyntaxError::new(span, message)
        }
        (Some(_), None) => {
            let mut open = Vec::new();
            for (piece, span) in pieces {
                match piece {
                    Piece::Open => open.push(*span),
                    Piece::Close => drop(open.pop()),
                    _ => {}
                }
            }
            SyntaxError::new(open.pop().unwrap_or(literal), "this `(` is never closed: a `)` is missing")
        }
    }
}
