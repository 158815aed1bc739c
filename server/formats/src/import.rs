//! Reading another tool's file.

use std::io::{self, Write};

use crate::printable::printable;
use crate::{Format, Labels, NamedNfa, ReadError, TextStyle, collect_text, decode, jff, json, mata};

/// How many warnings a file gets before the rest are only counted.
const MOST_WARNINGS: usize = 20;

/// What a `.jff`, `.mata` or `.json` file holds.
#[derive(Clone, Debug)]
pub struct Import {
    /// At least one. An unfinished one may have no start state.
    pub automata: Vec<NamedNfa>,
    /// The notes that its author left.
    pub comments: Vec<String>,
    /// What may not have been read as it was meant.
    pub warnings: Vec<String>,
    /// A person drew it, so its text keeps its warnings, for the editor to show.
    pub(crate) is_drawing: bool,
}

impl Import {
    /// Reads a file of a [readable](Format::is_readable) format other than `nfa`.
    pub fn read(format: Format, bytes: &[u8], labels: Labels) -> Result<Self, ReadError> {
        let (text, encoding) = decode(bytes)?;
        if text.trim().is_empty() {
            return Err(ReadError::mistake(None, "this file is empty"));
        }
        let plain =
            |automata| Self { automata, comments: Vec::new(), warnings: Vec::new(), is_drawing: false };
        let mut import = match format {
            Format::Jff => jff::read(&text, labels)?,
            Format::Mata => plain(mata::read(&text)?),
            Format::Json => plain(vec![json::read(&text)?]),
            _ => return Err(ReadError::refusal(None, "only .nfa, .jff, .mata and .json files can be read")),
        };
        if import.warnings.len() > MOST_WARNINGS {
            let rest = import.warnings.drain(MOST_WARNINGS..).count();
            import.warnings.push(format!("and {rest} more like these"));
        }
        import.warnings.extend(encoding.doubt().map(String::from));
        Ok(import)
    }

    /// All of it as a `.nfa` file.
    pub fn to_text(&self) -> String {
        let block = |automaton: &NamedNfa| {
            let style = TextStyle { notation: automaton.usual_notation(), ..TextStyle::default() };
            collect_text(|out| self.write_text(automaton, style, out))
        };
        self.automata.iter().map(block).collect::<Vec<_>>().join("\n")
    }

    /// Writes one of its automata as `.nfa` text, under the author's notes.
    pub fn write_text(&self, automaton: &NamedNfa, style: TextStyle, out: &mut dyn Write) -> io::Result<()> {
        let lines =
            self.comments.iter().flat_map(|comment| comment.split(nfa_syntax::is_line_end)).map(str::trim);
        for line in lines.filter(|line| !line.is_empty()) {
            writeln!(out, "# {}", printable(line))?;
        }
        automaton.write_text(TextStyle { keep_warnings: self.is_drawing, ..style }, out)
    }
}
