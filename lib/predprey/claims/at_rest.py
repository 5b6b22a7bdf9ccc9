"""Quantities of one equilibrium: its place, its eigenvalues, the value of an expression there."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import flint
import numpy as np
import sympy

from predprey.analysis.conditions import Condition
from predprey.analysis.proof import Prover
from predprey.analysis.rest import Equilibrium, equilibria, equilibrium, rest_equations
from predprey.analysis.roots import find_with_mpmath, newton, stacked
from predprey.claims.derivation import Derivation
from predprey.claims.differences import Differences
from predprey.claims.digits import rounds_to
from predprey.claims.measurement import Absent, Measurement, parameters_of, positions
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, MPMATH, Number, mp
from predprey.models.model import Array, System
from predprey.models.program import Program, constant
from predprey.paper.records import Claim

MPMATH_ROUTE = "mpmath at 50 digits"
CONTINUUM = 8  # More singular equilibria than this are points of a curve.
TOO_FAR = 0.9  # the distance from an explicit `near`, by one plus the larger of the two sizes


def locate(claim: Claim) -> Equilibrium:
    """The equilibrium that a claim is about."""
    system, guess = claim.case.system, claim.guess
    if claim.interior:
        inside = [found for found in equilibria(system, guess) if (found.point > 0).all()]
        if not inside:
            raise _no_interior(system, guess)
        return inside[0]
    nearest = equilibrium(system, guess)
    size = 1 + max(np.linalg.norm(guess), np.linalg.norm(nearest.approximation))
    if len(equilibria(system, guess)) > CONTINUUM and not np.allclose(nearest.approximation, guess):
        slopes = system.jacobian(nearest.approximation) - np.eye(len(guess)) * (
            system.model.kind == "map"
        )
        if np.linalg.matrix_rank(slopes, rtol=1e-9) < len(guess):
            raise ComputationError(
                "the equilibria are not isolated; give the one meant, exactly, as `near`"
            )
    if claim.near is not None and np.linalg.norm(nearest.approximation - guess) > TOO_FAR * size:
        raise ComputationError(f"no equilibrium near the guess; the nearest found is {nearest}")
    return nearest


def _no_interior(system: System, guess: Array) -> Exception:
    from scipy.optimize import root  # Slow to import.

    model = system.model
    what = "fixed point" if model.kind == "map" else "equilibrium"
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
        found = root(lambda x: system.rhs(x) - x * (model.kind == "map"), start, tol=1e-13)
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


def _measurement(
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


def place(claim: Claim) -> Iterator[Measurement]:
    found, rows = locate(claim), positions(claim)

    def is_printed(other: Equilibrium) -> bool:
        with suppress(ComputationError):
            return all(
                rounds_to(claim.printed[row], flint.acb(other.enclosure[i]))
                for row, i in rows.items()
            )
        return False

    printed = found.point.copy()
    printed[list(rows.values())] = [float(n.real.value) for n in claim.printed.values()]
    if claim.near is None and not claim.interior and not is_printed(found):
        # A start is no claim about which equilibrium is meant: any that is printed will do.
        found = next(filter(is_printed, equilibria(found.system, printed)[:1]), found)
    measurement = _measurement(
        found, found.enclosure, lambda: point_with_mpmath(found), lambda x, _: x, printed
    )
    yield replace(measurement, shortcuts=lambda: _from_one_coordinate(claim, found))


def _from_one_coordinate(claim: Claim, found: Equilibrium) -> Iterator[tuple[str, Array]]:
    """The other coordinates, from all equations but one, given one coordinate as printed."""
    system, n = found.system, len(found.point)
    shift = np.eye(n) * (system.model.kind == "map")
    for row, known in positions(claim).items() if n > 1 else ():
        for dropped in range(n):
            x, free, kept = found.point.copy(), np.arange(n) != known, np.arange(n) != dropped
            x[known] = float(claim.printed[row].real.value)
            with suppress(np.linalg.LinAlgError):
                for _ in range(6):
                    slopes = (system.jacobian(x) - shift)[kept][:, free]
                    x[free] -= np.linalg.solve(slopes, (system.rhs(x) - shift @ x)[kept])
                if rounds_to(claim.printed[row], flint.acb(found.enclosure[known])):
                    yield f"the rounded {system.model.names[known]}, {claim.printed[row]}", x


def _spectra(system: System, points: Array, parameters: Array) -> Array:
    n, count = points.shape
    with np.errstate(all="ignore"):
        entries = stacked(system.model.jacobian_program([*points, *parameters]), count)
    sound = np.isfinite(entries).all(axis=0) & np.isfinite(points).all(axis=0)
    values = np.full((count, n), np.nan, dtype=complex)
    values[sound] = np.linalg.eigvals(entries.T[sound].reshape(-1, n, n))
    return values.T


def eigenvalues(claim: Claim) -> Iterator[Measurement]:
    found = locate(claim)
    size: Callable[[Any], Any] = abs if claim.quantity == "moduli" else lambda value: value
    measurement = _measurement(
        found,
        [size(value) for value in found.eigenvalue_enclosures],
        lambda: [size(value) for value in eigenvalues_with_mpmath(found)],
        lambda points, parameters: size(_spectra(found.system, points, parameters)),
    )
    yield replace(measurement, ordered=False)


class Site:
    """Where an expression about a case is evaluated: at its equilibrium, or at its start."""

    def __init__(self, claim: Claim) -> None:
        self.claim, self.system = claim, claim.case.system
        self.found = None if claim.at_start else locate(claim)
        self.derivation = Derivation(replace(claim.context, at={}, solve={}))

    def __str__(self) -> str:
        return f"at {self.found}" if self.found else "at the start"

    def program(self, expressions: Sequence[sympy.Expr]) -> Program:
        model = self.system.model
        used = set().union(*(expression.free_symbols for expression in expressions))
        if free := used - {*model.variables, *model.parameters}:
            raise ComputationError(f"the case gives no value to {min(map(str, free))}")
        return model.program(expressions)

    def balls(self, program: Program) -> list[flint.arb]:
        point = (
            self.found.enclosure
            if self.found
            else [constant(x, BALL) for x in self.claim.case.initial]
        )
        values = program([*point, *self.system.numbers(BALL)], BALL)
        if not all(value.is_finite() for value in values):
            raise ComputationError(f"the expression is undefined {self}")
        return values

    def with_mpmath(self) -> tuple[Differences, dict[str, Number]]:
        point = (
            point_with_mpmath(self.found)
            if self.found
            else [constant(x, MPMATH) for x in self.claim.case.initial]
        )
        names = [*self.system.model.names, *self.system.parameters]
        values = dict(zip(names, [*point, *self.system.numbers(MPMATH)], strict=True))
        return Differences(self.derivation.context), values


def value(claim: Claim) -> Iterator[Measurement]:
    site = Site(claim)
    nodes = [claim.of[row].nodes[0] for row in claim.printed]
    program = site.program([site.derivation.expression(node) for node in nodes])

    def evaluate(points: Array, parameters: Array) -> Array:
        with np.errstate(all="ignore"):
            return stacked(program([*points, *parameters]), points.shape[1])

    def second() -> list[Number]:
        differences, values = site.with_mpmath()
        return [differences.value(node, values) for node in nodes]

    if site.found:
        yield _measurement(site.found, site.balls(program), second, evaluate)
        return
    model, count = site.system.model, len(site.system.values)
    yield Measurement(
        [flint.acb(ball) for ball in site.balls(program)],
        str(site),
        lambda: (MPMATH_ROUTE, second()),
        verified=True,
        inputs=parameters_of(site.system) | dict(zip(model.names, claim.case.start, strict=True)),
        variants=lambda inputs: evaluate(inputs[count:], inputs[:count]),
    )
