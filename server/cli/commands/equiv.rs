//! `nfa equiv`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use nfa_analysis::{DefinitionId, Difference, Severity};
use nfa_automata::{Side, SymbolId};
use nfa_formats::{NamedNfa, printable, printable_json};
use nfa_syntax::{clip, is_line_end, normalize};
use serde::Serialize;

use crate::arguments::{Audience, Reading};
use crate::failure::{Failure, Outcome, Status};
use crate::progress::counting_states;
use crate::source::{Source, analyse, evaluate, tell_diagnostics};
use crate::terminal::{self, BAD, GOOD, styled};

/// Say whether two automata accept the same words
#[derive(Args)]
#[command(after_help = "Example:\n  nfa equiv homework.nfa '/(0|1)*1(0|1)/'")]
pub struct Arguments {
    /// A file, FILE#NAME, or a /regular expression/, in which Σ is the other side's alphabet
    left: PathBuf,
    /// The same
    right: PathBuf,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "human")]
    format: Audience,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Serialize)]
struct Answer<'a> {
    equivalent: bool,
    word: Option<&'a [String]>,
    accepted_by: Option<&'static str>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let (left, right) = (&arguments.left, &arguments.right);
    // An expression takes its classes and Σ from the other side, so that side is read first.
    let need = |side: &Path| regex_of(side).map(borrows_alphabet);
    let (left_automaton, right_automaton) = if need(left) > need(right) {
        let first = load(right, None, &arguments.reading)?;
        (load(left, Some(&first), &arguments.reading)?, first)
    } else {
        let first = load(left, None, &arguments.reading)?;
        (first.clone(), load(right, Some(&first), &arguments.reading)?)
    };
    let budget = arguments.reading.budget();
    let difference = counting_states("comparing", &budget, || {
        Difference::between(&left_automaton, &right_automaton, &budget)
    })
    .map_err(|stopped| Failure::stopped("compare them", stopped))?;

    let accepted_by_left = difference.as_ref().map(|found| found.accepted_by == Side::Left);
    let text = match (arguments.format, &difference) {
        (Audience::Json, _) => printable_json(&Answer {
            equivalent: difference.is_none(),
            word: difference.as_ref().map(|found| &found.word[..]),
            accepted_by: accepted_by_left.map(|is_left| if is_left { "left" } else { "right" }),
        }),
        (Audience::Human, None) => styled(GOOD, "equivalent"),
        (Audience::Human, Some(found)) => {
            let sides = if accepted_by_left == Some(true) { [left, right] } else { [right, left] };
            let [accepts, rejects] =
                sides.map(|side| regex_of(side).map_or_else(|| side.to_string_lossy(), clip));
            let sentence = format!("{} is accepted by {accepts}, but not by {rejects}", found.spelled);
            format!("{}: {}", styled(BAD, "not equivalent"), printable(&sentence))
        }
    };
    terminal::print(&(text + "\n"))?;
    Ok(Status::yes_if(difference.is_none()))
}

/// `/…/` or `/…/ over …`, unless a file has that path.
fn regex_of(side: &Path) -> Option<&str> {
    let text = side.to_str()?.trim();
    let (_, tail) = text.strip_prefix('/')?.rsplit_once('/')?;
    let is_closed = tail.is_empty() || has_over(text);
    (is_closed && !side.is_file()).then_some(text)
}

fn has_over(regex: &str) -> bool {
    regex
        .split('/')
        .skip(2)
        .any(|tail| tail.starts_with(' ') && tail.trim_start().to_lowercase().starts_with("over "))
}

fn borrows_alphabet(regex: &str) -> bool {
    normalize(regex).contains(['Σ', '∑']) && !has_over(regex)
}

fn load(side: &Path, other: Option<&NamedNfa>, reading: &Reading) -> Result<Arc<NamedNfa>, Failure> {
    let Some(regex) = regex_of(side) else { return Ok(Source::load(side, reading)?.automaton) };
    let mut text = format!("let R = {}", regex.replace(is_line_end, " "));
    if let Some(other) = other {
        let list = |symbols: &[SymbolId]| {
            symbols.iter().map(|&symbol| other.spelled_symbol(symbol)).collect::<Vec<_>>().join(", ")
        };
        if borrows_alphabet(regex) {
            text += &format!(" over {{{}}}", list(&other.nfa.symbols().collect::<Vec<_>>()));
        }
        text.extend(
            other.classes.iter().map(|class| format!("\nclass {} = {}", class.name, list(&class.symbols))),
        );
    }
    let (analysis, path) = (analyse(text), Path::new("<expression>"));
    let automaton = evaluate(&analysis, DefinitionId(0), path, &reading.budget())?;
    let mut warnings = analysis.quick_diagnostics().diagnostics;
    warnings.retain(|diagnostic| diagnostic.severity == Severity::Warning);
    tell_diagnostics(&analysis, path, &warnings);
    Ok(automaton)
}
