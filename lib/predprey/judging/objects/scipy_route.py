"""The second route's own search for equilibria: SciPy's solver, from starts of its own."""

import numpy as np

from predprey.analysis.linearisation import RestCondition
from predprey.analysis.scales import distance
from predprey.analysis.structure import vanishing
from predprey.models.model import Array, System

STARTS = 24


@np.errstate(all="ignore")
def root_from(system: System, rest: RestCondition, start: Array, sizes: Array) -> Array | None:
    from scipy.optimize import root  # Slow to import.

    units = np.where(start, np.abs(start), sizes)
    moving = (start != 0) | ~np.resize(vanishing(system.model), len(start))

    def point(y: Array) -> Array:
        x = start.copy()
        x[moving] = y * units[moving]
        return x

    def terms(x: Array) -> Array:
        """The size of the terms that have to cancel in each equation."""
        return np.nan_to_num(np.abs(rest.slopes(system, x)), posinf=0) @ np.maximum(
            np.abs(x), 1e-6 * units
        )

    def residual(y: Array) -> Array:
        return (system.evaluate(rest.equations.residual, point(y)) / weights)[moving]

    weights, x = np.where((first := terms(start)) > 0, first, 1), start
    if moving.any():
        x = point(root(residual, (start / units)[moving], tol=1e-13).x)
    left = np.abs(system.evaluate(rest.equations.residual, x))
    return x if (left <= 1e-9 * terms(x)).all() and (np.abs(x) < 1e6 * sizes).all() else None


def roots_about(system: System, rest: RestCondition, guess: Array, sizes: Array) -> list[Array]:
    rng, found = np.random.default_rng(1), list[Array]()
    factors = np.exp(rng.normal(0, 1, (STARTS, len(guess))) * np.linspace(0, 3, STARTS)[:, None])
    on_face = (rng.random(factors.shape) < 0.15) & np.resize(vanishing(system.model), len(guess))
    for start in [guess, *np.where(on_face, 0, np.where(guess, guess, 0.3 * sizes) * factors)]:
        x = root_from(system, rest, start, sizes)
        if x is not None and all(distance(x, other, sizes) > 1e-4 for other in found):
            found.append(x)
    return found
