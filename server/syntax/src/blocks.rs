//! Groups statements into automata, and settles what only a whole automaton can tell: what a 5-tuple's
//! slots refer to, what `S` and `I` mean, and whether braces may name a state.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::foreign::{KnownNames, Triple};
use crate::keywords::declared_role;
use crate::roles::{check_list, rebracket};
use crate::statement::{Reader, list_in_chain, place_of};
use crate::{
    Block, Broken, Declaration, Kind, Role, Span, Statement, StatementKind, SyntaxError, Term, TermKind,
    TextEdit, Tree, clip, lines_around,
};

pub(crate) fn group(reader: &Reader<'_>, tree: &mut Tree, triples: &[(usize, Triple)]) {
    let text = reader.text;
    let mut faulty_starts: Vec<_> = tree.errors.iter().map(|error| error.span.start).collect();
    faulty_starts.sort_unstable();
    let mut triples = triples;
    for mut block in split(text, &tree.statements) {
        let errors_before = tree.errors.len();
        let last = block.statements[block.statements.len() - 1];
        let own;
        (own, triples) = triples.split_at(triples.partition_point(|(statement, _)| *statement <= last));
        resolve_slots(text, tree, &block);
        resolve_letters(text, tree, &block);
        let mut errors = triple_errors(reader, tree, &block, own);
        errors.extend(braces_in_nfa(text, tree, &block));
        for (index, error) in brackets_as_lists(text, tree, &block) {
            tree.statements[index].kind = StatementKind::Broken(Broken::AutomatonLine);
            errors.push(error);
        }
        tree.errors.extend(errors);

        let statements = || block.statements.iter().map(|&index| &tree.statements[index]);
        let is_broken = |statement: &Statement| matches!(statement.kind, StatementKind::Broken(_));
        let header_is_faulty = block.header.is_some_and(|header| {
            let line = lines_around(text, tree.statements[header].span);
            faulty_starts
                .get(faulty_starts.partition_point(|&at| at < line.start))
                .is_some_and(|&at| at <= line.end)
        });
        block.broken = header_is_faulty || tree.errors.len() > errors_before || statements().any(is_broken);
        block.span = statements().map(|statement| statement.span).reduce(Span::to).unwrap_or_default();
        // A title above the first header is no automaton.
        if !statements().all(is_broken) {
            tree.blocks.push(block);
        }
    }
}

fn split(text: &str, statements: &[Statement]) -> Vec<Block> {
    let mut blocks = vec![Block::default()];
    for (index, statement) in statements.iter().enumerate() {
        let current = blocks.len() - 1;
        match &statement.kind {
            StatementKind::Header(header) => {
                let above: Vec<_> =
                    blocks[current].statements.iter().map(|&index| &statements[index]).collect();
                let adopts = blocks[current].header.is_none()
                    && header.slots.iter().any(|slot| above.iter().any(|line| is_named_by(text, line, slot)));
                if !adopts {
                    blocks.push(Block::default());
                }
                if let Some(block) = blocks.last_mut() {
                    block.header = Some(index);
                    block.statements.push(index);
                }
            }
            StatementKind::Declaration(_)
            | StatementKind::Arrow(_)
            | StatementKind::Equation(_)
            | StatementKind::Table(_)
            | StatementKind::Broken(Broken::AutomatonLine) => blocks[current].statements.push(index),
            _ => {}
        }
    }
    blocks.retain(|block| !block.statements.is_empty());
    blocks
}

/// The keyword that a slot holds, if it holds nothing else.
fn slot_keyword(slot: &Declaration) -> Option<&str> {
    slot.list.items.first()?.bare().filter(|word| declared_role(word).is_some())
}

fn is_named_by(text: &str, statement: &Statement, slot: &Declaration) -> bool {
    let (StatementKind::Declaration(declaration), Some(word)) = (&statement.kind, slot_keyword(slot)) else {
        return false;
    };
    let written = declaration.keyword.map_or("", |keyword| &text[keyword]);
    match word {
        "S" | "I" => written == word,
        // `F` and `start` may be states, unless they are spelled as the declaration is.
        _ if matches!(slot.role, Role::Start | Role::Accept) => {
            declaration.role == slot.role && written.eq_ignore_ascii_case(word)
        }
        _ => declaration.role == slot.role,
    }
}

