//! Formatting settles in one pass, and keeps every name, comment and error.

#![no_main]

use nfa_syntax::{TokenKind, format, parse, tokenize};

fn kept(text: &str) -> (Vec<&str>, Vec<&str>, usize) {
    let tree = parse(text);
    let is_name = |kind| matches!(kind, TokenKind::Word | TokenKind::Quoted | TokenKind::Regex);
    let names = tokenize(text).into_iter().filter(|token| is_name(token.kind)).map(|token| &text[token.span]);
    let comments = tree.comments.iter().map(|&comment| text[comment].trim_end());
    (names.collect(), comments.collect(), tree.errors.len())
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let formatted = format(text);
    assert_eq!(kept(&formatted), kept(text));
    assert_eq!(format(&formatted), formatted);
});
