"""The kinds of number that a model can be evaluated in.

A kind of number brings its own `+ - * /`. An `Arithmetic` supplies the rest.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import partial, wraps
from typing import Any, TypeVar, cast

import flint
import mpmath
import numpy as np
import sympy

from predprey.models import cancellation, corners

Number = Any
F = TypeVar("F", bound=Callable[..., Any])

ANALYTIC = ("exp", "log", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan")
NEAR_ZERO = ("expm1", "log1p")  # No file can name them. They come from `without_cancellation`.

BALL_BITS = 256

# A context of our own: the precision of the caller's mpmath stays as it is.
mp = mpmath.mp.clone()
mp.dps = 50


def in_ball_precision(function: F) -> F:
    """FLINT has one precision for the process. This sets ours, and restores the caller's."""

    @wraps(function)
    def wrapped(*arguments: Any, **keywords: Any) -> Any:
        with flint.ctx.workprec(BALL_BITS):
            return function(*arguments, **keywords)

    return cast(F, wrapped)


@dataclass(frozen=True, eq=False)
class Arithmetic:
    constant: Callable[[Fraction], Number]
    functions: Mapping[str, Callable[..., Number]]


def _from_module(module: Any, **others: Callable[..., Number]) -> dict[str, Callable[..., Number]]:
    names = (name for name in (*ANALYTIC, *NEAR_ZERO, "sign") if name not in others)
    return {name: getattr(module, name) for name in names} | {"abs": abs} | others


def _ball_sign(ball: Any, x: Number) -> Number:
    """At a corner the slope is anything between those of the two sides."""
    return ball(flint.arb(0, 1) if x.real.contains(0) else x.real.sgn())


def _ball_power(base: Number, exponent: Number) -> Number:
    return base if base == 0 and exponent.real > 0 else base**exponent


def _balls(ball: Any) -> Arithmetic:
    functions: dict[str, Callable[..., Number]] = {
        "abs": lambda x: ball(abs(x)),
        "sign": partial(_ball_sign, ball),
        "pow": _ball_power,
        "larger": lambda a, b: ball(a.real.max(b.real)),
        "smaller": lambda a, b: ball(a.real.min(b.real)),
        "if_at_most": lambda a, b, then, otherwise: ball(then if a <= b else otherwise),
    }
    return Arithmetic(
        lambda value: ball(flint.fmpq(value.numerator, value.denominator)),
        {name: getattr(ball, name) for name in (*ANALYTIC, *NEAR_ZERO)} | functions,
    )


# NumPy's doubles, scalar or array: they overflow to inf where Python's raise.
DOUBLE = Arithmetic(
    np.float64, _from_module(np, pow=np.power, larger=np.maximum, smaller=np.minimum)
)

COMPLEX = Arithmetic(np.complex128, DOUBLE.functions)

# Arb's midpoint-radius intervals: every result contains the true value.
BALL = _balls(flint.arb)
COMPLEX_BALL = _balls(flint.acb)

MPMATH = Arithmetic(
    lambda value: mp.mpf(value.numerator) / value.denominator,
    _from_module(mp, pow=mp.power, larger=max, smaller=min),
)

SYMBOLIC = Arithmetic(
    sympy.Rational,
    _from_module(sympy, pow=sympy.Pow, expm1=cancellation.expm1, log1p=cancellation.log1p)
    | {"abs": corners.Abs, "sign": corners.sign, "larger": corners.Max, "smaller": corners.Min},
)
