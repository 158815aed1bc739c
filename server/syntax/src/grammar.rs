//! The chumsky rules, over the tokens of one statement or one cell.
//!
//! A rule that fails gives only the index of the token at which it stopped, which is cheap; `unexpected`
//! turns that into a sentence. Nesting is checked before any rule runs, so recursion is bounded.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use chumsky::error::Cheap;
use chumsky::prelude::*;
use rustc_hash::FxHashMap;

use crate::characters::plain;
use crate::lexer::{Token, TokenKind as T, span_of, unquote, word_text};
use crate::quoting::is_one;
use crate::{
    Comparison, Header, Identifier, Kind, List, Property, RowLabel, Span, Step, Term, TermKind, Transitions,
};

pub(crate) type Extra = extra::Err<Cheap>;
pub(crate) type Rule<'a, O> = Boxed<'a, 'a, &'a [Token], O, Extra>;

/// An expression whose operations and regular expressions are not looked into yet.
pub(crate) enum RawExpression {
    Name(Identifier),
    Regex(Span),
    Call(Span, Identifier, Vec<RawExpression>),
}

pub(crate) enum RawClaim {
    Words(bool, List),
    Compare(Comparison, Span, RawExpression),
    Is(Property, Span),
}

/// Built once for each text.
pub(crate) struct Grammar<'a> {
    pub(crate) list: Rule<'a, List>,
    /// With the slots of its 5-tuple.
    pub(crate) header: Rule<'a, (Header, Option<Vec<Term>>)>,
    /// A keyword, `:` or `=`, and perhaps a list.
    pub(crate) declaration: Rule<'a, List>,
    pub(crate) arrow: Rule<'a, Transitions>,
    pub(crate) equation: Rule<'a, Transitions>,
    pub(crate) row_label: Rule<'a, RowLabel>,
    pub(crate) class: Rule<'a, (Identifier, List)>,
    pub(crate) definition: Rule<'a, ((Identifier, RawExpression), Option<List>)>,
    pub(crate) assertion: Rule<'a, ((RawExpression, RawClaim), Option<List>)>,
    pub(crate) option: Rule<'a, (Identifier, Identifier)>,
    pub(crate) allow: Rule<'a, Vec<Identifier>>,
}

/// Runs a rule on all of the tokens, or gives the index of the one at which it stopped.
pub(crate) fn run<'a, K, O>(rule: &impl Parser<'a, &'a [K], O, Extra>, tokens: &'a [K]) -> Result<O, usize> {
    rule.parse(tokens).into_result().map_err(|errors| errors.first().map_or(0, |error| error.span().start))
}

impl<'a> Grammar<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let term = term(text);
        let list = list_of(term.clone());
        let expression = expression(text);
        let over = keyword(text, "over").ignore_then(list.clone()).or_not();
        let defines = token(T::Equals).or(token(T::Colon));
        let step = list.clone().delimited_by(token(T::Dash), token(T::Arrow)).then(list.clone());
        let steps = step.map(|(labels, targets)| Step { labels, targets }).repeated().at_least(1).collect();
        let arguments = term.clone().then_ignore(token(T::Comma)).then(list.clone());
        let class_name = token(T::Word).or(token(T::Sign)).map(|name| identifier_of(text, name));
        let code =
            token(T::Word).separated_by(token(T::Dash)).at_least(1).to_slice().map(|words: &[Token]| {
                let parts: Vec<_> =
                    words.iter().step_by(2).map(|word| text[word.span].to_lowercase()).collect();
                Identifier { span: span_of(words), text: parts.join("-").into() }
            });
        Self {
            header: header(text, term.clone()),
            declaration: any()
                .ignore_then(defines.clone())
                .then(list.clone().or_not())
                .map(|(sign, list)| list.unwrap_or(List { span: Span::at(sign.span.end), items: Vec::new() }))
                .boxed(),
            arrow: list.clone().then(steps).map(|(sources, steps)| Transitions { sources, steps }).boxed(),
            equation: any()
                .ignore_then(arguments.delimited_by(token(T::OpenParen), token(T::CloseParen)))
                .then_ignore(token(T::Equals))
                .then(list.clone())
                .map(|((source, labels), targets)| Transitions {
                    sources: List { span: source.span, items: vec![source] },
                    steps: vec![Step { labels, targets }],
                })
                .boxed(),
            row_label: row_label(text, term),
            class: any().ignore_then(class_name).then_ignore(defines.clone()).then(list.clone()).boxed(),
            definition: any()
                .ignore_then(identifier(text))
                .then_ignore(token(T::Equals))
                .then(expression.clone())
                .then(over.clone())
                .boxed(),
            assertion: any()
                .ignore_then(expression.clone())
                .then(claim(text, expression, list.clone()))
                .then(over)
                .boxed(),
            option: any().ignore_then(identifier(text)).then_ignore(defines).then(identifier(text)).boxed(),
            allow: any()
                .ignore_then(code.then_ignore(token(T::Comma).or_not()).repeated().at_least(1).collect())
                .boxed(),
            list,
        }
    }
}

