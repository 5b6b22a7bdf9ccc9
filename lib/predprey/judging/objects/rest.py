"""What is measured at an equilibrium, by either route."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import flint
import numpy as np
import sympy

from predprey.analysis.rest import Equilibrium
from predprey.analysis.roots import find_with_mpmath, newton, stacked
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import Derivation
from predprey.judging.algebra.mpmath_route import MpmathRoute
from predprey.judging.numbers.measurement import Measurement, parameters_of
from predprey.judging.objects.candidates import AtRest, neighbourhood
from predprey.judging.readings import Reading
from predprey.models.arithmetic import BALL, MPMATH, Number, mp
from predprey.models.model import Array
from predprey.models.program import Program, constant
from predprey.paper.entry import choose
from predprey.paper.keys import Key
from predprey.paper.records import Case, Context

MPMATH_ROUTE = "mpmath at 50 digits"


POINT = Key(
    lambda _, text: choose("point", text, ("equilibrium", "initial")) == "initial",
    about="Where an expression is evaluated: `equilibrium` or `initial`.",
)


def point_with_mpmath(found: Equilibrium) -> list[Number]:
    return find_with_mpmath(found.equations, found.point.tolist(), found.system.values)


def eigenvalues_with_mpmath(found: Equilibrium) -> list[Number]:
    """From a Jacobian by differences, so that SymPy's derivatives are checked too."""
    system, numbers = found.system, found.system.numbers(MPMATH)
    point, n = point_with_mpmath(found), len(found.point)

    def entry(i: int, j: int) -> Number:
        def rate(x: Number) -> Number:
            return system.model.rhs_program([*point[:j], x, *point[j + 1 :], *numbers], MPMATH)[i]

        return mp.diff(rate, point[j])

    jacobian = [[entry(i, j) for j in range(n)] for i in range(n)]
    return jacobian[0] if n == 1 else list(mp.eig(mp.matrix(jacobian), left=False, right=False))


def measured_at(
    at: AtRest,
    found: Equilibrium,
    values: Sequence[Any],
    second: Callable[[], Sequence[Any]],
    evaluate: Callable[[Array, Array], Array],
    start: Array | None = None,
) -> Measurement:
    """`evaluate` gives the values in doubles from points (n, m) and parameters (p, m).

    At other parameters, the equilibrium is looked for from `start`.
    """
    system = found.system

    def variants(inputs: Array) -> Array:
        starts = np.repeat(
            (found.point if start is None else start)[:, None], inputs.shape[1], axis=1
        )
        equations = found.condition.equations
        points = newton(equations, starts, list(inputs))
        # A rate constant of 0 puts every point at rest, which explains nothing.
        moves = stacked(equations.jacobian([*points, *inputs]), inputs.shape[1]) != 0
        is_isolated = moves.reshape(len(points), len(points), -1).any(axis=1).all(axis=0)
        return evaluate(np.where(is_isolated, points, np.nan), inputs)

    def shortcuts() -> Iterator[tuple[str, Array]]:
        parameters = np.array(system.doubles).reshape(-1, 1)
        for decimals in range(2, 9):
            rounded = found.point.round(decimals)
            if (np.abs(rounded - found.point) > 0.05 * np.abs(found.point)).any():
                continue
            place = ", ".join(f"{x:.{decimals}f}" for x in rounded)
            yield (
                f"the equilibrium rounded to ({place})",
                evaluate(rounded[:, None], parameters)[:, 0],
            )

    def second_route() -> tuple[str, Sequence[Number]]:
        neighbourhood(at).confirm_choice(found)
        return MPMATH_ROUTE, second()

    return Measurement(
        [flint.acb(value) for value in values],
        f"at {found}",
        second_route,
        verified=True,
        inputs=parameters_of(system),
        variants=variants,
        shortcuts=shortcuts,
    )


class Site:
    """Where an expression about a case is evaluated: at its equilibrium, or at its start."""

    def __init__(self, case: Case, context: Context, found: Equilibrium | None) -> None:
        self.initial, self.system, self.found = case.initial, case.system, found
        self.derivation = Derivation(replace(context, at={}, solve={}))

    def __str__(self) -> str:
        return f"at {self.found}" if self.found else "at the start"

    def program(self, expressions: Sequence[sympy.Expr]) -> Program:
        model = self.system.model
        used = set().union(*(expression.free_symbols for expression in expressions))
        if free := used - {*model.variables, *model.parameters}:
            raise ComputationError(f"the case gives no value to {min(map(str, free))}")
        return model.program(expressions)

    def balls(self, program: Program) -> list[flint.arb]:
        if self.found:
            return program([*self.found.enclosure, *self.found.parameter_enclosures], BALL)
        return program([constant(x, BALL) for x in (*self.initial, *self.system.values)], BALL)

    def with_mpmath(self) -> tuple[MpmathRoute, dict[str, Number]]:
        point = (
            point_with_mpmath(self.found)
            if self.found
            else [constant(x, MPMATH) for x in self.initial]
        )
        names = [*self.system.model.names, *self.system.parameters]
        values = dict(zip(names, [*point, *self.system.numbers(MPMATH)], strict=True))
        return MpmathRoute(self.derivation.context), values


def sites(at: AtRest, context: Context, at_start: bool) -> Iterator[Reading[Site]]:
    if at_start:
        yield Reading("the start", Site(at.case, context, None))
        return
    for reading in neighbourhood(at).readings():
        yield Reading(
            reading.name, Site(at.case, context, reading.subject), reading.fit, reading.excuse
        )
