//! Reads one statement that is not a table: runs its rule, then checks what the rule took.

use crate::classify::{LineKind, names_the_function};
use crate::grammar::{Grammar, RawClaim, RawExpression, Rule, identifier_of, run};
use crate::keywords::declared_role;
use crate::lexer::{Token, TokenKind, span_of};
use crate::roles::{Place, check_items, check_list};
use crate::unexpected::{check_nesting, explain};
use crate::{
    Assert, Broken, Claim, Declaration, Expression, ExpressionKind, Header, Kind, Let, List, Operation, Role,
    Span, StatementKind, SyntaxError, Term, TermKind, TextEdit, Transitions, clip, nearest, regex,
};

/// What is needed to read any line of one text.
pub(crate) struct Reader<'a> {
    pub(crate) text: &'a str,
    pub(crate) grammar: Grammar<'a>,
    pub(crate) classes: regex::ClassNames,
}

impl<'a> Reader<'a> {
    pub(crate) fn read<O>(
        &self,
        rule: &Rule<'a, O>,
        kind: LineKind,
        tokens: &'a [Token],
    ) -> Result<O, SyntaxError> {
        check_nesting(tokens)?;
        run(rule, tokens).map_err(|at| explain(self.text, kind, tokens, at))
    }

    pub(crate) fn list(
        &self,
        kind: LineKind,
        tokens: &'a [Token],
        place: Place,
    ) -> Result<List, SyntaxError> {
        let list = self.read(&self.grammar.list, kind, tokens)?;
        check_list(self.text, &list, place)?;
        Ok(list)
    }

    pub(crate) fn statement(
        &self,
        kind: LineKind,
        tokens: &'a [Token],
    ) -> Result<StatementKind, SyntaxError> {
        let grammar = &self.grammar;
        Ok(match kind {
            LineKind::Header => StatementKind::Header(Box::new(self.header(tokens)?)),
            LineKind::Declaration(role) => {
                let list = self.read(&grammar.declaration, kind, tokens)?;
                // What `S` and `I` list is known only when the whole automaton is.
                if !matches!(&self.text[tokens[0].span], "S" | "I") {
                    check_list(self.text, &list, place_of(role))?;
                }
                StatementKind::Declaration(Declaration { role, keyword: Some(tokens[0].span), list })
            }
            LineKind::Class => {
                let (name, list) = self.read(&grammar.class, kind, tokens)?;
                if crate::is_epsilon(&name.text) || &*name.text == "Σ" {
                    let message =
                        format!("`{}` has a meaning already; give the class another name", name.text);
                    return Err(SyntaxError::new(name.span, message));
                }
                check_list(self.text, &list, Place::Symbols)?;
                StatementKind::Class(name, list)
            }
            LineKind::Let => {
                let ((name, value), over) = self.read(&grammar.definition, kind, tokens)?;
                StatementKind::Let(Box::new(Let {
                    name,
                    value: self.expression(value)?,
                    over: self.over(over)?,
                }))
            }
            LineKind::Assert => StatementKind::Assert(Box::new(self.assertion(tokens)?)),
            LineKind::Option => {
                let (key, value) = self.read(&grammar.option, kind, tokens)?;
                StatementKind::Option(key, value)
            }
            LineKind::Allow => StatementKind::Allow(self.read(&grammar.allow, kind, tokens)?),
            LineKind::Equation => {
                StatementKind::Equation(self.checked(self.read(&grammar.equation, kind, tokens)?)?)
            }
            _ => StatementKind::Arrow(self.checked(self.read(&grammar.arrow, kind, tokens)?)?),
        })
    }

