//! `let`, `assert` and regular expressions.

use nfa_analysis::editor_budget;

use crate::fixture::{analyze, check};

const A_AND_B: &str = "nfa A\nstart: q0\naccept: q1\nq0 -a-> q1\nnfa B\nstart: q0\naccept: s\nq0 -b-> s\n";

fn states_of(expression: &str) -> String {
    let analysis = analyze(&format!("{A_AND_B}let X = {expression}"));
    let named = analysis.automaton(analysis.definition_named("X").unwrap().id, &editor_budget()).unwrap();
    named.states.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn built_states_have_readable_names_that_never_collide() {
    assert_eq!(states_of("union(A, B)"), "s1 q0_1 q1_1 q0_2 s_2");
    assert_eq!(states_of("star(A)"), "s q0 q1");
    assert_eq!(states_of("intersect(A, A)"), "(q0, q0) (q1, q1)");
    assert_eq!(states_of("determinize(star(A))"), "{s, q0} {q0, q1}");
    assert_eq!(states_of("complement(A)"), "q0 q1 trap");
}

#[test]
fn a_failed_assertion_shows_the_run_or_a_shortest_word() {
    check(&format!(
        r#"{A_AND_B}
        assert A accepts "a", "aa"
      #                       ^^^^ assertion-failed: {{q0}} -a-> {{q1}} -a-> ∅, with no accepting state
        assert A rejects a
      #                  ^ assertion-failed: q1 is accepting
        assert star(A) <= A
      #        ^^^^^^^^^^^^ assertion-failed: `star(A)` accepts ε, but `A` rejects it
        assert A == union(A, B)
      #        ^^^^^^^^^^^^^^^^ assertion-failed: `union(A, B)` accepts "b"
        assert A != /a/
      #        ^^^^^^^^ assertion-failed: the same words
        assert A ⊆ star(A)
        assert A is complete
      #             ^^^^^^^^ assertion-failed: `q1` has no move on `a`
        assert star(A) is deterministic
      #                   ^^^^^^^^^^^^^ assertion-failed: `s` has an ε-move
        assert A is minimal
        assert complete(A) is minimal
    "#
    ));
}

#[test]
fn minimal_means_no_state_to_spare() {
    check(
        r"
        allow unreachable-state, incomplete-dfa, not-minimal
        dfa Twins
        δ     0
        ->*p  q
        *q    p
        dfa Spare
        δ     0
        ->*p  p
        q     p
        dfa HalfTrap
        δ     0  1
        ->*p  t  -
        t     t  t
        assert Twins is deterministic
        assert Twins is complete
        assert Spare is deterministic
        assert Twins is minimal
      #                 ^^^^^^^ assertion-failed: `p` and `q`
        assert Spare is minimal
      #                 ^^^^^^^ assertion-failed: `q` is unreachable
        assert HalfTrap is minimal
      #                    ^^^^^^^ assertion-failed: `t` is a trap
    ",
    );
}

#[test]
fn the_notation_of_regular_expressions_is_the_textbooks() {
    check(
        r#"
        class D = 0..2
        class Sign = +, "-"
        assert /a+b/ == /a ∪ b/
        assert /a·b∘c/ == /abc/
        assert /a⁺/ == /aa^*/
        assert /a^{12}/ == /a^10 a²/
        assert /a?/ == /λ|a/
        assert /Sign D/ == /(\+|\-)(0|1|2)/
        assert /\D"coin"/ accepts "D coin"
        assert /{}*/ == /ε/
        assert /Σ*1/ == /(0|1)*1/
        assert complement(/a*/) == /Σ*bΣ*/ over a, b
    "#,
    );
}

#[test]
fn no_symbol_of_a_regular_expression_is_misread_in_silence() {
    check(
        r#"
        let A = /a U b/
      #            ^ lookalike-symbol
        let B = /eps|.\."U"/
      #          ^^^ lookalike-symbol
      #              ^ lookalike-symbol
        let C = /Σ*a/
      #          ^ undefined-symbol: over
        let E = /ab|eps/ over a
      #           ^ undefined-symbol
      #             ^^^ undefined-symbol: `ε`
        assert C == E
    "#,
    );
}

#[test]
fn tangled_cycles_are_one_error_and_what_needs_them_has_none() {
    check(
        r"
        let X = star(A)
        let A = union(B, C)
      #     ^ cyclic-definition
        let B = star(A)
        let C = concat(C, B)
      #     ^ cyclic-definition
        class K = K
      #       ^ cyclic-definition
        assert X is minimal
    ",
    );
}
