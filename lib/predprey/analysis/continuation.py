"""Pseudo-arclength continuation of a curve F(u) = 0. Any number of parameters may be free."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Protocol, Self, TypeVar

import numpy as np

from predprey.analysis.roots import Equations
from predprey.errors import ComputationError
from predprey.models.model import Array, System

Curve = Callable[[Array], tuple[Array, Array]]  # u -> F (m,) and its Jacobian (m, m + 1)

C = TypeVar("C", contravariant=True)

CORRECTIONS = 8
SMALLEST_STEP = 1e-9
SHARPEST_TURN = 0.95  # the cosine between successive tangents; less, and a branch may be jumped


@dataclass(frozen=True)
class ZeroSet:
    """The `Curve` of equations that have one unknown too many, each divided by its weight."""

    equations: Equations
    values: list[np.float64]
    weights: Array

    @staticmethod
    def near(equations: Equations, system: System, u: Array, scale: Array) -> "ZeroSet":
        """With weights that make all equations alike in size there."""
        plain = ZeroSet(
            equations,
            list(map(np.float64, equations.values(system))),
            np.ones(len(equations.expressions)),
        )
        slopes = [plain(u + reach * scale)[1] * scale for reach in (0, 1e-2)]
        weights = np.nan_to_num(np.abs(slopes), posinf=0).max(axis=(0, 2))
        return replace(plain, weights=np.where(weights, weights, 1))

    @np.errstate(all="ignore")
    def __call__(self, u: Array) -> tuple[Array, Array]:
        inputs = [*u, *self.values]
        jacobian = np.reshape(self.equations.jacobian(inputs), (-1, len(u)))
        return self.equations.residual(inputs) / self.weights, jacobian / self.weights[:, None]


@dataclass(frozen=True)
class Point:
    """Lengths and the unit `tangent` are in units of `scale`. `free` indexes the parameters."""

    u: Array
    tangent: Array
    jacobian: Array
    scale: Array
    free: tuple[int, ...] = (-1,)

    @staticmethod
    def on(curve: Curve, u: Array, scale: Array, free: tuple[int, ...] = (-1,)) -> "Point":
        """It heads the way in which the first parameter grows."""
        jacobian = curve(u)[1]
        if not np.isfinite(jacobian).all():
            raise ComputationError("the Jacobian is undefined at the equilibrium")
        tangent = np.linalg.svd(jacobian * scale)[2][-1]
        return Point(u, tangent * (np.sign(tangent[free[0]]) or 1), jacobian, scale, free)

    def step(self, curve: Curve, length: float, tolerance: float = 1e-10) -> "Point | None":
        """Predicts along the tangent and corrects across it. None if Newton's method fails."""
        u = self.u + length * self.tangent * self.scale
        try:
            for _ in range(CORRECTIONS):
                residual, jacobian = curve(u)
                bordered = np.vstack([jacobian * self.scale, self.tangent])
                correction = np.linalg.solve(bordered, np.append(residual, 0))
                u = u - correction * self.scale
                if not np.abs(correction).max() < max(1, 10 * abs(length)):
                    return None
                if np.abs(correction).max() < tolerance:
                    tangent = np.linalg.solve(bordered, np.eye(len(u))[-1])
                    unit = tangent / np.linalg.norm(tangent)
                    return replace(self, u=u, tangent=unit, jacobian=jacobian)
        except (np.linalg.LinAlgError, ComputationError):
            pass
        return None

    def rescaled(self) -> "Point":
        """Scales grow with the entries, so a branch that runs far away takes few steps."""
        scale = np.maximum(self.scale, np.abs(self.u))
        scale[[*self.free]] = self.scale[[*self.free]]
        tangent = self.tangent * self.scale / scale
        return replace(self, tangent=tangent / np.linalg.norm(tangent), scale=scale)


class Walker(Protocol[C]):
    """A point of a curve of any kind."""

    @property
    def tangent(self) -> Array: ...

    def step(self, curve: C, length: float, tolerance: float, /) -> Self | None: ...

    def rescaled(self) -> Self: ...


W = TypeVar("W", bound=Walker)


def follow(
    curve: object, start: W, longest: Callable[[W], float], tolerance: float = 1e-10
) -> Iterator[tuple[W, float, W]]:
    """Yields each step: where it began, its length and where it ended. Stops if it stalls."""
    point, length, growth = start, longest(start) / 4, 2.0
    while length > SMALLEST_STEP:
        new = point.step(curve, length, tolerance)
        if new is None or new.tangent @ point.tangent < SHARPEST_TURN:
            length, growth = length / 2, 1.0
            continue
        yield point, length, new
        point = new.rescaled()
        length, growth = min(longest(point), growth * length), min(2, 1.25 * growth)


def gap_from_segments(point: Array, starts: Array, ends: Array) -> Array:
    """The distance from each segment of a path, by its length."""
    along = ends - starts
    squares = (along**2).sum(axis=-1) + 1e-200
    share = np.clip(((point - starts) * along).sum(axis=-1) / squares, 0, 1)
    return np.linalg.norm(starts + share[..., None] * along - point, axis=-1) / np.sqrt(squares)