    /// What stands in the tree for a line that can't be read, so that the lines around it are not blamed.
    pub(crate) fn remains(&self, kind: LineKind, tokens: &[Token]) -> StatementKind {
        let name_at = |index: usize| {
            let token =
                tokens.get(index).filter(|token| token.kind.is_name() || token.kind == TokenKind::Sign)?;
            Some(identifier_of(self.text, *token)).filter(|name| !name.text.is_empty())
        };
        StatementKind::Broken(match kind {
            LineKind::Header => {
                let has_tuple = tokens.iter().any(|token| token.kind == TokenKind::Equals);
                let has_keyword = tokens.get(1).is_none_or(|token| token.kind != TokenKind::Equals);
                let is_dfa = has_keyword && self.text[tokens[0].span].eq_ignore_ascii_case("dfa");
                return StatementKind::Header(Box::new(Header {
                    kind: if is_dfa { Kind::Dfa } else { Kind::Nfa },
                    keyword: has_keyword.then_some(tokens[0].span),
                    name: name_at(has_keyword.into()),
                    source: None,
                    slots: Vec::new(),
                    has_tuple,
                }));
            }
            LineKind::Let => name_at(1).map_or(Broken::FileLine, Broken::Let),
            LineKind::Class => name_at(1).map_or(Broken::FileLine, Broken::Class),
            LineKind::Assert | LineKind::Option | LineKind::Allow => Broken::FileLine,
            _ => Broken::AutomatonLine,
        })
    }

    fn header(&self, tokens: &'a [Token]) -> Result<Header, SyntaxError> {
        if let [keyword] = tokens {
            let error = SyntaxError::new(keyword.span, "this automaton needs a name, as in `nfa N`");
            return Err(error.with_edits("Call it `M`", vec![TextEdit::insert(keyword.span.end, " M")]));
        }
        let (mut header, slots) = self.read(&self.grammar.header, LineKind::Header, tokens)?;
        let Some(slots) = slots else { return Ok(header) };
        let order =
            "a 5-tuple lists the states, the alphabet, δ, the start and the accepting states, in that order";
        let [states, alphabet, function, start, accept] = <[Term; 5]>::try_from(slots).map_err(|slots| {
            let message =
                format!("this tuple has {} parts, but {order}; a list goes in `{{ }}`", slots.len());
            SyntaxError::new(span_of(tokens), message)
        })?;
        let role_of =
            |slot: &Term| slot.bare().filter(|word| !matches!(*word, "S" | "I")).and_then(declared_role);
        let is_function =
            |slot: &Term| slot.bare().is_some_and(|word| word != "d" && names_the_function(word));
        let misplaced = [
            (&states, role_of(&states).is_some_and(|role| role != Role::States)),
            (&alphabet, role_of(&alphabet).is_some_and(|role| role != Role::Alphabet)),
            (
                &function,
                function.bare().is_none()
                    || (!is_function(&function) && [&start, &accept].into_iter().any(is_function)),
            ),
        ];
        if let Some((slot, _)) = misplaced.iter().find(|(_, wrong)| *wrong) {
            return Err(SyntaxError::new(
                slot.span,
                format!("`{}` is out of place: {order}", clip(&self.text[slot.span])),
            ));
        }
        for (role, slot) in Role::ALL.into_iter().zip([states, alphabet, start, accept]) {
            if slot.bare().and_then(declared_role).is_none() {
                check_items(self.text, std::slice::from_ref(&slot), place_of(role))?;
            }
            header.slots.push(Declaration {
                role,
                keyword: None,
                list: List { span: slot.span, items: vec![slot] },
            });
        }
        Ok(header)
    }

    fn checked(&self, transitions: Transitions) -> Result<Transitions, SyntaxError> {
        check_list(self.text, &transitions.sources, Place::States)?;
        for (index, step) in transitions.steps.iter().enumerate() {
            check_list(self.text, &step.labels, Place::Labels)?;
            check_list(self.text, &step.targets, Place::States)?;
            let is_list =
                !matches!(&step.targets.items[..], [only] if !matches!(only.kind, TermKind::Range(_)));
            if is_list && index + 1 < transitions.steps.len() {
                return Err(list_in_chain(self.text, &step.targets));
            }
        }
        Ok(transitions)
    }

