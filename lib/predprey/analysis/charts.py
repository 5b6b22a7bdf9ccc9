"""Coordinates in which a run is well posed: each variable in its own unit, or as a logarithm."""

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import compress

import numpy as np
import sympy

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.scales import sizes_at
from predprey.analysis.structure import (
    clocks,
    fades_gently,
    growth_rates,
    keeps_orthant,
    staged,
    stages_can_regrow,
    summands,
    with_logarithm,
)
from predprey.models.cancellation import without_cancellation
from predprey.models.model import Array, Logarithm, Model, System, exact, symbol

TRACE = sympy.Rational(1, 2**300)  # Added to x, it keeps tanh(x) / x defined when x underflows.


@cache
def _charted(model: Model, logged: tuple[bool, ...], positive: bool) -> Model:
    """The units are parameters, so one compiled step serves them all."""
    units = [symbol(f"_unit{i}") for i in range(len(logged))]
    new = [
        Logarithm(x.name, real=True) if log else x
        for x, log in zip(model.variables, logged, strict=True)
    ]
    old = {
        x: unit * (sympy.exp(y) if log else y)
        for x, y, unit, log in zip(model.variables, new, units, logged, strict=True)
    }

    def rate(i: int) -> sympy.Expr:
        x, f, growth = model.variables[i], model.rhs[i], growth_rates(model)[i]
        if not logged[i]:
            return f.xreplace(old) / units[i]
        if growth is None:
            terms = summands(without_cancellation(f, model.variables), model.variables)
            growth = sympy.Add(*(term / x for term in terms))
        for z, unit, y in compress(zip(model.variables, units, new, strict=True), logged):
            growth = with_logarithm(growth, z, sympy.log(unit) + y)
        if growth_rates(model)[i] is None and fades_gently(model)[i]:
            growth = growth.xreplace({x: x + units[i] * TRACE})
        # exp(u) / exp(v) as exp(u - v), which survives when both underflow.
        return sympy.powsimp(growth.xreplace(old), combine="exp", deep=True)

    return Model({y: rate(i) for i, y in enumerate(new)}, model.kind, positive=positive)


@dataclass(frozen=True, eq=False)
class Chart:
    """x = unit y, or where `logged`, x = unit exp(y)."""

    original: System
    units: Array
    logged: Array

    @staticmethod
    def of(system: System, sizes: Array, logged: Array | bool = False) -> "Chart":
        """Only a population that cannot reach zero is logged. Powers of two add no round-off."""
        model = system.model
        units = np.where(clocks(model), 1, np.exp2(np.round(np.log2(sizes))))
        possible = fades_gently(model).copy()
        if (staged(model) & logged).any() and stages_can_regrow(system, units):
            possible |= staged(model)
        return Chart(system, units, possible & logged & dynamics_of(model).continuous)

    @staticmethod
    def starting(system: System, start: Array) -> "Chart":
        stays_positive = (start > 0) & ((start >= 0).all() | ~staged(system.model))
        return Chart.of(system, sizes_at(system, start), stays_positive)

    @cached_property
    def system(self) -> System:
        model = self.original.model
        # If the equations keep populations positive, only round-off could stop a run.
        guarded = model.positive and not keeps_orthant(self.original, self.units)
        charted = _charted(model, tuple(self.logged.tolist()), guarded)
        values = self.original.parameters | {
            f"_unit{i}": sympy.Rational(unit) for i, unit in enumerate(self.units)
        }
        return System(charted, tuple(exact(values[p.name]) for p in charted.parameters))

    @np.errstate(all="ignore")
    def place(self, states: Array, logs: Array | None = None) -> Array:
        """`logs` of the states keep those that underflow."""
        logs = np.log(states / self.units) if logs is None else logs - np.log(self.units)
        return np.where(self.logged, logs, states / self.units)

    @np.errstate(all="ignore")
    def states(self, places: Array) -> Array:
        return self.units * np.where(self.logged, np.exp(places), places)

    @np.errstate(all="ignore")
    def logs(self, places: Array) -> Array:
        return np.log(self.units) + np.where(self.logged, places, np.log(np.abs(places)))
