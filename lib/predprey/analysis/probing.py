"""The stability of a rest point that has no Jacobian, from orbits that start beside it."""

import numpy as np

from predprey.analysis.behaviour import fate
from predprey.analysis.rest import Equilibrium
from predprey.analysis.stability import Stability
from predprey.analysis.structure import vanishing
from predprey.analysis.words import ATTRACTING, STABILITY_TYPES
from predprey.solvers.stiffness import Integrator

PROBES = 8
NUDGE, AWAY, BACK = 1e-6, 1e-3, 1e-7  # of each variable's size
MOST_STEPS = 5_000
REPELLING = frozenset(
    word for word in STABILITY_TYPES if {"unstable", "saddle", "source"} & {*word.split()}
)


def probed_stability(found: Equilibrium, of_populations: bool, solver: Integrator) -> Stability:
    point, n = found.approximation, len(found.approximation)
    sizes = np.where(point, np.abs(point), found.sizes)
    rng, one_sided = np.random.default_rng(0), of_populations & (point == 0)
    signs = np.where(
        one_sided, 1, rng.permuted(np.resize([[1], [-1]], (PROBES, 1)).repeat(n, 1), axis=0)
    )
    inside = signs * np.exp(rng.uniform(-2, 0, (PROBES, n)))
    faces = [1.0 - row for row in np.eye(n)[one_sided & vanishing(found.system.model)] if n > 1]
    leaves, returns = [], []
    for direction in [*inside, *faces]:
        seen = fate(found.system, point + NUDGE * sizes * direction, solver, MOST_STEPS)
        gaps = (np.abs(seen.orbit.states - point) / sizes).max(axis=1)
        leaves.append(gaps.max() > AWAY)
        returns.append(seen.rest is not None and gaps[-1] < BACK)
    if all(returns) and not any(leaves):
        return Stability("stable", frozenset({"stable"}), STABILITY_TYPES - REPELLING - {"stable"})
    if any(leaves) and not all(returns[:PROBES]):
        stable = ATTRACTING | {word for word in STABILITY_TYPES if "stable" in word.split()}
        return Stability(
            "unstable", frozenset({"unstable"}), STABILITY_TYPES - stable - {"unstable"}
        )
    name = "attracting, though some orbits leave first" if all(returns[:PROBES]) else "undecided"
    return Stability(name, frozenset(), STABILITY_TYPES)
