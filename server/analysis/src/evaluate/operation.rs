//! The operations of `let`, on automata with names.

use nfa_automata::operations::{self, Built};
use nfa_automata::{Budget, Closure, Stopped};
use nfa_formats::NamedNfa;
use nfa_syntax::{Kind, Operation};

use super::{common_alphabet, naming};

pub(super) fn unary(
    operation: Operation,
    operand: &NamedNfa,
    closure: Closure,
    budget: &Budget,
) -> Result<NamedNfa, Stopped> {
    let nfa = &operand.nfa;
    let (built, kind) = match operation {
        Operation::Determinize => (operations::determinize(nfa, closure, budget)?, Kind::Dfa),
        Operation::Minimize => (operations::minimize(nfa, closure, budget)?, Kind::Dfa),
        Operation::Complement => (operations::complement(nfa, closure, budget)?, Kind::Dfa),
        Operation::Complete => (operations::complete(nfa, budget)?, operand.kind),
        Operation::Trim => (operations::trim(nfa, budget)?, operand.kind),
        Operation::RemoveEpsilon => (operations::remove_epsilon(nfa, closure, budget)?, operand.kind),
        Operation::Normalize => (operations::normalize(nfa, budget)?, Kind::Nfa),
        Operation::Star => (operations::star(nfa, budget)?, Kind::Nfa),
        _ => (operations::reverse(nfa, budget)?, Kind::Nfa),
    };
    Ok(named(built, kind, operand.symbols.clone(), [operand, operand], false))
}

pub(super) fn binary(
    operation: Operation,
    left: &NamedNfa,
    right: &NamedNfa,
    closure: Closure,
    budget: &Budget,
) -> Result<NamedNfa, Stopped> {
    let (symbols, [a, b]) = common_alphabet(left, right);
    let (built, is_product) = match operation {
        Operation::Union => (operations::union(&a, &b, budget)?, false),
        Operation::Concat => (operations::concat(&a, &b, budget)?, false),
        Operation::Intersect => (operations::intersect(&a, &b, budget)?, true),
        _ => (operations::difference(&a, &b, closure, budget)?, true),
    };
    Ok(named(built, if is_product { left.kind } else { Kind::Nfa }, symbols, [left, right], !is_product))
}

fn named(
    built: Built,
    kind: Kind,
    symbols: Vec<String>,
    operands: [&NamedNfa; 2],
    side_by_side: bool,
) -> NamedNfa {
    NamedNfa {
        name: String::new(),
        kind: if built.nfa.is_deterministic() { kind } else { Kind::Nfa },
        states: naming::names(&built, operands.map(|operand| &operand.states[..]), side_by_side),
        symbols,
        classes: Vec::new(),
        nfa: built.nfa,
    }
}
