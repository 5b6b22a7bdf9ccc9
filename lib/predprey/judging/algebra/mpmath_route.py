"""The second route to a formula: its value at a point, in mpmath, with no computer algebra.

Derivatives are finite differences, equations are solved by mpmath's Newton iteration, means are
Gauss-Hermite sums, and the Dormand-Prince tableau is SciPy's.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product
from typing import Any

from predprey.analysis.algebra.conditions import COMPARE, UNKNOWN, by_sign, connect
from predprey.analysis.invariants import first_integral
from predprey.analysis.roots import mpmath_root
from predprey.models import derived
from predprey.models.arithmetic import MPMATH, Number, mp
from predprey.models.moments import moment
from predprey.paper.language.expressions import calculate
from predprey.paper.language.syntax import Node
from predprey.paper.records import Context

Values = Mapping[str, Number]

QUADRATURE_NODES = 5  # exact for polynomials of degree 9
EQUAL = 1e-18


def _scipy_tableau(entry: str) -> Number:
    from scipy.integrate import RK45

    b = [*RK45.B, 0]
    name = entry.rstrip("0123456789")
    i, *j = (int(digit) - 1 for digit in entry[len(name) :])
    if name == "a":
        value = b[j[0]] if i == 6 else [*RK45.A[i], 0][j[0]]
    else:
        value = {"b": b[i], "bhat": b[i] + RK45.E[i], "c": [*RK45.C, 1][i]}[name]
    return MPMATH.constant(Fraction(float(value)).limit_denominator(10**6))  # It is in doubles.


@dataclass(frozen=True)
class MpmathRoute:
    """`guesses` start the search for those unknowns of the context that are to be solved for."""

    context: Context
    guesses: Mapping[str, float] = field(default_factory=dict)

    def placed(self, values: Values) -> dict[str, Number]:
        """The values with the context's `solve` and `at` carried out."""

        def at(known: Values) -> dict[str, Number]:
            return {
                **known,
                **{name: self.value(node, known) for name, node in self.context.at.items()},
            }

        def residual(*unknowns: Number) -> list[Number]:
            point = at({**values, **dict(zip(self.guesses, unknowns, strict=True))})
            return [self.value(self.context.solve[name], point) for name in self.guesses]

        if not self.guesses:
            return at(values)
        roots = mpmath_root(residual, list(self.guesses.values()))
        return at({**values, **dict(zip(self.guesses, roots, strict=True))})

    def could_be(self, truth: float, node: Node, values: Values) -> bool:
        """Whether sides that agree to round-off are equal depends on what counts as small."""
        return any(self._truth(node, values, floor) == truth for floor in (1, 0))

    def _truth(self, node: Node, values: Values, floor: int) -> float:
        if node.op not in COMPARE:
            return float(connect(node.op, [self._truth(part, values, floor) for part in node.args]))
        try:
            left, right = (self.value(side, values) for side in node.args)
            level = abs(left - right) <= EQUAL * (floor + abs(left) + abs(right))
            return by_sign(node.op, 0 if level else 1 if left > right else -1)
        except (ArithmeticError, TypeError):  # A complex number has no order.
            return UNKNOWN

    def value(self, node: Node, values: Values) -> Number:
        model = self.context.model

        def first(at: Values) -> Number:
            return self.value(node.args[0], at)

        match node.op:
            case "name":
                return values[node.value]
            case "rhs":
                return self._model(model.rhs_program, values)[model.names.index(node.args[0].value)]
            case "growth":
                growth = derived.per_capita(model)[model.names.index(node.args[0].value)]
                return self._model(model.program([growth]), values)[0]
            case "rate":
                return self._rate(first, values)
            case "diff":
                return _slope(first, values, node.args[1].value)
            case "at":
                return first({**values, node.args[1].value: self.value(node.args[2], values)})
            case "solved":
                return first(self.placed(values))
            case "mean":
                return self._mean(first, values)
            case "transform":
                return self._taylor(first, values, int(node.args[1].value))
            case "solution":
                start, time = (values[arg.value] for arg in node.args)
                rate = lambda _, x: self._model(model.rhs_program, {**values, model.names[0]: x})[0]  # noqa: E731
                return mp.odefun(rate, 0, start, tol=1e-20)(time)
            case "first_integral":
                return self._model(model.program([first_integral(model)]), values)[0]
            case "butcher":
                return _scipy_tableau(node.value)
        result = calculate(node, [self.value(arg, values) for arg in node.args], MPMATH)
        if isinstance(result, mp.mpc) or not mp.isfinite(result):
            raise ArithmeticError("undefined")
        return result

    def _model(self, program: Any, values: Values) -> list[Number]:
        model = self.context.model
        return program([values[s.name] for s in model.variables + model.parameters], MPMATH)

    def _rate(self, function: Callable[[Values], Number], values: Values) -> Number:
        model = self.context.model
        drift = self._model(model.rhs_program, values)
        total = sum(
            f * _slope(function, values, x) for x, f in zip(model.names, drift, strict=True)
        )
        if model.noise:
            noise = zip(
                model.names, self._model(model.program(model.diffusion), values), strict=True
            )
            total += sum(g * g * _slope(function, values, x, 2) / 2 for x, g in noise)
        return total

    def _taylor(self, function: Callable[[Values], Number], values: Values, k: int) -> Number:
        if k == 0:
            return function(values)
        return self._rate(lambda at: self._taylor(function, at, k - 1), values) / k

    def _mean(self, function: Callable[[Values], Number], values: Values) -> Number:
        variables = [x for x in self.context.model.variables if moment(x).name in values]
        if not variables:
            return function(values)
        means = mp.matrix([values[moment(x).name] for x in variables])
        second = mp.matrix([[values[moment(x, y).name] for x in variables] for y in variables])
        variances, axes = mp.eigsy(second - means * means.T)
        root = axes * mp.diag([mp.sqrt(2 * variance) for variance in variances])
        rule = list(zip(*mp.gauss_quadrature(QUADRATURE_NODES, "hermite"), strict=True))
        total = 0
        for nodes in product(rule, repeat=len(variables)):
            point = means + root * mp.matrix([z for z, _ in nodes])
            at = {**values, **dict(zip(map(str, variables), point, strict=True))}
            total += mp.fprod(weight / mp.sqrt(mp.pi) for _, weight in nodes) * function(at)
        return mp.re(total)


def _slope(
    function: Callable[[Values], Number], values: Values, name: str, order: int = 1
) -> Number:
    return mp.diff(lambda x: function({**values, name: x}), values[name], order)
