//! Which kind of statement a line sets out to be, judged before it is parsed so that errors speak of that kind.

use crate::Role;
use crate::characters::{is_dash, is_pipe, is_prime, is_space, plain};
use crate::keywords::declared_role;
use crate::lexer::{Token, TokenKind as T, group_end, span_of, word_text};
use crate::quoting::{is_delta, is_one};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LineKind {
    Header,
    Declaration(Role),
    Class,
    Let,
    Assert,
    Option,
    Allow,
    Equation,
    Rule,
    PipedRow,
    Arrow,
    DeltaHeader,
    /// A row without pipes, the rest of a list, or no statement at all.
    Plain,
}

/// The first kind that fits. Under a table's header, a line that may be a row is one.
pub(crate) fn classify(text: &str, tokens: &[Token], in_table: bool) -> LineKind {
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    let first = if tokens[0].kind == T::Word { &text[tokens[0].span] } else { "" };
    if let Some(kind) = keyword_line(text, tokens, in_table) {
        kind
    } else if names_the_function(first)
        && tokens.get(1).is_some_and(|token| token.kind == T::OpenParen)
        && (has(T::Equals) || !(has(T::Pipe) || (in_table && first == "d")))
    {
        LineKind::Equation
    } else if first.is_empty() && is_rule(&text[span_of(tokens)]) {
        LineKind::Rule
    } else if has(T::Pipe) && !has_pipe_in_label(tokens) {
        LineKind::PipedRow
    } else if tokens[mark_count(tokens)..].iter().any(|token| token.kind == T::Arrow) {
        LineKind::Arrow
    } else if is_delta(first) && tokens.get(1).is_none_or(|token| !matches!(token.kind, T::Colon | T::Equals))
    {
        LineKind::DeltaHeader
    } else {
        LineKind::Plain
    }
}

fn keyword_line(text: &str, tokens: &[Token], in_table: bool) -> Option<LineKind> {
    let kind_at = |index: usize| tokens.get(index).map(|token| token.kind);
    let is = |word: &str| text[tokens[0].span].eq_ignore_ascii_case(word);
    let named = kind_at(1).is_some_and(T::is_name);
    // Outside a table the `=` may be yet to come; inside one, a line without it is the row of a state called `let`.
    let defines = !in_table || matches!(kind_at(2), Some(T::Equals | T::Colon));
    if !tokens[0].kind.is_name() {
        return None;
    }
    if matches!(kind_at(1), Some(T::Colon | T::Equals)) {
        if has_tuple(&tokens[1..]) {
            return Some(LineKind::Header);
        }
        let is_row = in_table
            && kind_at(1) == Some(T::Equals)
            && matches!(kind_at(2), Some(T::OpenBrace | T::OpenBracket | T::Empty))
            && group_end(tokens, 2).is_some_and(|end| end < tokens.len());
        return declared_role(&word_text(&text[tokens[0].span]))
            .filter(|_| !is_row)
            .map(LineKind::Declaration);
    }
    Some(match () {
        () if (is("nfa") || is("dfa")) && (named || tokens.len() == 1) => LineKind::Header,
        () if is("let") && named && has_tuple(&tokens[2..]) => LineKind::Header,
        () if is("let") && named && defines => LineKind::Let,
        () if is("class") && (named || kind_at(1) == Some(T::Sign)) && defines => LineKind::Class,
        () if is("option") && named && defines => LineKind::Option,
        () if is("assert") && (named || matches!(kind_at(1), Some(T::Regex | T::Other))) => LineKind::Assert,
        () if is("allow") && named && (!in_table || looks_like_code(text, &tokens[1..])) => LineKind::Allow,
        () => return None,
    })
}

/// `= (…)` with more than the two parts of a pair.
fn has_tuple(tokens: &[Token]) -> bool {
    let [Token { kind: T::Equals, .. }, Token { kind: T::OpenParen | T::Less, .. }, inside @ ..] = tokens
    else {
        return false;
    };
    let mut depth = 0;
    let commas = inside.iter().filter(|token| {
        depth += isize::from(token.kind.opens()) - isize::from(token.kind.closes());
        depth == 0 && token.kind == T::Comma
    });
    // A tuple that goes on in the next line may not have shown three slots yet.
    commas.count() >= 2 || (depth >= 0 && inside.last().is_none_or(|last| last.kind == T::Comma))
}

fn looks_like_code(text: &str, tokens: &[Token]) -> bool {
    let hyphenated =
        matches!(tokens, [word, dash, ..] if dash.kind == T::Dash && word.span.end == dash.span.start);
    hyphenated || text[tokens[0].span].eq_ignore_ascii_case("unfilled")
}

/// `δ`, `delta`, `d` or `Δ`, perhaps with primes; or `δ` with an index, as in `δ₁`.
pub(crate) fn names_the_function(word: &str) -> bool {
    let word = word.trim_end_matches(is_prime);
    is_delta(word)
        || is_one(word, |c| matches!(plain(c), 'd' | 'Δ' | '∆'))
        || word.starts_with(|c| plain(c) == 'δ')
}

/// How many start and accepting marks a line begins with.
pub(crate) fn mark_count(tokens: &[Token]) -> usize {
    tokens.iter().take_while(|token| matches!(token.kind, T::Arrow | T::Greater | T::Star)).count()
}

/// `q0 -a|b-> q1`, which can be no row, since a row has an arrow only in its first cell.
pub(crate) fn has_pipe_in_label(tokens: &[Token]) -> bool {
    let first = |kind| tokens.iter().position(|token| token.kind == kind);
    matches!((first(T::Dash), first(T::Pipe), first(T::Arrow)), (Some(dash), Some(pipe), Some(arrow)) if dash < pipe && pipe < arrow)
}

/// `|---|:-:|`, `+===+`, a line of a drawn box, or a row with nothing in it.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c| is_dash(c) || c == '=' || (('\u{2500}'..='\u{257F}').contains(&c) && !is_pipe(c));
    // A `+` that touches no stroke heads a column.
    line.chars().all(|c| is_stroke(c) || is_pipe(c) || is_space(c) || matches!(c, '+' | ':'))
        && line.match_indices(['+', ':']).all(|(at, _)| {
            let (before, after) = (&line[..at], &line[at + 1..]);
            before.ends_with(is_stroke)
                || after.starts_with(is_stroke)
                || [before, after]
                    .iter()
                    .any(|side| side.trim().starts_with("--") || side.trim().ends_with("--"))
        })
        && line.chars().nth(1).is_some()
}
