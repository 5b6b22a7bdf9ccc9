"""Quantities of a bifurcation: where it is, and its first Lyapunov coefficient."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import flint
import numpy as np

from predprey.analysis.bifurcations import kinds
from predprey.analysis.bifurcations.defining import Crossing
from predprey.analysis.bifurcations.kinds import BifurcationKind
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.dynamics import DYNAMICS, dynamics_of
from predprey.analysis.roots import find_with_mpmath, newton
from predprey.errors import ComputationError, InputError
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.digits import show_real
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.rest import MPMATH_ROUTE
from predprey.judging.objects.thresholds import OfAnyPeriod, Survey, Varying
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading
from predprey.models.arithmetic import COMPLEX_BALL, MPMATH, Number
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import OneNumber
from predprey.paper.records import Claim

Printed = Claim[Varying, Numeral]
L1 = "first_lyapunov"


def _with_mpmath(point: Bifurcation) -> list[Number]:
    equations, guess = point.polished
    return find_with_mpmath(equations, list(guess), equations.values(point.system))


def _readings(kind: BifurcationKind, claim: Printed) -> Iterator[Reading[Bifurcation]]:
    printed = claim.printed[""].real
    return Survey(claim.settings).readings(kind, float(printed.value), float(printed.reach))


def _variants(point: Bifurcation, read: Callable[[Array, Array], Array]) -> dict[str, Any]:
    """The inputs, and `read` of the defining system's zeros at other inputs."""
    equations, zero = point.polished

    def variants(inputs: Array) -> Array:
        return read(
            newton(equations, np.repeat(zero[:, None], inputs.shape[1], axis=1), list(inputs)),
            inputs,
        )

    inputs = {p.name: float(point.system.parameters[p.name]) for p in equations.parameters}
    return {"inputs": inputs, "variants": variants}


def threshold(claim: Printed, point: Bifurcation) -> Iterator[Measurement]:
    n, (low, high) = len(point.state), claim.settings.between
    if isinstance(point.definition.singularity, Crossing) and not point.enclosure[-1].contains(0):
        raise ComputationError("the two branches come near each other but do not cross")
    yield Measurement(
        [flint.acb(point.value_enclosure)],
        "by continuation",
        lambda: (MPMATH_ROUTE, [_with_mpmath(point)[n]]),
        verified=True,
        sizes=[high - low],
        **_variants(point, lambda zeros, _: zeros[n : n + 1]),
    )


class Convention(NamedTuple):
    point: Bifurcation
    times_frequency: bool  # MatCont prints Re c1, and the textbook Re c1 / omega.


def _conventions(claim: Printed) -> Iterator[Reading[Convention]]:
    at, survey = claim.settings, Survey(claim.settings)
    (kind,) = (k for k in dynamics_of(at.case.system.model).bifurcations if L1 in k.coefficients)
    own = float(at.case.system.parameters[at.vary])
    if not any(point.definition is kind and survey.is_inside(point) for point in survey.points()):
        survey.widen(sum(at.between) / 2, survey.width / 4)
    points = [
        p
        for p in survey.points()
        if p.definition is kind and survey.is_inside(p) and p.condition.period == 1
    ]
    if not points:
        raise ComputationError(f"in the range there is {survey.absence(kind)}")
    for point in sorted(points, key=lambda point: abs(point.value - own)):
        name = survey.named(point).name
        yield Reading(name, Convention(point, False))
        if kind is kinds.HOPF:
            yield Reading(
                name, Convention(point, True), remark=", in MatCont's convention, which is Re c1"
            )


def first_lyapunov(_: Printed, convention: Convention) -> Iterator[Measurement]:
    point, power = convention.point, int(convention.times_frequency)

    def second_route() -> tuple[str, list[Number]]:
        zero = _with_mpmath(point)
        return MPMATH_ROUTE, [point.evaluate(L1, zero, MPMATH) * zero[-1] ** power]

    def in_doubles(zeros: Array, inputs: Array) -> Array:
        def one(zero: Array, values: Array) -> float:
            names = (p.name for p in point.polished[0].parameters)
            with suppress(ComputationError, InputError):
                there = replace(
                    point,
                    system=point.system.replace(dict(zip(names, values.tolist(), strict=True))),
                )
                return (
                    float(there.evaluate(L1, list(map(flint.acb, zero)), COMPLEX_BALL))
                    * zero[-1] ** power
                )
            return np.nan

        return np.array([list(map(one, zeros.T, inputs.T))])

    yield Measurement(
        [flint.acb(point.coefficient(L1) * point.enclosure[-1] ** power)],
        f"at the {point.definition.title} point, {show_real(point.value_enclosure, 9)}",
        second_route,
        verified=True,
        **_variants(point, in_doubles),
    )


def _threshold_of(
    kind: BifurcationKind, *synonyms: str, instead: str = "another quantity"
) -> Quantity[Varying, Numeral]:
    suited = tuple(d for d in DYNAMICS.values() if kind in d.bifurcations)
    return Quantity(
        kind.name,
        Varying if kind is kinds.HOPF else OfAnyPeriod,
        "the parameter's value",
        printed=OneNumber(),
        dynamics=suited,
        instead=instead,
        synonyms=synonyms,
        judge=by_readings(partial(_readings, kind), threshold),
    )


HOPF = _threshold_of(kinds.HOPF, instead="neimark_sacker")
FOLD, TRANSCRITICAL = _threshold_of(kinds.FOLD, "saddle_node"), _threshold_of(kinds.TRANSCRITICAL)
PITCHFORK = _threshold_of(kinds.PITCHFORK)
FLIP = _threshold_of(kinds.FLIP, "period_doubling", instead="period_doubling")
NEIMARK_SACKER = _threshold_of(kinds.NEIMARK_SACKER, instead="hopf or torus")
FIRST_LYAPUNOV = Quantity(
    "first_lyapunov",
    Varying,
    "Re c1 / omega with a unit eigenvector, or MatCont's Re c1; for a map, Re(c1 / eigenvalue)",
    printed=OneNumber(),
    judge=by_readings(_conventions, first_lyapunov),
)
