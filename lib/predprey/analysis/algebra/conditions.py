"""Conditions on SymPy expressions, and their truth at points."""

import operator
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
import sympy

from predprey.errors import InputError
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
LARGEST = np.finfo(float).max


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

    def evaluate(self, decide: Callable[["Condition"], Any]) -> Any:
        """From the truth of each comparison."""
        if self.op in COMPARE:
            return decide(self)
        return connect(self.op, [part.evaluate(decide) for part in self.args])

    def truth(self, values: Mapping[sympy.Expr, Number], tolerance: float, floor: float = 1) -> Any:
        return self.evaluate(
            lambda c: compare(c.op, values[c.args[0]], values[c.args[1]], tolerance, floor)
        )

    def __str__(self) -> str:
        """A comparison, with its negative terms moved to the right."""
        terms = sympy.Add.make_args(self.args[0] - self.args[1])
        left = sympy.Add(*(term for term in terms if not term.could_extract_minus_sign()))
        return f"{as_typed(left)} {self.op} {as_typed(left - sympy.Add(*terms))}"


def as_typed(expression: sympy.Expr) -> str:
    """In the notation of a paper file."""
    text = sympy.sstr(expression).replace("**", "^")
    return re.sub(r"\b(Abs|Max|Min)\(", lambda name: name[0].lower(), text)


def from_sympy(condition: sympy.Basic) -> Condition:
    if isinstance(condition, sympy.core.relational.Relational):
        return Condition(
            condition.rel_op, tuple(sympy.nsimplify(side, rational=True) for side in condition.args)
        )
    if not isinstance(condition, sympy.And | sympy.Or | sympy.Not):
        raise InputError(f"{condition!r} is no condition; write one such as a > 2*b or Eq(a, 1)")
    return Condition(type(condition).__name__.lower(), tuple(map(from_sympy, condition.args)))


def every(*parts: Condition) -> Condition:
    return Condition("and", parts)


def either(*parts: Condition) -> Condition:
    return Condition("or", parts)


def denied(part: Condition) -> Condition:
    return Condition("not", (part,))


def compare(op: str, left: Number, right: Number, tolerance: float, floor: float = 1) -> Any:
    """Sides that differ by less than `tolerance` are equal, and their order is unknown."""
    gap, margin = left - right, (floor + abs(left) + abs(right)) * tolerance
    widest = np.minimum(margin, LARGEST)  # An infinite gap is past even an infinite margin.
    above, below = gap > widest, gap < -widest
    if op in ("==", "!="):
        level, apart = (abs(gap) <= margin) & (margin < np.inf), above | below
        yes, no = (level, apart) if op == "==" else (apart, level)
    else:
        yes, no = (below, above) if op[0] == "<" else (above, below)
    return np.float32(UNKNOWN) * np.add(yes, np.logical_not(no), dtype=np.int8)


def by_sign(op: str, sign: int | None) -> float:
    """The truth of `gap op 0`."""
    return UNKNOWN if sign is None else float(COMPARE[op](sign, 0))


def connect(op: str, truths: list[Any]) -> Any:
    if op in ("and", "or"):
        return (
            reduce(np.minimum, truths, TRUE) if op == "and" else reduce(np.maximum, truths, FALSE)
        )
    if op == "not":
        return TRUE - truths[0]
    forward = np.maximum(TRUE - truths[0], truths[1])
    return forward if op == "implies" else np.minimum(forward, connect("implies", truths[::-1]))
