"""What a scheme sees of a model: its functions, in whichever arithmetic the scheme is run."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import numpy as np

from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Model
from predprey.models.program import Program


def vector(numbers: Iterable[Number]) -> Array:
    """Numbers of any kind in an array, so that schemes can be written in vector notation."""
    return np.fromiter(numbers, dtype=object)


@cache
def _noise_programs(model: Model) -> tuple[Program, Program]:
    slopes = (g.diff(x) for x, g in zip(model.variables, model.diffusion, strict=True))
    return model.program(model.diffusion), model.program(slopes)


@dataclass(frozen=True)
class Field:
    model: Model
    parameters: Sequence[Number]
    arithmetic: Arithmetic

    def __call__(self, y: Array) -> Array:
        return self._run(self.model.rhs_program, y)

    def jacobian(self, y: Array) -> Array:
        return self._run(self.model.jacobian_program, y).reshape(len(y), len(y))

    def noise(self, y: Array) -> Array:
        return self._run(_noise_programs(self.model)[0], y)

    def noise_slope(self, y: Array) -> Array:
        """dg_i / dy_i."""
        return self._run(_noise_programs(self.model)[1], y)

    def combine(self, weights: Iterable[Fraction], vectors: Iterable[Array]) -> Array:
        """The sum of weight * vector, with no operation spent on a weight of 0 or 1."""
        first, *rest = (
            k if weight == 1 else k * self.arithmetic.constant(weight)
            for weight, k in zip(weights, vectors, strict=False)
            if weight != 0
        )
        return sum(rest, first)

    def _run(self, program: Program, y: Array) -> Array:
        return vector(program([*y, *self.parameters], self.arithmetic))
