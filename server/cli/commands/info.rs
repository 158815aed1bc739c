//! `nfa info`.

use std::path::PathBuf;

use clap::Args;
use nfa_analysis::spell_word;
use nfa_automata::{
    Budget, Closure, Nfa, Side, StateId, Stopped, SymbolId, Word, determinize, equivalence, is_empty,
    is_finite, minimize, shortest_accepted, shortest_rejected, with_commas,
};
use nfa_formats::{NamedNfa, excerpt, printable, printable_json};
use nfa_syntax::{Name, clip, parse_name};
use serde::Serialize;

use crate::arguments::{Audience, Reading, SOURCE_HELP};
use crate::failure::{Failure, Outcome, Status};
use crate::progress::counting_states;
use crate::source::Source;
use crate::terminal;

const SHORTEST_WORDS: usize = 5;

/// Show an automaton's sizes, and what kind of language it has
#[derive(Args)]
#[command(after_help = "Example:\n  nfa info homework.nfa --distinguish '{q0}' '{q0, q1}'")]
pub struct Arguments {
    #[arg(help = SOURCE_HELP)]
    source: PathBuf,
    /// Instead, find a shortest word that tells two states, or two subsets, apart
    #[arg(long, num_args = 2, value_names = ["P", "Q"], action = clap::ArgAction::Set)]
    distinguish: Vec<String>,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "human")]
    format: Audience,
    #[command(flatten)]
    reading: Reading,
}

/// What a limit left unknown is `None`.
#[derive(Serialize)]
struct Facts<'a> {
    name: &'a str,
    kind: &'static str,
    states: usize,
    symbols: usize,
    transitions: usize,
    dfa_states: Option<usize>,
    minimal_states: Option<usize>,
    empty: bool,
    finite: bool,
    universal: Option<bool>,
    shortest_accepted: Option<Vec<Vec<&'a str>>>,
    shortest_rejected: Option<Vec<&'a str>>,
}

/// The answers that can run into a limit.
struct Findings {
    dfa_states: Result<usize, Stopped>,
    minimal_states: Result<usize, Stopped>,
    accepted: Result<Vec<Word>, Stopped>,
    rejected: Result<Option<Word>, Stopped>,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let source = Source::load(&arguments.source, &arguments.reading)?;
    let (automaton, budget) = (&*source.automaton, arguments.reading.budget());
    if let [p, q] = &arguments.distinguish[..] {
        return distinguish(automaton, [p, q], arguments.format, &budget);
    }
    let found =
        counting_states("exploring", &budget, || explore(&automaton.nfa, source.settings().closure, &budget));
    let nfa = &automaton.nfa;
    let facts = Facts {
        name: &automaton.name,
        kind: automaton.kind.keyword(),
        states: nfa.state_count(),
        symbols: nfa.symbol_count(),
        transitions: nfa.transitions().len(),
        dfa_states: found.dfa_states.ok(),
        minimal_states: found.minimal_states.ok(),
        empty: is_empty(nfa),
        finite: is_finite(nfa),
        universal: found.rejected.as_ref().ok().map(Option::is_none),
        shortest_accepted: found
            .accepted
            .as_ref()
            .ok()
            .map(|words| words.iter().map(|word| texts(automaton, word)).collect()),
        shortest_rejected: found
            .rejected
            .as_ref()
            .ok()
            .and_then(Option::as_ref)
            .map(|word| texts(automaton, word)),
    };
    terminal::print(&match arguments.format {
        Audience::Json => printable_json(&facts) + "\n",
        Audience::Human => describe(automaton, &facts, &found),
    })?;
    match found.minimal_states.and(found.accepted).and(found.rejected) {
        Ok(_) => Ok(Status::Yes),
        Err(stopped) => Err(Failure::stopped("work all of it out", stopped)),
    }
}

fn explore(nfa: &Nfa, closure: Closure, budget: &Budget) -> Findings {
    let dfa = determinize(nfa, closure, budget).map(|table| table.into_dfa());
    Findings {
        dfa_states: dfa.as_ref().map(|dfa| dfa.state_count()).map_err(|&stopped| stopped),
        minimal_states: dfa.and_then(|dfa| Ok(minimize(&dfa, budget)?.dfa().state_count())),
        accepted: shortest_accepted(nfa, SHORTEST_WORDS, budget),
        rejected: shortest_rejected(nfa, budget),
    }
}

