"""The compiled loop of the fixed-step methods and of maps."""

from collections.abc import Callable, Hashable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from predprey.errors import InputError
from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Logarithm, Model, System
from predprey.solvers.field import Field, vector
from predprey.solvers.methods import FixedStep
from predprey.solvers.native import as_c_loop
from predprey.solvers.solution import HUGE, Outcome, Solution
from predprey.solvers.tracing import Traceable

_compiled: dict[Hashable, Any] = {}


def compiled(key: Hashable, build: Callable[[], Any]) -> Any:
    """Each kernel is compiled once in a process, whatever the parameter values and step sizes."""
    if key not in _compiled:
        _compiled[key] = build()
    return _compiled[key]


def count_steps(time: Any, step: Any) -> int:
    steps = round(float(time / step))
    if steps < 1 or abs(float(time / step) - steps) > 1e-12 * steps:
        raise InputError(f"the time {float(time):g} is no multiple of the step {float(step):g}")
    return steps


def floor(model: Model) -> float:
    return 0.0 if model.positive else -HUGE


@cache
def bounds(model: Model) -> Array:
    """(2, n): the least and the greatest sound value of each variable."""
    logged = [isinstance(x, Logarithm) for x in model.variables]
    return np.where(logged, [[-HUGE], [np.log(HUGE)]], [[floor(model)], [HUGE]])


def diagnose(model: Model, state: Array) -> Outcome:
    """What, if anything, is wrong with a state (n,), or with some of several (n, m)."""
    low, high = bounds(model)
    if ((low < state.T) & (high > state.T)).all():
        return Outcome.FINISHED
    if (np.abs(state) >= HUGE).any() or (high <= state.T).any():
        return Outcome.BLOW_UP
    if np.isnan(state).any():
        return Outcome.UNDEFINED
    return Outcome.NEGATIVE if (low > state.T).any() else Outcome.FINISHED


def march(
    key: Hashable,
    advance: Traceable,
    model: Model,
    start: ArrayLike,
    constants: ArrayLike,
    steps: int,
    every: int,
) -> tuple[Array, int, Outcome]:
    """Every `every`th state and the last, the steps made, and how that ended.

    A state begins with the model's variables, which must stay sound.
    """
    n, fixed, spoilt = len(model.variables), np.array(constants, float), np.array(start, float)
    loop = compiled(key, lambda: as_c_loop(advance, len(spoilt), len(fixed), n))
    out = np.empty((-(-steps // every) + 1, len(spoilt)))
    out[0] = spoilt
    done = loop(fixed.ctypes, steps, every, floor(model), out.ctypes, spoilt.ctypes)
    return out, done, diagnose(model, spoilt[:n]) if done < steps else Outcome.FINISHED


def sampled(
    model: Model, out: Array, done: int, every: int, step: float, outcome: Outcome
) -> Solution:
    """The solution whose every `every`th state, and whose last, are the first rows of `out`."""
    counts = np.minimum(np.arange(0, done + every, every), done)
    return Solution(model.names, counts * step, out[: len(counts)], outcome, done)


def run(system: System, start: Array, steps: int, method: FixedStep, every: int) -> Solution:
    model = system.model

    def advance(arithmetic: Arithmetic, y: list[Number], constants: list[Number]) -> Any:
        h, *parameters = constants
        return method.advance(Field(model, parameters, arithmetic), vector(y), h)

    h = float(method.step)
    key, constants = (model, method.scheme), [h, *system.doubles]
    out, done, outcome = march(key, advance, model, start, constants, steps, every)
    return sampled(model, out, done, every, h, outcome)
