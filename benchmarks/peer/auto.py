"""Compiling and running AUTO, and reading the solutions that it labels."""

import os
import re
import resource
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from fortran import source
from problems import Problem

from predprey.models.model import Array

OBJECTS = Path(os.environ.get("AUTO_DIR", "/usr/lib/auto-07p"), "lib")
PATIENCE = 30  # seconds for one run
CONSTANTS = {
    **{"IRS": 0, "ILP": 1, "ISP": 2, "ISW": 1, "JAC": 1, "NPAR": 14, "MXBF": 0, "IID": 0},
    **{"NTST": 60, "NCOL": 4, "IAD": 3, "IADS": 1, "IPLT": 0, "NBC": 0, "NINT": 0},
    **{"ITMX": 20, "ITNW": 7, "NWTN": 3, "EPSL": 1e-9, "EPSU": 1e-9, "EPSS": 1e-7},
    **{"NMX": 2000, "NPR": 100_000},
}


def require() -> None:
    if not (OBJECTS / "main.o").exists():
        raise SystemExit(f"AUTO is not in {OBJECTS}: install Debian's auto-07p, or set AUTO_DIR")
    if not shutil.which("gfortran"):
        raise SystemExit("gfortran is missing: install Debian's gfortran")


@dataclass(frozen=True, eq=False)
class Solution:
    """`code` is AUTO's type of point. `rows` has the time and the state. `text` restarts it."""

    code: int
    step: int
    label: int
    rows: Array
    par: Array
    text: str


def _numbers(lines: list[str]) -> Array:
    # Fortran drops the E of an exponent with three digits.
    return np.array(re.sub(r"(?<=\d)([-+]\d{3})", r"E\1", " ".join(lines)).split(), float)


def _solutions(text: str) -> Iterator[Solution]:
    lines, at = text.splitlines(keepends=True), 0
    while at < len(lines):
        _, step, code, label, _, _, count, width, length, _, _, npar = map(
            int, lines[at].split()[:12]
        )
        block, at = lines[at : at + length + 1], at + length + 1
        numbers = _numbers(block[1:])
        rows = numbers[: count * width].reshape(count, width)
        yield Solution(code, abs(step), label, rows, numbers[-npar:], "".join(block))


@dataclass
class Auto:
    """The program for one problem. `seconds` is the CPU time of its last run."""

    problem: Problem
    folder: Path
    seconds: float = 0

    def run(self, restart: Solution | None = None, **constants: Any) -> list[Solution]:
        given = CONSTANTS | {"NDIM": len(self.problem.start)} | constants
        if restart:
            given["IRS"] = restart.label
            (self.folder / "fort.3").write_text(restart.text)
        (self.folder / "fort.2").write_text("".join(f"{k} = {v}\n" for k, v in given.items()))
        (output := self.folder / "fort.8").write_text("")
        before = _children()
        done = subprocess.run(
            [self.folder / "model"],
            cwd=self.folder,
            env=os.environ | {"OMP_NUM_THREADS": "1"},
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        self.seconds = _children() - before
        if done.returncode:
            raise SystemExit(f"AUTO failed on {self.problem.name}:\n{done.stdout}{done.stderr}")
        return list(_solutions(output.read_text()))


def _children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@contextmanager
def compiled(problem: Problem) -> Iterator[Auto]:
    with TemporaryDirectory() as scratch:
        Path(scratch, "model.f90").write_text(source(problem))
        words = ["gfortran", "-O2", "-fopenmp", "-o", "model", "model.f90"]
        subprocess.run([*words, *sorted(OBJECTS.glob("*.o"))], cwd=scratch, check=True)
        yield Auto(problem, Path(scratch))
