//! `assertion-failed`, with the run or a shortest counterexample.

use nfa_automata::{Closure, Side, StateId, Stepper};
use nfa_formats::NamedNfa;
use nfa_syntax::{
    Assert, Claim, Comparison, Expression, List, Property, Span, StatementKind, nearest, quote_symbol,
};

use super::minimality::twins_phrase;
use super::undefined::alphabet_phrase;
use super::{Check, regexes};
use crate::cache::Key;
use crate::evaluate::{RegexAlphabet, Value};
use crate::model::leaves;
use crate::phrases::code;
use crate::word::{run_text, word_texts};
use crate::{Code, Diagnostic, ForeignSymbol, Refusal, RefusalKind, WordReader, spell_word};

pub(super) fn check(check: &mut Check<'_>) {
    for statement in &check.analysis.tree.statements {
        if let (StatementKind::Assert(assertion), true) =
            (&statement.kind, check.findings.looks_at(statement.span))
        {
            let Err(refusal) = check_assertion(check, assertion) else { continue };
            if refusal.kind == RefusalKind::Unfilled {
                check.report(Code::AssertionFailed, statement.span, |found| {
                    found.says(format!("this can't be checked yet: {refusal}"))
                });
            } else if statement.span.contains(refusal.span) {
                check.report_limit(&refusal);
            }
        }
    }
}

fn check_assertion(check: &mut Check<'_>, assertion: &Assert) -> Result<(), Refusal> {
    let [alphabet, other_alphabet] = check.evaluator.alphabets_of(assertion)?;
    let after = match &assertion.claim {
        Claim::Words { words, .. } => words.span,
        Claim::Compare(_, _, other) => other.span,
        Claim::Is(_, span) => *span,
    };
    let mut evaluate = |expression: &Expression, alphabet: &RegexAlphabet| {
        regexes::check(check, expression, alphabet, regexes::Over { list: assertion.over.as_ref(), after });
        let name = code(&check.analysis.text()[expression.span]);
        check.evaluator.expression(expression, alphabet).map(|value| Operand { value, name })
    };
    let subject = evaluate(&assertion.subject, &alphabet);
    match &assertion.claim {
        Claim::Words { accepts, words } => check_words(check, &subject?, words, *accepts),
        Claim::Compare(comparison, _, other) => {
            let right = evaluate(other, &other_alphabet);
            check_comparison(check, [&subject?, &right?], *comparison, assertion.subject.span.to(other.span));
        }
        Claim::Is(property, span) => {
            let subject = subject?;
            if let Some(reason) = why_not(check, &subject, *property, *span) {
                check.report(Code::AssertionFailed, *span, |found| {
                    found.says(format!("{} is not {}: {reason}", subject.name, property.name()))
                });
            }
        }
    }
    Ok(())
}

struct Operand {
    value: Value,
    /// As it is written, in backticks.
    name: String,
}

fn check_words(check: &mut Check<'_>, subject: &Operand, words: &List, should_accept: bool) {
    let (analysis, named) = (check.analysis, &subject.value.named);
    let (reader, mut stepper) = (WordReader::new(&named.symbols), Stepper::new(&named.nfa, Closure::After));
    for term in leaves(&words.items).filter(|_| analysis.model.runs_words) {
        let budget = check.evaluator.budget();
        let mut read = word_texts(term)
            .into_iter()
            .take_while(|_| !budget.is_cancelled())
            .map(|text| reader.read(&text));
        match read.find(|word| !word.as_ref().is_ok_and(|word| stepper.accepts_word(word) == should_accept)) {
            None => {}
            Some(Ok(word)) => check.report(Code::AssertionFailed, term.span, |found| {
                let verdict = format!(
                    "{} {} {}",
                    subject.name,
                    if should_accept { "rejects" } else { "accepts" },
                    spell_word(&named.symbols, &word)
                );
                match analysis.may_show_runs(named) {
                    true => found.says(format!("{verdict}: {}", run_text(named, &word, analysis.settings()))),
                    false => found.says(verdict),
                }
            }),
            Some(Err(ForeignSymbol(symbol))) => {
                let place = analysis.text()[term.span]
                    .find(&symbol)
                    .map(|at| Span::new(term.span.start + at, term.span.start + at + symbol.len()));
                check.report(Code::UndefinedSymbol, place.unwrap_or(term.span), |found| {
                    let alphabet = alphabet_phrase(named.symbols.iter().map(|symbol| quote_symbol(symbol)));
                    let advice = if reader.by_character() {
                        ""
                    } else {
                        "; since some symbols are long, those of a word are parted by spaces"
                    };
                    let found = found.says(format!(
                        "{} is not in {alphabet} of {}{advice}",
                        code(quote_symbol(&symbol)),
                        subject.name
                    ));
                    let near = nearest(&symbol, named.symbols.iter().map(|known| (known, &**known)));
                    near.filter(|near| place.is_some() && quote_symbol(near) == **near)
                        .into_iter()
                        .fold(found, Diagnostic::respell)
                });
            }
        }
    }
}

