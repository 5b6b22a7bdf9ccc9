"""Whole commands against their floors."""

import sys
from collections.abc import Iterator
from functools import partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import Comparison, command, side_by_side

ROOT = Path(__file__).resolve().parents[1]
FLOOR = ROOT / "benchmarks" / "floor" / "Snakefile"
SNAKEMAKE = (sys.executable, "-m", "snakemake", "--cores", 4)
CHECK = (sys.executable, "-m", "predprey", "check")


def workflow(repeats: int) -> Iterator[Comparison]:
    with TemporaryDirectory() as scratch:
        fresh, folders, memory = (Path(scratch, str(i)) for i in count()), {}, []

        def run(snakefile: Path, cold: bool) -> None:
            if cold:
                folders[snakefile] = next(fresh)
            memory.append(
                command(*SNAKEMAKE, "-s", snakefile, "-d", folders[snakefile], cwd=Path(scratch))
            )

        ours, floor = ROOT / "Snakefile", FLOOR
        a, b = side_by_side([lambda: run(ours, True), lambda: run(floor, True)], repeats)
        yield Comparison(
            "cold workflow", "39 trivial plots", a, b, 1.75, note=f"largest job {max(memory)} MB"
        )
        a, b = side_by_side([lambda: run(ours, False), lambda: run(floor, False)], 3 * repeats)
        yield Comparison("nothing to do", "the floor, with nothing to do", a, b, 1.5)


def tests(repeats: int) -> Iterator[Comparison]:
    def floor() -> None:
        with TemporaryDirectory() as scratch:
            command(*SNAKEMAKE, "-s", FLOOR, cwd=Path(scratch))

    a, b = side_by_side([lambda: command(sys.executable, "-m", "pytest", cwd=ROOT), floor], repeats)
    yield Comparison("`pytest`", "39 trivial plots", a, b, 6)


def check(repeats: int) -> Iterator[Comparison]:
    paper = ROOT / "docs" / "examples" / "harvesting.yaml"
    works = [
        lambda: command(*CHECK, paper),
        lambda: command(sys.executable, "-c", "import sympy, scipy.integrate"),
    ]
    a, b = side_by_side(works, 3 * repeats)
    yield Comparison("`predprey check`, cold", "importing SymPy and SciPy", a, b, 3)


def claims(repeats: int) -> Iterator[Comparison]:
    def paper(folder: str, size: int) -> Path:
        """Each claim has a case of its own, so that none reuses another's answer."""
        cases = "".join(
            f"  c{i}: {{model: lotka_volterra, parameters: {{a: {i}, b: 1, c: 1, d: 1}},"
            f" initial: {{N: 1.1, P: {i}.1}}}}\n"
            for i in range(1, size + 1)
        )
        listed = "".join(
            f"  - {{id: e{i}, case: c{i}, quantity: equilibrium, printed: {{P: {i}.00}}}}\n"
            for i in range(1, size + 1)
        )
        file = Path(folder, f"{size}.yaml")
        file.write_text(f"cases:\n{cases}claims:\n{listed}")
        return file

    with TemporaryDirectory() as scratch:
        works = [partial(command, *CHECK, paper(scratch, size)) for size in (1000, 100)]
        a, b = side_by_side(works, repeats)
    yield Comparison("`predprey check`, 1,000 claims", "100 claims", a, b, 10)
