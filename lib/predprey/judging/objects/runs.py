"""The end of a fixed-step run, as exact arithmetic would give it."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import sqrt
from typing import Any, NamedTuple

import flint
import numpy as np

from predprey.analysis.scales import sizes_at
from predprey.judging.objects.schemes import TITLES, method_of
from predprey.paper.records import Case, Scheme
from predprey.solvers import doubled, precise
from predprey.solvers.driver import solve
from predprey.solvers.fixed import count_steps
from predprey.solvers.methods import FixedStep

EPSILON = float(np.finfo(float).eps)
NUDGE = 1e-12
UNDERFLOW, SEED = 1e-300, 1e-200


class Ends(NamedTuple):
    values: list[flint.acb]
    method: str
    steps: int


def round_off(steps: int, size: Any) -> Any:
    """How far rounding errors, adding up like a random walk, take a run in doubles."""
    return 2 * sqrt(steps) * EPSILON * abs(size)


def differing(coarse: Sequence[Any], fine: Sequence[Any]) -> list[flint.acb]:
    """The finer values, with the distance between the two as their error."""
    pairs = zip(coarse, fine, strict=True)
    return [flint.acb(flint.arb(b, abs(flint.arb(a) - b) + abs(b) * 1e-70)) for a, b in pairs]


def scheme_ends(case: Case, scheme: Scheme) -> Iterator[Ends]:
    system, method, steps = case.system, method_of(scheme), count_steps(scheme.time, scheme.step)
    assert isinstance(method, FixedStep)
    title = TITLES[scheme.method]
    values = _first_scheme_end(case, scheme)
    if values:
        yield Ends(values, title, steps)
    for bits in (128, 1024, 8192):
        ends = (
            precise.scheme_end(system, case.initial, steps, method, b) for b in (bits, 2 * bits)
        )
        coarse, fine = ends
        if all(abs(a - b) < 1e-9 * (1 + abs(b)) for a, b in zip(coarse, fine, strict=True)):
            yield Ends(differing(coarse, fine), f"{title} in {2 * bits} bits", steps)


@lru_cache(maxsize=256)
def _first_scheme_end(case: Case, scheme: Scheme) -> list[flint.acb] | None:
    """None if round-off grows so much that it cannot be estimated from two runs."""
    system, method, steps = case.system, method_of(scheme), count_steps(scheme.time, scheme.step)
    assert isinstance(method, FixedStep)
    plain = solve(system, case.start, scheme.time, method, keep="end").end
    # Each variable in its own unit, so that a large one does not swamp the error of a small one.
    units = np.maximum(np.abs(plain), sizes_at(system, case.start))
    size = (np.abs(plain) / units).max()
    if (gone := (case.start != 0) & (np.abs(plain) < UNDERFLOW)).any():
        seeded = np.where(gone, SEED * np.sign(case.start) * units, plain)
        again = solve(system, seeded, scheme.time, method, keep="end").states[-1]
        if (np.abs(again) > np.abs(seeded))[gone].any():
            return None  # What underflowed may have come back.
    if doubled.supports(system.model, method):
        end = doubled.end_state(system, case.initial, steps, method)
        lost = (np.abs(plain - np.array(end, dtype=float)) / units).max()
        error = 1000 * (lost + round_off(steps, size)) * doubled.EPSILON / EPSILON
    else:
        end = list(plain)
        nudged = solve(system, case.start * (1 + NUDGE), scheme.time, method, keep="end").end
        lost = (np.abs(nudged - plain) / units).max()
        error = 10 * round_off(steps, size + lost / NUDGE)
    return (
        [flint.acb(flint.arb(x, error * u)) for x, u in zip(end, units, strict=True)]
        if lost <= 1e-6 * size
        else None
    )
