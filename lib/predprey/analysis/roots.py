"""Zeros of square systems: found in doubles, then enclosed in verified intervals."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property

import flint
import numpy as np
import sympy

from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import BALL, MPMATH, SYMBOLIC, Number, in_ball_precision, mp
from predprey.models.cancellation import with_lowered_powers
from predprey.models.model import Array, System, derivatives, symbol
from predprey.models.program import Program, constant

MOST_ITERATIONS = 100  # A triple root gains less than a bit in each.
CONVERGED, STALLED = 1e-13, 1e-6  # the residual f, by |J| |x|: a test that no change of units moves
FARTHEST = 10  # step of a logarithm
REFINEMENTS = 6  # each doubles the digits: from a double to 256 bits with two to spare
LONG = 150  # steps of a program, from which on SymPy takes too long to differentiate it
BOX = 2.0**-190  # the relative radius in which a zero is verified


@dataclass(frozen=True, eq=False)
class Equations:
    """Expressions that are to be zero. With as many as there are unknowns, zeros are isolated."""

    unknowns: tuple[sympy.Symbol, ...]
    parameters: tuple[sympy.Symbol, ...]
    expressions: tuple[sympy.Expr, ...]

    @cached_property
    def residual(self) -> Program:
        return Program(self.unknowns + self.parameters, self.expressions)

    @cached_property
    def jacobian(self) -> Program:
        if len(self.residual) > LONG:
            return self.residual.differentiated(len(self.unknowns))
        slopes = derivatives(self.expressions, self.unknowns)
        return Program(self.unknowns + self.parameters, map(with_lowered_powers, slopes))

    @cache  # noqa: B019 (Models, and so their equations, live as long as the process.)
    def freeing(self, names: tuple[str, ...]) -> "Equations":
        """The same equations with these parameters as their last unknowns."""
        free = tuple(map(symbol, names))
        if missing := set(free) - set(self.parameters):
            raise InputError(f"the model has no parameter {missing.pop()}")
        fixed = tuple(p for p in self.parameters if p not in free)
        return Equations(self.unknowns + free, fixed, self.expressions)

    def values(self, system: System) -> list[sympy.Expr]:
        return [system.parameters[p.name] for p in self.parameters]


class Enclosable(ABC):
    """A zero found in doubles, for which intervals may or may not be found."""

    @cached_property
    @abstractmethod
    def enclosure(self) -> list[flint.arb]: ...

    @cached_property
    def is_verified(self) -> bool:
        """It is not if it is degenerate, or no zero at all."""
        with suppress(ComputationError):
            return bool(self.enclosure)
        return False


def stacked(values: Sequence[Number], count: int) -> Array:
    """Scalars and arrays of one length, as rows."""
    rows = np.empty((len(values), count), np.result_type(*values))
    for row, value in zip(rows, values, strict=True):
        row[:] = value
    return rows


@np.errstate(all="ignore")
def newton(
    equations: Equations,
    guesses: Array,
    parameters: Sequence[Number],
    held: Array | bool = False,
    deflated: Array | bool = False,
    most: int = MOST_ITERATIONS,
    in_logarithms: bool = False,
) -> Array:
    """Newton's method from each column of `guesses` at once. A column that fails is NaN.

    A parameter is one number, or one for each column. An unknown that is `held` keeps its value
    and loses its equation. One that is `deflated` has its equation divided by it, which removes
    the zeros on its face. `in_logarithms` it finds positive zeros of any size.
    """
    x = np.array(guesses, dtype=float)
    n, count = x.shape
    columns = stacked(parameters, count) if len(parameters) else np.empty((0, count))
    free, divided = ~np.broadcast_to(held, x.shape).T, np.broadcast_to(deflated, x.shape).T
    active, identity = np.arange(count), np.eye(n)
    least = np.abs(x.T) * (0 if in_logarithms else 1e-9)
    for iteration in range(most):
        here, moving = x[:, active].T, free[active]
        values = [*here.T, *columns[:, active]]
        residual = np.where(moving, stacked(equations.residual(values), len(active)).T, 0)
        jacobian = stacked(equations.jacobian(values), len(active)).T.reshape(-1, n, n)
        jacobian -= identity * np.where(divided[active] & (here != 0), residual / here, 0)[:, None]
        jacobian = np.where(moving[:, None] & moving[..., None], jacobian, identity)
        sizes = (np.abs(jacobian) * np.maximum(np.abs(here), least[active])[:, None]).sum(axis=2)
        # At a multiple root the residual ends in noise, far above that at a simple one.
        enough = CONVERGED if iteration < most - 5 else STALLED
        done = ((np.abs(residual) <= enough * sizes) & np.isfinite(sizes) | (residual == 0)).all(
            axis=1
        )
        weights = np.where(sizes > 0, sizes, np.abs(jacobian).max(axis=2))
        jacobian, residual = jacobian / weights[..., None], residual / weights
        regular = np.isfinite(np.linalg.slogdet(jacobian)[1])
        step = np.full_like(residual, np.nan)
        step[regular] = np.linalg.solve(jacobian[regular], residual[regular, :, None])[..., 0]
        # The last step only polishes. A long one comes from a singular Jacobian.
        step[
            done & ~(np.abs(step) <= 1e-5 * np.maximum(np.abs(here), least[active])).any(axis=1)
        ] = 0
        if in_logarithms:
            x[:, active] *= np.exp(np.clip(-step / here, -FARTHEST, FARTHEST)).T
        else:
            x[:, active] -= step.T
        active = active[~done & np.isfinite(step).all(axis=1)]
        if not len(active):
            break
    x[:, active] = np.nan
    x[:, ~np.isfinite(x).all(axis=0)] = np.nan
    return x


@in_ball_precision
def enclose(
    equations: Equations, guess: Array, values: Sequence[sympy.Expr], sizes: Array | float = 0
) -> list[flint.arb]:
    """Intervals, about 57 digits narrow, that are proved to hold a zero next to `guess`."""
    parameters = [constant(value, BALL) for value in values]
    with suppress(ZeroDivisionError):
        if box := _krawczyk(equations, guess, parameters):
            return box
    # No interval test applies at a singular Jacobian, but the zero may be a simple fraction.
    for digits in (3, 5, 7, 12):
        fractions = [
            _simplest(x, digits, size)
            for x, size in zip(guess, np.broadcast_to(sizes, len(guess)), strict=True)
        ]
        if all(r == 0 for r in equations.residual([*fractions, *values], SYMBOLIC)):
            return [constant(x, BALL) for x in fractions]
    raise ComputationError("the solution is degenerate or not isolated, so it cannot be verified")


def _simplest(x: float, digits: int, size: float) -> sympy.Rational:
    """A short decimal or a simple fraction, times a power of ten, next to x."""
    if abs(x) <= size * 10.0 ** (-3 - digits):
        return sympy.S.Zero
    power = Fraction(10) ** int(np.floor(np.log10(abs(x))))
    mantissa = Fraction(x) / power
    simple = (
        mantissa.limit_denominator(10 ** (digits // 2 + 1)) if digits < 12 else round(mantissa, 11)
    )
    return sympy.Rational(simple * power if abs(simple - mantissa) < 1e-4 else Fraction(x))


def _krawczyk(
    equations: Equations, guess: Array, parameters: list[flint.arb]
) -> list[flint.arb] | None:
    """If x - Y f(x) + (I - Y J(X))(X - x) lies inside the box X, then X holds exactly one zero."""
    n = len(guess)

    def evaluate(program: Program, point: flint.arb_mat, columns: int) -> flint.arb_mat:
        return flint.arb_mat(n, columns, program([*point.entries(), *parameters], BALL))

    x = flint.arb_mat(n, 1, [float(value) for value in guess])
    for _ in range(REFINEMENTS):
        inverse = evaluate(equations.jacobian, x, n).mid().inv().mid()
        x = (x - inverse * evaluate(equations.residual, x, 1)).mid()
    residual = inverse * evaluate(equations.residual, x, 1)
    # Each side has to hold its own round-off, and what leaks in from the longest side.
    sides = [
        BOX * abs(a) + 100 * abs(b).upper()
        for a, b in zip(x.entries(), residual.entries(), strict=True)
    ]
    least = max(side.upper() for side in sides) * flint.arb(2) ** -70 + flint.arb(2) ** -600
    spread = flint.arb_mat(n, 1, [flint.arb(0, (side + least).upper()) for side in sides])
    box = x + spread
    contraction = flint.arb_mat(np.eye(n).tolist()) - inverse * evaluate(equations.jacobian, box, n)
    image = x - residual + contraction * (box - x)
    pairs = zip(box.entries(), image.entries(), strict=True)
    return (
        image.entries() if all(outer.contains_interior(inner) for outer, inner in pairs) else None
    )


def find_with_mpmath(
    equations: Equations, guess: Sequence[float], values: Sequence[sympy.Expr]
) -> list[Number]:
    parameters = [constant(value, MPMATH) for value in values]
    return mpmath_root(lambda *x: equations.residual([*x, *parameters], MPMATH), guess)


def mpmath_root(residual: Callable[..., list[Number]], guess: Sequence[float]) -> list[Number]:
    """The second route: mpmath's own solver, with a numerical Jacobian, at 50 digits."""
    start = [mp.mpf(f"{value:.9g}") for value in guess]  # It has to earn the other digits itself.
    try:
        if mp.norm(residual(*start)) < mp.eps:
            return start
        with mp.workdps(2 * mp.dps):  # Its tests of convergence are absolute.
            root = mp.findroot(residual, start, solver="mdnewton", maxsteps=200, tol=1e-75)
        return [mp.re(x) for x in root]
    except (ValueError, ZeroDivisionError, TypeError):
        raise ComputationError("mpmath does not confirm the solution") from None
