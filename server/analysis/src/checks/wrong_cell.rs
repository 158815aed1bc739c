//! `wrong-cell` and `missing-closure`: which states a cell lacks or has too many, and which move says so.

use nfa_automata::{Label, StateId, SymbolId};
use nfa_formats::Notation;
use nfa_syntax::{Span, clip};

use crate::model::Cell;
use crate::phrases::all_of;
use crate::worked_table::{WorkedTable, without};
use crate::{Code, Diagnostic};

/// How many missing states have their cause pointed out.
const EXPLAINED_STATES: usize = 3;

pub(super) fn describe(
    mut found: Diagnostic,
    table: &WorkedTable<'_>,
    cell: &Cell,
    symbol: SymbolId,
) -> Diagnostic {
    let (analysis, source, code) = (table.analysis, table.source, found.code);
    let (from, written) =
        (table.subset(cell.source).unwrap_or_default(), table.written(cell).unwrap_or_default());
    let expected = table.stepper().step(from, symbol);
    let (missing, extra) = (without(&expected, written), without(written, &expected));
    let (row, read) = (table.spelled(from), source.spelled_symbol(symbol));
    let step = format!("δ({}, {})", clip(&row), clip(&read));
    if !analysis.reveals() {
        return found.says(match (code, missing.is_empty(), extra.is_empty()) {
            (Code::MissingClosure, ..) => format!("{step} is missing its ε-closure: follow the ε-moves too"),
            (_, false, true) => {
                format!("{step} is missing something: take the moves of every state in the row")
            }
            (_, true, false) => format!("{step} holds too much: check that a state in the row leads to each"),
            _ => format!("{step} is missing something, and holds something that it should not"),
        });
    }
    let name = |state: &StateId| clip(&source.states[state.index()].to_string()).into_owned();
    let (mut faults, mut reasons) = (Vec::new(), Vec::new());
    if !missing.is_empty() {
        let closure = if code == Code::MissingClosure { " from the ε-closure" } else { "" };
        faults.push(format!("is missing {}{closure}", all_of(missing.iter().map(name))));
    }
    for target in missing.iter().take(EXPLAINED_STATES) {
        let Some((origin, label)) = cause(table, from, symbol, *target, written) else { continue };
        let reason =
            format!("{} goes to {} on {}", name(&origin), name(target), clip(label.map_or("ε", |_| &read)));
        if let Some(span) = place_of_move(table, origin, label, *target) {
            found = found.see(span, &reason);
        }
        reasons.push(reason);
    }
    if !extra.is_empty() {
        faults.push(format!("should not hold {}", all_of(extra.iter().map(name))));
        reasons.push(format!(
            "no state of {} goes to {} on {}",
            clip(&row),
            if extra.len() == 1 { name(&extra[0]) } else { "them".into() },
            clip(&read)
        ));
    }
    let correction = table
        .expected(cell)
        .filter(|_| !cell.is_shared)
        .map(|subset| analysis.write_cell(cell, &table.cell_text(&subset)));
    let split = if correction.is_none() && !cell.is_shared {
        ". The symbols here do not behave alike, so each needs its own move"
    } else {
        ""
    };
    found
        .says(format!("{step} {}: {}{split}", faults.join(", and "), reasons.join("; ")))
        .labelled(format!("should be {}", clip(&table.spelled(&expected))))
        .fix(format!("Correct {step}"), correction)
        .preferred()
}

/// The move of the source that brings a state into a step: a direct one, else an ε-move, best from a state
/// that the cell already has.
fn cause(
    table: &WorkedTable<'_>,
    from: &[StateId],
    symbol: SymbolId,
    target: StateId,
    written: &[StateId],
) -> Option<(StateId, Label)> {
    let (nfa, mut stepper) = (&table.source.nfa, table.stepper());
    let sources = if table.analysis.settings.closure.closes_source() {
        stepper.epsilon_closure(from)
    } else {
        from.to_vec()
    };
    let expected = stepper.step(from, symbol);
    let direct = sources.iter().map(|&origin| (origin, Some(symbol)));
    let by_epsilon = written
        .iter()
        .filter(|state| expected.binary_search(state).is_ok())
        .chain(&expected)
        .filter(|&&origin| origin != target);
    direct
        .chain(by_epsilon.map(|&origin| (origin, None)))
        .find(|&(origin, label)| nfa.targets(origin, label).any(|next| next == target))
}

/// Where the source's move is written, if the source is written out in this file.
fn place_of_move(table: &WorkedTable<'_>, origin: StateId, label: Label, target: StateId) -> Option<Span> {
    let source = table
        .analysis
        .written(table.analysis.source_of(table.table)?)
        .filter(|source| std::ptr::eq(&*source.named, table.source))?;
    let cell = source.cell_of_move(origin, label, target)?;
    let labels = source.label_uses[cell.labels.clone()].iter().map(|used| used.span);
    Some(if cell.notation == Notation::Arrows { labels.fold(cell.span, Span::to) } else { cell.span })
}
