//! Text from a word processor, an equation editor or a PDF means what the typed text does.

use nfa_analysis::editor_budget;
use nfa_syntax::{Span, apply_edits, format, normalize};

use crate::fixture::{analyze, check, check_fixes, codes, diagnostics, message};

const TYPED: &str = "\
# every notation
class D = 0..1

M = (Q, Σ, δ, q0, F) # a tuple
Q = {q0, q1,
    q2}
Σ = {a, b, D}
F = {q2}
δ(q0, a) = {q0, q1}
d(q1, D) = q2
q1 -ε-> q2 # last

nfa T
| δ     | a  | h  |
| ----- | -- | -- |
| -> p0 | p1 | φ  |
| p1 F  | ∅  | p1 |

nfa B
start: q0
final: q1
q0 -a, b-> q1 -ab-> q2

dfa E from T
δ        a     h
-> {p0}  {p0}  ∅

let R = difference(/aΣ*D/, M) over a, b, D
assert M accepts \"aa0\", ab
assert T == /ah*/
";

const BREAKS: [&str; 6] = ["\u{B}", "\u{85}", "\u{2028}", "\u{2029}", "\u{2028}\n", "\u{B}\r\n"];

/// A font's `A`, `a`, `0` and `Α`, which the other letters follow. Keywords stay upright.
fn restyled([capital, small, zero, alpha]: [char; 4]) -> String {
    let restyle = |c: char| {
        let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32).unwrap();
        match c {
            'h' if small == '𝑎' => 'ℎ',
            'A'..='Z' => shifted('A', capital),
            'a'..='z' => shifted('a', small),
            '0'..='9' => shifted('0', zero),
            'Α'..='Ω' => shifted('Α', alpha),
            'α'..='ω' if alpha != 'Α' => shifted(('α' as u32 - 26).try_into().unwrap(), alpha),
            _ => c,
        }
    };
    let words = TYPED.split_inclusive(|c: char| !c.is_ascii_lowercase());
    words
        .map(|word| {
            if word.len() > 3 && word.is_ascii() {
                word.into()
            } else {
                word.chars().map(restyle).collect::<String>()
            }
        })
        .collect()
}

/// What a text defines, and what is said of it. A message may quote it in its own font.
fn meaning(text: &str) -> impl PartialEq + std::fmt::Debug + use<> {
    let analysis = analyze(text);
    let built = |id| analysis.automaton(id, &editor_budget()).map_err(|refusal| refusal.message);
    let automata: Vec<_> = analysis.definitions().iter().map(|definition| built(definition.id)).collect();
    let said: Vec<_> = diagnostics(text)
        .into_iter()
        .map(|found| (found.code, normalize(&found.message).into_owned()))
        .collect();
    (automata, said)
}

#[test]
fn the_typed_text_can_be_read_and_has_slips_to_report() {
    assert_eq!(
        codes(TYPED),
        ["unused-symbol", "glued-symbols", "dead-state", "incomplete-dfa", "wrong-cell", "assertion-failed"]
    );
}

#[test]
fn a_letter_is_itself_in_any_font() {
    for font in [
        ['𝐴', '𝑎', '0', '𝛢'],
        ['𝐀', '𝐚', '𝟎', '𝚨'],
        ['𝑨', '𝒂', '𝟎', '𝜜'],
        ['𝖠', '𝖺', '𝟢', 'Α'],
        ['𝙰', '𝚊', '𝟶', 'Α'],
        ['Ａ', 'ａ', '０', 'Α'],
    ] {
        let pasted = restyled(font);
        assert_eq!(meaning(&pasted), meaning(TYPED), "{pasted}");
    }
    assert_eq!(meaning(&TYPED.replace("fi", "ﬁ").replace("ff", "ﬀ")), meaning(TYPED));
}

#[test]
fn the_symbol_font_gives_its_notation_and_an_error_for_the_rest() {
    let glyphs =
        [("δ", "\u{F064}"), ("ε", "\u{F065}"), ("Σ", "\u{F053}"), ("φ", "\u{F066}"), ("∅", "\u{F0C6}")];
    for arrow in ["\u{F0AE}", "\u{F0E0}"] {
        let pasted =
            glyphs.iter().fold(TYPED.replace("->", arrow), |text, (plain, own)| text.replace(plain, own));
        assert_eq!(meaning(&pasted), meaning(TYPED), "{pasted}");
    }
    for marked in ["let L = /a$0\u{F0C8}b/", "start: p\np -$0\u{F0CE}-> p", "start: $0\u{F07B}p\u{F07D}"] {
        assert!(message(marked).contains("a font such as Symbol"), "{marked}");
    }
}

