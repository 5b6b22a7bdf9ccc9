"""The equilibrium that a claim is about, and what is measured there."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated, Any

import flint
import numpy as np
import sympy

from predprey.analysis.algebra.conditions import Condition
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import Equilibrium, equilibria, equilibrium, rest_equations, rest_slopes
from predprey.analysis.roots import find_with_mpmath, newton
from predprey.errors import ComputationError, InputError
from predprey.judging.algebra.derivation import Derivation
from predprey.judging.algebra.mpmath_route import MpmathRoute
from predprey.judging.findings import Absent
from predprey.judging.numbers.measurement import Measurement, parameters_of
from predprey.models.arithmetic import BALL, MPMATH, Number, mp
from predprey.models.model import Array, System
from predprey.models.program import Program, constant
from predprey.paper.entry import choose
from predprey.paper.keys import Key
from predprey.paper.language.numerals import read_decimal
from predprey.paper.records import Case, Context
from predprey.paper.settings import CASE, Near, switch

MPMATH_ROUTE = "mpmath at 50 digits"
FEWEST_DIGITS = 3  # A parameter with fewer was chosen, not rounded.
CONTINUUM = 8  # More singular equilibria than this are points of a curve.
TOO_FAR = 0.9  # the distance from an explicit `near`, by one plus the larger of the two sizes


INTERIOR = switch("Only an equilibrium with every variable positive will do.")
POINT = Key(
    lambda _, text: choose("point", text, ("equilibrium", "initial")) == "initial",
    about="Where an expression is evaluated: `equilibrium` or `initial`.",
)


@dataclass(frozen=True, eq=False)
class AtRest:
    case: Annotated[Case, CASE]
    near: Near = None
    interior: Annotated[bool, INTERIOR] = False

    @property
    def guess(self) -> Array:
        return self.case.start if self.near is None else self.near


def locate(rest: AtRest) -> Equilibrium:
    system, guess = rest.case.system, rest.guess
    if rest.interior:
        inside = [found for found in equilibria(system, guess) if (found.point > 0).all()]
        if not inside:
            raise _no_interior(system, guess)
        return inside[0]
    nearest = equilibrium(system, guess)
    size = 1 + max(np.linalg.norm(guess), np.linalg.norm(nearest.approximation))
    if len(equilibria(system, guess)) > CONTINUUM and not np.allclose(nearest.approximation, guess):
        slopes = rest_slopes(system, nearest.approximation)
        if np.linalg.matrix_rank(slopes, rtol=1e-9) < len(guess):
            raise ComputationError(
                "the equilibria are not isolated; give the one meant, exactly, as `near`"
            )
    if rest.near is not None and np.linalg.norm(nearest.approximation - guess) > TOO_FAR * size:
        raise ComputationError(f"no equilibrium near the guess; the nearest found is {nearest}")
    return nearest


def _no_interior(system: System, guess: Array) -> Exception:
    from scipy.optimize import root  # Slow to import.

    model = system.model
    what = dynamics_of(model).rest_name
    values = dict(zip(model.parameters, system.values, strict=True))
    rest = (
        Condition("==", (e.xreplace(values), sympy.S.Zero))
        for e in rest_equations(model).expressions
    )
    proof = (
        Prover(model.variables, ()).prove(Condition("not", (Condition("and", tuple(rest)),))).proof
    )
    if not proof:
        return ComputationError(f"no positive {what} found, and none could be proved absent")
    starts = np.abs(guess).max() * np.exp(np.random.default_rng(0).normal(0, 2, (50, len(guess))))
    for start in starts:
        found = root(partial(system.evaluate, rest_equations(model).residual), start, tol=1e-13)
        if found.success and (found.x > 1e-6).all() and np.abs(found.fun).max() < 1e-10:
            return ComputationError(f"SciPy finds a positive {what} that the proof excludes")
    return Absent(
        f"no positive {what}", f"proved by {proof}; second route: SciPy finds none from 50 starts"
    )


def point_with_mpmath(found: Equilibrium) -> list[Number]:
    return find_with_mpmath(
        rest_equations(found.system.model), found.point.tolist(), found.system.values
    )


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
        return evaluate(newton(rest_equations(system.model), starts, list(inputs)), inputs)

    def shortcuts() -> Iterator[tuple[str, Array]]:
        parameters = np.array(system.doubles).reshape(-1, 1)
        for decimals in range(2, 9):
            rounded = found.point.round(decimals)
            place = ", ".join(f"{x:.{decimals}f}" for x in rounded)
            yield (
                f"the equilibrium rounded to ({place})",
                evaluate(rounded[:, None], parameters)[:, 0],
            )

    return Measurement(
        [flint.acb(value) for value in values],
        f"at {found}",
        lambda: (MPMATH_ROUTE, second()),
        verified=True,
        inputs=parameters_of(system),
        variants=variants,
        shortcuts=shortcuts,
    )


class Site:
    """Where an expression about a case is evaluated: at its equilibrium, or at its start."""

    def __init__(self, rest: AtRest, context: Context, at_start: bool) -> None:
        self.initial, self.system = rest.case.initial, rest.case.system
        self.found = None if at_start else locate(rest)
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
        point = self.found.enclosure if self.found else [constant(x, BALL) for x in self.initial]
        values = program([*point, *self.system.numbers(BALL)], BALL)
        if not all(value.is_finite() for value in values):
            raise ComputationError(f"the expression is undefined {self}")
        return values

    def with_mpmath(self) -> tuple[MpmathRoute, dict[str, Number]]:
        point = (
            point_with_mpmath(self.found)
            if self.found
            else [constant(x, MPMATH) for x in self.initial]
        )
        names = [*self.system.model.names, *self.system.parameters]
        values = dict(zip(names, [*point, *self.system.numbers(MPMATH)], strict=True))
        return MpmathRoute(self.derivation.context), values


def rounded_threshold(case: Case, found: Equilibrium, gap: Callable[[System, Array], float]) -> str:
    """A parameter whose stated value is the rounding of one at which `gap` is zero."""
    from scipy.optimize import brentq  # Slow to import.

    for name, value in case.system.parameters.items():

        def gap_at(x: float, name: str = name) -> float:
            system = case.system.replace({name: x})
            point = newton(rest_equations(system.model), found.point[:, None], system.doubles)[:, 0]
            return gap(system, point) if np.isfinite(point).all() else np.nan

        with suppress(InputError, ValueError):
            typed = read_decimal(case.typed[name])
            if len(typed.digits) >= FEWEST_DIGITS:
                low, high = (float(value + sign * typed.unit / 2) for sign in (-1, 1))
                root = brentq(gap_at, low, high, xtol=1e-14 * abs(high))
                return f"{name} = {root:.12g}, which rounds to the stated {case.typed[name]}"
    return ""
