"""Quantities of a bifurcation: where it is, and its first Lyapunov coefficient."""

from collections.abc import Iterator
from functools import lru_cache

import flint
import numpy as np

from predprey.analysis.bifurcations import Bifurcation, Branch, continue_equilibrium
from predprey.analysis.normal_form import first_lyapunov_with_mpmath
from predprey.analysis.roots import find_with_mpmath, newton
from predprey.claims.at_rest import MPMATH_ROUTE, locate
from predprey.claims.digits import show_real
from predprey.claims.measurement import Measurement
from predprey.errors import ComputationError
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.paper.records import Claim, Span

TITLES = {
    "hopf": "Hopf",
    "neimark_sacker": "Neimark-Sacker",
    "neutral_saddle": "neutral saddle",
}


def title(kind: str) -> str:
    return TITLES.get(kind, kind)


@lru_cache(maxsize=64)
def branch_through(system: System, vary: str, between: Span, point: tuple[float, ...]) -> Branch:
    return continue_equilibrium(system, vary, between, point)


def _candidates(claim: Claim, kind: str) -> list[Bifurcation]:
    start = tuple(locate(claim).approximation)
    branch = branch_through(claim.case.system, claim.vary, claim.between, start)
    if wanted := [point for point in branch.bifurcations if point.kind == kind]:
        return wanted
    low, high = claim.between
    message = (
        f"no {title(kind)} bifurcation on this branch for {claim.vary} between {low:g} and {high:g}"
    )
    for other in branch.bifurcations[:4]:
        place = round(other.value / (high - low), 7) * (high - low) + 0  # Its digits of noise go.
        message += f"; at {place:.6g} there is a {title(other.kind)}"
        real_pair = other.kind == "neutral_saddle"
        message += " (its eigenvalues are real: no bifurcation)" if real_pair else " point"
    if not branch.complete:
        first, last = branch.values.min(), branch.values.max()
        message += f"; the branch could be followed only from {first:.6g} to {last:.6g}"
    raise ComputationError(message)


def _with_mpmath(point: Bifurcation) -> list[Number]:
    equations, _, values = point.defining
    return find_with_mpmath(equations, [float(x) for x in point.enclosure], values)


def threshold(claim: Claim) -> Iterator[Measurement]:
    candidates = _candidates(claim, claim.quantity)
    printed = float(claim.printed[""].real.value)
    point = min(candidates, key=lambda candidate: abs(candidate.value - printed))
    (equations, _, values), n = point.defining, len(point.state)
    if claim.quantity == "transcritical" and not abs(point.enclosure[-1]) < 1e-40:
        raise ComputationError("the two branches come near each other but do not cross")
    solution = np.array(point.enclosure, dtype=float)[:, None]

    def variants(inputs: Array) -> Array:
        return newton(equations, np.repeat(solution, inputs.shape[1], axis=1), list(inputs))[
            n : n + 1
        ]

    others = [f"{c.value:.6g}" for c in candidates if not np.isclose(c.value, point.value)]
    yield Measurement(
        [flint.acb(point.value_enclosure)],
        "by continuation" + (f" (the branch has another at {', '.join(others)})" if others else ""),
        lambda: (MPMATH_ROUTE, [_with_mpmath(point)[n]]),
        verified=True,
        inputs={p.name: float(v) for p, v in zip(equations.parameters, values, strict=True)},
        variants=variants,
    )


def first_lyapunov(claim: Claim) -> Iterator[Measurement]:
    system = claim.case.system
    point, *others = _candidates(claim, "neimark_sacker" if system.model.kind == "map" else "hopf")
    coefficient = point.first_lyapunov
    if any(not abs(other.first_lyapunov - coefficient) < 1e-30 for other in others):
        places = ", ".join(f"{other.value:.6g}" for other in (point, *others))
        raise ComputationError(
            f"the range holds several such points, at {places}; narrow `between`"
        )
    yield Measurement(
        [flint.acb(coefficient)],
        f"at the {title(point.kind)} point, {show_real(point.value_enclosure, 9)}",
        lambda: (
            MPMATH_ROUTE,
            [first_lyapunov_with_mpmath(system, claim.vary, _with_mpmath(point))],
        ),
        verified=True,
    )
