"""Where AUTO starts. It has no search of its own, and ours would hide what ours misses."""

from collections.abc import Iterator

import numpy as np
import sympy
from problems import Problem
from scipy.integrate import odeint, solve_ivp
from scipy.optimize import fsolve

from predprey.models.model import Array

TRIES, TRANSIENT, LONGEST_PERIOD = 24, 3000, 32
SETTLING, SAMPLES = 3000, 400  # a time, and the points of one turn


class Seeds:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.f = sympy.lambdify([problem.variables, problem.free], list(problem.rhs))

    def orbit(self, state: Array, values: Array, length: int) -> Array:
        points = [state]
        for _ in range(length - 1):
            points.append(np.array(self.f(points[-1], values)))
        return np.array(points)

    def period(self, state: Array, values: Array, within: float) -> int:
        """The least period of a point of a map, or 0."""
        gaps = np.abs(self.orbit(state, values, LONGEST_PERIOD + 1)[1:] - state).max(axis=1)
        return next((i + 1 for i, gap in enumerate(gaps) if gap < within * self.problem.size), 0)

    @np.errstate(all="ignore")
    def at_rest(self, values: Array) -> list[Array]:
        problem, random, found = self.problem, np.random.default_rng(0), list[Array]()
        shape = TRIES, len(problem.start)
        signs = random.choice([0, 1, 1, 1] if problem.system.model.positive else [-1, 1], shape)

        def residual(state: Array) -> Array:
            return np.array(self.f(state, values)) - problem.is_map * state

        for guess in problem.size * signs * 10 ** random.uniform(-2, 1, shape):
            state, *_ = fsolve(residual, guess, xtol=1e-13, full_output=True)
            state[np.abs(state) < 1e-9] = 0  # This exposes a pole, at which AUTO never returns.
            is_new = all(np.abs(state - known).max() > 1e-5 * problem.size for known in found)
            if np.abs(residual(state)).max() < 1e-11 and is_new and problem.admits(values, state):
                found.append(state)
        return found

    def attracting_cycle(self, values: Array) -> Array | None:
        """Rows of time and state over one period, if the start of a flow settles on a cycle."""

        def rates(_: float, state: Array) -> list[float]:
            return self.f(state, values)

        def peak(time: float, state: Array) -> float:
            return rates(time, state)[0]

        peak.direction = -1  # type: ignore[attr-defined]
        start, size, tight = self.problem.start, self.problem.size, {"rtol": 1e-10, "atol": 1e-12}
        state = odeint(rates, start, (0, SETTLING), tfirst=True, mxstep=10**6, **tight)[-1]
        if not 1e-6 * size < np.abs(rates(0, state)).max() < 1e6 * size:
            return None
        run = solve_ivp(
            rates, (0, SETTLING / 10), state, "DOP853", dense_output=True, events=peak, **tight
        )
        times, peaks = run.t_events[0], run.y_events[0]
        for time, state in zip(times[1:], peaks[1:], strict=True):
            if np.abs(state - peaks[0]).max() < 1e-6 * size:
                turn = np.linspace(times[0], time, SAMPLES)
                rows = np.column_stack([turn - times[0], run.sol(turn).T])
                return rows if np.ptp(rows[:, 1]) > 1e-2 * size else None
        return None

    def along(self, low: Array, high: Array) -> Iterator[tuple[Array, Array, int]]:
        """Parameters, state and period: equilibria at three places, a map's cycles at 33."""
        for values in low + np.outer([0.03, 0.47, 0.97], high - low):
            yield from ((values, state, 1) for state in self.at_rest(values))
        if self.problem.is_map and len(low) == 1:
            for values in low + np.outer(np.linspace(0.02, 0.98, 33), high - low):
                state = self.orbit(np.array(self.problem.start, float), values, TRANSIENT)[-1]
                if (period := self.period(state, values, 1e-9)) > 1:
                    yield values, state, period
