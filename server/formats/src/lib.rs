//! Automata to and from bytes.
//!
//! [`Format`] writes a [`NamedNfa`], [`Import`] reads another tool's file, and [`DerivedDfa`] writes the
//! subset construction. This crate knows no file system, and does not read `.nfa` text.

mod arrows;
mod columns;
mod derived;
mod diagram;
mod dot;
mod encoding;
mod error;
mod format;
mod grid;
mod import;
mod jff;
mod json;
mod latex;
mod markdown;
mod mata;
mod mathematics;
mod mermaid;
mod named;
mod names;
mod printable;
mod ranges;
mod regex;
mod svg;
mod text;
mod tikz;
mod typst;
mod xml;

pub use columns::Column;
pub use derived::{DerivedDfa, MAX_NAMED_SIZE, NameStyle, SubsetWriter, TableStyle, Working, letters};
pub use diagram::{MAX_DIAGRAM_ARROWS, MAX_DIAGRAM_STATES};
pub use encoding::{Encoding, decode};
pub use error::{ReadError, WriteError, excerpt};
pub use format::Format;
pub use import::Import;
pub use jff::{Labels, MAX_JFLAP_SIZE};
pub use named::{NamedNfa, SymbolClass};
pub use printable::{printable, printable_json};
pub use text::{Notation, TextStyle};

/// What a writer of text writes.
fn collect_text(write: impl FnOnce(&mut dyn std::io::Write) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).expect("writing to memory can't fail");
    String::from_utf8(bytes).expect("every format is UTF-8")
}
