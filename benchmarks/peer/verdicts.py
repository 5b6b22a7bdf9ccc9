"""Pairing the two programs' points, and saying who is right."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import conditions
import shooting
from points import NEAR, Point, Unconfirmed
from problems import Problem

from predprey.models.model import Array

AGREED = 1e-8  # of the range
REACH = 0.02  # of the range: a true point further off confirms nothing


@dataclass(frozen=True)
class Row:
    ours: Point | None
    theirs: Point | None
    truth: Array | None
    verdict: str
    is_our_fault: bool = False
    note: str = ""


def _settled(problem: Problem, point: Point) -> Array:
    truth = (conditions if point.times is None else shooting).settle(problem, point)
    if point.gap(truth, problem) > REACH:
        raise Unconfirmed("Newton's method moves away")
    return truth


def _of_ours(problem: Problem, ours: Point, theirs: Point | None, always: bool) -> Row:
    agreed = theirs is not None and ours.gap(theirs.values, problem) < AGREED
    if agreed and not always:
        return Row(ours, theirs, None, "both")
    try:
        truth = _settled(problem, ours)
    except Unconfirmed as reason:
        return Row(ours, theirs, None, "**ours is not confirmed**", True, str(reason))
    if ours.gap(truth, problem) > AGREED:
        return Row(ours, theirs, truth, "**ours is off**", True)
    if theirs is None:
        return Row(ours, None, truth, "ours: AUTO lacks it")
    return Row(ours, theirs, truth, "both" if agreed else "ours: AUTO is off")


def _of_theirs(problem: Problem, theirs: Point, ours: list[Point]) -> Row:
    try:
        truth = _settled(problem, theirs)
    except Unconfirmed as reason:
        return Row(None, theirs, None, "ours: AUTO's is not confirmed", note=str(reason))
    if any(replace(theirs, values=truth).is_like(point, problem, AGREED) for point in ours):
        return Row(None, theirs, truth, "ours: AUTO's is a stray copy")
    return Row(None, theirs, truth, "**AUTO: we miss it**", True)


def _repeats(problem: Problem, point: Point, other: Point) -> bool:
    """Seen from the doubled cycle, a flip is a crossing."""
    if (point.kind, other.kind, len(point.orbit)) == ("BP", "flip", 2 * len(other.orbit)):
        point = replace(point, kind="flip", orbit=point.orbit[: len(other.orbit)])
    return point.is_like(other, problem, AGREED)


def judged(problem: Problem, ours: list[Point], theirs: list[Point], always: bool) -> Iterator[Row]:
    """With `always`, the referee also sees the points on which both agree."""
    copies, left = Counter[Point](), list(theirs)
    for point in sorted(ours, key=lambda p: len(p.orbit) * problem.is_map):
        copies[next((known for known in copies if _repeats(problem, point, known)), point)] += 1
    for point, count in copies.items():
        alike = (other for other in left if point.is_like(other, problem, NEAR))
        partner = min(alike, key=lambda other: point.gap(other.values, problem), default=None)
        left = [other for other in left if other is not partner]
        row = _of_ours(problem, point, partner, always)
        yield replace(row, note=f"we list it {count} times") if count > 1 else row
    for point in left:
        yield _of_theirs(problem, point, ours)
