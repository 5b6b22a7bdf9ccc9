"""Panels over a range of one parameter: branches, cycles and exponents."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from predprey.analysis.bifurcations.branches import Branch, continue_equilibrium
from predprey.analysis.bifurcations.defining import Crossing
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.cycles import find_cycle
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.analysis.periodic.kinds import CycleBifurcation
from predprey.analysis.rest import equilibria, equilibrium
from predprey.analysis.rest_condition import plain_rest
from predprey.analysis.shooting import refine
from predprey.analysis.surveys.line import Line
from predprey.errors import ComputationError
from predprey.figures.chart import Layer
from predprey.items.crowding import set_aside
from predprey.items.layers import MARKERS, Drawn, PanelKind, Sketch, Sources, joined, layer, padded
from predprey.judging.workload import SweepPlan
from predprey.models.model import Array
from predprey.paper.language.names import pretty
from predprey.paper.records import Case
from predprey.paper.settings import STARTED_CASE, Between, Marks, Near, Variable, Varied, Window

SIDESTEP = 0.01  # of the range, past a crossing, where the other branch is picked up
SHAPES = "D*PXv<>ph8"
FAR = 4  # times its usual size
LARGEST_CYCLES = 4  # variables, beyond which the cycles are not followed


@dataclass(frozen=True, eq=False, kw_only=True)
class Diagram:
    case: Annotated[Case, STARTED_CASE]
    vary: Varied
    between: Between
    near: Near = None
    marks: Marks = ()
    variable: Variable = 0
    window: Window = field(default_factory=dict)


def _branches(panel: Diagram) -> list[Branch]:
    """The branch through the case, and those that cross it."""
    system, guess = panel.case.system, panel.case.start if panel.near is None else panel.near
    found = equilibria(system, guess) or [equilibrium(system, guess)]
    inside = [point for point in found if (point.approximation > 1e-9).all() and panel.near is None]
    first = continue_equilibrium(
        system, panel.vary, panel.between, (inside or found)[0].approximation
    )
    branches = [first]
    for crossing in (
        b for b in first.bifurcations if isinstance(b.definition.singularity, Crossing)
    ):
        nearby = []
        for side in (1, -1):
            beside = system.replace(
                {panel.vary: crossing.value + side * SIDESTEP * np.ptp(panel.between)}
            )
            nearby += [
                (beside, point.approximation) for point in equilibria(beside, crossing.state)[:2]
            ]
        nearby.sort(key=lambda pair: np.linalg.norm(pair[1] - crossing.state))
        for beside, point in nearby:
            if not first.passes(float(beside.parameters[panel.vary]), point, 0.1 * crossing.sizes):
                with suppress(ComputationError):
                    branches.append(continue_equilibrium(beside, panel.vary, panel.between, point))
                break
    return branches


def _by_stability(
    curves: list[tuple[Array, Array, Array]], noun: str, colour: int
) -> Iterator[Layer]:
    for wanted, line in ((True, "-"), (False, "--")):
        parts = []
        for values, heights, stable in curves:
            kept = (stable == wanted) | np.append(stable[1:] == wanted, False)  # Close the gaps.
            parts.append(np.where(kept[:, None], np.column_stack([values, heights]), np.nan))
        x, y = joined(parts)
        if (np.isfinite(y[1:]) & np.isfinite(y[:-1])).sum() > 1:
            yield layer(
                "line",
                x,
                y,
                label=f"{'stable' if wanted else 'unstable'} {noun}",
                colour=colour,
                line=line,
            )


def _cycles(line: Line, i: int) -> Iterator[tuple[Array, Array, Array]]:
    for family in line.families:
        yield from (
            (family.values, extremes[:, i], family.stable)
            for extremes in (family.lowest, family.highest)
        )


def _points(line: Line, i: int) -> tuple[list[Layer], dict[str, float]]:
    verified = (point for point in line.points if point.is_verified)
    points: list[Bifurcation | CycleBifurcation] = [*verified, *line.cycle_points]
    layers, measured = [], {"bifurcations": float(len(line.points))}
    for k, point in enumerate(points):
        number, value = sum(other.kind == point.kind for other in points[: k + 1]), point.value
        if isinstance(point, CycleBifurcation):
            heights = [extreme[i] for extreme in point.member.loop.extremes]
            measured[f"{point.kind}.{number}"] = value
        else:
            heights = [*point.state[i :: len(line.start)]]
            value = measured[f"{point.kind}.{number}"] = float(point.value_enclosure)
            with suppress(ComputationError):
                for name in point.definition.coefficients:
                    measured[f"{name}.{number}"] = float(point.coefficient(name))
        label = f"{point.definition.title} at {round(value / line.width, 12) * line.width + 0:.6g}"
        style = {
            "colour": 3 + isinstance(point, CycleBifurcation),
            "marker": SHAPES[k % len(SHAPES)],
            "size": 5.5 + 3 * (k == 1),
        }
        layers.append(layer("points", [value] * len(heights), heights, label=label, **style))
    return layers, measured


def _usual(values: Array, heights: Array) -> float:
    """The size that a branch keeps below over most of its range."""
    weights = np.abs(np.diff(values, prepend=values[0])) + 1e-300
    return float(np.quantile(np.abs(heights), 0.75, weights=weights, method="inverted_cdf"))


def _curves(
    line: Line, i: int, low: float, high: float, of_cycles: bool
) -> Iterator[tuple[Array, Array, Array]]:
    for rest, branch in line.branches:
        hidden = np.array([not line.admits(state) for state in branch.states])
        hidden |= (branch.values < low) | (branch.values > high)
        for heights in (
            branch.states.T[i :: len(line.start)] if (rest.period > 1) == of_cycles else ()
        ):
            # A branch that runs off to infinity must not flatten the others.
            far = np.abs(heights) > FAR * max(_usual(branch.values, heights), line.sizes[i])
            yield branch.values, np.where(hidden | far, np.nan, heights), branch.stable


def sketch(
    panel: Diagram, line: Line, under: Sequence[Layer] = (), marks: Sequence[Layer] = ()
) -> tuple[Sketch, dict[str, float]]:
    model, i, (low, high) = line.system.model, panel.variable, padded(np.array(panel.between), 0.02)
    plot = Sketch(pretty(panel.vary), pretty(model.names[i]), [*under], xlim=(low, high))
    plot.layers += _by_stability(
        [*_curves(line, i, low, high, False)], dynamics_of(model).rest_name, 0
    )
    plot.layers += _by_stability(
        [*_curves(line, i, low, high, True), *_cycles(line, i)], "cycle", 2
    )
    points, measured = _points(line, i)
    plot.layers += [*marks, *points]
    places = np.array(
        [(x, y) for part in plot.layers for x, y in zip(part.x, part.y, strict=True)]
    ).reshape(-1, 2)
    heights = places[(panel.between[0] <= places[:, 0]) & (places[:, 0] <= panel.between[1]), 1]
    plot.ylim = panel.window.get(model.names[i]) or (
        padded(heights) if np.isfinite(heights).any() else None
    )
    if plot.ylim:
        set_aside([*marks], plot.layers, (low, high), plot.ylim)
    return plot, measured


def _attractors(panel: Diagram, sources: Sources) -> Iterator[Layer]:
    """Those of a map, from the item's sweep of the same case."""
    for plan in (other.settings for other in sources.item.panels):
        if isinstance(plan, SweepPlan) and (plan.case, plan.vary, 0) == (
            panel.case,
            panel.vary,
            panel.variable,
        ):
            values, rows = sources.workload.sweep(plan)
            if iterates := rows.shape[1] - 1:
                yield layer(
                    "points",
                    np.repeat(values, iterates),
                    rows[:, 1:],
                    label="attractor",
                    colour=2,
                    size=0.8,
                )


