"""Random automata and expressions, each as `.nfa` text and as automata-lib's own object."""

from dataclasses import dataclass

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

EPSILON = ""
FRESH_START = "fresh"


@dataclass
class Sample:
    alphabet: str
    states: list
    starts: list
    accepting: list
    moves: list

    def text(self, name):
        lines = [f"nfa {name}", "alphabet: " + ", ".join(self.alphabet), "states: " + ", ".join(self.states)]
        lines += ["start: " + ", ".join(self.starts), "accept: {" + ", ".join(self.accepting) + "}"]
        lines += [f"{source} -{symbol or 'ε'}-> {target}" for source, symbol, target in self.moves]
        return "\n".join(lines) + "\n"

    def nfa(self):
        """automata-lib allows one start state, so a fresh one leads to ours."""
        transitions = {state: {} for state in self.states} | {FRESH_START: {EPSILON: set(self.starts)}}
        for source, symbol, target in self.moves:
            transitions[source].setdefault(symbol, set()).add(target)
        return NFA(
            states=set(transitions),
            input_symbols=set(self.alphabet),
            transitions=transitions,
            initial_state=FRESH_START,
            final_states=set(self.accepting),
        )


def determinized(nfa):
    return DFA.from_nfa(nfa, minify=False)


def from_library(automaton):
    names = {state: f"s{number}" for number, state in enumerate(automaton.states)}
    return Sample(
        "".join(sorted(automaton.input_symbols)),
        list(names.values()),
        [names[automaton.initial_state]],
        [names[state] for state in automaton.final_states],
        [(names[source], symbol, names[target]) for source, target, symbol in automaton.iter_transitions()],
    )


def random_alphabet(rng):
    return rng.choice(["a", "01", "01", "ab", "abc", "abcdefgh"])


def random_automaton(rng, alphabet, most_states=7):
    states = [f"q{number}" for number in range(rng.randint(1, most_states))]
    cells = [(state, symbol) for state in states for symbol in alphabet]
    if rng.random() < 0.2:
        starts, moves = [states[0]], {(*cell, rng.choice(states)) for cell in cells if rng.random() < 0.9}
    else:
        starts = rng.sample(states, min(len(states), rng.choice([1, 1, 2])))
        moves = {(*rng.choice(cells), rng.choice(states)) for _ in range(round(len(cells) * rng.uniform(0.6, 2)))}
        moves |= {(rng.choice(states), EPSILON, rng.choice(states)) for _ in range(rng.choice([0, 0, 1, 2, 4]))}
    accepting = [state for state in states if rng.random() < 0.25] or [states[-1]] * (rng.random() < 0.9)
    return Sample(alphabet, states, starts, accepting, sorted(moves))


def padded(rng, sample):
    """The same among unused states, so that each way of storing a subset is judged."""
    states = sample.states + [f"u{number}" for number in range(rng.choice([0, 0, 0, 0, 0, 0, 60, 125, 510]))]
    return Sample(sample.alphabet, rng.sample(states, len(states)), sample.starts, sample.accepting, sample.moves)


def altered(rng, sample):
    """The same with one move more or less, which may or may not change the language."""
    move = (rng.choice(sample.states), rng.choice(sample.alphabet), rng.choice(sample.states))
    if sample.moves and rng.random() < 0.5:
        move = rng.choice(sample.moves)
    return Sample(sample.alphabet, sample.states, sample.starts, sample.accepting, sorted({*sample.moves} ^ {move}))


def random_regex(rng, alphabet, depth=4):
    """In our notation with no needless brackets, in automata-lib's with all of them, and how tightly it binds."""

    def part(tightness):
        ours, theirs, binds = random_regex(rng, alphabet, depth - 1)
        return ours if binds >= tightness else f"({ours})", f"({theirs})"

    kind = rng.random() if depth else 1
    if kind < 0.25:
        (left, their_left), (right, their_right) = part(0), part(0)
        return left + rng.choice(["|", " ∪ "]) + right, f"{their_left}|{their_right}", 0
    if kind < 0.6:
        (left, their_left), (right, their_right) = part(1), part(1)
        return left + rng.choice(["", "", "·"]) + right, their_left + their_right, 1
    if kind < 0.85:
        (ours, theirs), count = part(3), rng.randint(1, 3)
        powers = [(f"^{count} ", f"{{{count},{count}}}"), (f"^{{{count}}}", f"{{{count},{count}}}")]
        our_suffix, their_suffix = rng.choice([("*", "*"), ("*", "*"), ("^+", "+"), ("⁺", "+"), ("?", "?"), *powers])
        return ours + our_suffix, theirs + their_suffix, 2
    symbol = rng.choice(alphabet)
    return *rng.choice([(symbol, symbol)] * 6 + [("ε", "()"), ("Σ", "|".join(alphabet)), ("∅", f"()&{symbol}")]), 3
