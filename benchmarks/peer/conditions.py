"""The referee for equilibria and cycles of maps: mpmath's findroot on textbook conditions."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

import mpmath as mp
import numpy as np
import sympy
from points import Point, Unconfirmed
from problems import Problem

from predprey.models.model import Array

DIGITS, ZERO = 40, 1e-12
Number = Any  # mpmath's numbers and matrices have no annotations.


def _polynomial(a: Number) -> list[Number]:
    """det(z - a), highest power first, by Faddeev and LeVerrier."""
    coefficients, m = [mp.mpf(1)], mp.zeros(a.rows)
    for k in range(1, a.rows + 1):
        m = a * (m + coefficients[-1] * mp.eye(a.rows))
        coefficients.append(-sum(m[i, i] for i in range(a.rows)) / k)
    return coefficients


def _remainder(polynomial: list[Number], b: Number, c: Number) -> list[Number]:
    """On division by z^2 + b z + c."""
    rest = list(polynomial)
    for i in range(len(rest) - 2):
        rest[i + 1] -= b * rest[i]
        rest[i + 2] -= c * rest[i]
    return rest[-2:]


def _null(a: Number) -> Number:
    """The last singular vector, with a phase that varies smoothly with `a`."""
    vector = mp.svd(a)[2][a.rows - 1, :].H
    return vector / mp.fdot(vector, [mp.sqrt(2 + 3 * i) for i in range(a.rows)])


class Conditions:
    """The unknowns are a state, the free parameters, and what the kind of point adds."""

    def __init__(self, problem: Problem, point: Point) -> None:
        self.problem, self.point, self.n = problem, point, len(problem.start)
        arguments, slopes = [problem.variables, problem.free], problem.variables + problem.free
        self.f = sympy.lambdify(arguments, problem.rhs, "mpmath")
        self.slopes = sympy.lambdify(arguments, problem.rhs.jacobian(slopes), "mpmath")
        self.tensors: dict[int, Callable[..., Any]] = {}
        # Where a population is absent, its own equation is degenerate and says nothing more.
        self.absent = [
            i
            for i, x in enumerate(problem.variables)
            if point.kind in ("BT", "ZH")
            and abs(point.orbit[0, i]) < 1e-9
            and problem.rhs[i].subs(x, 0) == 0
        ]

    def linearised(self, x: Sequence[Number], p: Sequence[Number]) -> tuple[Number, Number, Number]:
        """The residual and its slopes in x and in p. For a map, those of f^k(x) - x."""
        n, image = self.n, mp.matrix(x)
        a, by_p = mp.eye(n), mp.zeros(n, len(p))
        for _ in self.point.orbit:
            step = self.slopes(list(image), p)
            a, by_p = step[:, :n] * a, step[:, :n] * by_p + step[:, n:]
            image = self.f(list(image), p)
        if self.problem.is_map:
            return image - mp.matrix(x), a - mp.eye(n), by_p
        return image, a, by_p

    def form(self, x: Sequence[Number], p: Sequence[Number], *vectors: Number) -> Number:
        """The derivative of f, of the order of the number of `vectors`, applied to them."""
        problem, order = self.problem, len(vectors)
        indices = list(product(range(self.n), repeat=order))
        if order not in self.tensors:
            columns = [problem.rhs.diff(*(problem.variables[i] for i in by)) for by in indices]
            self.tensors[order] = sympy.lambdify(
                [problem.variables, problem.free], sympy.Matrix.hstack(*columns), "mpmath"
            )
        weights = [mp.fprod(v[i] for v, i in zip(vectors, by, strict=True)) for by in indices]
        return self.tensors[order](x, p) * mp.matrix(weights)

    def lyapunov(
        self, x: Sequence[Number], p: Sequence[Number], a: Number, square: Number
    ) -> Number:
        """The first Lyapunov coefficient, up to a positive factor."""
        turn = 1j * mp.sqrt(square) * mp.eye(self.n)
        q, left = _null(a - turn), _null((a - turn).T)
        bar = q.conjugate()
        mean = mp.lu_solve(-a, self.form(x, p, q, bar))
        double = mp.lu_solve(2 * turn - a, self.form(x, p, q, q))
        cubic = (
            self.form(x, p, q, q, bar) + 2 * self.form(x, p, q, mean) + self.form(x, p, bar, double)
        )
        return mp.re(mp.fdot(left, cubic) / mp.fdot(left, q))

    def split(self, u: Sequence[Number]) -> tuple[list[Number], list[Number], list[Number]]:
        n, m = self.n, self.n + len(self.problem.box)
        return list(u[:n]), list(u[n:m]), list(u[m:])

    def __call__(self, *u: Number) -> list[Number]:
        (x, p, own), kind = self.split(u), self.point.kind
        f, a, by_p = self.linearised(x, p)
        if kind == "BP":  # Unfolded by own[0], since a crossing is no regular zero otherwise.
            left = mp.matrix(own[1:])
            return [*(f + own[0] * left), *(a.T * left), mp.fdot(left, by_p), mp.norm(left) - 1]
        rows = [x[i] if i in self.absent else f[i] for i in range(self.n)]
        polynomial = _polynomial(a + self.problem.is_map * mp.eye(self.n))
        if kind in ("LP", "BT", "CP", "ZH"):
            rows.append(mp.polyval(polynomial, int(self.problem.is_map)))
        if kind in ("HB", "GH", "ZH"):
            rows += _remainder(polynomial, 0, own[0])
        match kind:
            case "flip":
                rows.append(mp.polyval(polynomial, -1))
            case "NS":
                rows += _remainder(polynomial, -2 * own[0], 1)
            case "BT":
                rows.append(polynomial[-2])
            case "CP":
                rows.append(mp.fdot(_null(a.T), self.form(x, p, *[_null(a)] * 2)))
            case "GH":
                rows.append(self.lyapunov(x, p, a, own[0]))
        return rows

    def guess(self) -> list[Number]:
        known = [mp.mpf(v) for v in (*self.point.orbit[0], *self.point.values)]
        _, a, _ = self.linearised(*self.split(known)[:2])
        values = np.linalg.eigvals(np.array(a.tolist(), float))
        match self.point.kind:
            case "BP":
                return [*known, 0, *(left := _null(a.T)) / mp.norm(left)]
            case "HB" | "GH" | "ZH":
                return [*known, float(values.imag.max() ** 2)]
            case "NS":
                return [*known, float(1 + values[values.imag.argmax()].real)]
        return known

    def check(self, u: Sequence[Number]) -> None:
        """The conditions have other zeros than the points that they are meant for."""
        (x, p, own), kind = self.split(u), self.point.kind
        _, a, by_p = self.linearised(x, p)
        if any(mp.im(v) for v in u) or (kind == "BP" and abs(own[0]) > ZERO):
            raise Unconfirmed
        # A fold or a cusp needs a parameter that moves the equilibria along the null vector.
        if kind in ("LP", "CP") and mp.norm(by_p.T * _null(a.T)) < 1e-8:
            raise Unconfirmed("it lies on a crossing of branches")
        if (kind in ("HB", "GH", "ZH") and own[0] < ZERO) or (kind == "NS" and abs(own[0]) > 1):
            raise Unconfirmed("the pair of eigenvalues is real")


@mp.workdps(DIGITS)
def settle(problem: Problem, point: Point) -> Array:
    """The parameters of the true point of that kind that Newton's method reaches."""
    conditions = Conditions(problem, point)
    try:
        zero = list(mp.findroot(conditions, conditions.guess(), tol=1e-36, maxsteps=20))
    except (ValueError, ZeroDivisionError):
        raise Unconfirmed from None
    conditions.check(zero)
    return np.array(conditions.split(zero)[1], float)
