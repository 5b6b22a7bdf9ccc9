"""Branches of equilibria and fixed points, and the bifurcations on them, in any dimension."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice

import flint
import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis import normal_form
from predprey.analysis.continuation import Point, follow
from predprey.analysis.defining import Defining, defining_system
from predprey.analysis.rest import equilibrium
from predprey.analysis.roots import enclose, newton
from predprey.errors import ComputationError, InputError
from predprey.models.derived import with_variable
from predprey.models.model import Array, System

LONGEST_STEP = 0.01  # of the range. Two bifurcations of one kind within a step cancel unseen.
MOST_STEPS = 3000
FAR_AWAY = 1e6  # times the starting size: the branch has gone to infinity
BISECTIONS = 24


@dataclass(frozen=True, eq=False)
class Bifurcation:
    """A point on a branch.

    `kind` is fold, transcritical, pitchfork, hopf, flip, neimark_sacker or neutral_saddle. The
    last is no bifurcation: two real eigenvalues pass the test that finds a complex pair.
    """

    kind: str
    system: System
    parameter: str
    state: Array
    value: float

    @cached_property
    def defining(self) -> Defining:
        return defining_system(self.kind, self.system, self.parameter, self.state, self.value)

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals for the state, the parameter and the other defining unknowns."""
        equations, guess, values = self.defining
        doubles = [float(value) for value in values]
        polished = newton(equations, guess[:, None], doubles)[:, 0]
        return enclose(equations, polished if np.isfinite(polished).all() else guess, values)

    @property
    def value_enclosure(self) -> flint.arb:
        return self.enclosure[len(self.state)]

    @property
    def first_lyapunov(self) -> flint.arb:
        """Negative where a Hopf or Neimark-Sacker point is supercritical."""
        if self.kind not in ("hopf", "neimark_sacker"):
            raise InputError(f"a {self.kind} point has no first Lyapunov coefficient")
        return normal_form.first_lyapunov(self.system, self.parameter, self.enclosure)


@dataclass(frozen=True)
class Branch:
    """values: (m,). states, eigenvalues: (m, n). It is `complete` if it was never lost."""

    values: Array
    states: Array
    eigenvalues: Array
    stable: Array
    bifurcations: list[Bifurcation]
    complete: bool


class _Continuation:
    def __init__(self, system: System, parameter: str) -> None:
        self.system, self.parameter = system, parameter
        self.extended = system.carry_to(with_variable(system.model, parameter))
        self.is_map = system.model.kind == "map"
        self.n = len(system.model.variables)
        self.shift = np.eye(self.n, self.n + 1) * self.is_map
        self.tests: dict[str, Callable[[Point], float]] = {
            "branch point": lambda p: np.linalg.det(np.vstack([p.jacobian * p.scale, p.tangent])),
            "fold": lambda p: p.tangent[-1],
            "pair": lambda p: self._sign_of_product([gap for gap, _ in self.pair_gaps(p)]),
        }
        if self.is_map:
            self.tests["flip"] = lambda p: self._sign_of_product(list(self.eigenvalues(p) + 1))

    def curve(self, u: Array) -> tuple[Array, Array]:
        return self.extended.rhs(u)[:-1] - self.shift @ u, self.extended.jacobian(u)[
            :-1
        ] - self.shift

    def eigenvalues(self, point: Point) -> Array:
        return np.linalg.eigvals((point.jacobian + self.shift)[:, :-1])

    def pair_gaps(self, point: Point) -> list[tuple[complex, complex]]:
        """For each pair of eigenvalues, what is zero when they are critical, and one of them."""
        pairs = combinations(self.eigenvalues(point), 2)
        return [(a * b - 1 if self.is_map else a + b, a) for a, b in pairs]

    @staticmethod
    def _sign_of_product(factors: list[complex]) -> float:
        return float(np.prod([factor / (abs(factor) or 1) for factor in factors]).real)

    def signs(self, point: Point) -> dict[str, bool]:
        return {name: test(point) > 0 for name, test in self.tests.items()}

    def locate(self, name: str, start: Point, length: float, end: Point) -> Bifurcation:
        before, low, high = self.tests[name](start) > 0, 0.0, length
        for _ in range(BISECTIONS):
            middle = start.step(self.curve, (low + high) / 2)
            if middle is None:  # The corrector is singular at a branch point itself.
                break
            end = middle
            if (self.tests[name](middle) > 0) == before:
                low = (low + high) / 2
            else:
                high = (low + high) / 2
        kind = name
        if name == "pair":
            _, eigenvalue = min(self.pair_gaps(end), key=lambda pair: abs(pair[0]))
            oscillating = "neimark_sacker" if self.is_map else "hopf"
            kind = (
                oscillating if abs(eigenvalue.imag) > 1e-6 * abs(eigenvalue) else "neutral_saddle"
            )
        elif name == "branch point":
            kind = self._crossing(end)
        return Bifurcation(kind, self.system, self.parameter, end.u[:-1], float(end.u[-1]))

    def _crossing(self, point: Point) -> str:
        """Branches cross at a transcritical point if the normal form has a quadratic term."""
        left, _, right = np.linalg.svd(point.jacobian[:, :-1] * point.scale[:-1])
        along = np.append(right[-1] * point.scale[:-1], 0)

        def bend(reach: float) -> float:
            ahead, behind = (self.curve(point.u + sign * reach * along)[1] for sign in (1, -1))
            return abs(left[:, -1] @ (ahead - behind) @ along) / reach

        cubic = abs(left[:, -1] @ (self.curve(point.u + 0.01 * along)[1] @ along)) / 0.01
        return "pitchfork" if bend(1e-4) < 0.1 * cubic else "transcritical"


