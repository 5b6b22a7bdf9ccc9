"""A fixed-step run in double-double arithmetic: the scheme's own result, free of round-off.

A number is the unevaluated sum of two doubles, good for about 31 digits. The operations are built
on Knuth's two-sum and the fused multiply-add, both of which are exact.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import flint
import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, Arithmetic, Number, in_ball_precision
from predprey.models.model import Model, System
from predprey.models.program import constant
from predprey.solvers import fixed
from predprey.solvers.field import Field, vector
from predprey.solvers.methods import FixedStep, SymplecticEuler
from predprey.solvers.solution import Outcome

EPSILON = 2.0**-104


def _lifting(operation: Callable[["Doubled", "Doubled"], "Doubled"]) -> Any:
    """Lets the other operand be a plain number too."""

    def apply(self: "Doubled", other: Any) -> Any:
        if isinstance(other, int | float):
            other = Doubled(float(other), 0.0, self._fma)
        return operation(self, other) if isinstance(other, Doubled) else NotImplemented

    return apply


class Doubled:
    def __init__(self, high: Number, low: Number, fma: Any) -> None:
        self.high, self.low, self._fma = high, low, fma

    def _normalised(self, high: Number, low: Number) -> "Doubled":
        total = high + low
        return Doubled(total, low - (total - high), self._fma)

    def __neg__(self) -> "Doubled":
        return Doubled(-self.high, -self.low, self._fma)

    @_lifting
    def __add__(self, other: "Doubled") -> "Doubled":
        total = self.high + other.high
        share = total - self.high
        lost = (self.high - (total - share)) + (other.high - share)
        return self._normalised(total, lost + (self.low + other.low))

    @_lifting
    def __mul__(self, other: "Doubled") -> "Doubled":
        product = self.high * other.high
        lost = self._fma(self.high, other.high, -product)
        return self._normalised(product, lost + (self.high * other.low + self.low * other.high))

    @_lifting
    def __truediv__(self, other: "Doubled") -> "Doubled":
        quotient = self.high / other.high
        remainder = self - other * Doubled(quotient, 0.0, self._fma)
        return self._normalised(quotient, remainder.high / other.high)

    def __sub__(self, other: Any) -> "Doubled":
        return self + -other

    def __rsub__(self, other: Any) -> "Doubled":
        return -self + other

    @_lifting
    def __rtruediv__(self, other: "Doubled") -> "Doubled":
        return other / self

    __radd__, __rmul__ = __add__, __mul__


def _split(values: Sequence[flint.arb]) -> tuple[float, ...]:
    """All the high parts, then all the low parts."""
    highs = [float(value) for value in values]
    return (*highs, *(float(value - high) for value, high in zip(values, highs, strict=True)))


def supports(model: Model, method: FixedStep) -> bool:
    """Only + - * / are implemented."""
    iterative = isinstance(method, SymplecticEuler) and not method.is_linear(model)
    return model.rhs_program.is_rational and not iterative


@in_ball_precision
def end_state(
    system: System, initial: Sequence[sympy.Expr], steps: int, method: FixedStep
) -> list[flint.arb]:
    model, n = system.model, len(initial)

    def advance(base: Arithmetic, state: list[Number], constants: list[Number]) -> list[Number]:
        def joined(parts: Sequence[Number]) -> list[Doubled]:
            half = len(parts) // 2
            pairs = zip(parts[:half], parts[half:], strict=True)
            return [Doubled(high, low, base.functions["fma"]) for high, low in pairs]

        def doubled(value: Fraction) -> Doubled:
            return joined([base.constant(Fraction(p)) for p in _split([BALL.constant(value)])])[0]

        h, *parameters = joined(constants)
        new = method.advance(
            Field(model, parameters, Arithmetic(doubled, {})), vector(joined(state)), h
        )
        return [y.high for y in new] + [y.low for y in new]

    start = _split([constant(value, BALL) for value in initial])
    constants = _split([constant(method.step, BALL), *system.numbers(BALL)])
    key = model, method.scheme, Doubled
    (_, last), done, outcome = fixed.march(key, advance, model, start, constants, steps, steps)
    if outcome != Outcome.FINISHED:
        raise ComputationError(f"{outcome} at t = {float(done * method.step):.6g}")
    return [flint.arb(high) + low for high, low in zip(last[:n], last[n:], strict=True)]
