"""The names in a paper file that become rules and paths. This is quick: it loads no mathematics."""

import re
from pathlib import Path
from typing import Any, NamedTuple

from predprey.errors import InputError
from predprey.paper import source
from predprey.paper.problems import Problems, TooManyProblems, fold, quoted

ITEM_NAME = re.compile(r"(figure|table)_[a-z0-9]+(_[a-z0-9]+){0,5}")
DEFAULT_FIGURES = ("figure_time_series", "figure_portrait", "figure_diagram")


class Outline(NamedTuple):
    items: list[str]
    ours: list[str]


def check_item_name(name: str) -> str:
    if not ITEM_NAME.fullmatch(name) or len(name) > 60:
        raise InputError(f"{quoted(name)} is no item name; write it like `figure_3_7` or `table_1`")
    return name


def _field(entry: Any, key: str) -> Any:
    return next((v for k, v in entry.items() if fold(k) == key), "") if isinstance(entry, dict) else ""


def outline(file: Path) -> Outline:
    """The items of a paper. What is wrong with them is left for the full reading to report."""
    problems = Problems(str(file))
    try:
        items = _field(source.load(file, problems), "items")
    except TooManyProblems:
        raise problems.error() from None
    if not (isinstance(items, dict) and items):
        return Outline(list(DEFAULT_FIGURES), list(DEFAULT_FIGURES))
    names = [name for name in items if ITEM_NAME.fullmatch(name) and len(name) <= 60]
    ours = [name for name in names if str(_field(items[name], "ours")).lower() in ("true", "yes")]
    return Outline(names, ours)
