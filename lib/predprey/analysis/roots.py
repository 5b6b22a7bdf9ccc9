"""Zeros of square systems: found in doubles, then enclosed in verified intervals."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property

import flint
import numpy as np
import sympy

from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import BALL, MPMATH, SYMBOLIC, Number, mp
from predprey.models.model import Array, System, derivatives, symbol
from predprey.models.program import Program, constant

MOST_ITERATIONS = 100  # A triple root gains less than a bit in each.
CONVERGED, STALLED = 1e-12, 1e-6  # the last Newton step, relative to the size of the point
REFINEMENTS = 6  # each doubles the digits: from a double to 256 bits with two to spare
BOX = flint.arb(2) ** -190  # the relative radius in which a zero is verified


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
        slopes = derivatives(self.expressions, self.unknowns)
        return Program(self.unknowns + self.parameters, slopes)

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


def stacked(values: Sequence[Number], count: int) -> Array:
    """Scalars and arrays of one length, as rows."""
    rows = np.empty((len(values), count), np.result_type(*values))
    for row, value in zip(rows, values, strict=True):
        row[:] = value
    return rows


def newton(equations: Equations, guesses: Array, parameters: Sequence[Number]) -> Array:
    """Newton's method from each column of `guesses` at once. A column that fails is NaN.

    A parameter is one number, or one for each column.
    """
    x = np.array(guesses, dtype=float)
    n, count = x.shape
    columns = stacked(parameters, count) if len(parameters) else np.empty((0, count))
    active = np.arange(count)
    size = np.abs(x).max(axis=0)
    with np.errstate(all="ignore"):
        for iteration in range(MOST_ITERATIONS):
            values = [*x[:, active], *columns[:, active]]
            residual = stacked(equations.residual(values), len(active)).T
            jacobian = stacked(equations.jacobian(values), len(active)).T.reshape(-1, n, n)
            regular = np.isfinite(determinant := np.linalg.det(jacobian)) & (determinant != 0)
            step = np.full_like(residual, np.nan)
            step[regular] = np.linalg.solve(jacobian[regular], residual[regular, :, None])[..., 0]
            step[(residual == 0).all(axis=1)] = 0
            x[:, active] -= step.T
            scale = np.maximum(np.abs(x[:, active]).max(axis=0), 1e-3 * size[active])
            # At a multiple root the steps end in noise, far above those at a simple one.
            enough = CONVERGED if iteration < MOST_ITERATIONS - 5 else STALLED
            active = active[np.abs(step).max(axis=1) > enough * scale]
            if not len(active):
                break
    x[:, active] = np.nan
    x[:, ~np.isfinite(x).all(axis=0)] = np.nan
    return x


def enclose(equations: Equations, guess: Array, values: Sequence[sympy.Expr]) -> list[flint.arb]:
    """Intervals, about 57 digits narrow, that are proved to hold a zero next to `guess`."""
    parameters = [constant(value, BALL) for value in values]
    with suppress(ZeroDivisionError):
        if box := _krawczyk(equations, guess, parameters):
            return box
    # No interval test applies at a singular Jacobian, but the zero may be a simple fraction.
    fractions = [sympy.Rational(Fraction(x).limit_denominator(10_000)) for x in guess]
    near = np.allclose(np.array(fractions, dtype=float), guess, rtol=1e-5, atol=1e-7)
    if near and all(r == 0 for r in equations.residual([*fractions, *values], SYMBOLIC)):
        return [constant(x, BALL) for x in fractions]
    raise ComputationError("the solution is degenerate or not isolated, so it cannot be verified")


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
    radius = BOX * max(1, *(abs(value) for value in x.entries()))
    spread = flint.arb_mat(n, 1, [flint.arb(0, radius)] * n)
    box = x + spread
    contraction = flint.arb_mat(np.eye(n).tolist()) - inverse * evaluate(equations.jacobian, box, n)
    image = x - inverse * evaluate(equations.residual, x, 1) + contraction * (box - x)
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
    start = [mp.mpf(f"{value:.7g}") for value in guess]  # It has to earn the other digits itself.
    if mp.norm(residual(*start)) < 1e6 * mp.eps:
        return start
    try:
        return list(mp.findroot(residual, start, solver="mdnewton", maxsteps=200))
    except (ValueError, ZeroDivisionError):
        raise ComputationError("mpmath does not confirm the solution") from None
