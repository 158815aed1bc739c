//! A `dfa … from` whose rows are subsets, laid beside its source. Each row is judged on its own terms: a cell
//! is compared with the step from its row's label, so that work which follows from a slip is not blamed.

use nfa_automata::{Budget, Closure, StateId, Stepper, SymbolId};
use nfa_formats::{NameStyle, NamedNfa, Notation, SubsetWriter, TableStyle};
use nfa_syntax::{Name, TermKind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Analysis;
use crate::model::{Automaton, Cell};

pub(crate) struct WorkedTable<'a> {
    pub(crate) analysis: &'a Analysis,
    pub(crate) table: &'a Automaton,
    pub(crate) source: &'a NamedNfa,
    /// The style that its text has.
    pub(crate) style: TableStyle,
    /// For each of the table's states, the source's that it stands for, sorted; `None` if that can't be told.
    subsets: Vec<Option<Vec<StateId>>>,
    /// The state with a row, or else any, that stands for each subset.
    by_subset: FxHashMap<Vec<StateId>, StateId>,
    /// For each of the table's symbols, the source's.
    symbols: Vec<Option<SymbolId>>,
    /// The source's symbols that the table has too.
    pub(crate) shared_symbols: FxHashSet<SymbolId>,
    pub(crate) source_states: FxHashMap<&'a Name, StateId>,
    writer: SubsetWriter,
}

