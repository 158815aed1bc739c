//! What to say when a rule of the grammar stops at a token.

use crate::characters::{is_dash, is_in_symbol_font, is_invisible, narrow_sign};
use crate::classify::{LineKind, has_pipe_in_label};
use crate::lexer::{Token, TokenKind as T, span_of, tokenize};
use crate::{Role, Span, SyntaxError, SyntaxErrorKind, TextEdit, clip, quote};

/// How deep brackets and expressions may nest.
pub const MAX_NESTING: usize = 100;

pub(crate) fn too_deep(span: Span) -> SyntaxError {
    SyntaxError::new(span, format!("this nests deeper than the limit of {MAX_NESTING} levels"))
        .of_kind(SyntaxErrorKind::TooLarge)
}

pub(crate) fn check_nesting(tokens: &[Token]) -> Result<(), SyntaxError> {
    let mut depth = 0_usize;
    for token in tokens {
        depth = (depth + usize::from(token.kind.opens())).saturating_sub(token.kind.closes().into());
        if depth > MAX_NESTING {
            return Err(too_deep(token.span));
        }
    }
    Ok(())
}

/// The error for a statement or cell that could be read up to `tokens[at]`.
pub(crate) fn explain(text: &str, kind: LineKind, tokens: &[Token], at: usize) -> SyntaxError {
    let at = at.min(tokens.len());
    stray_character(text, tokens, at)
        .or_else(|| unbalanced(text, tokens, at))
        .or_else(|| two_statements(text, kind, tokens, at))
        .or_else(|| syntax_as_symbol(text, kind, tokens, at))
        .or_else(|| hyphenated_name(text, kind, tokens, at))
        .or_else(|| near_miss(text, kind, tokens, at))
        .unwrap_or_else(|| match tokens.get(at) {
            Some(found) => SyntaxError::new(
                found.span,
                format!("`{}` doesn't belong here: {}", clip(&text[found.span]), shape(kind)),
            ),
            None => {
                let last = tokens[at - 1];
                let missing = match (kind, last.kind) {
                    (LineKind::Arrow, T::Arrow) => {
                        "this arrow leads nowhere: write the state it goes to".into()
                    }
                    (LineKind::Equation, T::Equals) => {
                        "write the target states after `=`, or `∅` for none".into()
                    }
                    (_, T::Dots) => "a range needs its last item, as in `q0, …, q9`".into(),
                    _ => format!("this line stops too early: {}", shape(kind)),
                };
                SyntaxError::new(last.span, missing)
            }
        })
}

fn shape(kind: LineKind) -> &'static str {
    match kind {
        LineKind::Header => {
            "an automaton starts with a one-word name, as in `nfa N`, `dfa D from N` or `M = (Q, Σ, δ, q0, F)`"
        }
        LineKind::Declaration(Role::Alphabet) => "an alphabet lists symbols, as in `alphabet: 0, 1`",
        LineKind::Declaration(_) => "this line lists states, as in `q0, q1`",
        LineKind::Class => "a class looks like `class D = 0..9`",
        LineKind::Let => {
            "a definition looks like `let U = union(A, B)`, or `let L = /(a|b)*/` with both slashes"
        }
        LineKind::Assert => {
            "an assertion looks like `assert N accepts \"01\"` (or `rejects`), `assert N == /0*1/` (or `!=`, `<=`) or `assert D is minimal` (or `complete`, `deterministic`)"
        }
        LineKind::Option => "an option looks like `option names = letters`",
        LineKind::Allow => "`allow` takes diagnostic codes, as in `allow dead-state`",
        LineKind::Equation => "an equation looks like `δ(q0, a) = {q1, q2}`",
        LineKind::Arrow => "a transition looks like `q0 -a-> q1`",
        LineKind::DeltaHeader => "each column is headed by a symbol or `ε`",
        LineKind::PipedRow | LineKind::Rule | LineKind::Plain => {
            "a row is a state with its marks (`->`, `*`), then cells that hold states, `∅` or `?`"
        }
    }
}

