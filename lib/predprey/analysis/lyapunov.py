"""Lyapunov exponents, from an orthonormal frame carried along an orbit.

The stretching rates are averaged with a smooth bump as weight. On a periodic or quasi-periodic
attractor the error then falls like a high power of the time, not like its reciprocal.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
import sympy
from numpy.typing import ArrayLike

from predprey.analysis.behaviour import time_scale
from predprey.errors import ComputationError
from predprey.models.arithmetic import Number
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, exact, symbols
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.general import Integrator, integrate
from predprey.solvers.methods import Iteration
from predprey.solvers.solution import Outcome

WINDOWS = 16
CONFIDENCE = 4.1  # standard errors: 99.9% for Student's t with 15 degrees of freedom
TOLERANCE = 1e-9
MOST_STEPS = 3_000_000  # in one window
CLOCK, WEIGHT, PACE = symbols("_clock _weight _pace")


@cache
def framed(model: Model) -> Model:
    """The state, the frame Q, n weighted sums of stretching, the sum of the weights, and a clock.

    A flow turns its frame by Q' = QS, where S is the skew matrix that shares its lower triangle
    with Q'JQ. A map carries it to JQ, and `_Orthonormalising` does the rest.
    """
    n = len(model.variables)
    frame, sums = symbol_matrix("q", n, n), symbol_matrix("r", n, 1)
    bump, image = (4 * CLOCK * (1 - CLOCK)) ** 4, model.jacobian * frame
    if model.kind == "map":
        rates = [*image, *sums, WEIGHT + bump, CLOCK + PACE]
    else:
        inner = frame.T * image
        lower = sympy.Matrix(n, n, lambda i, j: inner[i, j] if i > j else 0)
        rates = [*(frame * (lower - lower.T)), *(bump * inner.diagonal()), bump, PACE]
    added = zip([*frame, *sums, WEIGHT, CLOCK], rates, strict=True)
    return Model({**model.equations, **dict(added)}, model.kind)


class _Orthonormalising(Iteration):
    def advance(self, f: Field, y: Array, h: Number) -> Array:
        new, do = f(y), f.arithmetic.functions
        n = round(np.sqrt(len(y) - 1)) - 1
        frame, sums = new[n : n + n * n].reshape(n, n), new[n + n * n : -2]
        for j in range(n):  # Modified Gram-Schmidt, in place.
            for i in range(j):
                frame[:, j] = frame[:, j] - frame[:, i] * frame[:, i].dot(frame[:, j])
            length = do["sqrt"](frame[:, j].dot(frame[:, j]))
            frame[:, j] = frame[:, j] / length
            sums[j] = sums[j] + do["log"](length) * (new[-2] - y[-2])
        return vector(new)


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
        if system.model.kind == "map":
            run = solve(extended, initial, round(length), _Orthonormalising(1), keep="end")
        else:
            run = solver(extended, initial, length, TOLERANCE, False)
        if run.outcome == Outcome.UNDEFINED:
            raise ComputationError("an exponent is minus infinity, or the orbit is undefined")
        start, frame = run.end[:n], np.linalg.qr(run.end[n : n + n * n].reshape(n, n))[0]
        yield np.sort(run.end[n + n * n : -2] / run.end[-2])[::-1], start, run.steps


def lyapunov_spectrum(
    system: System, initial: ArrayLike, time: float, solver: Integrator = integrate
) -> Spectrum:
    """The average over `time`, after a transient of an eighth of that."""
    length = max(2, round(time / WINDOWS)) if system.model.kind == "map" else time / WINDOWS
    stream = windows(system, system.state(initial), length, solver)
    kept = [next(stream) for _ in range(WINDOWS + 2)][2:]
    samples = np.array([exponents for exponents, _, _ in kept])
    mean = samples.mean(axis=0)
    sampling = CONFIDENCE * samples.std(axis=0, ddof=1) / np.sqrt(WINDOWS)
    integration = (1e-12 if system.model.kind == "map" else 100 * TOLERANCE) * np.abs(mean).max()
    return Spectrum(mean, sampling + integration, time, max(steps for _, _, steps in kept))


def ever_longer(system: System, start: Array) -> Iterator[Spectrum]:
    """Estimates over longer and longer times, until the limit on steps."""
    time = 16_000 if system.model.kind == "map" else 4_000 * time_scale(system, start)
    for _ in range(7):
        yield (spectrum := lyapunov_spectrum(system, start, time))
        if 5 * spectrum.steps > MOST_STEPS:
            return
        time *= 5
