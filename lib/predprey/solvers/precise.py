"""Runs in 256-bit arithmetic, for more digits than a double holds. They are not compiled."""

from collections.abc import Sequence

import flint
import numpy as np
import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, in_ball_precision
from predprey.models.corners import has_corners
from predprey.models.model import Array, System
from predprey.models.program import constant
from predprey.solvers import transform
from predprey.solvers.field import Field, vector
from predprey.solvers.landmarks import landmarks
from predprey.solvers.methods import FixedStep

MOST_TAYLOR_STEPS = 5_000
MOST_FIXED_STEPS = 100_000


def _midpoints(y: Array) -> Array:
    """Radii would grow far faster than the true error, which the caller estimates instead."""
    if not all(ball.is_finite() for ball in y):
        raise ComputationError("the run in high precision meets an undefined value")
    return vector(ball.mid() for ball in y)


@in_ball_precision
def taylor_end(
    system: System, initial: Sequence[sympy.Expr], time: sympy.Expr, digits: int
) -> list[flint.arb]:
    """The end state of a flow, each step good to about `digits` digits."""
    if any(map(has_corners, system.model.rhs)):
        raise ComputationError("a Taylor series does not pass the corner of abs, min or max")
    f = Field(system.model, system.numbers(BALL), BALL)
    y, left = vector(constant(value, BALL) for value in initial), constant(time, BALL).mid()
    # The time that is left at each landmark.
    stops = list(float(time) - landmarks(system, np.array(initial, dtype=float), float(time))[::-1])
    order = digits + digits // 4
    for _ in range(MOST_TAYLOR_STEPS):
        terms = transform.coefficients(f, _midpoints(y), order)
        allowed = max(abs(value).mid() for value in [*y, *terms[1]]) * flint.arb(10) ** -digits
        while not left > stops[-1]:
            stops.pop()
        h = left - stops[-1]
        for k in (order - 1, order):
            size = max(abs(value) for value in _midpoints(terms[k]))
            if size > 0:
                h = min(h, (allowed / size).root(k).mid())
        y, left = transform.horner(terms, h), (left - h).mid()
        if left == 0:
            return list(_midpoints(y))
    raise ComputationError(
        f"doubles are too uncertain, and high precision would take over {MOST_TAYLOR_STEPS} steps"
    )


def scheme_end(
    system: System, initial: Sequence[sympy.Expr], steps: int, method: FixedStep, bits: int
) -> list[flint.arb]:
    """The end state of a fixed-step scheme or a map, with `bits` bits in each operation."""
    if steps > MOST_FIXED_STEPS:
        raise ComputationError(f"high precision is limited to {MOST_FIXED_STEPS} steps")
    with flint.ctx.workprec(bits):
        f, h = Field(system.model, system.numbers(BALL), BALL), constant(method.step, BALL)
        y = vector(constant(value, BALL) for value in initial)
        for _ in range(steps):
            y = _midpoints(method.advance(f, y, h))
        return list(y)
