"""The compiled loop of the adaptive methods.

The loop is compiled once and calls a step through a pointer, so a new model compiles only that.

    before: h, relative, absolute, state (n), slope (n), parameters
    after:  step taken, step proposed, state (n), slope (n), polynomial ((degree + 1) n)
"""

from typing import Any

import numba
import numpy as np

from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Logarithm, Model, System
from predprey.solvers.field import Field, vector
from predprey.solvers.fixed import bounds, compiled, diagnose
from predprey.solvers.landmarks import landmarks
from predprey.solvers.methods import Adaptive
from predprey.solvers.native import as_c_function
from predprey.solvers.solution import Outcome, Solution

STATE_BEFORE, STATE_AFTER = 3, 2
FIRST_STEP = 1e-6  # of the horizon; the controller finds its own within a few steps
SMALLEST_STEP = 4 * np.finfo(float).eps  # of the time reached
CHUNK = 4096  # steps between returns to Python, which can then be interrupted
RUNAWAY = 1e6  # growth of the state that makes a stalled run a blow-up
RUNNING, UNSOUND, STALLED = range(3)


def _compile_step(model: Model, method: Adaptive) -> Any:
    n = len(model.variables)

    def attempt(arithmetic: Arithmetic, values: list[Number]) -> list[Number]:
        h, relative, absolute, *rest = values
        f = Field(model, rest[2 * n :], arithmetic)
        floor = vector(relative if isinstance(x, Logarithm) else absolute for x in model.variables)
        step = method.attempt(f, vector(rest[:n]), vector(rest[n : 2 * n]), h, relative, floor)
        return [
            step.taken,
            step.proposed,
            *np.concatenate([step.state, step.slope, *step.polynomial]),
        ]

    return as_c_function(attempt, STATE_BEFORE + 2 * n + len(model.parameters))


@numba.njit(nogil=True, no_cfunc_wrapper=True, error_model="numpy")
def _march(
    step: Any,
    before: Array,
    after: Array,
    n: int,
    t: float,
    stops: Array,
    bounds: Array,
    log: Array,
) -> tuple[float, int, int]:
    """Makes up to len(log) steps. Each fills a row with the time reached and its polynomial."""
    made, stop = 0, 0
    while t < stops[-1] and made < len(log):
        while stops[stop] <= t:
            stop += 1
        end, wanted = stops[stop], before[0]
        if wanted > end - t:
            before[0] = end - t
        step(before.ctypes, after.ctypes)
        taken, before[0] = after[0], after[1]
        if taken != end - t and not (taken if taken != 0 else before[0]) > SMALLEST_STEP * t:
            return t, made, STALLED
        if taken == 0:
            continue
        for i in range(n):
            if not bounds[0, i] <= after[STATE_AFTER + i] < bounds[1, i]:
                return t, made, UNSOUND
        for i in range(2 * n):
            before[STATE_BEFORE + i] = after[STATE_AFTER + i]
        if taken == end - t and before[0] < wanted:  # A step cut short says nothing of the next.
            before[0] = wanted
        t = end if taken == end - t else t + taken
        log[made, 0] = t
        for i in range(1, log.shape[1]):
            log[made, i] = after[STATE_AFTER + 2 * n + i - 1]
        made += 1
    return t, made, RUNNING


def run(system: System, start: Array, time: float, method: Adaptive, dense: bool) -> Solution:
    model, n = system.model, len(start)
    slope = system.rhs(start)
    if not np.isfinite(slope).all():
        return Solution(model.names, np.zeros(1), start[None], Outcome.UNDEFINED, 0)
    step = compiled((model, method.scheme), lambda: _compile_step(model, method))
    before = np.array(
        [FIRST_STEP * time, method.tolerance, method.absolute, *start, *slope, *system.doubles]
    )
    width = (method.degree + 1) * n
    after = np.empty(STATE_AFTER + 2 * n + width)
    t, steps, status, logs = 0.0, 0, RUNNING, []
    stops, limits = landmarks(system, start, time), bounds(model)
    while t < time and status == RUNNING and steps < method.most_steps:
        log = np.empty((min(CHUNK, method.most_steps - steps), 1 + width * dense))
        t, made, status = _march(step, before, after, n, t, stops, limits, log)
        steps += made
        if dense:
            logs.append(log[:made])

    end = before[STATE_BEFORE : STATE_BEFORE + n]
    if status == UNSOUND:
        outcome = diagnose(model, after[STATE_AFTER : STATE_AFTER + n])
    elif status == STALLED:
        runaway = np.abs(end).max() > RUNAWAY * max(1, np.abs(start).max())
        outcome = Outcome.BLOW_UP if runaway else Outcome.STEP_TOO_SMALL
    else:
        outcome = Outcome.FINISHED if t == time else Outcome.TOO_MANY_STEPS
    if not (dense and steps):
        return Solution(model.names, np.array([0, t]), np.array([start, end]), outcome, steps)
    whole = np.concatenate(logs)
    pieces = whole[:, 1:].reshape(steps, -1, n)
    states = np.vstack([pieces[:, 0], end])
    return Solution(model.names, np.append(0, whole[:, 0]), states, outcome, steps, pieces=pieces)
