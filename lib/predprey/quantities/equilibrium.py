"""Where an equilibrium is."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import flint
import numpy as np

from predprey.analysis.counting import census, listed
from predprey.analysis.rest import Equilibrium, search
from predprey.analysis.scales import distance
from predprey.errors import ComputationError
from predprey.judging.findings import Absent, Finding
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.digits import rounds_to, uncertain
from predprey.judging.numbers.measurement import Measurement, positions, rounded_inputs
from predprey.judging.numbers.rounding import rounded_cause
from predprey.judging.objects.candidates import AtRest, Neighbourhood, neighbourhood
from predprey.judging.objects.rest import measured_at, point_with_mpmath
from predprey.judging.objects.scipy_route import root_from
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading
from predprey.models.arithmetic import BALL
from predprey.models.model import Array, as_point
from predprey.outputs.rows import Basis, Verdict
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import ByVariable
from predprey.paper.records import Claim

Printed = Claim[AtRest, Numeral]
SAME_OBJECT = 0.7  # in `scales.distance`: a printed point further off is not a slip for this one


def _printed_box(claim: Printed, default: Array) -> tuple[Array, Array]:
    """The printed point, and its reach in each variable, which is infinite if none is printed."""
    point, reach = default.copy(), np.full(len(default), np.inf)
    for row, i in positions(claim.printed, claim.settings.case.system.model.names).items():
        point[i] = float(claim.printed[row].real.value)
        reach[i] = float(claim.printed[row].real.reach)
    return point, reach


def _through_printed(
    about: Neighbourhood, point: Array, reach: Array
) -> Iterator[Reading[Equilibrium]]:
    """An equilibrium in the printed box: one of a continuum, or one at inputs that round alike."""
    from scipy.optimize import least_squares  # Slow to import.

    system, rest, n = about.system, about.condition, len(point)
    halves = {
        p: half for p, half in rounded_inputs(about.at.case).items() if p in system.parameters
    }
    stated = np.append(point, system.doubles)
    spans = np.append(
        np.where(np.isfinite(reach), reach, 0.1 * np.abs(point)),
        [halves.get(p, 0) for p in system.parameters],
    )

    def residual(shifts: Array) -> Array:
        return np.array(rest.equations.residual(stated + spans * shifts))

    zero = np.zeros(len(spans))
    terms = np.abs(rest.slopes(system, point)) @ (np.abs(point) + spans[:n])
    if not (
        np.isfinite(terms).all()
        and np.isfinite(residual(zero)).all()
        and (halves or about.has_continuum)
    ):
        return
    weights = (
        np.abs([residual(shift) - residual(zero) for shift in np.eye(len(spans))]).sum(axis=0)
        + 1e-12 * terms
        + 1e-300
    )
    best = least_squares(
        lambda shifts: residual(shifts) / weights, zero, bounds=(-1, 1), xtol=1e-14, gtol=1e-14
    )
    moved = stated + spans * best.x
    if (np.abs(best.fun) * weights <= 1e-12 * terms + 1e-9 * weights).all() and about.admits(
        moved[:n]
    ):
        changes = {p: x for p, x in zip(system.parameters, moved[n:], strict=True) if p in halves}
        found = Estimated(system.replace(changes), moved[:n], rest, about.sizes)
        yield replace(about.named(found), excuse=rounded_cause(changes) if changes else None)


class Estimated(Equilibrium):
    """One that is known only in doubles."""


def readings(claim: Printed) -> Iterator[Reading[Equilibrium]]:
    """The printed point says which equilibrium it is, and a start is no claim about that."""
    at, about = claim.settings, neighbourhood(claim.settings)
    point, reach = _printed_box(claim, about.found[0].approximation if about.found else about.guess)
    is_whole = np.isfinite(reach).all()

    def away(found: Equilibrium) -> float:
        return distance(
            np.where(np.isfinite(reach), found.approximation, point), point, about.floors
        )

    def is_printed(found: Equilibrium) -> bool:
        return bool((np.abs(found.approximation - point) <= reach * (1 + 1e-9)).all())

    own = about.found if is_whole or at.near is None else about.found[:1]
    if not any(map(is_printed, own)) and (is_whole or at.near is None):
        others = search(
            about.system, about.condition, point, np.where(point, np.abs(point), about.sizes)
        )
        negative = (point < 0).any() and not at.interior
        own = own + [
            f
            for f in others
            if (negative or about.admits(f.approximation))
            and not (about.has_continuum and f.is_singular)
        ]
    if matching := [found for found in own if is_printed(found)]:
        yield about.named(matching[0])
        return
    rough = list(_through_printed(about, point, reach)) if is_whole or about.found else []
    limit = about.limit() if rough and about.has_continuum and at.near is None else None
    if limit is not None and (np.abs(limit - point) > reach + 1e-5 * about.sizes).any():
        raise ComputationError(
            f"ambiguous: the equilibria are not isolated, and {rough[0].subject} is one, "
            f"but the orbit ends at {as_point(limit)}; give the one that is meant as `near`"
        )
    nearest = min(own, key=away, default=None)
    if nearest and at.near is None and away(nearest) < SAME_OBJECT:
        yield about.named(nearest)
    elif rough and not (about.found and at.near is not None):
        pass
    elif (
        at.near is not None
        or at.interior
        or not is_whole
        or not (about.found or about.has_continuum)
    ):
        yield next(about.readings())
    else:
        raise _nothing_there(about, point, reach)
    yield from rough


def _nothing_there(about: Neighbourhood, point: Array, reach: Array) -> Exception:
    system, rest = about.system, about.condition
    box = [
        flint.arb(x, radius * (1 + 1e-9) + 1e-15 * abs(x))
        for x, radius in zip(point, reach, strict=True)
    ]
    rates = rest.equations.residual([*box, *system.numbers(BALL)], BALL)
    if not np.isfinite(system.rhs(point)).all():
        return ComputationError(
            f"the model is undefined at {as_point(point)}, and has no limit there"
        )
    again = root_from(system, rest, point, about.sizes)
    if again is not None and (np.abs(again - point) <= reach).all():
        return ComputationError(
            f"two routes disagree: SciPy finds the {about.noun} {as_point(again)}"
        )
    excluded = not all(rate.contains(0) for rate in rates)
    grounds = (
        "intervals exclude one within the printed digits"
        if excluded
        else "a search from there finds none"
    )
    known = (
        "they form a continuum elsewhere" if about.has_continuum else f"there is {about.listed()}"
    )
    evidence = f"{grounds}; second route: SciPy finds none there either"
    return Absent(
        f"no {about.noun} there; {known}", evidence, Basis.ENCLOSURE if excluded else Basis.ESTIMATE
    )


def place(claim: Printed, found: Equilibrium) -> Iterator[Measurement]:
    labels, x = found.system.model.names, found.approximation
    if isinstance(found, Estimated):
        values = [uncertain(value, 1e-14 * abs(value)) for value in x]
        yield Measurement(
            values,
            f"at rest to round-off at {found}",
            lambda: ("", x),
            labels=labels,
            sizes=found.sizes,
        )
        return
    printed = _printed_box(claim, x)[0]
    measurement = measured_at(
        claim.settings,
        found,
        found.enclosure,
        lambda: point_with_mpmath(found),
        lambda x, _: x,
        printed,
    )
    yield replace(measurement, labels=labels, shortcuts=lambda: _from_one_coordinate(claim, found))


def _from_one_coordinate(
    claim: Claim[AtRest, Numeral], found: Equilibrium
) -> Iterator[tuple[str, Array]]:
    """The other coordinates, from all equations but one, given one coordinate as printed."""
    system, n = found.system, len(found.point)
    residual = found.condition.equations.residual
    for row, known in positions(claim.printed, system.model.names).items() if n > 1 else ():
        for dropped in range(n):
            x, free, kept = found.point.copy(), np.arange(n) != known, np.arange(n) != dropped
            x[known] = float(claim.printed[row].real.value)
            with suppress(np.linalg.LinAlgError):
                for _ in range(6):
                    slopes = found.condition.slopes(system, x)[kept][:, free]
                    x[free] -= np.linalg.solve(slopes, system.evaluate(residual, x)[kept])
                if rounds_to(claim.printed[row], flint.acb(found.enclosure[known])):
                    yield f"the rounded {system.model.names[known]}, {claim.printed[row]}", x


def _real_ones(at: AtRest) -> str:
    with suppress(ComputationError):
        found = census(at.case.system, at.case.start if at.case.initial else at.guess)
        return (
            f"; those with no negative coordinate ({found.method}) are: {listed(found.equilibria)}"
        )
    return ""


def check_equilibrium(claim: Printed, workload: object) -> list[Finding]:
    """A wrong point is shown beside the real ones."""
    try:
        findings = by_readings(readings, place)(claim, workload)
    except Absent as absent:
        absent.evidence += _real_ones(claim.settings)
        raise
    return [
        replace(f, evidence=f.evidence + _real_ones(claim.settings))
        if f.verdict is Verdict.DISCREPANT
        else f
        for f in findings
    ]


EQUILIBRIUM = Quantity(
    "equilibrium",
    AtRest,
    "variable to number",
    printed=ByVariable(),
    judge=check_equilibrium,
    synonyms=("fixed_point",),
)
