//! `nfa explain`.

use clap::Args;
use nfa_analysis::Code;

use crate::arguments::one_of;
use crate::failure::{Outcome, Status};
use crate::terminal;

/// Print the manual's page on a diagnostic
#[derive(Args)]
#[command(after_help = "Example:\n  nfa explain wrong-cell")]
pub struct Arguments {
    /// What a diagnostic has in square brackets
    #[arg(ignore_case = true, value_parser = one_of(Code::ALL.iter().map(|&code| (code.name(), code))))]
    code: Code,
}

pub fn run(arguments: &Arguments) -> Outcome {
    terminal::print(arguments.code.page())?;
    Ok(Status::Yes)
}
