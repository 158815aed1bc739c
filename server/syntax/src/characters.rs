//! What each character is to the language, with the look-alikes that PDFs and word processors put in.

use unicode_normalization::char::is_combining_mark;
use unicode_width::UnicodeWidthStr;

/// How many columns a text takes in a fixed-width font.
pub fn display_width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

/// Characters that take no room: zero-width spaces and joiners, direction marks, the byte-order mark.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}')
        || matches!(c, '\u{2060}'..='\u{2064}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}

pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

pub(crate) fn starts_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub(crate) fn continues_word(c: char) -> bool {
    starts_word(c) || (!c.is_ascii() && is_combining_mark(c))
}

pub(crate) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′' | '″')
}

pub(crate) fn is_double_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„')
}

pub(crate) fn is_single_quote(c: char) -> bool {
    matches!(c, '\'' | '‘' | '’')
}

pub(crate) fn is_dash(c: char) -> bool {
    matches!(c, '-' | '‐' | '‑' | '‒' | '–' | '—' | '−')
}

pub(crate) fn is_arrow_head(c: char) -> bool {
    matches!(c, '→' | '⟶' | '➔' | '➝')
}

pub(crate) fn is_star(c: char) -> bool {
    matches!(c, '*' | '∗' | '⋆')
}

pub(crate) fn is_pipe(c: char) -> bool {
    matches!(c, '|' | '│' | '┃' | '║' | '∣')
}

pub(crate) fn is_empty_set(c: char) -> bool {
    matches!(c, '∅' | 'Ø' | 'ø' | 'φ' | 'ϕ' | 'Φ' | '⌀' | '𝜙' | '𝜑')
}

pub(crate) fn is_sigma(c: char) -> bool {
    matches!(c, 'Σ' | '∑' | '𝛴')
}

pub(crate) fn is_epsilon_letter(c: char) -> bool {
    matches!(c, 'ε' | 'ϵ' | 'ɛ' | '𝜀' | '𝜖' | 'λ' | '𝜆' | 'Λ')
}

/// A character that is a symbol by itself with no quotes, though it is no letter or digit: `+`, `$`, `±`.
pub(crate) fn is_sign(c: char) -> bool {
    let syntax = ",|{}[]()<>=:;#\"'-*?/\\…⋯⟨⟩≠⊆≤，：\u{FFFD}".contains(c);
    let look_alike = [is_prime, is_double_quote, is_single_quote, is_dash, is_arrow_head, is_star, is_pipe];
    let is_other = continues_word(c) || is_space(c) || c.is_control() || is_empty_set(c) || is_sigma(c);
    !(syntax || is_other || look_alike.iter().any(|test| test(c)))
}
