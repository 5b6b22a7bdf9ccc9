"""The cycle that a start lies on or tends to."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.behaviour import attracting_point, fate
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.analysis.loops import NEARLY_CLOSED, cycle_beside, returns
from predprey.analysis.orbits import run_orbit
from predprey.analysis.rest import equilibria
from predprey.analysis.scales import sizes_at, time_scale
from predprey.analysis.shooting import SEARCH_TOLERANCE, Cycle, backward
from predprey.errors import ComputationError, InputError
from predprey.models.model import Array, System, as_point
from predprey.solvers.solution import Outcome
from predprey.solvers.stiffness import Integrator, integrate

FIRST_LOOKS = 12  # each three times as long as the one before
LONGEST_LOOP = 10_000  # steps
SIDE_STEPS = 20_000  # of a search for a cycle other than the start's


def find_cycle(
    system: System, initial: ArrayLike, solver: Integrator = integrate, most_steps: int = 300_000
) -> Cycle:
    """The cycle, stable or not, that `initial` lies on, or else the one that it tends to."""
    if dynamics_of(system.model) is not FLOW or len(system.model.variables) < 2:
        raise InputError("only a flow of two or more variables has cycles")
    start = system.state(initial)
    if not (
        np.abs(system.rhs(start)) * time_scale(system, start) > 1e-14 * sizes_at(system, start)
    ).any():
        raise ComputationError("no cycle: the start is an equilibrium")
    with suppress(ComputationError):
        return _through(system, start, solver)
    with suppress(ComputationError):
        return _reversed(_through(backward(system), start, solver), system)
    seen = fate(system, start, solver, most_steps)
    if seen.cycle:
        return seen.cycle
    if seen.rest is not None:
        raise ComputationError(f"no cycle: the orbit converges to {as_point(seen.rest)}")
    if seen.orbit.outcome not in (Outcome.FINISHED, Outcome.TOO_MANY_STEPS):
        raise ComputationError(f"no cycle: {seen.orbit.outcome}")
    raise ComputationError(
        "no cycle: the orbit does not settle on one; it may be chaotic, or drift very slowly"
    )


def other_cycles(system: System, start: Array) -> Iterator[Cycle]:
    """Those that orbits tend to from beside an equilibrium or from far out, either way in time."""
    sizes = sizes_at(system, start)
    rests = [
        found.approximation
        for found in equilibria(system, start)
        if found.approximation.all() or not start.all()
    ]
    starts = [start, *(rest + 0.02 * (np.abs(rest) + sizes) for rest in rests[:3]), 5 * start]
    for way in (system, backward(system))[: 1 + (len(start) == 2)]:
        for point in starts[way is system :]:
            with suppress(ComputationError):
                if cycle := fate(way, point, most_steps=SIDE_STEPS).cycle:
                    yield cycle if way is system else _reversed(cycle, system)


def _reversed(cycle: Cycle, system: System) -> Cycle:
    with np.errstate(divide="ignore"):
        multipliers = (1 / cycle.multipliers[::-1]).conj()
    return replace(cycle, chart=replace(cycle.chart, original=system), multipliers=multipliers)


def _through(system: System, start: Array, solver: Integrator) -> Cycle:
    for look in range(FIRST_LOOKS):
        orbit = run_orbit(
            system, start, 10 * 3**look * time_scale(system, start), SEARCH_TOLERANCE, solver
        )
        gaps = [gap for _, gap in returns(orbit)]
        if len(gaps) >= 8 or min(gaps, default=1) < NEARLY_CLOSED:
            return cycle_beside(orbit, solver)
        if (
            orbit.outcome != Outcome.FINISHED
            or orbit.steps > LONGEST_LOOP
            or attracting_point(orbit) is not None
        ):
            break
    raise ComputationError("the start is on no cycle")
