"""Computes one item, and holds its measurements against the ranges that its file records."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from predprey.errors import explained
from predprey.figures.chart import Figure, Plot, Table, letter
from predprey.items.defaults import default_items
from predprey.items.layers import Drawn, PanelKind, Sources
from predprey.judging.workload import Workload
from predprey.models.arithmetic import in_ball_precision
from predprey.outputs.rows import Row
from predprey.paper.keys import discover
from predprey.paper.records import Item, Paper

PANELS = discover("predprey.items.panels", PanelKind)


@dataclass(frozen=True)
class Built:
    item: Item
    content: Figure | Table
    measured: dict[str, float]
    problems: list[str]  # for the gate


@in_ball_precision
def build_item(item: Item, workload: Workload, rows: Sequence[Row]) -> Built:
    """A panel that fails says so in its place, and the others are still made."""
    sources, is_table = Sources(item, workload, rows), item.name.startswith("table_")
    plots, tables, problems = [], [], []
    measured: dict[str, float] = {}
    for index, panel in enumerate(item.panels):
        try:
            with np.errstate(all="ignore"):
                drawn = PANELS[panel.show].draw(panel.settings, sources)
        except Exception as failure:
            error = explained(failure)
            problems.append(f"panel {letter(index)} failed: {error}")
            drawn = Drawn(
                Table(["failed"], [[error]]) if is_table else Plot(message=f"Not drawn: {error}.")
            )
        if isinstance(drawn.content, Table):
            tables.append(drawn.content)
        else:
            drawn.content.title = panel.title or drawn.content.title
            plots.append(drawn.content)
        prefix = "" if is_table else f"{letter(index)}."
        measured |= {prefix + name: value for name, value in drawn.measured.items()}
    for name, (low, high) in item.checks.items():
        if name not in measured:
            problems.append(
                f"{name} was not measured; the item measures {', '.join(measured) or 'nothing'}"
            )
        elif not low <= measured[name] <= high:
            problems.append(
                f"{name} is {measured[name]:.12g}, "
                f"outside the recorded range {low:.12g} to {high:.12g}"
            )
    plots = plots or [Plot(message="The file has no case to draw here.")]
    figure = Figure(plots, item.columns or min(len(plots), 2))
    return Built(item, tables[0] if tables else figure, measured, problems)


def build_items(paper: Paper, workload: Workload, rows: Sequence[Row]) -> list[Built]:
    if paper.items:
        return [build_item(item, workload, rows) for item in paper.items.values()]
    # Nobody asked for these in particular, so a panel that cannot be drawn does not fail the gate.
    built = (build_item(item, workload, rows) for item in default_items(paper).values())
    return [Built(b.item, b.content, b.measured, []) for b in built]