/// Something in a table that the subset construction would not have written.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault<'a> {
    Start(StateId),
    /// With the source's symbol for which it is wrong, and whether it lacks only what ε-moves bring.
    Cell(&'a Cell, SymbolId, bool),
    Accept(StateId),
    /// A right cell names a state that has no row.
    MissingRow(&'a Cell, StateId),
    /// A state has no move on this symbol of the source, and should go somewhere.
    MissingMove(StateId, SymbolId),
    /// A move reads this symbol of the table, which the source lacks, and goes somewhere.
    ForeignSymbol(SymbolId),
}

impl<'a> WorkedTable<'a> {
    /// `None` if the automaton is to be judged by its language instead.
    pub(crate) fn new(analysis: &'a Analysis, table: &'a Automaton, source: &'a NamedNfa) -> Option<Self> {
        if !table.names_subsets {
            return None;
        }
        let source_states: FxHashMap<_, _> = source.states.iter().zip(source.nfa.states()).collect();
        let members = |name: &Name| {
            let mut members = name
                .members()?
                .iter()
                .map(|member| source_states.get(member).copied())
                .collect::<Option<Vec<_>>>()?;
            members.sort_unstable();
            Some(members)
        };
        let labels: Vec<_> = table.nfa().states().map(|state| table.subset_name(state)).collect();
        let mut subsets: Vec<_> = labels.iter().map(|name| members(name)).collect();
        let names_sources_states = labels.iter().zip(&subsets).all(|(name, subset)| {
            subset.as_ref().map_or_else(|| source_states.contains_key(name), Vec::is_empty)
        });
        if names_sources_states || (source.nfa.is_deterministic() && merges_states(table, &subsets)) {
            return None;
        }
        for state in table.nfa().states() {
            let bare = || source_states.get(labels[state.index()]).map(|&only| vec![only]);
            let known = subsets[state.index()].take().or_else(bare);
            subsets[state.index()] = known.or_else(|| is_named_trap(table, state).then(Vec::new));
        }
        let mut by_subset = FxHashMap::default();
        for state in table.nfa().states().filter(|state| table.states[state.index()].is_defined) {
            if let Some(subset) = &subsets[state.index()] {
                by_subset.entry(subset.clone()).or_insert(state);
            }
        }
        let source_symbols: FxHashMap<_, _> = source.symbols.iter().zip(source.nfa.symbols()).collect();
        let symbols: Vec<_> =
            table.named.symbols.iter().map(|symbol| source_symbols.get(symbol).copied()).collect();
        let shared_symbols = symbols.iter().flatten().copied().collect();
        let style = style_of(analysis, table);
        let writer = SubsetWriter::new(source, style);
        Some(Self {
            analysis,
            table,
            source,
            style,
            subsets,
            by_subset,
            symbols,
            shared_symbols,
            source_states,
            writer,
        })
    }

    pub(crate) fn subset(&self, state: StateId) -> Option<&[StateId]> {
        self.subsets[state.index()].as_deref()
    }

    /// The defined state that stands for a subset.
    pub(crate) fn state_of(&self, subset: &[StateId]) -> Option<StateId> {
        self.by_subset.get(subset).copied()
    }

    /// Whether some state's subset can't be told, so that judging the rows does not judge it all.
    pub(crate) fn has_plain_states(&self) -> bool {
        self.subsets.iter().any(Option::is_none)
    }

    pub(crate) fn stepper(&self) -> Stepper<'a> {
        Stepper::new(&self.source.nfa, self.analysis.settings.closure)
    }

    /// The source's symbols that a cell is about.
    pub(crate) fn symbols_of(&self, cell: &Cell) -> impl Iterator<Item = SymbolId> {
        self.table.labels(cell).filter_map(|label| self.symbols[label?.index()])
    }

    /// The subset that a cell holds; `None` for `?`, for two states, or for one that can't be told.
    pub(crate) fn written(&self, cell: &Cell) -> Option<&[StateId]> {
        match self.table.targets(cell) {
            [] if !cell.is_unfilled => Some(&[]),
            [only] => self.subset(only.state),
            _ => None,
        }
    }

    /// What belongs in a cell, if one subset is right for all of its symbols.
    pub(crate) fn expected(&self, cell: &Cell) -> Option<Vec<StateId>> {
        self.step(self.subset(cell.source)?, cell)
    }

    /// The step from any subset on the symbols of a cell, if it is the same for them all.
    pub(crate) fn step(&self, from: &[StateId], column: &Cell) -> Option<Vec<StateId>> {
        let mut stepper = self.stepper();
        let mut steps = self.symbols_of(column).map(|symbol| stepper.step(from, symbol));
        let first = steps.next().unwrap_or_default();
        steps.all(|step| step == first).then_some(first)
    }

    /// `{q0, q1}`, in the table's brackets.
    pub(crate) fn spelled(&self, subset: &[StateId]) -> String {
        self.writer.subset(subset)
    }

    /// What a cell calls a subset: as its row does, if it has one.
    pub(crate) fn cell_text(&self, subset: &[StateId]) -> String {
        let row = self.state_of(subset).and_then(|state| self.table.row(&self.analysis.tree, state));
        row.map_or_else(
            || self.spelled(subset),
            |row| self.analysis.text[row.label.state.span.range()].into(),
        )
    }

    /// The label for a new row, in the table's style and under a name that is free.
    pub(crate) fn new_label(&self, subset: &[StateId]) -> String {
        let taken: FxHashSet<_> = self.table.named.states.iter().collect();
        let position = (0..)
            .find(|&position| !taken.contains(&Name::plain(&nfa_formats::letters(position))))
            .unwrap_or(0);
        let mut label = String::new();
        self.writer.push_label(subset, position, &mut label);
        label
    }

    /// Every fault under a convention: the start's, then row by row.
    pub(crate) fn faults(&self, closure: Closure, budget: &Budget) -> Vec<Fault<'a>> {
        let (table, mut stepper) = (self.table, Stepper::new(&self.source.nfa, closure));
        let cells = table.cells_by_state();
        let has_row =
            |state: StateId| table.states[state.index()].row.is_some() || !cells[state.index()].is_empty();
        // A subset with no row is judged only where a right cell, or a right start, leads to it.
        let (mut faults, mut rowless) = (Vec::new(), Vec::new());
        if let [start] = *table.nfa().starts()
            && let Some(subset) = self.subset(start)
        {
            if subset != stepper.start() {
                faults.push(Fault::Start(start));
            } else if !has_row(start) {
                rowless.push((start, None));
            }
        }
        let mut foreign = FxHashSet::default();
        for state in
            table.nfa().states().filter(|&state| has_row(state)).take_while(|_| !budget.is_cancelled())
        {
            let Some(from) = self.subset(state) else { continue };
            faults.extend(
                self.row_faults(state, from, &cells[state.index()], &mut stepper).into_iter().flatten(),
            );
            for &cell in &cells[state.index()] {
                let Some(written) = self.written(cell) else { continue };
                let unknown = table
                    .labels(cell)
                    .flatten()
                    .filter(|symbol| self.symbols[symbol.index()].is_none() && !written.is_empty());
                faults.extend(unknown.filter(|&symbol| foreign.insert(symbol)).map(Fault::ForeignSymbol));
                if let Some(symbol) =
                    self.symbols_of(cell).find(|&symbol| stepper.step(from, symbol) != written)
                {
                    let lacks_only_closure =
                        lies_between(&stepper.bare_move(from, symbol), written, &stepper.step(from, symbol));
                    faults.push(Fault::Cell(cell, symbol, lacks_only_closure));
                } else if let [target] = table.targets(cell)
                    && !has_row(target.state)
                    && self.symbols_of(cell).next().is_some()
                {
                    rowless.push((target.state, Some(cell)));
                }
            }
        }
        let mut seen = FxHashSet::default();
        for (state, cell) in
            rowless.into_iter().filter(|(state, _)| !table.has_unread_lines && seen.insert(*state))
        {
            let from = self.subset(state).unwrap_or_default();
            let [mark, missing] = self.row_faults(state, from, &[], &mut stepper);
            match cell {
                // With arrows, a subset that leads nowhere needs no line of its own.
                Some(cell) if missing.is_some() || (cell.notation == Notation::Table && !from.is_empty()) => {
                    faults.push(Fault::MissingRow(cell, state))
                }
                _ => faults.extend(mark.or(missing)),
            }
        }
        faults
    }

    /// A wrong mark, and a move that is left out. Neither is blamed if an unread or repeated line may have it.
    fn row_faults(
        &self,
        state: StateId,
        from: &[StateId],
        cells: &[&Cell],
        stepper: &mut Stepper<'_>,
    ) -> [Option<Fault<'a>>; 2] {
        let is_whole = !self.table.has_unread_lines && self.table.repeated_rows.is_empty();
        let is_marked = self.table.nfa().is_accepting(state);
        let mark =
            (is_marked != stepper.accepts(from) && (is_marked || is_whole)).then_some(Fault::Accept(state));
        let missing = is_whole.then(|| self.missing_move(from, cells, stepper)).flatten();
        [mark, missing.map(|symbol| Fault::MissingMove(state, symbol))]
    }

    fn missing_move(&self, from: &[StateId], cells: &[&Cell], stepper: &mut Stepper<'_>) -> Option<SymbolId> {
        let mut covered: Vec<_> = cells.iter().flat_map(|cell| self.symbols_of(cell)).collect();
        covered.sort_unstable();
        covered.dedup();
        if covered.len() == self.source.symbols.len() {
            return None;
        }
        stepper.symbols_from(from).into_iter().find(|symbol| covered.binary_search(symbol).is_err())
    }

    /// Whether it is the source's DFA, with nothing left to do.
    pub(crate) fn is_right_and_complete(&self, budget: &Budget) -> bool {
        self.table.named.kind == nfa_syntax::Kind::Dfa
            && !(self.table.is_broken() || self.table.is_unfilled() || self.has_plain_states())
            && self.faults(self.analysis.settings.closure, budget).is_empty()
    }
}