/// Drops the slots that only name a declaration. `S` and `I` take the role of the slot that names them.
fn resolve_slots(text: &str, tree: &mut Tree, block: &Block) {
    let Some(slots) = tree.header(block).map(|header| header.slots.clone()).filter(|slots| !slots.is_empty())
    else {
        return;
    };
    let mut kept = Vec::new();
    for slot in slots {
        let named =
            block.statements.iter().copied().find(|&index| is_named_by(text, &tree.statements[index], &slot));
        if let Some(StatementKind::Declaration(declaration)) =
            named.map(|index| &mut tree.statements[index].kind)
        {
            declaration.role = slot.role;
        } else if slot_keyword(&slot).is_none_or(|word| {
            matches!(slot.role, Role::Start | Role::Accept)
                && known_names(tree, block, false).states.contains(word)
        }) {
            kept.push(slot);
        }
    }
    if let Some(StatementKind::Header(header)) = block.header.map(|index| &mut tree.statements[index].kind) {
        header.slots = kept;
    }
}

/// `S` and `I` are the start only beside a `Q` or a 5-tuple: some books use them for the states and the alphabet.
fn resolve_letters(text: &str, tree: &mut Tree, block: &Block) {
    let mut declarations = block.statements.iter().flat_map(|&index| tree.statements[index].declarations());
    let is_settled = tree.header(block).is_some_and(|header| header.has_tuple)
        || declarations.any(|declaration| declaration.role == Role::States);
    for &index in &block.statements {
        let StatementKind::Declaration(Declaration { role, keyword: Some(keyword), list }) =
            &tree.statements[index].kind
        else {
            continue;
        };
        let (other, other_things) = match &text[*keyword] {
            "S" => (Role::States, "the set of states"),
            "I" => (Role::Alphabet, "the input alphabet"),
            _ => continue,
        };
        let error = if is_settled {
            check_list(text, list, place_of(*role)).err()
        } else {
            let message = format!(
                "in some books `{}` is the start, and in others {other_things}: write `start` or `{}` to say which you mean",
                &text[*keyword],
                other.keyword()
            );
            Some(
                SyntaxError::new(*keyword, message)
                    .with_spelling(*keyword, "start")
                    .with_spelling(*keyword, other.keyword()),
            )
        };
        if let Some(error) = error {
            tree.errors.push(error);
            tree.statements[index].kind = StatementKind::Broken(Broken::AutomatonLine);
        }
    }
}

fn known_names<'a>(tree: &'a Tree, block: &Block, with_slots: bool) -> KnownNames<'a> {
    let mut known = KnownNames::default();
    for &index in block.statements.iter().filter(|&&index| with_slots || Some(index) != block.header) {
        tree.statements[index].visit_lists(&mut |terms, are_states| {
            let names = if are_states { &mut known.states } else { &mut known.symbols };
            terms
                .iter()
                .for_each(|term| term.walk(&mut |part| names.extend(part.text().map(|text| &**text))));
        });
    }
    known
}

fn triple_errors(
    reader: &Reader<'_>,
    tree: &Tree,
    block: &Block,
    triples: &[(usize, Triple)],
) -> Vec<SyntaxError> {
    if triples.is_empty() {
        return Vec::new();
    }
    let mut known = known_names(tree, block, true);
    let source = |triple: &'_ Triple| triple.terms[0].text().cloned();
    let mut mentions = FxHashMap::<_, usize>::default();
    for text in triples.iter().flat_map(|(_, triple)| &triple.terms).filter_map(Term::text) {
        *mentions.entry(text).or_default() += 1;
    }
    let is_mentioned: Vec<_> = triples
        .iter()
        .map(|(_, triple)| {
            source(triple).is_none_or(|name| known.states.contains(&*name) || mentions[&name] > 1)
        })
        .collect();
    let sources = triples.iter().zip(&is_mentioned).filter(|(_, mentioned)| **mentioned);
    known.states.extend(sources.filter_map(|((_, triple), _)| triple.terms[0].text().map(|text| &**text)));
    triples
        .iter()
        .zip(is_mentioned)
        .map(|((_, triple), mentioned)| reader.triple_error(triple, &known, mentioned))
        .collect()
}

