//! Files with their squiggles drawn in as comments, and their cursor as `$0`.

use nfa_analysis::{Action, Analysis, Cache, Diagnostic, Settings, Severity, editor_budget};
use nfa_syntax::{Span, apply_edits, lines_around};

pub fn analyze(text: &str) -> Analysis {
    Analysis::new(text.into(), &Settings::default(), &Cache::default())
}

pub fn diagnostics(text: &str) -> Vec<Diagnostic> {
    analyze(text).diagnostics(&editor_budget())
}

/// The errors and warnings.
pub fn complaints(text: &str) -> Vec<Diagnostic> {
    diagnostics(text).into_iter().filter(|found| found.severity <= Severity::Warning).collect()
}

/// The diagnostics are exactly those drawn: `# ^^^ code` under a token, perhaps with `: part of the message`.
#[track_caller]
pub fn check(text: &str) {
    let (mut expected, mut above, mut offset) = (Vec::new(), Span::default(), 0);
    for line in text.split_inclusive('\n') {
        match line.find('^').filter(|&at| line[..at].trim() == "#") {
            Some(column) => {
                let (carets, claim) = line[column..].trim_end().split_once(' ').unwrap();
                let byte = |column| {
                    above.start
                        + text[above].char_indices().nth(column).map_or(text[above].len(), |(at, _)| at)
                };
                expected.push((
                    Span::new(byte(column), byte(column + carets.len())),
                    claim.split_once(": ").unwrap_or((claim, "")),
                ));
            }
            None => above = lines_around(text, Span::at(offset)),
        }
        offset += line.len();
    }
    expected.sort();
    let mut found = diagnostics(text);
    found.sort_by_key(|found| (found.span, found.code.name()));
    let drawn: Vec<_> = expected.iter().map(|(span, (code, _))| (*code, span.start, &text[*span])).collect();
    let places: Vec<_> =
        found.iter().map(|found| (found.code.name(), found.span.start, &text[found.span])).collect();
    assert_eq!(places, drawn, "{:#?}", found.iter().map(|found| &found.message).collect::<Vec<_>>());
    for (found, (_, (_, phrase))) in found.iter().zip(expected) {
        assert!(found.message.contains(phrase), "{:?} lacks {phrase:?}", found.message);
    }
}

pub fn cursor(marked: &str) -> (String, usize) {
    (marked.replacen("$0", "", 1), marked.find("$0").expect("a cursor"))
}

pub fn actions_at(text: &str, offset: usize) -> Vec<Action> {
    analyze(text).actions(Span::at(offset), &editor_budget())
}

pub fn titles(marked: &str) -> Vec<String> {
    let (text, offset) = cursor(marked);
    actions_at(&text, offset).into_iter().map(|action| action.title).collect()
}

/// The text after the first action whose title starts so.
#[track_caller]
pub fn apply(marked: &str, title: &str) -> String {
    let (text, offset) = cursor(marked);
    let action = actions_at(&text, offset).into_iter().find(|action| action.title.starts_with(title));
    apply_edits(
        &text,
        &action.unwrap_or_else(|| panic!("no {title:?} in {:?} for\n{marked}", titles(marked))).edits,
    )
}

pub fn hover(marked: &str) -> String {
    let (text, offset) = cursor(marked);
    analyze(&text).hover(offset, false, &editor_budget()).expect("a hover").markdown
}
