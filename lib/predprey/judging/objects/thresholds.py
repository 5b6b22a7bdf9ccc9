"""Which bifurcation a claim is about: on the case's branch, or on any at the printed value."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from predprey.analysis.bifurcations.branches import Branch, branch_through, is_followed
from predprey.analysis.bifurcations.defining import ComplexPair, Crossing
from predprey.analysis.bifurcations.kinds import FLIP, BifurcationKind
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition, repeats
from predprey.analysis.map_cycles import cycles_of_period, cycles_visited
from predprey.analysis.rest import search
from predprey.analysis.rest_condition import cycle_condition
from predprey.analysis.scales import distance
from predprey.analysis.structure import vanishing
from predprey.errors import ComputationError, InputError
from predprey.judging.findings import Absent
from predprey.judging.objects.candidates import AtRest, Neighbourhood, unstable_modes
from predprey.judging.objects.scipy_route import root_from, roots_about
from predprey.judging.readings import Reading
from predprey.models.model import Array, System, as_point
from predprey.outputs.rows import Basis
from predprey.paper.entry import Entry, whole
from predprey.paper.keys import Key
from predprey.paper.records import Case
from predprey.paper.settings import CASE, Between, Near, Varied, model_of

MOST_BRANCHES = 12
SWEEP = 25  # values at which a cycle is sought, if there is none beside the printed one
LONGEST_CLAIMED = 64  # period


@dataclass(frozen=True, eq=False)
class Varying:
    case: Annotated[Case, CASE]
    vary: Varied
    between: Between
    near: Near = None


def _period(entry: Entry, text: str) -> int:
    if dynamics_of(model_of(entry)).continuous:
        raise InputError(
            "`period` is for maps; a flow's cycles have cycle_fold, period_doubling and torus"
        )
    return whole(text, 1, LONGEST_CLAIMED)


@dataclass(frozen=True, eq=False)
class OfAnyPeriod(Varying):
    period: Annotated[int, Key(_period, about="Of a map's cycle, which `initial` tends to.")] = 0


class Survey:
    """The branches that have been followed for one claim, the case's own first."""

    def __init__(self, at: Varying) -> None:
        self.at, self.about = at, Neighbourhood(AtRest(at.case, at.near))
        self.rest, self.width = self.about.condition_for(at.vary), at.between[1] - at.between[0]
        self.branches: list[tuple[RestCondition, Branch]] = []
        self.period = at.period if isinstance(at, OfAnyPeriod) else 0
        if self.period > 1:
            self.rest = cycle_condition(at.case.system.model, self.period)
            self.follow_cycles(at.case.system)
        else:
            with suppress(ComputationError):  # The case's parameters may lie past a fold.
                first = next(self.about.readings()).subject
                self.follow(first.system, self.rest, first.approximation)
        self.has_own = bool(self.branches)

    def follow(self, system: System, rest: RestCondition, state: Array) -> None:
        value = float(system.parameters[self.at.vary])
        sizes = np.resize(self.about.sizes, len(state))
        known = is_followed(self.branches, rest, value, state, sizes)
        if not known and len(self.branches) < MOST_BRANCHES:
            with suppress(ComputationError, np.linalg.LinAlgError):
                self.branches.append(
                    (
                        rest,
                        branch_through(system, rest, self.at.vary, self.at.between, state, sizes),
                    )
                )

    def widen(self, value: float, reach: float) -> None:
        """Adds every branch that passes just beside the printed value, and a map's cycles there."""
        about, own = self.about, float(self.at.case.system.parameters[self.at.vary])
        gap = max(2 * reach, 1e-6 * self.width)
        for place in (value - gap, value + gap, own) if self.period < 2 else ():
            system = about.system.replace({self.at.vary: place})
            for found in search(system, self.rest, about.guess, about.sizes)[:MOST_BRANCHES]:
                if about.admits(found.approximation) and not found.is_singular:
                    self.follow(system, self.rest, found.approximation)
        if (
            not dynamics_of(about.system.model).continuous
            and self.about.condition.dynamic.all()
            and self.period != 1
        ):
            offsets = np.outer([gap, 0.003 * self.width, 0.03 * self.width], [-1, 1]).ravel()
            for place in (*(value + offsets), own):
                self.follow_cycles(about.system.replace({self.at.vary: place}))
            for place in np.linspace(*self.at.between, SWEEP) if self.period > 1 else ():
                if not self.branches:
                    self.follow_cycles(about.system.replace({self.at.vary: float(place)}))

    def follow_cycles(self, system: System) -> None:
        guess = self.about.guess
        for cycle in (
            cycles_of_period(system, guess, self.period)
            if self.period
            else cycles_visited(system, guess)
        ):
            self.follow(system, cycle_condition(system.model, len(cycle)), cycle.ravel())

    def points(self, branches: slice = slice(None)) -> list[Bifurcation]:
        """Those in the range, and then those outside it. Each is listed once."""
        chosen = [branch for _, branch in self.branches[branches]]
        found: list[Bifurcation] = []
        for point in [
            *(p for b in chosen for p in b.bifurcations),
            *(p for b in chosen for p in b.beyond),
        ]:
            same = (p.kind == point.kind and p.is_same(point, self.width) for p in found)
            if self.admits(point) and not point.is_of_shorter_cycle and not any(same):
                found.append(point)
        return found

    def admits(self, point: Bifurcation) -> bool:
        """The case's own branch may carry a variable through zero, unless that is a population."""
        about, model = self.about, self.about.system.model
        state, first = point.place, self.branches[0][1]
        is_own = self.has_own and point in (*first.bifurcations, *first.beyond)
        is_free = (
            is_own
            and not model.positive
            and not (vanishing(model) & (state < -1e-4 * about.sizes)).any()
        )
        return is_free or about.admits(state, 1e-4)

    def is_inside(self, point: Bifurcation) -> bool:
        return any(point in branch.bifurcations for _, branch in self.branches)

    def shown(self, point: Bifurcation) -> str:
        return (
            f"{round(point.value / self.width, 7) * self.width + 0:.6g}"  # Its digits of noise go.
        )

    def named(self, point: Bifurcation) -> Reading[Bifurcation]:
        state, period = point.place, point.condition.period
        place = as_point(np.where(np.abs(state) < 1e-6 * self.about.sizes, 0, state))
        of = f"of the {period}-cycle through" if period > 1 else "at"
        name = (
            f"the {point.definition.title} point {self.at.vary} = {self.shown(point)} {of} {place}"
        )
        return Reading(name, point, remark="" if self.is_inside(point) else ", outside the range")

    def absence(self, kind: BifurcationKind) -> str:
        if not self.branches and self.period > 1:
            raise ComputationError(f"no cycle of period {self.period} was found from `initial`")
        if not self.branches:
            next(self.about.readings())  # It says why there is none.
            raise ComputationError("no branch could be followed")
        parts = [f"no {kind.title} point" + f" of period {self.period}" * bool(self.period)]
        for other in self.points()[:4]:
            note = (
                "point"
                if other.definition.singularity
                else "(its eigenvalues are real: no bifurcation)"
            )
            parts.append(f"at {self.shown(other)} there is a {other.definition.title} {note}")
        return "; ".join(parts if parts[1:] else [*parts, "nor any other bifurcation"])

    def readings(
        self, kind: BifurcationKind, value: float, reach: float
    ) -> Iterator[Reading[Bifurcation]]:
        def nearest(points: list[Bifurcation]) -> list[Bifurcation]:
            own = [point for point in points if point.definition is kind]
            return sorted(own, key=lambda point: abs(point.value - value))

        own = nearest(self.points(slice(1)))
        if own and abs(own[0].value - value) < reach:
            yield self.named(own[0])
        self.widen(value, reach)
        found = nearest(self.points())
        self.confirm_none(kind, value, reach)
        if not found:
            low, high = self.at.between
            evidence = (
                f"by continuation of {len(self.branches)} branch(es) through [{low:g}, "
                f"{high:g}] and beyond"
            )
            evidence += "; second route, SciPy: no such change of stability at the printed value"
            raise Absent(self.absence(kind), evidence, Basis.ESTIMATE)
        likely = [p for p in (own if self.at.near is not None else found) if self.is_inside(p)]
        yield from map(self.named, dict.fromkeys([*likely[:1], *found[:4]]))

    def _is_meant(self, x: Array) -> bool:
        points = x.reshape(self.rest.period, -1)
        return self.about.admits(points[0]) and not repeats(points)

    def confirm_none(self, kind: BifurcationKind, value: float, reach: float) -> None:
        """The second route looks at the printed value, on equilibria that it finds for itself."""
        about, rest, reach = self.about, self.rest, max(reach, 1e-9 * self.width)
        births = (p for _, b in self.branches for p in b.bifurcations if p.is_of_shorter_cycle)
        for point in (*self.points(), *births):
            blur = 1e-3 * self.width * isinstance(point.definition.singularity, Crossing)
            if abs(point.value - value) <= 2 * reach + blur:
                return
        guess = (
            self.branches[0][1].states[np.abs(self.branches[0][1].values - value).argmin()]
            if self.period > 1 and self.branches
            else np.resize(about.guess, len(rest.dynamic))
        )
        sizes, floors = np.resize(about.sizes, len(guess)), np.resize(about.floors, len(guess))
        ends = [about.system.replace({self.at.vary: value + side * reach}) for side in (-1, 1)]
        for here, there in (ends, ends[::-1]):
            roots = [x for x in roots_about(here, rest, guess, sizes) if self._is_meant(x)]
            for x in roots:
                moved = root_from(there, rest, x, sizes)
                lost = moved is None or distance(x, moved, floors) > 0.1
                # Across the value it changes its type, or it vanishes together with a neighbour.
                rivals = (
                    [(here, y) for y in roots if distance(x, y, floors) < 0.05]
                    if lost
                    else [(there, moved)]
                )
                changed = any(
                    y is not None and unstable_modes(s, rest, y) != unstable_modes(here, rest, x)
                    for s, y in rivals
                )
                if changed and _could_be(kind, here, rest, x):
                    raise ComputationError(
                        f"two routes disagree: SciPy sees {as_point(x)} change at the printed value"
                    )


def _could_be(kind: BifurcationKind, system: System, rest: RestCondition, x: Array) -> bool:
    values = np.linalg.eigvals(
        np.nan_to_num(rest.linearisation(rest.slopes(system, x)), posinf=0, neginf=0)
    )
    critical = values[np.abs(dynamics_of(system.model).growth(values)).argmin()]
    if isinstance(kind.singularity, ComplexPair) or critical.imag:
        return isinstance(kind.singularity, ComplexPair) and bool(critical.imag)
    return (kind is FLIP) == bool(critical.real < -0.5 and rest.neutral)