/// Characters that no rule takes, wherever they stand.
pub(crate) fn stray_character(text: &str, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let found = tokens.get(at)?;
    let (span, written) = (found.span, &text[found.span]);
    let c = written.chars().next()?;
    Some(match found.kind {
        T::UnclosedQuote => SyntaxError::new(
            span,
            "this quote is never closed; end the name with a quote like the one that opens it",
        ),
        T::Other if is_invisible(c) => {
            let message = format!(
                "an invisible character (U+{:04X}) stands here: is this one name, or two?",
                u32::from(c)
            );
            SyntaxError::new(span, message)
                .with_edits("Remove it, for one name", vec![TextEdit::delete(span)])
                .with_edits("Make it a space, for two", vec![TextEdit::replace(span, " ")])
        }
        T::Other if c.is_control() || c == '\u{FFFD}' => {
            let message = format!(
                "U+{:04X} is not text; the file may have been saved in another encoding. Type the character again",
                u32::from(c)
            );
            SyntaxError::new(span, message).with_edits("Remove it", vec![TextEdit::delete(span)])
        }
        T::Other if c == '\\' => {
            let command = span.to(tokens.get(at + 1)?.span);
            let glyph = match &text[command] {
                "\\eps" | "\\epsilon" | "\\varepsilon" | "\\lambda" | "\\e" => "ε",
                "\\emptyset" | "\\varnothing" | "\\phi" => "∅",
                "\\delta" => "δ",
                "\\Sigma" => "Σ",
                _ => return None,
            };
            SyntaxError::new(command, format!("`{}` is LaTeX; here it is written `{glyph}`", &text[command]))
                .with_spelling(command, glyph)
                .of_kind(SyntaxErrorKind::OtherSpelling)
        }
        T::Other => return foreign_font(text, span, span_of(tokens).end),
        _ => return None,
    })
}

/// A character that only looks like one of ours, in a statement or an expression that goes on to `end`.
pub(crate) fn foreign_font(text: &str, span: Span, end: usize) -> Option<SyntaxError> {
    let c = text[span].chars().next()?;
    if is_in_symbol_font(c) {
        let message = format!(
            "U+{:04X} was pasted from a font such as Symbol, and means nothing outside it; type the character again",
            u32::from(c)
        );
        return Some(SyntaxError::new(span, message));
    }
    let message = format!("`{c}` is a full-width character; write `{}`", narrow_sign(c)?);
    let unquoted = tokenize(&text[span.start..end]).into_iter().filter(|token| token.kind != T::Quoted);
    let edits = unquoted.filter_map(|token| {
        let sign = Span::new(span.start + token.span.start, span.start + token.span.end);
        Some(TextEdit::replace(sign, narrow_sign(text[sign].chars().next()?)?))
    });
    let error = SyntaxError::new(span, message).with_edits("Use the plain signs", edits.collect());
    Some(error.of_kind(SyntaxErrorKind::OtherSpelling))
}

fn unbalanced(text: &str, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let mut open = Vec::new();
    for token in &tokens[..at] {
        if token.kind.opens() {
            open.push(*token);
        } else if token.kind.closes() {
            open.pop();
        }
    }
    let found = tokens.get(at);
    let Some(opener) = open.pop() else {
        let closer =
            found.filter(|found| found.kind.closes() && tokens[at.saturating_sub(1)].kind.ends_item())?;
        let error = SyntaxError::new(closer.span, format!("this `{}` closes nothing", &text[closer.span]));
        return Some(error.with_edits("Remove it", vec![TextEdit::delete(closer.span)]));
    };
    let (closing, closer) = closer_of(opener);
    if tokens[at..].iter().any(|token| token.kind == closing) {
        return None;
    }
    let place = found
        .filter(|found| found.kind.closes())
        .map_or(Span::at(tokens[at - 1].span.end), |wrong| wrong.span);
    let error = SyntaxError::new(
        opener.span,
        format!("this `{}` is never closed: a `{closer}` is missing", &text[opener.span]),
    );
    if found.is_some_and(|found| !found.kind.closes() || at + 1 < tokens.len()) {
        // Where it should close is anyone's guess.
        return Some(error);
    }
    let outer = open.into_iter().rev().map(|opener| closer_of(opener).1);
    let closers: String = [closer].into_iter().chain(outer).collect();
    Some(error.with_edits(format!("Close it with `{closers}`"), vec![TextEdit::replace(place, closers)]))
}

