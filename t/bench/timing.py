"""Runs whole processes, and measures them."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Callable, Sequence

Command = Sequence[str | Path]
# Keelmark's exit codes for a ship that was assessed.
VERDICTS = (0, 1, 3)


def output(command: Command, codes: Sequence[int] = (0,)) -> str:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode not in codes:
        sys.exit(f"bench: {command[0]} {command[1]} ended with {done.returncode}\n{done.stderr}")
    return done.stdout


def seconds(command: Command, codes: Sequence[int] = VERDICTS) -> float:
    """By the wall clock, from before the process starts until it has ended."""
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawnp(command[0], tuple(command), os.environ, file_actions=quiet), 0)
    taken = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in codes:
        sys.exit(f"bench: {command[0]} {command[1]} ended with {os.waitstatus_to_exitcode(status)}")
    return taken


def fresh_seconds(command: Command, written: Path, codes: Sequence[int] = VERDICTS) -> float:
    """Replacing a file would add the file system's own flush to the time."""
    written.unlink(missing_ok=True)
    return seconds(command, codes)


def medians(rounds: int, *measures: Callable[[], float]) -> list[float]:
    """They take turns, so that a busy moment falls on all alike. The first round is not counted."""
    taken = [[measure() for measure in measures] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*taken[1:])]


def seconds_and_megabytes(command: Command, scratch: Path) -> tuple[float, float]:
    """The peak is GNU time's: a child of this process would be charged with Python's own memory."""
    taken = seconds(["/usr/bin/time", "-q", "-f", "%M", "-o", scratch / "peak", *command])
    return taken, int((scratch / "peak").read_text()) * 1024 / 1e6
