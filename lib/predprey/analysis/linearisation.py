"""A rest condition, and the linearisation that it holds."""

from dataclasses import dataclass

import numpy as np

from predprey.analysis.roots import Equations
from predprey.models.model import Array, System


@dataclass(frozen=True, eq=False)
class RestCondition:
    """F(x) = 0. The rows that are not `dynamic` only tie some unknowns to the others.

    They fix a conserved total, or lead from one point of a cycle to the next. A mode of eigenvalue
    L solves F'(x) v = (L - `neutral`) E v, where E is 1 on the diagonal of the dynamic rows.
    """

    equations: Equations
    dynamic: Array
    neutral: int
    period: int = 1

    def slopes(self, system: System, state: Array) -> Array:
        return system.evaluate(self.equations.jacobian, state).reshape(len(state), -1)

    def linearisation(self, slopes: Array) -> Array:
        """The Jacobian within the totals, or that of one turn of the cycle."""
        own, tied = self.dynamic, ~self.dynamic
        shifted = slopes[own][:, own] + self.neutral * np.eye(own.sum())
        if not tied.any():
            return shifted
        return shifted - slopes[own][:, tied] @ np.linalg.solve(
            slopes[tied][:, tied], slopes[tied][:, own]
        )


def repeats(points: Array, within: float = 1e-6) -> bool:
    """Whether the points of a cycle come back to the first too soon."""
    gaps = np.abs(points[1:] - points[0])
    return bool((gaps <= within * np.abs(points).max(axis=0)).all(axis=1).any())
