"""Periodic orbits of flows by shooting, with their Floquet multipliers."""

from dataclasses import dataclass

import numpy as np

from predprey.analysis.charts import Chart
from predprey.analysis.structure import clocks, totals_of
from predprey.errors import ComputationError
from predprey.models.derived import reversed_in_time, variational, with_divergence
from predprey.models.model import Array, System
from predprey.solvers.stiffness import Integrator, integrate

SEARCH_TOLERANCE = 1e-9
SHOTS = 24
FARTHEST = 1e5  # times its own size: how far from zero a cycle may lie
NEUTRAL = 1e-6  # the distance from 1 of a multiplier that is taken as 1


@dataclass(frozen=True, eq=False)
class Cycle:
    """`multipliers` leaves out the trivial ones, and has the largest first. `place` is charted."""

    chart: Chart
    place: Array
    period: float
    multipliers: Array

    @property
    def system(self) -> System:
        return self.chart.original

    @property
    def point(self) -> Array:
        return self.chart.states(self.place)

    @property
    def stable(self) -> bool:
        return bool(abs(self.multipliers[0]) < 1)

    @property
    def is_neutral(self) -> bool:
        """Whether it is one of a family of closed orbits."""
        return bool((np.abs(self.multipliers - 1) < NEUTRAL).any())

    @property
    def repels(self) -> bool:
        """In every direction, so that it attracts backward in time."""
        return bool(abs(self.multipliers[-1]) > 1.001)


def backward(system: System) -> System:
    return system.carry_to(reversed_in_time(system.model))


def flow_map(
    system: System, start: Array, time: float, tolerance: float, solver: Integrator = integrate
) -> tuple[Array, Array]:
    """Where `start` is after `time`, and the derivative of that with respect to `start`."""
    n, extended = len(start), system.carry_to(variational(system.model))
    end = solver(extended, np.append(start, np.eye(n)), time, tolerance, False).end
    return end[:n], end[n:].reshape(n, n)


def multipliers_of(monodromy: Array, *normals: Array) -> Array:
    """The eigenvalues of the monodromy matrix across the flow, and within the conserved totals."""
    across = np.linalg.svd(np.array([v / np.abs(v).max() for v in normals]))[2][len(normals) :]
    values = np.linalg.eigvals(across @ monodromy @ across.T)
    return values[np.lexsort((-values.imag, -np.abs(values)))]


def _fixed_directions(chart: Chart, place: Array) -> list[Array]:
    """The gradients of what shooting must not change: the clocks and the conserved totals."""
    system, stretch = chart.original, np.where(chart.logged, chart.states(place), chart.units)
    values = dict(zip(system.model.parameters, system.values, strict=True))
    totals = [
        np.array(c.xreplace(values), dtype=float)[:, 0] * stretch
        for c in totals_of(system).values()
    ]
    return [*np.eye(len(place))[clocks(system.model)], *(row / np.abs(row).max() for row in totals)]


def shoot(
    chart: Chart,
    place: Array,
    period: float,
    tolerance: float,
    solver: Integrator = integrate,
    reverse: bool = False,
) -> Cycle:
    """Newton's method on the start and the period. A forced flow keeps the period that it is given.

    The chart must make the cycle about 1 in size.
    """
    system = backward(chart.system) if reverse else chart.system
    n, close, timed = len(place), max(1e3 * tolerance, 1e-8), clocks(chart.original.model)
    has_period = bool(timed.any())
    # A small cycle far from zero needs more of the integrator's digits.
    size = max(1, np.abs(place[~timed]).max())
    offset = max(1, np.abs(place[~timed & ~chart.logged]).max(initial=0) / 10)
    if 10 * offset > FARTHEST:
        raise ComputationError("the loop is too small to be told from an equilibrium")
    tolerance, close = max(tolerance / offset, min(tolerance, 1e-13)), close / offset
    for _ in range(SHOTS):
        end, monodromy = flow_map(system, place, period, tolerance, solver)
        fixed = _fixed_directions(chart, place)
        miss, travel = np.where(timed, 0, place - end), system.rhs(end) * period * (not timed.any())
        if not timed.any() and not np.abs(travel).max() > 1e-2:  # It has found an equilibrium.
            break
        delay = miss @ travel / (travel @ travel or 1)
        gap, normals = np.abs(miss - delay * travel).max(), [*fixed, *[travel][: int(travel.any())]]
        multipliers = multipliers_of(monodromy, *normals)
        noise = 1e3 * tolerance * size * max(1, np.abs(monodromy).max() ** 0.5)
        # The period comes first: until it is right, one of a family of closed orbits looks open.
        has_period |= bool(abs(delay) < 1e-8 or np.abs(delay * travel).max() < 0.01 * gap)
        if not has_period or ((np.abs(multipliers - 1) < 1e-3).any() and gap < noise):
            move = np.append(np.zeros(n), delay)
        else:
            rows = [
                np.column_stack([monodromy - np.eye(n), travel])[~timed],
                np.pad(normals, ((0, 0), (0, 1))),
            ]
            move = np.linalg.lstsq(
                np.vstack(rows), np.append(miss[~timed], np.zeros(len(normals)))
            )[0]
        if not abs(move[-1]) < 0.5:
            break
        place, period = place + move[:-1], period * (1 + move[-1])
        if gap < close * size and np.abs(move).max() < close * size:
            if n == 2 and not timed.any():  # Liouville's formula keeps the digits of a tiny one.
                volume = system.carry_to(with_divergence(system.model))
                multipliers = np.exp(
                    solver(volume, np.append(place, 0), period, tolerance, False).end[-1:]
                )
            elif np.abs(move).max() > 10 * tolerance:
                monodromy = flow_map(system, place, period, tolerance, solver)[1]
                multipliers = multipliers_of(
                    monodromy, *fixed, *[system.rhs(place)][: int(travel.any())]
                )
            with np.errstate(divide="ignore"):
                return Cycle(
                    chart,
                    place,
                    float(period),
                    (1 / multipliers[::-1]).conj() if reverse else multipliers,
                )
    raise ComputationError("shooting does not converge to a cycle")


def refine(cycle: Cycle, tolerance: float, solver: Integrator = integrate) -> Cycle:
    """The same cycle at another tolerance."""
    found = shoot(cycle.chart, cycle.place, cycle.period, tolerance, solver, cycle.repels)
    if np.abs(found.place - cycle.place).max() > 1e-3:
        raise ComputationError("no cycle: the orbit only seems closed, and is drifting slowly")
    return found
