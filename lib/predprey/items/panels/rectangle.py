"""An expression over a rectangle, as a surface or by its sign."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from predprey.analysis.algebra.conditions import TRUE, Condition
from predprey.errors import ComputationError, InputError
from predprey.items.layers import MARKERS, Drawn, PanelKind, Sketch, Sources, layer
from predprey.items.orbits import Runs, run_label, solutions
from predprey.judging.algebra.derivation import derivations
from predprey.judging.numbers.measurement import parameters_of
from predprey.models.arithmetic import Number
from predprey.models.model import Array, symbol
from predprey.models.program import Program
from predprey.paper.entry import Entry
from predprey.paper.keys import Key
from predprey.paper.language.expressions import LOGICAL
from predprey.paper.language.names import pretty
from predprey.paper.language.syntax import Node
from predprey.paper.records import Case, Context, Span
from predprey.paper.settings import STARTED_CASE, Marks, context_keys
from predprey.paper.specs import Range

SURFACE_GRID, SIGNS_GRID = 25, 90


def _over(entry: Entry, ranges: dict[str, list[str]]) -> dict[str, Span]:
    if len(over := entry.spans(ranges, entry.setting(Context).scope.symbols or ())) != 2:
        raise InputError("`over` needs two names with their ranges")
    return over


@dataclass(frozen=True, eq=False, kw_only=True)
class Rectangle:
    case: Annotated[Case | None, STARTED_CASE] = None
    context: Annotated[Context, context_keys("context")]
    of: Annotated[Node, Key(lambda entry, text: entry.setting(Context).scope.expression(text))]
    over: Annotated[dict[str, Span], Key(_over, dict[str, Range])]
    label: Annotated[str, Key()]


@dataclass(frozen=True, eq=False, kw_only=True)
class Surface(Rectangle):
    runs: Runs = ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Signs(Rectangle):
    marks: Marks = ()


def _numbers(case: Case | None) -> dict[str, float]:
    if case is None:
        return {}
    return parameters_of(case.system) | dict(zip(case.system.model.names, case.start, strict=True))


def evaluated(context: Context, node: Node, known: Mapping[str, Number]) -> Array:
    """An expression's values or a condition's truth, on whichever solution is admissible."""
    result = np.array(np.nan)
    for derivation in derivations(context):
        hypotheses = Condition("and", tuple(derivation.hypotheses()))
        condition = derivation.condition(node) if node.op in LOGICAL else None
        own = condition.sides() if condition else [derivation.expression(node)]
        sides = [*own, *hypotheses.sides()]
        if missing := {s.name for side in sides for s in side.free_symbols} - set(known):
            raise ComputationError(f"{min(missing)} has no value; name a `case`")
        values = dict(
            zip(
                sides, Program([symbol(name) for name in known], sides)(known.values()), strict=True
            )
        )
        wanted = condition.truth(values, 0) if condition else values[own[0]]
        result = np.where(hypotheses.truth(values, 0) == TRUE, wanted, result)
    return result


def _evaluate(panel: Rectangle, x: Array, y: Array) -> Array:
    known = _numbers(panel.case) | dict(zip(panel.over, (x, y), strict=True))
    return np.broadcast_to(evaluated(panel.context, panel.of, known), x.shape)


def _grid(panel: Rectangle, size: int) -> tuple[Array, Array, Array]:
    x, y = (np.linspace(low, high, size) for low, high in panel.over.values())
    return x, y, _evaluate(panel, *np.meshgrid(x, y))


def _plot(panel: Rectangle) -> Sketch:
    (x, xlim), (y, ylim) = panel.over.items()
    return Sketch(pretty(x), pretty(y), xlim=xlim, ylim=ylim)


def surface(panel: Surface, _: Sources) -> Drawn:
    label = panel.label
    plot = replace(
        _plot(panel),
        zlabel=label,
        layers=[layer("surface", *_grid(panel, SURFACE_GRID), label=label)],
    )
    for run in panel.runs:
        for solution in solutions(run):
            if not set(panel.over) <= set(solution.names):
                raise ComputationError("an orbit can be drawn only on a surface over two variables")
            x, y = (solution.states[:, solution.names.index(name)] for name in panel.over)
            plot.add(
                "points", x, y, _evaluate(panel, x, y), label=run_label(run), colour=3, size=2.5
            )
    return Drawn(plot)


def signs(panel: Signs, _: Sources) -> Drawn:
    plot = replace(
        _plot(panel), layers=[layer("signs", *_grid(panel, SIGNS_GRID), label=panel.label)]
    )
    for i, case in enumerate(panel.marks):
        x, y = (_numbers(case).get(name, np.nan) for name in panel.over)
        plot.add(
            "points",
            x,
            y,
            label=case.label,
            colour="ink",
            marker=MARKERS[i % 6],
            filled=False,
            size=5.5,
        )
    return Drawn(plot)


SURFACE = PanelKind("surface", Surface, "an expression over two names", surface)
SIGNS = PanelKind("signs", Signs, "its sign and contours", signs)
