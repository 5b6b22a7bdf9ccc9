"""The state of a run at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import repeat
from typing import Annotated

import numpy as np
import sympy

from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement, SecondRoute, one_by_one, parameters_of
from predprey.judging.objects.rest import MPMATH_ROUTE
from predprey.judging.objects.runs import Ends, differing, round_off, scheme_ends
from predprey.judging.objects.schemes import method_of, textbook_end
from predprey.judging.quantity import Quantity
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import ByVariable
from predprey.paper.records import Case, Claim, Scheme
from predprey.paper.settings import CASE, scheme_keys
from predprey.solvers import precise
from predprey.solvers.driver import solve
from predprey.solvers.extrapolation import extrapolated_end
from predprey.solvers.methods import DormandPrince
from predprey.solvers.stiffness import integrate, integrate_otherwise, is_stiff

LOOSE, TIGHT = 1e-13, 1e-15  # the two tolerances whose results differ by the error estimate
SEARCHED_STEPS = 20_000  # A longer run is not repeated hundreds of times to find a cause.


@dataclass(frozen=True, eq=False)
class Running:
    case: Annotated[Case, CASE]
    scheme: Annotated[Scheme, scheme_keys("time method step implicit order")]


def _flow_ends(case: Case, time: sympy.Expr) -> Iterator[tuple[Ends, SecondRoute]]:
    system, horizon = case.system, float(time)

    def with_scipy() -> tuple[str, Array]:
        return "SciPy", integrate_otherwise(system, case.start, horizon, LOOSE).end

    def with_mpmath() -> tuple[str, list[Number]]:
        return MPMATH_ROUTE, extrapolated_end(system, case.initial, time, 34)

    # The stiff solver is slow at the tightest tolerance, so there it is the second choice.
    stiff = is_stiff(system, case.start, horizon)
    for ease in (100, 1) if stiff else (1,):
        loose, tight = (integrate(system, case.start, horizon, ease * t) for t in (LOOSE, TIGHT))
        gaps = np.abs(loose.end - tight.end)
        # One component's two errors can cancel by luck, so none is trusted far beyond the worst.
        relative = gaps.max() / (np.abs(tight.end).max() or 1)
        errors = np.maximum(gaps, 0.1 * relative * np.abs(tight.end))
        values = list(map(uncertain, tight.end, errors + round_off(tight.steps, tight.end)))
        steps = SEARCHED_STEPS if stiff else tight.steps
        yield Ends(values, "adaptive runs at two tolerances", steps), with_scipy
    for digits in (24, 48):
        ends = (precise.taylor_end(system, case.initial, time, d) for d in (digits - 4, digits))
        yield Ends(differing(*ends), f"Taylor series to {digits} digits", tight.steps), with_mpmath


def state(claim: Claim[Running, Numeral]) -> Iterator[Measurement]:
    case, scheme = claim.settings.case, claim.settings.scheme
    adaptive, names = scheme.step is None, case.system.model.names

    def rough(system: System, start: Array) -> Array:
        method = DormandPrince(1e-11, 1e-18, SEARCHED_STEPS) if adaptive else method_of(scheme)
        return solve(system, start, scheme.time, method, keep="end").end

    stepped = zip(scheme_ends(case, scheme), repeat(partial(textbook_end, case, scheme)))
    for (values, method, steps), second_route in (
        _flow_ends(case, scheme.time) if adaptive else stepped
    ):
        yield Measurement(
            values,
            method,
            second_route,
            labels=names,
            inputs=parameters_of(case.system) | dict(zip(names, case.start, strict=True)),
            variants=one_by_one(case.system, len(names), rough) if steps < SEARCHED_STEPS else None,
            round_off=() if adaptive else [round_off(steps, float(v.real)) for v in values],
        )


STATE = Quantity(
    "state", Running, "variable to number", printed=ByVariable(), judge=by_digits(state)
)
