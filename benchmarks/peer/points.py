"""A special point, in a form that belongs to neither program."""

from dataclasses import dataclass

import numpy as np
from problems import Problem

from predprey.models.model import Array

NEAR = 1e-3  # of the range: two points this close are meant to be the same one


class Unconfirmed(Exception):
    """The referee finds no such point. The message says what it finds instead."""

    def __init__(self, reason: str = "Newton's method fails") -> None:
        super().__init__(reason)


@dataclass(frozen=True, eq=False)
class Point:
    """`orbit` is (m, n): an equilibrium, the points of a map's cycle, or samples of a flow's.

    Only a flow's cycle has `times`, which are m + 1 and end at its period.
    """

    kind: str
    values: Array
    orbit: Array
    times: Array | None = None

    @property
    def label(self) -> str:
        several = self.times is None and len(self.orbit) > 1
        return f"{self.kind}, period {len(self.orbit)}" if several else self.kind

    def gap(self, values: Array, problem: Problem) -> float:
        return float((np.abs(self.values - values) / problem.widths).max())

    def is_like(self, other: "Point", problem: Problem, near: float = NEAR) -> bool:
        if self.label != other.label or self.gap(other.values, problem) > near:
            return False
        if self.times is not None and other.times is not None:
            return bool(abs(self.times[-1] / other.times[-1] - 1) < 0.05)
        apart = np.abs(self.orbit - other.orbit[0]).max(axis=1).min()
        return bool(apart < 0.02 * max(problem.size, np.abs(self.orbit).max()))


def distinct(points: list[Point], problem: Problem, near: float = 1e-5) -> list[Point]:
    kept: list[Point] = []
    for point in points:
        if not any(point.is_like(known, problem, near) for known in kept):
            kept.append(point)
    return kept
