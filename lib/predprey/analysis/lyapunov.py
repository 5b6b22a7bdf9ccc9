"""Lyapunov exponents, from an orthonormal frame carried along an orbit.

The stretching rates are averaged with a smooth bump as weight. On a periodic or quasi-periodic
attractor the error then falls like a high power of the time, not like its reciprocal. On a chaotic
one it falls like the root, so a long run of a flow needs fewer of the integrator's digits.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from math import ceil, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.behaviour import Behaviour
from predprey.analysis.charts import Chart
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.dynamics.flow import FRAME_TOLERANCE
from predprey.analysis.scales import sizes_at, time_scale
from predprey.analysis.shooting import NEUTRAL
from predprey.analysis.structure import clocks
from predprey.errors import ComputationError
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, exact, symbols
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import Integrator, integrate

WINDOWS = 16
CONFIDENCE = 4.1  # standard errors: 99.9% for Student's t with 15 degrees of freedom
TURNS = 10.382  # in a window. With whole turns all windows would have one bias, and show none.
FIRST_STEPS = 20_000  # of the orbit alone, in the first estimate
MOST_STEPS = 1_500_000  # in one window
LONGER = 5  # each estimate's time, by that of the one before
BIAS = 100  # tolerances: allowed for the integrator's error, relative to the fastest rate
LOOSEST = 1e-6  # tolerance. Beyond it, stability sets the step and the bias outgrows its allowance.
LEG_STEPS = 2_000  # at a loose tolerance, before the frame must be made orthonormal again
COLLAPSED = -30  # A map that shrinks by this much in a step has lost a direction to round-off.
CLOCK, WEIGHT, PACE = symbols("_clock _weight _pace")


@cache
def framed(model: Model) -> Model:
    """The state, the frame Q, n weighted sums of stretching, the sum of weights, and a clock."""
    own, dynamics = np.flatnonzero(~clocks(model)).tolist(), dynamics_of(model)
    n = len(own)  # A clock is neither stretched nor turned.
    frame, bump = symbol_matrix("q", n, n), (4 * CLOCK * (1 - CLOCK)) ** 4
    rates = [*dynamics.stretching(model.jacobian[own, own], frame, bump), bump, PACE]
    totals = zip([*symbol_matrix("r", n, 1), WEIGHT, CLOCK], rates[n * n :], strict=True)
    added = dict(zip(frame, rates, strict=False)) | {
        x: dynamics.unchanged(x) + r for x, r in totals
    }
    return Model({**model.equations, **added}, model.kind)


class Care(NamedTuple):
    """How a flow's window is integrated: to what tolerance, and in how many legs."""

    tolerance: float = FRAME_TOLERANCE
    legs: int = 1

    @property
    def saving(self) -> float:
        """The factor by which a method of order 5 needs fewer steps than with full care."""
        return float((self.tolerance / FRAME_TOLERANCE) ** (1 / 5))


FULL_CARE = Care()


@dataclass(frozen=True)
class Spectrum:
    """The exponents, largest first, and the half-widths of their 99.9% confidence intervals.

    `steps` are those that a window takes with full care.
    """

    exponents: Array
    errors: Array
    time: float
    steps: int


def _stretches(
    system: System, start: Array, length: float, solver: Integrator, care: Care
) -> Iterator[tuple[Array, Array, int]]:
    """For one stretch of the orbit after another: the frame's rates, its end and its steps."""
    m, n = len(start), int((~clocks(system.model)).sum())
    extended = framed(system.model).at(system.parameters | {PACE.name: 1 / exact(length)})
    frame = np.linalg.qr(np.random.default_rng(0).standard_normal((n, n)))[0]
    advance, leg = dynamics_of(system.model).advance, length / care.legs

    def with_care(system: System, start: Array, time: float, _: float, dense: bool) -> Solution:
        return solver(system, start, time, care.tolerance, dense)

    while True:
        sums, steps = np.zeros(n + 2), 0
        for done in range(care.legs):
            sums[-1] = done / care.legs  # With an exact clock, all windows share their landmarks.
            run = advance(extended, np.concatenate([start, frame.ravel(), sums]), leg, with_care)
            if run.outcome == Outcome.UNDEFINED:
                raise ComputationError("the orbit or its Jacobian is undefined")
            start, drifted, sums = np.split(run.end, [m, m + n * n])
            frame, steps = np.linalg.qr(drifted.reshape(n, n))[0], steps + run.steps
        yield sums[:n] / sums[n], start, round(steps * care.saving)


def windows(system: System, start: Array, length: float) -> Iterator[tuple[Array, Array, int]]:
    """The same, with the rates as each window's own exponents, largest first."""
    for rates, end, steps in _stretches(system, start, length, integrate, FULL_CARE):
        yield np.sort(rates)[::-1], end, steps


def _pace(system: System, state: Array, exponents: Array) -> float:
    """The fastest rate, to which the integrator's error in an exponent is proportional."""
    return float(max(np.abs(exponents).max(initial=0), 1 / time_scale(system, state)))


