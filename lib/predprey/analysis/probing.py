"""The stability of a rest point that has no Jacobian, from orbits that start beside it."""

import flint
import numpy as np

from predprey.analysis.behaviour import fate
from predprey.analysis.rest import Equilibrium
from predprey.analysis.stability import Stability
from predprey.analysis.structure import vanishing
from predprey.analysis.words import ATTRACTING, STABILITY_TYPES
from predprey.models.arithmetic import BALL, in_ball_precision
from predprey.models.model import Array
from predprey.solvers.field import vector
from predprey.solvers.stiffness import Integrator

PROBES = 8
NUDGE, AWAY, BACK = 1e-6, 1e-3, 1e-7  # of each variable's size
MOST_STEPS = 5_000
REPELLING = frozenset(
    word for word in STABILITY_TYPES if {"unstable", "saddle", "source"} & {*word.split()}
)
STABLE_KINDS = ATTRACTING | {word for word in STABILITY_TYPES if "stable" in word.split()}
UNSTABLE = Stability(
    "unstable", frozenset({"unstable"}), STABILITY_TYPES - STABLE_KINDS - {"unstable"}
)


@in_ball_precision
def _invaders(found: Equilibrium, rare: Array, others: Array) -> Array:
    """Which of the `rare` grow ever faster per head as they get rarer, as under x^0.9 or log x."""

    def per_head(decades: int) -> list[flint.arb]:
        state = np.where(rare, flint.arb(10) ** -decades, vector(map(flint.arb, others)))
        rates = found.system.model.rhs_program([*state, *found.parameter_enclosures], BALL)
        return [rate / x for rate, x in zip(rates, state, strict=True)]

    pairs = zip(per_head(10**4), per_head(10**8), strict=True)
    return rare & [0 < 100 * near < nearer for near, nearer in pairs]


def probed_stability(found: Equilibrium, of_populations: bool, solver: Integrator) -> Stability:
    point, n = found.approximation, len(found.approximation)
    sizes = np.where(point, np.abs(point), found.sizes)
    rng, one_sided = np.random.default_rng(0), of_populations & (point == 0)
    # No run could start near enough: a stable equilibrium may lie within 1e-20 of such a point.
    invaders = _invaders(found, one_sided, point)
    beside = np.where(one_sided, NUDGE * sizes, point)
    if any(_invaders(found, alone, beside).any() for alone in np.eye(n, dtype=bool)[invaders]):
        return UNSTABLE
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
    if all(returns) and not any(leaves) and not invaders.any():
        return Stability("stable", frozenset({"stable"}), STABILITY_TYPES - REPELLING - {"stable"})
    if any(leaves) and not all(returns[:PROBES]):
        return UNSTABLE
    attracts = all(returns[:PROBES]) and any(leaves)
    name = "attracting, though some orbits leave first" if attracts else "undecided"
    return Stability(name, frozenset(), STABILITY_TYPES)
