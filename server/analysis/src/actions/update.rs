//! Actions inside a `dfa … from`: its next row, and the whole table anew.

use nfa_automata::{StateId, determinize, power_set};
use nfa_formats::{NameStyle, NamedNfa, SubsetWriter, TableStyle, letters};
use nfa_syntax::{Kind, Name, RowMarks, StatementKind, TextEdit, lines_around};
use rustc_hash::FxHashSet;

use super::insert::{fits, too_many_rows};
use super::notes::{Notes, UNREACHABLE};
use super::rows::{RowText, table_text};
use super::{Action, ActionKind, restyle};
use crate::evaluate::{Evaluator, Value};
use crate::model::Automaton;
use crate::worked_table::{Fault, WorkedTable, style_of};
use crate::{Analysis, Definition, MAX_INSERTED_ROWS};

pub(super) const UPDATE: &str = "Update determinized table";

pub(super) fn actions(
    analysis: &Analysis,
    evaluator: &mut Evaluator<'_>,
    definition: &Definition,
) -> Vec<Action> {
    let Some(automaton) = analysis.written(definition).filter(|automaton| automaton.kind == Kind::Dfa) else {
        return Vec::new();
    };
    let Some(Ok(source)) = analysis.source_of(automaton).map(|source| evaluator.definition(source.id)) else {
        return Vec::new();
    };
    // A line that can't be read may be the student's work.
    if automaton.has_unread_lines || automaton.is_cut_short {
        return Vec::new();
    }
    let table = WorkedTable::new(analysis, automaton, &source.named);
    let differs = match &table {
        Some(table) if !table.has_plain_states() => !table.is_right_and_complete(evaluator.budget()),
        _ => {
            evaluator.definition(definition.id).is_err()
                || evaluator
                    .difference(&Value::written(automaton), &source)
                    .is_ok_and(|found| found.is_some())
        }
    };
    let mut actions = Vec::new();
    actions.extend(table.as_ref().and_then(|table| next_row(table, evaluator)));
    if differs && analysis.reveals() {
        actions.push(match right_table(analysis, evaluator, automaton, &source.named, table.as_ref()) {
            Some(text) => Action::new(
                ActionKind::Rewrite,
                UPDATE,
                replace_body(analysis, automaton, text.trim_end_matches('\n')),
            ),
            None => too_many_rows(ActionKind::Rewrite, UPDATE),
        });
    }
    actions.extend(table.iter().flat_map(restyle::actions));
    actions
}

fn next_row(table: &WorkedTable<'_>, evaluator: &Evaluator<'_>) -> Option<Action> {
    let mut faults = table.faults(table.analysis.settings.closure, evaluator.budget()).into_iter();
    let edit = faults.find_map(|fault| match fault {
        Fault::MissingRow(cell, state) => table.add_row(cell, table.subset(state)?, false),
        _ => None,
    })?;
    Some(Action::new(ActionKind::Insert, "Add the next row", vec![edit]))
}

