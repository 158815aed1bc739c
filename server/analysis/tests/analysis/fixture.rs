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

/// The one diagnostic that starts at the cursor, and the text.
#[track_caller]
pub fn at_cursor(marked: &str) -> (Diagnostic, String) {
    let (text, offset) = cursor(marked);
    let (here, others): (Vec<_>, Vec<_>) =
        diagnostics(&text).into_iter().partition(|found| found.span.start == offset);
    assert_eq!(here.len(), 1, "{marked}\n{here:#?}\nelsewhere: {others:#?}");
    (here[0].clone(), text)
}

#[track_caller]
pub fn message(marked: &str) -> String {
    at_cursor(marked).0.message
}

/// The diagnostic at the cursor has just these fixes. Each is the start of its title, a part of the text, and
/// what it makes of that part.
#[track_caller]
pub fn check_fixes(marked: &str, expected: &[[&str; 3]]) {
    let (found, text) = at_cursor(marked);
    let titles: Vec<_> = found.fixes.iter().map(|fix| &fix.title).collect();
    assert_eq!(titles.len(), expected.len(), "{titles:?} for\n{marked}");
    for (fix, [title, old, new]) in found.fixes.iter().zip(expected) {
        assert!(fix.title.starts_with(title) && text.contains(old), "{titles:?} for\n{marked}");
        assert_eq!(apply_edits(&text, &fix.edits), text.replacen(old, new, 1), "{}", fix.title);
    }
}

pub fn codes(text: &str) -> Vec<&'static str> {
    diagnostics(text).iter().map(|found| found.code.name()).collect()
}

/// Without the spaces and tabs that align a table.
pub fn squeezed(text: &str) -> String {
    text.split([' ', '\t']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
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
