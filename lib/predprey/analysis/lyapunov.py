"""Lyapunov exponents, from an orthonormal frame carried along an orbit.

The stretching rates are averaged with a smooth bump as weight. On a periodic or quasi-periodic
attractor the error then falls like a high power of the time, not like its reciprocal.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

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
from predprey.solvers.solution import Outcome
from predprey.solvers.stiffness import Integrator, integrate

WINDOWS = 16
CONFIDENCE = 4.1  # standard errors: 99.9% for Student's t with 15 degrees of freedom
TURNS = 10.382  # in a window. With whole turns all windows would have one bias, and show none.
FIRST_STEPS = 20_000  # of the orbit alone, in the first estimate
MOST_STEPS = 1_500_000  # in one window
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


@dataclass(frozen=True)
class Spectrum:
    """The exponents, largest first, and the half-widths of their 99.9% confidence intervals."""

    exponents: Array
    errors: Array
    time: float
    steps: int


def windows(
    system: System, start: Array, length: float, solver: Integrator = integrate
) -> Iterator[tuple[Array, Array, int]]:
    """For one stretch of the orbit after another: its exponents, its end and its steps."""
    m, n = len(start), int((~clocks(system.model)).sum())
    extended = framed(system.model).at(system.parameters | {PACE.name: 1 / exact(length)})
    frame = np.linalg.qr(np.random.default_rng(0).standard_normal((n, n)))[0]
    while True:
        initial = np.concatenate([start, frame.ravel(), np.zeros(n + 2)])
        run = dynamics_of(system.model).advance(extended, initial, length, solver)
        if run.outcome == Outcome.UNDEFINED:
            raise ComputationError("the orbit or its Jacobian is undefined")
        start, frame = run.end[:m], np.linalg.qr(run.end[m : m + n * n].reshape(n, n))[0]
        yield np.sort(run.end[m + n * n : -2] / run.end[-2])[::-1], start, run.steps


def _averaged(system: System, start: Array, time: float, solver: Integrator) -> Spectrum:
    continuous = dynamics_of(system.model).continuous
    length = time / WINDOWS if continuous else max(2, round(time / WINDOWS))
    stream = windows(system, start, length, solver)
    kept = [next(stream) for _ in range(WINDOWS + 2)][2:]
    samples = np.array([exponents for exponents, _, _ in kept])
    mean = samples.mean(axis=0)
    if not continuous and samples[-1, 0] > 0 and start.any() and not kept[-1][1].any():
        raise ComputationError("round-off takes the orbit to exactly zero, which repels it")
    sampling = CONFIDENCE * samples.std(axis=0, ddof=1) / np.sqrt(WINDOWS)
    collapsed = (mean < COLLAPSED) & (not continuous)
    pace = max(np.abs(mean[~collapsed]).max(initial=0), 1 / time_scale(system, start))
    errors = np.where(
        collapsed, 0, sampling + (100 * FRAME_TOLERANCE if continuous else 1e-12) * pace
    )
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


def on_attractor(seen: Behaviour, time: float, solver: Integrator = integrate) -> Spectrum:
    """From the end of a watched orbit, leaving out the clocks."""
    orbit, late = seen.orbit, seen.orbit.between(0.5, 1)
    if orbit.outcome not in (Outcome.FINISHED, Outcome.TOO_MANY_STEPS):
        raise ComputationError(orbit.report())
    whole = np.abs(orbit.states).max(axis=0)
    sizes = np.where(orbit.dying | (seen.rest is not None), whole, np.abs(late.states).max(axis=0))
    chart = Chart.of(orbit.system, np.where(sizes, sizes, 1), late.chart(orbit.dying).logged)
    found = _averaged(chart.system, chart.place(orbit.states[-1], orbit.logs[-1]), time, solver)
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
    error = np.inf
    for _ in range(7):
        yield (spectrum := on_attractor(seen, time))
        if 5 * spectrum.steps > MOST_STEPS or 0.9 * error < spectrum.errors.max() < 1.1 * error:
            return  # What is left is the integrator's own error.
        time, error = 5 * time, spectrum.errors.max()
