"""Whole commands against their floors."""

import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import Comparison, command, side_by_side

ROOT = Path(__file__).resolve().parents[1]
SNAKEMAKE = (sys.executable, "-m", "snakemake", "--cores", 4)


def workflow(repeats: int) -> Iterator[Comparison]:
    with TemporaryDirectory() as scratch:
        fresh, folders, memory = (Path(scratch, str(i)) for i in count()), {}, []

        def run(snakefile: Path, cold: bool) -> None:
            if cold:
                folders[snakefile] = next(fresh)
            memory.append(
                command(*SNAKEMAKE, "-s", snakefile, "-d", folders[snakefile], cwd=Path(scratch))
            )

        ours, floor = ROOT / "Snakefile", ROOT / "benchmarks" / "floor" / "Snakefile"
        a, b = side_by_side([lambda: run(ours, True), lambda: run(floor, True)], repeats)
        yield Comparison(
            "cold workflow", "39 trivial plots", a, b, 2, note=f"largest job {max(memory)} MB"
        )
        a, b = side_by_side([lambda: run(ours, False), lambda: run(floor, False)], 3 * repeats)
        yield Comparison("nothing to do", "the floor, with nothing to do", a, b, 1.5)


def check(repeats: int) -> Iterator[Comparison]:
    paper = ROOT / "docs" / "examples" / "harvesting.yaml"
    works = [
        lambda: command(sys.executable, "-m", "predprey", "check", paper),
        lambda: command(sys.executable, "-c", "import sympy, scipy.integrate"),
    ]
    a, b = side_by_side(works, 3 * repeats)
    yield Comparison("`predprey check`, cold", "importing SymPy and SciPy", a, b, 3)
