"""Pseudo-arclength continuation of a curve F(u) = 0, the last entry of u being the parameter."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from predprey.errors import ComputationError
from predprey.models.model import Array

Curve = Callable[[Array], tuple[Array, Array]]  # u -> F (m,) and its Jacobian (m, m + 1)

CORRECTIONS = 8
SMALLEST_STEP = 1e-9
SHARPEST_TURN = 0.95  # the cosine between successive tangents; less, and a branch may be jumped


@dataclass(frozen=True)
class Point:
    """Lengths and the unit `tangent` are measured in units of `scale`."""

    u: Array
    tangent: Array
    jacobian: Array
    scale: Array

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
                    return Point(u, tangent / np.linalg.norm(tangent), jacobian, self.scale)
        except (np.linalg.LinAlgError, ComputationError):
            pass
        return None

    def rescaled(self) -> "Point":
        """Scales grow with the entries, so a branch that runs far away takes few steps."""
        scale = np.append(np.maximum(self.scale, np.abs(self.u))[:-1], self.scale[-1])
        tangent = self.tangent * self.scale / scale
        return Point(self.u, tangent / np.linalg.norm(tangent), self.jacobian, scale)


def follow(
    curve: Curve, start: Point, longest: float, tolerance: float = 1e-10
) -> Iterator[tuple[Point, float, Point]]:
    """Yields each step: where it began, its length and where it ended. Stops if it stalls."""
    point, length = start, longest / 4
    while length > SMALLEST_STEP:
        new = point.step(curve, length, tolerance)
        if new is None or new.tangent @ point.tangent < SHARPEST_TURN:
            length /= 2
            continue
        yield point, length, new
        point, length = new.rescaled(), min(longest, 1.5 * length)
