"""The arguments and the output of `predprey explore`."""

import json
import os
import re
import time
from collections.abc import Sequence
from dataclasses import asdict, replace
from itertools import count
from pathlib import Path

import click
import sympy

from predprey.claims.reading import read_paper
from predprey.cli import terminal
from predprey.cli.exploration import Exploration, explore, tables
from predprey.errors import InputError
from predprey.figures.chart import Figure
from predprey.outputs import files
from predprey.paper.entry import span
from predprey.paper.language import names
from predprey.paper.records import Case, Paper, Span
from predprey.paper.text.problems import printable

Ranges = Sequence[tuple[str, str, str]]


def _cases(paper: Paper, name: str | None, vary: Ranges) -> list[Case]:
    """With ranges, one case: the first that has their parameters."""
    if not paper.cases:
        raise InputError(
            "the file has no case; add one under `cases`, with a model and its parameters"
        )
    cases = (
        [paper.cases[names.find("case", name, paper.cases)]] if name else [*paper.cases.values()]
    )
    if vary:
        fitting = (
            c for c in cases if all(names.lookup(p, c.system.parameters) for p, _, _ in vary)
        )
        cases = [next(fitting, cases[0])]
    return [
        replace(c, initial=c.initial or (sympy.S.One,) * len(c.system.model.names)) for c in cases
    ]


def _box(case: Case, vary: Ranges) -> dict[str, Span]:
    box = {names.find("parameter", p, case.system.parameters): span(ends) for p, *ends in vary}
    if len(vary) > 2 or len(box) < len(vary):
        raise InputError("--vary takes one parameter, or two different ones")
    return box


def _unused_name(*parts: str) -> Path:
    stem = re.sub(r"[^\w-]+", "_", "_".join(parts))[:150]
    paths = (Path(f"{stem}{f'_{k}' * (k > 1)}.png") for k in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def _write(figure: Figure, path: Path) -> None:
    from predprey.figures.draw import render  # Slow to import.
    from predprey.figures.palette import palette

    files.write(path, render(figure, palette(), (path.suffix[1:].lower(),))[0])


def _show(found: Exploration, varied: bool) -> None:
    click.echo(printable(f"Case {found.case}") + "\n")
    for table in tables(found):
        terminal.show_cells(table.header, table.rows)
    remarks = [f"the list of equilibria with no negative coordinate is {found.method}"] * bool(
        found.method
    )
    remarks += ["it is empty"] * bool(found.method and not found.equilibria)
    remarks += ["no bifurcation was found"] * (varied and not (found.bifurcations or found.curves))
    remarks += [*found.remarks, *[f"wrote {found.figure}"] * bool(found.figure)]
    click.echo("".join(printable(f"{text[0].upper()}{text[1:]}.") + "\n" for text in remarks))


def explore_file(
    file: Path, name: str | None, vary: Ranges, path: Path | None, as_json: bool
) -> None:
    if path and not (vary and path.suffix.lower() in (".png", ".pdf")):
        raise InputError("--figure needs --vary, and a name that ends in .png or .pdf")
    if path and path.exists() and file.exists() and path.samefile(file):
        raise InputError("the figure would overwrite the paper file; give it another name")
    results, began = list[Exploration](), time.monotonic()
    cases = _cases(read_paper(file, needs_claims=False), name, vary)

    def doing() -> str:
        what = "following bifurcations" if vary else "finding equilibria"
        return (
            f"{what} of case {cases[min(len(results), len(cases) - 1)].name} "
            f"({time.monotonic() - began:.0f} s)"
        )

    with terminal.progress(doing):
        for case in cases:
            found, figure = explore(case, box := _box(case, vary))
            if figure:
                target = path or _unused_name(file.stem, case.name, *box)
                _write(figure, target)
                found.figure = str(target)
            results.append(found)
    if as_json:
        click.echo(json.dumps([asdict(found) for found in results], indent=1))
    for found in () if as_json else results:
        _show(found, bool(vary))
