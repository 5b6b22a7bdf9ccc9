"""The period and the largest Floquet multiplier of a cycle."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from predprey.analysis.cycles import find_cycle, other_cycles
from predprey.analysis.dynamics import FLOW
from predprey.analysis.shooting import Cycle, refine, shoot
from predprey.analysis.structure import clocks, forcing_period
from predprey.errors import ComputationError
from predprey.judging.numbers.comparison import TELLING, by_readings
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement, one_by_one, parameters_of
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Fit, Reading
from predprey.models.model import Array, System, as_point
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import OneNumber
from predprey.paper.records import Case, Claim
from predprey.paper.settings import OnCase
from predprey.solvers.hairer import integrate_by_hairer
from predprey.solvers.stiffness import Integrator, briefly, integrate

SEARCHED_STEPS = 2_000  # A longer cycle is not shot hundreds of times to find a cause.


SECOND_ROUTE_STEPS = 30_000
Printed = Claim[OnCase, Numeral]


@lru_cache(maxsize=64)
def _own_cycle(case: Case, solver: Integrator, most_steps: int) -> Cycle:
    return find_cycle(case.system, case.start, solver, most_steps)


@lru_cache(maxsize=64)
def _other_cycles(case: Case) -> list[Cycle]:
    return list(other_cycles(case.system, case.start))


def _named(cycle: Cycle, fit: Fit) -> Reading[Cycle]:
    kind = "neutral" if cycle.is_neutral else "stable" if cycle.stable else "unstable"
    return Reading(f"the {kind} cycle through {as_point(cycle.point, 4)}", cycle, fit)


def readings(claim: Printed) -> Iterator[Reading[Cycle]]:
    """The start's own cycle, and then any other that has the printed digits."""
    case = claim.settings.case
    known = [_own_cycle(case, integrate, 300_000)]
    yield _named(known[0], Fit.MEANT)
    for cycle in () if known[0].is_neutral else _other_cycles(case):
        traits = [cycle.period, abs(cycle.multipliers[0])]
        if not any(
            np.allclose(traits, [c.period, abs(c.multipliers[0])], rtol=1e-5, atol=0) for c in known
        ):
            known.append(cycle)
            yield _named(cycle, Fit.REMOTE)


def period(claim: Printed, cycle: Cycle) -> Iterator[Measurement]:
    yield _measure(claim.settings.case, cycle, lambda found: found.period, 0)


def multiplier(claim: Printed, cycle: Cycle) -> Iterator[Measurement]:
    """The largest, unless the printed one is another, or the trivial 1."""
    printed = claim.printed[""]
    values = [*cycle.multipliers, *([] if clocks(cycle.system.model).any() else [1])]
    telling = len(printed.real.digits) >= TELLING
    fitting = (
        i
        for i, z in enumerate(values)
        if abs(z - complex(printed)) <= 1.5 * printed.real.reach
        and (telling or abs(z) == abs(values[0]))
    )
    place = next(fitting, 0)

    typed, meant = complex(printed), complex(values[place])
    is_modulus = bool(
        meant.imag and not typed.imag and abs(typed - abs(meant)) < abs(typed - meant)
    )

    def read(found: Cycle) -> complex:
        chosen = complex([*found.multipliers, 1][place])
        if is_modulus:
            return abs(chosen)
        return chosen.conjugate() if complex(printed).imag * chosen.imag < 0 else chosen

    # Only in the plane does a tiny multiplier keep its relative accuracy.
    measurement = _measure(claim.settings.case, cycle, read, least_size=len(cycle.place) > 2)
    which = (
        "; it is the trivial multiplier"
        if place == len(cycle.multipliers)
        else "; it is not the largest" * bool(abs(values[place]) < abs(values[0]))
    )
    which += "; it is the modulus of a complex pair" * is_modulus
    yield replace(measurement, method=measurement.method + which, sizes=[1])


@lru_cache(maxsize=64)
def _at_two_tolerances(cycle: Cycle) -> tuple[Cycle, Cycle]:
    with suppress(ComputationError):  # A corner on the cycle can stall the tightest run.
        return (loose := refine(cycle, 1e-12)), refine(loose, 1e-14)
    return (loose := refine(cycle, 1e-9)), refine(loose, 1e-11)


def _measure(
    case: Case, cycle: Cycle, read: Callable[[Cycle], complex], least_size: float
) -> Measurement:
    loose, tight = _at_two_tolerances(cycle)

    def rough(system: System, start: Array) -> list[complex]:
        stated = np.array(case.system.doubles)
        if not (
            (np.abs(np.log(np.abs(system.doubles / stated) + 1e-9)) < 1.2) | (stated == 0)
        ).all():
            raise ComputationError("too far for shooting")
        chart = replace(tight.chart, original=system)
        # One of a family of closed orbits goes by its start.
        place = chart.place(start) if tight.is_neutral else tight.place
        time = tight.period * ((forcing_period(system, start) or 1) / (season or 1))
        return [read(shoot(chart, place, time, 1e-9, briefly, tight.repels))]

    def second_route() -> tuple[str, list[complex]]:
        own = _own_cycle(case, integrate_by_hairer, SECOND_ROUTE_STEPS)
        return "SciPy, on an orbit of its own", [read(refine(own, 1e-11, integrate_by_hairer))]

    value, season = read(tight), forcing_period(case.system, case.start)
    error = abs(value - read(loose)) + 1e-13 * max(least_size, abs(value)) + 1e-300
    steps = integrate(tight.chart.system, tight.place, tight.period, 1e-9).steps
    return Measurement(
        [uncertain(value, error)],
        f"shooting at two tolerances, on {_named(tight, Fit.MEANT).name}",
        second_route,
        inputs=parameters_of(case.system)
        | dict(zip(case.system.model.names, case.start, strict=True))
        if tight.is_neutral
        else parameters_of(case.system),
        variants=one_by_one(
            case.system, 1, lambda system, x: rough(system, x if len(x) else case.start)
        )
        if steps < SEARCHED_STEPS
        else None,
    )


PERIOD = Quantity(
    "cycle_period",
    OnCase,
    "of the cycle that `initial` lies on or tends to",
    printed=OneNumber(),
    dynamics=(FLOW,),
    judge=by_readings(readings, period),
)
MULTIPLIER = Quantity(
    "floquet_multiplier",
    OnCase,
    "the largest non-trivial one of that cycle; of a complex pair, also its modulus",
    printed=OneNumber(may_be_complex=True),
    dynamics=(FLOW,),
    judge=by_readings(readings, multiplier),
)
