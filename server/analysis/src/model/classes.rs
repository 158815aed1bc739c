//! The file's `class` lines, each counted out to its symbols.

use std::collections::BTreeSet;
use std::sync::Arc;

use nfa_automata::SymbolId;
use nfa_formats::SymbolClass;
use nfa_syntax::{Broken, Identifier, List, StatementKind, Term, TermKind, Tree};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Allowance;
use super::definitions::dependency_order;
use crate::cache::Key;

pub(crate) struct Classes {
    /// In the order of the text, those with a name already taken included.
    pub(crate) all: Vec<Class>,
    by_name: FxHashMap<Arc<str>, usize>,
    by_first_symbol: FxHashMap<Arc<str>, Vec<usize>>,
    /// The first class of each cycle.
    pub(crate) cycles: Vec<usize>,
    /// A hash of them all, for the results that show them.
    pub(crate) key: Key,
}

pub(crate) struct Class {
    pub(crate) name: Identifier,
    /// Without repeats; `None` if its line, or that of a class in it, has an error.
    pub(crate) symbols: Option<Vec<Arc<str>>>,
}

/// The items of a list of symbols or words, with any braces taken off.
pub(crate) fn leaves(items: &[Term]) -> impl Iterator<Item = &Term> {
    let (mut current, mut outer) = (items.iter(), Vec::new());
    std::iter::from_fn(move || {
        loop {
            match current.next() {
                Some(Term { kind: TermKind::Braces(inner), .. }) => {
                    outer.push(std::mem::replace(&mut current, inner.iter()))
                }
                Some(Term { kind: TermKind::Empty, .. }) => {}
                Some(term) => return Some(term),
                None => current = outer.pop()?,
            }
        }
    })
}

impl Classes {
    pub(super) fn new(tree: &Tree, allowance: &mut Allowance) -> Self {
        let mut classes = Self {
            all: Vec::new(),
            by_name: FxHashMap::default(),
            by_first_symbol: FxHashMap::default(),
            cycles: Vec::new(),
            key: Key::of(()),
        };
        let mut lists = Vec::new();
        for statement in &tree.statements {
            let (name, list) = match &statement.kind {
                StatementKind::Class(name, list) => (name, Some(list)),
                StatementKind::Broken(Broken::Class(name)) => (name, None),
                _ => continue,
            };
            classes.by_name.entry(name.text.clone()).or_insert(lists.len());
            classes.all.push(Class { name: name.clone(), symbols: None });
            lists.push(list);
        }
        let inner = |list: &Option<&List>| {
            let terms = list.iter().flat_map(|list| leaves(&list.items));
            terms.filter_map(|term| classes.by_name.get(term.bare()?).copied()).collect()
        };
        let order = dependency_order(&lists.iter().map(inner).collect::<Vec<_>>());
        classes.cycles = order.cycles;
        for index in order.sorted {
            let affordable = lists[index].filter(|list| allowance.take(classes.weight(list), 0, list.span));
            classes.all[index].symbols = affordable.and_then(|list| classes.expand(list));
        }
        for &index in classes.by_name.values() {
            if let Some(first) = classes.all[index].symbols.iter().flatten().next() {
                classes.by_first_symbol.entry(first.clone()).or_default().push(index);
            }
        }
        classes.key =
            Key::of(classes.all.iter().map(|class| (&class.name.text, &class.symbols)).collect::<Vec<_>>());
        classes
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Class> {
        self.by_name.get(name).map(|&index| &self.all[index])
    }

    /// The class that a term names; a quoted one names none.
    pub(crate) fn named_by(&self, term: &Term) -> Option<&Class> {
        if self.all.is_empty() { None } else { self.get(term.bare()?) }
    }

    /// How many symbols a list stands for, at most.
    pub(crate) fn weight(&self, list: &List) -> usize {
        let of_term = |term| {
            self.named_by(term).map_or(term.weight(), |class| class.symbols.as_ref().map_or(1, Vec::len))
        };
        leaves(&list.items).map(of_term).sum()
    }

    /// The symbols that a term stands for; `None` for a class with an error.
    pub(crate) fn symbols_of(&self, term: &Term) -> Option<Vec<Arc<str>>> {
        match (self.named_by(term), term.text()) {
            (Some(class), _) => class.symbols.clone(),
            (None, Some(text)) => Some(vec![text.clone()]),
            (None, None) => Some(term.range_items().map(Arc::from).collect()),
        }
    }

    /// The symbols of a list, without repeats.
    pub(crate) fn expand(&self, list: &List) -> Option<Vec<Arc<str>>> {
        let (mut symbols, mut seen) = (Vec::new(), FxHashSet::default());
        for term in leaves(&list.items) {
            symbols.extend(self.symbols_of(term)?.into_iter().filter(|symbol| seen.insert(symbol.clone())));
        }
        Some(symbols)
    }

    /// The classes that lie within an alphabet; and, empty, those whose name is one of its symbols.
    pub(crate) fn within(&self, alphabet: &[String]) -> Vec<SymbolClass> {
        if self.all.is_empty() {
            return Vec::new();
        }
        let ids: FxHashMap<_, _> =
            alphabet.iter().enumerate().map(|(index, text)| (&**text, SymbolId::new(index))).collect();
        let by_symbol = |symbol: &String| {
            self.by_first_symbol.get(&**symbol).into_iter().flatten().chain(self.by_name.get(&**symbol))
        };
        let candidates: BTreeSet<_> = alphabet.iter().flat_map(by_symbol).collect();
        let classes = candidates.into_iter().map(|&index| &self.all[index]).filter_map(|class| {
            let members = class.symbols.iter().flatten().map(|symbol| ids.get(&**symbol).copied());
            let symbols = members.collect::<Option<Vec<_>>>().unwrap_or_default();
            let name = &*class.name.text;
            (!symbols.is_empty() || ids.contains_key(name))
                .then(|| SymbolClass { name: name.into(), symbols })
        });
        classes.collect()
    }
}

impl crate::Analysis {
    /// A symbol as this file must write it: in quotes if a class has its name.
    pub(crate) fn spell_symbol(&self, symbol: &str) -> String {
        if self.model.classes.get(symbol).is_some() {
            nfa_syntax::quote(symbol)
        } else {
            nfa_syntax::quote_symbol(symbol).into_owned()
        }
    }
}