fn closer_of(opener: Token) -> (T, &'static str) {
    match opener.kind {
        T::OpenBrace => (T::CloseBrace, "}"),
        T::OpenBracket => (T::CloseBracket, "]"),
        _ => (T::CloseParen, ")"),
    }
}

/// `a -0-> b; b -1-> c`, or two equations with a comma between.
fn two_statements(text: &str, kind: LineKind, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let starts_equation = |pair: &[Token]| {
        crate::classify::names_the_function(&text[pair[0].span]) && pair[1].kind == T::OpenParen
    };
    let seconds: Vec<usize> = match tokens.get(at)?.kind {
        T::Semicolon if tokens[at - at.min(1)].kind.ends_item() => {
            (at + 1..tokens.len()).filter(|&index| tokens[index - 1].kind == T::Semicolon).collect()
        }
        T::Equals if kind == LineKind::Equation => {
            (2..tokens.len() - 1).filter(|&index| starts_equation(&tokens[index..index + 2])).collect()
        }
        _ => return None,
    };
    let second = tokens[*seconds.first()?];
    if crate::classify::classify(text, &tokens[seconds[0]..], false) == LineKind::Plain {
        let error = SyntaxError::new(
            tokens[at].span,
            "the items of a list are parted by commas or spaces, not by `;`",
        );
        let commas = seconds.iter().map(|&index| TextEdit::replace(tokens[index - 1].span, ",")).collect();
        return Some(error.with_edits("Use commas", commas));
    }
    let breaks = seconds.iter().map(|&index| {
        let before = tokens[index - 1];
        let from = if before.kind == T::Comma { before.span.start } else { before.span.end };
        TextEdit::replace(Span::new(from, tokens[index].span.start), "\n")
    });
    let error = SyntaxError::new(second.span, "a second statement starts here; each needs a line of its own");
    Some(
        error
            .with_edits("Put each on its own line", breaks.collect())
            .of_kind(SyntaxErrorKind::OtherSpelling),
    )
}

/// `q0 -*-> q1`, `alphabet: +, -` or `q0 -a|b-> q1`.
fn syntax_as_symbol(text: &str, kind: LineKind, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let found = tokens.get(at)?;
    let written = &text[found.span];
    let before = at.checked_sub(1).map(|index| tokens[index].kind);
    let after = tokens.get(at + 1).map(|token| token.kind);
    let in_label =
        kind == LineKind::Arrow && tokens[at..].iter().any(|token| token.kind == T::Arrow) && at > 1;
    let lists_symbols =
        matches!(kind, LineKind::Declaration(Role::Alphabet) | LineKind::Class | LineKind::DeltaHeader);
    if !(in_label || lists_symbols || kind == LineKind::Equation) || written.chars().count() > 1 {
        return None;
    }
    if before.is_some_and(T::ends_item) && after.is_some_and(T::ends_item) {
        if in_label && (written == "/" || has_pipe_in_label(tokens)) {
            let separators = tokens.iter().filter(|token| &text[token.span] == written);
            let commas = separators.map(|token| TextEdit::replace(token.span, ", ")).collect();
            let error = SyntaxError::new(
                found.span,
                format!("the symbols on an arrow are parted by commas, not by `{written}`"),
            );
            return Some(error.with_edits("Use commas", commas));
        }
        if lists_symbols && found.kind == T::Dash && tokens[at - 1].span.end == found.span.start {
            let error = SyntaxError::new(found.span, "a range is written with two dots, as in `0..9`");
            return Some(error.with_spelling(span_of(&tokens[at - 1..=at + 1]), {
                format!("{}..{}", &text[tokens[at - 1].span], &text[tokens[at + 1].span])
            }));
        }
    }
    let stands_alone = !matches!(found.kind, T::Comma | T::Word | T::Sign | T::Arrow)
        && (lists_symbols || matches!(before, Some(T::Comma | T::Dash)))
        && (lists_symbols || matches!(after, Some(T::Comma | T::Arrow | T::CloseParen)));
    stands_alone.then(|| {
        let message =
            format!("`{written}` is part of the notation; to use it as a symbol, write `{}`", quote(written));
        SyntaxError::new(found.span, message).with_spelling(found.span, quote(written))
    })
}

