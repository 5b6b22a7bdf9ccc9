"""The period and the largest Floquet multiplier of a cycle."""

from collections.abc import Callable, Iterator
from functools import lru_cache

import numpy as np

from predprey.analysis.cycles import Cycle, find_cycle, refine, shoot
from predprey.analysis.dynamics import FLOW
from predprey.errors import ComputationError
from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement, one_by_one, parameters_of
from predprey.judging.quantity import Quantity
from predprey.models.model import Array, System, as_point
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import OneNumber
from predprey.paper.records import Case, Claim
from predprey.paper.settings import OnCase
from predprey.solvers.stiffness import integrate_otherwise

SEARCHED_STEPS = 2_000  # A longer cycle is not shot hundreds of times to find a cause.


@lru_cache(maxsize=64)
def _cycles(case: Case) -> tuple[Cycle, Cycle]:
    loose = refine(find_cycle(case.system, case.start), 1e-12)
    return loose, refine(loose, 1e-14)


def period(claim: Claim[OnCase, Numeral]) -> Iterator[Measurement]:
    yield _measure(claim.settings.case, lambda found: found.period, 0)


def multiplier(claim: Claim[OnCase, Numeral]) -> Iterator[Measurement]:
    def read(found: Cycle) -> complex:
        largest = complex(found.multipliers[0])
        return (
            largest.conjugate() if complex(claim.printed[""]).imag * largest.imag < 0 else largest
        )

    # Only in the plane does a tiny multiplier keep its relative accuracy.
    yield _measure(claim.settings.case, read, least_size=len(claim.settings.case.initial) > 2)


def _measure(case: Case, read: Callable[[Cycle], complex], least_size: float) -> Measurement:
    loose, tight = _cycles(case)

    def rough(system: System, _: Array) -> list[complex]:
        near = abs(np.log(np.abs(np.array(system.doubles) / case.system.doubles) + 1e-9)) < 1.2
        if not np.all(near | (np.array(case.system.doubles) == 0)):
            raise ComputationError("too far for shooting")
        return [read(shoot(system, tight.point, tight.period, 1e-9))]

    value = read(tight)
    floor = 1e-13 * max(least_size, abs(value))
    kind = "stable" if tight.stable else "unstable"
    if abs(abs(tight.multipliers[0]) - 1) < 1e-6:
        kind = "neutral"
    return Measurement(
        [uncertain(value, abs(value - read(loose)) + floor + 1e-300)],
        f"shooting at two tolerances, on the {kind} cycle through {as_point(tight.point, 4)}",
        lambda: ("SciPy", [read(refine(tight, 1e-12, integrate_otherwise))]),
        inputs=parameters_of(case.system),
        variants=one_by_one(case.system, 1, rough)
        if tight.orbit().steps < SEARCHED_STEPS
        else None,
    )


PERIOD = Quantity(
    "cycle_period",
    OnCase,
    "of the cycle that `initial` lies on or tends to",
    printed=OneNumber(),
    dynamics=(FLOW,),
    judge=by_digits(period),
)
MULTIPLIER = Quantity(
    "floquet_multiplier",
    OnCase,
    "the largest non-trivial one of that cycle",
    printed=OneNumber(may_be_complex=True),
    dynamics=(FLOW,),
    judge=by_digits(multiplier),
)
