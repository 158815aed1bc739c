//! Judging submissions against a teacher's key.
//!
//! All that is taken from a submission is the automaton of each problem's name. Its header's keyword, its
//! `from`, its options and its own copy of the source count for nothing: those come from the key.

use std::sync::Arc;

use nfa_automata::{Budget, Closure, Nfa, Side, StateId, Stepper, Stopped};
use nfa_formats::{NamedNfa, SubsetWriter, TableStyle, TextStyle};
use nfa_syntax::{Claim, ExpressionKind, Kind, Name, Property, StatementKind, clip, quote_state};
use rustc_hash::FxHashMap;

use crate::model::Automaton;
use crate::phrases::{code, counted};
use crate::worked_table::WorkedTable;
use crate::{Analysis, Cache, Definition, Difference, Settings, Severity, common_alphabet};

/// A pass, or the reason for a failure.
pub type Verdict = Result<(), String>;

/// The problems of a key: one for each of its automata and `let`s.
pub struct AnswerKey {
    problems: Vec<Problem>,
}

struct Problem {
    name: Arc<str>,
    /// An automaton of the language that is asked for.
    model: Arc<NamedNfa>,
    /// What the key's header and assertions ask besides.
    properties: Vec<Property>,
    /// Set if the answer must be the subset table of `model`, under this convention.
    subsets: Option<Closure>,
}

impl AnswerKey {
    /// Reads a key that has no errors.
    pub fn new(key: &Analysis, budget: &Budget) -> Result<Self, String> {
        let asserted = asserted_properties(key);
        let problems = key.definitions().iter().map(|definition| {
            Problem::new(key, definition, asserted.get(&*definition.name).map_or(&[], Vec::as_slice), budget)
        });
        match problems.collect::<Result<Vec<_>, _>>()? {
            problems if problems.is_empty() => Err("there is no automaton in this key".into()),
            problems => Ok(Self { problems }),
        }
    }

    /// The problems' names, in order.
    pub fn problems(&self) -> impl Iterator<Item = &str> {
        self.problems.iter().map(|problem| &*problem.name)
    }

    /// A verdict for each problem.
    pub fn grade(&self, submission: &Analysis, budget: &Budget) -> Vec<Verdict> {
        let verdict = |problem: &Problem| {
            let answer = written_answer(submission, &problem.name)?;
            problem.judge(&answer.named, |state| answer.subset_name(state), budget)
        };
        self.problems.iter().map(verdict).collect()
    }

    /// The same for a file that holds one automaton with no name, as JFLAP's do.
    pub fn grade_single(&self, answer: &NamedNfa, budget: &Budget) -> Vec<Verdict> {
        match &self.problems[..] {
            [only] => vec![only.judge(answer, |state| &answer.states[state.index()], budget)],
            all => vec![
                Err(format!(
                    "this file holds one automaton, but the key has {}",
                    counted(all.len(), "problem")
                ));
                all.len()
            ],
        }
    }
}

/// What the lines `assert NAME is …` say of each name.
fn asserted_properties(key: &Analysis) -> FxHashMap<&str, Vec<Property>> {
    let mut asserted = FxHashMap::<_, Vec<_>>::default();
    for statement in &key.tree.statements {
        if let StatementKind::Assert(assertion) = &statement.kind
            && let (ExpressionKind::Name(subject), Claim::Is(property, _)) =
                (&assertion.subject.kind, &assertion.claim)
        {
            asserted.entry(&*subject.text).or_default().push(*property);
        }
    }
    asserted
}

fn written_answer<'a>(submission: &'a Analysis, name: &str) -> Result<&'a Automaton, String> {
    let definition = submission
        .definition_named(name)
        .ok_or_else(|| format!("there is no automaton called {}", code(name)))?;
    let answer = submission.written(definition).ok_or("it is a `let`; an answer must be written out")?;
    if answer.is_unfilled() {
        return Err("it still has a `?`".into());
    }
    if !answer.is_broken() {
        return Ok(answer);
    }
    let errors = submission
        .quick_diagnostics()
        .diagnostics
        .into_iter()
        .filter(|found| found.severity == Severity::Error);
    let first = errors.min_by_key(|found| !answer.span.meets(found.span)).ok_or("it has an error")?;
    let before = &submission.text()[..first.span.start];
    let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
    Err(format!("line {line}: {}", first.message))
}

impl Problem {
    fn new(
        key: &Analysis,
        definition: &Definition,
        asserted: &[Property],
        budget: &Budget,
    ) -> Result<Self, String> {
        let written = key.written(definition);
        let source = written.and_then(|automaton| key.source_of(automaton));
        let model =
            key.automaton(source.unwrap_or(definition).id, budget).map_err(|refusal| refusal.message)?;
        let is_dfa = written.is_some_and(|automaton| automaton.kind == Kind::Dfa);
        let properties =
            is_dfa.then_some(&Property::Deterministic).into_iter().chain(asserted).copied().collect();
        // A key whose own table has plain names, such as a minimal DFA, asks only for the language.
        let subsets = written
            .and_then(|automaton| WorkedTable::new(key, automaton, &model))
            .is_some()
            .then_some(key.settings.closure);
        Ok(Self { name: definition.name.clone(), model, properties, subsets })
    }

