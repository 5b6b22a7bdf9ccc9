"""Points of codimension two, each as the regular zero of a system with two free parameters.

B and C are the second and third derivatives of the rest condition (Kuznetsov 2004, chapter 10).
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import flint
import numpy as np
import sympy

from predprey.analysis.bifurcations.defining import (
    EXTRA,
    ON_AXIS,
    Parts,
    RealEigenvalue,
    Singularity,
    defining_equations,
)
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.rest_condition import zeros_of
from predprey.analysis.roots import Enclosable, Equations, enclose, newton
from predprey.models.model import Array, System, derivatives, symbol

NULL = RealEigenvalue(0)
Unknowns = list[sympy.Symbol]


def _along(rest: Parts, form: sympy.Matrix, *vectors: sympy.Matrix) -> sympy.Matrix:
    for vector in vectors:
        form = sympy.Matrix(derivatives(form, rest.state) * vector)
    return form


class Degeneracy(Singularity):
    """A `base` singularity, and further conditions with unknowns of their own."""

    name: str
    title: str
    base: Singularity

    @abstractmethod
    def further(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]: ...

    def system(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]:
        (own, rows), (more, further) = self.base.system(rest, pivot), self.further(rest, pivot)
        return own + more, rows + further

    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        """The further unknowns that it leaves out enter linearly, and are then solved for."""
        return self.base.guess(rest, slopes, sizes)


class BogdanovTakens(Degeneracy):
    """A Jordan chain: F' v = 0 and F' w = v."""

    name, title, base = "bogdanov_takens", "Bogdanov-Takens", NULL

    def further(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]:
        w = rest.vector("w")
        return [*w], [*(rest.slopes * w - rest.mass * rest.vector("v")), w[pivot]]


class Cusp(Degeneracy):
    """The fold has no quadratic term: B(v, v) lies in the range of F'."""

    name, title, base = "cusp", "cusp", NULL

    def further(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]:
        v, h = rest.vector("v"), rest.vector("h")
        return [*h], [*(rest.slopes * h + _along(rest, rest.slopes * v, v)), h[pivot]]


class ZeroHopf(Degeneracy):
    """An imaginary pair, and a null vector u."""

    name, title, base = "zero_hopf", "zero-Hopf", ON_AXIS

    def further(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]:
        u = rest.vector("u")
        return [*u], [*(rest.slopes * u), u.dot(u) - 1]

    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        pivot, own = self.base.guess(rest, slopes, sizes)
        null = np.array(NULL.guess(rest, slopes, sizes)[1])
        return pivot, [*own, *(null / np.linalg.norm(null))]


class Bautin(Degeneracy):
    """The centre manifold's equations up to third order, with 2 c1 = i gamma purely imaginary.

    With q = v + iw, the terms h20 and h21 are a + ib and c + id.
    """

    name, title, base = "bautin", "Bautin", ON_AXIS

    def further(self, rest: Parts, pivot: int) -> tuple[Unknowns, list[sympy.Expr]]:
        v, w, h11, a, b, c, d = map(rest.vector, "vwhabcd")
        gamma, omega, slopes, mass = symbol("_gamma"), EXTRA, rest.slopes, rest.mass
        by_v, by_w = (derivatives(slopes * x, rest.state) for x in (v, w))  # B(v, .) and B(w, .)
        square = by_v * v + by_w * w  # B(q, q*)
        real = _along(rest, square, v) + by_v * (2 * h11 + a) + by_w * b
        imaginary = _along(rest, square, w) + by_w * (2 * h11 - a) + by_v * b
        rows = (
            slopes * h11 + square,
            slopes * a + 2 * omega * mass * b + by_v * v - by_w * w,
            slopes * b - 2 * omega * mass * a + 2 * by_v * w,
            slopes * c + mass * (omega * d + gamma * w) + real,
            slopes * d - mass * (omega * c + gamma * v) + imaginary,
        )
        return [*h11, *a, *b, *c, *d, gamma], [
            *(x for row in rows for x in row),
            c[pivot],
            d[pivot],
        ]


BOGDANOV_TAKENS, CUSP, ZERO_HOPF, BAUTIN = BogdanovTakens(), Cusp(), ZeroHopf(), Bautin()


