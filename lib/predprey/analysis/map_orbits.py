"""What the late iterates of a map lie on: a few points, or a closed curve."""

from functools import reduce

import numpy as np

from predprey.analysis.orbits import Orbit
from predprey.analysis.shooting import NEUTRAL
from predprey.models.model import Array

LONGEST_CYCLE = 64
DENSE = 1024  # points, from which on a curve can be told from a cloud or a spiral


def period_of(orbit: Orbit) -> int:
    """0 if the iterates do not repeat."""
    late = orbit.states[-4 * LONGEST_CYCLE :]
    noise = 1e-10 * np.abs(orbit.states).max(axis=0)
    periods = (
        k
        for k in range(2, min(LONGEST_CYCLE + 1, len(late) // 4))
        if (np.abs(late[k:] - late[:-k])[-2 * k :] <= noise).all()
    )
    return next(periods, 0) if (np.abs(late[-1] - late[-2]) > 1e5 * noise).any() else 0


def is_neutral(orbit: Orbit, period: int) -> bool:
    """Whether the cycle is one of a family, as under a linear map."""
    jacobians = np.nan_to_num([orbit.system.jacobian(x) for x in orbit.states[-period:]])
    sizes = np.abs(np.linalg.eigvals(reduce(np.matmul, jacobians[::-1])))
    return bool((np.abs(sizes - 1) < NEUTRAL**2).all())


def _sides(places: Array) -> Array:
    """Of the polygon that takes the points in the order of their angle about the origin."""
    corners = places[np.argsort(np.arctan2(places[:, 1], places[:, 0]))]
    return np.linalg.norm(corners - np.roll(corners, 1, axis=0), axis=1)


def _mean_shrinking(orbit: Orbit, states: Array) -> float:
    """Of areas, in a step. On a curve, smooth weights make the error of the mean tiny."""
    clock = np.linspace(0, 1, len(states))
    logs = np.linalg.slogdet(orbit.system.jacobian(states.T).T)[1]
    return -float(np.average(logs, weights=(clock * (1 - clock)) ** 6))


def contraction_onto_curve(orbit: Orbit) -> float | None:
    """The rate at which it attracts: 0 if the map is conservative. None if there is no such curve.

    The curve, such as that born at a Neimark-Sacker point, must be star-shaped.

    Early and late iterates together must make no longer a polygon than the late ones alone. On a
    spiral or in chaos it would zigzag.
    """
    states = orbit.states[len(orbit.states) // 2 :]
    swings = np.ptp(states, axis=0)
    moving = swings > 1e-6 * np.abs(orbit.states).max(axis=0)
    if len(states) < 2 * DENSE or moving.sum() < 2:
        return None
    ends = np.vstack([states[:DENSE], states[-DENSE:]])
    places = ((ends - ends.mean(axis=0)) / np.where(moving, swings, 1))[:, moving]
    places = places @ np.linalg.svd(places, full_matrices=False)[2].T
    late, both = _sides(places[DENSE:]), _sides(places)
    if not (late.max() < 0.02 * late.sum() and both.sum() < 1.001 * late.sum()):
        return None
    first, last = (_mean_shrinking(orbit, part) for part in np.split(ends, 2))
    doubt = 10 * abs(first - last)
    if abs(last) + doubt < NEUTRAL**2:
        return 0
    return last if (last - doubt) * orbit.steps > 10 else None
