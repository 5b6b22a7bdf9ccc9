"""Hairer's DOP853, as SciPy ships it: a second route that is quick enough for long runs.

Only the right-hand side is compiled here, and at both ends of a run it must agree with NumPy's.
"""

import warnings
from typing import Any

import numpy as np

from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Model, System
from predprey.solvers.fixed import compiled, diagnose
from predprey.solvers.landmarks import landmarks
from predprey.solvers.native import as_c_function
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import (
    ABSOLUTE,
    FEWEST_FORCED_STEPS,
    MOST_SCIPY_STEPS,
    integrate_otherwise,
)


def _compile(model: Model) -> Any:
    def rhs(arithmetic: Arithmetic, values: list[Number]) -> list[Number]:
        return model.rhs_program(values, arithmetic)

    return as_c_function(rhs, len(model.variables) + len(model.parameters))


class _Rates:
    """The compiled right-hand side, called as SciPy calls it."""

    def __init__(self, system: System) -> None:
        model, n = system.model, len(system.model.variables)
        self._function = compiled((model, "rates"), lambda: _compile(model))
        inputs = np.append(np.zeros(n), system.doubles)
        self._state, self._rates = inputs[:n], np.empty(n)
        self._buffers = np.ctypeslib.as_ctypes(inputs), np.ctypeslib.as_ctypes(self._rates)

    def __call__(self, _: float, state: Array) -> Array:
        self._state[:] = state
        self._function(*self._buffers)
        return self._rates


def _agree(rates: _Rates, system: System, state: Array) -> bool:
    expected = system.rhs(state)
    return bool(np.abs(rates(0, state) - expected).max() <= 1e-10 * np.abs(expected).max())


def _attempt(system: System, start: Array, time: float, tolerance: float) -> Solution | None:
    from scipy.integrate import ode  # Slow to import, and most checks never need it.

    rates, model, stops = _Rates(system), system.model, landmarks(system, start, time)
    solver = ode(rates).set_integrator(
        "dop853",
        rtol=tolerance,
        atol=tolerance * ABSOLUTE,
        nsteps=MOST_SCIPY_STEPS,
        max_step=time / FEWEST_FORCED_STEPS if len(stops) > 1 else time,
    )
    reached: dict[float, Array] = {}  # by time, because each landmark is reported twice
    solver.set_solout(lambda t, state: reached.update({t: state.copy()}))
    solver.set_initial_value(start)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # `successful` says as much.
        for stop in stops:
            solver.integrate(stop)
            if not solver.successful():
                return None
    times, states = np.array(list(reached)), np.array(list(reached.values()))
    outcome = diagnose(model, states.T)
    if outcome != Outcome.FINISHED or not all(_agree(rates, system, y) for y in states[[0, -1]]):
        return None
    return Solution(model.names, times, states, outcome, len(times) - 1)


def integrate_by_hairer(
    system: System, start: Array, time: float, tolerance: float, dense: bool = False
) -> Solution:
    """Gives every step, but nothing between. Trouble is left to a route that can name it."""
    run = _attempt(system, start, time, tolerance)
    return run or integrate_otherwise(system, start, time, tolerance, dense)
