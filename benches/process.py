"""What a whole process costs."""

import os
import signal
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from select import select

PATIENCE = 12
"""Seconds after which a run is given up; longer on a machine so busy that it gets only a share of a core."""

ENOUGH = 0.7
"""A command is repeated until its runs add up to this many seconds, or to `MOST_RUNS`; thrice, unless it is slow."""

MOST_RUNS = 25


@dataclass
class Cost:
    """The least times of all runs, in ms, and the first run's peak memory, in MiB, and last output."""

    cpu: float
    wall: float
    memory: float = 0
    output: str = ""


def measure(commands: Sequence[Sequence[str]]) -> list[Cost | None]:
    """Runs the commands in turn, so that a busy moment costs them all alike. None is a run given up."""
    costs = [run_with_memory(command) for command in commands]
    spent = [cost.wall / 1000 if cost else PATIENCE for cost in costs]
    for round_number in range(1, MOST_RUNS):
        for index, (command, best) in enumerate(zip(commands, costs, strict=True)):
            wanted = spent[index] < (ENOUGH if round_number > 2 else PATIENCE / 5)
            if best and wanted and (cost := run(command)):
                best.cpu, best.wall = min(best.cpu, cost.cpu), min(best.wall, cost.wall)
                spent[index] += cost.wall / 1000
    return costs


def run_with_memory(command: Sequence[str]) -> Cost | None:
    # A child starts with its parent's peak memory as its own, so the small GNU time must be the parent.
    with tempfile.NamedTemporaryFile() as report:
        cost = run(["time", "--quiet", "--format=%M", f"--output={report.name}", *command])
        if cost:
            cost.memory = int(Path(report.name).read_text()) / 1024
        return cost


def run(command: Sequence[str]) -> Cost | None:
    with tempfile.TemporaryFile() as output:
        redirections = [(os.POSIX_SPAWN_DUP2, output.fileno(), stream) for stream in (1, 2)]
        started = time.perf_counter()
        pid = os.posix_spawnp(command[0], list(command), os.environ, file_actions=redirections, setpgroup=0)
        handle, is_done = os.pidfd_open(pid), False
        try:
            crowding = max(1, os.getloadavg()[0] / (os.cpu_count() or 1))
            is_done = bool(select([handle], [], [], PATIENCE * crowding)[0])
        finally:
            wall = time.perf_counter() - started
            if not is_done:
                os.killpg(pid, signal.SIGKILL)
            _, status, usage = os.wait4(pid, 0)
            os.close(handle)
        output.seek(max(0, output.seek(0, os.SEEK_END) - 4000))
        text = output.read().decode(errors="replace")
    if not is_done:
        return None
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"{' '.join(command)} failed:\n{text}")
    return Cost(cpu=(usage.ru_utime + usage.ru_stime) * 1000, wall=wall * 1000, output=text)
