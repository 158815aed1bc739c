//! The text of .nfa files: parser, names and formatter.

mod characters;
mod layout;
mod name;
mod quoting;
mod span;

pub use characters::display_width;
pub use layout::{RowMarks, TableLayout};
pub use name::{Kind, Name, natural_order};
pub use quoting::{is_epsilon, normalize, quote, quote_state, quote_symbol};
pub use span::{Span, TextEdit, apply_edits};
