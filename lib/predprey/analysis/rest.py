"""Equilibria of flows and fixed points of maps, with their eigenvalues and type."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache

import flint
import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.roots import Equations, enclose, newton
from predprey.analysis.stability import Stability, ball_eigenvalues, classify
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL
from predprey.models.model import Array, Model, System, as_point

STARTS = 96
SAME_POINT = 1e-7  # relative distance
NEGLIGIBLE = 1e-40


@cache
def rest_equations(model: Model) -> Equations:
    pairs = zip(model.variables, model.rhs, strict=True)
    expressions = tuple(f - dynamics_of(model).unchanged(x) for x, f in pairs)
    return Equations(model.variables, model.parameters, expressions)


def rest_slopes(system: System, state: Array) -> Array:
    """The Jacobian of the rest condition."""
    return system.evaluate(rest_equations(system.model).jacobian, state).reshape(len(state), -1)


def growth_rate(system: System, state: Array) -> float:
    """That of the fastest mode of the linearisation: negative at a stable equilibrium."""
    return float(dynamics_of(system.model).growth(np.linalg.eigvals(system.jacobian(state))).max())


@dataclass(frozen=True, eq=False)
class Equilibrium:
    system: System
    approximation: Array

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals."""
        return enclose(rest_equations(self.system.model), self.approximation, self.system.values)

    @cached_property
    def point(self) -> Array:
        return np.array([0.0 if abs(x) < NEGLIGIBLE else float(x) for x in self.enclosure])

    @cached_property
    def jacobian_enclosure(self) -> flint.arb_mat:
        n, values = len(self.enclosure), [*self.enclosure, *self.system.numbers(BALL)]
        return flint.arb_mat(n, n, self.system.model.jacobian_program(values, BALL))

    @cached_property
    def eigenvalue_enclosures(self) -> list[flint.acb]:
        return ball_eigenvalues(self.jacobian_enclosure)

    @property
    def eigenvalues(self) -> Array:
        return np.array([complex(value) for value in self.eigenvalue_enclosures])

    @cached_property
    def stability(self) -> Stability:
        return classify(
            dynamics_of(self.system.model), self.jacobian_enclosure, self.eigenvalue_enclosures
        )

    def __str__(self) -> str:
        return as_point(self.point)


def equilibria(system: System, near: ArrayLike) -> list[Equilibrium]:
    """Those that Newton's method reaches from a fixed cloud of starts about `near`, nearest first.

    The search can miss one. For a model of populations, negative ones are left out.
    """
    return list(_search(system, tuple(system.state(near))))


def equilibrium(system: System, near: ArrayLike) -> Equilibrium:
    found = equilibria(system, near)
    if not found:
        what = dynamics_of(system.model).rest_name
        raise ComputationError(f"no {what} found near {as_point(system.state(near))}")
    return found[0]


@lru_cache(maxsize=256)
def _search(system: System, near: tuple[float, ...]) -> tuple[Equilibrium, ...]:
    guess, rng = np.array(near)[:, None], np.random.default_rng(0)
    size = np.abs(guess).max() or 1.0
    draws = rng.standard_normal((len(guess), STARTS)) * np.geomspace(0.02, 3, STARTS)
    starts = np.hstack([guess, guess * np.exp(draws[:, ::2]), guess + size * draws[:, 1::2]])
    roots = newton(rest_equations(system.model), starts, system.doubles).T
    roots = roots[np.isfinite(roots).all(axis=1)]
    # Newton's method also creeps up on points where the model is 0/0.
    snapped = np.where(np.abs(roots) < 1e-9 * size, 0, roots)
    roots = roots[np.isfinite(system.rhs(snapped.T)).all(axis=0)]
    if system.model.positive:
        roots = roots[(roots > -1e-9 * size).all(axis=1)]
    distinct: list[Array] = []
    for root in roots[np.argsort(np.linalg.norm(roots - guess.T, axis=1), kind="stable")]:
        tolerance = SAME_POINT * max(np.abs(root).max(), 1e-3 * size)
        if all(np.abs(root - other).max() > tolerance for other in distinct):
            distinct.append(root)
    return tuple(Equilibrium(system, root) for root in distinct)
