"""Branches of equilibria and fixed points, and the bifurcations on them, in any dimension."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, lru_cache
from itertools import islice

import flint
import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.bifurcations.defining import defining_equations
from predprey.analysis.bifurcations.kinds import FOLD, PITCHFORK, BifurcationKind, Probe
from predprey.analysis.continuation import Point, curve_of, follow
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import equilibrium, rest_equations, rest_slopes
from predprey.analysis.roots import Equations, enclose, newton
from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import COMPLEX_BALL
from predprey.models.model import Array, System

LONGEST_STEP = 0.01  # of the range. Two bifurcations of one kind within a step cancel unseen.
MOST_STEPS = 3000
FAR_AWAY = 1e6  # times the starting size: the branch has gone to infinity
BISECTIONS = 24


@dataclass(frozen=True, eq=False)
class Bifurcation:
    definition: BifurcationKind
    system: System
    parameter: str
    state: Array
    value: float

    @property
    def kind(self) -> str:
        return self.definition.name

    def defining(self, *others: str) -> tuple[Equations, Array]:
        """The defining system, in which `others` are free too, and its zero in doubles."""
        singularity, model = self.definition.singularity, self.system.model
        if singularity is None:
            raise ComputationError(f"a {self.definition.title} is no bifurcation")
        here = self.system.replace({self.parameter: self.value})
        pivot, own = singularity.guess(here.jacobian(self.state), rest_slopes(here, self.state))
        free = (self.parameter, *others)
        equations = defining_equations(singularity, model, rest_equations(model), free, pivot)
        return equations, np.array([*self.state, *(float(here.parameters[p]) for p in free), *own])

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals for the state, the parameter and the other defining unknowns."""
        equations, guess = self.defining()
        values = equations.values(self.system)
        polished = newton(equations, guess[:, None], [float(value) for value in values])[:, 0]
        return enclose(equations, polished if np.isfinite(polished).all() else guess, values)

    @property
    def value_enclosure(self) -> flint.arb:
        return self.enclosure[len(self.state)]

    def coefficient(self, name: str) -> flint.arb:
        if name not in self.definition.coefficients:
            raise InputError(f"a {self.kind} point has no {name.replace('_l', ' L')} coefficient")
        unknowns = [flint.acb(x) for x in self.enclosure]
        return self.definition.coefficients[name](
            self.system, self.parameter, unknowns, COMPLEX_BALL
        )

    @property
    def first_lyapunov(self) -> flint.arb:
        """Negative where a Hopf or Neimark-Sacker point is supercritical."""
        return self.coefficient("first_lyapunov")


@dataclass(frozen=True)
class Branch:
    """values: (m,). states, eigenvalues: (m, n). It is `complete` if it was never lost."""

    values: Array
    states: Array
    eigenvalues: Array
    stable: Array
    bifurcations: list[Bifurcation]
    complete: bool


Ending = Enum("Ending", "LEFT CLOSED LOST")


class _Continuation:
    def __init__(self, system: System, parameter: str) -> None:
        self.system, self.parameter, self.dynamics = system, parameter, dynamics_of(system.model)
        self.curve = curve_of(rest_equations(system.model).freeing((parameter,)), system)
        self.shift = float(self.dynamics.unchanged(1)) * np.eye(len(system.model.variables))

    def probe(self, point: Point) -> Probe:
        return Probe(point, self.curve, np.linalg.eigvals(point.jacobian[:, :-1] + self.shift))

    def signs(self, point: Point) -> dict[Callable[[Probe], float], bool]:
        at, tests = self.probe(point), dict.fromkeys(k.test for k in self.dynamics.bifurcations)
        return {test: test(at) > 0 for test in tests}

    def locate(
        self, test: Callable[[Probe], float], start: Point, length: float, end: Point
    ) -> Bifurcation:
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
        at = self.probe(end)
        kind = next(k for k in self.dynamics.bifurcations if k.test is test and k.fits(at))
        return Bifurcation(kind, self.system, self.parameter, end.u[:-1], float(end.u[-1]))

    def walk(
        self, start: Point, low: float, high: float
    ) -> tuple[list[Point], list[Bifurcation], Ending]:
        points, found, signs = [start], [], self.signs(start)
        for before, length, after in islice(follow(self.curve, start, LONGEST_STEP), MOST_STEPS):
            points.append(after)
            old, signs = signs, self.signs(after)
            changed = [test for test in signs if signs[test] != old[test]]
            if PITCHFORK.test in changed and FOLD.test in changed:  # Round the tip of a pitchfork.
                tip = self.locate(PITCHFORK.test, before, length, after)
                found.append(replace(tip, definition=PITCHFORK))
            else:
                found += [self.locate(test, before, length, after) for test in changed]
            if not low <= after.u[-1] <= high or (after.scale > FAR_AWAY * start.scale).any():
                return points, found, Ending.LEFT
            ahead = (start.u - before.u) / before.scale
            passing = 0 < ahead @ before.tangent <= length and np.linalg.norm(ahead) < 1.1 * length
            if passing and len(points) > 10:
                return points, found, Ending.CLOSED
        return points, found, Ending.LOST


def continue_equilibrium(
    system: System, parameter: str, between: tuple[float, float], near: ArrayLike
) -> Branch:
    """Follows the equilibrium nearest to `near` both ways from the system's own parameters."""
    problem = _Continuation(system, parameter)
    u = np.append(equilibrium(system, near).approximation, float(system.parameters[parameter]))
    low, high = min(*between, u[-1]), max(*between, u[-1])
    size = np.abs(u[:-1]).max()
    size = size if size > 1e-9 * max(np.abs(np.asarray(near, dtype=float)).max(), 1e-3) else 1.0
    start = Point.on(
        problem.curve, u, np.append(np.maximum(np.abs(u[:-1]), 0.1 * size), high - low)
    )
    behind, found, ending = problem.walk(replace(start, tangent=-start.tangent), low, high)
    ahead, more, other = (
        ([start], [], ending) if ending is Ending.CLOSED else problem.walk(start, low, high)
    )
    points = behind[::-1] + ahead[1:]
    path = np.array([point.u for point in points])
    eigenvalues = np.array([problem.probe(point).eigenvalues for point in points])
    stable = problem.dynamics.growth(eigenvalues).max(axis=1) < 0
    margin = 1e-7 * (high - low)
    inside = [b for b in found + more if min(between) - margin <= b.value <= max(between) + margin]
    inside.sort(key=lambda bifurcation: bifurcation.value)
    return Branch(
        path[:, -1], path[:, :-1], eigenvalues, stable, inside, Ending.LOST not in (ending, other)
    )


@lru_cache(maxsize=64)
def branch_through(
    system: System, vary: str, between: tuple[float, float], point: tuple[float, ...]
) -> Branch:
    return continue_equilibrium(system, vary, between, point)
