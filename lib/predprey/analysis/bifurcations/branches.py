"""Branches of equilibria, fixed points and a map's cycles, and the bifurcations on them."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from functools import lru_cache
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.bifurcations.kinds import FOLD, PITCHFORK, TRANSCRITICAL, Probe
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.continuation import Point, ZeroSet, follow, gap_from_segments
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.rest import equilibrium
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.scales import sizes_at
from predprey.errors import ComputationError
from predprey.models.model import Array, System

LONGEST_STEP, LONGEST_IN_RANGE = 0.1, 0.01  # in all the unknowns, and in the parameter by the range
SHORTEST_APPROACH = (
    1e-6  # Two bifurcations of one kind within this share of the range cancel unseen.
)
MOST_STEPS, MOST_STEPS_OUTSIDE = 3000, 150
DETOUR = 10  # times the range: how far outside it a branch is followed, in case it comes back
FAR_AWAY = 1e12  # times the starting size: the branch has gone to infinity
BISECTIONS = 24

Test = Callable[[Probe], float]
Ending = Enum("Ending", "LEFT CLOSED LOST")


@dataclass(frozen=True)
class Branch:
    """values: (m,). states, eigenvalues: (m, n). It is `complete` if it was never lost in range.

    `beyond` has the bifurcations that were met outside the range.
    """

    values: Array
    states: Array
    eigenvalues: Array
    stable: Array
    bifurcations: list[Bifurcation]
    complete: bool
    beyond: list[Bifurcation]

    def passes(self, value: float, state: Array, sizes: Array) -> bool:
        path = np.column_stack([self.values, self.states])
        scale = np.append(np.ptp(self.values) or 1, np.maximum(np.abs(state), sizes))
        path, point = path / scale, np.append(value, state) / scale
        # Beside a small variable a segment is very long, and anything would seem near to it.
        spans = np.abs(path[:-1, 0] - point[0]) <= 2 * np.abs(np.diff(path[:, 0])) + 1e-3
        return bool((spans & (gap_from_segments(point, path[:-1], path[1:]) < 0.05)).any())


def is_followed(
    branches: list[tuple[RestCondition, Branch]],
    rest: RestCondition,
    value: float,
    state: Array,
    sizes: Array,
) -> bool:
    """Whether a branch passes through it. A map's cycle may begin at any of its points."""
    points = state.reshape(rest.period, -1)
    forms = [np.roll(points, k, axis=0).ravel() for k in range(rest.period)]
    return any(own is rest and b.passes(value, x, sizes) for own, b in branches for x in forms)


def _verified(point: Bifurcation) -> Bifurcation:
    """In ill-chosen units doubles can miss a quadratic term, so intervals have the last word."""
    with suppress(ComputationError):
        is_doubted = point.definition is PITCHFORK and not point.is_of_shorter_cycle
        if is_doubted and not point.coefficient("quadratic").contains(0):
            return replace(point, definition=TRANSCRITICAL)
    return point


