//! Diagnostics and editor features for `.nfa` files.
//!
//! An [`Analysis`] is a snapshot of one text: its tree, and its model with every name resolved. Each feature
//! is a function from that and a byte offset to plain data. This crate knows no protocol, thread or file.

mod actions;
mod cache;
mod checks;
mod code;
mod derived;
mod diagnostic;
mod edit;
mod evaluate;
mod grade;
mod hover;
mod ide;
mod limits;
mod model;
mod phrases;
mod settings;
mod word;
mod worked_table;

use nfa_syntax::Tree;

pub use actions::{Action, ActionKind};
pub use cache::Cache;
pub use checks::Report;
pub use code::{Code, Severity};
pub use derived::{Count, Sizes};
pub use diagnostic::{Diagnostic, Fix, Related};
pub use evaluate::{Difference, Refusal, RefusalKind, common_alphabet};
pub use grade::{AnswerKey, Verdict};
pub use hover::Hover;
pub use ide::*;
pub use limits::*;
use model::Model;
pub use model::{Definition, DefinitionId};
pub use phrases::counted;
pub use settings::{Reveal, Settings};
pub use word::{ForeignSymbol, WordReader, spell_word};

/// One version of one text, parsed and resolved.
pub struct Analysis {
    text: String,
    tree: Tree,
    model: Model,
    settings: Settings,
    cache: Cache,
}

impl Analysis {
    /// Parses a text and resolves its names, in time proportional to its size. Costly work waits until it is
    /// asked for, and is kept in `cache` for the next version.
    pub fn new(text: String, settings: &Settings, cache: &Cache) -> Self {
        let tree = nfa_syntax::parse(&text);
        let model = Model::new(&text, &tree);
        let settings = settings.with_options_of(&tree);
        cache.next_version();
        Self { text, tree, model, settings, cache: cache.clone() }
    }

    /// The text that it was made from.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The syntax tree.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The settings in force: those given, overridden by the file's `option` lines.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Whether answers may be shown.
    fn reveals(&self) -> bool {
        self.settings.reveal == Reveal::Answers
    }
}
