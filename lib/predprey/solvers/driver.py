"""`solve` and `iterate`: the way in to every method."""

from dataclasses import replace
from math import isfinite
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from predprey.errors import InputError
from predprey.models.derived import in_logarithms
from predprey.models.model import Array, System
from predprey.solvers import adaptive, fixed, stochastic
from predprey.solvers.methods import (
    Adaptive,
    DormandPrince,
    EulerMaruyama,
    FixedStep,
    Iteration,
    Method,
)
from predprey.solvers.solution import Solution

Keep = Literal["steps", "end"] | int


def solve(
    system: System,
    initial: ArrayLike,
    time: Any,
    method: Method | None = None,
    *,
    keep: Keep = "steps",
    logarithms: bool = False,
) -> Solution:
    """Integrate from t = 0 to `time`, by default with `DormandPrince()`.

    keep: every step; only the two ends, which stores no trajectory; or about that many equal
    intervals. logarithms: integrate log x, for populations that come too near to zero.
    """
    method = method or DormandPrince()
    method.check(system.model)
    start = system.state(initial)
    if not (isfinite(time) and time > 0):
        raise InputError(f"the time must be a positive number, and is {time}")
    if keep not in ("steps", "end") and not (isinstance(keep, int) and keep > 0):
        raise InputError(f'keep is "steps", "end" or a positive number of intervals, not {keep!r}')
    if logarithms:
        if not (start > 0).all():
            raise InputError("a run in logarithms needs a positive start")
        run = _run(system.carry_to(in_logarithms(system.model)), np.log(start), time, method, keep)
        with np.errstate(over="ignore"):
            return replace(run, states=np.exp(run.states), logarithms=run.states)
    if system.model.positive and (start < 0).any():
        raise InputError("a population cannot start below zero")
    return _run(system, start, time, method, keep)


def iterate(system: System, initial: ArrayLike, steps: int, *, keep: Keep = "steps") -> Solution:
    """Apply a map `steps` times."""
    return solve(system, initial, steps, Iteration(1), keep=keep)


def _run(system: System, start: Array, time: Any, method: Method, keep: Keep) -> Solution:
    if isinstance(method, Adaptive):
        run = adaptive.run(system, start, float(time), method, dense=keep != "end")
        if isinstance(keep, int) and run.pieces is not None:
            times = np.linspace(0, run.times[-1], keep + 1)
            return replace(run, times=times, states=run(times), pieces=None)
        return run
    assert isinstance(method, FixedStep | EulerMaruyama)
    steps = fixed.count_steps(time, method.step)
    every = max(1, steps // keep) if isinstance(keep, int) else {"steps": 1, "end": steps}[keep]
    if isinstance(method, EulerMaruyama):
        return stochastic.run(system, start, steps, method, every)
    return fixed.run(system, start, steps, method, every)
