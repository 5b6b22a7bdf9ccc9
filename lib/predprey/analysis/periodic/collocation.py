"""A cycle as a piecewise polynomial that solves the flow at Gauss points (de Boor and Swartz 1973).

Unlike shooting, this minds neither instability nor a gap between slow and fast time scales.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from predprey.analysis.periodic import mesh as meshes
from predprey.analysis.periodic.field import LoopField
from predprey.analysis.periodic.mesh import AT_GAUSS, DEGREE, GAUSS, SLOPE_AT_GAUSS, closed
from predprey.models.model import Array

TOLERANCE = 1e-8  # of the polynomials; periods and parameters are superconvergent
RESOLVED, DAMPED = 2.0, 30.0  # the largest |h L| on an interval, for a live and a decaying mode


@dataclass(frozen=True, eq=False)
class Loop:
    """`u` holds the values at the nodes, and then the field's theta."""

    field: LoopField
    mesh: Array
    u: Array

    @staticmethod
    def of(field: LoopField, mesh: Array, nodes: Array, period: float, values: Array) -> "Loop":
        theta = [np.log(period * field.speed(values)), *values]
        return Loop(field, mesh, np.append(nodes, theta))

    @cached_property
    def theta(self) -> Array:
        return self.u[-1 - len(self.field.free) :]

    @property
    def values(self) -> Array:
        return self.theta[1:]

    @property
    def period(self) -> float:
        return float(np.exp(self.theta[0]) / self.field.speed(self.values))

    @cached_property
    def nodes(self) -> Array:
        return self.u[: -len(self.theta)].reshape(len(self.mesh) - 1, DEGREE, -1)

    @property
    def point(self) -> Array:
        return self.field.states(self.nodes[0, :1], self.values)[0]

    @property
    def extremes(self) -> tuple[Array, Array]:
        fine = np.concatenate(meshes.FINELY @ closed(self.nodes))
        states = self.field.states(fine, self.values)
        return states.min(axis=0), states.max(axis=0)

    @cached_property
    def spans(self) -> Array:
        return np.ptp(self.nodes, axis=(0, 1))

    @cached_property
    def at_gauss(self) -> tuple[Array, Array, Array]:
        return self.field(AT_GAUSS @ closed(self.nodes), meshes.times(self.mesh, GAUSS), self.theta)

    @cached_property
    def condensed(self) -> Array:
        """(N, DEGREE + 1, n, n + K + 1): Newton's step at each node of an interval.

        It is given as a linear function of the step at the first node, that in theta, and 1.
        """
        rates, by_state, by_theta = self.at_gauss
        count, _, n = rates.shape
        h = np.diff(self.mesh)[:, None, None]
        residual = SLOPE_AT_GAUSS @ closed(self.nodes) - h * rates
        blocks = SLOPE_AT_GAUSS[:, None, :, None] * np.eye(n)[:, None]
        blocks = blocks - AT_GAUSS[:, None, :, None] * (h[..., None] * by_state)[..., None, :]
        right = [-blocks[..., 0, :], h[..., None] * by_theta, -residual[..., None]]
        later = np.linalg.solve(
            blocks[..., 1:, :].reshape(count, DEGREE * n, -1),
            np.concatenate(right, axis=-1).reshape(count, DEGREE * n, -1),
        ).reshape(count, DEGREE, n, -1)
        first = np.broadcast_to(np.eye(n, later.shape[-1]), later[:, :1].shape)
        return np.concatenate([first, later], axis=1)

    def solve(self, borders: Array) -> tuple[Array, Array]:
        """Newton's step, which the K `borders` annul, and K solutions of the homogeneous equations.

        Border i takes solution j to 1 if i = j, and otherwise to 0.
        """
        k, (count, _, n) = len(borders), self.nodes.shape
        inner, across, j = self.condensed[:, :-1], self.condensed[:, -1], np.arange(count)
        bordered = borders[:, :-k].reshape(k, count, 1, -1) @ inner.reshape(count, DEGREE * n, -1)
        matrix, right = np.zeros((count * n + k,) * 2), np.eye(count * n + k, k + 1, 1 - count * n)
        chain = np.zeros((count, n, count, n))
        chain[j, :, (j + 1) % count], chain[j, :, j] = np.eye(n), -across[..., :n]
        matrix[:-k, :-k] = chain.reshape(count * n, -1)
        matrix[:-k, -k:] = -across[..., n:-1].reshape(-1, k)
        matrix[-k:, :-k] = bordered[..., :n].reshape(k, -1)
        matrix[-k:, -k:] = bordered[..., n:-1].sum(axis=(1, 2)) + borders[:, -k:]
        right[:, 0] = np.append(across[..., -1], -bordered[..., -1].sum(axis=(1, 2)))
        reduced = np.linalg.solve(matrix, right)
        shared = np.broadcast_to(np.vstack([reduced[-k:], np.eye(1, k + 1)]), (count, k + 1, k + 1))
        arguments = np.concatenate([reduced[:-k].reshape(count, n, -1), shared], axis=1)
        whole = np.vstack([(inner @ arguments[:, None]).reshape(-1, k + 1), reduced[-k:]]).T
        return whole[0], whole[1:]

    def phase_condition(self) -> Array:
        """The border that stops a cycle sliding along itself. Forcing fixes the period instead."""
        if self.field.is_forced:
            return np.eye(1, len(self.u), self.nodes.size)[0]
        slopes = (
            meshes.SLOPE_AT_NODES
            @ closed(self.nodes)
            / np.maximum(self.spans, 1e-3 * self.spans.max()) ** 2
        )
        return np.append(slopes / np.abs(slopes).max(), 0 * self.theta)

    @cached_property
    def exponents(self) -> Array:
        """The complex logarithms of the multipliers but the trivial one, largest first."""
        n, forced = self.nodes.shape[-1], self.field.is_forced
        if n == (1 if forced else 2):  # Liouville's formula, which holds however stiff the flow is.
            divergence = np.trace(self.at_gauss[1], axis1=2, axis2=3)
            return np.array([np.diff(self.mesh) @ divergence @ meshes.WEIGHTS], complex)
        transfers = self.condensed[:, -1, :, :n]
        if not forced:  # From one section across the flow to the next.
            velocities = self.field(self.nodes[:, 0], self.mesh[:-1], self.theta)[0]
            sections = np.linalg.qr(velocities[..., None], "complete")[0][..., 1:]
            transfers = np.roll(sections, -1, axis=0).swapaxes(1, 2) @ transfers @ sections
        product, growth = np.eye(transfers.shape[-1]), 0.0
        for transfer in transfers:
            product = transfer @ product
            size = np.abs(product).max()
            product, growth = product / size, growth + np.log(size)
        logs = growth + np.log(np.linalg.eigvals(product) + 0j + 1e-300)
        return logs[np.argsort(-logs.real)]

    def suitable_mesh(self) -> Array:
        units = np.where(self.field.logged, 1, np.maximum(self.spans, 1e-2))
        density = meshes.needed_density(self.nodes / units, self.mesh, TOLERANCE)
        if len(self.exponents) > 1:  # The multipliers also need the modes that the orbit lacks.
            modes = np.linalg.eigvals(self.at_gauss[1][:, DEGREE // 2])
            live = np.where(modes.real < -np.abs(modes.imag) * 3, DAMPED, RESOLVED)
            density = np.maximum(density, (np.abs(modes) / live).max(axis=1))
        return meshes.equidistributed(self.mesh, density)

    def carried(self, vectors: Array, mesh: Array) -> Array:
        """Rows that are laid out like `u`, on another mesh."""
        k, (count, _, n) = len(self.theta), self.nodes.shape
        columns = np.moveaxis(vectors[:, :-k].reshape(-1, count, DEGREE, n), 0, 2)
        moved = meshes.resampled(columns.reshape(count, DEGREE, -1), self.mesh, mesh)
        rows = np.moveaxis(moved.reshape(-1, len(vectors), n), 1, 0).reshape(len(vectors), -1)
        return np.hstack([rows, vectors[:, -k:]])

    def moved(self, step: Array) -> "Loop":
        return replace(self, u=self.u + step)
