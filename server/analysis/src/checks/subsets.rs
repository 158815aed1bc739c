//! A student's own subset table, row by row: `wrong-start`, `wrong-accept`, `missing-row`,
//! `unreachable-subset` and `unfilled`. Wrong cells have their own file.

use nfa_automata::{Closure, StateId, SymbolId};
use nfa_syntax::{Role, RowMarks, Span, StatementKind, TextEdit, clip};
use rustc_hash::FxHashSet;

use super::{Check, members, wrong_cell};
use crate::model::{Automaton, Cell, LabelRole, StateRole};
use crate::phrases::{all_of, code};
use crate::settings::closure_name;
use crate::worked_table::{Fault, WorkedTable, lies_between};
use crate::{Code, Diagnostic};

/// Returns whether nothing is wrong.
pub(super) fn check(check: &mut Check<'_>, table: &WorkedTable<'_>) -> bool {
    let has_known_names = members::check(check, table);
    let (closure, budget) = (check.analysis.settings.closure, check.evaluator.budget().clone());
    let mut faults = table.faults(closure, &budget);
    let is_slip = |fault: &Fault<'_>| !matches!(fault, Fault::MissingRow(..));
    let first_slip = faults.iter().copied().find(is_slip);
    let is_right_under =
        |other: &Closure| *other != closure && !table.faults(*other, &budget).iter().any(is_slip);
    let convention = first_slip
        .filter(|_| table.source.nfa.has_epsilon())
        .and_then(|_| Closure::ALL.into_iter().find(is_right_under));
    if convention.is_some() {
        faults = first_slip.into_iter().collect();
    }
    let mut missing_columns = FxHashSet::default();
    for &fault in &faults {
        if let Fault::MissingMove(_, symbol) = fault
            && table.header_lacking(symbol).is_some()
            && !missing_columns.insert(symbol)
        {
            continue;
        }
        let (code, span) = place(table, fault);
        check.report(code, span, |found| {
            let found = describe(found, table, fault);
            convention.into_iter().fold(found, |found, other| offer_convention(found, table, other))
        });
    }
    let is_right = has_known_names && faults.is_empty();
    if is_right && !table.table.is_broken() && !table.table.is_unfilled() {
        check_reachable(check, table);
    }
    is_right
}

fn place(table: &WorkedTable<'_>, fault: Fault<'_>) -> (Code, Span) {
    let automaton = table.table;
    let home = |state: StateId| {
        automaton
            .row(&table.analysis.tree, state)
            .map_or(automaton.states[state.index()].home, |row| row.label.span)
    };
    match fault {
        Fault::Start(state) => {
            let declared =
                automaton.state_uses.iter().find(|used| used.role == StateRole::Declared(Role::Start));
            let lacks_only_closure = lies_between(
                table.source.nfa.starts(),
                table.subset(state).unwrap_or_default(),
                &table.stepper().start(),
            );
            (
                if lacks_only_closure { Code::MissingClosure } else { Code::WrongStart },
                declared.map_or(home(state), |used| used.span),
            )
        }
        Fault::Cell(cell, _, lacks_only_closure) => {
            (if lacks_only_closure { Code::MissingClosure } else { Code::WrongCell }, cell.span)
        }
        Fault::Accept(state) => (Code::WrongAccept, home(state)),
        Fault::MissingRow(cell, _) => (Code::MissingRow, cell.span),
        Fault::MissingMove(state, symbol) => {
            (Code::WrongCell, table.header_lacking(symbol).unwrap_or(home(state)))
        }
        Fault::ForeignSymbol(symbol) => {
            let mut uses = automaton.label_uses.iter().filter(|used| used.role != LabelRole::Declared);
            (
                Code::UndefinedSymbol,
                uses.find(|used| used.symbols().contains(&symbol)).map_or(automaton.anchor, |used| used.span),
            )
        }
    }
}

fn describe(found: Diagnostic, table: &WorkedTable<'_>, fault: Fault<'_>) -> Diagnostic {
    match fault {
        Fault::Start(state) => wrong_start(found, table, state),
        Fault::Cell(cell, symbol, _) => wrong_cell::describe(found, table, cell, symbol),
        Fault::Accept(state) => wrong_accept(found, table, state),
        Fault::MissingRow(cell, state) => missing_row(found, table, cell, state),
        Fault::MissingMove(state, symbol) => missing_move(found, table, state, symbol),
        Fault::ForeignSymbol(symbol) => found.says(format!(
            "{} has no move on {}, so its DFA has none either; the two read the same symbols",
            code(&table.source.name),
            code(table.table.named.spelled_symbol(symbol))
        )),
    }
}