#[test]
fn full_width_signs_are_narrowed_by_one_fix_but_not_in_quotes() {
    for [marked, old, new] in [
        ["δ$0（p，\"！\"）＝｛q｝", "（p，\"！\"）＝｛q｝", "(p,\"！\")={q}"],
        ["let L = /$0（a｜b）＊/ # ！", "（a｜b）＊", "(a|b)*"],
        ["Q $0＝ ｛p｝", "＝ ｛p｝", "= {p}"],
        ["p $0－a－＞ q", "－a－＞", "-a->"],
    ] {
        check_fixes(marked, &[["Use the plain signs", old, new]]);
    }
}

#[test]
fn a_rename_finds_a_name_in_every_font() {
    let text = "start: p\naccept: 𝑝\np -𝑎-> 𝒑\nassert N accepts \"a𝒂\"\nassert N == /𝐚*/\n";
    let renamed = |old, new| apply_edits(text, &analyze(text).rename(text.find(old).unwrap(), new).unwrap());
    assert_eq!(
        renamed('𝑝', "q"),
        text.replace("𝑝", "q").replace("𝒑", "q").replace(": p\n", ": q\n").replace("\np ", "\nq ")
    );
    assert_eq!(
        renamed('𝑎', "b"),
        "start: p\naccept: 𝑝\np -b-> 𝒑\nassert N accepts \"bb\"\nassert N == /b*/\n"
    );
}

#[test]
fn a_class_is_found_in_an_expression_whatever_the_font_of_either() {
    for (defined, used) in [("𝐷", "D"), ("D", "𝐷"), ("ﬁve", "five"), ("ﬁve", "ﬁve"), ("e\u{301}", "e\u{301}")]
    {
        check(&format!("class {defined} = 0, 1\nassert /{used}/ == /0|1/\n"));
    }
}

#[test]
fn letters_that_books_use_as_new_ones_stay_apart() {
    let analysis = analyze("start: A, 𝒜, 𝔄, 𝔸, A1, A₁");
    let automaton = analysis.automaton(analysis.definitions()[0].id, &editor_budget()).unwrap();
    assert_eq!(automaton.states.len(), 6);
}

#[test]
fn a_ligature_in_an_expression_is_taken_apart_by_a_fix() {
    check_fixes("let L = /o$0ﬀ*/", &[["Write `ff`", "ﬀ", "ff"]]);
}

#[test]
fn a_garbled_epsilon_does_not_pass_for_a_symbol() {
    check(
        "start: p\naccept: p\np -Îµ-> p\n#  ^^ lookalike-symbol: a move that reads nothing is written `ε`\n",
    );
}

#[test]
fn a_pasted_break_ends_a_line_and_its_comment() {
    for ending in BREAKS {
        assert_eq!(meaning(&TYPED.replace('\n', ending)), meaning(TYPED), "{ending:?}");
    }
}

#[test]
fn formatting_gives_a_pasted_break_the_files_own_line_end() {
    for ending in BREAKS {
        let own = if ending.ends_with("\r\n") { "\r\n" } else { "\n" };
        assert_eq!(format(&TYPED.replace('\n', ending)), format(TYPED).replace('\n', own), "{ending:?}");
    }
    assert_eq!(
        format("start: p\r\naccept: p\u{B}\u{B}\u{B}# end\u{B}"),
        "start: p\r\naccept: p\r\n\r\n# end\r\n"
    );
}

#[test]
fn every_action_does_to_pasted_text_what_it_does_to_typed_text() {
    let outcomes = |text: &str| {
        let analysis = analyze(text);
        let places = analysis.tree().statements.iter().map(|statement| statement.span.start);
        let places = places.chain(diagnostics(text).into_iter().map(|found| found.span.start));
        let actions = places.flat_map(|offset| analysis.actions(Span::at(offset), &editor_budget()));
        let outcome = |edited: String| (analyze(&edited).tree().comments.len(), meaning(&edited));
        actions
            .map(|action| (outcome(apply_edits(text, &action.edits)), normalize(&action.title).into_owned()))
            .collect::<Vec<_>>()
    };
    let expected = outcomes(TYPED);
    assert!(expected.len() > 20);
    for pasted in
        [TYPED.replace('\n', "\u{2028}"), TYPED.replace('\n', "\u{B}\n"), restyled(['𝑨', '𝒂', '𝟎', '𝜜'])]
    {
        let found = outcomes(&pasted);
        found.iter().zip(&expected).for_each(|(found, expected)| assert_eq!(found, expected, "{pasted}"));
        assert_eq!(found.len(), expected.len());
    }
}
