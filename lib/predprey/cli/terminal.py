"""Verdicts on a terminal: the table, and progress on standard error."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from threading import Event, Thread

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from predprey.outputs.rows import Row, Verdict, summary
from predprey.paper.text.problems import printable

STYLES = {
    "reproduced": "green",
    "approximate": "yellow",
    "discrepant": "bold red",
    "not_checkable": "dim",
}
PATIENCE = 2.0  # seconds of silence before progress is shown
PIPED_WIDTH = 200


def _console() -> Console:
    width = None if sys.stdout.isatty() else PIPED_WIDTH
    return Console(markup=False, emoji=False, highlight=False, width=width)


def _table(header: Sequence[str]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for name in header:
        table.add_column(name, overflow="fold")
    return table


def show_cells(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    table = _table(header)
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    _console().print(table, "")


def show_table(rows: Sequence[Row]) -> None:
    console, table = _console(), _table(("id", "printed", "computed"))
    table.add_column("verdict", no_wrap=True)
    for row in rows:
        cells = (Text(printable(cell)) for cell in (row.id, row.printed, row.computed))
        table.add_row(*cells, Text(row.verdict, STYLES[row.verdict]))
    console.print(table)
    console.print()
    for row in rows:
        subject = row.subject and row.verdict != Verdict.REPRODUCED and f"judged on {row.subject}"
        parts = (subject, row.agreement, row.note, row.expected and row.moved)
        if remarks := [text for text in parts if text]:
            console.print(Text(printable(f"{row.id}: {'; '.join(remarks)}")), soft_wrap=True)
    console.print(summary(rows))


@contextmanager
def progress(describe: Callable[[], str]) -> Iterator[None]:
    """While the block runs long, says from time to time what `describe` returns."""
    finished, in_place = Event(), sys.stderr.isatty()

    def report() -> None:
        pause, shown = PATIENCE, False
        while not finished.wait(pause):
            text, shown = printable(describe()), True
            print(
                f"\r{text[:78]}\x1b[K" if in_place else text,
                end="" if in_place else "\n",
                file=sys.stderr,
                flush=True,
            )
            pause = 0.2 if in_place else 2 * PATIENCE
        if shown and in_place:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    reporter = Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield
    finally:
        finished.set()
        reporter.join()
