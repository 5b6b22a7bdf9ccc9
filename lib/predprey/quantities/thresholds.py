"""Quantities of a bifurcation: where it is, and its first Lyapunov coefficient."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Annotated

import flint
import numpy as np

from predprey.analysis.bifurcations import kinds
from predprey.analysis.bifurcations.branches import Bifurcation, branch_through
from predprey.analysis.bifurcations.kinds import BifurcationKind
from predprey.analysis.dynamics import DYNAMICS, dynamics_of
from predprey.analysis.roots import find_with_mpmath, newton
from predprey.errors import ComputationError
from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.digits import show_real
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.rest import MPMATH_ROUTE, AtRest, locate
from predprey.judging.quantity import Quantity
from predprey.models.arithmetic import MPMATH, Number
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import OneNumber
from predprey.paper.records import Case, Claim
from predprey.paper.settings import CASE, Between, Near, Varied


@dataclass(frozen=True, eq=False)
class Varying:
    case: Annotated[Case, CASE]
    vary: Varied
    between: Between
    near: Near = None


def _candidates(at: Varying, kind: BifurcationKind) -> list[Bifurcation]:
    start = tuple(locate(AtRest(at.case, at.near)).approximation)
    branch = branch_through(at.case.system, at.vary, at.between, start)
    if wanted := [point for point in branch.bifurcations if point.definition is kind]:
        return wanted
    low, high = at.between
    message = (
        f"no {kind.title} bifurcation on this branch for {at.vary} between {low:g} and {high:g}"
    )
    for other in branch.bifurcations[:4]:
        place = round(other.value / (high - low), 7) * (high - low) + 0  # Its digits of noise go.
        message += f"; at {place:.6g} there is a {other.definition.title}"
        real_pair = other.definition.singularity is None
        message += " (its eigenvalues are real: no bifurcation)" if real_pair else " point"
    if not branch.complete:
        first, last = branch.values.min(), branch.values.max()
        message += f"; the branch could be followed only from {first:.6g} to {last:.6g}"
    raise ComputationError(message)


def _with_mpmath(point: Bifurcation) -> list[Number]:
    equations, guess = point.defining()[0], [float(x) for x in point.enclosure]
    return find_with_mpmath(equations, guess, equations.values(point.system))


def threshold(kind: BifurcationKind, claim: Claim[Varying, Numeral]) -> Iterator[Measurement]:
    candidates = _candidates(claim.settings, kind)
    printed = float(claim.printed[""].real.value)
    point = min(candidates, key=lambda candidate: abs(candidate.value - printed))
    equations, n = point.defining()[0], len(point.state)
    if kind is kinds.TRANSCRITICAL and not abs(point.enclosure[-1]) < 1e-40:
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
        inputs={p.name: float(point.system.parameters[p.name]) for p in equations.parameters},
        variants=variants,
    )


def first_lyapunov(claim: Claim[Varying, Numeral]) -> Iterator[Measurement]:
    system, name = claim.settings.case.system, "first_lyapunov"
    (kind,) = (k for k in dynamics_of(system.model).bifurcations if name in k.coefficients)
    point, *others = _candidates(claim.settings, kind)
    coefficient = point.first_lyapunov
    if any(not abs(other.first_lyapunov - coefficient) < 1e-30 for other in others):
        places = ", ".join(f"{other.value:.6g}" for other in (point, *others))
        raise ComputationError(
            f"the range holds several such points, at {places}; narrow `between`"
        )
    yield Measurement(
        [flint.acb(coefficient)],
        f"at the {kind.title} point, {show_real(point.value_enclosure, 9)}",
        lambda: (
            MPMATH_ROUTE,
            [kind.coefficients[name](system, point.parameter, _with_mpmath(point), MPMATH)],
        ),
        verified=True,
    )


def _threshold_of(
    kind: BifurcationKind, *synonyms: str, instead: str = "another quantity"
) -> Quantity[Varying, Numeral]:
    suited = tuple(d for d in DYNAMICS.values() if kind in d.bifurcations)
    return Quantity(
        kind.name,
        Varying,
        "the parameter's value",
        printed=OneNumber(),
        dynamics=suited,
        instead=instead,
        synonyms=synonyms,
        judge=by_digits(partial(threshold, kind)),
    )


HOPF = _threshold_of(kinds.HOPF, instead="neimark_sacker")
FOLD, TRANSCRITICAL = _threshold_of(kinds.FOLD, "saddle_node"), _threshold_of(kinds.TRANSCRITICAL)
FLIP, NEIMARK_SACKER = (
    _threshold_of(kinds.FLIP, "period_doubling"),
    _threshold_of(kinds.NEIMARK_SACKER),
)
FIRST_LYAPUNOV = Quantity(
    "first_lyapunov",
    Varying,
    "Re c1 / omega with a unit eigenvector (MatCont prints Re c1); for a map, Re(c1 / eigenvalue)",
    printed=OneNumber(),
    judge=by_digits(first_lyapunov),
)
