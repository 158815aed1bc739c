"""The `.nfa` texts that the commands and the editor are measured on."""

HOMEWORK = """\
# Homework {n}: nondeterminism

nfa Third{n}                     # the third symbol from the end is 1
alphabet: 0, 1
start: q0
accept: q3
q0 -0, 1-> q0
q0 -1-> q1
q1 -0, 1-> q2
q2 -0, 1-> q3

assert Third{n} accepts "100", "0110"
assert Third{n} rejects "011", ε
assert Third{n} == /(0|1)*1(0|1)(0|1)/

dfa Table{n} from Third{n}
| δ                   | 0            | 1                |
| ------------------- | ------------ | ---------------- |
| -> [q0]             | [q0]         | [q0, q1]         |
|    [q0, q1]         | [q0, q2]     | [q0, q1, q2]     |
|    [q0, q2]         | [q0, q3]     | [q0, q1, q3]     |
|    [q0, q1, q2]     | [q0, q2, q3] | [q0, q1, q2, q3] |
|  * [q0, q3]         | [q0]         | [q0, q1]         |
|  * [q0, q1, q3]     | [q0, q2]     | [q0, q1, q2]     |
|  * [q0, q2, q3]     | [q0, q3]     | [q0, q1, q3]     |
|  * [q0, q1, q2, q3] | [q0, q2, q3] | [q0, q1, q2, q3] |

nfa Runs{n}                      # zeros, then ones, then zeros
alphabet: 0, 1
start: a
accept: c
δ(a, 0) = a
δ(a, ε) = b
δ(b, 1) = b
δ(b, ε) = c
δ(c, 0) = c

assert Runs{n} accepts "0110", ε
assert Runs{n} rejects "101"
assert Runs{n} == /0*1*0*/

dfa Even{n}                      # an even number of ones
alphabet: 0, 1
start: even
accept: even
even -0-> even
even -1-> odd
odd -0-> odd
odd -1-> even

assert Even{n} is minimal
assert Even{n} accepts "0101"

let Both{n} = intersect(Third{n}, Even{n})
let Either{n} = union(Runs{n}, Even{n})

assert Both{n} <= Third{n}
assert Runs{n} <= Either{n}
assert Both{n} accepts "110"

"""


def homework(lines: int) -> str:
    """The 60-line homework, repeated under other names to at least this many lines."""
    copies = -(-lines // HOMEWORK.count("\n"))
    return "".join(HOMEWORK.format(n=n + 1) for n in range(copies))


def nth_from_end(n: int, name: str = "A") -> str:
    moves = "".join(f"q{state} -0, 1-> q{state + 1}\n" for state in range(1, n))
    return f"nfa {name}\nalphabet: 0, 1\nstart: q0\naccept: q{n}\nq0 -0, 1-> q0\nq0 -1-> q1\n{moves}\n"


def one_automaton(lines: int) -> str:
    """A DFA that counts ones, with an arrow on each line."""
    count = lines // 2
    moves = "".join(f"c{state} -0-> c{state}\nc{state} -1-> c{(state + 1) % count}\n" for state in range(count))
    return f"dfa Counter\nalphabet: 0, 1\nstart: c0\naccept: c0\n{moves}"


def checked_table(n: int) -> str:
    """The n-th symbol from the end, with all 2ⁿ rows of its table."""

    def subset(bits: int) -> str:
        return "{" + ", ".join(["q0"] + [f"q{place + 1}" for place in range(n) if bits >> place & 1]) + "}"

    def row(bits: int) -> str:
        mark = "->" if bits == 0 else "*" if bits >> (n - 1) else ""
        return f"| {mark} {subset(bits)} | {subset(2 * bits)} | {subset(2 * bits + 1)} |\n"

    return nth_from_end(n) + "dfa D from A\n| δ | 0 | 1 |\n" + "".join(map(row, range(2**n)))