    fn assertion(&self, tokens: &'a [Token]) -> Result<Assert, SyntaxError> {
        let ((subject, claim), over) = self.read(&self.grammar.assertion, LineKind::Assert, tokens)?;
        let subject = self.expression(subject)?;
        let claim = match claim {
            RawClaim::Words(accepts, words) => {
                check_list(self.text, &words, Place::Words)?;
                Claim::Words { accepts, words }
            }
            RawClaim::Compare(comparison, span, other) => {
                Claim::Compare(comparison, span, self.expression(other)?)
            }
            RawClaim::Is(property, span) => Claim::Is(property, span),
        };
        Ok(Assert { subject, claim, over: self.over(over)? })
    }

    fn over(&self, over: Option<List>) -> Result<Option<List>, SyntaxError> {
        over.map(|list| check_list(self.text, &list, Place::Symbols).map(|()| list)).transpose()
    }

    fn expression(&self, raw: RawExpression) -> Result<Expression, SyntaxError> {
        let (span, name, operands) = match raw {
            RawExpression::Name(name) => {
                return Ok(Expression { span: name.span, kind: ExpressionKind::Name(name) });
            }
            RawExpression::Regex(span) => {
                return Ok(Expression {
                    span,
                    kind: ExpressionKind::Regex(regex::parse(self.text, span, &self.classes)?),
                });
            }
            RawExpression::Call(span, name, operands) => (span, name, operands),
        };
        let operation =
            Operation::ALL.iter().find(|operation| name.text.eq_ignore_ascii_case(operation.name()));
        let &operation = operation.ok_or_else(|| unknown_operation(&name.text, name.span))?;
        if !operation.operands().contains(&operands.len()) {
            let wanted = match operation.operands().into_inner() {
                (1, _) => "one automaton",
                (_, 2) => "two automata",
                _ => "two automata or more",
            };
            return Err(SyntaxError::new(
                span,
                format!("`{}` takes {wanted}, not {}", operation.name(), operands.len()),
            ));
        }
        let operands =
            operands.into_iter().map(|operand| self.expression(operand)).collect::<Result<_, _>>()?;
        Ok(Expression { span, kind: ExpressionKind::Call(operation, operands) })
    }
}

pub(crate) fn place_of(role: Role) -> Place {
    if role == Role::Alphabet { Place::Symbols } else { Place::States }
}

fn unknown_operation(name: &str, span: Span) -> SyntaxError {
    let names = Operation::ALL.iter().map(|operation| operation.name());
    let longer_form = names.clone().find(|known| name.to_lowercase().starts_with(known));
    match longer_form.or_else(|| nearest(name, names.clone().map(|known| (known, known)))) {
        Some(meant) => {
            SyntaxError::new(span, format!("there is no operation `{}`; did you mean `{meant}`?", clip(name)))
                .with_spelling(span, meant)
        }
        None if name == "L" => {
            SyntaxError::new(span, "an automaton stands for its language already: write `N` for `L(N)`")
        }
        None => {
            let known = names.collect::<Vec<_>>().join(", ");
            SyntaxError::new(
                span,
                format!("there is no operation `{}`; the operations are {known}", clip(name)),
            )
        }
    }
}

/// `a -0-> b, c -1-> d`: do both `b` and `c` go on, or does a new transition start at `c`?
pub(crate) fn list_in_chain(text: &str, list: &List) -> SyntaxError {
    let message = "a list in the middle of a chain has two readings: all of its states go on, or a new transition starts at the last one. Put each arrow on its own line";
    let again: Vec<_> = list.items.iter().map(|item| &text[item.span]).collect();
    let error = SyntaxError::new(list.span, message).with_edits(
        "All of these states go on",
        vec![TextEdit::insert(list.span.end, format!("\n{}", again.join(", ")))],
    );
    match &list.items[..] {
        [.., before, last] => error.with_edits(
            format!("A new transition starts at `{}`", clip(&text[last.span])),
            vec![TextEdit::replace(Span::new(before.span.end, last.span.start), "\n")],
        ),
        _ => error,
    }
}