fn texts<'a>(automaton: &'a NamedNfa, word: &[SymbolId]) -> Vec<&'a str> {
    word.iter().map(|symbol| automaton.symbols[symbol.index()].as_str()).collect()
}

fn describe(automaton: &NamedNfa, facts: &Facts, found: &Findings) -> String {
    const UNKNOWN: &str = "unknown";
    let number = |count: usize| with_commas(count as u64);
    let yes_or_no = |answer: bool| if answer { "yes" } else { "no" }.to_string();
    let words = |words: &[Word]| match words {
        [] => "none".into(),
        _ => words.iter().map(|word| spell_word(&automaton.symbols, word)).collect::<Vec<_>>().join(", "),
    };
    let dfa_states = match found.dfa_states {
        Ok(count) => number(count),
        Err(Stopped::States(limit)) => format!("more than {}", number(limit)),
        Err(_) => UNKNOWN.into(),
    };
    let bound = u32::try_from(facts.states).ok().and_then(|exponent| 1_u64.checked_shl(exponent));
    let bound = bound.map(|bound| format!(" = {}", with_commas(bound))).unwrap_or_default();
    let rows = [
        ("states", number(facts.states)),
        ("symbols", number(facts.symbols)),
        ("transitions", number(facts.transitions)),
        ("DFA states", format!("{dfa_states}, of at most 2^{}{bound}", facts.states)),
        ("minimal DFA states", facts.minimal_states.map_or(UNKNOWN.into(), number)),
        ("empty", yes_or_no(facts.empty)),
        ("finite", yes_or_no(facts.finite)),
        ("universal", facts.universal.map_or(UNKNOWN.into(), yes_or_no)),
        ("shortest accepted", found.accepted.as_deref().map_or(UNKNOWN.into(), words)),
        ("shortest rejected", found.rejected.as_ref().map_or(UNKNOWN.into(), |word| words(word.as_slice()))),
    ];
    let rows: String = rows.iter().map(|(name, value)| format!("  {name:18}  {value}\n")).collect();
    format!("{} {}\n{rows}", facts.kind, printable(&clip(facts.name)))
}

#[derive(Serialize)]
struct Distinction<'a> {
    distinguishable: bool,
    word: Option<Vec<&'a str>>,
    accepted_from: Option<&'a str>,
}

/// Two subsets differ on a word just if the automaton started in one does from the automaton started in the
/// other, so no DFA is built.
fn distinguish(automaton: &NamedNfa, names: [&str; 2], audience: Audience, budget: &Budget) -> Outcome {
    let nfa = &automaton.nfa;
    let [left, right] = names.map(|name| {
        let starts = states_named(automaton, name)?;
        Ok::<_, Failure>(Nfa::new(
            nfa.state_count(),
            nfa.symbol_count(),
            starts,
            nfa.accepting_states(),
            nfa.transitions().into(),
        ))
    });
    let (left, right) = (left?, right?);
    let found = counting_states("comparing", budget, || equivalence(&left, &right, budget))
        .map_err(|stopped| Failure::stopped("compare them", stopped))?;
    let [p, q] = names;
    let found =
        found.map(|found| (found.word, if found.accepted_by == Side::Left { [p, q] } else { [q, p] }));
    let text = match (audience, &found) {
        (Audience::Json, _) => printable_json(&Distinction {
            distinguishable: found.is_some(),
            word: found.as_ref().map(|(word, _)| texts(automaton, word)),
            accepted_from: found.as_ref().map(|(_, [accepts, _])| *accepts),
        }),
        (Audience::Human, None) => format!("no word tells {p} from {q}"),
        (Audience::Human, Some((word, [accepts, rejects]))) => {
            format!(
                "{} is accepted from {accepts}, but not from {rejects}",
                spell_word(&automaton.symbols, word)
            )
        }
    };
    terminal::print(&format!("{}\n", printable(&text)))?;
    Ok(Status::yes_if(found.is_some()))
}

/// One state, or else the members of a subset.
fn states_named(automaton: &NamedNfa, text: &str) -> Result<Vec<StateId>, Failure> {
    let find = |name: &Name| automaton.states.iter().position(|state| state == name).map(StateId::new);
    let parsed = parse_name(text);
    let own = parsed.as_ref().and_then(find).or_else(|| find(&Name::plain(text)));
    own.map(|state| vec![state]).or_else(|| parsed?.members()?.iter().map(find).collect()).ok_or_else(|| {
        Failure::trouble(format!(
            "{} is no state of {}, nor a set of its states",
            excerpt(text),
            clip(&automaton.name)
        ))
    })
}
