//! `not-equivalent`: an automaton with `from` accepts other words than its source.

use nfa_automata::Side;

use super::Check;
use crate::evaluate::Value;
use crate::model::Automaton;
use crate::phrases::code;
use crate::{Code, RefusalKind};

/// What an automaton is `from`, if that can be had. Its own errors are reported where they are.
pub(super) fn source(check: &mut Check<'_>, automaton: &Automaton) -> Option<Value> {
    let (name, definition) = (automaton.source.as_ref()?, check.analysis.source_of(automaton)?);
    let value = check.evaluator.definition(definition.id);
    if let Some(refusal) = value.as_ref().err().filter(|refusal| refusal.kind == RefusalKind::Unfilled) {
        check.report(Code::Unfilled, name.span, |found| {
            found.says(format!("this is not checked yet: {refusal}"))
        });
    }
    value.ok()
}

pub(super) fn check(check: &mut Check<'_>, automaton: &Automaton, source: &Value) {
    if automaton.is_broken() || automaton.is_unfilled() {
        return;
    }
    let [own, other] = [&automaton.named.name, &source.named.name].map(code);
    let difference = check.evaluator.difference(&Value::written(automaton), source);
    let Some(Some(difference)) =
        check.decided(automaton.anchor, &format!("{own} could not be compared with {other}"), difference)
    else {
        return;
    };
    let verdicts =
        if difference.accepted_by == Side::Left { ["accepts", "rejects"] } else { ["rejects", "accepts"] };
    check.report(Code::NotEquivalent, automaton.anchor, |found| {
        found.says(format!(
            "{own} {} {}, but {other} {} it. Follow that word through both to find the slip",
            verdicts[0], difference.spelled, verdicts[1]
        ))
    });
}
