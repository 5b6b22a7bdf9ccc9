"""The size of each variable and the pace of time. They change with the units as the model does."""

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.models.model import Array, System
from predprey.solvers.stiffness import spectral_radius

REACHES = 2.0 ** np.arange(-130, 130)


def time_scale(system: System, state: Array) -> float:
    if not dynamics_of(system.model).continuous:
        return 1
    rates = np.nan_to_num(system.rhs(state), posinf=0, neginf=0)[state != 0] / state[state != 0]
    return 1 / (spectral_radius(system, state) or np.abs(rates).max(initial=0) or 1)


@np.errstate(all="ignore")
def nonlinear_sizes(system: System, state: Array) -> Array:
    """How far each variable has to grow to change a rate by as much as it is. 0 if none does."""
    n, rate = len(state), 1 / time_scale(system, state)
    moved = state[:, None, None] + np.eye(n)[:, :, None] * REACHES
    diagonals = np.einsum("ii...->i...", system.jacobian(moved))
    felt = (np.abs(diagonals - diagonals[..., :1]) > rate / 2).any(axis=0)
    return np.where(felt.any(axis=1) & ~felt[:, 1], REACHES[felt.argmax(axis=1)], 0)


@np.errstate(all="ignore")
def sizes_at(system: System, state: Array) -> Array:
    """The variables' own sizes. For one that is zero, how far it soon moves, or has to move."""
    sizes = np.abs(state)
    if sizes.all():
        return sizes
    time, nonlinear = time_scale(system, state), nonlinear_sizes(system, state)
    moves = np.nan_to_num(np.abs(system.rhs(state)), posinf=0) * time
    both = (moves > 0) & (nonlinear > 0)
    sizes = np.where(sizes, sizes, np.where(both, np.minimum(moves, nonlinear), moves + nonlinear))
    while not sizes.all():
        slopes = (
            np.nan_to_num(np.abs(system.jacobian(np.where(state, state, sizes))), posinf=0) * time
        )
        driven = slopes @ sizes
        felt = np.where((slopes > 0) & (sizes[:, None] > 0), sizes[:, None] / slopes, np.inf).min(
            axis=0
        )
        guesses = np.where(driven > 0, driven, np.where(np.isfinite(felt), felt, 0))
        if not guesses[sizes == 0].any():
            guesses[np.argmin(sizes)] = 1
        sizes = np.where(sizes, sizes, guesses)
    return sizes


def distance(a: Array, b: Array, sizes: Array) -> float:
    """Relative in each variable: 0.5 is about a factor of two, and 1 is any distance at all."""
    gaps = np.abs(a - b) / (np.maximum(np.abs(a), np.abs(b)) + 0.1 * sizes)
    return float(np.linalg.norm(gaps, 4))