@dataclass(frozen=True, eq=False)
class DegeneratePoint(Enclosable):
    """`zero` has the state, the two parameters, and the unknowns of the defining system."""

    definition: Degeneracy
    system: System
    parameters: tuple[str, str]
    equations: Equations
    zero: Array
    sizes: Array

    @property
    def kind(self) -> str:
        return self.definition.name

    @property
    def state(self) -> Array:
        return self.zero[: len(self.sizes)]

    @property
    def values(self) -> Array:
        return self.zero[len(self.sizes) :][:2]

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals for the state and the two parameters."""
        sizes = np.append(self.sizes, np.ones(len(self.zero) - len(self.sizes)))
        return enclose(self.equations, self.zero, self.equations.values(self.system), sizes)[
            : len(self.sizes) + 2
        ]

    def is_beside(self, state: Array, values: Array, scale: Array, reach: float) -> bool:
        gaps = np.append(self.state - state, self.values - values)
        return bool((np.abs(gaps) <= reach * np.append(np.abs(state) + self.sizes, scale)).all())


def _completed(equations: Equations, known: Array, values: list[np.float64]) -> Array:
    """With the unknowns that enter linearly, by least squares."""
    u = np.pad(known, (0, len(equations.unknowns) - len(known)))
    columns = np.reshape(equations.jacobian([*u, *values]), (len(u), -1))[:, len(known) :]
    if columns.size and np.isfinite(columns).all():
        lengths = np.linalg.norm(columns, axis=0) + 1e-300
        u[len(known) :] = (
            -np.linalg.lstsq(columns / lengths, np.nan_to_num(equations.residual([*u, *values])))[0]
            / lengths
        )
    return u


def starts_for(
    kind: Degeneracy,
    system: System,
    rest: RestCondition,
    free: tuple[str, str],
    places: Array,
    sizes: Array,
) -> dict[Equations, list[Array]]:
    """Whole guesses, from rows of `places` that have a state and the two parameters."""
    starts: dict[Equations, list[Array]] = {}
    known = dict(zip(system.parameters, system.doubles, strict=True))
    for place in places:
        state, numbers = place[:-2], known | dict(zip(free, place[-2:], strict=True))
        slopes = np.reshape(rest.equations.jacobian([*state, *numbers.values()]), (len(state), -1))
        try:
            pivot, own = kind.guess(rest, slopes, np.maximum(np.abs(state), sizes))
        except np.linalg.LinAlgError:
            continue
        equations = defining_equations(
            kind, rest, free, pivot, zeros_of(system, rest, state, sizes)
        )
        values = [known[p.name] for p in equations.parameters]
        starts.setdefault(equations, []).append(
            _completed(equations, np.append(place, own), values)
        )
    return starts


def is_genuine(point: DegeneratePoint, rest: RestCondition) -> bool:
    n = len(point.sizes)
    if point.definition.base is ON_AXIS:
        values = dict(zip(point.parameters, point.values.tolist(), strict=True))
        jacobian = rest.linearisation(rest.slopes(point.system.replace(values), point.state))
        sizes = np.maximum(np.abs(point.state), point.sizes)[rest.dynamic]
        frequency = abs(point.zero[3 * n + 2])
        # With no frequency it is a Bogdanov-Takens point, and with a zero eigenvalue no Bautin
        # point.
        turns = frequency > 1e-5 * np.abs(jacobian * sizes / sizes[:, None]).max()
        is_regular = turns and np.abs(np.linalg.eigvals(jacobian)).min() > 1e-7 * frequency
        return bool(is_regular if point.definition is BAUTIN else turns)
    return True


def ends_a_fold(point: DegeneratePoint, rest: RestCondition) -> bool:
    """Where a fold reaches the boundary, the equations of a cusp hold too. Some call it one."""
    n = len(point.sizes)
    mode = np.abs(point.zero[n + 2 : 2 * n + 2] / point.sizes)
    on_face = list(zeros_of(point.system, rest, point.state, point.sizes, 1e-4))
    return point.definition is CUSP and bool((mode[on_face] > 1e-6 * mode.max()).any())


@np.errstate(all="ignore")
def degenerate_points(
    kind: Degeneracy,
    system: System,
    rest: RestCondition,
    free: tuple[str, str],
    places: Array,
    sizes: Array,
) -> list[DegeneratePoint]:
    """Those that Newton's method reaches from the `places`, with repeats."""

    def reached(places: Array) -> Iterator[DegeneratePoint]:
        for equations, starts in starts_for(kind, system, rest, free, places, sizes).items():
            values = [np.float64(value) for value in equations.values(system)]
            for zero in newton(equations, np.array(starts).T, values).T:
                if np.isfinite(zero).all():
                    yield DegeneratePoint(kind, system, free, equations, zero, sizes)

    # One that was reached on a face, but not from it, is a regular zero only of that face's system.
    found, again = [], []
    for point in reached(places):
        zeros = np.array(zeros_of(system, rest, point.state, sizes, 1e-4))
        if (point.state[zeros] != 0).any():
            again.append(np.append(np.where(zeros, 0, point.state), point.values))
        found.append(point)
    return [point for point in (*reached(np.array(again)), *found) if is_genuine(point, rest)]


def distinct(points: list[DegeneratePoint], widths: Array) -> list[DegeneratePoint]:
    """Of the copies of a point, which may solve different systems, one that is verified."""
    copies: list[list[DegeneratePoint]] = []
    for point in points:
        same = (
            c
            for c in copies
            if c[0].kind == point.kind and c[0].is_beside(point.state, point.values, widths, 1e-6)
        )
        if not (own := next(same, [])):
            copies.append(own)
        own += [point] * all(other.equations is not point.equations for other in own)
    return [next((point for point in own if point.is_verified), own[0]) for own in copies]
