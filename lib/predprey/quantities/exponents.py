"""Lyapunov exponents."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count, islice
from typing import NamedTuple

import flint
import numpy as np

from predprey.analysis import lyapunov
from predprey.analysis.behaviour import Behaviour, fate, observe
from predprey.analysis.charts import Chart
from predprey.analysis.dynamics import MAP, dynamics_of
from predprey.analysis.lyapunov import Spectrum
from predprey.analysis.orbits import run_orbit
from predprey.analysis.structure import clocks
from predprey.judging.numbers.comparison import TELLING, by_readings
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.schemes import Textbook
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Fit, Reading
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import NumberList
from predprey.paper.records import Case, Claim
from predprey.paper.settings import OnCase
from predprey.solvers.driver import solve
from predprey.solvers.hairer import integrate_by_hairer
from predprey.solvers.stiffness import integrate_otherwise, is_stiff

SETTLING_STEPS = 100_000
SECOND_ROUTE_STEPS = 1_000  # of the first route in a window: SciPy is far slower
HAIRER_STEPS = 10_000  # the same, for its compiled DOP853
SECOND_ROUTE_ITERATES = 20_000


SCATTER = 0.02  # of a positive exponent: finite runs, as papers make them, differ by about this
Printed = Claim[OnCase, Numeral]


def _of_map(case: Case) -> tuple[Array, Array]:
    """By LAPACK's QR along a stored orbit, with plain averages."""
    orbit = solve(
        case.system, case.start, SECOND_ROUTE_ITERATES, Textbook(1, "iteration")
    ).finished()
    own, sizes = ~clocks(case.system.model), np.abs(orbit.states).max(axis=0)
    sizes = np.where(sizes, sizes, 1)[own]
    frame, logs = np.linalg.qr(np.tri(own.sum()) + 0.3)[0], []
    for jacobian in case.system.jacobian(orbit.states[1:].T)[own][:, own].transpose(2, 0, 1):
        frame, triangle = np.linalg.qr(jacobian * sizes / sizes[:, None] @ frame)
        logs.append(np.log(np.abs(np.diag(triangle)) + 1e-100))
    batches = np.array(logs).reshape(20, -1, len(sizes)).mean(axis=1)[4:]
    order = np.argsort(-batches.mean(axis=0))
    means, error = (
        batches.mean(axis=0)[order],
        lyapunov.CONFIDENCE * batches.std(axis=0, ddof=1)[order] / 4,
    )
    return np.where(means < lyapunov.COLLAPSED, -np.inf, means), error + 10 / SECOND_ROUTE_ITERATES


@lru_cache(maxsize=16)
def _watched(case: Case) -> tuple[Behaviour, list[Spectrum], Iterator[Spectrum]]:
    seen = fate(case.system, case.start, most_steps=SETTLING_STEPS)
    return seen, [], lyapunov.ever_longer(seen)


def _spectra(case: Case) -> Iterator[Spectrum]:
    """Several readings and claims share the runs."""
    _, known, more = _watched(case)
    for i in count():
        known += islice(more, int(i == len(known)))
        if i == len(known):
            return
        yield known[i]


def _of_chaos(case: Case, time: float, steps: int) -> Spectrum:
    """No cycle is sought: shooting would try one unstable cycle after another."""
    settling, chart = _watched(case)[0].orbit.times[-1] / 4, Chart.starting(case.system, case.start)
    stiff = is_stiff(chart.system, chart.place(case.start), settling)
    solver = integrate_otherwise if stiff else integrate_by_hairer
    share = min(1, (SECOND_ROUTE_STEPS if stiff else HAIRER_STEPS) / steps)
    care = lyapunov.Care(lyapunov.LOOSEST)  # So short an average has few digits to lose.
    orbit = run_orbit(case.system, case.start, settling, care.tolerance, solver)
    return lyapunov.on_attractor(observe(orbit, None, is_last=True), time * share, solver, care)


@lru_cache(maxsize=16)
def _second_route(case: Case, time: float, steps: int, chaotic: bool) -> tuple[str, Array, Array]:
    """After a first route that averaged over `time`, with so many `steps` in a window."""
    if dynamics_of(case.system.model) is MAP:
        return "LAPACK's QR", *_of_map(case)
    if chaotic:
        again = _of_chaos(case, time, steps)
    else:
        seen = fate(case.system, case.start, integrate_otherwise, SETTLING_STEPS // 10)
        share = min(1, SECOND_ROUTE_STEPS / steps)
        again = lyapunov.on_attractor(seen, time * share, integrate_otherwise)
    return "SciPy, on an orbit of its own", again.exponents, again.errors


class Convention(NamedTuple):
    unit: float = 1  # of the logarithm
    zeros: int = 0  # for the clocks


def readings(claim: Printed) -> Iterator[Reading[Convention]]:
    timed = clocks(claim.settings.case.system.model)
    if len(claim.printed) <= (~timed).sum():
        yield Reading("", Convention())
    if timed.any():
        yield Reading("", Convention(zeros=timed.sum()), remark=", counting the 0 of time itself")
    if any(n.real.value > 0 and len(n.real.digits) >= TELLING for n in claim.printed.values()):
        zeros = timed.sum() * (len(claim.printed) > (~timed).sum())
        yield Reading("", Convention(np.log(2), zeros), Fit.POSSIBLE, remark=", in bits")


def exponents(claim: Printed, convention: Convention) -> Iterator[Measurement]:
    case, finest = claim.settings.case, min(n.real.unit for n in claim.printed.values())
    seen, continuous = _watched(case)[0], dynamics_of(case.system.model).continuous

    def balls(values: Array, errors: Array) -> list[flint.acb]:
        values, errors = (
            np.append(x, [0] * convention.zeros) / convention.unit for x in (values, errors)
        )
        return [
            uncertain(values[i], errors[i] * np.isfinite(values[i]))
            for i in np.argsort(-values, kind="stable")
        ]

    for spectrum in _spectra(case):
        values, errors = spectrum.exponents, spectrum.errors
        scatter = SCATTER * values[0] if lyapunov.is_chaotic(seen, spectrum) else 0

        def second_route(first: Spectrum = spectrum) -> tuple[str, list[flint.acb]]:
            chaotic = lyapunov.is_chaotic(seen, first)
            name, *again = _second_route(case, first.time, first.steps, chaotic)
            return name, balls(*again)

        yield Measurement(
            balls(values, errors),
            f"the average over a time of {spectrum.time:.3g}, with 99.9% confidence",
            second_route,
            sizes=[np.abs(values[np.isfinite(values)]).max(initial=0)] * len(case.initial),
            scatter=scatter,
        )
        if errors[0] < scatter if continuous else 5 * finest < errors[0] < scatter / 10:
            return  # A longer run would not reach the printed digits soon.


EXPONENTS = Quantity(
    "lyapunov_exponents",
    OnCase,
    "a list, largest first",
    printed=NumberList(),
    judge=by_readings(readings, exponents),
)
