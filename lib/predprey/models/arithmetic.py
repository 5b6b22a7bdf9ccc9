"""The kinds of number that a model can be evaluated in.

A kind of number brings its own `+ - * /`. An `Arithmetic` supplies the rest.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import flint
import mpmath
import numpy as np
import sympy

Number = Any

ANALYTIC = ("exp", "log", "sqrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan")

BALL_BITS = 256
flint.ctx.prec = max(flint.ctx.prec, BALL_BITS)

# A context of our own: the precision of the caller's mpmath stays as it is.
mp = mpmath.mp.clone()
mp.dps = 50


@dataclass(frozen=True, eq=False)
class Arithmetic:
    constant: Callable[[Fraction], Number]
    functions: Mapping[str, Callable[..., Number]]


def _from_module(module: Any, **others: Callable[..., Number]) -> dict[str, Callable[..., Number]]:
    return {name: getattr(module, name) for name in (*ANALYTIC, "sign")} | {"abs": abs} | others


def _balls(ball: Any) -> Arithmetic:
    return Arithmetic(
        lambda value: ball(flint.fmpq(value.numerator, value.denominator)),
        {name: getattr(ball, name) for name in ANALYTIC}
        | {"abs": lambda x: ball(abs(x)), "sign": ball.sgn, "pow": pow}
        | {"if_at_most": lambda a, b, then, otherwise: ball(then if a <= b else otherwise)},
    )


# NumPy's doubles, scalar or array: they overflow to inf where Python's raise.
DOUBLE = Arithmetic(np.float64, _from_module(np, pow=np.power))

# Arb's midpoint-radius intervals: every result contains the true value.
BALL = _balls(flint.arb)
COMPLEX_BALL = _balls(flint.acb)

MPMATH = Arithmetic(
    lambda value: mp.mpf(value.numerator) / value.denominator, _from_module(mp, pow=mp.power)
)

SYMBOLIC = Arithmetic(sympy.Rational, _from_module(sympy, pow=sympy.Pow))
