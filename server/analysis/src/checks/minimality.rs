//! `not-minimal`: a `dfa` has states that no word tells apart.

use nfa_automata::StateId;
use nfa_formats::NamedNfa;
use nfa_syntax::Kind;
use rustc_hash::FxHashSet;

use super::Check;
use crate::model::Automaton;
use crate::phrases::{all_of, code, counted};
use crate::{Analysis, Code, Definition, DefinitionId};

/// How many groups of twins a message names.
const NAMED_GROUPS: usize = 3;

/// What some `dfa` is `from`: there, the minimal DFA is the exercise, or has been inserted already.
pub(super) fn sources_of_dfas(analysis: &Analysis) -> FxHashSet<DefinitionId> {
    let dfas = analysis.model.automata.iter().filter(|automaton| automaton.kind == Kind::Dfa);
    dfas.filter_map(|automaton| Some(analysis.source_of(automaton)?.id)).collect()
}

pub(super) fn check(check: &mut Check<'_>, definition: &Definition, automaton: &Automaton) {
    if automaton.named.kind != Kind::Dfa {
        return;
    }
    let Ok(value) = check.evaluator.definition(definition.id) else { return };
    // Only a hint, so it is simply left out if it can't be had.
    let Ok(surplus) = check.evaluator.surplus(&value) else { return };
    if !surplus.twins.is_empty() {
        let reason = twins_phrase(check.analysis, &automaton.named, &surplus.twins);
        check.report(Code::NotMinimal, automaton.anchor, |found| {
            found.says(format!("{} is not minimal: {reason}", code(&definition.name)))
        });
    }
}

pub(super) fn twins_phrase(analysis: &Analysis, dfa: &NamedNfa, twins: &[Vec<StateId>]) -> String {
    if !analysis.reveals() {
        return "some of its states accept the same words, and can be merged".into();
    }
    let names = |group: &Vec<StateId>| all_of(group.iter().map(|state| code(&dfa.states[state.index()])));
    let mut phrase = format!("{} accept the same words, and can be merged", names(&twins[0]));
    for group in twins.iter().take(NAMED_GROUPS).skip(1) {
        phrase += &format!("; so can {}", names(group));
    }
    if twins.len() > NAMED_GROUPS {
        phrase += &format!("; and {}", counted(twins.len() - NAMED_GROUPS, "more group"));
    }
    phrase
}
