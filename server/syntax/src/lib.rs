//! The text of `.nfa` files: parser, names and formatter.
//!
//! [`parse`] turns any text into a [`Tree`]. It lexes the lines, judges what each sets out to be, and runs
//! the chumsky rule for that kind on that line alone, so that an error never spreads.

mod blocks;
mod characters;
mod classify;
mod error;
mod foreign;
mod format;
mod grammar;
mod keywords;
mod layout;
mod lexer;
mod lookup;
mod name;
mod other_formats;
mod parse;
mod prose;
mod quoting;
mod range;
mod regex;
mod roles;
mod span;
mod statement;
mod table;
mod term;
mod text;
mod tree;
mod unexpected;

pub use characters::{display_width, is_line_end};
pub use error::{Rewrite, SyntaxError, SyntaxErrorKind};
pub use format::{format, format_edits};
pub use keywords::Operation;
pub use layout::{RowMarks, TableLayout};
pub use lexer::{Token, TokenKind, tokenize};
pub use name::{Kind, Name, natural_order};
pub use parse::{parse, parse_name};
pub use quoting::{is_epsilon, looks_like_epsilon, normalize, quote, quote_state, quote_symbol};
pub use range::MAX_RANGE_ITEMS;
pub use regex::{Atom, Regex, RegexNode, Repetition};
pub use span::{Span, TextEdit, apply_edits};
pub use term::{Term, TermKind};
pub use text::{after_line_end, clip, line_ending, lines_around, nearest};
pub use tree::*;
pub use unexpected::MAX_NESTING;