/// `nfa ends-in-1`, `nfa Problem 2` or `start: q-0`.
fn hyphenated_name(text: &str, kind: LineKind, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let in_name = |token: &Token| matches!(token.kind, T::Word | T::Dash | T::Sign);
    let name = match kind {
        LineKind::Header if at == 2 => {
            let length =
                tokens[1..].iter().take_while(|token| in_name(token) && &text[token.span] != "from").count();
            &tokens[1..=length]
        }
        LineKind::Declaration(_) if at > 2 && tokens.get(at)?.kind == T::Dash => {
            let touching =
                |pair: &&[Token]| pair[0].span.end == pair[1].span.start && pair.iter().all(in_name);
            &tokens[at - 1..at + tokens[at - 1..].windows(2).take_while(touching).count()]
        }
        _ => return None,
    };
    (name.len() > 1).then(|| {
        let span = span_of(name);
        let words: Vec<_> =
            name.iter().filter(|token| token.kind == T::Word).map(|word| &text[word.span]).collect();
        let title =
            if kind == LineKind::Header { ". If this line is a title, start it with `#`" } else { "" };
        let message = format!(
            "a name is one word of letters, digits and `_`; `{}` needs quotes{title}",
            clip(&text[span])
        );
        SyntaxError::new(span, message)
            .with_spelling(span, words.join("_"))
            .with_spelling(span, quote(&text[span]))
    })
}

/// Statements that are a word or a pair of slashes away from being right.
fn near_miss(text: &str, kind: LineKind, tokens: &[Token], at: usize) -> Option<SyntaxError> {
    let found = tokens.get(at)?;
    let (written, rest) = (&text[found.span], span_of(&tokens[at..]));
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    let removable = |message: &str| {
        SyntaxError::new(found.span, message)
            .with_edits("Remove it", vec![TextEdit::delete(Span::new(tokens[at - 1].span.end, rest.end))])
    };
    Some(match kind {
        LineKind::Header if at > 0 && &text[rest] == "{" => {
            removable("an automaton needs no braces: it runs to the next header")
        }
        LineKind::Header if at > 0 && matches!(&text[rest], "where" | "where:" | "with") => {
            removable("the header ends with its tuple, and the declarations simply follow it")
        }
        LineKind::Arrow if found.kind == T::Arrow && !has(T::Dash) => {
            SyntaxError::new(found.span, "the symbol goes inside the arrow, as in `q0 -a-> q1`")
        }
        LineKind::Assert if matches!(written, "accept" | "reject") => {
            SyntaxError::new(found.span, format!("write `{written}s`, with an `s`"))
                .with_spelling(found.span, format!("{written}s"))
        }
        LineKind::Let
            if at >= 3
                && !has(T::Regex)
                && !has(T::Other)
                && (tokens[3].kind == T::OpenParen || found.kind == T::Star) =>
        {
            let value = span_of(&tokens[3..]);
            let message = "a regular expression goes between slashes; the star of an automaton is `star(A)`";
            SyntaxError::new(value, message).with_spelling(value, format!("/{}/", &text[value]))
        }
        _ => return None,
    })
}

/// A `#` that was meant as a symbol, on a line that can't be read without what it made a comment.
pub(crate) fn hash_in_broken_line(text: &str, comment: Span) -> Option<SyntaxError> {
    let after = text[comment].strip_prefix('#')?.trim_start();
    let is_arrow = after.trim_start_matches(is_dash).starts_with(['>', '→']);
    (is_arrow || after.starts_with([',', '}', ')', '|'])).then(|| hash_error(comment))
}

/// The same in an alphabet or a header that can be read: there it must stand where an item would.
pub(crate) fn hash_in_symbols(text: &str, tokens: &[Token], comment: Span) -> Option<SyntaxError> {
    let after = text[comment].strip_prefix('#')?.trim();
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    let awaits_item = match tokens.last()?.kind {
        T::Pipe => after.starts_with('|'),
        last => !last.ends_item() || !(has(T::Comma) || has(T::Pipe) || last.closes()),
    };
    (awaits_item && (after.is_empty() || after.starts_with([',', '}', '|']))).then(|| hash_error(comment))
}

fn hash_error(comment: Span) -> SyntaxError {
    let hash = Span::new(comment.start, comment.start + 1);
    SyntaxError::new(hash, "`#` starts a comment; to use it as a symbol, write `\"#\"`")
        .with_spelling(hash, "\"#\"")
}
