//! Inserts a table that is derived from an automaton: its DFA, a worksheet for it, its power set or its
//! minimal DFA.

use nfa_automata::{Closure, Stepper, determinize, minimize, power_set};
use nfa_formats::{DerivedDfa, NamedNfa, SubsetWriter};
use nfa_syntax::{Kind, RowMarks, Separator, quote_state};

use super::rows::{RowText, table_text};
use super::{Action, ActionKind};
use crate::derived::rows_within;
use crate::evaluate::{Evaluator, Value};
use crate::phrases::thousands;
use crate::worked_table::WorkedTable;
use crate::{Analysis, Definition, MAX_INSERTED_NAMES, MAX_INSERTED_ROWS};

pub(crate) const DETERMINIZED: &str = "Insert determinized table";
pub(super) const MINIMAL: &str = "Insert minimal DFA";
const WORKSHEET: &str = "Insert a blank worksheet";
const POWER_SET: &str = "Insert the whole power-set table";

pub(super) fn actions(
    analysis: &Analysis,
    evaluator: &mut Evaluator<'_>,
    definition: &Definition,
) -> Vec<Action> {
    // In a table of subsets, the minimal DFA is that of its source.
    let table = analysis.written(definition).filter(|automaton| automaton.names_subsets);
    let subject = table.and_then(|table| analysis.source_of(table)).unwrap_or(definition);
    // `from` would find the first of two with one name.
    let is_named = analysis.definition_named(&subject.name).is_some_and(|first| first.id == subject.id);
    let (Ok(value), true) = (evaluator.definition(subject.id), is_named) else { return Vec::new() };
    let (source, settings, budget) = (&*value.named, analysis.settings(), evaluator.budget());
    let name = |suffix: &str| analysis.free_name(&format!("{}_{suffix}", subject.name));
    let insert = |title: &str, block: Option<String>| match block {
        Some(block) => {
            Action::new(ActionKind::Insert, title, vec![analysis.insert_block(definition.span.start, &block)])
        }
        None => too_many_rows(ActionKind::Insert, title),
    };
    let is_exercise = table.is_none() && source.kind == Kind::Nfa;
    let blank = is_exercise.then(|| insert(WORKSHEET, Some(worksheet(analysis, source, &name("dfa")))));
    if !analysis.reveals() {
        return blank.into_iter().collect();
    }
    let dfa = determinize(&source.nfa, settings.closure, budget).ok();
    let determinized =
        (table.is_none() && !analysis.has_right_table(evaluator, subject, &value)).then(|| {
            let small = dfa.as_ref().filter(|dfa| fits(source, dfa));
            insert(
                DETERMINIZED,
                small.map(|dfa| DerivedDfa::new(source, dfa, settings.style).linked_text(&name("dfa"))),
            )
        });
    let minimal = dfa.as_ref().and_then(|dfa| {
        let minimal = minimize(dfa.dfa(), budget)
            .ok()
            .filter(|minimal| fits_rows(source, minimal.dfa().state_count()))?;
        Some(DerivedDfa::new(source, dfa, settings.style).minimized(&minimal).linked_text(&name("min")))
    });
    let all_subsets = is_exercise.then(|| {
        let all = power_set(&source.nfa, settings.closure, &budget.at_most(MAX_INSERTED_ROWS))
            .ok()
            .filter(|all| fits(source, all));
        insert(
            POWER_SET,
            all.map(|all| DerivedDfa::new(source, &all, settings.style).linked_text(&name("all"))),
        )
    });
    [determinized, blank, Some(insert(MINIMAL, minimal)), all_subsets].into_iter().flatten().collect()
}

fn fits_rows(source: &NamedNfa, rows: usize) -> bool {
    rows <= MAX_INSERTED_ROWS && rows * source.symbols.len() <= MAX_INSERTED_NAMES
}

/// Whether a table is small enough to insert.
pub(super) fn fits(source: &NamedNfa, table: &nfa_automata::SubsetTable) -> bool {
    fits_rows(source, table.state_count())
        && rows_within(source, table, MAX_INSERTED_NAMES) == table.row_count()
}

pub(super) fn too_many_rows(kind: ActionKind, title: &str) -> Action {
    let [rows, names] = [MAX_INSERTED_ROWS, MAX_INSERTED_NAMES].map(thousands);
    let refusal = format!(
        "Too large for the editor, which inserts at most {rows} rows and {names} names. The command line can write it to a file"
    );
    Action { refusal: Some(refusal), ..Action::new(kind, title, Vec::new()) }
}

impl Analysis {
    /// Whether some table in the file is the whole and right DFA of a definition.
    pub(crate) fn has_right_table(
        &self,
        evaluator: &Evaluator<'_>,
        definition: &Definition,
        value: &Value,
    ) -> bool {
        let derived =
            self.model.automata.iter().filter(|automaton| {
                self.source_of(automaton).is_some_and(|source| source.id == definition.id)
            });
        derived
            .filter_map(|automaton| WorkedTable::new(self, automaton, &value.named))
            .any(|table| table.is_right_and_complete(evaluator.budget()))
    }
}

/// The start row with `?` cells. In hints mode its ε-closure is part of the exercise.
fn worksheet(analysis: &Analysis, source: &NamedNfa, name: &str) -> String {
    let settings = analysis.settings();
    let mut stepper =
        Stepper::new(&source.nfa, if analysis.reveals() { settings.closure } else { Closure::After });
    let start = if analysis.reveals() { stepper.start() } else { source.nfa.starts().to_vec() };
    let mut label = String::new();
    SubsetWriter::new(source, settings.style).push_label(&start, 0, &mut label);
    let headings: Vec<_> = source.columns().into_iter().map(|column| source.heading(column)).collect();
    let marks = RowMarks { start: true, accepting: stepper.accepts(&start) };
    let row = RowText { marks, label, cells: vec!["?".into(); headings.len()], ..RowText::default() };
    let table = table_text(Separator::Pipes, settings.style.delta(), &headings, "", &[row]);
    format!("dfa {} from {}\n{table}", quote_state(name), quote_state(&source.name))
}
