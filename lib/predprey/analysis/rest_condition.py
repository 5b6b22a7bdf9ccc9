"""The equations of an equilibrium, or of a map's cycle."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np
import sympy

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.roots import Equations
from predprey.analysis.structure import changes, totals_of, vanishing
from predprey.models.model import Array, Model, System, exact, symbol


@cache
def plain_rest(model: Model) -> RestCondition:
    equations = Equations(model.variables, model.parameters, changes(model))
    return RestCondition(
        equations, np.full(len(model.names), True), int(dynamics_of(model).unchanged(sympy.S.One))
    )


@lru_cache(maxsize=256)
def _with_totals(model: Model, totals: tuple[tuple[int, sympy.Expr], ...]) -> RestCondition:
    rows = dict(enumerate(changes(model))) | dict(totals)
    equations = Equations(model.variables, model.parameters, tuple(rows.values()))
    return replace(
        plain_rest(model),
        equations=equations,
        dynamic=np.array([i not in dict(totals) for i in rows]),
    )


def rest_condition(
    system: System, start: Sequence[object] | Array, varied: str = ""
) -> RestCondition:
    """Each conserved total keeps the value that it has at `start`."""
    model = system.model
    if not (totals := totals_of(system, varied)):
        return plain_rest(model)
    shift = sympy.Matrix([x - exact(x0) for x, x0 in zip(model.variables, start, strict=True)])
    return _with_totals(model, tuple((i, weights.dot(shift)) for i, weights in totals.items()))


@cache
def cycle_condition(model: Model, period: int) -> RestCondition:
    """The unknowns are the points of a map's cycle, one after another."""
    later = [[symbol(f"_{x.name}{k}") for x in model.variables] for k in range(1, period)]
    points = [list(model.variables), *later]
    rows = [
        f.xreplace(dict(zip(model.variables, points[k - 1], strict=True))) - x
        for k, point in enumerate(points)
        for f, x in zip(model.rhs, point, strict=True)
    ]
    equations = Equations(
        tuple(x for point in points for x in point), model.parameters, tuple(rows)
    )
    return RestCondition(equations, np.arange(len(rows)) < len(model.names), 1, period)


def zeros_of(
    system: System, rest: RestCondition, state: Array, sizes: Array, within: float = 1e-12
) -> tuple[bool, ...]:
    """Which unknowns are populations that are absent."""
    can_vanish = np.resize(vanishing(system.model), len(state)) & (rest.dynamic | (rest.period > 1))
    return tuple((can_vanish & (np.abs(state) <= within * sizes)).tolist())
