"""automata-lib as a command: `determinize FILE` or `minimize FILE` prints the DFA's number of states."""

import sys
from collections import defaultdict
from importlib import import_module
from pathlib import Path


def main(verb: str, path: str) -> None:
    # Imported by name, so that the type checker needs no copy of it.
    config, dfa, nfa = (import_module(f"automata.{name}") for name in ("base.config", "fa.dfa", "fa.nfa"))
    # Its documentation recommends these two for speed.
    vars(config).update(should_validate_automata=False, allow_mutable_automata=True)
    moves: dict[int, dict[str, set[int]]] = defaultdict(dict)
    states, accepting = {0}, set()
    for line in Path(path).read_text(encoding="utf-8").split("\n")[:-1]:
        match line.split("\t"):
            case [source, target, symbol]:
                moves[int(source)].setdefault(symbol, set()).add(int(target))
                states |= {int(source), int(target)}
            case [state]:
                accepting.add(int(state))
    source_nfa = nfa.NFA(
        states=states | accepting,
        input_symbols={symbol for row in moves.values() for symbol in row} - {""},
        transitions=dict(moves),
        initial_state=0,
        final_states=accepting,
    )
    result = dfa.DFA.from_nfa(source_nfa, minify=verb == "minimize")
    is_trap = [
        state not in result.final_states and set(row.values()) == {state} for state, row in result.transitions.items()
    ]
    print(len(result.states) - (verb == "minimize" and any(is_trap)))


if __name__ == "__main__":
    main(*sys.argv[1:])
