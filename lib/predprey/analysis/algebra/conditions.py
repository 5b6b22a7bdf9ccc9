"""Conditions on SymPy expressions, and their truth at points."""

import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
import sympy

from predprey.models.arithmetic import Number

COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
FALSE, UNKNOWN, TRUE = 0.0, 0.5, 1.0  # With these, `and` is the minimum and `or` the maximum.


@dataclass(frozen=True)
class Condition:
    """A comparison of two expressions, or and, or, not, implies or iff of conditions."""

    op: str
    args: tuple[Any, ...]

    def comparisons(self) -> Iterator["Condition"]:
        if self.op in COMPARE:
            yield self
        else:
            for part in self.args:
                yield from part.comparisons()

    def sides(self) -> list[sympy.Expr]:
        return [side for comparison in self.comparisons() for side in comparison.args]

    def map(self, change: Callable[[sympy.Expr], sympy.Expr]) -> "Condition":
        parts = (change(a) if self.op in COMPARE else a.map(change) for a in self.args)
        return Condition(self.op, tuple(parts))

    def truth(self, values: Mapping[sympy.Expr, Number], tolerance: float) -> Any:
        if self.op in COMPARE:
            return compare(self.op, values[self.args[0]], values[self.args[1]], tolerance)
        return connect(self.op, [part.truth(values, tolerance) for part in self.args])


def compare(op: str, left: Number, right: Number, tolerance: float) -> Any:
    """Sides that differ by less than `tolerance` are equal, and their order is unknown."""
    gap, margin = left - right, (1 + abs(left) + abs(right)) * tolerance
    above, below, level = gap > margin, gap < -margin, abs(gap) <= margin
    yes, no = {"<": (below, above), ">": (above, below), "=": (level, above | below)}.get(
        op[0], (above | below, level)
    )
    return UNKNOWN + yes * (TRUE - UNKNOWN) + no * (FALSE - UNKNOWN)


def connect(op: str, truths: list[Any]) -> Any:
    if op in ("and", "or"):
        return reduce(np.minimum, truths, TRUE) if op == "and" else reduce(np.maximum, truths)
    if op == "not":
        return TRUE - truths[0]
    forward = np.maximum(TRUE - truths[0], truths[1])
    return forward if op == "implies" else np.minimum(forward, connect("implies", truths[::-1]))
