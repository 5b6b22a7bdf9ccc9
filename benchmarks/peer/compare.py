"""Gives the same models to predprey and to AUTO, and prints a table of every special point."""

from collections import Counter

import auto
import click
import numpy as np
import ours
import theirs
from problems import PROBLEMS, Problem
from verdicts import Row, judged

from predprey.models.model import Array

HEADER = ["model", "kind", "ours", "AUTO", "gap", "mpmath", "who is right"]


def _shown(values: Array | None) -> str:
    return "" if values is None else ", ".join(f"{value:.11g}" for value in values)


def _cells(problem: Problem, row: Row) -> list[str]:
    points = [point for point in (row.ours, row.theirs) if point]
    gap = np.abs(points[0].values - points[-1].values).max()
    return [
        f"{problem.name} ({', '.join(problem.box)})",
        points[0].label,
        *(_shown(point.values if point else None) for point in (row.ours, row.theirs)),
        f"{gap:.0e}" if len(points) == 2 else "",
        _shown(row.truth),
        f"{row.verdict} ({row.note})" if row.note else row.verdict,
    ]


def _print(cells: list[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


@click.command()
@click.argument(
    "models", nargs=-1, type=click.Choice(list(dict.fromkeys(p.name for p in PROBLEMS)))
)
@click.option("--settle-all", is_flag=True, help="Also give mpmath the points on which both agree.")
def main(models: tuple[str, ...], settle_all: bool) -> None:
    """Compare MODELS, or all of them. Fails if we are wrong or miss a true point."""
    auto.require()
    _print(HEADER)
    _print(["---"] * len(HEADER))
    rows: list[Row] = []
    for problem in (p for p in PROBLEMS if p.name in models or not models):
        found = ours.special_points(problem), theirs.special_points(problem)
        for row in judged(problem, *found, settle_all):
            rows.append(row)
            _print(_cells(problem, row))
    print()
    for verdict, count in Counter(row.verdict for row in rows).most_common():
        print(f"- {verdict}: {count}")
    if faults := sum(row.is_our_fault for row in rows):
        raise SystemExit(f"predprey is wrong about, or misses, {faults} of {len(rows)} points")


if __name__ == "__main__":
    main()
