"""Whole commands that have no peer here: hard comparisons, and a long table."""

from pathlib import Path

from documents import homework, nth_from_end
from process import measure
from tables import figure, print_table

FORTIETH = nth_from_end(40) + "let B = /(0|1)*1(0|1)^39/\n"
APART = "let A = /Σ*1Σ^39 1Σ*/ over 0, 1\n"

CHECKS = [
    ("40th from the end: written `==` regular expression", FORTIETH + "assert A == B", True),
    ("the same with `<=`, both ways", FORTIETH + "assert A <= B\nassert B <= A", True),
    ("the same, but they differ on one word of 70 symbols", FORTIETH + "assert A == union(B, /0^70/)", False),
    ("two 1s 40 apart, huge in both directions: `==`", APART + "assert A == /(0*1)^+(0|1)^39 (10*)^+/", True),
    ("the same `<=` two equal symbols 40 apart", APART + "assert A <= /Σ*(0Σ^39 0|1Σ^39 1)Σ*/", True),
    ("the 60-line homework", homework(60), True),
]


def report(binary: str, folder: Path) -> None:
    path = folder / "input.nfa"
    jobs = [(f"`check`, {name}", text, ["check", "--format", "json"], holds) for name, text, holds in CHECKS]
    jobs.append(("`dfa`, writing 1,048,576 rows to a file", nth_from_end(20), ["dfa"], True))
    rows = []
    for name, text, arguments, holds in jobs:
        path.write_text(text, encoding="utf-8")
        (cost,) = measure([[binary, *arguments, str(path)]])
        if not cost or ("error" in cost.output) == holds or ("assertion-failed" in cost.output) == holds:
            raise SystemExit(f"{name}: {cost.output if cost else 'no answer in time'}")
        rows.append([name, figure(cost.cpu), figure(cost.wall), figure(cost.memory)])
    print_table("Commands", ["Command", "CPU ms", "Wall ms", "Peak MiB"], rows)
