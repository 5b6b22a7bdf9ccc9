"""A plane of two parameters: its regions, its bifurcation curves and a paper's conditions."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated, Any

import contourpy
import numpy as np

from predprey.analysis.algebra.conditions import TRUE
from predprey.analysis.bifurcations.curves import sides
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.structure import vanishing
from predprey.analysis.surveys.plane import Plane, survey_plane
from predprey.analysis.surveys.regions import PIXELS, Attractors, attractors, regions
from predprey.errors import ComputationError, InputError
from predprey.figures.chart import Layer
from predprey.items.layers import (
    LINES,
    MARKERS,
    Drawn,
    PanelKind,
    Sketch,
    Sources,
    joined,
    layer,
    zero_level,
)
from predprey.items.panels.rectangle import evaluated
from predprey.judging.numbers.measurement import parameters_of
from predprey.models.model import Array
from predprey.paper.entry import Entry
from predprey.paper.keys import Key
from predprey.paper.language.names import pretty
from predprey.paper.language.syntax import Node
from predprey.paper.records import Case, Context, Span
from predprey.paper.settings import STARTED_CASE, Marks, case_of, context_keys
from predprey.paper.specs import Range, Text

COLOURS = {
    "steady coexistence": 5,
    "steady state": 5,
    "cycles": 1,
    "cycles or chaos": 1,
    "two attractors": 4,
}
OTHER_COLOURS = (2, 3, 0, 6)
HATCHES = {"two attractors": "...", "cycles": "//", "cycles or chaos": "//"}
STYLES: dict[str, tuple[str, Any]] = {
    "hopf": ("-", "ink"),
    "neimark_sacker": ("-", "ink"),
    "transcritical": ("-", 2),
    "pitchfork": ("-.", 2),
    "fold": ("-", 0),
    "flip": ("-.", 6),
    "cycle_fold": ("-", 4),
    "period_doubling": ("-.", 6),
    "torus": ("-.", 0),
    "unbounded_period": ("-.", "ink"),
}
SYMBOLS = {"bogdanov_takens": "X", "bautin": "*", "cusp": "v", "zero_hopf": "P"}


def _over(entry: Entry, ranges: dict[str, list[str]]) -> dict[str, Span]:
    if len(over := entry.spans(ranges, case_of(entry).system.parameters)) != 2:
        raise InputError("`over` needs two parameters with their ranges")
    return over


def _conditions(entry: Entry, texts: dict[str, str]) -> dict[str, Node]:
    return {label: entry.setting(Context).scope.condition(text) for label, text in texts.items()}


@dataclass(frozen=True, eq=False, kw_only=True)
class ParameterPlane:
    case: Annotated[Case, STARTED_CASE]
    context: Annotated[Context | None, context_keys("context")] = None
    over: Annotated[dict[str, Span], Key(_over, dict[str, Range])]
    conditions: Annotated[
        dict[str, Node],
        Key(_conditions, dict[str, Text], "Label -> a condition, whose border is drawn."),
    ] = field(default_factory=dict)
    populations: Annotated[
        list[str], Key(shape=list[Text], about="What the variables are called in words.")
    ] = field(default_factory=list)
    marks: Marks = ()


def in_words(found: Attractors, panel: ParameterPlane) -> str:
    model = panel.case.system.model
    if len(found) != 1:
        return {0: "undecided", 2: "two attractors"}.get(len(found), "several attractors")
    (kind, absent), names = found[0], [*panel.populations, *model.names[len(panel.populations) :]]
    if absent:
        gone = " and ".join(names[i] for i in absent)
        return (
            "all die out"
            if len(absent) == len(model.names) > 1
            else f"{gone} die{'s' * (len(absent) == 1)} out"
        )
    if kind == "steady":
        return (
            "steady coexistence"
            if panel.populations or (len(model.names) > 1 and vanishing(model).all())
            else "steady state"
        )
    is_planar_flow = dynamics_of(model).continuous and len(model.names) == 2
    return (
        "unbounded growth"
        if kind == "unbounded"
        else "cycles"
        if is_planar_flow
        else "cycles or chaos"
    )


def _key(text: str) -> str:
    return re.sub(r"\W+", "_", text)


def _smooth(mask: Array) -> Array:
    from scipy.ndimage import gaussian_filter  # Slow to import.

    return gaussian_filter(mask.astype(float), 0.8, mode="nearest").T - 0.5


def _areas(names: Array, axes: tuple[Array, Array]) -> Iterator[Layer]:
    spare = iter(OTHER_COLOURS * len(np.unique(names)))
    for name in np.unique(names):
        contours: Any = contourpy.contour_generator(
            *axes, _smooth(names == name), fill_type="OuterOffset"
        )
        points, offsets = contours.filled(0, 1)
        rings = [
            ring
            for outline, cuts in zip(points, offsets, strict=True)
            for ring in np.split(outline, cuts[1:-1])
        ]
        colour = (
            "grey"
            if name == "all die out"
            else "ink"
            if name == "undecided"
            else COLOURS.get(name) or next(spare)
        )
        yield layer(
            "area",
            *joined(rings),
            label=name,
            colour=colour,
            line=HATCHES.get(name, ""),
            opacity=0.3,
        )


def _curves(plane: Plane) -> Iterator[Layer]:
    for kind, title in dict.fromkeys((curve.kind, curve.title) for curve in plane.curves):
        line, colour = STYLES[kind]
        paths = [curve.values for curve in plane.curves if curve.kind == kind]
        yield layer("line", *joined(paths), label=title, colour=colour, line=line)
    for kind, title in dict.fromkeys((p.kind, p.definition.title) for p in plane.points):
        places = np.array([p.values for p in plane.points if p.kind == kind])
        yield layer(
            "points",
            *places.T,
            label=f"{title} point",
            colour="ink",
            marker=SYMBOLS[kind],
            size=6 + 3 * (kind == "bautin"),
        )


def sketch(panel: ParameterPlane, plane: Plane) -> tuple[Sketch, dict[str, float]]:
    """It measures each region's share of the box, and its share of where each condition holds."""
    system, ends, ((p, xlim), (q, ylim)) = panel.case.system, sides(panel.over), panel.over.items()
    axes = np.linspace(*xlim, PIXELS), np.linspace(*ylim, PIXELS)

    def name_at(values: Array) -> str:
        rounded = {
            name: float(f"{value:.9g}") for name, value in zip(panel.over, values, strict=True)
        }
        return in_words(attractors(system.replace(rounded), panel.case.start), panel)

    names = regions(plane.curves, ends, name_at)
    plot = Sketch(
        pretty(p), pretty(q), [*_areas(names, axes), *_curves(plane)], xlim=xlim, ylim=ylim
    )
    measured = {f"share.{_key(name)}": float((names == name).mean()) for name in np.unique(names)}
    measured |= {f"curves.{kind}": sum(c.kind == kind for c in plane.curves) for kind in STYLES}
    measured["lost_curves"] = sum(not curve.complete for curve in plane.curves)
    for k, point in enumerate(plane.points):
        number = sum(other.kind == point.kind for other in plane.points[: k + 1])
        with suppress(ComputationError):
            measured |= {
                f"{point.kind}.{number}.{name}": float(x)
                for name, x in zip(panel.over, point.enclosure[-2:], strict=True)
            }
    known = parameters_of(system) | dict(
        zip(panel.over, np.meshgrid(*axes, indexing="ij"), strict=True)
    )
    for k, (label, condition) in enumerate(panel.conditions.items(), 1):
        assert panel.context
        holds = np.broadcast_to(evaluated(panel.context, condition, known) == TRUE, names.shape)
        plot.add(
            "line",
            *zero_level(*axes, _smooth(holds)),
            label=label,
            colour=3,
            line=LINES[1::2][(k - 1) % 2],
            width=1.6,
        )
        measured |= {
            f"condition.{k}.{_key(name)}": float((names[holds] == name).mean())
            for name in np.unique(names)
            if holds.any()
        }
    for k, case in enumerate(panel.marks):
        own = parameters_of(case.system)
        if case.system.model is not system.model or any(
            own[x] != known[x] for x in own if x not in panel.over
        ):
            raise ComputationError(
                f"{case.label} differs in other parameters, so it is not in this plane"
            )
        plot.add(
            "points",
            own[p],
            own[q],
            label=case.label,
            colour="ink",
            marker=MARKERS[k % 6],
            filled=False,
            size=5.5,
        )
    return plot, measured


def parameter_plane(panel: ParameterPlane, _: Sources) -> Drawn:
    return Drawn(*sketch(panel, survey_plane(panel.case.system, panel.case.start, panel.over)))


PLANE = PanelKind(
    "parameter_plane",
    ParameterPlane,
    "regions and bifurcation curves over two parameters",
    parameter_plane,
)