/// The source's DFA in the automaton's style, with the comments of its table.
fn right_table(
    analysis: &Analysis,
    evaluator: &Evaluator<'_>,
    automaton: &Automaton,
    source: &NamedNfa,
    old: Option<&WorkedTable<'_>>,
) -> Option<String> {
    let (tree, style) = (analysis.tree(), style_of(analysis, automaton));
    let table = automaton.tables(tree).next();
    let mut notes = Notes::of(analysis, table);
    let rows =
        automaton.states.iter().filter(|state| state.row.is_some()).count() + usize::from(style.hide_trap);
    let is_power_set = source.states.len() > 2
        && rows.checked_ilog2() == Some(source.states.len() as u32)
        && rows.is_power_of_two();
    let budget = evaluator.budget().at_most(MAX_INSERTED_ROWS);
    let all_subsets = (is_power_set || notes.marks_unreachable())
        .then(|| power_set(&source.nfa, analysis.settings.closure, &budget).ok());
    let dfa = all_subsets
        .flatten()
        .or_else(|| determinize(&source.nfa, analysis.settings.closure, &budget).ok())
        .filter(|dfa| fits(source, dfa))?;

    let subsets: Vec<_> = dfa.rows().map(|state| dfa.subset(state)).collect();
    let old_row = |subset: &[StateId]| automaton.row(tree, old?.state_of(subset)?);
    let (names, writer, columns) =
        (row_names(&subsets, source, style, old), SubsetWriter::new(source, style), source.columns());
    let shown = dfa.rows().filter(|&state| !(style.hide_trap && Some(state) == dfa.trap()));
    let rows = shown.map(|state| {
        let (subset, name) = (&subsets[state.index()], &names[state.index()]);
        let label = if style.names.is_short() && !subset.is_empty() {
            format!("{name} = {}", writer.subset(subset))
        } else {
            name.clone()
        };
        let (comments_above, mut comment) =
            old_row(subset).map_or_else(Default::default, |row| notes.take(row.span));
        if comment.is_empty() && !dfa.is_reachable(state) {
            comment = format!(" {UNREACHABLE}");
        }
        let cells =
            columns.iter().map(|column| names[dfa.next(state, column.symbol).index()].clone()).collect();
        RowText {
            marks: RowMarks { start: state.index() == 0, accepting: dfa.is_accepting(state) },
            label,
            cells,
            comments_above,
            comment,
        }
    });
    let rows: Vec<_> = rows.collect();
    let headings: Vec<_> = columns.iter().map(|&column| source.heading(column)).collect();
    let layout = table.map_or(nfa_syntax::Separator::Pipes, |table| table.style);
    let corner = table
        .and_then(|table| table.corner)
        .map(|corner| &analysis.text()[corner])
        .filter(|_| layout == nfa_syntax::Separator::Pipes);
    let header_comment = table.map(|table| notes.take_beside(table.header)).unwrap_or_default();
    Some(
        table_text(layout, corner.unwrap_or(style.delta()), &headings, &header_comment, &rows)
            + &notes.rest(),
    )
}

/// Puts a table in the place of the automaton's first, and removes its other lines but for their comments.
fn replace_body(analysis: &Analysis, automaton: &Automaton, table: &str) -> Vec<TextEdit> {
    let (text, mut table, mut edits) = (analysis.text(), Some(table), Vec::new());
    for statement in automaton.statements.iter().map(|&index| &analysis.tree.statements[index]) {
        match &statement.kind {
            StatementKind::Header(header) if header.has_tuple => {
                let [name, source] = [&header.name, &header.source]
                    .map(|name| name.as_ref().map_or("", |name| &text[name.span]));
                edits.push(TextEdit::replace(statement.span, format!("dfa {name} from {source}")));
            }
            StatementKind::Header(_) => {}
            StatementKind::Table(_) if table.is_some() => edits.extend(
                table.take().map(|table| TextEdit::replace(lines_around(text, statement.span), table)),
            ),
            _ => edits.push(analysis.remove_lines(statement.span)),
        }
    }
    edits.extend(table.map(|table| analysis.insert_below(automaton.anchor, table)));
    edits
}

/// What cells call each subset. Short names of the student's own choosing stay with their subsets.
fn row_names(
    subsets: &[Vec<StateId>],
    source: &NamedNfa,
    style: TableStyle,
    old: Option<&WorkedTable<'_>>,
) -> Vec<String> {
    let writer = SubsetWriter::new(source, style);
    let has_own_names = |old: &&WorkedTable<'_>| {
        let named = old
            .table
            .named
            .states
            .iter()
            .zip(&old.table.states)
            .filter(|(name, state)| state.row.is_some() && !name.is_empty_set());
        style.names == NameStyle::Letters
            && named.zip(0..).any(|((name, _), position)| *name != Name::plain(&letters(position)))
    };
    let old = old.filter(has_own_names);
    let taken: FxHashSet<_> = old.iter().flat_map(|old| &old.table.named.states).collect();
    let mut positions = (0..).filter(|&position| !taken.contains(&Name::plain(&letters(position))));
    let name = |subset: &Vec<StateId>| {
        let kept = old.and_then(|old| {
            old.state_of(subset)
                .filter(|state| old.table.states[state.index()].recorded_subset.is_some())
                .map(|state| old.table.spelled(state))
        });
        kept.filter(|_| !subset.is_empty()).unwrap_or_else(|| {
            let mut name = String::new();
            writer.push_name(
                subset,
                if subset.is_empty() { 0 } else { positions.next().unwrap_or(0) },
                &mut name,
            );
            name
        })
    };
    subsets.iter().map(name).collect()
}
