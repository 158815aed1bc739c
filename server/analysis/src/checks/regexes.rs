//! The symbols of regular expressions: `undefined-symbol`, `lookalike-symbol` and `ambiguous-plus`.

use std::sync::Arc;

use nfa_syntax::{Atom, Expression, List, Span, TextEdit, looks_like_epsilon, normalize, quote_symbol};
use rustc_hash::FxHashSet;

use super::Check;
use super::undefined::alphabet_phrase;
use crate::evaluate::{RegexAlphabet, regexes_in};
use crate::phrases::code;
use crate::{Analysis, Code, Diagnostic};

/// A statement's `over` list, or the place for one.
#[derive(Clone, Copy)]
pub(super) struct Over<'a> {
    pub(super) list: Option<&'a List>,
    pub(super) after: Span,
}

impl Over<'_> {
    fn add(self, analysis: &Analysis, symbols: &[Arc<str>]) -> Option<TextEdit> {
        let listed =
            symbols.iter().map(|symbol| analysis.spell_symbol(symbol)).collect::<Vec<_>>().join(", ");
        (!symbols.is_empty()).then(|| match self.list {
            Some(list) => analysis.add_to_list(list, &listed, false),
            None => TextEdit::insert(self.after.end, format!(" over {listed}")),
        })
    }
}

pub(super) fn check(
    check: &mut Check<'_>,
    expression: &Expression,
    alphabet: &RegexAlphabet,
    over: Over<'_>,
) {
    let (analysis, regexes) = (check.analysis, regexes_in(expression));
    let classes = &analysis.model.classes;
    let known: Option<FxHashSet<_>> =
        alphabet.symbols.as_ref().filter(|_| !regexes.is_empty()).map(|symbols| symbols.iter().collect());
    let declare = |found: Diagnostic| {
        found.fix(
            "Declare the symbols with `over`",
            over.add(analysis, &classes.spelled_in(regexes.iter().map(|(regex, _)| *regex))),
        )
    };
    for (regex, _) in &regexes {
        for &plus in &regex.ambiguous_pluses {
            check.report(Code::AmbiguousPlus, plus, |found| {
                found
                    .says("this `+` means union, as the `|` beside it does. For one or more, write `^+`")
                    .respell("^+")
                    .respell("|")
            });
        }
        let mut past = 0;
        for (atom, span) in regex.root.atoms() {
            let lookalike = Lookalike::at(analysis.text(), atom, span);
            match (&known, lookalike) {
                _ if span.start < past => {}
                (Some(known), _) => {
                    let foreign = || classes.of_atom(atom).unwrap_or_default().iter().filter(|symbol| !known.contains(symbol));
                    let Some(first) = foreign().next() else { continue };
                    past = lookalike.map_or(span, |lookalike| lookalike.span).end;
                    check.report(Code::UndefinedSymbol, Span::new(span.start, past), |found| {
                        let alphabet = alphabet_phrase(alphabet.symbols.iter().flatten().map(|symbol| quote_symbol(symbol)));
                        let message = format!("{} is not in {alphabet}", code(quote_symbol(first)));
                        match lookalike {
                            Some(Lookalike { advice, notation, .. }) => {
                                notation.into_iter().fold(found.says(format!("{message}; {advice}")), Diagnostic::respell)
                            }
                            None if over.list.is_none() => found.says(format!("{message} of the other side; for a larger one, end the line with `over` and its symbols")),
                            None => found.says(message).fix("Add it to the alphabet", over.add(analysis, &foreign().cloned().collect::<Vec<_>>())),
                        }
                    });
                }
                (None, _) if *atom == Atom::Sigma => check.report(Code::UndefinedSymbol, span, |found| {
                    declare(found.says("`Σ` stands for every symbol, but nothing says which they are: end the line with them, as in `over 0, 1`"))
                }),
                (None, Some(Lookalike { span, advice, notation })) => {
                    past = span.end;
                    check.report(Code::LookalikeSymbol, span, |found| {
                        let found = found.says(format!("in {}, each character is read as a symbol; {advice}", code(&analysis.text()[span])));
                        // `Σ` would need an alphabet as well.
                        declare(notation.into_iter().filter(|text| *text != "Σ").fold(found, Diagnostic::respell))
                    });
                }
                (None, None) => {}
            }
        }
    }
}

/// Symbols to which other notations give a meaning.
#[derive(Clone, Copy)]
struct Lookalike {
    span: Span,
    advice: &'static str,
    /// Our spelling of that meaning.
    notation: Option<&'static str>,
}

impl Lookalike {
    fn at(text: &str, atom: &Atom, span: Span) -> Option<Self> {
        let Atom::Symbol(symbol) = atom else { return None };
        let word = ["epsilon", "eps", "lambda"].into_iter().find(|word| text[span.start..].starts_with(word));
        let (advice, notation) = match &*normalize(&text[span]) {
            written if written != &**symbol => return None,
            written if word.is_some() || looks_like_epsilon(written) => {
                ("the empty word is written `ε`", Some("ε"))
            }
            "." => ("any one symbol is written `Σ`, and concatenation needs no sign", Some("Σ")),
            "U" => ("union is written `|`", Some("|")),
            "∩" => ("intersection is written `intersect(/…/, /…/)`", None),
            _ => return None,
        };
        Some(Self {
            span: word.map_or(span, |word| Span::new(span.start, span.start + word.len())),
            advice,
            notation,
        })
    }
}