class _Continuation:
    def __init__(
        self, system: System, rest: RestCondition, parameter: str, u: Array, scale: Array
    ) -> None:
        self.system, self.rest, self.parameter = system, rest, parameter
        self.kinds = dynamics_of(system.model).bifurcations
        self.free = rest.equations.freeing((parameter,))
        self.curve = ZeroSet.near(self.free, system, u, scale)
        self.start = Point.on(self.curve, u, scale)

    def probe(self, point: Point) -> Probe:
        jacobian = self.rest.linearisation(point.jacobian[:, :-1] * self.curve.weights[:, None])
        return Probe(point, self.curve, np.linalg.eigvals(jacobian))

    def tests(self, point: Point) -> dict[Test, float]:
        at = self.probe(point)
        return {test: test(at) for test in dict.fromkeys(kind.test for kind in self.kinds)}

    def locate(self, test: Test, start: Point, length: float, end: Point) -> Bifurcation:
        before, low, high = test(self.probe(start)) > 0, 0.0, length
        for _ in range(BISECTIONS):
            middle = start.step(self.curve, (low + high) / 2)
            if middle is None:  # The corrector is singular at a branch point itself.
                break
            end = middle
            if (test(self.probe(middle)) > 0) == before:
                low = (low + high) / 2
            else:
                high = (low + high) / 2
        at, state = self.probe(end), end.u[:-1]
        kind = next(kind for kind in self.kinds if kind.test is test and kind.fits(at))
        return Bifurcation(
            kind, self.system, self.parameter, state, float(end.u[-1]), self.rest, end.scale[:-1]
        )

    def walk(
        self, direction: int, low: float, high: float, detour: float, pace: float
    ) -> tuple[list[Point], list[Bifurcation], Ending]:
        start = replace(self.start, tangent=direction * self.start.tangent)
        points, found, tests = [start], list[Bifurcation](), self.tests(start)
        approach, steps_outside = LONGEST_STEP, 0

        def outside(point: Point) -> float:
            return max(low - point.u[-1], point.u[-1] - high, 0) / (high - low)

        def longest(point: Point) -> float:
            allowed = (pace + 0.2 * outside(point)) / (abs(point.tangent[-1]) + 1e-9)
            return min(LONGEST_STEP * (1 + outside(point)), allowed, approach)

        for before, length, after in islice(follow(self.curve, start, longest), MOST_STEPS):
            points.append(after)
            old, tests = tests, self.tests(after)
            changed = [test for test in tests if (tests[test] > 0) != (old[test] > 0)]
            if PITCHFORK.test in changed and FOLD.test in changed:  # Round the tip of a pitchfork.
                tip = self.locate(PITCHFORK.test, before, length, after)
                found.append(replace(tip, definition=PITCHFORK))
            else:
                found += [self.locate(test, before, length, after) for test in changed]
            # A test that is heading for zero is not overshot, or two close zeros would cancel.
            falling = ((abs(tests[t]), abs(old[t])) for t in tests if t not in changed)
            ahead = min((now / (was - now) for now, was in falling if now < was), default=np.inf)
            approach = max(SHORTEST_APPROACH, 1.2 * ahead * length)
            steps_outside = steps_outside + 1 if outside(after) else 0
            if (
                outside(after) > detour
                or steps_outside > MOST_STEPS_OUTSIDE
                or (after.scale > FAR_AWAY * start.scale).any()
            ):
                return points, found, Ending.LEFT
            back = (start.u - before.u) / before.scale
            if (
                0 < back @ before.tangent <= length
                and np.linalg.norm(back) < 1.1 * length
                and len(points) > 10
            ):
                return points, found, Ending.CLOSED
        return points, found, Ending.LEFT if outside(points[-1]) else Ending.LOST


def branch_through(
    system: System,
    rest: RestCondition,
    parameter: str,
    between: tuple[float, float],
    state: Array,
    sizes: Array,
    detour: float = DETOUR,
    pace: float = LONGEST_IN_RANGE,
) -> Branch:
    """Follows a solution of the rest condition both ways from the system's own parameters."""
    return _branch(
        system, rest, parameter, tuple(between), tuple(state), tuple(sizes), detour, pace
    )


@lru_cache(maxsize=64)
def _branch(
    system: System,
    rest: RestCondition,
    parameter: str,
    between: tuple[float, ...],
    state: tuple[float, ...],
    sizes: tuple[float, ...],
    detour: float,
    pace: float,
) -> Branch:
    rest.equations.freeing((parameter,))  # It refuses a name that is no parameter.
    u = np.append(state, float(system.parameters[parameter]))
    low, high = min(*between, u[-1]), max(*between, u[-1])
    units = np.array(sizes)
    if rest.period == 1 and (absent := np.abs(state) < 1e-6 * units).any():
        # An epidemic that starts from one case is still measured in millions.
        units = np.maximum(units, absent * sizes_at(system, np.where(absent, 0, state)))
    scale = np.append(np.maximum(np.abs(state), 0.1 * units), high - low)
    problem = _Continuation(system, rest, parameter, u, scale)
    behind, found, ending = problem.walk(-1, low, high, detour, pace)
    ahead, more, other = (
        (behind[:1], [], ending)
        if ending is Ending.CLOSED
        else problem.walk(1, low, high, detour, pace)
    )
    points = behind[::-1] + ahead[1:]
    kept = np.flatnonzero([low <= point.u[-1] <= high for point in points])
    points = points[max(kept[0] - 1, 0) : kept[-1] + 2]
    path = np.array([point.u for point in points])
    eigenvalues = np.array([problem.probe(point).eigenvalues for point in points])
    stable = dynamics_of(system.model).growth(eigenvalues).max(axis=1) < 0
    found = sorted(map(_verified, found + more), key=lambda point: point.value)
    margin = 1e-7 * (high - low)
    inside = [b for b in found if min(between) - margin <= b.value <= max(between) + margin]
    complete, beyond = Ending.LOST not in (ending, other), [b for b in found if b not in inside]
    return Branch(path[:, -1], path[:, :-1], eigenvalues, stable, inside, complete, beyond)


def continue_equilibrium(
    system: System, parameter: str, between: tuple[float, float], near: ArrayLike
) -> Branch:
    """Follows the equilibrium nearest to `near` both ways from the system's own parameters."""
    found, rest = equilibrium(system, near), rest_condition(system, system.state(near), parameter)
    return branch_through(
        system, rest, parameter, between, found.approximation, found.sizes, detour=0
    )
