//! The editor's features beyond diagnostics and hover, one a file.

mod completion;
mod declare;
mod exchange;
#[cfg(test)]
mod fixture;
mod folding;
mod inlay_hints;
mod lens;
mod mentions;
mod notation;
mod outline;
mod preview;
#[cfg(test)]
mod properties;
mod references;
mod rename;
mod target;
mod tokens;
mod words;

pub use completion::{Completion, CompletionKind, Completions};
pub use exchange::{Form, Imported, NamedText, import};
pub use folding::Fold;
pub use inlay_hints::InlayHint;
pub use lens::Lens;
use nfa_syntax::Span;
pub use outline::{OutlineItem, OutlineKind};
pub use preview::{Picture, Preview, Step, Trace};
pub use references::Reference;
pub use target::{Reason, Target, Unavailable};
pub use tokens::{Token, TokenKind};

use crate::{Action, Analysis};

/// The actions that write the automaton at the cursor another way, and leave its meaning alone.
pub(crate) fn rewrites(analysis: &Analysis, span: Span) -> Vec<Action> {
    let automaton = analysis.definition_at(span.start).and_then(|found| analysis.written(found));
    let Some(automaton) = automaton.filter(|automaton| notation::can_rewrite(automaton)) else {
        return Vec::new();
    };
    notation::actions(analysis, automaton).chain(declare::actions(analysis, automaton)).collect()
}