def diagram(panel: Diagram, sources: Sources) -> Drawn:
    system, branches = panel.case.system, _branches(panel)
    line = Line(system, panel.case.start, panel.vary, panel.between)
    line.branches = [(plain_rest(system.model), branch) for branch in branches]
    if len(system.model.names) <= LARGEST_CYCLES:
        line.add_cycles_of_hopf_points()
    marks, measured = [], {}
    for k, case in enumerate(panel.marks):
        value = float(case.system.parameters.get(panel.vary, np.nan))
        rest = equilibrium(
            case.system, branches[0].states[np.abs(branches[0].values - value).argmin()]
        )
        style = {"colour": "ink", "marker": MARKERS[k % 6], "filled": False, "size": 6}
        marks.append(layer("points", value, rest.point[panel.variable], label=case.label, **style))
        if dynamics_of(system.model) is FLOW and "unstable focus" in rest.stability.words:
            with suppress(ComputationError):
                cycle = refine(find_cycle(case.system, case.start), 1e-13)
                measured[f"period.{case.name}"] = cycle.period
                measured[f"multiplier.{case.name}"] = float(abs(cycle.multipliers[0]))
    plot, more = sketch(panel, line, [*_attractors(panel, sources)], marks)
    return Drawn(plot, more | measured)


def exponent(panel: SweepPlan, sources: Sources) -> Drawn:
    values, rows = sources.workload.sweep(panel)
    if np.isnan(rows[:, 0]).all():
        raise ComputationError("no orbit of the sweep finishes")
    layers = [
        layer("line", panel.between, (0, 0), colour="grey", width=0.6),
        layer("line", values, rows[:, 0], label="largest Lyapunov exponent"),
    ]
    return Drawn(
        Sketch(pretty(panel.vary), "exponent", layers, xlim=panel.between),
        {"largest": float(np.nanmax(rows[:, 0]))},
    )


DIAGRAM = PanelKind("diagram", Diagram, "equilibria and cycles against a parameter", diagram)
EXPONENT = PanelKind("exponent", SweepPlan, "the largest Lyapunov exponent against it", exponent)
