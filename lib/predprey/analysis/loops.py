"""Finds a loop of an orbit that nearly closes, and the cycle next to it."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from predprey.analysis.orbits import Orbit, run_orbit
from predprey.analysis.rest import equilibrium
from predprey.analysis.scales import nonlinear_sizes
from predprey.analysis.shooting import SEARCH_TOLERANCE, Cycle, refine, shoot
from predprey.analysis.structure import clocks, forcing_period
from predprey.errors import ComputationError
from predprey.models.model import Array
from predprey.solvers.stiffness import Integrator, integrate

NEARLY_CLOSED = 0.05  # of its size: a loop whose gap is smaller is worth shooting from
ON_CYCLE = 0.01  # of its size: a point this near to a cycle is taken to lie on it
MOST_TURNS, RETURNS_TRIED = 32, 60


def returns(
    orbit: Orbit, dying: Array | bool = False, magnitudes: Array | float = 0
) -> Iterator[tuple[float, float]]:
    """How long after its first point the orbit is next beside it, and how far off, by its size.

    That is on the plane across the flow there, or for a forced flow at the same season.
    """
    timed, chart = clocks(orbit.system.model), orbit.chart(dying, magnitudes)
    places, times = chart.place(orbit.states, orbit.logs), np.abs(orbit.times - orbit.times[0])
    shifts = np.where(timed, 0, places - places[0])
    if timed.any():
        season = forcing_period(orbit.system, orbit.states[0])
        moments = (
            np.arange(1, min(MOST_TURNS + 1, times[-1] / season)) * season
            if season
            else np.empty(0)
        )
    else:
        height = shifts @ chart.system.rhs(places[0]) * np.sign(orbit.times[-1] - orbit.times[0])
        i = np.flatnonzero((height[1:-1] < 0) & (height[2:] >= 0))[:MOST_TURNS] + 1
        moments = times[i] + (times[i + 1] - times[i]) * height[i] / (height[i] - height[i + 1])
    for moment in moments:
        loop = orbit[: int(np.searchsorted(times, moment)) + 1]
        own = loop.chart(dying, magnitudes)
        path = own.place(loop.states, loop.logs).T[~timed]
        sizes = np.maximum(np.ptp(path, axis=1), 1)
        gaps = [np.interp(moment, times[: len(row)], row) - row[0] for row in path]
        yield float(moment), float(np.abs(gaps / sizes).max())


def cycle_beside(
    orbit: Orbit,
    solver: Integrator,
    dying: Array | bool = False,
    magnitudes: Array | float = 0,
    reverse: bool = False,
) -> Cycle:
    """The cycle next to the first loop that nearly closes. The orbit may be read backward."""
    loops = list(returns(orbit, dying, magnitudes))
    best = min((gap for _, gap in loops), default=1.0)
    if not best < NEARLY_CLOSED:
        raise ComputationError("the orbit does not return")
    period = next(time for time, gap in loops if gap < max(3 * best, 2e-3))
    loop = orbit[np.abs(orbit.times - orbit.times[0]) <= period]
    chart = loop.chart(dying, magnitudes)
    places = chart.place(loop.states, loop.logs)
    cycle = shoot(chart, places[0], period, SEARCH_TOLERANCE, solver, reverse)
    if (np.abs(cycle.place - places[0]) > ON_CYCLE * np.maximum(np.ptp(places, axis=0), 1)).any():
        raise ComputationError("the cycle is not next to the orbit")
    # An orbit that alternates about a cycle comes nearest to itself after several turns.
    for time, _ in loops:
        turns = round(cycle.period / time)
        if turns > 1 and abs(cycle.period / time - turns) < 0.2:
            with suppress(ComputationError):
                shorter = shoot(
                    chart, cycle.place, cycle.period / turns, SEARCH_TOLERANCE, solver, reverse
                )
                if np.abs(shorter.place - cycle.place).max() < 1e-5:
                    cycle = shorter
                    break
    if np.abs(cycle.multipliers - 1).min() < 1e-3:
        cycle = refine(cycle, 1e-13, solver)
    return _in_a_family(cycle, loop, solver) if cycle.is_neutral else cycle


def cycles_shadowed(orbit: Orbit) -> Iterator[Cycle]:
    """The unstable cycles beside a chaotic orbit's closest returns."""
    count = len(orbit.times)
    loops = [
        (gap, start, time)
        for start in np.linspace(count / 4, 0.9 * count, RETURNS_TRIED).astype(int)
        for time, gap in islice(returns(orbit[start:]), 8)
    ]
    for _, start, time in sorted(loops)[:8]:
        end = np.searchsorted(orbit.times, orbit.times[start] + 1.1 * time)
        with suppress(ComputationError):
            cycle = cycle_beside(orbit[start : int(end) + 2], integrate)
            if (cycle.point > 0).all():
                yield cycle


def _in_a_family(cycle: Cycle, loop: Orbit, solver: Integrator) -> Cycle:
    """Near a weak focus the drift is lost in round-off. The larger orbits of a centre close too."""
    centre = (loop.states.max(axis=0) + loop.states.min(axis=0)) / 2
    swings = np.ptp(loop.states, axis=0)
    nonlinear = nonlinear_sizes(cycle.system, centre)
    moving = (swings > 0) & (nonlinear > 0) & ~clocks(cycle.system.model)
    if not moving.any() or (factor := 0.01 * (nonlinear[moving] / swings[moving]).min()) < 3:
        return cycle
    centre = equilibrium(cycle.system, centre).approximation
    larger = run_orbit(
        cycle.system,
        centre + (cycle.point - centre) * factor,
        cycle.period,
        SEARCH_TOLERANCE,
        solver,
    )
    chart = larger.chart()
    refine(
        Cycle(chart, chart.place(larger.states[0]), cycle.period, cycle.multipliers), 1e-13, solver
    )
    return cycle
