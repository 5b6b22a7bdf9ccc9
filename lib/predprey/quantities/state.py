"""The state of a run at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import repeat
from typing import Annotated

import flint
import numpy as np
import sympy

from predprey.analysis.charts import Chart
from predprey.analysis.orbits import Orbit, run_orbit
from predprey.analysis.scales import sizes_at
from predprey.errors import ComputationError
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
from predprey.solvers.stiffness import (
    ABSOLUTE,
    Integrator,
    briefly,
    integrate,
    integrate_otherwise,
    is_stiff,
)

LOOSE, TIGHT = 1e-13, 1e-15  # the two tolerances whose results differ by the error estimate
CHAOTIC = 1e-3  # Two runs that differ by more say nothing of their error.
SEARCHED_STEPS = 20_000  # A longer run is not repeated hundreds of times to find a cause.


@dataclass(frozen=True, eq=False)
class Running:
    case: Annotated[Case, CASE]
    scheme: Annotated[Scheme, scheme_keys("time method step implicit order")]


def _end(orbit: Orbit, errors: Array) -> list[flint.acb]:
    """`errors` are relative where a variable is logged, which may be below the least double."""
    triples = zip(orbit.end, orbit.logs[-1], errors, strict=True)
    return [
        flint.acb(flint.arb(log, error).exp())
        if logged and x < 1e-300
        else uncertain(x, error * (x if logged else 1))
        for logged, (x, log, error) in zip(orbit.logged, triples, strict=True)
    ]


def _in_doubles(
    chart: Chart, start: Array, time: float, ease: float
) -> Iterator[tuple[Ends, SecondRoute]]:
    def run(tolerance: float, solver: Integrator = integrate) -> Orbit:
        return run_orbit(chart.original, start, time, tolerance, solver, chart, dense=False)

    loose, tight = run(ease * LOOSE), run(ease * TIGHT)
    logged = tight.logged & loose.logged
    sizes = np.where(logged, np.maximum(1, np.abs(tight.logs[-1])), np.abs(tight.end))
    gaps = np.abs(np.where(logged, loose.logs[-1] - tight.logs[-1], loose.end - tight.end))
    # One component's two errors can cancel by luck, so none is trusted far beyond the worst.
    relative = (gaps / np.where(logged, 1, np.maximum(sizes, chart.units))).max()
    errors = np.maximum(gaps, 0.1 * relative * np.where(logged, 1, sizes)) + round_off(
        tight.steps, sizes
    )
    errors += np.where(logged | (tight.end == 0), 0, 10 * ease * TIGHT * ABSOLUTE * chart.units)
    if relative < CHAOTIC:
        method = "; ".join([*tight.deaths, "adaptive runs at two tolerances"])
        ends = Ends(_end(replace(tight, logged=logged), errors), method, tight.steps)
        yield ends, lambda: ("SciPy", _end(run(ease * LOOSE, integrate_otherwise), 0 * errors))


def _flow_ends(case: Case, time: sympy.Expr) -> Iterator[tuple[Ends, SecondRoute]]:
    system, horizon, chart = case.system, float(time), Chart.starting(case.system, case.start)
    # The stiff solver is slow at the tightest tolerance, so there it is the second choice.
    stiff, steps = is_stiff(chart.system, chart.place(case.start), horizon), SEARCHED_STEPS
    failure = None
    for ease in (100, 1) if stiff else (1, 100, 1e4):
        try:
            for ends, second_route in _in_doubles(chart, case.start, horizon, ease):
                steps = SEARCHED_STEPS if stiff else ends.steps
                yield ends._replace(steps=steps), second_route
            failure = None
            if not stiff:
                break
        except ComputationError as error:  # A jump in the equations can stall a tight run.
            failure = failure or error
    if failure:
        raise failure

    def with_mpmath() -> tuple[str, list[Number]]:
        return MPMATH_ROUTE, extrapolated_end(system, case.initial, time, 34)

    for digits in (24, 48):
        coarse, fine = (
            precise.taylor_end(system, case.initial, time, d) for d in (digits - 4, digits)
        )
        if all(
            abs(a - b) <= CHAOTIC * (abs(b) + unit)
            for a, b, unit in zip(coarse, fine, chart.units, strict=True)
        ):
            yield (
                Ends(differing(coarse, fine), f"Taylor series to {digits} digits", steps),
                with_mpmath,
            )


def state(claim: Claim[Running, Numeral]) -> Iterator[Measurement]:
    case, scheme = claim.settings.case, claim.settings.scheme
    adaptive, names = scheme.step is None, case.system.model.names

    sizes = sizes_at(case.system, case.start)

    def rough(system: System, start: Array) -> Array:
        if not adaptive:
            return solve(system, start, scheme.time, method_of(scheme), keep="end").end
        chart = Chart.of(system, np.where(start, np.abs(start), sizes), start > 0)
        return run_orbit(system, start, float(scheme.time), 1e-11, briefly, chart, dense=False).end

    stepped = zip(scheme_ends(case, scheme), repeat(partial(textbook_end, case, scheme)))
    for (values, method, steps), second_route in (
        _flow_ends(case, scheme.time) if adaptive else stepped
    ):
        yield Measurement(
            values,
            method,
            second_route,
            labels=names,
            sizes=sizes,
            inputs=parameters_of(case.system) | dict(zip(names, case.start, strict=True)),
            variants=one_by_one(case.system, len(names), rough) if steps < SEARCHED_STEPS else None,
            round_off=() if adaptive else [round_off(steps, float(v.real)) for v in values],
        )


STATE = Quantity(
    "state", Running, "variable to number", printed=ByVariable(), judge=by_digits(state)
)
