"""The light jobs. They run in Snakemake's own process, where they share their imports."""

import sys
from collections.abc import Sequence
from threading import Lock

from predprey.archive.job import without_extra
from predprey.errors import InputError
from predprey.outputs.files import write, write_json

# Threads that import the same packages at once can see them half made.
_ONE_AT_A_TIME = Lock()


def write_palette(output: str) -> None:
    from predprey.figures.palette import palette

    with _ONE_AT_A_TIME:
        # Seaborn does without SciPy if it is missing, and then loads in half the time.
        hidden = "scipy" not in sys.modules
        if hidden:
            sys.modules["scipy"] = None  # type: ignore[assignment]
        try:
            write_json(output, palette())
        finally:
            if hidden:
                del sys.modules["scipy"]


def write_item(data: str, palette: Sequence[str], outputs: Sequence[str]) -> None:
    """A figure if it is given a palette, and otherwise a table."""
    with _ONE_AT_A_TIME:
        if palette:
            from predprey.figures.write import write_figure

            write_figure(data, palette[0], outputs)
        else:
            from predprey.report.tables import write_table

            write_table(data, outputs)


def write_pages(data: str, outputs: Sequence[str]) -> None:
    """`outputs` are a paper's README.md, errata.md and errata.tex."""
    with _ONE_AT_A_TIME:
        from predprey.report.pages import errata_pages, paper_page
        from predprey.report.results import Results

        paper = Results.load(data)
        for output, text in zip(outputs, (paper_page(paper), *errata_pages(paper)), strict=True):
            write(output, text)


def write_models(data: str, folder: str) -> None:
    with _ONE_AT_A_TIME:
        try:
            from predprey.export.sbml import write_sbml
        except ModuleNotFoundError as error:
            raise InputError(without_extra(error)) from None

        write_sbml(data, folder)
