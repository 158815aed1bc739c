//! Any range may be edited, and every position maps to an offset that maps back.

#![no_main]

use nfa_lsp::{Encoding, Text};
use tower_lsp::lsp_types::{Position, Range};

/// Small numbers, which hit the text, and the largest, which must be clamped.
fn position([line, character]: [u8; 2]) -> Position {
    let widen = |number: u8| if number == u8::MAX { u32::MAX } else { number.into() };
    Position::new(widen(line), widen(character))
}

/// Where an edit starts and ends, as line and column, and its text.
type Edit<'a> = ([u8; 2], [u8; 2], &'a str);

libfuzzer_sys::fuzz_target!(|input: (bool, Vec<Edit>)| {
    let (is_utf8, edits) = input;
    let mut text = Text::new("", if is_utf8 { Encoding::Utf8 } else { Encoding::Utf16 });
    let mut plain = String::new();
    for (start, end, insertion) in edits {
        let range = Range::new(position(start), position(end));
        let span = text.span(range);
        assert_eq!(text.span(text.range(span)), span);
        let before = &plain[..span.start];
        let line_start = before.rfind(['\r', '\n']).map_or(0, |end| end + 1);
        let column =
            if is_utf8 { before.len() - line_start } else { before[line_start..].encode_utf16().count() };
        let line = before.replace("\r\n", "\n").matches(['\r', '\n']).count();
        assert_eq!(text.position(span.start), Position::new(line as u32, column as u32));
        text.replace(Some(range), insertion);
        plain.replace_range(span.range(), insertion);
    }
    assert_eq!(text.contents(), plain);
});
