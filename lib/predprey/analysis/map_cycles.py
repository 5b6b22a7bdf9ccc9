"""Cycles of a map."""

from collections.abc import Iterator

import numpy as np

from predprey.analysis.linearisation import repeats
from predprey.analysis.rest_condition import cycle_condition
from predprey.analysis.roots import newton
from predprey.models.model import Array, System
from predprey.solvers.driver import iterate
from predprey.solvers.solution import Outcome, Solution

TRANSIENT = 20_000
LONGEST_PERIOD = 32
NEAR_RETURNS = 3
NEARLY_CLOSED = 0.01  # of the orbit's range


def cycle_near(system: System, points: Array) -> Array | None:
    """(period, n): the cycle next to these points, if its least period is their number."""
    period = len(points)
    cycle = newton(
        cycle_condition(system.model, period).equations, points.reshape(-1, 1), system.doubles
    ).reshape(period, -1)
    return cycle if np.isfinite(cycle).all() and not repeats(cycle) else None


def _orbit(system: System, start: Array) -> Solution:
    """A start on a fixed point would never show the cycles round it."""
    at_rest = np.allclose(system.rhs(start), start, rtol=1e-12, atol=0)
    return iterate(system, start * (1.01 if at_rest else 1), TRANSIENT)


def cycles_of_period(system: System, start: Array, period: int) -> Iterator[Array]:
    """The one that the orbit ends on, or else those that it comes nearest to closing on."""
    states = _orbit(system, start).states
    sizes = np.abs(states).max(axis=0) + 1e-300
    gaps = (np.abs(states[period:] - states[:-period]) / sizes).max(axis=1, initial=0)
    closest = np.argsort(gaps)[:NEAR_RETURNS]
    for first in (len(gaps) - 1, *closest, 0) if len(gaps) else ():
        if (cycle := cycle_near(system, states[first : first + period])) is not None:
            yield cycle
            if gaps[-1] < 1e-9:
                return


def cycles_visited(system: System, start: Array) -> Iterator[Array]:
    """Those that the orbit ends beside, shortest first, but no fixed point."""
    run = _orbit(system, start)
    if run.outcome != Outcome.FINISHED:
        return
    late, found = run.states[-4 * LONGEST_PERIOD :], 0
    sizes = np.maximum(np.ptp(late, axis=0), 1e-6 * np.abs(run.states).max(axis=0))
    for period in range(2, LONGEST_PERIOD + 1):
        gaps = np.abs(late[period:] - late[:-period])
        if found < 2 and (gaps <= NEARLY_CLOSED * sizes).all() and np.ptp(late, axis=0).any():
            if (cycle := cycle_near(system, late[-period:])) is not None:
                found += 1
                yield cycle
            if (gaps <= 1e-9 * sizes).all():
                return
