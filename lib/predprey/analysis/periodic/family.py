"""Pseudo-arclength steps within a family of cycles."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from predprey.analysis.periodic.collocation import Loop
from predprey.analysis.periodic.mesh import DEGREE, drift
from predprey.errors import ComputationError
from predprey.models.model import Array

CORRECTIONS = 8
CONVERGED = 1e-6  # the length of Newton's last step, which leaves an error of about its square
NUDGE = 1e-6
LOG_PERIOD_UNIT = 2
SHARP = 24  # intervals, from which on a cycle may have fast jumps

Test = Callable[[Loop], float]


@dataclass(frozen=True, eq=False)
class Member:
    """A cycle, and a direction in its family for each free parameter, the first being the tangent.

    `widths` are the ranges of the free parameters.
    """

    loop: Loop
    directions: Array
    widths: Array

    @cached_property
    def scale(self) -> Array:
        """In these units, Euclidean length is a mean square over the cycle."""
        loop = self.loop
        units = np.maximum(
            1, np.where(loop.field.logged, loop.spans / 2, np.abs(loop.nodes).max(axis=(0, 1)))
        )
        nodes = units * np.sqrt(DEGREE / np.diff(loop.mesh))[:, None, None]
        return np.append(np.broadcast_to(nodes, loop.nodes.shape), [LOG_PERIOD_UNIT, *self.widths])

    @cached_property
    def _frame(self) -> Array:
        directions = self.directions / self.scale
        if len(directions) == 1:
            return directions / np.linalg.norm(directions)
        frame, triangle = np.linalg.qr(directions.T)
        return (frame * np.sign(triangle.diagonal())).T

    @property
    def tangent(self) -> Array:
        return self._frame[0]

    @cached_property
    def amplitude(self) -> float:
        """In the units of a step's length."""
        nodes = self.loop.nodes
        swing = nodes - np.diff(self.loop.mesh) @ nodes.mean(axis=1)
        return float(np.linalg.norm(swing.ravel() / self.scale[: nodes.size]))

    def _predicted(self, length: float) -> Loop:
        """The mesh travels with a fast jump, which a straight line in the nodes would smear."""
        loop, change = self.loop, length * self.tangent * self.scale
        if loop.field.is_forced or len(loop.mesh) < SHARP or not length:
            return loop.moved(change)
        nodes = change[: loop.nodes.size].reshape(loop.nodes.shape)
        shift, nodes[:] = drift(loop.nodes, nodes, loop.mesh)
        return replace(loop.moved(change), mesh=loop.mesh + shift)

    @np.errstate(all="ignore")
    def step(
        self, test: Test | None, length: float, tolerance: float = CONVERGED
    ) -> "Member | None":
        """Predicts along the tangent, and corrects across it. None if Newton's method fails.

        With a `test`, the last direction is spent on making that zero.
        """
        loop = self._predicted(length)
        if not (np.diff(loop.mesh) > 0).all():
            return None
        borders = np.vstack([loop.phase_condition(), self._frame / self.scale])
        try:
            for _ in range(CORRECTIONS):
                move, (_, *directions) = loop.solve(borders)
                if test:
                    there = loop.moved(move)
                    miss = test(there)
                    slopes = [(test(there.moved(NUDGE * d)) - miss) / NUDGE for d in directions]
                    move = move - miss / slopes[-1] * directions[-1]
                    if len(directions) > 1:
                        directions[0] = directions[0] - slopes[0] / slopes[1] * directions[1]
                loop, size = loop.moved(move), np.linalg.norm(move / self.scale)
                if not size < max(0.3, 2 * abs(length)):
                    return None
                if size < tolerance:
                    return replace(self, loop=loop, directions=np.array(directions))
        except (np.linalg.LinAlgError, ComputationError, ZeroDivisionError):
            pass
        return None

    def on_mesh(self, mesh: Array) -> "Member":
        u, *directions = self.loop.carried(np.vstack([self.loop.u, self.directions]), mesh)
        return replace(
            self, loop=replace(self.loop, mesh=mesh, u=u), directions=np.array(directions)
        )

    def rescaled(self) -> "Member":
        return self.on_mesh(self.loop.suitable_mesh())

    def turned(self) -> "Member":
        return replace(self, directions=-self.directions)