fn wrong_start(found: Diagnostic, table: &WorkedTable<'_>, state: StateId) -> Diagnostic {
    let (analysis, automaton, source) = (table.analysis, table.table, table.source);
    let expected = table.stepper().start();
    let is_closed = source.nfa.has_epsilon() && analysis.settings.closure == Closure::After;
    let rule = format!(
        "the DFA starts in the {} of the start states of {}",
        if is_closed { "ε-closure" } else { "set" },
        code(&source.name)
    );
    let opening = if found.code == Code::MissingClosure {
        "this start is missing its ε-closure"
    } else {
        "this is not the start"
    };
    if !analysis.reveals() {
        return found.says(format!("{opening}: {rule}"));
    }
    let spelled = table.spelled(&expected);
    let marked_row =
        automaton.row(&analysis.tree, state).map(|row| &row.label).filter(|label| label.span == found.span);
    let edits = match (marked_row, table.state_of(&expected)) {
        (None, _) => vec![TextEdit::replace(found.span, table.cell_text(&expected))],
        (Some(_), Some(right)) => analysis
            .unmark(automaton, state, Role::Start)
            .into_iter()
            .flatten()
            .chain([analysis.mark(automaton, right, Role::Start)])
            .collect(),
        (Some(label), None) => {
            vec![TextEdit::replace(label.subset.as_ref().unwrap_or(&label.state).span, &spelled)]
        }
    };
    found
        .says(format!("{opening}: {rule}, which is {}", clip(&spelled)))
        .labelled(format!("should be {}", clip(&spelled)))
        .fix("Correct the start", edits)
        .preferred()
}

fn wrong_accept(found: Diagnostic, table: &WorkedTable<'_>, state: StateId) -> Diagnostic {
    let (analysis, automaton, source) = (table.analysis, table.table, table.source);
    let subset = table.subset(state).unwrap_or_default();
    let name = code(table.spelled(subset));
    let closes = analysis.settings.closure.closes_source() && source.nfa.has_epsilon();
    let holder = if closes { "its ε-closure" } else { "it" };
    if !analysis.reveals() {
        return found.says(format!("check the accepting mark of {name}: a subset accepts exactly when {holder} holds an accepting state"));
    }
    if automaton.nfa().is_accepting(state) {
        let edits = analysis.unmark(automaton, state, Role::Accept).into_iter().flatten();
        return found
            .says(format!(
                "{name} should not be accepting: {holder} holds no accepting state of {}",
                code(&source.name)
            ))
            .fix("Correct the mark", edits)
            .preferred();
    }
    let members = if closes { table.stepper().epsilon_closure(subset) } else { subset.to_vec() };
    let accepting = members
        .iter()
        .filter(|&&member| source.nfa.is_accepting(member))
        .map(|member| code(&source.states[member.index()]));
    found
        .says(format!(
            "{name} should be accepting, since {holder} holds {}: mark it with `*`",
            all_of(accepting)
        ))
        .fix("Correct the mark", [analysis.mark(automaton, state, Role::Accept)])
        .preferred()
}

fn missing_row(found: Diagnostic, table: &WorkedTable<'_>, cell: &Cell, state: StateId) -> Diagnostic {
    let subset = table.subset(state).unwrap_or_default();
    let name = code(table.spelled(subset));
    found
        .says(format!("{name} has no row yet. Each new subset gets one, until no cell names a new subset"))
        .fix(format!("Add a row for {name}"), table.add_row(cell, subset, false))
        .fix(
            format!("Add a row for {name}, filled in"),
            table.add_row(cell, subset, true).filter(|_| table.analysis.reveals()),
        )
}

fn missing_move(found: Diagnostic, table: &WorkedTable<'_>, state: StateId, symbol: SymbolId) -> Diagnostic {
    let (analysis, spelled) = (table.analysis, table.source.spelled_symbol(symbol));
    if table.header_lacking(symbol).is_some() {
        return found.says(format!(
            "this table has no column for {}, which {} reads",
            code(&spelled),
            code(&table.source.name)
        ));
    }
    let from = table.subset(state).unwrap_or_default();
    let message = format!("{} has no move on {}, but needs one", code(table.spelled(from)), code(&spelled));
    if !analysis.reveals() {
        return found.says(message);
    }
    let target = table.cell_text(&table.stepper().step(from, symbol));
    let arrow = format!("{} -{spelled}-> {target}", table.table.spelled(state));
    found
        .says(format!("{message}: to {}", code(target)))
        .fix(format!("Add {}", code(&arrow)), [analysis.insert_below(table.table.span, &arrow)])
}

