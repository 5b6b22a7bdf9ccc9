"""The linear-noise prediction, and ensembles laid out around it."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.scales import sizes_at
from predprey.errors import ComputationError
from predprey.models.derived import linear_noise
from predprey.models.model import Array, System
from predprey.solvers.driver import solve
from predprey.solvers.ensemble import Ensemble
from predprey.solvers.methods import DormandPrince

RECORDS = 100  # intervals between the recorded times of an ensemble
REACH = 6  # standard deviations on each side that a histogram covers


def predict(system: System, start: Array, time: Any, records: int = RECORDS) -> tuple[Array, Array]:
    """The noise-free path (times, n), and the covariance (times, n, n) of small deviations."""
    n, extended = len(start), system.carry_to(linear_noise(system.model))
    method = DormandPrince(1e-9, 1e-20 * min(1, (100 * sizes_at(system, start).min()) ** 2))
    run = solve(extended, np.append(start, np.zeros(n * n)), time, method, keep=records).finished()
    return run.states[:, :n], run.states[:, n:].reshape(-1, n, n)


def stationary_covariance(system: System, point: Array, step: float = 0) -> Array:
    """Solves JC + CJ' + diag(g)^2 = 0, or its analogue for Euler-Maruyama with this step."""
    jacobian, identity = system.jacobian(point), np.eye(len(point))
    operator = np.kron(jacobian, identity) + np.kron(identity, jacobian)
    operator += step * np.kron(jacobian, jacobian)
    if np.linalg.eigvals(operator).real.max() >= 0:
        raise ComputationError("the linearised system has no stationary covariance")
    noise = system.evaluate(system.model.program(system.model.diffusion), point)
    return np.linalg.solve(operator, -np.diag(noise**2).ravel()).reshape(identity.shape)


def ensemble(
    system: System, initial: ArrayLike, time: Any, step: Any, paths: int, seed: int
) -> Ensemble:
    start = system.state(initial)
    path, covariance = predict(system, start, time)
    spread = np.sqrt(np.einsum("tii->ti", covariance))
    reach = REACH * np.maximum(spread, 1e-3 * spread.max())
    # Early on, the scheme's own error can exceed the noise: the bins must cover it.
    reach = np.maximum(reach, 2 * float(step) * np.abs(system.rhs(path.T).T).max(axis=0))
    return Ensemble(system, start, time, step, paths, seed, path, reach)
