"""Every branch of equilibria and cycles over a range of one parameter."""

from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from predprey.analysis.bifurcations.branches import (
    LONGEST_IN_RANGE,
    Branch,
    branch_through,
    is_followed,
)
from predprey.analysis.bifurcations.kinds import HOPF
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.cycles import find_cycle
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.map_cycles import cycles_visited
from predprey.analysis.periodic.branches import (
    CycleBranch,
    continue_cycle,
    doubled_family,
    family_of,
)
from predprey.analysis.periodic.kinds import PERIOD_DOUBLING, CycleBifurcation
from predprey.analysis.rest import search
from predprey.analysis.rest_condition import cycle_condition, rest_condition
from predprey.analysis.scales import sizes_at
from predprey.analysis.shooting import Cycle
from predprey.analysis.structure import clocks, keeps_orthant, staged, vanishing
from predprey.errors import ComputationError
from predprey.models.model import Array, System

MOST_BRANCHES, MOST_FAMILIES = 16, 12
CYCLE_STEPS = 20_000  # of the orbit that looks for a cycle
INSET = 0.02  # of a range: how far inside its ends the search starts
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
        self.sizes = sizes_at(self.system, self.start)
        self.width = abs(self.between[1] - self.between[0])
        model = self.system.model
        can_fade = (vanishing(model) | staged(model)).any()
        self.of_populations = (self.start >= 0).all() and (
            model.positive or (can_fade and keeps_orthant(self.system, self.sizes))
        )

    def at(self, value: float) -> System:
        return self.system.replace({self.parameter: float(value)})

    def admits(self, state: Array) -> bool:
        return not self.of_populations or bool(
            (state > -1e-5 * np.resize(self.sizes, len(state))).all()
        )

    def _follow(self, value: float, rest: RestCondition, state: Array) -> None:
        sizes = np.resize(self.sizes, len(state))
        known = is_followed(self.branches, rest, value, state, sizes)
        if not known and len(self.branches) < MOST_BRANCHES:
            with suppress(*FAILURES):
                branch = branch_through(
                    self.at(value), rest, self.parameter, self.between, state, sizes, 0, self.pace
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
                self._follow(value, cycle_condition(system.model, len(points)), points.ravel())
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
        kept: list[Bifurcation] = []
        for point in (
            p for _, b in self.branches for p in b.bifurcations if p.definition.singularity
        ):
            is_new = not (
                point.is_of_shorter_cycle or any(p.is_same(point, self.width) for p in kept)
            )
            if is_new and self.admits(point.place):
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
