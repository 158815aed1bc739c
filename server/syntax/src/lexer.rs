//! Text to tokens, line by line. Every character ends up in a token, a comment or the space between.

use std::ops::Range;
use std::sync::Arc;

use crate::characters::{self as is, continues_word, is_space, starts_word};
use crate::quoting::{is_one, normalize};
use crate::text::line_end;
use crate::{Span, after_line_end};

/// The smallest piece of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// Its bytes.
    pub span: Span,
}

/// The kinds of [`Token`]; each stands for all its spellings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// Letters, digits and trailing primes.
    Word,
    /// One character that is neither syntax nor part of a word.
    Sign,
    /// Text in quotes.
    Quoted,
    /// A quote with no partner, and the rest of its line.
    UnclosedQuote,
    /// `/…/`, only on a line that starts with `let` or `assert`.
    Regex,
    /// `∅`
    Empty,
    /// One or more hyphens or dashes.
    Dash,
    /// `->`, `-->` or `→`
    Arrow,
    /// `..`, `...` or `…`
    Dots,
    /// `,`
    Comma,
    /// `|`
    Pipe,
    /// `{`
    OpenBrace,
    /// `}`
    CloseBrace,
    /// `[`
    OpenBracket,
    /// `]`
    CloseBracket,
    /// `(` or `⟨`
    OpenParen,
    /// `)` or `⟩`
    CloseParen,
    /// `<`
    Less,
    /// `>`
    Greater,
    /// `=`
    Equals,
    /// `:`
    Colon,
    /// `;`
    Semicolon,
    /// `*`
    Star,
    /// `?`
    Question,
    /// Any other character, such as `\` or `⊆`; also an invisible one in the middle of a word.
    Other,
}

impl TokenKind {
    pub(crate) fn opens(self) -> bool {
        matches!(self, Self::OpenBrace | Self::OpenBracket | Self::OpenParen)
    }

    pub(crate) fn closes(self) -> bool {
        matches!(self, Self::CloseBrace | Self::CloseBracket | Self::CloseParen)
    }

    pub(crate) fn is_name(self) -> bool {
        matches!(self, Self::Word | Self::Quoted)
    }

    pub(crate) fn ends_item(self) -> bool {
        self.is_name() || self.closes() || matches!(self, Self::Sign | Self::Empty | Self::Regex)
    }
}

/// A line that has tokens.
pub(crate) struct Line {
    /// Without its comment and line end, but with the spaces around its tokens.
    pub(crate) span: Span,
    pub(crate) tokens: Range<usize>,
    pub(crate) comment: Option<Span>,
    pub(crate) after_blank_line: bool,
}

#[derive(Default)]
pub(crate) struct Lexed {
    pub(crate) tokens: Vec<Token>,
    pub(crate) lines: Vec<Line>,
    pub(crate) comments: Vec<Span>,
}

/// The tokens of a text, without its comments.
pub fn tokenize(text: &str) -> Vec<Token> {
    lex(text).tokens
}

pub(crate) fn lex(text: &str) -> Lexed {
    let mut lexed = Lexed::default();
    let (mut start, mut after_blank_line) = (0, false);
    while start < text.len() {
        let end = line_end(text, start);
        let first = lexed.tokens.len();
        let comment = lex_line(&text[..end], start, &mut lexed.tokens);
        lexed.comments.extend(comment);
        if lexed.tokens.len() > first {
            let span = Span::new(start, comment.map_or(end, |comment| comment.start));
            lexed.lines.push(Line { span, tokens: first..lexed.tokens.len(), comment, after_blank_line });
            after_blank_line = false;
        } else {
            after_blank_line |= comment.is_none();
        }
        start = after_line_end(text, end);
    }
    lexed
}

/// Reads from `at` to the end of `text`, which is the end of the line, and returns the comment.
fn lex_line(text: &str, mut at: usize, tokens: &mut Vec<Token>) -> Option<Span> {
    let first = tokens.len();
    let mut regex_allowed = true;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let after_word =
            || tokens[first..].last().is_some_and(|last| last.kind == TokenKind::Word && last.span.end == at);
        let (kind, length) = match c {
            ' ' => {
                at += rest.bytes().take_while(|&byte| byte == b' ').count();
                continue;
            }
            '#' => return Some(Span::new(at, text.len())),
            '/' if rest.starts_with("//") => return Some(Span::new(at, text.len())),
            '/' => {
                let in_expression = tokens[first..].first().is_some_and(|keyword| {
                    ["let", "assert"].iter().any(|word| text[keyword.span].eq_ignore_ascii_case(word))
                });
                let length = (in_expression && regex_allowed).then(|| regex_length(rest)).flatten();
                regex_allowed = length.is_some();
                length.map_or((TokenKind::Other, 1), |length| (TokenKind::Regex, length))
            }
            _ if is_space(c) => {
                let hidden = rest.len() - rest.trim_start_matches(is::is_invisible).len();
                if hidden == 0 || !after_word() || !rest[hidden..].starts_with(starts_word) {
                    at += hidden.max(c.len_utf8());
                    continue;
                }
                (TokenKind::Other, hidden)
            }
            _ => token_at(rest, c),
        };
        tokens.push(Token { kind, span: Span::new(at, at + length) });
        at += length;
    }
    None
}

