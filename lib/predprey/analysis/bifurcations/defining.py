"""The systems that have a bifurcation as a regular zero.

The unknowns are the state, the free parameters, and then those of the singularity. With k free
parameters the zeros form a set of k - 1 dimensions.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
import sympy

from predprey.analysis.linearisation import RestCondition
from predprey.analysis.roots import Equations
from predprey.models.arithmetic import DOUBLE, SYMBOLIC, Arithmetic, Number
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, derivatives, symbol

EXTRA = symbol("_extra")


class Parts(NamedTuple):
    """F, F' and E of a rest condition, and the parameter along which a branch runs."""

    residual: sympy.Matrix
    slopes: sympy.Matrix
    mass: sympy.Matrix
    neutral: int
    parameter: sympy.Symbol
    state: tuple[sympy.Symbol, ...]

    def vector(self, name: str) -> sympy.Matrix:
        return symbol_matrix(name, len(self.residual), 1)


class Singularity(ABC):
    """Its critical vector is scaled so that entry `pivot` is 1."""

    @abstractmethod
    def system(self, rest: Parts, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        """Its own unknowns, and all the equations."""

    @abstractmethod
    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        """The pivot and its own unknowns, from F' and the sizes of the variables."""


def _critical(
    rest: RestCondition, slopes: Array, sizes: Array, distance: Callable[[Array], Array]
) -> tuple[int, Array, complex]:
    """The pivot, the mode and the eigenvalue that is least distant."""
    own, tied, units = rest.dynamic, ~rest.dynamic, sizes[rest.dynamic]
    values, vectors = np.linalg.eig(rest.linearisation(slopes) * units / units[:, None])
    i, mode = distance(values).argmin(), np.zeros(len(sizes), complex)
    mode[own] = vectors[:, i] * units
    mode[tied] = -np.linalg.solve(slopes[tied][:, tied], slopes[tied][:, own] @ mode[own])
    pivot = int(np.flatnonzero(own)[np.abs(vectors[:, i]).argmax()])
    return pivot, mode / mode[pivot], values[i]


@dataclass(frozen=True)
class RealEigenvalue(Singularity):
    """F' v = `offset` E v: an eigenvalue lies that far from the neutral one. The unknown is v."""

    offset: int

    def system(self, rest: Parts, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        v = rest.vector("v")
        return [*v], [*rest.residual, *((rest.slopes - self.offset * rest.mass) * v), v[pivot] - 1]

    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        wanted = rest.neutral + self.offset
        pivot, mode, _ = _critical(rest, slopes, sizes, lambda values: np.abs(values - wanted))
        return pivot, [*mode.real]


class Crossing(Singularity):
    """Two branches meet. The unknowns are a left null vector w, and an unfolding that is zero."""

    def system(self, rest: Parts, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        w, along = rest.vector("w"), rest.residual.diff(rest.parameter)
        unfolded = rest.residual + EXTRA * sympy.eye(len(w))[:, pivot]
        return [*w, EXTRA], [*unfolded, *(rest.slopes.T * w), w.dot(along), w[pivot] - 1]

    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        pivot, mode, _ = _critical(rest, slopes.T, 1 / sizes, lambda z: np.abs(z - rest.neutral))
        return pivot, [*mode.real, 0.0]


@dataclass(frozen=True)
class ComplexPair(Singularity):
    """v + iw is a mode of `eigenvalue`(frequency). The unknowns are v, w and the frequency."""

    eigenvalue: Callable[[Number, Arithmetic], tuple[Number, Number]]  # real and imaginary part
    frequency: Callable[[Array], Array]

    def system(self, rest: Parts, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        v, w, (a, b) = rest.vector("v"), rest.vector("w"), self.eigenvalue(EXTRA, SYMBOLIC)
        shifted, turn = rest.slopes - (a - rest.neutral) * rest.mass, b * rest.mass
        turning = [*(shifted * v + turn * w), *(shifted * w - turn * v)]
        return [*v, *w, EXTRA], [*rest.residual, *turning, v[pivot] - 1, w[pivot]]

    def guess(self, rest: RestCondition, slopes: Array, sizes: Array) -> tuple[int, list[float]]:
        def distance(values: Array) -> Array:
            a, b = self.eigenvalue(self.frequency(values), DOUBLE)
            return np.where(values.imag > 0, np.abs(values - a - 1j * b), np.inf)

        pivot, mode, value = _critical(rest, slopes, sizes, distance)
        return pivot, [*mode.real, *mode.imag, float(self.frequency(np.array(value)))]


ON_AXIS = ComplexPair(lambda omega, _: (0, omega), np.imag)
ON_CIRCLE = ComplexPair(lambda a, do: (do.functions["cos"](a), do.functions["sin"](a)), np.angle)


@lru_cache(maxsize=256)
def defining_equations(
    singularity: Singularity,
    rest: RestCondition,
    free: tuple[str, ...],
    pivot: int,
    zeros: tuple[bool, ...] = (),
    along: str = "",
) -> Equations:
    """The `zeros` are held there, which keeps the system regular where another branch crosses."""
    state, rows = rest.equations.unknowns, rest.equations.expressions
    residual = [x if zero else row for x, row, zero in zip_longest(state, rows, zeros)]
    slopes, mass = sympy.Matrix(derivatives(rows, state)), sympy.diag(*map(int, rest.dynamic))
    parts = Parts(
        sympy.Matrix(residual), slopes, mass, rest.neutral, symbol(along or free[0]), state
    )
    unknowns, conditions = singularity.system(parts, pivot)
    freed = rest.equations.freeing(free)
    return Equations((*freed.unknowns, *unknowns), freed.parameters, tuple(conditions))
