//! The value of a definition or an expression, or why it has none.

mod comparison;
mod naming;
mod operation;
mod regex;

use std::collections::hash_map::Entry;
use std::fmt;
use std::sync::Arc;

use nfa_automata::{Budget, Stopped};
use nfa_formats::NamedNfa;
use nfa_syntax::{Expression, ExpressionKind, Name, Span, StatementKind};
use rustc_hash::FxHashMap;

pub use comparison::{Difference, common_alphabet};
pub(crate) use regex::{RegexAlphabet, regexes_in};

use crate::cache::{Key, is_final};
use crate::model::{Automaton, Body};
use crate::phrases::{code, thousands};
use crate::{Analysis, Definition, DefinitionId, MAX_EXPANDED_MOVES};

/// After so many first tries have run out, the rest are not begun: the user is waiting.
const MOST_FAILED_TRIES: usize = 3;

/// Why there is no automaton to work on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// The sort of reason.
    pub kind: RefusalKind,
    /// The definition or expression at fault, which may be one that the wanted one is built from.
    pub span: Span,
    /// A sentence for the user, without a full stop.
    pub message: String,
}

/// The sorts of [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RefusalKind {
    /// It has an error, which has its own diagnostic.
    Broken,
    /// It has a `?`.
    Unfilled,
    /// A limit was reached, or the work was cancelled.
    TooLarge(Stopped),
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Refusal {}

impl Refusal {
    fn broken(span: Span, what: &str) -> Self {
        Self { kind: RefusalKind::Broken, span, message: format!("{what} has an error; mend that first") }
    }

    fn too_much_built(span: Span) -> Self {
        let message = format!(
            "this file's expressions stand for more than {} states, symbols and moves in all",
            thousands(MAX_EXPANDED_MOVES)
        );
        Self { kind: RefusalKind::TooLarge(Stopped::NfaStates(MAX_EXPANDED_MOVES)), span, message }
    }

    pub(crate) fn too_large(span: Span, what: &str, stopped: Stopped) -> Self {
        Self { kind: RefusalKind::TooLarge(stopped), span, message: format!("{what}: {stopped}") }
    }
}

/// An automaton, and a hash of all that is in it.
#[derive(Clone)]
pub(crate) struct Value {
    pub(crate) named: Arc<NamedNfa>,
    pub(crate) key: Key,
}

/// Evaluates definitions for one request, each at most once.
pub(crate) struct Evaluator<'a> {
    analysis: &'a Analysis,
    budget: Budget,
    values: FxHashMap<DefinitionId, Result<Value, Refusal>>,
    /// The states and moves of all that was built.
    built: usize,
    /// Counted only on a first try, which a second with a full budget will follow.
    failed_tries: Option<usize>,
}

impl Analysis {
    /// The automaton that a definition stands for.
    pub fn automaton(&self, id: DefinitionId, budget: &Budget) -> Result<Arc<NamedNfa>, Refusal> {
        Ok(Evaluator::new(self, budget).definition(id)?.named)
    }
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(analysis: &'a Analysis, budget: &Budget) -> Self {
        Self { analysis, budget: budget.clone(), values: FxHashMap::default(), built: 0, failed_tries: None }
    }

    pub(crate) fn first_try(analysis: &'a Analysis) -> Self {
        Self { failed_tries: Some(0), ..Self::new(analysis, &Budget::quick()) }
    }

    pub(crate) fn budget(&self) -> &Budget {
        &self.budget
    }

    /// Whether a second try could tell more.
    pub(crate) fn has_put_off_work(&self) -> bool {
        self.failed_tries.is_some_and(|count| count > 0)
    }

    /// Whether a stop is no answer yet, because a second try follows or nobody wants one any more.
    pub(crate) fn puts_off(&self, stopped: Stopped) -> bool {
        stopped == Stopped::Cancelled || (self.failed_tries.is_some() && !is_final(stopped))
    }

