//! Why bytes could not be read, or an automaton written.

use std::{fmt, io};

use nfa_syntax::{clip, quote};

/// Why a file could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// What is wrong, and what to do.
    pub message: String,
    /// Where, counting from 1.
    pub line: Option<usize>,
    /// True for a mistake in the file; false if it is no text at all, or past a limit.
    pub is_mistake: bool,
}

impl ReadError {
    pub(crate) fn mistake(line: impl Into<Option<usize>>, message: impl Into<String>) -> Self {
        Self { message: message.into(), line: line.into(), is_mistake: true }
    }

    pub(crate) fn refusal(line: impl Into<Option<usize>>, message: impl Into<String>) -> Self {
        Self { is_mistake: false, ..Self::mistake(line, message) }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(formatter, "line {line}: ")?;
        }
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for ReadError {}

/// Why an automaton could not be written.
#[derive(Debug)]
pub enum WriteError {
    /// The format can't hold it, or it is past a limit. Nothing has been written.
    Refused(String),
    /// The destination failed.
    Io(io::Error),
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl fmt::Display for WriteError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Refused(reason) => formatter.write_str(reason),
            Self::Io(error) => error.fmt(formatter),
        }
    }
}

impl std::error::Error for WriteError {}

/// A user's text for a message: quoted, on one line, and short.
pub fn excerpt(text: &str) -> String {
    clip(&quote(text)).into_owned()
}

/// The line that a byte is on, counting from 1, whichever line ends the text has.
pub(crate) fn line_at(bytes: &[u8], offset: usize) -> usize {
    let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
    1 + memchr::memchr2_iter(b'\n', b'\r', &bytes[..offset]).filter(ends_line).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_end_counts_once() {
        assert_eq!(line_at(b"a\r\nb\rc\nd", 7), 4);
    }
}
