"""Identify, then compare: before any accusation, every fair reading of a claim is tried."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum
from typing import Generic, TypeVar

from predprey.errors import ComputationError
from predprey.judging.findings import Cause
from predprey.outputs.rows import Verdict

T = TypeVar("T")
MOST_LISTED = 6


class Fit(Enum):
    MEANT = "a fair reading: if the claim holds there, it holds"
    POSSIBLE = "not the first reading, but too near to be ignored"
    REMOTE = "only digits that could not agree by chance point to it"


@dataclass(frozen=True)
class Reading(Generic[T]):
    """An object that a claim could be about. With an `excuse`, it fits the paper only roughly."""

    name: str
    subject: T
    fit: Fit = Fit.MEANT
    excuse: Cause | None = None
    remark: str = ""


def kindest(
    readings: Iterable[Reading[T]], weigh: Callable[[Reading[T]], Verdict], telling: bool = False
) -> Reading[T]:
    """The reading on which the claim does best. If it fails on all, that is the first.

    A `telling` claim has so many digits that they identify the object.
    """
    failed: list[Reading[T]] = []
    rough: list[Reading[T]] = []
    doubts: list[ComputationError] = []
    for reading in readings:
        counts = reading.fit is Fit.MEANT or telling
        try:
            verdict = weigh(reading)
        except ComputationError as error:
            if reading.fit is Fit.MEANT and not reading.excuse:
                doubts.append(error)
            continue
        if verdict is Verdict.DISCREPANT:
            failed.append(reading)
        elif counts and verdict is Verdict.REPRODUCED and not reading.excuse:
            others = ", ".join(
                other.name for other in failed[:MOST_LISTED] if other.name != reading.name
            )
            return replace(
                reading, remark=reading.remark + f"; it does not hold of {others}" * bool(others)
            )
        elif counts:
            rough.append(reading)
        elif reading.fit is Fit.POSSIBLE and failed:
            doubts.append(_ambiguous(reading, failed))
    if rough:
        return rough[0]
    if doubts:
        raise doubts[0]
    if not failed or failed[0].excuse:
        raise ComputationError(
            "the object exists only for other inputs that round to the stated ones; "
            "give more digits"
        )
    others = ", ".join(
        dict.fromkeys(r.name for r in failed[1 : MOST_LISTED + 1] if r.name != failed[0].name)
    )
    return replace(
        failed[0], remark=failed[0].remark + f"; nor does it hold of {others}" * bool(others)
    )


def _ambiguous(holds: Reading[T], failed: list[Reading[T]]) -> ComputationError:
    names = ", ".join(reading.name for reading in failed[:MOST_LISTED])
    return ComputationError(
        f"ambiguous: it holds of {holds.name}, but not of {names}; "
        "give the one that is meant as `near`"
    )