def continue_equilibrium(
    system: System, parameter: str, between: tuple[float, float], near: ArrayLike
) -> Branch:
    """Follows the equilibrium nearest to `near` both ways from the system's own parameters."""
    problem = _Continuation(system, parameter)
    u = np.append(equilibrium(system, near).approximation, float(system.parameters[parameter]))
    low, high = min(*between, u[-1]), max(*between, u[-1])
    size = np.abs(u[:-1]).max()
    size = size if size > 1e-9 * max(np.abs(np.asarray(near, dtype=float)).max(), 1e-3) else 1.0
    scale = np.append(np.maximum(np.abs(u[:-1]), 0.1 * size), high - low)
    jacobian = problem.curve(u)[1]
    if not np.isfinite(jacobian).all():
        raise ComputationError("the Jacobian is undefined at the equilibrium")
    tangent = np.linalg.svd(jacobian * scale)[2][-1]
    tangent *= np.sign(tangent[-1]) or 1

    halves, found, complete = [], [], True
    for direction in (-1, 1):
        start = Point(u, direction * tangent, jacobian, scale)
        points, bifurcations, ended = _walk(problem, start, low, high)
        halves.append(points)
        found += bifurcations
        complete &= ended != "lost"
        if ended == "closed":
            halves.append([start])
            break
    points = halves[0][::-1] + halves[1][1:]
    path = np.array([point.u for point in points])
    eigenvalues = np.array([problem.eigenvalues(point) for point in points])
    growth = np.abs(eigenvalues) - 1 if problem.is_map else eigenvalues.real
    margin = 1e-7 * (high - low)
    inside = [b for b in found if min(between) - margin <= b.value <= max(between) + margin]
    inside.sort(key=lambda bifurcation: bifurcation.value)
    return Branch(path[:, -1], path[:, :-1], eigenvalues, growth.max(axis=1) < 0, inside, complete)


def _walk(
    problem: _Continuation, start: Point, low: float, high: float
) -> tuple[list[Point], list[Bifurcation], str]:
    points, found, signs = [start], [], problem.signs(start)
    for before, length, after in islice(follow(problem.curve, start, LONGEST_STEP), MOST_STEPS):
        points.append(after)
        old, signs = signs, problem.signs(after)
        changed = [name for name in signs if signs[name] != old[name]]
        if "branch point" in changed and "fold" in changed:  # Round the tip of a pitchfork.
            tip = problem.locate("branch point", before, length, after)
            found.append(replace(tip, kind="pitchfork"))
        else:
            found += [problem.locate(name, before, length, after) for name in changed]
        if not low <= after.u[-1] <= high or (after.scale > FAR_AWAY * start.scale).any():
            return points, found, "left"
        ahead = (start.u - before.u) / before.scale
        passing = 0 < ahead @ before.tangent <= length and np.linalg.norm(ahead) < 1.1 * length
        if passing and len(points) > 10:
            return points, found, "closed"
    return points, found, "lost"
