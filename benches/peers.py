"""Determinizing and minimizing, beside foma, OpenFst and automata-lib."""

import re
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import geometric_mean

from inputs import Automaton
from process import PATIENCE, Cost, measure
from tables import figure, print_table


@dataclass
class Job:
    determinize: list[str]
    minimize: list[str]
    count: str
    """Finds the number of states in the output."""
    is_same_dfa: bool = True
    """Whether its DFA before minimizing is the textbook's, so that the counts must agree."""


def ours(binary: str, automaton: Automaton, folder: Path) -> Job:
    path = automaton.path or write(folder / "input.mata", automaton.as_mata())
    command = [binary, "dfa", str(path), "--count", "--partial"]
    return Job(command, [*command, "--minimize"], r"(?m)^(\d+)$")


def foma(automaton: Automaton, folder: Path) -> Job:
    path = write(folder / "foma.att", as_att(automaton, lambda a: "@0@\t@0@" if a is None else f"s{a}\ts{a}"))
    determinize, minimize = (["foma", "-e", f"read att {path}", "-e", f"{verb} net", "-s"] for verb in VERBS)
    return Job(determinize, minimize, r"(\d+) states?,")


def openfst(automaton: Automaton, folder: Path) -> Job:
    """It is given its own binary format. It must remove ε-moves first, which leads to other subsets."""
    text = write(folder / "openfst.att", as_att(automaton, lambda a: "0" if a is None else str(a + 1)))
    path = folder / "input.fst"
    subprocess.run(["fstcompile", "--acceptor", text, path], check=True)
    has_epsilon = with_one_start(automaton).has_epsilon
    first = 'fstrmepsilon "$0" | fstdeterminize' if has_epsilon else 'fstdeterminize "$0"'
    count = "fstinfo --info_type=long --test_properties=false"
    determinize, minimize = (["sh", "-c", f"{first} |{rest} {count}", str(path)] for rest in ("", " fstminimize |"))
    return Job(determinize, minimize, r"# of states +(\d+)", is_same_dfa=not has_epsilon)


def automata_lib(automaton: Automaton, folder: Path) -> Job:
    path = write(folder / "automata-lib.att", as_att(automaton, lambda a: "" if a is None else chr(0x100 + a)))
    script = str(Path(__file__).with_name("automata_lib.py"))
    determinize, minimize = ([sys.executable, script, verb, str(path)] for verb in VERBS)
    return Job(determinize, minimize, r"(\d+)")


VERBS = ("determinize", "minimize")
PEERS = {"foma": foma, "OpenFst": openfst, "automata-lib": automata_lib}


def write(path: Path, text: str) -> Path:
    path.write_text(text, encoding="utf-8")
    return path


def with_one_start(automaton: Automaton) -> Automaton:
    """The peers allow just one. Their DFA has one state more if it comes back to the subset of the starts."""
    if len(automaton.starts) == 1:
        return automaton
    fresh = automaton.state_count
    moves = automaton.moves + [(fresh, None, start) for start in automaton.starts]
    return replace(automaton, state_count=fresh + 1, starts=[fresh], moves=moves)


def as_att(automaton: Automaton, label: Callable[[int | None], str]) -> str:
    """AT&T's format, whose start is state 0 and has the first line."""
    automaton = with_one_start(automaton)
    swapped = {0: automaton.starts[0], automaton.starts[0]: 0}
    moves = sorted((swapped.get(p, p), swapped.get(q, q), label(a)) for p, a, q in automaton.moves)
    lines = [f"{p}\t{q}\t{a}" for p, q, a in moves] + [str(swapped.get(q, q)) for q in automaton.accepting]
    return "\n".join(lines) + "\n"


@dataclass
class Row:
    name: str
    states: int
    costs: list[Cost | None]
    """Ours, then each peer's."""


def report(binary: str, automata: list[Automaton], peers: list[str], folder: Path) -> None:
    determinized, minimized = [], []
    for automaton in automata:
        print(f"measuring {automaton.name}", file=sys.stderr)
        jobs = [ours(binary, automaton, folder)] + [PEERS[peer](automaton, folder) for peer in peers]
        costs = measure([job.determinize for job in jobs])
        determinized.append(Row(automaton.name, agreed_count(automaton, jobs, costs, is_minimal=False), costs))
        # Minimizing includes determinizing, so whoever gave up is not asked.
        rest = iter(measure([job.minimize for job, cost in zip(jobs, costs, strict=True) if cost]))
        costs = [cost and next(rest) for cost in costs]
        minimized.append(Row(automaton.name, agreed_count(automaton, jobs, costs, is_minimal=True), costs))
    print_rows("Determinizing", determinized, peers)
    print_rows("Determinizing and minimizing", minimized, peers)


def agreed_count(automaton: Automaton, jobs: list[Job], costs: list[Cost | None], *, is_minimal: bool) -> int:
    counts = []
    for job, cost in zip(jobs, costs, strict=True):
        if cost and (is_minimal or job.is_same_dfa):
            found = re.findall(job.count, cost.output)
            if not found:
                raise SystemExit(f"{automaton.name}: no count from {job.determinize[0]}:\n{cost.output}")
            counts.append(int(found[-1]))
    if not costs[0]:
        raise SystemExit(f"{automaton.name}: nfa took more than {PATIENCE} s")
    fresh_start = not is_minimal and len(automaton.starts) != 1
    if not set(counts) <= {counts[0], counts[0] + fresh_start}:
        raise SystemExit(f"{automaton.name}: the state counts differ: {counts}")
    return counts[0]


def print_rows(title: str, rows: list[Row], peers: list[str]) -> None:
    def cell(cost: Cost | None) -> str:
        return " / ".join(map(figure, (cost.cpu, cost.wall, cost.memory))) if cost else f"over {PATIENCE} s"

    def ratio(row: Row, peer: int) -> float | None:
        our_cost, their_cost = row.costs[0], row.costs[peer]
        return their_cost.cpu / our_cost.cpu if our_cost and their_cost else None

    lines = [
        [row.name, f"{row.states:,}", *map(cell, row.costs), figure(found) if (found := ratio(row, 1)) else ""]
        for row in rows
    ]
    ratios = [[found for row in rows if (found := ratio(row, peer + 1))] for peer in range(len(peers))]
    for name, summary in (("geometric mean", geometric_mean), ("least", min)):
        cells = [figure(summary(found)) if found else "" for found in ratios]
        lines.append([f"**Times our CPU time, {name}**", "", "", *cells, ""])
    header = ["Input", "States", "nfa", *peers, f"{peers[0]} ÷ nfa"]
    print_table(f"{title}: CPU ms / wall ms / peak MiB", header, lines)
