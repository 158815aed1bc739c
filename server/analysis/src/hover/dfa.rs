//! The derived DFA in a hover: a line of sizes, its picture, and the first rows of its table.

use nfa_automata::first_rows;
use nfa_formats::{DerivedDfa, Format};

use super::Hovering;
use crate::derived::rows_within;
use crate::evaluate::Value;
use crate::phrases::{counted, thousands};
use crate::{Count, MAX_HOVER_ROWS, MAX_INSERTED_ROWS, Refusal};

/// Fewer rows are shown if they would hold more names than this.
const MOST_SHOWN_NAMES: usize = 5_000;

/// A larger diagram is too slow to lay out and too small to read.
const MOST_DRAWN_STATES: usize = 12;
const MOST_DRAWN_MOVES: usize = 48;

impl Hovering<'_> {
    pub(super) fn derived_dfa(&mut self, name: &str, value: Result<Value, Refusal>) {
        let (analysis, settings) = (self.analysis, self.analysis.settings());
        self.page.rule();
        let value = match value {
            Ok(value) => value,
            Err(refusal) => {
                self.page.paragraph().text("No DFA to show: ").message(&refusal.message).text(".");
                return;
            }
        };
        let source = &*value.named;
        if !analysis.reveals() {
            self.page
                .paragraph()
                .text("The DFA of ")
                .code(name)
                .text(" is yours to work out: hints mode is on.");
            return;
        }
        let sizes = analysis.sizes_of(&mut self.evaluator, &value);
        let budget = self.evaluator.budget();
        let mut table = first_rows(&source.nfa, settings.closure, MAX_HOVER_ROWS, budget).ok();
        let known = table.as_ref().map(|table| DerivedDfa::new(source, table, settings.style).state_count());
        let rows = table.as_ref().map_or(0, |table| rows_within(source, table, MOST_SHOWN_NAMES));
        if table.as_ref().is_some_and(|table| rows < table.row_count()) {
            table = first_rows(&source.nfa, settings.closure, rows, budget).ok().filter(|_| rows > 0);
        }
        let total = match (sizes.dfa, known) {
            (Count::Unknown, Some(known @ 2..)) => Count::MoreThan(known - 1),
            (total, _) => total,
        };
        let minimal =
            sizes.minimal.map(|minimal| format!(", minimal {}", thousands(minimal))).unwrap_or_default();
        self.page
            .paragraph()
            .code(name)
            .text(&format!(": {} → DFA {total}{minimal}", counted(sizes.states, "state")));
        let Some(table) = table else {
            self.page
                .paragraph()
                .text("Its rows are too wide to show here; ")
                .code("nfa dfa")
                .text(" prints them.");
            return;
        };
        let dfa = DerivedDfa::new(source, &table, settings.style);
        let text = dfa.table_text();
        let is_small = dfa.state_count() <= MOST_DRAWN_STATES
            && dfa.state_count() * source.columns().len() <= MOST_DRAWN_MOVES;
        if self.pictures
            && table.is_finished()
            && is_small
            && let Ok(svg) = dfa.to_named(name).and_then(|named| Format::Svg.to_text(&named))
        {
            self.page.picture(&svg, text.len());
        }
        self.page.block("nfa", &text);
        let shown = text.lines().count().saturating_sub(2);
        if total != Count::Exactly(shown) {
            self.page.paragraph().text(&format!("The first {} of {total}.", counted(shown, "row")));
        }
        if !matches!(total, Count::Exactly(..=MAX_INSERTED_ROWS)) {
            self.page
                .text(&format!(" At most {} can be inserted; ", thousands(MAX_INSERTED_ROWS)))
                .code("nfa dfa")
                .text(" writes more.");
        }
    }
}
