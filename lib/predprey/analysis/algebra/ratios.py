"""Ratios of FLINT's polynomials, with exact rational coefficients."""

from dataclasses import dataclass
from typing import Any

from predprey.errors import ComputationError

MOST_PRODUCTS = 5_000_000  # of terms, in one multiplication

Polynomial = Any


class TooHard(Exception):
    pass


@dataclass(frozen=True)
class Ratio:
    """In lowest terms, with a monic denominator, so that equal ratios compare equal."""

    above: Polynomial
    below: Polynomial

    @staticmethod
    def of(above: Polynomial, below: Polynomial) -> "Ratio":
        if below.is_zero():
            raise ComputationError("an expression divides by zero")
        common = above.gcd(below) * below.leading_coefficient()
        return Ratio(above / common, below / common)

    def _affordable(self, other: "Ratio") -> None:
        if (len(self.above) + len(self.below)) * (
            len(other.above) + len(other.below)
        ) > MOST_PRODUCTS:
            raise TooHard

    def __neg__(self) -> "Ratio":
        return Ratio(-self.above, self.below)

    def __add__(self, other: "Ratio") -> "Ratio":
        self._affordable(other)
        common = self.below.gcd(other.below)
        mine, theirs = other.below / common, self.below / common
        return Ratio.of(self.above * mine + other.above * theirs, self.below * mine)

    def __sub__(self, other: "Ratio") -> "Ratio":
        return self + -other

    def __mul__(self, other: "Ratio") -> "Ratio":
        self._affordable(other)
        return Ratio.of(self.above * other.above, self.below * other.below)

    def __truediv__(self, other: "Ratio") -> "Ratio":
        return self * Ratio.of(other.below, other.above)
