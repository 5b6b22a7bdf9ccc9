"""The systems that have a bifurcation as a regular zero.

The unknowns are the state, the free parameters, and then those of the singularity. With k free
parameters the zeros form a set of k - 1 dimensions.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
import sympy

from predprey.analysis.roots import Equations
from predprey.models.arithmetic import DOUBLE, SYMBOLIC, Arithmetic, Number
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, derivatives, symbol

EXTRA = symbol("_extra")


class Rest(NamedTuple):
    """The rest condition F = 0 of a model, and the parameter along which a branch runs."""

    model: Model
    residual: sympy.ImmutableMatrix
    parameter: sympy.Symbol

    @property
    def slopes(self) -> sympy.ImmutableMatrix:
        return derivatives(self.residual, self.model.variables)

    def vector(self, name: str) -> sympy.Matrix:
        return symbol_matrix(name, len(self.residual), 1)


class Singularity(ABC):
    """Its critical vector is scaled so that entry `pivot` is 1."""

    @abstractmethod
    def system(self, rest: Rest, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        """Its own unknowns, and all the equations."""

    @abstractmethod
    def guess(self, jacobian: Array, slopes: Array) -> tuple[int, list[float]]:
        """The pivot and its own unknowns, from the Jacobians of the model and of F."""


def _critical(matrix: Array, distance: Callable[[Array], Array]) -> tuple[int, Array, complex]:
    """The pivot, the eigenvector and the eigenvalue that is least distant."""
    values, vectors = np.linalg.eig(matrix)
    i = distance(values).argmin()
    pivot = int(np.abs(vectors[:, i]).argmax())
    return pivot, vectors[:, i] / vectors[pivot, i], values[i]


@dataclass(frozen=True)
class RealEigenvalue(Singularity):
    """F' v = `value` v. The unknown is v."""

    value: int

    def system(self, rest: Rest, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        v = rest.vector("v")
        return [*v], [*rest.residual, *(rest.slopes * v - self.value * v), v[pivot] - 1]

    def guess(self, jacobian: Array, slopes: Array) -> tuple[int, list[float]]:
        pivot, vector, _ = _critical(slopes, lambda values: np.abs(values - self.value))
        return pivot, [*vector.real]


class Crossing(Singularity):
    """Two branches meet. The unknowns are a left null vector w, and an unfolding that is zero."""

    def system(self, rest: Rest, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        w, along = rest.vector("w"), rest.residual.diff(rest.parameter)
        conditions = [*(rest.residual + EXTRA * w), *(rest.slopes.T * w), w.dot(along)]
        return [*w, EXTRA], [*conditions, w[pivot] - 1]

    def guess(self, jacobian: Array, slopes: Array) -> tuple[int, list[float]]:
        pivot, vector, _ = _critical(slopes.T, np.abs)
        return pivot, [*vector.real, 0.0]


@dataclass(frozen=True)
class ComplexPair(Singularity):
    """J (v + iw) = `eigenvalue`(frequency) (v + iw). The unknowns are v, w and the frequency."""

    eigenvalue: Callable[[Number, Arithmetic], tuple[Number, Number]]  # real and imaginary part
    frequency: Callable[[Array], Array]

    def system(self, rest: Rest, pivot: int) -> tuple[list[sympy.Symbol], list[sympy.Expr]]:
        v, w, jacobian = rest.vector("v"), rest.vector("w"), rest.model.jacobian
        a, b = self.eigenvalue(EXTRA, SYMBOLIC)
        turning = [*(jacobian * v - a * v + b * w), *(jacobian * w - a * w - b * v)]
        return [*v, *w, EXTRA], [*rest.residual, *turning, v[pivot] - 1, w[pivot]]

    def guess(self, jacobian: Array, slopes: Array) -> tuple[int, list[float]]:
        def distance(values: Array) -> Array:
            a, b = self.eigenvalue(self.frequency(values), DOUBLE)
            return np.where(values.imag > 0, np.abs(values - a - 1j * b), np.inf)

        pivot, vector, value = _critical(jacobian, distance)
        return pivot, [*vector.real, *vector.imag, float(self.frequency(np.array(value)))]


ON_AXIS = ComplexPair(lambda omega, _: (0, omega), np.imag)
ON_CIRCLE = ComplexPair(lambda a, do: (do.functions["cos"](a), do.functions["sin"](a)), np.angle)


@cache
def defining_equations(
    singularity: Singularity, model: Model, rest: Equations, free: tuple[str, ...], pivot: int
) -> Equations:
    residual = sympy.ImmutableMatrix(rest.expressions)
    unknowns, conditions = singularity.system(Rest(model, residual, symbol(free[0])), pivot)
    freed = rest.freeing(free)
    return Equations((*freed.unknowns, *unknowns), freed.parameters, tuple(conditions))
