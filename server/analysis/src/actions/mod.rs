//! Code actions: the fixes at a place, and what can be inserted or rewritten there.

mod expand;
mod insert;
mod notes;
mod restyle;
mod review;
mod rows;
mod spellings;
mod update;

pub(crate) use insert::DETERMINIZED;
use nfa_automata::Budget;
use nfa_syntax::{Span, TextEdit, line_ending, lines_around};

use crate::edit::use_line_ending;
use crate::evaluate::Evaluator;
use crate::limits::while_waiting;
use crate::{Analysis, Code, Diagnostic};

/// How many diagnostics have their fixes offered at once.
const MOST_DIAGNOSTICS: usize = 12;

/// A change that the editor can offer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    /// As a menu shows it.
    pub title: String,
    /// Where the menu puts it.
    pub kind: ActionKind,
    /// Edits that don't overlap, in the file's own line ends.
    pub edits: Vec<TextEdit>,
    /// Whether it is surely what was meant.
    pub preferred: bool,
    /// The diagnostic that it answers.
    pub fixes: Option<Diagnostic>,
    /// The limit that keeps it from being carried out; it then has no edits.
    pub refusal: Option<String>,
}

/// The sorts of [`Action`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ActionKind {
    /// Mends one diagnostic.
    QuickFix,
    /// Adds a block or a row.
    Insert,
    /// Writes something anew.
    Rewrite,
    /// Mends every line that has just one reading.
    FixAll,
}

impl Action {
    pub(crate) fn new(kind: ActionKind, title: impl Into<String>, edits: Vec<TextEdit>) -> Self {
        Self { title: title.into(), kind, edits, preferred: false, fixes: None, refusal: None }
    }
}

impl Analysis {
    /// What can be done at a cursor or selection. No action adds a syntax error or loses a comment.
    pub fn actions(&self, selection: Span, budget: &Budget) -> Vec<Action> {
        let diagnostics = self.diagnostics_near(selection);
        let mut actions = Vec::new();
        for diagnostic in &diagnostics {
            actions.extend(diagnostic.fixes.iter().map(|fix| Action {
                preferred: fix.preferred,
                fixes: Some(diagnostic.clone()),
                ..Action::new(ActionKind::QuickFix, &fix.title, fix.edits.clone())
            }));
        }
        actions.extend(spellings::action(self));
        if let Some(definition) = self.definition_at(selection.start) {
            let evaluator = &mut Evaluator::new(self, &while_waiting(budget));
            actions.extend(update::actions(self, evaluator, definition));
            actions.extend(insert::actions(self, evaluator, definition));
            actions.extend(expand::action(self, evaluator, definition));
            actions.extend(crate::ide::rewrites(self, selection));
        }
        for action in &mut actions {
            let answered: &[_] = match action.title.as_str() {
                insert::MINIMAL => &[Code::NotMinimal],
                update::UPDATE => &[
                    Code::WrongCell,
                    Code::MissingClosure,
                    Code::WrongStart,
                    Code::WrongAccept,
                    Code::MissingRow,
                    Code::NotEquivalent,
                ],
                _ => continue,
            };
            action.fixes = diagnostics.iter().find(|diagnostic| answered.contains(&diagnostic.code)).cloned();
        }
        let ending = line_ending(&self.text);
        let mut offered: Vec<Action> = Vec::new();
        for mut action in actions.into_iter().take_while(|_| !budget.is_cancelled()) {
            use_line_ending(&mut action.edits, ending);
            if review::approve(self, &mut action)
                && !offered.iter().any(|other| (&other.title, &other.edits) == (&action.title, &action.edits))
            {
                offered.push(action);
            }
        }
        offered
    }

    /// Those that the selection touches; if none of them has a fix, those on its lines.
    fn diagnostics_near(&self, selection: Span) -> Vec<Diagnostic> {
        let mut diagnostics = self.quick_diagnostics_at(lines_around(&self.text, selection)).diagnostics;
        if diagnostics.iter().any(|found| found.span.meets(selection) && !found.fixes.is_empty()) {
            diagnostics.retain(|found| found.span.meets(selection));
        }
        diagnostics.truncate(MOST_DIAGNOSTICS);
        diagnostics
    }
}
