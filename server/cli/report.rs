//! A diagnostic in the terminal, drawn as rustc draws one.

use anstyle::Style;
use nfa_analysis::Diagnostic;
use nfa_formats::printable;
use nfa_syntax::{Span, display_width};

use crate::lines::Lines;
use crate::terminal::{BOLD, MARGIN, style_of, styled};

/// How many characters of a line are shown before a span, in it, and after it.
const MOST_CHARACTERS: usize = 70;

/// How many related places and fixes are shown.
const MOST_EXTRAS: usize = 4;

struct Mark<'a> {
    span: Span,
    sign: &'static str,
    style: Style,
    label: &'a str,
}

/// The diagnostic with its lines of the file, and a blank line after it.
pub fn draw(path: &str, lines: &Lines, diagnostic: &Diagnostic) -> String {
    let style = style_of(diagnostic.severity);
    let label = diagnostic.label.as_deref().unwrap_or_default();
    let mut marks = vec![Mark { span: diagnostic.span, sign: "^", style, label }];
    let related = diagnostic.related.iter().take(MOST_EXTRAS);
    marks.extend(related.map(|related| Mark {
        span: related.span,
        sign: "-",
        style: MARGIN,
        label: &related.message,
    }));
    marks.sort_by_key(|mark| lines.number(mark.span.start));

    let width = marks.last().map_or(0, |mark| lines.number(mark.span.start)).to_string().len();
    let margin = |number: &str, rule: &str| styled(MARGIN, &format!("{number:>width$}{rule}"));
    let (line, column) = (lines.number(diagnostic.span.start), lines.column(diagnostic.span.start));
    let title = styled(style, &format!("{}[{}]", diagnostic.severity.name(), diagnostic.code.name()));
    let mut drawn = vec![
        format!("{title}: {}", styled(BOLD, &diagnostic.message)),
        format!("{} {}:{line}:{column}", margin("", "-->"), printable(path)),
        margin("", " |"),
    ];
    let mut last_row = String::new();
    for mark in marks {
        let number = lines.number(mark.span.start);
        let [before, within, after] = excerpt(lines, number, mark.span);
        let row =
            format!("{} {before}{within}{after}", margin(&number.to_string(), " |")).trim_end().to_owned();
        if row != last_row {
            drawn.push(row.clone());
        }
        last_row = row;
        let underline = format!("{} {}", mark.sign.repeat(display_width(&within).max(1)), mark.label);
        let indent = " ".repeat(display_width(&before));
        drawn.push(format!("{} {indent}{}", margin("", " |"), styled(mark.style, underline.trim_end())));
    }
    for fix in diagnostic.fixes.iter().take(MOST_EXTRAS) {
        drawn.push(format!("{} {}: {}", margin("", " ="), styled(BOLD, "fix"), printable(&fix.title)));
    }
    drawn.join("\n") + "\n\n"
}

/// The parts of a line before a span, in it and after it: each short, and safe to print.
fn excerpt(lines: &Lines, number: usize, span: Span) -> [String; 3] {
    let (text, line) = (lines.text(), lines.span(number));
    let [start, end] = [span.start, span.end].map(|offset| offset.min(line.end));
    let head = |part: &str| match part.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &part[..cut]),
        None => part.into(),
    };
    let tail = |part: &str| match part.char_indices().nth_back(MOST_CHARACTERS) {
        Some((cut, _)) => format!("…{}", &part[cut..]),
        None => part.into(),
    };
    let parts = [tail(&text[line.start..start]), head(&text[start..end]), head(&text[end..line.end])];
    parts.map(|part| printable(&part.replace('\t', "    ")).into_owned())
}
