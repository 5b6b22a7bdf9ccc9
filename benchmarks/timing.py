"""Timing two things side by side, and the table that results."""

import os
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Any

Work = Callable[[], Any]


def seconds(work: Work) -> float:
    start = perf_counter()
    work()
    return perf_counter() - start


def side_by_side(works: Sequence[Work], repeats: int) -> list[float]:
    """The best time of each. They take turns, so that a slow spell of the machine hits all."""
    rounds = [[seconds(work) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def command(*words: Any, cwd: Path | None = None) -> int:
    """Runs a command to its end. Returns the peak memory in MB of its largest process."""
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([str(word) for word in words], cwd=cwd, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"failed: {' '.join(map(str, words))}")
    return usage.ru_maxrss * 1024 // 10**6


def duration(time: float) -> str:
    return f"{time:.3g} s" if time >= 0.1 else f"{time * 1e3:.3g} ms"


@dataclass(frozen=True)
class Comparison:
    """With `faster`, the target is a least speed-up. Without, it is a greatest slow-down."""

    work: str
    against: str
    ours: float
    theirs: float
    target: float
    faster: bool = False
    note: str = ""

    def __str__(self) -> str:
        ratio = self.theirs / self.ours if self.faster else self.ours / self.theirs
        met = ratio >= self.target if self.faster else ratio <= self.target
        unit, bound = ("x faster", "at least") if self.faster else ("x its time", "at most")
        cells = [
            self.work,
            self.against,
            duration(self.ours),
            duration(self.theirs),
            f"{ratio:.3g}{unit}",
        ]
        return row([*cells, f"{bound} {self.target:g}", "met" if met else "**missed**", self.note])


def row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"