fn token<'a>(kind: T) -> impl Parser<'a, &'a [Token], Token, Extra> + Clone {
    select! { token @ Token { .. } if token.kind == kind => token }
}

/// A token with this text, in any case.
fn keyword<'a>(text: &'a str, word: &'static str) -> impl Parser<'a, &'a [Token], Span, Extra> + Clone {
    select! { Token { span, .. } if text[span].eq_ignore_ascii_case(word) => span }
}

fn identifier<'a>(text: &'a str) -> impl Parser<'a, &'a [Token], Identifier, Extra> + Clone {
    select! { token @ Token { kind, span } if kind == T::Word || (kind == T::Quoted && !unquote(&text[span]).is_empty()) => {
        identifier_of(text, token)
    } }
}

pub(crate) fn identifier_of(text: &str, token: Token) -> Identifier {
    let read = if token.kind == T::Quoted { unquote } else { word_text };
    Identifier { span: token.span, text: read(&text[token.span]) }
}

fn term<'a>(text: &'a str) -> Rule<'a, Term> {
    // A table of subsets names a few states very often, and they can share their text.
    let words = Rc::new(RefCell::new(FxHashMap::default()));
    let shared = move |span: Span| {
        Arc::clone(words.borrow_mut().entry(&text[span]).or_insert_with(|| word_text(&text[span])))
    };
    let atom = select! {
        Token { kind: T::Word, span } => Term { span, kind: TermKind::Word(shared(span)) },
        Token { kind: T::Sign, span } => Term { span, kind: TermKind::Sign(word_text(&text[span])) },
        Token { kind: T::Quoted, span } => Term { span, kind: TermKind::Quoted(unquote(&text[span])) },
        Token { kind: T::Empty, span } => Term { span, kind: TermKind::Empty },
    };
    let dots = token(T::Dots).padded_by(token(T::Comma).or_not());
    let atom_or_range = atom.clone().then(dots.ignore_then(atom).or_not()).map(|(first, last)| match last {
        Some(last) => Term { span: first.span.to(last.span), kind: TermKind::Range(Box::new([first, last])) },
        None => first,
    });
    recursive(|term| {
        let items = term.then_ignore(token(T::Comma).or_not()).repeated().collect::<Vec<Term>>();
        let group = |open, close, kind: fn(Vec<Term>) -> TermKind| {
            token(open).then(items.clone()).then(token(close)).map(move |((first, items), last)| Term {
                span: first.span.to(last.span),
                kind: if items.is_empty() && open != T::OpenParen { TermKind::Empty } else { kind(items) },
            })
        };
        choice((
            atom_or_range,
            group(T::OpenBrace, T::CloseBrace, TermKind::Braces),
            group(T::OpenBracket, T::CloseBracket, TermKind::Brackets),
            group(T::OpenParen, T::CloseParen, TermKind::Pair),
        ))
    })
    .boxed()
}

fn list_of<'a>(term: Rule<'a, Term>) -> Rule<'a, List> {
    let items = term.then_ignore(token(T::Comma).or_not()).repeated().at_least(1).collect::<Vec<Term>>();
    items
        .map(|mut items| {
            items.shrink_to_fit();
            List { span: items[0].span.to(items[items.len() - 1].span), items }
        })
        .boxed()
}

