"""Lyapunov exponents, from an orthonormal frame carried along an orbit.

The stretching rates are averaged with a smooth bump as weight. On a periodic or quasi-periodic
attractor the error then falls like a high power of the time, not like its reciprocal.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from predprey.analysis.behaviour import time_scale
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.dynamics.flow import FRAME_TOLERANCE
from predprey.errors import ComputationError
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, exact, symbols
from predprey.solvers.solution import Outcome
from predprey.solvers.stiffness import Integrator, integrate

WINDOWS = 16
CONFIDENCE = 4.1  # standard errors: 99.9% for Student's t with 15 degrees of freedom
MOST_STEPS = 3_000_000  # in one window
CLOCK, WEIGHT, PACE = symbols("_clock _weight _pace")


@cache
def framed(model: Model) -> Model:
    """The state, the frame Q, n weighted sums of stretching, the sum of weights, and a clock."""
    n, dynamics = len(model.variables), dynamics_of(model)
    frame, bump = symbol_matrix("q", n, n), (4 * CLOCK * (1 - CLOCK)) ** 4
    rates = [*dynamics.stretching(model.jacobian, frame, bump), bump, PACE]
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
    n = len(start)
    extended = framed(system.model).at(system.parameters | {PACE.name: 1 / exact(length)})
    frame = np.linalg.qr(np.random.default_rng(0).standard_normal((n, n)))[0]
    while True:
        initial = np.concatenate([start, frame.ravel(), np.zeros(n + 2)])
        run = dynamics_of(system.model).advance(extended, initial, length, solver)
        if run.outcome == Outcome.UNDEFINED:
            raise ComputationError("an exponent is minus infinity, or the orbit is undefined")
        start, frame = run.end[:n], np.linalg.qr(run.end[n : n + n * n].reshape(n, n))[0]
        yield np.sort(run.end[n + n * n : -2] / run.end[-2])[::-1], start, run.steps


def lyapunov_spectrum(
    system: System, initial: ArrayLike, time: float, solver: Integrator = integrate
) -> Spectrum:
    """The average over `time`, after a transient of an eighth of that."""
    continuous = dynamics_of(system.model).continuous
    length = time / WINDOWS if continuous else max(2, round(time / WINDOWS))
    stream = windows(system, system.state(initial), length, solver)
    kept = [next(stream) for _ in range(WINDOWS + 2)][2:]
    samples = np.array([exponents for exponents, _, _ in kept])
    mean = samples.mean(axis=0)
    sampling = CONFIDENCE * samples.std(axis=0, ddof=1) / np.sqrt(WINDOWS)
    integration = (100 * FRAME_TOLERANCE if continuous else 1e-12) * np.abs(mean).max()
    return Spectrum(mean, sampling + integration, time, max(steps for _, _, steps in kept))


def ever_longer(system: System, start: Array) -> Iterator[Spectrum]:
    """Estimates over longer and longer times, until the limit on steps."""
    time = 4_000 * time_scale(system, start) if dynamics_of(system.model).continuous else 16_000
    for _ in range(7):
        yield (spectrum := lyapunov_spectrum(system, start, time))
        if 5 * spectrum.steps > MOST_STEPS:
            return
        time *= 5