fn offer_convention(mut found: Diagnostic, table: &WorkedTable<'_>, closure: Closure) -> Diagnostic {
    let (analysis, name) = (table.analysis, closure_name(closure));
    let (line, when) = (
        format!("option closure = {name}"),
        if closure == Closure::Both { "on both sides of" } else { name },
    );
    found.message += &format!(
        ". If your course takes the ε-closure {when} a move, the table is right as it is: add `{line}`"
    );
    let set = analysis.tree.statements.iter().find_map(|statement| match &statement.kind {
        StatementKind::Option(key, value) if key.text.eq_ignore_ascii_case("closure") => {
            Some(TextEdit::replace(value.span, name))
        }
        _ => None,
    });
    found.fixes.iter_mut().for_each(|fix| fix.preferred = false);
    found.fix(
        format!("Use `{line}`"),
        [set.unwrap_or_else(|| analysis.insert_above(analysis.tree.statements[0].span, &line))],
    )
}

fn check_reachable(check: &mut Check<'_>, table: &WorkedTable<'_>) {
    let (analysis, automaton) = (check.analysis, table.table);
    let reachable = automaton.nfa().reachable();
    let unreachable = || automaton.nfa().states().filter(|state| !reachable[state.index()]);
    for state in unreachable() {
        let row = automaton.row(&analysis.tree, state);
        check.report(
            Code::UnreachableSubset,
            row.map_or(automaton.states[state.index()].home, |row| row.span),
            |found| {
                // Other unreachable rows may name it, so they go together.
                let rows: Option<Vec<_>> = unreachable()
                    .map(|state| {
                        automaton.row(&analysis.tree, state).map(|row| analysis.remove_lines(row.span))
                    })
                    .collect();
                found
                    .says(format!(
                        "the start never leads to {}. The row is right, and the DFA does not need it",
                        code(automaton.subset_name(state))
                    ))
                    .fix(
                        "Remove the unreachable rows",
                        rows.filter(|_| automaton.statements.len() == 2).into_iter().flatten(),
                    )
            },
        );
    }
}

pub(super) fn check_unfilled(check: &mut Check<'_>, automaton: &Automaton, table: Option<&WorkedTable<'_>>) {
    let analysis = check.analysis;
    for cell in automaton.cells.iter().filter(|cell| cell.is_unfilled) {
        check.report(Code::Unfilled, cell.span, |found| {
            let column = automaton.label_uses[cell.labels.clone()]
                .first()
                .map_or("", |used| &analysis.text()[used.span]);
            let step = format!("δ({}, {})", clip(&automaton.spelled(cell.source)), clip(column));
            let answer = table
                .filter(|_| analysis.reveals())
                .and_then(|table| Some(table.cell_text(&table.expected(cell)?)));
            found.says(format!("{step} is not filled in yet")).fix(
                format!("Fill this cell: {step}"),
                answer.map(|answer| analysis.write_cell(cell, &answer)),
            )
        });
    }
}

impl WorkedTable<'_> {
    /// The header of its table, if no line of it reads one of the source's symbols.
    fn header_lacking(&self, symbol: SymbolId) -> Option<Span> {
        let is_read = self.shared_symbols.contains(&symbol);
        self.table.tables(&self.analysis.tree).next().filter(|_| !is_read).map(|table| table.header)
    }

    /// A row for a subset, in the table that a cell is in. In hints mode its mark is left to the student.
    pub(crate) fn add_row(&self, beside: &Cell, subset: &[StateId], filled: bool) -> Option<TextEdit> {
        let StatementKind::Table(table) = &self.analysis.tree.statements[beside.statement].kind else {
            return None;
        };
        let columns = self
            .table
            .cells
            .iter()
            .filter(|cell| cell.statement == beside.statement && cell.source == beside.source);
        let label = self.new_label(subset);
        let cell_text = |column| match self.step(subset, column).filter(|_| filled) {
            Some(target) if target == subset => {
                label.split(" = ").next().filter(|_| self.style.names.is_short()).unwrap_or(&label).to_owned()
            }
            Some(target) => self.cell_text(&target),
            None => "?".into(),
        };
        let marks =
            RowMarks { start: false, accepting: self.analysis.reveals() && self.stepper().accepts(subset) };
        Some(self.analysis.add_row(table, marks, &label, &columns.map(cell_text).collect::<Vec<_>>()))
    }
}