fn header<'a>(text: &'a str, term: Rule<'a, Term>) -> Rule<'a, (Header, Option<Vec<Term>>)> {
    let slots = term.separated_by(token(T::Comma)).collect::<Vec<Term>>();
    let tuple = token(T::Equals).ignore_then(choice((
        slots.clone().delimited_by(token(T::OpenParen), token(T::CloseParen)),
        slots.delimited_by(token(T::Less), token(T::Greater)),
    )));
    let source = keyword(text, "from").ignore_then(identifier(text)).or_not();
    let opening = choice((
        keyword(text, "nfa").map(|span| (Kind::Nfa, Some(span))),
        keyword(text, "dfa").map(|span| (Kind::Dfa, Some(span))),
        keyword(text, "let").to((Kind::Nfa, None)),
    ));
    let named = opening.then(identifier(text)).or(empty().to((Kind::Nfa, None)).then(identifier(text)));
    group((named, source.clone(), tuple.or_not(), source, token(T::Colon).or_not()))
        .filter(|(_, before, _, after, _)| before.is_none() || after.is_none())
        .map(|(((kind, keyword), name), before, slots, after, _)| {
            let (name, source, has_tuple) = (Some(name), before.or(after), slots.is_some());
            (Header { kind, keyword, name, source, slots: Vec::new(), has_tuple }, slots)
        })
        .boxed()
}

fn row_label<'a>(text: &'a str, term: Rule<'a, Term>) -> Rule<'a, RowLabel> {
    let start = token(T::Arrow).or(token(T::Greater)).map(|mark| mark.span);
    let star = token(T::Star).map(|mark| mark.span);
    let letter = select! { Token { span, .. } if is_one(&text[span], |c| plain(c) == 'F') => span };
    let marks = choice((
        start.clone().map(Some).then(star.clone().or_not()),
        star.clone().map(Some).then(start.or_not()).map(|(star, start)| (start, star)),
        empty().to((None, None)),
    ));
    let subset = token(T::Equals).ignore_then(term.clone()).or_not();
    group((marks, term, star.clone().or_not(), subset, star.or(letter).or_not()))
        .filter(|((_, before), _, between, _, after)| {
            [before, between, after].into_iter().flatten().count() <= 1
        })
        .map_with(|((start, before), state, between, subset, after), extra| RowLabel {
            span: span_of(extra.slice()),
            start,
            accept: before.or(between).or(after),
            state,
            subset,
        })
        .boxed()
}

fn expression<'a>(text: &'a str) -> Rule<'a, RawExpression> {
    recursive(|expression| {
        let operands = expression.separated_by(token(T::Comma)).collect::<Vec<_>>();
        let call = token(T::OpenParen).ignore_then(operands).then(token(T::CloseParen));
        let named = identifier(text).then(call.or_not()).map(|(name, call)| match call {
            Some((operands, close)) => RawExpression::Call(name.span.to(close.span), name, operands),
            None => RawExpression::Name(name),
        });
        named.or(token(T::Regex).map(|regex| RawExpression::Regex(regex.span)))
    })
    .boxed()
}

fn claim<'a>(text: &'a str, expression: Rule<'a, RawExpression>, list: Rule<'a, List>) -> Rule<'a, RawClaim> {
    let then_equals =
        |first| keyword(text, first).then(token(T::Equals)).map(|(first, second)| first.to(second.span));
    let operator = choice((
        choice((then_equals("="), keyword(text, "="), keyword(text, "≡")))
            .map(|span| (Comparison::Equal, span)),
        choice((then_equals("!"), keyword(text, "≠"))).map(|span| (Comparison::Different, span)),
        choice((then_equals("<"), keyword(text, "⊆"), keyword(text, "≤")))
            .map(|span| (Comparison::Included, span)),
    ));
    let verdict = keyword(text, "accepts").to(true).or(keyword(text, "rejects").to(false));
    let property = choice(
        Property::ALL
            .map(|property| keyword(text, property.name()).map(move |span| RawClaim::Is(property, span))),
    );
    choice((
        verdict.then(list).map(|(accepts, words)| RawClaim::Words(accepts, words)),
        operator
            .then(expression)
            .map(|((comparison, span), other)| RawClaim::Compare(comparison, span, other)),
        keyword(text, "is").ignore_then(property),
    ))
    .boxed()
}
