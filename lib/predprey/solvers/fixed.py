"""The compiled loop of the fixed-step methods and of maps."""

from collections.abc import Callable, Hashable
from functools import cache
from typing import Any

import numba
import numpy as np

from predprey.errors import InputError
from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Logarithm, Model, System
from predprey.solvers.field import Field, vector
from predprey.solvers.methods import FixedStep
from predprey.solvers.solution import HUGE, Outcome, Solution
from predprey.solvers.tracing import Traceable, on_tuples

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
    if (np.abs(state) >= HUGE).any() or (high <= state.T).any():
        return Outcome.BLOW_UP
    if np.isnan(state).any():
        return Outcome.UNDEFINED
    return Outcome.NEGATIVE if (low > state.T).any() else Outcome.FINISHED


def compile_loop(function: Traceable, watched: int) -> Any:
    """The loop around one step. The first `watched` entries of the state must stay sound."""
    advance = on_tuples(function)

    @numba.njit(nogil=True, no_cfunc_wrapper=True)
    def march(y: Any, constants: Any, steps: int, every: int, lowest: float, out: Array) -> Any:
        """Fills `out` with every `every`th state. Returns the steps made and the last try."""
        done, row, new = 0, 0, y
        while done < steps:
            stop = done + every if done + every < steps else steps
            sound = True
            while sound and done < stop:
                new = advance(y, constants)
                for i in range(watched):
                    sound &= (new[i] >= lowest) & (new[i] < HUGE)
                if not sound:
                    break
                y = new
                done += 1
            row += 1
            for i in range(len(y)):
                out[row, i] = y[i]
            if not sound:
                break
        return done, new

    return march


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

    march = compiled((model, method.scheme), lambda: compile_loop(advance, len(start)))
    out = np.empty((-(-steps // every) + 1, len(start)))
    out[0] = start
    constants = (float(method.step), *map(float, system.doubles))
    done, last = march(tuple(start.tolist()), constants, steps, every, floor(model), out)
    return sampled(model, out, done, every, constants[0], diagnose(model, np.array(last)))
