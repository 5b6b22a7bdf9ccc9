"""Gragg's extrapolated midpoint rule in mpmath: the second route where doubles are too coarse.

mpmath's own `odefun` takes minutes on a chaotic orbit that this does in seconds.
"""

from collections.abc import Sequence

import numpy as np
import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import MPMATH, Number, mp
from predprey.models.model import Array, System
from predprey.models.program import constant
from predprey.solvers.field import Field, vector
from predprey.solvers.landmarks import landmarks

COLUMNS = 16  # The order is twice this.
MOST_TRIES = 3_000


def _midpoint(f: Field, y: Array, span: Number, steps: int) -> Array:
    h = span / steps
    before, now = y, y + f(y) * h
    for _ in range(steps - 1):
        before, now = now, before + f(now) * (2 * h)
    return now


def _extrapolated(f: Field, y: Array, span: Number) -> tuple[Array, Number]:
    """The error is a series in h^2, which Neville's scheme removes term by term."""
    row: list[Array] = []
    for i in range(1, COLUMNS + 1):
        previous, row = row, [_midpoint(f, y, span, 2 * i)]
        for j, above in enumerate(previous, 1):
            row.append(row[-1] + (row[-1] - above) / (mp.mpf(i * i) / (i - j) ** 2 - 1))
    return row[-1], max(abs(row[-1] - row[-2])) / max(*abs(row[-1]), *abs(y), mp.eps)


def extrapolated_end(
    system: System, initial: Sequence[sympy.Expr], time: sympy.Expr, digits: int
) -> list[Number]:
    f = Field(system.model, system.numbers(MPMATH), MPMATH)
    y, left = vector(constant(value, MPMATH) for value in initial), constant(time, MPMATH)
    span, tolerance = left / 1000, mp.mpf(10) ** -digits
    stops = list(float(time) - landmarks(system, np.array(initial, dtype=float), float(time))[::-1])
    for _ in range(MOST_TRIES):
        while not left > stops[-1] + 1e-15 * stops[-1]:
            stops.pop()
        span = min(span, left - stops[-1])
        new, error = _extrapolated(f, y, span)
        if error <= tolerance:
            y, left = new, left - span
        if left == 0:
            return list(y)
        span *= min(4, max(0.2, 0.8 * (tolerance / (error + mp.eps)) ** (0.5 / COLUMNS)))
    raise ComputationError("the second route in high precision takes too many steps")