/// In an `nfa` braces make a list, which can't label a row or stand inside a list or a chain.
fn braces_in_nfa(text: &str, tree: &Tree, block: &Block) -> Vec<SyntaxError> {
    let header = tree.header(block);
    if header.is_some_and(|header| header.kind == Kind::Dfa) {
        return Vec::new();
    }
    let is_list = |term: &Term| matches!(term.kind, TermKind::Braces(_) | TermKind::Empty);
    let (mut errors, mut first_label) = (Vec::new(), None);
    for &index in &block.statements {
        tree.statements[index].visit_lists(&mut |terms, are_states| {
            let lists = terms.iter().filter(|term| are_states && is_list(term));
            let mut inner =
                lists.flat_map(Term::parts).filter(|part| matches!(part.kind, TermKind::Braces(_)));
            first_label = first_label.or_else(|| inner.next());
        });
        match &tree.statements[index].kind {
            StatementKind::Arrow(chain) => {
                let mut middles = chain.steps.iter().rev().skip(1).map(|step| &step.targets);
                errors.extend(
                    middles.find(|list| list.items.iter().any(is_list)).map(|list| list_in_chain(text, list)),
                );
            }
            StatementKind::Table(table) => {
                first_label = first_label.or(table
                    .rows
                    .iter()
                    .map(|row| &row.label.state)
                    .find(|state| is_list(state)));
            }
            _ => {}
        }
    }
    // The other rows have the same cause, so only the first is blamed.
    if let Some(label) = first_label {
        let message = format!(
            "in an `nfa`, `{}` is a list of states, and one state must stand here; in a `dfa` it is one state",
            clip(&text[label.span])
        );
        let first = tree.statements[block.header.unwrap_or(block.statements[0])].span;
        let make_dfa = match header {
            Some(header) => header
                .keyword
                .map_or(TextEdit::insert(first.start, "dfa "), |keyword| TextEdit::replace(keyword, "dfa")),
            None => TextEdit::insert(first.start, "dfa N\n"),
        };
        let mut error =
            SyntaxError::new(label.span, message).with_edits("Make this automaton a `dfa`", vec![make_dfa]);
        if matches!(label.kind, TermKind::Braces(_)) {
            error = error.with_edits("Use square brackets", rebracket(text, label.span, "[", "]"));
        }
        errors.push(error);
    }
    errors
}

/// `accept = [q1, q2]` names one subset state. Where no move has such a name, but a member, a list was meant.
fn brackets_as_lists(text: &str, tree: &Tree, block: &Block) -> Vec<(usize, SyntaxError)> {
    let statements = || block.statements.iter().map(|&index| (index, &tree.statements[index]));
    let is_subset = |term: &Term| matches!(term.kind, TermKind::Brackets(_));
    let suspects: Vec<_> = statements()
        .filter_map(|(index, statement)| match statement.declarations() {
            [Declaration { keyword: Some(_), list, .. }] => list
                .items
                .first()
                .filter(|only| list.items.len() == 1 && is_subset(only))
                .map(|only| (index, only)),
            _ => None,
        })
        .collect();
    let header = tree.header(block);
    if suspects.is_empty() || header.is_some_and(|header| header.source.is_some()) {
        return Vec::new();
    }
    let is_dfa = header.is_some_and(|header| header.kind == Kind::Dfa);
    let may_be_subset = |term: &Term| is_subset(term) || (is_dfa && matches!(term.kind, TermKind::Braces(_)));
    let (mut subsets, mut plain) = (0, FxHashSet::default());
    for (_, statement) in statements() {
        statement.visit_lists(&mut |terms, _| {
            terms.iter().for_each(|term| term.walk(&mut |part| subsets += usize::from(may_be_subset(part))));
            plain.extend(terms.iter().filter_map(Term::text));
        });
    }
    let mut members = suspects.iter().flat_map(|(_, term)| term.parts()).filter_map(Term::text);
    let is_meant_as_list = subsets == suspects.len() && members.any(|member| plain.contains(member));
    let message =
        "square brackets name one subset state; a list of states goes in `{ }`, or has no brackets at all";
    let error = |term: &Term| {
        SyntaxError::new(term.span, message).with_edits("Use braces", rebracket(text, term.span, "{", "}"))
    };
    suspects.into_iter().filter(|_| is_meant_as_list).map(|(index, term)| (index, error(term))).collect()
}