fn token_at(rest: &str, c: char) -> (TokenKind, usize) {
    use TokenKind::*;
    let run = |from: usize, test: fn(char) -> bool| rest.len() - rest[from..].trim_start_matches(test).len();
    let ascii = rest.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count();
    if ascii > 0 && rest.as_bytes().get(ascii).is_none_or(|next| next.is_ascii() && *next != b'\'') {
        return (Word, ascii);
    }
    let kind = match c {
        '|' => Pipe,
        _ if starts_word(c) => {
            let length = run(run(0, continues_word), is::is_prime);
            return (if is_one(&rest[..length], is::is_empty_set) { Empty } else { Word }, length);
        }
        ',' | '，' => Comma,
        '{' => OpenBrace,
        '}' => CloseBrace,
        '[' => OpenBracket,
        ']' => CloseBracket,
        '(' | '⟨' => OpenParen,
        ')' | '⟩' => CloseParen,
        '<' => Less,
        '>' => Greater,
        '=' => Equals,
        ':' | '：' => Colon,
        ';' => Semicolon,
        '?' => Question,
        '…' | '⋯' => Dots,
        '.' if rest.starts_with("..") => return (Dots, run(0, |c| c == '.')),
        _ if is::is_dash(c) => {
            let dashes = run(0, is::is_dash);
            return match rest[dashes..].chars().next() {
                Some(head) if head == '>' || is::is_arrow_head(head) => (Arrow, dashes + head.len_utf8()),
                _ => (Dash, dashes),
            };
        }
        _ if is::is_double_quote(c) || is::is_single_quote(c) => {
            return quoted_length(rest)
                .map_or((UnclosedQuote, rest.trim_end().len()), |length| (Quoted, length));
        }
        _ if is::is_arrow_head(c) => Arrow,
        _ if is::is_pipe(c) => Pipe,
        _ if is::is_star(c) => Star,
        _ if is::is_empty_set(c) => Empty,
        _ if is::is_sigma(c) => Word,
        _ if is::is_sign(c) => Sign,
        _ => Other,
    };
    (kind, c.len_utf8())
}

/// The length of the quoted text that `rest` starts with, quotes included.
pub(crate) fn quoted_length(rest: &str) -> Option<usize> {
    let mut characters = rest.char_indices();
    let closes =
        if is::is_double_quote(characters.next()?.1) { is::is_double_quote } else { is::is_single_quote };
    while let Some((index, c)) = characters.next() {
        if c == '\\' {
            characters.next();
        } else if closes(c) {
            return Some(index + c.len_utf8());
        }
    }
    None
}

fn regex_length(rest: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        let c = rest[at..].chars().next()?;
        at += match c {
            '/' => return Some(at + 1),
            '\\' => 1 + rest[at + 1..].chars().next()?.len_utf8(),
            _ if is::is_double_quote(c) => quoted_length(&rest[at..])?,
            _ => c.len_utf8(),
        };
    }
}

/// The name that a word or sign spells: one prime and one Σ for all their look-alikes, normalized.
pub(crate) fn word_text(word: &str) -> Arc<str> {
    if word.is_ascii() {
        return word.into();
    }
    if is_one(word, is::is_sigma) {
        return "Σ".into();
    }
    normalize(&word.replace(['’', '′'], "'").replace('″', "''")).into()
}

/// The name that quoted text spells. A backslash that starts no escape is itself.
pub(crate) fn unquote(quoted: &str) -> Arc<str> {
    let mut inside = quoted.chars();
    inside.next();
    inside.next_back();
    let mut text = String::with_capacity(quoted.len());
    while let Some(c) = inside.next() {
        let rest = inside.as_str();
        if c != '\\' {
            // Joiners stay, since scripts and emoji spell with them.
            if !is::is_invisible(c) || matches!(c, '\u{200C}' | '\u{200D}') {
                text.push(if c.is_whitespace() { ' ' } else { c });
            }
        } else if let Some((escaped, after)) = unicode_escape(rest) {
            text.push(escaped);
            inside = after.chars();
        } else if rest
            .starts_with(|next| next == '\\' || is::is_double_quote(next) || is::is_single_quote(next))
        {
            text.extend(inside.next());
        } else {
            text.push(c);
        }
    }
    normalize(&text).into()
}

fn unicode_escape(after_backslash: &str) -> Option<(char, &str)> {
    let digits = after_backslash.strip_prefix("u{")?;
    let length = digits.bytes().take(7).position(|byte| byte == b'}')?;
    Some((char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, &digits[length + 1..]))
}

/// From the first token to the last. There must be one.
pub(crate) fn span_of(tokens: &[Token]) -> Span {
    tokens[0].span.to(tokens[tokens.len() - 1].span)
}

/// The tokens without a closing `;`, or a `.` that touches the last item.
pub(crate) fn without_closer<'a>(text: &str, mut tokens: &'a [Token]) -> &'a [Token] {
    while let [.., before, last] = tokens {
        let full_stop =
            &text[last.span] == "." && before.kind.ends_item() && before.span.end == last.span.start;
        if last.kind != TokenKind::Semicolon && !full_stop {
            break;
        }
        tokens = &tokens[..tokens.len() - 1];
    }
    tokens
}

/// The index just past the bracket that closes the one at `open`.
pub(crate) fn group_end(tokens: &[Token], open: usize) -> Option<usize> {
    let mut depth = 0;
    let length = tokens[open..].iter().position(|token| {
        depth += isize::from(token.kind.opens()) - isize::from(token.kind.closes());
        depth <= 0
    })?;
    Some(open + length + 1)
}