    fn judge<'a>(&self, answer: &NamedNfa, label: impl Fn(StateId) -> &'a Name, budget: &Budget) -> Verdict {
        let undecided = |stopped: Stopped| format!("it is too large to grade: {stopped}");
        // Over the key's alphabet too, so that leaving a symbol out can't make an answer complete or minimal.
        let (symbols, [_, nfa]) = common_alphabet(&self.model, answer);
        let (name, states) = (self.name.to_string(), answer.states.clone());
        let answer =
            NamedNfa { name, kind: Kind::Nfa, states, symbols, classes: Vec::new(), nfa: nfa.into_owned() };
        if let Some(closure) = self.subsets.filter(|_| answer.nfa.is_deterministic()) {
            is_subset_table(
                &self.model,
                closure,
                &answer.nfa,
                &answer.nfa.states().map(label).collect::<Vec<_>>(),
            )?;
        }
        if let Some(found) = Difference::between(&self.model, &answer, budget).map_err(undecided)? {
            let (does, should) =
                if found.accepted_by == Side::Left { ("rejects", "accept") } else { ("accepts", "reject") };
            return Err(format!("it {does} {}, but should {should} it", found.spelled));
        }
        has_properties(&answer, &self.properties, budget)
    }
}

/// Puts the assertions to the answer in a file of its own, where nothing else of the submission can reach.
fn has_properties(answer: &NamedNfa, properties: &[Property], budget: &Budget) -> Verdict {
    if properties.is_empty() {
        return Ok(());
    }
    let mut text = answer.to_text(TextStyle::default());
    text.extend(
        properties
            .iter()
            .map(|property| format!("assert {} is {}\n", quote_state(&answer.name), property.name())),
    );
    let diagnostics = Analysis::new(text, &Settings::default(), &Cache::default()).diagnostics(budget);
    diagnostics
        .into_iter()
        .find(|found| found.severity == Severity::Error)
        .map_or(Ok(()), |found| Err(found.message))
}

/// Whether each state stands for a subset of the source's, and starts, accepts and moves as that subset does.
/// The table's first symbols are the source's.
fn is_subset_table(source: &NamedNfa, closure: Closure, table: &Nfa, labels: &[&Name]) -> Verdict {
    let ids: FxHashMap<_, _> = source.states.iter().zip(source.nfa.states()).collect();
    let subset_of = |state: StateId| {
        let label = labels[state.index()];
        let is_trap =
            !table.is_accepting(state) && table.moves(state).iter().all(|step| step.target == state);
        let mut subset = match (label.members(), ids.get(label)) {
            (Some(members), _) => {
                let id = |member| {
                    ids.get(member)
                        .copied()
                        .ok_or_else(|| format!("{} is no state of {}", code(member), code(&source.name)))
                };
                members.iter().map(id).collect::<Result<_, _>>()?
            }
            (None, Some(&only)) => vec![only],
            (None, None) if is_trap => Vec::new(),
            (None, None) => {
                return Err(format!(
                    "{} does not say which subset of {} it is",
                    code(label),
                    code(&source.name)
                ));
            }
        };
        subset.sort_unstable();
        Ok(subset)
    };
    let subsets = table.states().map(subset_of).collect::<Result<Vec<_>, String>>()?;
    let (mut stepper, writer) =
        (Stepper::new(&source.nfa, closure), SubsetWriter::new(source, TableStyle::default()));
    let spelled = |subset: &[StateId]| clip(&writer.subset(subset)).into_owned();
    let compare = |what: &dyn Fn() -> String, written: Option<StateId>, expected: Vec<StateId>| {
        let written = written.map_or(&[][..], |state| &subsets[state.index()]);
        if written == expected {
            Ok(())
        } else {
            Err(format!("{} should be {}, not {}", what(), spelled(&expected), spelled(written)))
        }
    };
    compare(&|| "the start".into(), table.starts().first().copied(), stepper.start())?;
    for (state, subset) in table.states().zip(&subsets) {
        if table.is_accepting(state) != stepper.accepts(subset) {
            return Err(format!(
                "{} should {}be accepting",
                spelled(subset),
                if table.is_accepting(state) { "not " } else { "" }
            ));
        }
        // On any other symbol, both go nowhere.
        let mut symbols = stepper.symbols_from(subset);
        let written = table.moves(state).iter().filter_map(|step| step.label);
        symbols.extend(written.filter(|symbol| symbol.index() < source.symbols.len()));
        symbols.sort_unstable();
        symbols.dedup();
        for symbol in symbols {
            let cell = || format!("δ({}, {})", spelled(subset), clip(&source.spelled_symbol(symbol)));
            compare(&cell, table.targets(state, Some(symbol)).next(), stepper.step(subset, symbol))?;
        }
    }
    Ok(())
}
