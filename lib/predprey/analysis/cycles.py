"""Periodic orbits of flows by shooting, with their Floquet multipliers."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.behaviour import attracting_point, time_scale
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.errors import ComputationError, InputError
from predprey.models.derived import reversed_in_time, variational, with_divergence
from predprey.models.model import Array, System, as_point
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import Integrator, integrate

SEARCH_TOLERANCE = 1e-9
SHOTS = 20
ON_CYCLE = 0.01  # of its size: a start this near to a cycle is taken to lie on it
NEUTRAL_GAP = 1e-9  # of its length, for an orbit that is one of a closed family
NEARLY_CLOSED = 0.05  # of its size: a loop whose gap is smaller is worth shooting from
LONGEST_SEARCH = 300_000  # steps in one look at the orbit
LOOKS = 14  # each three times as long as the one before


@dataclass(frozen=True)
class Cycle:
    """`multipliers` leaves out the trivial one, and has the largest first."""

    system: System
    point: Array
    period: float
    multipliers: Array

    @property
    def stable(self) -> bool:
        return bool(abs(self.multipliers[0]) < 1)

    def orbit(self) -> Solution:
        if self.stable or len(self.point) > 2:
            return integrate(self.system, self.point, self.period, SEARCH_TOLERANCE, True)
        return integrate(_backward(self.system), self.point, self.period, SEARCH_TOLERANCE, True)


def flow_map(
    system: System, start: Array, time: float, tolerance: float, solver: Integrator = integrate
) -> tuple[Array, Array]:
    """Where `start` is after `time`, and the derivative of that with respect to `start`."""
    n, extended = len(start), system.carry_to(variational(system.model))
    end = solver(extended, np.append(start, np.eye(n)), time, tolerance, False).end
    return end[:n], end[n:].reshape(n, n)


def multipliers_of(monodromy: Array, velocity: Array) -> Array:
    """The eigenvalues of the monodromy matrix across the flow."""
    across = np.linalg.svd(velocity[None])[2][1:]
    values = np.linalg.eigvals(across @ monodromy @ across.T)
    return values[np.lexsort((-values.imag, -np.abs(values)))]


def shoot(
    system: System, point: Array, period: float, tolerance: float, solver: Integrator = integrate
) -> Cycle:
    """Newton's method on the start and the period, the start moving across the flow only."""
    n, close = len(point), max(1e3 * tolerance, 1e-8)
    for _ in range(SHOTS):
        end, monodromy = flow_map(system, point, period, tolerance, solver)
        velocity, size = system.rhs(end), np.abs(point).max()
        if not velocity @ velocity > 0:
            break
        delay = (point - end) @ velocity / (velocity @ velocity)
        gap = np.abs(end + delay * velocity - point).max()
        multipliers = multipliers_of(monodromy, velocity)
        extent = np.abs(velocity).max() * period
        closed = (
            gap
            < max(NEUTRAL_GAP * extent, 100 * tolerance * size)
            + 10 * extent * (delay / period) ** 2
        )
        if abs(multipliers[0] - 1) < 1e-3 and closed:
            move = np.append(np.zeros(n), delay)  # One of a family of closed orbits: stay on it.
        else:
            matrix = np.block([[monodromy - np.eye(n), velocity[:, None]], [velocity, np.zeros(1)]])
            move = np.linalg.lstsq(matrix, np.append(point - end, 0))[0]
        if not abs(move[-1]) < period / 2:
            break
        point, period = point + move[:-1], period + move[-1]
        if gap < close * size and (np.abs(move) < close * np.append([size] * n, period)).all():
            if n == 2:  # Liouville's formula keeps the digits of a tiny multiplier.
                volume = system.carry_to(with_divergence(system.model))
                log = solver(volume, np.append(point, 0), period, tolerance, False).end[-1:]
                multipliers = np.exp(log)
            else:
                multipliers = multipliers_of(
                    flow_map(system, point, period, tolerance, solver)[1], system.rhs(point)
                )
            return Cycle(system, point, float(period), multipliers)
    raise ComputationError("shooting does not converge to a cycle")


def refine(cycle: Cycle, tolerance: float, solver: Integrator = integrate) -> Cycle:
    """The same cycle at another tolerance. One that repels every way is shot backward in time."""
    backward = abs(cycle.multipliers[-1]) > 1.001
    found = shoot(
        _backward(cycle.system) if backward else cycle.system,
        cycle.point,
        cycle.period,
        tolerance,
        solver,
    )
    extent = np.abs(cycle.system.rhs(cycle.point)).max() * cycle.period
    if np.abs(found.point - cycle.point).max() > 1e-3 * extent:
        raise ComputationError("no cycle: the orbit only seems closed, and is drifting slowly")
    return _reverse(found, cycle.system) if backward else found