impl Automaton {
    /// The subset that a state's row records, or else its name.
    pub(crate) fn subset_name(&self, state: StateId) -> &Name {
        self.states[state.index()].recorded_subset.as_ref().unwrap_or(&self.named.states[state.index()])
    }
}

/// Whether `least` ⊆ `set` ⊆ `most`; all are sorted.
pub(crate) fn lies_between(least: &[StateId], set: &[StateId], most: &[StateId]) -> bool {
    without(least, set).is_empty() && without(set, most).is_empty()
}

/// The difference of two sorted sets.
pub(crate) fn without(set: &[StateId], others: &[StateId]) -> Vec<StateId> {
    set.iter().copied().filter(|state| others.binary_search(state).is_err()).collect()
}

/// Whether the rows part a DFA's states into groups, as the answer to a minimization does.
fn merges_states(table: &Automaton, subsets: &[Option<Vec<StateId>>]) -> bool {
    let rows = || {
        subsets
            .iter()
            .zip(&table.states)
            .filter(|(_, state)| state.is_defined)
            .filter_map(|(subset, _)| subset.as_ref())
    };
    let mut seen = FxHashSet::default();
    rows().any(|subset| subset.len() > 1) && rows().flatten().all(|member| seen.insert(member))
}

/// A row such as `dead`, which rejects and never leaves, stands for `∅`.
fn is_named_trap(table: &Automaton, state: StateId) -> bool {
    let moves = table.nfa().moves(state);
    matches!(table.subset_name(state), Name::Plain(_))
        && !table.nfa().is_accepting(state)
        && !moves.is_empty()
        && moves.iter().all(|step| step.target == state)
}

/// The style that a table's text has; the settings' where it shows none.
pub(crate) fn style_of(analysis: &Analysis, table: &Automaton) -> TableStyle {
    let (text, settings) = (analysis.text(), analysis.settings.style);
    let tables = || table.tables(&analysis.tree);
    let labels = || {
        tables()
            .flat_map(|table| &table.rows)
            .map(|row| &row.label)
            .filter(|label| !matches!(label.state.kind, TermKind::Empty))
    };
    let is_binary = |name: &str| name.bytes().all(|digit| matches!(digit, b'0' | b'1')) && name.contains('1');
    let names = if labels().any(|label| label.subset.is_some()) {
        let widths: FxHashSet<_> = labels().map(|label| text[label.state.span].len()).collect();
        if widths.len() == 1 && labels().all(|label| is_binary(&text[label.state.span])) {
            NameStyle::Binary
        } else {
            NameStyle::Letters
        }
    } else {
        let subset = table
            .state_uses
            .iter()
            .find(|used| text[used.span].starts_with(['{', '[']) && text[used.span].len() > 2);
        match subset.filter(|_| table.names_subsets) {
            Some(used) if text[used.span].starts_with('[') => NameStyle::Brackets,
            Some(_) => NameStyle::Sets,
            None if table.states.is_empty() => settings.names,
            None => NameStyle::Letters,
        }
    };
    let has_trap = table.nfa().states().any(|state| {
        table.subset_name(state).is_empty_set() || (table.names_subsets && is_named_trap(table, state))
    });
    let has_gap = table
        .cells
        .iter()
        .any(|cell| cell.notation == Notation::Table && cell.targets.is_empty() && !cell.is_unfilled);
    let corner = tables().find_map(|table| table.corner).map(|corner| &text[corner]);
    let ascii = corner.map_or(settings.ascii, |corner| {
        corner.eq_ignore_ascii_case("delta") || (corner != "δ" && settings.ascii)
    });
    TableStyle { names, hide_trap: !has_trap && (has_gap || settings.hide_trap), ascii }
}