    /// The answer to a costly question, from the cache if it was asked of an earlier version.
    pub(crate) fn remember<T: Clone + Send + 'static>(
        &mut self,
        key: Key,
        work: impl FnOnce(&Budget) -> Result<T, Stopped>,
    ) -> Result<T, Stopped> {
        let result = self.analysis.cache.remember(key, || match self.failed_tries {
            Some(MOST_FAILED_TRIES..) => Err(Stopped::Steps(0)),
            _ if self.budget.is_cancelled() => Err(Stopped::Cancelled),
            _ => work(&self.budget),
        });
        if let (Err(stopped), Some(count)) = (&result, &mut self.failed_tries) {
            *count += usize::from(!is_final(*stopped));
        }
        result
    }

    /// Evaluates what a definition needs before it, without recursion: a chain of `let`s may be long.
    pub(crate) fn definition(&mut self, wanted: DefinitionId) -> Result<Value, Refusal> {
        let definitions = &self.analysis.model.definitions;
        let mut pending = vec![(wanted.0, false)];
        while let Some((index, is_ready)) = pending.pop() {
            let definition = &definitions.all[index];
            if is_ready {
                let value = self.value_of(definition);
                self.values.insert(definition.id, value);
            } else if let Entry::Vacant(entry) = self.values.entry(definition.id) {
                // Whatever meets this before it is replaced lies on a cycle.
                entry.insert(Err(Refusal::broken(definition.span, &code(&definition.name))));
                pending.push((index, true));
                pending.extend(definitions.needs[index].iter().map(|&needed| (needed, false)));
            }
        }
        self.values[&wanted].clone()
    }

    fn value_of(&mut self, definition: &Definition) -> Result<Value, Refusal> {
        let analysis = self.analysis;
        let broken = || Refusal::broken(definition.span, &code(&definition.name));
        match definition.body {
            Body::Automaton(index) => {
                let automaton = &analysis.model.automata[index];
                if automaton.is_broken()
                    || (automaton.source.is_some() && analysis.source_of(automaton).is_none())
                {
                    return Err(broken());
                }
                if automaton.is_unfilled() {
                    let message = format!("{} still has a cell to fill in", code(&definition.name));
                    return Err(Refusal { kind: RefusalKind::Unfilled, span: definition.span, message });
                }
                Ok(Value::written(automaton))
            }
            Body::Let(index) => {
                let StatementKind::Let(statement) = &analysis.tree.statements[index].kind else {
                    return Err(broken());
                };
                let alphabet = self.alphabet_over(statement.over.as_ref())?;
                let value = self.named_expression(&statement.value, &alphabet, &definition.name);
                value.map_err(|refusal| match refusal.kind {
                    RefusalKind::Broken if definition.span.contains(refusal.span) => broken(),
                    _ => refusal,
                })
            }
        }
    }

    pub(crate) fn expression(
        &mut self,
        expression: &Expression,
        alphabet: &RegexAlphabet,
    ) -> Result<Value, Refusal> {
        self.named_expression(expression, alphabet, "")
    }

    fn named_expression(
        &mut self,
        expression: &Expression,
        alphabet: &RegexAlphabet,
        name: &str,
    ) -> Result<Value, Refusal> {
        let span = expression.span;
        match &expression.kind {
            ExpressionKind::Name(used) => {
                let definition = self
                    .analysis
                    .definition_named(&used.text)
                    .ok_or_else(|| Refusal::broken(span, "this line"))?;
                let value = self.definition(definition.id)?;
                if name.is_empty() {
                    return Ok(value);
                }
                self.build(Key::of(("alias", value.key)), name, span, |_| Ok(NamedNfa::clone(&value.named)))
            }
            ExpressionKind::Regex(regex) => self.regex(regex, span, alphabet, name),
            ExpressionKind::Call(operation, operands) => {
                let closure = self.analysis.settings.closure;
                let mut result = self.expression(&operands[0], alphabet)?;
                if operands.len() == 1 {
                    let key = Key::of((operation, closure, result.key));
                    return self.build(key, name, span, |budget| {
                        operation::unary(*operation, &result.named, closure, budget)
                    });
                }
                for operand in &operands[1..] {
                    let (left, right) = (result, self.expression(operand, alphabet)?);
                    let key = Key::of((operation, closure, left.key, right.key));
                    result = self.build(key, name, span, |budget| {
                        operation::binary(*operation, &left.named, &right.named, closure, budget)
                    })?;
                }
                Ok(result)
            }
        }
    }

    /// Builds or recalls an automaton, gives it its name and classes, and counts it against the file's limit.
    fn build(
        &mut self,
        key: Key,
        name: &str,
        span: Span,
        work: impl FnOnce(&Budget) -> Result<NamedNfa, Stopped>,
    ) -> Result<Value, Refusal> {
        if self.built > MAX_EXPANDED_MOVES {
            return Err(Refusal::too_much_built(span));
        }
        let classes = &self.analysis.model.classes;
        let key = Key::of((key, name, classes.key));
        let named = self.remember(key, |budget| {
            let built = work(budget)?;
            Ok(Arc::new(NamedNfa { name: name.into(), classes: classes.within(&built.symbols), ..built }))
        });
        let named =
            named.map_err(|stopped| Refusal::too_large(span, "this is too large to build", stopped))?;
        self.built += named.nfa.state_count() + named.nfa.transitions().len() + named.symbols.len();
        Ok(Value { named, key })
    }
}

impl Value {
    pub(crate) fn written(automaton: &Automaton) -> Self {
        let named = &automaton.named;
        let key = automaton.key.get_or_init(|| {
            // By spelling, since a subset's own hash is short and leaves out the order of its members.
            let spelled = |name: &Name| match name {
                Name::Plain(text) => (true, text.clone()),
                _ => (false, name.to_string().into()),
            };
            Key::of((
                named.kind,
                named.states.iter().map(spelled).collect::<Vec<_>>(),
                &named.symbols,
                &named.nfa,
            ))
        });
        Self { named: named.clone(), key: *key }
    }
}
