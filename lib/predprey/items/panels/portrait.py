"""Phase portraits."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Annotated

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.invariants import first_integral
from predprey.analysis.rest import Equilibrium, equilibria
from predprey.analysis.structure import changes
from predprey.errors import ComputationError, InputError
from predprey.figures.chart import Layer
from predprey.items.layers import (
    LINES,
    Drawn,
    PanelKind,
    Sketch,
    Sources,
    joined,
    layer,
    padded,
    zero_level,
)
from predprey.items.orbits import (
    MOST_POINTS,
    Orbits,
    axis_name,
    run_label,
    shown_values,
    solutions,
    stops,
)
from predprey.judging.numbers.measurement import positions
from predprey.judging.objects.candidates import AtRest
from predprey.models.model import Array, System
from predprey.paper.keys import Key
from predprey.paper.language.names import pretty
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Claim, Span
from predprey.paper.settings import printed_claims

GRID = 150


@dataclass(frozen=True, eq=False, kw_only=True)
class Portrait(Orbits):
    nullclines: Annotated[bool, Key(shape=bool)] = False
    equilibria: Annotated[bool, Key(shape=bool)] = False
    eigenvectors: Annotated[bool, Key(shape=bool)] = False
    printed: Annotated[tuple[Claim[AtRest, Numeral], ...], printed_claims("equilibrium")] = ()

    def __post_init__(self) -> None:
        if len(self.runs[0].case.initial) < 2:
            raise InputError("a portrait needs two variables; use `series`")


def _arrows(paths: list[Array], spans: list[Span]) -> Array:
    """One arrow on each path, a little way into the part of it that is in view."""
    low, high = np.array(spans).T
    arrows = []
    for path in paths:
        inside = ((path >= low) & (path <= high)).all(axis=1)
        lengths = np.linalg.norm(np.diff(path, axis=0) / (high - low), axis=1) * (
            inside[1:] & inside[:-1]
        )
        if (total := lengths.sum()) > 0.02:
            i = int(np.searchsorted(np.cumsum(lengths), min(0.45 * total, 0.4)))
            arrows += [
                path[i + 1] - (path[i + 1] - path[i]) * 0.02 / max(lengths[i], 0.02),
                path[i + 1],
            ]
    return np.array(arrows).reshape(-1, 2).T


def _equilibria_in(system: System, start: Array, spans: list[Span]) -> list[Equilibrium]:
    found: dict[tuple[float, ...], Equilibrium] = {}
    for corner in np.array([start[:2], *product(*spans)]):
        for point in equilibria(system, np.append(corner, start[2:]))[:12]:
            if all(
                low <= x <= high for x, (low, high) in zip(point.approximation, spans, strict=False)
            ):
                found.setdefault(tuple(point.approximation.round(6) + 0.0), point)
    return list(found.values())


def _equilibrium_layers(points: list[Equilibrium]) -> Iterator[Layer]:
    kinds: dict[str, list[Array]] = {}
    for point in points:
        try:
            words = point.stability.words
        except ComputationError:
            continue
        kind = next((word for word in ("stable", "unstable") if word in words), "neutral")
        kinds.setdefault(kind, []).append(point.point[:2])
    for kind, places in sorted(kinds.items()):
        noun = dynamics_of(points[0].system.model).rest_name
        yield layer(
            "points",
            *np.array(places).T,
            label=f"{kind} {noun}",
            colour="ink",
            filled=kind == "stable",
        )


def _guides(panel: Portrait, spans: list[Span]) -> Iterator[Layer]:
    """What goes under the orbits: nullclines, the exact orbit and eigenvectors."""
    case = panel.runs[0].case
    system, model = case.system, case.system.model
    x, y = (
        np.linspace(max(low, 1e-9 * high) if model.positive else low, high, GRID)
        for low, high in spans
    )
    grid = np.array(
        [*np.meshgrid(x, y), *(np.full((GRID, GRID), value) for value in case.start[2:])]
    )
    if panel.nullclines:
        rates = system.evaluate(model.program(changes(model)), grid)
        for i in (0, 1):
            curve = zero_level(x, y, rates[i] / grid[i] if model.positive else rates[i])
            yield layer(
                "line",
                *curve,
                label=f"{pretty(model.names[i])} nullcline",
                colour=1 + i,
                line=LINES[1 + i],
            )
    if panel.exact:
        integral = model.program([first_integral(model)])
        level = system.evaluate(integral, case.start)[0]
        curve = zero_level(x, y, system.evaluate(integral, grid)[0] - level)
        yield layer("line", *curve, label=f"exact orbit, H = {level:.6g}", colour=1, width=3.2)
    if panel.eigenvectors:
        point = equilibria(system, case.start)[0]
        values, vectors = np.linalg.eig(system.jacobian(point.point))
        directions = {
            tuple(np.round(v / v[np.abs(v).argmax()], 5)) for v in vectors.T.real[values.imag == 0]
        }
        reach = max(high - low for low, high in spans)
        lines = [point.point[:2] + np.outer([-reach, reach], v[:2]) for v in sorted(directions)]
        if lines:
            yield layer("line", *joined(lines), label="eigenvector", colour=3, line="--", width=1.6)


def portrait(panel: Portrait, _: Sources) -> Drawn:
    case = panel.runs[0].case
    model = case.system.model
    paths = [
        [shown_values(solution, panel)[:, :2] for solution in solutions(run)] for run in panel.runs
    ]
    shown = [path for group in paths for path in group]
    if panel.equilibria and model.positive:
        shown.append(np.zeros((1, 2)))
    spans = [
        panel.window.get(name) or padded(values)
        for name, values in zip(model.names, np.vstack(shown).T, strict=False)
    ]
    plot = Sketch(
        axis_name(model.names[0], panel),
        axis_name(model.names[1], panel),
        list(_guides(panel, spans)),
    )
    plot.xlim, plot.ylim, plot.message = spans[0], spans[1], stops(panel)
    plot.square = spans[0] == spans[1]

    for r, (run, group) in enumerate(zip(panel.runs, paths, strict=True)):
        colour = 2 * r + (r > 0 and panel.nullclines)
        if not dynamics_of(model).continuous:
            plot.add("line", *joined([path[:40] for path in group]), colour="grey", width=0.4)
            plot.add("points", *joined(group), label=run_label(run), colour=colour, size=2.5)
            continue
        width = 0.6 if r or len(group[0]) > MOST_POINTS / 2 else 1.1
        plot.add("line", *joined(group), label=run_label(run), colour=colour, width=width)
        if not run.case.system.model.noise:
            plot.add("arrows", *_arrows(group, spans), colour=colour)
    starts = np.array([path[0] for group in paths for path in group])
    if not panel.window or (
        len(starts) == 1 and all(a <= x <= b for x, (a, b) in zip(starts[0], spans, strict=True))
    ):
        plot.add("points", *starts.T, label="start", colour="ink", marker="s", filled=False, size=4)
    if panel.equilibria:
        plot.layers += _equilibrium_layers(_equilibria_in(case.system, case.start, spans))
    for claim in panel.printed:
        by_place = {
            place: claim.printed[row]
            for row, place in positions(
                claim.printed, claim.settings.case.system.model.names
            ).items()
        }
        if 0 in by_place and 1 in by_place:
            x, y = (float(by_place[i].real.value) for i in (0, 1))
            label = f"printed ({by_place[0]}, {by_place[1]})"
            plot.add("points", x, y, label=label, colour=3, marker="x", size=9)
    return Drawn(plot)


PORTRAIT = PanelKind(
    "portrait", Portrait, "orbits in the plane of the first two variables", portrait
)
