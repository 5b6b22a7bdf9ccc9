"""Every bifurcation curve in a plane of two parameters."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from predprey.analysis.bifurcations.curves import (
    BifurcationCurve,
    Box,
    continue_bifurcation,
    distinct_in,
    sides,
)
from predprey.analysis.bifurcations.degenerate import BOGDANOV_TAKENS, DegeneratePoint
from predprey.analysis.bifurcations.kinds import HOPF
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.periodic.branches import Ending
from predprey.analysis.periodic.curves import (
    UNBOUNDED_PERIOD,
    continue_cycle_bifurcation,
    continue_long_cycle,
)
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.scales import sizes_at
from predprey.analysis.surveys.line import FAILURES, INSET, Line
from predprey.models.model import Array, System

EDGE = 0.002  # of the box: how far inside it the outer slices lie
COARSE = 0.06  # of the range: a step along a slice, which only has to find the curves


@dataclass(frozen=True)
class Plane:
    curves: list[BifurcationCurve]
    points: list[DegeneratePoint]


def _slices(system: System, start: Array, box: Box) -> Iterator[Line]:
    """One along each edge of the box, and two through its middle."""
    names, ends = list(box), sides(box)
    for share in (0.5, EDGE, 1 - EDGE):
        for i in (0, 1):
            low, high = ends[1 - i]
            line = Line(
                system.replace({names[1 - i]: float(low + share * (high - low))}),
                start,
                names[i],
                tuple(ends[i]),
                COARSE,
            )
            for place in (0.53, INSET, 1 - INSET):
                line.add_equilibria(ends[i, 0] + place * line.width)
            yield line


def _place(system: System, box: Box, parameter: str, value: float) -> Array:
    return np.array([value if p == parameter else float(system.parameters[p]) for p in box])


def _across(curve: BifurcationCurve, system: System, start: Array, box: Box) -> Iterator[Line]:
    """A line through the middle of each piece of a Hopf curve between its degenerate points."""
    names, widths = list(box), np.ptp(sides(box), axis=1)
    path = curve.values / widths
    from_saddle = any(point.definition is BOGDANOV_TAKENS for point in curve.points)
    cuts = (np.linalg.norm(path - p.values / widths, axis=1).argmin() for p in curve.points)
    lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1)))
    marks = sorted({0, *lengths[list(cuts)], lengths[-1]})
    for middle in np.add(marks[:-1], marks[1:]) / 2:
        k = int(np.clip(np.searchsorted(lengths, middle), 1, len(path) - 1))
        there = system.replace(dict(zip(names, curve.values[k].tolist(), strict=True)))
        state = curve.states[k]
        for i in np.argsort(np.abs(path[k] - path[k - 1])):
            line = Line(there, start, names[i], box[names[i]], COARSE)
            rest = rest_condition(system, start, names[i])
            sizes = np.maximum(np.abs(state), line.sizes / 10)
            line.add_cycles_from(
                Bifurcation(HOPF, there, names[i], state, curve.values[k, i], rest, sizes)
            )
            yield line
            # If cycles must turn back or meet a saddle, and did not, the other direction is tried.
            is_plain = any(f.stable[0] for f in line.families) and not from_saddle
            if (
                line.cycle_points
                or is_plain
                or any(Ending.UNBOUNDED in f.endings for f in line.families)
            ):
                break


@np.errstate(all="ignore")
def survey_plane(system: System, start: Array, box: Box, cycles: bool = True) -> Plane:
    """The curves that cross six slices of the box, and those of cycles born at Hopf curves."""
    curves, widths, n = list[BifurcationCurve](), np.ptp(sides(box), axis=1), len(start)
    sizes = sizes_at(system, start)

    def is_new(kind: str, values: Array, state: Array) -> bool:
        return not any(c.kind == kind and c.passes(values, state, widths, sizes) for c in curves)

    for line in _slices(system, start, box):
        for point in line.points:
            if is_new(
                point.kind, _place(line.system, box, line.parameter, point.value), point.state[:n]
            ):
                with suppress(*FAILURES):
                    curve = continue_bifurcation(point, box)
                    k = len(curve.values) // 3  # A crossing is located only roughly, so look again.
                    curves += [curve] * is_new(curve.kind, curve.values[k], curve.states[k, :n])
    hopf_curves = [curve for curve in curves if curve.kind == HOPF.name and cycles]
    for line in (line for curve in hopf_curves for line in _across(curve, system, start, box)):
        for special in line.cycle_points:
            place = _place(line.system, box, line.parameter, special.value)
            if is_new(special.kind, place, special.member.loop.extremes[1]):
                with suppress(*FAILURES):
                    curves.append(continue_cycle_bifurcation(special, box))
        for family in (f for f in line.families if f.endings[1] is Ending.UNBOUNDED):
            place = _place(line.system, box, line.parameter, family.values[-1])
            if is_new(UNBOUNDED_PERIOD[0], place, family.highest[-1]):
                with suppress(*FAILURES):
                    curves.append(continue_long_cycle(family.members[-1], box))
    return Plane(curves, distinct_in(box, [point for curve in curves for point in curve.points]))
