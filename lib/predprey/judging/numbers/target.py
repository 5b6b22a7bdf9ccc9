"""The printed numbers that a cause must give, and how easily it could do so by chance."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import log

import numpy as np

from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral

RARE = 0.002  # the most chance allowed to a changed input
RARE_SLIP = 0.005  # and to a slip of the pen or a rounding, of which there are few to try

Select = Callable[[Array], Array]  # all values (values, m) -> those of the printed rows (rows, m)


@dataclass(frozen=True)
class Target:
    """The printed numbers, with real and imaginary parts as rows of their own."""

    printed: Array
    unit: Array
    computed: Array

    @staticmethod
    def of(numerals: Sequence[Numeral], computed: Array) -> "Target":
        parts = [n.real for n in numerals] + [n.imaginary for n in numerals]
        printed, unit = np.array(
            [[float(p.value), float(2 * p.reach or 1e-9 * p.unit)] for p in parts]
        ).T
        return Target(printed, unit, as_rows(computed))

    @property
    def miss(self) -> Array:
        """In units of the last digit."""
        return np.abs(self.printed - self.computed) / self.unit

    @property
    def as_complex(self) -> Array:
        real, imaginary = np.split(self.computed, 2)
        return real + 1j * imaginary

    def hits(self, values: Array) -> Array:
        return (np.abs(as_rows(values).T - self.printed) <= 0.5001 * self.unit).all(axis=-1)

    def cells(self, width: float) -> float:
        """How many printed tuples are at most `width` times as wrong. Repeats count once."""
        # A number that is far too small has no more to say than its few digits.
        most = 10 * (1 + np.abs(self.printed) / self.unit)
        distinct = dict(zip(np.abs(self.printed), np.minimum(self.miss, most), strict=True))
        return float(np.prod([2 * width * miss for miss in distinct.values() if miss > 0.5]))

    def rivals(self, values: Array) -> int:
        """How many different results are between half and twice as wrong as the printed one."""
        shifts = (as_rows(values).T - self.computed) / self.unit
        reach = (np.abs(shifts) / np.maximum(self.miss, 0.5)).max(axis=-1)
        return len(np.unique(shifts[(reach > 0.5) & (reach < 2)].round(), axis=0))

    def is_rare_slip(self, rivals: int) -> bool:
        """A slip may be of any size, from the last digit to the first."""
        sizes = log(2 + (np.maximum(np.abs(self.printed), np.abs(self.computed)) / self.unit).max())
        return max(rivals, 1) / (self.cells(1) * sizes) < RARE_SLIP


def as_rows(values: Array) -> Array:
    return np.concatenate([np.real(values), np.imag(values)])
