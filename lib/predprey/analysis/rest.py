"""Equilibria of flows and fixed points of maps, with their eigenvalues and type."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product

import flint
import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.roots import Enclosable, Equations, enclose, newton
from predprey.analysis.scales import distance, nonlinear_sizes, sizes_at
from predprey.analysis.stability import Stability, ball_eigenvalues, classify
from predprey.analysis.structure import at_zero, is_defined, vanishing
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, in_ball_precision
from predprey.models.model import Array, System, as_point

STARTS, STARTS_ON_A_FACE = 128, 16
CONTINUUM = 8  # More singular equilibria than this are points of a curve.
SAME_POINT = 1e-6  # relative distance
BESIDE_FACE = 1e-60  # of a variable's size: zero, but with x y / (x + y) still defined


class NoJacobian(ComputationError):
    """The model has a corner, a root or 0/0 at the equilibrium."""


@lru_cache(maxsize=256)
def on_face(equations: Equations, zeros: tuple[bool, ...]) -> Equations | None:
    """With these unknowns fixed at zero. None unless their own equations then hold."""
    fixed = [x for x, zero in zip(equations.unknowns, zeros, strict=True) if zero]
    rows = [at_zero(row, *fixed) for row in equations.expressions]
    if not all(
        row == 0 if zero else is_defined(row) for row, zero in zip(rows, zeros, strict=True)
    ):
        return None
    rows = [x if x in fixed else row for x, row in zip(equations.unknowns, rows, strict=True)]
    return Equations(equations.unknowns, equations.parameters, tuple(rows))


@dataclass(frozen=True, eq=False)
class Equilibrium(Enclosable):
    system: System
    approximation: Array
    condition: RestCondition
    sizes: Array

    @property
    def equations(self) -> Equations:
        """On an invariant face, its own: they stay regular where the whole model's do not."""
        zeros = (self.approximation == 0) & vanishing(self.system.model) & self.condition.dynamic
        whole = self.condition.equations
        return (zeros.any() and on_face(whole, tuple(zeros.tolist()))) or whole

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals."""
        balls = enclose(self.equations, self.approximation, self.system.values, self.sizes)
        pairs = zip(balls, self.equations.expressions, self.equations.unknowns, strict=True)
        return [flint.arb(0) if row == x else ball for ball, row, x in pairs]

    @cached_property
    @in_ball_precision
    def parameter_enclosures(self) -> list[flint.arb]:
        return self.system.numbers(BALL)

    @cached_property
    def point(self) -> Array:
        return np.array([0.0 if x.contains(0) else float(x) for x in self.enclosure])

    def _matrix(self, equations: Equations) -> flint.arb_mat:
        n = len(self.enclosure)
        entries = equations.jacobian([*self.enclosure, *self.parameter_enclosures], BALL)
        # Beside a corner the slope is as wide as its jump.
        if not all(x.is_finite() and (x.rel_accuracy_bits() > 30 or _is_noise(x)) for x in entries):
            raise NoJacobian(f"the model has no Jacobian at {self}: it has a corner or 0/0 there")
        return flint.arb_mat(n, n, entries)

    @cached_property
    @in_ball_precision
    def jacobian_enclosure(self) -> flint.arb_mat:
        """Within the conserved totals, if there are any."""
        slopes = np.array(self._matrix(self.condition.equations).tolist())
        own, tied = self.condition.dynamic, ~self.condition.dynamic

        def block(rows: Array, columns: Array) -> flint.arb_mat:
            return flint.arb_mat(slopes[rows][:, columns].tolist())

        inner = block(own, own) + flint.arb_mat(
            (self.condition.neutral * np.eye(own.sum())).tolist()
        )
        if tied.any() and own.any():
            inner -= block(own, tied) * block(tied, tied).solve(block(tied, own))
        return inner

    @cached_property
    def modes(self) -> list[flint.acb]:
        """The eigenvalues that decide stability."""
        return ball_eigenvalues(self.jacobian_enclosure)

    @property
    def eigenvalue_enclosures(self) -> list[flint.acb]:
        """Those, and then a neutral one for each conserved total."""
        return self.modes + [flint.acb(self.condition.neutral)] * int(
            (~self.condition.dynamic).sum()
        )

    @property
    def eigenvalues(self) -> Array:
        return np.array([complex(value) for value in self.eigenvalue_enclosures])

    @cached_property
    def stability(self) -> Stability:
        return classify(dynamics_of(self.system.model), self.jacobian_enclosure, self.modes)

    @cached_property
    def is_singular(self) -> bool:
        """In doubles: whether it is a multiple root, or one of a continuum."""
        slopes = self.system.evaluate(self.equations.jacobian, self.approximation)
        scaled = slopes.reshape(len(self.sizes), -1) * np.maximum(
            self.sizes, np.abs(self.approximation)
        )
        rows = np.abs(scaled).max(axis=1, keepdims=True)
        return not (np.isfinite(rows).all() and rows.all() and np.linalg.cond(scaled / rows) < 1e7)

    @property
    @in_ball_precision
    def is_illusory(self) -> bool:
        """Whether it only seems a zero in doubles, as where 1 - exp(-x) has rounded to 1."""
        if self.equations.residual.is_rational:
            return False
        if self.is_singular:
            return not _is_at_rest(self)
        values = [*map(flint.arb, self.approximation), *self.parameter_enclosures]
        n, reach = len(self.sizes), 1e-4 * (np.abs(self.approximation) + 1e-6 * self.sizes)
        slopes = flint.arb_mat(n, n, self.equations.jacobian(values, BALL)).mid()
        residual = flint.arb_mat(n, 1, self.equations.residual(values, BALL))
        steps = zip(slopes.solve(residual, nonstop=True).entries(), reach, strict=True)
        is_smooth = all(x.is_finite() for x in (*slopes.entries(), *residual.entries()))
        return is_smooth and not all(abs(step) < most for step, most in steps)

    def __str__(self) -> str:
        noise = np.abs(self.approximation) < 1e-14 * self.sizes
        return as_point(np.where(noise, 0, self.approximation))


def _is_noise(x: flint.arb) -> bool:
    return bool(x.rad() < 1e-25)


def growth_rate(system: System, state: Array, condition: RestCondition) -> float:
    """That of the fastest mode of the linearisation: negative at a stable equilibrium."""
    jacobian = condition.linearisation(condition.slopes(system, state))
    if not np.isfinite(jacobian).all():
        return np.nan
    return float(dynamics_of(system.model).growth(np.linalg.eigvals(jacobian)).max(initial=-np.inf))


def equilibria(system: System, near: ArrayLike) -> list[Equilibrium]:
    """Those that Newton's method reaches from a fixed cloud of starts about `near`, nearest first.

    The search can miss one. For a model of populations, negative ones are left out. A conserved
    total keeps the value that it has at `near`.
    """
    guess = system.state(near)
    return search(system, rest_condition(system, guess), guess, sizes_at(system, guess))


def equilibrium(system: System, near: ArrayLike) -> Equilibrium:
    found = equilibria(system, near)
    if not found:
        what = dynamics_of(system.model).rest_name
        raise ComputationError(f"no {what} found near {as_point(system.state(near))}")
    return found[0]


def search(
    system: System, condition: RestCondition, guess: Array, sizes: Array
) -> list[Equilibrium]:
    return list(_search(system, condition, tuple(guess), tuple(sizes)))


def faces_of(can_vanish: Array) -> Array:
    """(faces, n): which variables are zero. With many variables, a seeded choice of faces."""
    if can_vanish.sum() <= 5:
        return np.array(list(product(*([False, True][: 1 + int(can)] for can in can_vanish))))
    one = np.eye(len(can_vanish), dtype=bool)
    drawn = np.random.default_rng(0).random((16, len(can_vanish))) < 0.5
    return np.vstack([one[0] & False, one[0] | True, one, ~one, drawn]) & can_vanish


@lru_cache(maxsize=256)
@np.errstate(all="ignore")
def _search(
    system: System, condition: RestCondition, near: tuple[float, ...], scale: tuple[float, ...]
) -> tuple[Equilibrium, ...]:
    guess, sizes, rng = np.array(near), np.array(scale), np.random.default_rng(0)
    can_vanish = vanishing(system.model) & condition.dynamic
    faces = faces_of(can_vanish)
    held = np.repeat(faces, [STARTS, *[STARTS_ON_A_FACE] * (len(faces) - 1)], axis=0)
    # About the guess and about the model's own sizes, from 2% to some decades, on both sides of 0.
    nonlinear = nonlinear_sizes(system, guess)
    turn = np.arange(len(held))[:, None] % 4
    centres = np.where((turn == 1) & (nonlinear > 0), nonlinear, np.where(guess, guess, sizes))
    draws = rng.standard_normal(held.shape) * np.exp(rng.uniform(-4, 2.3, (len(held), 1)))
    draws += (turn == 2) * rng.normal(0, 3, (len(held), 1))
    starts = np.where(turn == 3, guess + sizes * draws, centres * np.exp(draws))
    starts[:2], held[0] = guess, can_vanish & (guess == 0)
    return tuple(reached_from(system, condition, starts, held, guess, sizes))


@np.errstate(all="ignore")
def reached_from(
    system: System, condition: RestCondition, starts: Array, held: Array, guess: Array, sizes: Array
) -> list[Equilibrium]:
    """From each row of `starts`, with the variables that are `held` at zero. Nearest first."""
    can_vanish = vanishing(system.model) & condition.dynamic
    nonlinear = nonlinear_sizes(system, guess)
    starts = np.where(held, BESIDE_FACE * sizes, starts)
    deflated = can_vanish & (np.arange(len(held)) % 5 > 0)[:, None]
    roots = newton(condition.equations, starts.T, system.doubles, held.T, deflated.T).T
    roots = roots[np.isfinite(roots).all(axis=1)]
    roots[
        can_vanish
        & (np.abs(roots) < 1e-14 * np.minimum(sizes, np.where(nonlinear, nonlinear, sizes)))
    ] = 0
    if system.model.positive:
        roots = roots[(roots > -1e-9 * sizes).all(axis=1)]
    distinct: list[Equilibrium] = []
    while len(roots):
        found = Equilibrium(system, roots[0], condition, sizes)
        # A multiple root is found only to a root of the round-off.
        singular = found.is_singular
        reach = SAME_POINT * (100 if singular else 1) * (np.abs(roots[0]) + 1e-6 * sizes)
        roots = roots[(np.abs(roots - roots[0]) > reach).any(axis=1)]
        if _is_at_rest(found) and (singular or not found.is_illusory):
            distinct.append(found)
    return sorted(distinct, key=lambda found: distance(found.approximation, guess, sizes))


def _is_at_rest(found: Equilibrium) -> bool:
    """Newton's method also lingers past a fold, creeps up on poles, and runs into underflow."""
    system, x, sizes = found.system, found.approximation, found.sizes
    if found.is_singular and (np.abs(x) > 100 * sizes).any():
        return found.is_verified
    zeros, residual = np.abs(x) < 1e-12 * sizes, found.condition.equations.residual
    rng = np.random.default_rng(0)
    around = np.where(zeros, sizes, x) * rng.uniform(1.05, 1.3, (4, len(x)))
    usual = np.nan_to_num(np.abs(system.evaluate(residual, around.T))).max(axis=1)
    if np.isfinite(system.rhs(np.where(zeros, 0, x))).all():
        return bool((np.abs(system.evaluate(residual, x)) <= 1e-11 * usual).all())
    # At 0/0 it is a rest point if the rates tend to zero from every side.
    beside = np.where(zeros, sizes * 10.0 ** rng.uniform(-100, -40, (16, len(x))), x)
    return bool((np.abs(system.evaluate(residual, beside.T)).max(axis=1) <= 1e-9 * usual).all())
