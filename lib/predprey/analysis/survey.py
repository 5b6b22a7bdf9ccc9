"""Every branch over a range of one parameter, and every curve in a plane of two."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from predprey.analysis.bifurcations.branches import LONGEST_IN_RANGE, Branch, branch_through
from predprey.analysis.bifurcations.curves import (
    BifurcationCurve,
    Box,
    continue_bifurcation,
    distinct_in,
    sides,
)
from predprey.analysis.bifurcations.degenerate import DegeneratePoint
from predprey.analysis.bifurcations.kinds import HOPF
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.cycles import find_cycle
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.map_cycles import cycles_visited
from predprey.analysis.periodic.branches import (
    CycleBranch,
    Ending,
    continue_cycle,
    doubled_family,
    family_of,
)
from predprey.analysis.periodic.curves import (
    UNBOUNDED_PERIOD,
    continue_cycle_bifurcation,
    continue_long_cycle,
)
from predprey.analysis.periodic.kinds import PERIOD_DOUBLING, CycleBifurcation
from predprey.analysis.rest import search
from predprey.analysis.rest_condition import cycle_condition, rest_condition
from predprey.analysis.scales import sizes_at
from predprey.analysis.shooting import Cycle
from predprey.analysis.structure import clocks, keeps_orthant, vanishing
from predprey.errors import ComputationError
from predprey.models.model import Array, System

MOST_BRANCHES, MOST_FAMILIES = 16, 12
CYCLE_STEPS = 20_000  # of the orbit that looks for a cycle
INSET = 0.02  # of the box: how far inside its edges the slices lie
COARSE = 0.06  # of the range: a step along a slice, which only has to find the curves
FAILURES = (ComputationError, np.linalg.LinAlgError)


@dataclass(eq=False)
class Line:
    """The branches followed over a range. `start` sets sizes and conserved totals."""

    system: System
    start: Array
    parameter: str
    between: tuple[float, float]
    pace: float = LONGEST_IN_RANGE
    branches: list[tuple[RestCondition, Branch]] = field(default_factory=list)
    families: list[CycleBranch] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.sizes, self.width = (
            sizes_at(self.system, self.start),
            abs(self.between[1] - self.between[0]),
        )
        model = self.system.model
        self.of_populations = (self.start >= 0).all() and (
            model.positive or (vanishing(model).any() and keeps_orthant(self.system, self.sizes))
        )

    def at(self, value: float) -> System:
        return self.system.replace({self.parameter: float(value)})

    def admits(self, state: Array) -> bool:
        return not self.of_populations or bool(
            (state > -1e-5 * np.resize(self.sizes, len(state))).all()
        )

    def _follow(self, value: float, rest: RestCondition, *forms: Array) -> None:
        """`forms` are the same object, such as a cycle from each of its points."""
        sizes = np.resize(self.sizes, len(forms[0]))
        known = any(
            r is rest and b.passes(value, x, sizes) for r, b in self.branches for x in forms
        )
        if not known and len(self.branches) < MOST_BRANCHES:
            with suppress(*FAILURES):
                branch = branch_through(
                    self.at(value),
                    rest,
                    self.parameter,
                    self.between,
                    forms[0],
                    sizes,
                    0,
                    self.pace,
                )
                self.branches.append((rest, branch))

    def add_equilibria(self, value: float) -> None:
        if not clocks(self.system.model).any():
            rest = rest_condition(self.system, self.start, self.parameter)
            for found in search(self.at(value), rest, self.start, self.sizes):
                if self.admits(found.approximation) and not found.is_singular:
                    self._follow(value, rest, found.approximation)

    def add_attracting_cycle(self, value: float) -> None:
        system = self.at(value)
        if not dynamics_of(system.model).continuous:
            for points in cycles_visited(system, self.start):
                turns = (np.roll(points, k, axis=0).ravel() for k in range(len(points)))
                self._follow(value, cycle_condition(system.model, len(points)), *turns)
        elif len(self.start) > 1:
            with suppress(*FAILURES):
                self.add_cycle(find_cycle(system, self.start, most_steps=CYCLE_STEPS))

    def add_cycle(self, cycle: Cycle) -> None:
        value = float(cycle.system.parameters[self.parameter])
        known = any(family.has(value, cycle.period) for family in self.families)
        if not known and len(self.families) < MOST_FAMILIES:
            self.families.append(family_of(cycle, self.parameter, self.between))

    def add_cycles_from(self, hopf: Bifurcation) -> None:
        period = 2 * np.pi / hopf.polished[1][-1]
        if not any(family.ends_at(hopf.value, period) for family in self.families):
            with suppress(*FAILURES):
                self.families.append(continue_cycle(hopf, self.between))

    def add_cycles_of_hopf_points(self) -> None:
        for point in self.points:
            if point.definition is HOPF:
                self.add_cycles_from(point)

    def add_doubled_cycles(self, doublings: int) -> None:
        for _ in range(doublings):
            for point in self.cycle_points:
                known = any(f.ends_at(point.value, 2 * point.period) for f in self.families)
                if (
                    point.definition is PERIOD_DOUBLING
                    and not known
                    and len(self.families) < MOST_FAMILIES
                ):
                    with suppress(*FAILURES):
                        self.families.append(doubled_family(point, self.between))

    @property
    def points(self) -> list[Bifurcation]:
        """A crossing, which lies on two branches, is listed once."""
        kept: list[Bifurcation] = []
        for point in (
            p for _, b in self.branches for p in b.bifurcations if p.definition.singularity
        ):
            n = len(self.start)
            same = (
                abs(p.value - point.value) < 1e-5 * self.width
                and (np.abs(p.state[:n] - point.state[:n]) < 1e-2 * point.sizes[:n]).all()
                for p in kept
            )
            if self.admits(point.state) and not any(same):
                kept.append(point)
        return sorted(kept, key=lambda point: point.value)

    @property
    def cycle_points(self) -> list[CycleBifurcation]:
        kept: list[CycleBifurcation] = []
        for point in (p for family in self.families for p in family.bifurcations):
            same = (
                p.kind == point.kind and abs(p.value - point.value) < 1e-7 * self.width
                for p in kept
            )
            if min(self.between) <= point.value <= max(self.between) and not any(same):
                kept.append(point)
        return sorted(kept, key=lambda point: point.value)


def survey_line(system: System, start: Array, parameter: str, between: tuple[float, float]) -> Line:
    """From the equilibria at nine values, their Hopf points, and the orbits of `start`."""
    line, low, high = Line(system, start, parameter, between), min(between), max(between)
    values = low + (high - low) * np.linspace(INSET, 1 - INSET, 9)
    own = [float(system.parameters[parameter])] * bool(low <= system.parameters[parameter] <= high)
    for value in (*own, *values):
        line.add_equilibria(value)
    line.add_cycles_of_hopf_points()
    for value in (*own, *values[:: 4 if dynamics_of(system.model).continuous else 1]):
        line.add_attracting_cycle(value)
    line.add_doubled_cycles(2)
    return line


@dataclass(frozen=True)
class Plane:
    curves: list[BifurcationCurve]
    points: list[DegeneratePoint]


def _slices(system: System, start: Array, box: Box) -> Iterator[Line]:
    """One along each edge of the box, and two through its middle."""
    names, ends = list(box), sides(box)
    for share in (0.5, INSET, 1 - INSET):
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
    cuts = (np.linalg.norm(path - p.values / widths, axis=1).argmin() for p in curve.points)
    lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1)))
    marks = sorted({0, *lengths[list(cuts)], lengths[-1]})
    for middle in np.add(marks[:-1], marks[1:]) / 2:
        k = int(np.clip(np.searchsorted(lengths, middle), 1, len(path) - 1))
        there, state = (
            system.replace(dict(zip(names, curve.values[k].tolist(), strict=True))),
            curve.states[k],
        )
        for i in np.argsort(np.abs(path[k] - path[k - 1])):
            line, rest = (
                Line(there, start, names[i], box[names[i]], COARSE),
                rest_condition(system, start, names[i]),
            )
            sizes = np.maximum(np.abs(state), line.sizes / 10)
            line.add_cycles_from(
                Bifurcation(HOPF, there, names[i], state, curve.values[k, i], rest, sizes)
            )
            yield line
            # Unstable cycles usually turn back somewhere, if not in this direction then in the
            # other.
            if line.cycle_points or any(family.stable[0] for family in line.families):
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
