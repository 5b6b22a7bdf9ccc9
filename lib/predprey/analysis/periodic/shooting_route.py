"""The second route to a bifurcation of cycles: multiple shooting with SciPy's DOP853."""

import numpy as np

from predprey.analysis.periodic.collocation import Loop
from predprey.analysis.periodic.kinds import CycleBifurcation
from predprey.errors import ComputationError
from predprey.models.model import Array

ITERATIONS = 8
NUDGE = 1e-6


def _shots(loop: Loop, starts: Array, theta: Array) -> tuple[Array, Array]:
    """Each interval's end (N, n), and its derivative (N, n, n + 2) by the start and by theta."""
    from scipy.integrate import solve_ivp  # Slow to import.

    (count, n), widths = starts.shape, np.diff(loop.mesh)

    def rates(share: float, flat: Array) -> Array:
        packed = flat.reshape(count, n, -1)
        rate, by_state, by_theta = loop.field(
            packed[..., 0], loop.mesh[:-1] + share * widths, theta
        )
        change = by_state @ packed[..., 1:]
        change[..., n:] += by_theta
        return (widths[:, None, None] * np.concatenate([rate[..., None], change], axis=-1)).ravel()

    first = np.concatenate([starts[..., None], np.tile(np.eye(n, n + 2), (count, 1, 1))], axis=-1)
    run = solve_ivp(rates, (0, 1), first.ravel(), "DOP853", rtol=1e-12, atol=1e-13)
    if not run.success:
        raise ComputationError("SciPy cannot shoot along the cycle")
    last = run.y[:, -1].reshape(count, n, -1)
    return last[..., 0], last[..., 1:]


def _exponents(loop: Loop, starts: Array, theta: Array, slopes: Array) -> Array:
    transfers = slopes[..., : starts.shape[1]]
    if not loop.field.is_forced:
        velocities = loop.field(starts, loop.mesh[:-1], theta)[0]
        sections = np.linalg.svd(velocities[:, None])[2][:, 1:]
        transfers = np.roll(sections, -1, axis=0) @ transfers @ sections.swapaxes(1, 2)
    sizes = np.linalg.norm(transfers, axis=(1, 2), keepdims=True)
    product = np.linalg.multi_dot((transfers / sizes)[::-1])
    return np.log(sizes).sum() + np.log(np.linalg.eigvals(product) + 1e-300 + 0j)


def value_by_shooting(point: CycleBifurcation) -> float:
    """Newton's method, from a start that is rounded so that it has to earn the digits."""
    loop, width = point.member.loop, point.member.widths[0]
    count, n = loop.nodes[:, 0].shape
    units = np.append(np.ones(count * n + 1), width)
    u = np.append(loop.nodes[:, 0], loop.theta)
    rounded = np.round(u / units, 6) * units
    u = np.where(loop.field.is_forced & (np.arange(len(u)) == count * n), u, rounded)
    velocities = loop.field(loop.nodes[:, 0], loop.mesh[:-1], loop.theta)[0]
    phase = (
        np.append(0 * velocities, [1, 0]) if loop.field.is_forced else np.append(velocities, [0, 0])
    )

    def shoot(u: Array) -> tuple[Array, Array, float]:
        starts, theta = u[:-2].reshape(count, n), u[-2:]
        ends, slopes = _shots(loop, starts, theta)
        test = np.prod(point.definition.factors(_exponents(loop, starts, theta, slopes))).real
        chain, j = np.zeros((count, n, count, n)), np.arange(count)
        chain[j, :, j], chain[j, :, (j + 1) % count] = slopes[..., :n], -np.eye(n)
        rows = np.hstack([chain.reshape(count * n, -1), slopes[..., n:].reshape(-1, 2)])
        misses = np.append(ends - np.roll(starts, -1, axis=0), 0)
        return misses, np.vstack([rows, phase / np.abs(phase).max()]) * units, float(test)

    for _ in range(ITERATIONS):
        misses, matrix, _ = shoot(u)
        along = np.linalg.svd(matrix)[2][-1] * units
        u = u - np.linalg.lstsq(matrix, misses)[0] * units
        test = shoot(u)[2]
        distance = -test * NUDGE / (shoot(u + NUDGE * along)[2] - test)
        u = u + distance * along
        if not abs(distance) < 0.1:
            break
        if abs(distance) < 1e-6 and np.abs(misses).max() < 1e-7:
            return float(u[-1])
    raise ComputationError(f"shooting does not confirm the {point.definition.title}")
