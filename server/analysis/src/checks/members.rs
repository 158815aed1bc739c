//! `undefined-state` in a table of subsets: a member that is no state of the source, or a short name with no row.

use nfa_syntax::{Name, Role, Span, Term, TermKind, nearest};

use super::Check;
use super::undefined::undefined_state;
use crate::model::StateRole;
use crate::phrases::code;
use crate::worked_table::WorkedTable;
use crate::{Code, Diagnostic};

/// Returns whether every name is known.
pub(super) fn check(check: &mut Check<'_>, table: &WorkedTable<'_>) -> bool {
    let (analysis, automaton) = (check.analysis, table.table);
    let mut are_known = true;
    let has_states = automaton.declaration(&analysis.tree, Role::States).is_some();
    for used in automaton.state_uses.iter().filter(|used| table.subset(used.state).is_none()) {
        let state = &automaton.states[used.state.index()];
        let Some(members) = automaton.subset_name(used.state).members() else {
            are_known &= state.is_defined;
            if !(state.is_defined || has_states || automaton.has_unread_lines) {
                check.report(Code::UndefinedState, used.span, |found| {
                    undefined_state(found, analysis, automaton, used)
                });
            }
            continue;
        };
        are_known = false;
        let recorded = automaton
            .row(&analysis.tree, used.state)
            .and_then(|row| row.label.subset.as_ref())
            .filter(|_| used.role == StateRole::Row);
        let span = recorded.map_or(used.span, |subset| subset.span);
        let Some(unknown) = members.iter().find(|member| !table.source_states.contains_key(member)) else {
            continue;
        };
        // A cell that uses a row's short name does not spell the member.
        if analysis.text()[span].starts_with(['{', '[']) {
            let statement = recorded.and(state.row).map_or(used.statement, |row| row.statement);
            let parts =
                analysis.tree.statements[statement].term_at(span).map_or(&[][..], |(term, _)| term.parts());
            let is_unknown =
                |part: &&Term| !matches!(part.kind, TermKind::Range(_)) && part.to_name() == *unknown;
            check.report(
                Code::UndefinedState,
                parts.iter().find(is_unknown).map_or(span, |part| part.span),
                |found| unknown_member(found, table, unknown, span),
            );
        }
    }
    are_known
}

fn unknown_member(found: Diagnostic, table: &WorkedTable<'_>, unknown: &Name, subset: Span) -> Diagnostic {
    const MOST_PIECES: usize = 16;
    let message =
        format!("{} is not a state of {}, so no subset can hold it", code(unknown), code(&table.source.name));
    let (Name::Plain(typed), true) = (unknown, found.span != subset) else { return found.says(message) };
    let plain = || {
        table
            .source
            .states
            .iter()
            .filter_map(|name| if let Name::Plain(text) = name { Some((name, &**text)) } else { None })
    };
    // `{q0q1}`, with its comma left out.
    let (mut rest, mut pieces) = (&**typed, Vec::new());
    while let Some((name, text)) = plain()
        .filter(|(_, text)| rest.starts_with(text) && pieces.len() < MOST_PIECES)
        .max_by_key(|(_, text)| text.len())
    {
        pieces.push(name.to_string());
        rest = &rest[text.len()..];
    }
    match rest.is_empty().then(|| pieces.join(", ")).or_else(|| nearest(typed, plain()).map(Name::to_string))
    {
        Some(meant) => found.says(format!("{message}; did you mean {}?", code(&meant))).respell(meant),
        None => found.says(message),
    }
}