def _averaged(
    system: System, start: Array, time: float, solver: Integrator, care: Care = FULL_CARE
) -> Spectrum:
    continuous = dynamics_of(system.model).continuous
    length = time / WINDOWS if continuous else max(2, round(time / WINDOWS))
    stream = _stretches(system, start, length, solver, care)
    kept = [next(stream) for _ in range(WINDOWS + 2)][2:]
    samples = np.array([exponents for exponents, _, _ in kept])
    # To sort each window would push close exponents apart, by more than the scatter shows.
    samples = samples[:, np.argsort(-samples.mean(axis=0), kind="stable")]
    mean = samples.mean(axis=0)
    if not continuous and samples[-1, 0] > 0 and start.any() and not kept[-1][1].any():
        raise ComputationError("round-off takes the orbit to exactly zero, which repels it")
    sampling = CONFIDENCE * samples.std(axis=0, ddof=1) / np.sqrt(WINDOWS)
    collapsed = (mean < COLLAPSED) & (not continuous)
    bias = (BIAS * care.tolerance if continuous else 1e-12) * _pace(system, start, mean[~collapsed])
    errors = np.where(collapsed, 0, sampling + bias)
    return Spectrum(
        np.where(collapsed, -np.inf, mean), errors, time, max(steps for _, _, steps in kept)
    )


def lyapunov_spectrum(
    system: System, initial: ArrayLike, time: float, solver: Integrator = integrate
) -> Spectrum:
    """The average over `time`, after a transient of an eighth of that."""
    start = system.state(initial)
    chart = Chart.of(system, sizes_at(system, start))
    found = _averaged(chart.system, chart.place(start), time, solver)
    zeros = np.zeros(clocks(system.model).sum())
    order = np.argsort(-np.append(found.exponents, zeros), kind="stable")
    return replace(
        found,
        exponents=np.append(found.exponents, zeros)[order],
        errors=np.append(found.errors, zeros)[order],
    )


def on_attractor(
    seen: Behaviour, time: float, solver: Integrator = integrate, care: Care = FULL_CARE
) -> Spectrum:
    """From the end of a watched orbit, leaving out the clocks."""
    orbit, late = seen.orbit, seen.orbit.between(0.5, 1)
    if orbit.outcome not in (Outcome.FINISHED, Outcome.TOO_MANY_STEPS):
        raise ComputationError(orbit.report())
    whole = np.abs(orbit.states).max(axis=0)
    sizes = np.where(orbit.dying | (seen.rest is not None), whole, np.abs(late.states).max(axis=0))
    chart = Chart.of(orbit.system, np.where(sizes, sizes, 1), late.chart(orbit.dying).logged)
    start = chart.place(orbit.states[-1], orbit.logs[-1])
    found = _averaged(chart.system, start, time, solver, care)
    # Along a moving orbit, and across a family of closed ones, the exponent is exactly 0.
    model, nearest = orbit.system.model, np.argsort(np.abs(found.exponents))
    moves = dynamics_of(model).continuous and seen.rest is None and not clocks(model).any()
    zeros = int(
        moves
        and (bool(seen.cycle) or abs(found.exponents[nearest[0]]) < 3 * found.errors[nearest[0]])
    )
    zeros += int((np.abs(seen.cycle.multipliers - 1) < NEUTRAL).sum()) if seen.cycle else 0
    found.exponents[nearest[:zeros]] = found.errors[nearest[:zeros]] = 0
    return found


def is_chaotic(seen: Behaviour, spectrum: Spectrum) -> bool:
    return bool(spectrum.exponents[0] > spectrum.errors[0] and seen.rest is None and not seen.cycle)


def _care_after(seen: Behaviour, last: Spectrum) -> Care:
    """In chaos, enough to keep the integrator's share of the next error bars to about a fifth."""
    orbit, model = seen.orbit, seen.orbit.system.model
    # Under forcing, to find each leg's landmarks would cost more than the longer steps save.
    if clocks(model).any() or not (dynamics_of(model).continuous and is_chaotic(seen, last)):
        return FULL_CARE
    expected = last.errors[last.errors > 0].min() / sqrt(LONGER)
    affordable = expected / 5 / (BIAS * _pace(orbit.system, orbit.states[-1], last.exponents))
    care = Care(float(np.clip(affordable, FRAME_TOLERANCE, LOOSEST)))
    return care._replace(legs=ceil(LONGER * last.steps / care.saving / LEG_STEPS))


def ever_longer(seen: Behaviour) -> Iterator[Spectrum]:
    """Estimates over longer and longer times, until the limit on steps."""
    orbit = seen.orbit
    if not dynamics_of(orbit.system.model).continuous:
        time = 16_000.0
    elif seen.rest is not None:
        time = 4_000 * time_scale(orbit.system, orbit.states[-1])
    else:
        time = (
            WINDOWS * TURNS * seen.cycle.period
            if seen.cycle
            else FIRST_STEPS * orbit.times[-1] / orbit.steps
        )
    error, care = np.inf, FULL_CARE
    for _ in range(7):
        yield (spectrum := on_attractor(seen, time, care=care))
        if (
            LONGER * spectrum.steps > MOST_STEPS
            or 0.9 * error < spectrum.errors.max() < 1.1 * error
        ):
            return  # What is left is the integrator's own error.
        time, error, care = LONGER * time, spectrum.errors.max(), _care_after(seen, spectrum)
