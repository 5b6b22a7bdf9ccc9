"""A flow as the problem of a cycle sees it: y' = G(y, s, theta) for s in [0, 1].

y is the charted state, without clocks and without the variables that conserved totals determine.
theta is the logarithm of the period, and then the free parameters.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
import sympy

from predprey.analysis.charts import Chart
from predprey.analysis.roots import stacked
from predprey.analysis.structure import TRIGONOMETRIC, clocks, totals_of
from predprey.errors import InputError
from predprey.models.model import Array, Model, System, derivatives, exact, symbol
from predprey.models.program import Program

PHASE, LOG_PERIOD = symbol("_phase"), symbol("_log_period")


@cache
def _without(model: Model, determined: tuple[tuple[sympy.Symbol, sympy.Expr], ...]) -> Model:
    known = dict(determined)
    pairs = zip(model.variables, model.rhs, strict=True)
    return Model({x: f.xreplace(known) for x, f in pairs if x not in known}) if known else model


def _forcing_speed(model: Model) -> sympy.Expr:
    timed = [x for x, is_clock in zip(model.variables, clocks(model), strict=True) if is_clock]
    waves = sorted({wave for f in model.rhs for wave in f.atoms(*TRIGONOMETRIC)}, key=str)
    speeds = (wave.args[0].diff(t) for wave in waves for t in timed)
    return next((s for s in speeds if s != 0 and not s.has(*model.variables)), sympy.S.One)


@cache
def _programs(
    charted: Model, timed: tuple[bool, ...], speed: sympy.Expr, free: tuple[str, ...]
) -> tuple[tuple[sympy.Symbol, ...], Program]:
    """The fixed parameters, and G with its Jacobian by y and theta."""
    pairs = list(zip(charted.variables, charted.rhs, timed, strict=True))
    period = sympy.exp(LOG_PERIOD) / speed
    now = {
        t: symbol(f"_start_{t}") + rate * period * PHASE for t, rate, is_clock in pairs if is_clock
    }
    rates = [period * f.xreplace(now) for _, f, is_clock in pairs if not is_clock]
    unknowns = (*(x for x in charted.variables if x not in now), LOG_PERIOD, *map(symbol, free))
    used = set().union(*(rate.free_symbols for rate in rates)) - {*unknowns, PHASE}
    fixed = tuple(sorted(used, key=str))
    return fixed, Program((*unknowns, PHASE, *fixed), [*rates, *derivatives(rates, unknowns)])


@dataclass(frozen=True, eq=False)
class LoopField:
    """Totals and clocks take their values from `start`. The variables marked `positive` are logged.

    A forced flow's period is counted in radians of the forcing, which no parameter changes.
    """

    system: System
    free: tuple[str, ...]
    start: Array
    sizes: Array
    positive: Array

    @cached_property
    def _determined(self) -> dict[sympy.Symbol, sympy.Expr]:
        model = self.system.model
        if missing := set(self.free) - set(self.system.parameters):
            raise InputError(f"the model has no parameter {missing.pop()}")
        moves = sympy.Matrix(
            [x - exact(x0) for x, x0 in zip(model.variables, self.start, strict=True)]
        )
        return {
            model.variables[i]: model.variables[i] - weights.dot(moves) / weights[i]
            for i, weights in totals_of(self.system, self.free[0]).items()
        }

    @cached_property
    def _kept(self) -> Array:
        return np.array([x not in self._determined for x in self.system.model.variables])

    @cached_property
    def chart(self) -> Chart:
        reduced = _without(self.system.model, tuple(self._determined.items()))
        return Chart.of(
            self.system.carry_to(reduced), self.sizes[self._kept], self.positive[self._kept]
        )

    @cached_property
    def _timed(self) -> Array:
        return clocks(self.chart.original.model)

    @property
    def is_forced(self) -> bool:
        return bool(self._timed.any())

    @property
    def logged(self) -> Array:
        return self.chart.logged[~self._timed]

    @cached_property
    def _speed(self) -> Program:
        return self.system.model.program([_forcing_speed(self.system.model)])

    @cached_property
    def _compiled(self) -> tuple[Program, list[float]]:
        charted, names = self.chart.system, self.system.model.names
        speed = _forcing_speed(self.system.model)
        fixed, program = _programs(charted.model, tuple(self._timed.tolist()), speed, self.free)
        values = charted.parameters | {
            f"_start_{x}": x0 for x, x0 in zip(names, self.start, strict=True)
        }
        return program, [float(values[p.name]) for p in fixed]

    @np.errstate(all="ignore")
    def __call__(self, y: Array, phases: Array, theta: Array) -> tuple[Array, Array, Array]:
        """For y (..., n): G (..., n), and its derivatives by y (..., n, n) and by theta."""
        (program, fixed), n = self._compiled, y.shape[-1]
        values = program([*y.reshape(-1, n).T, *theta, phases.ravel(), *fixed])
        table = stacked(values, phases.size).T
        slopes = table[:, n:].reshape(*y.shape, -1)
        return table[:, :n].reshape(y.shape), slopes[..., :n], slopes[..., n:]

    def _parameters(self, values: Array) -> list[float]:
        known = dict(zip(self.system.parameters, self.system.doubles, strict=True))
        return list((known | dict(zip(self.free, values, strict=True))).values())

    def speed(self, values: Array) -> float:
        """Of the forcing, at these values of the free parameters. It is 1 if there is none."""
        return abs(self._speed([*self.start, *self._parameters(values)])[0])

    def places(self, states: Array, logs: Array | None = None) -> Array:
        own = None if logs is None else logs[..., self._kept]
        return self.chart.place(states[..., self._kept], own)[..., ~self._timed]

    @cached_property
    def _whole(self) -> Program:
        model = self.system.model
        return model.program([self._determined.get(x, x) for x in model.variables])

    def states(self, places: Array, values: Array) -> Array:
        """(count, variables). Clocks stay at their start."""
        charted = np.tile(self.start[self._kept], (len(places), 1))
        charted[:, ~self._timed] = places
        states = np.tile(self.start, (len(places), 1))
        states[:, self._kept] = self.chart.states(charted)
        return stacked(self._whole([*states.T, *self._parameters(values)]), len(places)).T