def find_cycle(system: System, initial: ArrayLike) -> Cycle:
    """The cycle, stable or not, that `initial` lies on, or else the one that it tends to."""
    if dynamics_of(system.model) is not FLOW or len(system.model.variables) < 2:
        raise InputError("only a flow of two or more variables has cycles")
    start = system.state(initial)
    if not np.abs(system.rhs(start)).max() > 1e-14 * np.abs(start).max() / time_scale(
        system, start
    ):
        raise ComputationError("no cycle: the start is an equilibrium")
    for direction in (system, _backward(system)):
        with suppress(ComputationError):
            cycle = _through(direction, start)
            return cycle if direction is system else _reverse(cycle, system)
    for run in _looks(system, start, restart=True):
        if (point := attracting_point(system, run.states)) is not None:
            raise ComputationError(f"no cycle: the orbit converges to {as_point(point)}")
        with suppress(ComputationError):
            cycle = _closed_from(system, run)
            if cycle.stable:
                return cycle
        if run.outcome != Outcome.FINISHED:
            raise ComputationError(f"no cycle: {run.outcome}")
    raise ComputationError(
        "no cycle: the orbit does not settle on one; it may be chaotic, or drift very slowly"
    )


def _backward(system: System) -> System:
    return system.carry_to(reversed_in_time(system.model))


def _reverse(cycle: Cycle, system: System) -> Cycle:
    with np.errstate(divide="ignore"):
        return replace(cycle, system=system, multipliers=(1 / cycle.multipliers[::-1]).conj())


def _looks(system: System, start: Array, restart: bool) -> Iterator[Solution]:
    time = 10 * time_scale(system, start)
    for _ in range(LOOKS):
        run = integrate(system, start, time, SEARCH_TOLERANCE, True)
        yield run
        if run.outcome != Outcome.FINISHED or run.steps > LONGEST_SEARCH:
            return
        start, time = run.end if restart else start, 3 * time


def _returns(system: System, run: Solution) -> Iterator[tuple[float, float]]:
    """When the run next crosses the plane through its start, and how far off, by its own size."""
    start = run.states[0]
    height = (run.states - start) @ (normal := system.rhs(start))
    extent = np.maximum.accumulate(np.abs(run.states - start).max(axis=1))
    for i in np.flatnonzero((height[:-1] < 0) & (height[1:] >= 0)):
        times = np.linspace(run.times[i], run.times[i + 1], 33)
        time = float(np.interp(0, (run(times) - start) @ normal, times))
        yield time, float(np.abs(run(time) - start).max() / extent[i])


def _closed_from(system: System, run: Solution) -> Cycle:
    """The cycle next to the first loop of the run that nearly closes."""
    returns = list(_returns(system, run))[:32]
    best = min((gap for _, gap in returns), default=1.0)
    if best > NEARLY_CLOSED:
        raise ComputationError("the orbit does not return")
    period = next(time for time, gap in returns if gap < max(3 * best, 1e-4))
    cycle = shoot(system, run.states[0], period, SEARCH_TOLERANCE)
    orbit = integrate(system, cycle.point, cycle.period, SEARCH_TOLERANCE, True)
    size = np.ptp(run.states[run.times <= period], axis=0).max()
    if np.abs(cycle.point - run.states[0]).max() > ON_CYCLE * size:
        raise ComputationError("the cycle is not next to the orbit")
    earlier = [t for t, gap in _returns(system, orbit) if gap < 1e-4 and t < 0.75 * cycle.period]
    return shoot(system, cycle.point, earlier[0], SEARCH_TOLERANCE) if earlier else cycle


def _through(system: System, start: Array) -> Cycle:
    for run in _looks(system, start, restart=False):
        if attracting_point(system, run.states) is not None:
            with suppress(ComputationError):
                return _closed_from(system, run)
            break
        returns = list(_returns(system, run))
        if len(returns) >= 8 or any(gap < NEARLY_CLOSED for _, gap in returns):
            return _closed_from(system, run)
        if not returns and run.steps > LONGEST_SEARCH / 30:
            break
    raise ComputationError("the start is on no cycle")
