"""The first route to a formula: the model's operators applied in SymPy."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

import sympy

from predprey.analysis.algebra.conditions import COMPARE, Condition
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.invariants import exact_solution, first_integral
from predprey.errors import ComputationError
from predprey.models import derived
from predprey.models.arithmetic import SYMBOLIC
from predprey.models.model import symbol
from predprey.models.moments import gaussian_mean
from predprey.paper.language.expressions import to_sympy
from predprey.paper.language.syntax import Node
from predprey.paper.records import Context
from predprey.solvers import transform
from predprey.solvers.field import Field, vector
from predprey.solvers.tableau import DORMAND_PRINCE

Solution = dict[sympy.Symbol, sympy.Expr]


def _butcher(entry: str) -> sympy.Expr:
    name, pair = entry.rstrip("0123456789"), DORMAND_PRINCE
    i, *j = (int(digit) - 1 for digit in entry[len(name) :])
    row = ((), *pair.a)[i]
    if name == "a":
        return sympy.Rational(row[j[0]] if j[0] < len(row) else 0)
    return sympy.Rational({"b": pair.b[i], "bhat": pair.b_embedded[i], "c": sum(row)}[name])


@dataclass
class Derivation:
    """A context, with one solution of the equations under its `solve`."""

    context: Context
    solution: Solution = field(default_factory=dict)
    _seen: dict[Node, sympy.Expr] = field(default_factory=dict)

    def raw(self, node: Node) -> sympy.Expr:
        return to_sympy(node, self._apply, self._seen)

    def placed(self, expression: sympy.Expr) -> sympy.Expr:
        values = {symbol(name): self.raw(node) for name, node in self.context.at.items()}
        return expression.xreplace(values).xreplace(self.solution)

    def expression(self, node: Node) -> sympy.Expr:
        return self.placed(self.raw(node))

    def condition(self, node: Node) -> Condition:
        read = self.expression if node.op in COMPARE else self.condition
        return Condition(node.op, tuple(map(read, node.args)))

    def hypotheses(self) -> list[Condition]:
        """What is given, after the positivity of the unknowns."""
        positive = [
            value for x, value in self.solution.items() if x.name not in self.context.signed
        ]
        given = map(self.condition, self.context.given.values())
        return [*(Condition(">", (value, sympy.S.Zero)) for value in positive), *given]

    def _apply(self, node: Node, operands: list[sympy.Expr]) -> sympy.Expr:
        model = self.context.model
        if not dynamics_of(model).continuous and node.op in ("rate", "transform"):
            raise ComputationError(f"a map has no `{node.op}`; use `rhs`")
        match node.op, operands:
            case "rhs", [x]:
                return model.rhs[model.variables.index(x)]
            case "growth", [x]:
                return derived.per_capita(model)[model.variables.index(x)]
            case "rate", [expression]:
                return derived.rate(model, expression)
            case "diff", [expression, x]:
                return _derivative(expression, x)
            case "at", [expression, x, value]:
                return expression.xreplace({x: value})
            case "solved", [expression]:
                return self.placed(expression)
            case "mean", [expression]:
                return gaussian_mean(expression, model.variables)
            case "transform", [x, k]:
                f = Field(model, model.parameters, SYMBOLIC)
                terms = transform.coefficients(f, vector(model.variables), int(k))
                return sympy.S(terms[-1][model.variables.index(x)])
            case "solution", [start, time]:
                return exact_solution(model, start, time)
            case "first_integral", []:
                return first_integral(model)
        return _butcher(node.value)


@lru_cache(maxsize=1024)
def _derivative(expression: sympy.Expr, x: sympy.Symbol) -> sympy.Expr:
    return expression.diff(x)


@lru_cache(maxsize=256)
def _roots(equation: sympy.Expr, unknown: sympy.Symbol) -> list[sympy.Expr]:
    numerator = sympy.numer(sympy.together(equation))
    if numerator.is_polynomial(unknown):
        coefficients = sympy.Poly(sympy.numer(sympy.cancel(equation)), unknown).all_coeffs()
        if len(coefficients) == 2:
            return [-coefficients[1] / coefficients[0]]
        if len(coefficients) == 3:
            a, b, c = coefficients
            return [
                (-b + sign * sympy.sqrt(sympy.expand(b * b - 4 * a * c))) / (2 * a)
                for sign in (-1, 1)
            ]
    raise ComputationError(
        f"the equation for {unknown} is not linear or quadratic in it; "
        "solve it for a parameter instead"
    )


def derivations(context: Context) -> list[Derivation]:
    """One for each solution. The unknowns are eliminated in the order given."""

    def eliminate(known: Solution, left: list[tuple[str, Node]]) -> Iterator[Solution]:
        if not left:
            yield known
            return
        unknown, node = symbol(left[0][0]), left[0][1]
        for root in _roots(Derivation(context, known).expression(node), unknown):
            updated = {x: value.xreplace({unknown: root}) for x, value in known.items()}
            yield from eliminate(updated | {unknown: root}, left[1:])

    return [
        Derivation(context, solution) for solution in eliminate({}, list(context.solve.items()))
    ]
