"""The referee for cycles of flows in two or three dimensions: multiple shooting.

Newton's matrix is only a guide, so SciPy supplies it in doubles. The last residuals, which alone
decide the answer, come from Taylor series in mpmath.
"""

from functools import reduce
from typing import Any

import mpmath as mp
import numpy as np
import sympy
from points import Point, Unconfirmed
from problems import Problem
from scipy.integrate import solve_ivp
from taylor import Taylor

from predprey.models.model import Array

DIGITS, CONVERGED, NUDGE = 30, 1e-12, 1e-6


class Shooting:
    """The unknowns are the start of each segment, the logarithm of the period, and the parameter.

    Along a segment go the state, the integral of the divergence, and the fundamental matrix.
    """

    def __init__(self, problem: Problem, point: Point) -> None:
        assert point.times is not None
        x, f, orbit = problem.variables, problem.rhs, point.orbit
        if problem.system.model.positive:  # A population may come within 1e-50 of zero.
            logs = [i for i in range(len(x)) if orbit[:, i].min() > 0]
            f = sympy.Matrix([sympy.factor(g / x[i]) if i in logs else g for i, g in enumerate(f)])
            f, orbit = f.subs({x[i]: sympy.exp(x[i]) for i in logs}), orbit.copy()
            orbit[:, logs] = np.log(orbit[:, logs])
        self.kind, (self.count, self.n) = point.kind, orbit.shape
        self.shares = np.diff(point.times) / point.times[-1]
        self.guess = np.array([*orbit.ravel(), np.log(point.times[-1]), *point.values])
        a, v = f.jacobian(x), sympy.Matrix(self.n, self.n, lambda *_: sympy.Dummy())
        # In the plane the divergence gives the multiplier, and spares mpmath the matrix.
        self.carried = self.n + 1 + (self.n > 2) * self.n**2
        self.variables = [*x, sympy.Dummy(), *v][: self.carried]
        self.rates, self.free = [*f, a.trace(), *(a * v)][: self.carried], problem.free
        self.field = sympy.lambdify([self.variables, *self.free], self.rates, cse=True)
        self.fresh = [0, *np.eye(self.n, dtype=int).ravel().tolist()][: self.carried - self.n]
        self.heading = (
            self._rates(0, self._starts(self.guess).T, self.guess[-1], 1)
            .reshape(self.carried, -1)[: self.n]
            .T
        )

    def _starts(self, u: Array) -> Array:
        return np.array([[*x, *self.fresh] for x in u[:-2].reshape(-1, self.n)])

    def _rates(self, _: float, y: Array, value: Any, lengths: Any) -> Array:
        y = y.reshape(self.carried, -1)
        return (lengths * np.array(np.broadcast_arrays(*self.field(y, value), y[0])[:-1])).ravel()

    def rough_ends(self, trials: Array) -> Array:
        """(trials, segments, carried). One integration for all keeps their differences smooth."""
        starts = np.concatenate([self._starts(u) for u in trials]).T.ravel()
        more = (
            np.repeat(trials[:, -1], self.count),
            np.outer(np.exp(trials[:, -2]), self.shares).ravel(),
        )
        run = solve_ivp(
            self._rates, (0, 1), starts, "DOP853", [1], args=more, rtol=1e-12, atol=1e-12
        )
        if not run.success:
            raise FloatingPointError
        return run.y[:, -1].reshape(self.carried, -1).T.reshape(len(trials), self.count, -1)

    def precise_ends(self, u: Array) -> Array:
        taylor = Taylor([*self.variables, *self.free], [*self.rates, 0])
        pairs = zip(self._starts(u), self.shares.tolist(), strict=True)
        return np.array(
            [taylor.end([*map(mp.mpf, x), u[-1]], mp.exp(u[-2]) * s)[:-1] for x, s in pairs]
        )

    def multipliers(self, ends: Array) -> tuple[Any, Any]:
        """The sum, and the logarithm of the product, of those besides the trivial one."""
        logarithm = ends[:, self.n].sum()
        if self.n == 2:
            return mp.exp(logarithm), logarithm
        matrices = ends[::-1, self.n + 1 :].reshape(-1, self.n, self.n)
        return np.trace(reduce(np.dot, matrices)) - 1, logarithm

    def test(self, ends: Array) -> float:
        total, logarithm = self.multipliers(ends)
        if self.n == 2 or self.kind == "TR":
            return float(logarithm)
        return float(1 + mp.exp(logarithm) + (total if self.kind == "PD" else -total))

    def residual(self, u: Array, ends: Array) -> Array:
        gaps = ends[:, : self.n] - np.roll(u[:-2].reshape(-1, self.n), -1, axis=0)
        phase = self.heading.ravel() @ (u - self.guess)[:-2]
        return np.array([*gaps.ravel(), phase, self.test(ends)], float)

    def linearised(self, u: Array) -> tuple[Array, Array]:
        """Segments are independent, so one trial nudges a coordinate in all of them."""
        n, index = self.n, np.arange(len(u))
        groups = np.append(index[:-2] % n, [n, n + 1])
        ends, *nudged = self.rough_ends(u + NUDGE * (groups == np.arange(-1, n + 2)[:, None]))
        residual, columns = self.residual(u, ends), []
        for i, group in enumerate(groups):
            moved, rows = ends.copy(), i // n if group < n else slice(None)
            moved[rows] = nudged[group][rows]
            columns.append((self.residual(u + NUDGE * (index == i), moved) - residual) / NUDGE)
        return residual, np.transpose(columns)

    def check(self, u: Array, ends: Array) -> None:
        """An equilibrium at a Hopf point passes the test, and so does a neutral saddle cycle."""
        orbit = np.array(u[:-2], float).reshape(-1, self.n)
        if np.ptp(orbit, axis=0).max() < 1e-4 * np.abs(orbit).max():
            raise Unconfirmed("the cycle shrinks to an equilibrium")
        if self.n == 2 and self.kind != "LPC":
            raise Unconfirmed("the plane has no such point")
        if self.kind == "TR" and abs(self.multipliers(ends)[0]) >= 2:
            raise Unconfirmed("the pair of multipliers is real")


@mp.workdps(DIGITS)
@np.errstate(all="ignore")
def settle(problem: Problem, point: Point) -> Array:
    """The parameter of the true point of that kind that Newton's method reaches."""
    shooting = Shooting(problem, point)
    u = shooting.guess
    try:
        for _ in range(8):
            residual, matrix = shooting.linearised(u)
            u = u - (step := np.linalg.solve(matrix, residual))
            if not 1e-7 < np.abs(step).max() < 1:
                break
    except (FloatingPointError, np.linalg.LinAlgError):
        raise Unconfirmed from None
    if not np.abs(step).max() < 1e-5:
        raise Unconfirmed
    u = np.array([mp.mpf(v) for v in u])
    for _ in range(4):
        ends = shooting.precise_ends(u)
        u = u - (step := np.linalg.solve(matrix, shooting.residual(u, ends)))
        if abs(step[-1]) < CONVERGED * problem.widths[0] and np.abs(step).max() < 1e-8:
            shooting.check(u, ends)
            return np.array([float(u[-1])])
    raise Unconfirmed
