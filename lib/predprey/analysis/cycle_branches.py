"""The family of limit cycles that is born at a Hopf point."""

from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.continuation import Point, follow
from predprey.analysis.rest_condition import plain_rest
from predprey.analysis.shooting import flow_map, multipliers_of
from predprey.models.derived import in_logarithms, with_variable
from predprey.models.model import Array
from predprey.solvers.stiffness import integrate

TOLERANCE = 1e-9
LONGEST_STEP = 0.03
FIRST_AMPLITUDE = 0.01
MOST_CYCLES = 400
LONGEST_PERIOD = 30  # times the period at birth: the cycle is closing in on a saddle


@dataclass(frozen=True)
class CycleBranch:
    """It begins at the Hopf point. `multipliers` has the modulus of each cycle's largest.

    values, periods, multipliers: (m,). lowest, highest: (m, n), the range of each variable.
    """

    values: Array
    periods: Array
    multipliers: Array
    lowest: Array
    highest: Array

    @property
    def stable(self) -> Array:
        """The Hopf point counts with the cycle that follows it."""
        return np.append(self.multipliers[:2][-1], self.multipliers[1:]) < 1


def continue_cycle(hopf: Bifurcation, between: tuple[float, float]) -> CycleBranch:
    """Populations are followed in logarithms, because a cycle can come very near to an axis."""
    if not (hopf.system.model.positive and (hopf.state > 1e-9).all()):
        return _follow_cycles(hopf, between)
    logarithmic = hopf.system.carry_to(in_logarithms(hopf.system.model))
    family = _follow_cycles(
        replace(
            hopf,
            system=logarithmic,
            state=np.log(hopf.state),
            condition=plain_rest(logarithmic.model),
            sizes=np.ones(len(hopf.state)),
        ),
        between,
    )
    return replace(family, lowest=np.exp(family.lowest), highest=np.exp(family.highest))


def _follow_cycles(hopf: Bifurcation, between: tuple[float, float]) -> CycleBranch:
    """The unknowns are a point where the pivot variable peaks, the period and the parameter."""
    n, system = len(hopf.state), hopf.system
    extended = system.carry_to(with_variable(system.model, hopf.parameter))
    guess = hopf.defining()[1]
    direction, birth_period = guess[n + 1 : 2 * n + 1], 2 * np.pi / guess[-1]
    pivot = int(direction.argmax())

    def curve(u: Array) -> tuple[Array, Array]:
        start, period = np.delete(u, n), max(u[n], birth_period / LONGEST_PERIOD)
        end, sensitivity = flow_map(extended, start, period, TOLERANCE)
        slopes = np.vstack([(sensitivity - np.eye(n + 1))[:n], extended.jacobian(start)[pivot]])
        by_period = np.append(extended.rhs(end)[:n], 0)
        residual = np.append((end - start)[:n], extended.rhs(start)[pivot])
        return residual, np.insert(slopes, n, by_period, axis=1)

    scale = np.array([*[np.abs(hopf.state).max() or 1] * n, birth_period, np.ptp(between)])
    tangent = np.append(direction, [0, 0]) / np.linalg.norm(direction)
    birth = Point(np.array([*hopf.state, birth_period, hopf.value]), tangent, np.empty(0), scale)
    first = birth.step(curve, FIRST_AMPLITUDE, 1e-6)
    steps = follow(curve, first, lambda _: LONGEST_STEP, 1e-6) if first else iter(())

    values, periods, ranges = [hopf.value], [birth_period], [(hopf.state, hopf.state)]
    multipliers = []
    for _, _, point in islice(steps, MOST_CYCLES):
        state, period, value = point.u[:n], float(point.u[n]), float(point.u[-1])
        here = system.replace({hopf.parameter: value})
        velocity = here.rhs(state)
        if (here.jacobian(state) @ velocity)[pivot] >= 0:  # Shrunk through another Hopf point.
            break
        monodromy = point.jacobian[:n, :n] + np.eye(n)
        values.append(value)
        periods.append(period)
        multipliers.append(abs(multipliers_of(monodromy, velocity)[0]))
        orbit = integrate(extended, np.append(state, value), period, TOLERANCE, True).states[:, :n]
        ranges.append((orbit.min(axis=0), orbit.max(axis=0)))
        if not min(between) <= value <= max(between) or period > LONGEST_PERIOD * birth_period:
            break
    lowest, highest = map(np.array, zip(*ranges, strict=True))
    return CycleBranch(
        np.array(values), np.array(periods), np.array([1.0, *multipliers]), lowest, highest
    )
