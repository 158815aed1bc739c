//! Lines of a text, and pieces of it made fit for a message.

use std::borrow::Cow;

use crate::{Span, is_line_end};

/// The most characters of the user's own text that a message quotes in one piece.
const MAX_QUOTED_CHARACTERS: usize = 80;

/// The whole lines that a span lies on, without the last one's line end or a byte-order mark.
pub fn lines_around(text: &str, span: Span) -> Span {
    let first = if text.starts_with('\u{FEFF}') && span.start > 0 { '\u{FEFF}'.len_utf8() } else { 0 };
    let start =
        text[..span.start].rmatch_indices(is_line_end).next().map_or(first, |(at, end)| at + end.len());
    let end = line_end(text, span.end);
    Span::new(start, end)
}

/// Where the text of the line that an offset is on ends.
pub(crate) fn line_end(text: &str, offset: usize) -> usize {
    // Few bytes can start a line end, and passing over the others is much quicker than decoding them.
    let mut bytes = text.as_bytes()[offset..].iter();
    while bytes.any(|byte| matches!(byte, b'\n'..=b'\r' | 0xC2 | 0xE2)) {
        let at = text.len() - bytes.len() - 1;
        if text[at..].starts_with(is_line_end) {
            return at;
        }
    }
    text.len()
}

/// Where the next line starts, given where a line's text ends.
pub fn after_line_end(text: &str, end: usize) -> usize {
    // Some programs follow a break of their own with a plain one, and mean one line end.
    let pasted = text[end..].strip_prefix(|c| is_line_end(c) && !matches!(c, '\n' | '\r'));
    let end = pasted.map_or(end, |rest| text.len() - rest.len());
    match &text.as_bytes()[end..] {
        [b'\r', b'\n', ..] => end + 2,
        [b'\r' | b'\n', ..] => end + 1,
        _ => end,
    }
}

/// The plain line end that a text uses first; `\n` if it has none.
pub fn line_ending(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|index| &text.as_bytes()[index..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}

/// The start of a text, short and on one line.
pub fn clip(text: &str) -> Cow<'_, str> {
    let cut = text.char_indices().enumerate().find(|&(count, (_, c))| {
        count == MAX_QUOTED_CHARACTERS || is_line_end(c) || (c.is_control() && c != '\t')
    });
    match cut {
        Some((_, (index, _))) => format!("{}…", &text[..index]).into(),
        None => text.into(),
    }
}

/// The candidate that a mistyped name most likely meant, if one is close. Ties go to the first.
pub fn nearest<'a, T>(typed: &str, candidates: impl IntoIterator<Item = (T, &'a str)>) -> Option<T> {
    let length = typed.chars().count();
    if length > MAX_QUOTED_CHARACTERS {
        return None;
    }
    let reach = (length / 3).clamp(1, 3);
    let folded = fold(typed);
    let mut best = None;
    for (value, candidate) in candidates {
        if candidate.len() > 4 * (length + reach) || candidate.chars().count().abs_diff(length) > reach {
            continue;
        }
        let distance = strsim::osa_distance(&folded, &fold(candidate));
        // Any two one-letter names are an edit apart, which says nothing.
        if distance <= reach && distance < length && best.as_ref().is_none_or(|&(least, _)| distance < least)
        {
            best = Some((distance, value));
        }
    }
    best.map(|(_, value)| value)
}

/// Makes equal what is easily taken for each other: case, `O` and `0`, `l` and `1`, `₂` and `2`.
fn fold(text: &str) -> String {
    let fold_one = |c: char| match c {
        'o' | 'о' => '0',
        'l' => '1',
        'а' => 'a',
        'с' => 'c',
        _ => crate::name::digit_value(c).and_then(|digit| char::from_digit(digit, 10)).unwrap_or(c),
    };
    text.chars().flat_map(char::to_lowercase).map(fold_one).collect()
}
