"""Pairing the two programs' points, and saying who is right."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import conditions
import shooting
from points import NEAR, Point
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


def _settled(problem: Problem, point: Point) -> Array | None:
    truth = (conditions if point.times is None else shooting).settle(problem, point)
    return truth if truth is not None and point.gap(truth, problem) < REACH else None


def _of_ours(problem: Problem, ours: Point, theirs: Point | None, always: bool) -> Row:
    agreed = theirs is not None and ours.gap(theirs.values, problem) < AGREED
    if agreed and not always:
        return Row(ours, theirs, None, "both")
    if (truth := _settled(problem, ours)) is None:
        return Row(ours, theirs, None, "**ours is not confirmed**", True)
    if ours.gap(truth, problem) > AGREED:
        return Row(ours, theirs, truth, "**ours is off**", True)
    if theirs is None:
        return Row(ours, None, truth, "ours: AUTO lacks it")
    return Row(ours, theirs, truth, "both" if agreed else "ours: AUTO is off")


def _of_theirs(problem: Problem, theirs: Point, ours: list[Point]) -> Row:
    if (truth := _settled(problem, theirs)) is None:
        return Row(None, theirs, None, "ours: AUTO's is not confirmed")
    if any(replace(theirs, values=truth).is_like(point, problem, AGREED) for point in ours):
        return Row(None, theirs, truth, "ours: AUTO's is a stray copy")
    return Row(None, theirs, truth, "**AUTO: we miss it**", True)


def judged(problem: Problem, ours: list[Point], theirs: list[Point], always: bool) -> Iterator[Row]:
    """With `always`, the referee also sees the points on which both agree."""
    left = list(theirs)
    for i, point in enumerate(ours):
        if any(point.is_like(earlier, problem, AGREED) for earlier in ours[:i]):
            yield Row(point, None, None, "we list it twice")
            continue
        alike = (other for other in left if point.is_like(other, problem, NEAR))
        partner = min(alike, key=lambda other: point.gap(other.values, problem), default=None)
        left = [other for other in left if other is not partner]
        yield _of_ours(problem, point, partner, always)
    for point in left:
        yield _of_theirs(problem, point, ours)
