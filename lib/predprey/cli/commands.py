"""The `predprey` command. Each subcommand imports only what it needs, so that it starts quickly."""

import json
import os
import shlex
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from predprey import __version__
from predprey.archive.job import tune_memory
from predprey.archive.layout import PACKAGE, ROOT
from predprey.errors import InputError, explained
from predprey.outputs import files
from predprey.outputs.rows import Failure, Row
from predprey.paper.text.problems import printable

if TYPE_CHECKING:
    from predprey.judging.workload import Workload
    from predprey.paper.records import Paper

UNEXPECTED, NO_ANSWER = 1, 2


def _fail(message: str) -> NoReturn:
    click.echo(message, err=True)
    sys.exit(NO_ANSWER)


@contextmanager
def _writing(file: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        _fail(printable(f"{file}: cannot be written: {error.strerror}"))


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """Check the printed results of a paper on an ODE or a map, or rebuild the archive."""
    tune_memory()
    warnings.showwarning = lambda message, *_, **__: click.echo(
        printable(f"warning: {message}"), err=True
    )
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")


@main.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print the rows of claims.tsv as JSON.")
@click.option(
    "--report",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="OUT.html",
    help="Also write a page with figures.",
)
def check(file: Path, as_json: bool, report: Path | None) -> None:
    """Give each claim in FILE a verdict.

    Exits with 0 if all are as expected, 1 if not, and 2 for bad input or a failed computation.
    """
    from predprey.claims.reading import read_paper

    if report and report.exists() and file.exists() and report.samefile(file):
        _fail("the report would overwrite the paper file; give it another name")
    try:
        paper = read_paper(file)
    except InputError as error:
        _fail(str(error))

    from predprey.claims.engine import check_claims, split_outcomes
    from predprey.cli import terminal
    from predprey.judging.workload import Workload

    workload, total = Workload(), len(paper.claims)
    outcomes: list[list[Row] | Failure] = []
    with terminal.progress(lambda: f"checking claim {min(len(outcomes) + 1, total)} of {total}"):
        for outcome in check_claims(paper, workload):
            outcomes.append(outcome)
    rows, failures = split_outcomes(outcomes)
    if as_json:
        click.echo(json.dumps([asdict(row) for row in rows], indent=1))
    elif rows:
        terminal.show_table(rows)
    for failure in failures:
        click.echo(
            printable(f"{file}:{failure.line}: no verdict on {failure.id}: {failure.message}"),
            err=True,
        )
    if report:
        command = shlex.join(["predprey", "check", file.name, "--report", report.name])
        with terminal.progress(lambda: "drawing the report"):
            page = _report(paper, rows, failures, workload, command)
        with _writing(report):
            files.write(report, page)
    sys.exit(NO_ANSWER if failures else UNEXPECTED if any(row.moved for row in rows) else 0)


def _report(
    paper: "Paper", rows: list[Row], failures: list[Failure], workload: "Workload", command: str
) -> str:
    from predprey.figures.chart import Figure
    from predprey.figures.draw import render
    from predprey.figures.palette import palette
    from predprey.items.build import build_items
    from predprey.items.describe import describe
    from predprey.report.pages import html_report
    from predprey.report.results import Results

    items, colours = build_items(paper, workload, rows), palette()
    pictures = {
        built.item.name: render(built.content, colours, ("png",))[0]
        for built in items
        if isinstance(built.content, Figure)
    }
    return html_report(
        [Results(describe(paper, rows, failures, items))], lambda _, name: pictures[name], command
    )


@main.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--case", "name", metavar="NAME", help="Explore only this case.")
@click.option(
    "--vary",
    nargs=3,
    multiple=True,
    metavar="P LOW HIGH",
    help="A parameter and its range; once or twice.",
)
@click.option(
    "--figure",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="OUT.png",
    help="Where the figure goes, as PNG or PDF; by default a new file in this folder.",
)
@click.option("--json", "as_json", is_flag=True, help="Print what is found as JSON.")
def explore(
    file: Path,
    name: str | None,
    vary: tuple[tuple[str, str, str], ...],
    figure: Path | None,
    as_json: bool,
) -> None:
    """List the equilibria of FILE's cases, and with --vary their bifurcations. It needs no claims.

    Exits with 0, or with 2 for bad input or a failed computation.
    """
    from predprey.cli.explorer import explore_file

    try:
        explore_file(file, name, vary, figure, as_json)
    except OSError as error:
        _fail(printable(f"{error.filename}: cannot be written: {error.strerror}"))
    except Exception as error:
        _fail("\n".join(map(printable, explained(error).splitlines())))


@main.command()
@click.argument("file", type=click.Path(path_type=Path))
def new(file: Path) -> None:
    """Write a commented starter paper to FILE, which must not exist."""
    if os.path.lexists(file):
        _fail(printable(f"{file}: exists already, and was left as it is; choose another name"))
    with _writing(file), file.open("xb") as stream:
        stream.write((PACKAGE / "cli" / "starter.yaml").read_bytes())
    click.echo(printable(f"Wrote {file}. Next: {shlex.join(['predprey', 'check', str(file)])}"))


@main.command()
def schema() -> None:
    """Print the JSON Schema of a paper file, for an editor."""
    from predprey.claims.reading import json_schema

    click.echo(json.dumps(json_schema(), indent=1))


@main.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[DIR] [SNAKEMAKE OPTIONS]")
def run(arguments: tuple[str, ...]) -> None:
    """Rebuild the whole archive into DIR/results. DIR is the current folder by default."""
    named = bool(arguments) and not arguments[0].startswith("-")
    folder, options = (Path(arguments[0]), arguments[1:]) if named else (Path(), arguments)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        _fail(printable(f"{folder}: cannot be made a folder: {error.strerror}"))
    # Left to search, Snakemake would take any folder called `default` for the profile.
    profile = Path("profiles", "default")
    profile = profile if profile.is_dir() else ROOT / profile
    # A later --cores or --workflow-profile among the options replaces the one here.
    command = [
        *("--cores", "all", "--workflow-profile", str(profile)),
        *("--snakefile", str(ROOT / "Snakefile"), "--directory", str(folder), *options),
    ]
    os.execv(sys.executable, [sys.executable, "-m", "snakemake", *command])
