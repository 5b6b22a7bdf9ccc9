"""The names in a paper file that become rules and paths. This is quick: it loads no mathematics."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from predprey.errors import InputError
from predprey.paper.text import source
from predprey.paper.text.problems import Problems, TooManyProblems, fold, quoted

ITEM_NAME = re.compile(r"(figure|table)_[a-z0-9_]{1,50}")
DEFAULT_FIGURES = {
    "figure_time_series": "The time series of each case.",
    "figure_portrait": "The phase portrait of each case.",
    "figure_diagram": "The equilibria of each case as one parameter varies.",
}


class Heading(NamedTuple):
    caption: str = ""
    ours: bool = True


def check_item_name(name: str) -> str:
    if not ITEM_NAME.fullmatch(name):
        raise InputError(f"{quoted(name)} is no item name; write it like `figure_3_7` or `table_1`")
    return name


def _field(entry: Any, key: str) -> Any:
    return (
        next((v for k, v in entry.items() if fold(k) == key), "") if isinstance(entry, dict) else ""
    )


def outline(file: Path) -> dict[str, Heading]:
    """The items of a paper. What is wrong with them is left for the full reading to report."""
    problems = Problems(str(file))
    try:
        items = _field(source.load(file, problems), "items")
    except TooManyProblems:
        raise problems.error() from None
    if not (isinstance(items, dict) and items):
        return {name: Heading(caption) for name, caption in DEFAULT_FIGURES.items()}
    return {
        name: Heading(
            str(_field(item, "caption")), str(_field(item, "ours")).lower() in ("true", "yes")
        )
        for name, item in items.items()
        if ITEM_NAME.fullmatch(name)
    }
