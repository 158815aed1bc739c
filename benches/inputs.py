"""The automata to measure on: generated from fixed seeds, or read from .mata files."""

import random
import shlex
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

Move = tuple[int, int | None, int]
"""Source, symbol (None for ε) and target."""


@dataclass
class Automaton:
    name: str
    state_count: int = 0
    starts: list[int] = field(default_factory=list)
    accepting: list[int] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    path: Path | None = None
    """The file that it was read from, which `nfa` then reads as it is."""

    @property
    def symbols(self) -> list[int]:
        return sorted({symbol for _, symbol, _ in self.moves if symbol is not None})

    @property
    def has_epsilon(self) -> bool:
        return any(symbol is None for _, symbol, _ in self.moves)

    def add_state(self) -> int:
        self.state_count += 1
        return self.state_count - 1

    def as_mata(self) -> str:
        lines = ["@NFA-explicit", "%Alphabet-auto"] + ["%Epsilon e"] * self.has_epsilon
        lines.append("%Initial" + "".join(f" q{state}" for state in self.starts))
        lines.append("%Final" + "".join(f" q{state}" for state in self.accepting))
        lines += [f"q{p} {'e' if a is None else a} q{q}" for p, a, q in self.moves]
        return "\n".join(lines) + "\n"


def generated() -> list[Automaton]:
    return [
        *(nth_from_end(n) for n in (10, 16, 20)),
        *(tabakov_vardi(states, density) for states, density in ((100, 1.25), (150, 2.0), (1000, 5.0))),
        patterns("regex, 8 patterns", count=8, length=7, symbol_count=4),
        patterns("regex, 300 patterns", count=300, length=9, symbol_count=4, wildcards=0.05),
        keywords(count=400, symbol_count=64),
        wide_nth_from_end(10, symbol_count=1000),
    ]


def nth_from_end(n: int) -> Automaton:
    moves: list[Move] = [(0, 0, 0), (0, 1, 0), (0, 1, 1)]
    moves += [(state, symbol, state + 1) for state in range(1, n) for symbol in (0, 1)]
    return Automaton(f"{n}th from the end", n + 1, [0], [n], moves)


def wide_nth_from_end(n: int, symbol_count: int) -> Automaton:
    """The same with a large alphabet, most of whose symbols behave alike."""
    moves: list[Move] = [(0, symbol, 1) for symbol in range(10)]
    moves += [(state, symbol, state and state + 1) for state in range(n) for symbol in range(symbol_count)]
    return Automaton(f"{n}th from the end, {symbol_count:,} symbols", n + 1, [0], [n], moves)


def tabakov_vardi(states: int, density: float) -> Automaton:
    """For each of two symbols, `density * states` random moves; half the states accept."""
    rng = random.Random(states)
    moves: set[Move] = {(0, symbol, rng.randrange(states)) for symbol in (0, 1)}
    for symbol in (0, 1):
        cells = rng.sample(range(states * states), round(density * states))
        moves |= {(cell // states, symbol, cell % states) for cell in cells}
    accepting = rng.sample(range(states), states // 2)
    return Automaton(f"random, {states:,} states, density {density:g}", states, [0], accepting, sorted(moves))


def keywords(count: int, symbol_count: int) -> Automaton:
    """Words that end in one of many keywords: a large alphabet in which every symbol is different."""
    rng = random.Random(count)
    nfa = Automaton(f"{count} keywords, {symbol_count} symbols", 1, [0])
    nfa.moves += [(0, symbol, 0) for symbol in range(symbol_count)]
    for _ in range(count):
        state = 0
        for _ in range(rng.randrange(4, 12)):
            previous, state = state, nfa.add_state()
            nfa.moves.append((previous, rng.randrange(symbol_count), state))
        nfa.accepting.append(state)
    return nfa


def patterns(name: str, count: int, length: int, symbol_count: int, wildcards: float = 0.5) -> Automaton:
    """Thompson's ε-NFA of Σ*(p|q|…), where a pattern is symbols and choices, a few optional or starred."""
    rng = random.Random(count)
    nfa = Automaton(name, 1, [0])

    def link(source: int, targets: Iterable[int]) -> None:
        nfa.moves += [(source, None, target) for target in targets]

    def choice(entry: int, symbols: Iterable[int], *, skip: bool, repeat: bool) -> int:
        first, last, after = nfa.add_state(), nfa.add_state(), nfa.add_state()
        for symbol in symbols:
            source, target = nfa.add_state(), nfa.add_state()
            link(first, [source])
            nfa.moves.append((source, symbol, target))
            link(target, [last])
        link(entry, [first] + [after] * skip)
        link(last, [after] + [first] * repeat)
        return after

    anywhere = choice(0, range(symbol_count), skip=True, repeat=True)
    nfa.accepting = [nfa.add_state()]
    for _ in range(count):
        state = anywhere
        for _ in range(length):
            width = rng.randint(2, symbol_count) if rng.random() < wildcards else 1
            skip = rng.random() < wildcards / 5
            symbols = rng.sample(range(symbol_count), width)
            state = choice(state, symbols, skip=skip, repeat=skip and rng.random() < 0.5)
        link(state, nfa.accepting)
    return nfa


def read_folder(folder: Path) -> Iterator[Automaton]:
    for path in sorted(folder.glob("*.mata")):
        yield read_mata(path)


def read_mata(path: Path) -> Automaton:
    """The file's first automaton. It is read here and not by `nfa`, so that the counts check that reader too."""
    nfa = Automaton(path.stem, path=path)
    states: dict[str, int] = {}
    symbols: dict[str, int] = {}
    epsilons: list[str] = []

    def state(name: str) -> int:
        return states.setdefault(name, len(states))

    sections = 0
    for line in path.read_text(encoding="utf-8-sig").replace("\\\n", " ").splitlines():
        match shlex.split(line, comments=True) if '"' in line else line.partition("#")[0].split():
            case ["@NFA" | "@NFA-explicit"]:
                sections += 1
                if sections > 1:
                    break
            case ["%Initial", *names]:
                nfa.starts += map(state, names)
            case ["%Final", *names]:
                nfa.accepting += map(state, names)
            case ["%Epsilon", *names]:
                epsilons += names
            case [key, *_] if key.startswith("%"):
                pass
            case [source, label, target]:
                symbol = None if label in epsilons else symbols.setdefault(label, len(symbols))
                nfa.moves.append((state(source), symbol, state(target)))
            case [_, *_]:
                raise SystemExit(f"{path}: not a line of an explicit NFA: {line[:80]}")
    nfa.state_count = len(states)
    return nfa
