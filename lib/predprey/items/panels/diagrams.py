"""Panels over a range of one parameter: branches, cycles and exponents."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from predprey.analysis.bifurcations.branches import Branch, continue_equilibrium
from predprey.analysis.bifurcations.defining import Crossing
from predprey.analysis.bifurcations.kinds import HOPF
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.cycles import find_cycle
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.analysis.periodic.branches import continue_cycle
from predprey.analysis.rest import equilibria, equilibrium
from predprey.analysis.shooting import refine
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


def _cycles(points: list[Bifurcation], panel: Diagram) -> Iterator[tuple[Array, Array, Array]]:
    left = [point for point in points if point.definition is HOPF]
    while left:
        family = continue_cycle(left.pop(0), panel.between)
        # A family that shrinks into another Hopf point is drawn up to it, and not followed again.
        ends = [p for p in left if abs(p.value - family.values[-1]) < 0.03 * np.ptp(panel.between)][
            :1
        ]
        left = [point for point in left if point not in ends]
        values = np.append(family.values, [end.value for end in ends])
        stable = np.append(family.stable, family.stable[-1:] if ends else [])
        for extremes in (family.lowest, family.highest):
            yield (
                values,
                np.vstack([extremes, *(end.state for end in ends)])[:, panel.variable],
                stable,
            )


def diagram(panel: Diagram, sources: Sources) -> Drawn:
    system, i = panel.case.system, panel.variable
    model, branches = system.model, _branches(panel)
    low, high = padded(np.array(panel.between), 0.02)
    plot = Sketch(pretty(panel.vary), pretty(model.names[i]), xlim=(low, high))
    curves = []
    for branch in branches:
        hidden = (branch.states < -1e-9).any(axis=1) & model.positive
        hidden |= (branch.values < low) | (branch.values > high)
        curves.append((branch.values, np.where(hidden, np.nan, branch.states[:, i]), branch.stable))
    plot.layers += _by_stability(curves, dynamics_of(model).rest_name, 0)

    distinct = {
        f"{b.value:.5g}": b
        for branch in branches[::-1]
        for b in branch.bifurcations
        if b.definition.singularity
    }
    points = sorted(
        (b for b in distinct.values() if not model.positive or (b.state > -1e-5).all()),
        key=lambda b: b.value,
    )
    if len(model.names) <= LARGEST_CYCLES:
        plot.layers += _by_stability(list(_cycles(points, panel)), "cycle", 2)
    for plan in (other.settings for other in sources.item.panels):
        if (
            i == 0
            and isinstance(plan, SweepPlan)
            and (plan.case, plan.vary) == (panel.case, panel.vary)
        ):
            values, rows = sources.workload.sweep(plan)
            if iterates := rows.shape[1] - 1:
                x = np.repeat(values, iterates)
                plot.layers.insert(
                    0, layer("points", x, rows[:, 1:], label="attractor", colour=2, size=0.8)
                )
    measured: dict[str, float] = {"bifurcations": len(points)}
    for k, point in enumerate(points):
        number = sum(other.kind == point.kind for other in points[: k + 1])
        value = point.value
        with suppress(ComputationError):
            value = measured[f"{point.kind}.{number}"] = float(point.value_enclosure)
            for name in point.definition.coefficients:
                measured[f"{name}.{number}"] = float(point.coefficient(name))
        label = f"{point.definition.title} at {value:.6g}"
        plot.add(
            "points",
            value,
            point.state[i],
            label=label,
            colour=3,
            marker="D*P"[k % 3],
            size=5.5 + 3 * (k % 3 == 1),
        )
    for k, case in enumerate(panel.marks):
        value = float(case.system.parameters.get(panel.vary, np.nan))
        nearest = np.abs(branches[0].values - value).argmin()
        rest = equilibrium(case.system, branches[0].states[nearest])
        plot.layers.insert(
            len(plot.layers) - len(points),
            layer(
                "points",
                value,
                rest.point[i],
                label=case.label,
                colour="ink",
                marker=MARKERS[k % 6],
                filled=False,
                size=6,
            ),
        )
        if dynamics_of(model) is FLOW and "unstable focus" in rest.stability.words:
            with suppress(ComputationError):
                cycle = refine(find_cycle(case.system, case.start), 1e-13)
                measured |= {
                    f"period.{case.name}": cycle.period,
                    f"multiplier.{case.name}": float(abs(cycle.multipliers[0])),
                }
    heights = np.array(
        [
            y
            for part in plot.layers
            for x, y in zip(part.x, part.y, strict=True)
            if panel.between[0] <= x <= panel.between[1]
        ]
    )
    plot.ylim = panel.window.get(model.names[i]) or (
        padded(heights) if np.isfinite(heights).any() else None
    )
    if plot.ylim:
        end = len(plot.layers) - len(points)
        set_aside(plot.layers[end - len(panel.marks) : end], plot.layers, (low, high), plot.ylim)
    return Drawn(plot, measured)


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
