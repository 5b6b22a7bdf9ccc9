"""Quantities of a run: the state at a time, and how it converges with the step."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import pairwise
from math import log, sqrt
from typing import Any

import flint
import numpy as np

from predprey.analysis.convergence import experimental_orders
from predprey.claims.digits import uncertain
from predprey.claims.measurement import Measurement, one_by_one, parameters_of
from predprey.claims.schemes import TITLES, method_of, textbook_end
from predprey.errors import ComputationError
from predprey.models.arithmetic import mp
from predprey.models.model import Array, System
from predprey.paper.records import Case, Claim, Scheme
from predprey.solvers import doubled, precise
from predprey.solvers.driver import solve
from predprey.solvers.extrapolation import extrapolated_end
from predprey.solvers.fixed import count_steps
from predprey.solvers.general import integrate, integrate_otherwise, is_stiff
from predprey.solvers.methods import DormandPrince, FixedStep

EPSILON = float(np.finfo(float).eps)
LOOSE, TIGHT = 1e-13, 1e-15  # the two tolerances whose results differ by the error estimate
SEARCHED_STEPS = 20_000  # A longer run is not repeated hundreds of times to find a cause.
IN_DOUBLES = "adaptive runs at two tolerances"
NUDGE = 1e-12


def round_off(steps: int, size: Any) -> Any:
    """How far rounding errors, adding up like a random walk, take a run in doubles."""
    return 2 * sqrt(steps) * EPSILON * abs(size)


def _differing(coarse: Sequence[Any], fine: Sequence[Any]) -> list[flint.acb]:
    """The finer values, with the distance between the two as their error."""
    pairs = zip(coarse, fine, strict=True)
    return [flint.acb(flint.arb(b, abs(flint.arb(a) - b) + abs(b) * 1e-70)) for a, b in pairs]


def _flow_ends(case: Case, time: Any) -> Iterator[tuple[list[flint.acb], str, int]]:
    # The stiff solver is slow at the tightest tolerance, so there it is the second choice.
    stiff = is_stiff(case.system, case.start, float(time))
    for ease in (100, 1) if stiff else (1,):
        loose, tight = (
            integrate(case.system, case.start, float(time), ease * t) for t in (LOOSE, TIGHT)
        )
        gaps = np.abs(loose.end - tight.end)
        # One component's two errors can cancel by luck, so none is trusted far beyond the worst.
        relative = gaps.max() / (np.abs(tight.end).max() or 1)
        errors = np.maximum(gaps, 0.1 * relative * np.abs(tight.end)) + round_off(
            tight.steps, tight.end
        )
        yield (
            list(map(uncertain, tight.end, errors)),
            IN_DOUBLES,
            SEARCHED_STEPS if stiff else tight.steps,
        )
    for digits in (24, 48):
        ends = (
            precise.taylor_end(case.system, case.initial, time, d) for d in (digits - 4, digits)
        )
        yield _differing(*ends), f"Taylor series to {digits} digits", tight.steps


def _scheme_ends(case: Case, scheme: Scheme) -> Iterator[tuple[list[flint.acb], str, int]]:
    """The result of the scheme itself, as exact arithmetic would give it."""
    system, method, steps = case.system, method_of(scheme), count_steps(scheme.time, scheme.step)
    assert isinstance(method, FixedStep)
    title = TITLES[scheme.method]
    values = _first_scheme_end(case, scheme)
    if values:
        yield values, title, steps
    for bits in (128, 1024, 8192):
        ends = (
            precise.scheme_end(system, case.initial, steps, method, b) for b in (bits, 2 * bits)
        )
        coarse, fine = ends
        if all(abs(a - b) < 1e-9 * (1 + abs(b)) for a, b in zip(coarse, fine, strict=True)):
            yield _differing(coarse, fine), f"{title} in {2 * bits} bits", steps


@lru_cache(maxsize=256)
def _first_scheme_end(case: Case, scheme: Scheme) -> list[flint.acb] | None:
    """None if round-off grows so much that it cannot be estimated from two runs."""
    system, method, steps = case.system, method_of(scheme), count_steps(scheme.time, scheme.step)
    assert isinstance(method, FixedStep)
    plain = solve(system, case.start, scheme.time, method, keep="end").end
    size = np.abs(plain).max()
    if doubled.supports(system.model, method):
        end = doubled.end_state(system, case.initial, steps, method)
        lost = np.abs(plain - np.array(end, dtype=float)).max()
        error = 1000 * (lost + round_off(steps, size)) * doubled.EPSILON / EPSILON
    else:
        end = list(plain)
        nudged = solve(system, case.start * (1 + NUDGE), scheme.time, method, keep="end").end
        lost = np.abs(nudged - plain).max()
        error = 10 * round_off(steps, size + lost / NUDGE)
    return [flint.acb(flint.arb(x, error)) for x in end] if lost <= 1e-6 * size else None


def state(claim: Claim) -> Iterator[Measurement]:
    case, scheme = claim.case, claim.scheme
    adaptive = scheme.step is None

    def second_route(in_doubles: bool) -> tuple[str, Sequence[Any]]:
        if not adaptive:
            return textbook_end(case, scheme)
        if in_doubles:
            return "SciPy", list(
                integrate_otherwise(case.system, case.start, float(scheme.time), LOOSE).end
            )
        return "mpmath at 50 digits", extrapolated_end(case.system, case.initial, scheme.time, 34)

    def rough(system: System, start: Array) -> Array:
        method = DormandPrince(1e-11, 1e-18, SEARCHED_STEPS) if adaptive else method_of(scheme)
        return solve(system, start, scheme.time, method, keep="end").end

    inputs = parameters_of(case.system) | dict(
        zip(case.system.model.names, case.start, strict=True)
    )
    for values, method, steps in (
        _flow_ends(case, scheme.time) if adaptive else _scheme_ends(case, scheme)
    ):
        yield Measurement(
            values,
            method,
            partial(second_route, in_doubles=method == IN_DOUBLES),
            inputs=inputs,
            variants=one_by_one(case.system, len(values), rough)
            if steps < SEARCHED_STEPS
            else None,
            round_off=() if adaptive else [round_off(steps, float(v.real)) for v in values],
        )


def end_values(claim: Claim) -> Iterator[Measurement]:
    """One variable at the end of a run with each step size."""
    schemes, i = [replace(claim.scheme, step=step) for step in claim.steps], claim.variable

    def second_route() -> tuple[str, Sequence[Any]]:
        ends = [textbook_end(claim.case, scheme)[1][i] for scheme in schemes]
        return "the scheme written out again", ends

    for level in zip(*(_scheme_ends(claim.case, scheme) for scheme in schemes), strict=False):
        yield Measurement(
            [values[i] for values, _, _ in level],
            f"{level[0][1]}, free of round-off",
            second_route,
            round_off=[round_off(steps, float(values[i].real)) for values, _, steps in level],
        )


def convergence_orders(claim: Claim) -> Iterator[Measurement]:
    for ends in end_values(claim):
        values = [value.real for value in ends.values]
        changes = [abs(float(a - b)) for a, b in pairwise(values)]
        if not all(changes):
            raise ComputationError("two step sizes give the same value, so the order is undefined")
        doubts = [
            (a + b) / change
            for (a, b), change in zip(pairwise(ends.round_off), changes, strict=True)
        ]

        def second_route(ends: Measurement = ends) -> tuple[str, Sequence[Any]]:
            name, again = ends.second_route()
            gaps = [abs(mp.mpf(a) - b) for a, b in pairwise(again)]
            return name, [mp.log(a / b, 2) for a, b in pairwise(gaps)]

        yield Measurement(
            [flint.acb(order) for order in experimental_orders(values)],
            ends.method,
            second_route,
            round_off=[(a + b) / log(2) for a, b in pairwise(doubts)],
        )
