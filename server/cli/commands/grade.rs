//! `nfa grade`.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{Args, ValueEnum};
use nfa_analysis::{AnswerKey, Severity, Verdict};
use nfa_automata::Budget;
use nfa_formats::{Format, Labels, printable};
use serde_json::json;

use crate::arguments::Reading;
use crate::failure::{Failure, Outcome, Status};
use crate::files::{self, shown};
use crate::progress;
use crate::source::{Contents, NO_START, tell_diagnostics};
use crate::terminal::{self, BAD, GOOD, styled};

/// The largest submission. One student's file must not hold up the class.
const MAX_SUBMISSION_BYTES: u64 = 16 << 20;

/// What one answer may cost: about a second.
const MAX_ANSWER_STEPS: u64 = 300_000_000;

/// Grade submissions against a teacher's key
#[derive(Args)]
#[command(after_help = "Example:\n  nfa grade key.nfa submissions --format csv")]
pub struct Arguments {
    /// A .nfa file whose automata and lets are the problems
    key: PathBuf,
    /// .nfa files, .jff files for a key with one problem, or folders of them
    #[arg(required = true, value_name = "SUBMISSION")]
    submissions: Vec<PathBuf>,
    /// How to print the results
    #[arg(long, value_enum, default_value = "human")]
    format: Style,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, ValueEnum)]
enum Style {
    Human,
    Csv,
    Gradescope,
}

struct Graded {
    submission: String,
    /// One for each problem.
    verdicts: Vec<Verdict>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let key = read_key(&arguments.key, &arguments.reading)?;
    let budget = arguments.reading.budget().with_max_steps(MAX_ANSWER_STEPS);
    let mut paths = files::expand(&arguments.submissions, &[Format::Nfa, Format::Jff]);
    // The key may lie in the folder of submissions.
    paths.retain(|path| {
        !path
            .as_ref()
            .is_ok_and(|path| !arguments.submissions.contains(path) && files::is_same(&arguments.key, path))
    });
    let (total, done) = (paths.len(), AtomicUsize::new(0));
    let grade = |path: Result<PathBuf, Failure>| {
        let submission = path
            .as_ref()
            .map_or_else(|failure| failure.place.clone().unwrap_or_default(), |path| shown(path));
        let verdicts = path.and_then(|path| judge(&key, &path, arguments.reading.labels, &budget));
        done.fetch_add(1, Ordering::Relaxed);
        Graded {
            submission,
            verdicts: verdicts
                .unwrap_or_else(|failure| key.problems().map(|_| Err(failure.message.clone())).collect()),
        }
    };
    let describe = || format!("grading: {} of {total}", done.load(Ordering::Relaxed));
    let graded: Vec<_> = progress::showing(describe, || paths.into_iter().map(grade).collect());
    terminal::print(&match arguments.format {
        Style::Human => for_terminal(&key, &graded),
        Style::Csv => as_csv(&key, &graded),
        Style::Gradescope => for_gradescope(&key, &graded),
    })?;
    Ok(Status::yes_if(graded.iter().flat_map(|graded| &graded.verdicts).all(Result::is_ok)))
}

fn read_key(path: &Path, reading: &Reading) -> Result<AnswerKey, Failure> {
    let Contents::Text(analysis) = Contents::open(path, reading.labels)? else {
        return Err(Failure::trouble("a key is .nfa text; convert this file --to nfa first").at(path));
    };
    let budget = reading.budget();
    let mut errors = progress::counting_states("checking the key", &budget, || analysis.diagnostics(&budget));
    errors.retain(|diagnostic| diagnostic.severity == Severity::Error);
    tell_diagnostics(&analysis, path, &errors);
    if !errors.is_empty() {
        return Err(Failure::mistake("the key has errors, so nothing was graded").at(path));
    }
    AnswerKey::new(&analysis, &budget).map_err(|reason| Failure::mistake(reason).at(path))
}

fn judge(key: &AnswerKey, path: &Path, labels: Labels, budget: &Budget) -> Result<Vec<Verdict>, Failure> {
    let bytes = files::read(path, MAX_SUBMISSION_BYTES)?;
    let (contents, doubts) = Contents::read(path, &bytes, labels).map_err(Failure::mistake)?;
    let verdicts = match contents {
        Contents::Text(analysis) => key.grade(&analysis, budget),
        Contents::Import(_, import) if import.automata[0].nfa.starts().is_empty() => {
            return Err(Failure::mistake(NO_START));
        }
        Contents::Import(_, import) => key.grade_single(&import.automata[0], budget),
    };
    // A label that was not read as it was meant is the likely cause of a failure.
    let explained =
        |reason: String| doubts.first().map_or(reason.clone(), |doubt| format!("{reason} ({doubt})"));
    Ok(verdicts.into_iter().map(|verdict| verdict.map_err(explained)).collect())
}

fn for_terminal(key: &AnswerKey, graded: &[Graded]) -> String {
    let mut text = String::new();
    for Graded { submission, verdicts } in graded {
        let passed = verdicts.iter().filter(|verdict| verdict.is_ok()).count();
        text += &format!("{}: {passed} of {}\n", printable(submission), verdicts.len());
        for (problem, verdict) in key.problems().zip(verdicts) {
            text += &match verdict {
                Ok(()) => format!("  {} {}\n", styled(GOOD, "pass"), printable(problem)),
                Err(reason) => {
                    format!("  {} {}: {}\n", styled(BAD, "fail"), printable(problem), printable(reason))
                }
            };
        }
    }
    text
}

fn as_csv(key: &AnswerKey, graded: &[Graded]) -> String {
    let mut text = String::from("submission,problem,result,reason\n");
    for Graded { submission, verdicts } in graded {
        for (problem, verdict) in key.problems().zip(verdicts) {
            let (result, reason) =
                verdict.as_ref().map_or_else(|reason| ("fail", reason.as_str()), |()| ("pass", ""));
            text += &([submission, problem, result, reason].map(csv_field).join(",") + "\n");
        }
    }
    text
}

/// An apostrophe keeps a spreadsheet from taking a name for a formula, a number or a date.
fn csv_field(text: &str) -> String {
    let is_figures = !text.is_empty()
        && text.chars().all(|c| c.is_ascii_digit() || " .,:/-eE%".contains(c))
        && text.contains(|c: char| c.is_ascii_digit());
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) || is_figures { "'" } else { "" };
    let field = format!("{guard}{}", printable(text));
    if field.contains([',', ';', '"']) { format!("\"{}\"", field.replace('"', "\"\"")) } else { field }
}

/// A point for each problem. Gradescope runs one submission at a time; with more, each name has its file.
fn for_gradescope(key: &AnswerKey, graded: &[Graded]) -> String {
    let mut tests = Vec::new();
    for Graded { submission, verdicts } in graded {
        for (problem, verdict) in key.problems().zip(verdicts) {
            let name = if graded.len() == 1 { problem.into() } else { format!("{submission}: {problem}") };
            tests.push(json!({
                "name": printable(&name),
                "name_format": "text",
                "score": u8::from(verdict.is_ok()),
                "max_score": 1,
                "status": if verdict.is_ok() { "passed" } else { "failed" },
                "output": printable(verdict.as_ref().err().map_or("", String::as_str)),
                "output_format": "text",
            }));
        }
    }
    let score = graded.iter().flat_map(|graded| &graded.verdicts).filter(|verdict| verdict.is_ok()).count();
    format!("{:#}\n", json!({ "score": score, "tests": tests }))
}