fn check_comparison(check: &mut Check<'_>, [left, right]: [&Operand; 2], comparison: Comparison, span: Span) {
    let difference = match comparison {
        Comparison::Included => check.evaluator.only_in(&left.value, &right.value),
        _ => check.evaluator.difference(&left.value, &right.value),
    };
    let message = match (check.decided(span, "this could not be decided", difference), comparison) {
        (Some(None), Comparison::Different) => {
            format!("{} and {} accept exactly the same words", left.name, right.name)
        }
        (Some(Some(difference)), Comparison::Equal | Comparison::Included) => {
            let [accepting, rejecting] =
                if difference.accepted_by == Side::Left { [left, right] } else { [right, left] };
            format!("{} accepts {}, but {} rejects it", accepting.name, difference.spelled, rejecting.name)
        }
        _ => return,
    };
    check.report(Code::AssertionFailed, span, |found| found.says(message));
}

fn why_not(check: &mut Check<'_>, subject: &Operand, property: Property, span: Span) -> Option<String> {
    let named = &subject.value.named;
    // The states of a built automaton may be subsets of the answer.
    let shows_names = check.analysis.reveals() || check.analysis.is_written(named);
    let state =
        |state: StateId| if shows_names { code(&named.states[state.index()]) } else { "a state".into() };
    let key = Key::of((property, subject.value.key, shows_names));
    let flaw = check.evaluator.remember(key, |_| Ok(flaw_in_moves(named, property, state)));
    let flaw = check.decided(span, "this could not be decided", flaw)?;
    if flaw.is_some() || property != Property::Minimal {
        return flaw;
    }
    let surplus = check.evaluator.surplus(&subject.value);
    let surplus = check.decided(span, "this could not be decided", surplus)?;
    match surplus.needless_trap {
        _ if !surplus.twins.is_empty() => Some(twins_phrase(check.analysis, named, &surplus.twins)),
        Some(trap) => Some(format!(
            "{} is a trap, but other moves are left out; send them there, or leave it out too",
            state(trap)
        )),
        None => None,
    }
}

/// What one pass over the moves has against a property.
fn flaw_in_moves(named: &NamedNfa, property: Property, state: impl Fn(StateId) -> String) -> Option<String> {
    let (nfa, symbol) = (&named.nfa, |symbol| code(named.spelled_symbol(symbol)));
    if property == Property::Complete {
        let lacking = |from| {
            nfa.symbols()
                .find(|&read| nfa.targets(from, Some(read)).next().is_none())
                .map(|read| (from, read))
        };
        return nfa
            .states()
            .find_map(lacking)
            .map(|(from, read)| format!("{} has no move on {}", state(from), symbol(read)));
    }
    if !nfa.is_deterministic() {
        let mut choices = nfa.transitions().chunk_by(|a, b| (a.source, a.label) == (b.source, b.label));
        let choice =
            choices.find(|moves| moves.len() > 1 || moves[0].label.is_none()).map(|moves| {
                match moves[0].label {
                    Some(read) => {
                        format!("{} has more than one move on {}", state(moves[0].source), symbol(read))
                    }
                    None => format!("{} has an ε-move", state(moves[0].source)),
                }
            });
        let reason = choice.unwrap_or("it has more than one start state".into());
        return Some(if property == Property::Minimal {
            format!("only a DFA can be, and {reason}")
        } else {
            reason
        });
    }
    let mut states = nfa.states().zip(nfa.reachable()).filter(|_| property == Property::Minimal);
    states
        .find(|(_, is_reachable)| !is_reachable)
        .map(|(unreachable, _)| format!("{} is unreachable", state(unreachable)))
}
