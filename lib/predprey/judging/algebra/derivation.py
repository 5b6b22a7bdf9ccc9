"""The first route to a formula: the model's operators applied in SymPy."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from operator import methodcaller
from typing import NamedTuple

import sympy

from predprey.analysis.algebra.conditions import COMPARE, Condition, denied, either, every
from predprey.analysis.algebra.domains import ZERO, Partial, domain_of, needs
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.algebra.ratios import TooHard
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.invariants import exact_solution, first_integral
from predprey.analysis.structure import is_defined
from predprey.errors import ComputationError
from predprey.models import derived
from predprey.models.arithmetic import SYMBOLIC
from predprey.models.model import symbol
from predprey.models.moments import gaussian_mean
from predprey.paper.language.expressions import OPERATORS, to_sympy
from predprey.paper.language.syntax import Node
from predprey.paper.records import Context
from predprey.solvers import transform
from predprey.solvers.field import Field, vector
from predprey.solvers.tableau import DORMAND_PRINCE

DERIVED = (*OPERATORS, "first_integral")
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
    """A context, with one solution of the equations under its `solve`, and where that is one."""

    context: Context
    solution: Solution = field(default_factory=dict)
    provisos: tuple[Condition, ...] = ()
    is_generic: bool = True  # No leading coefficient is zero.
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

    def domain(self, node: Node) -> list[Condition]:
        """From the text as typed: SymPy cancels x / x, and squares a root, without a word."""
        guards = dict.fromkeys(guard.map(self.placed) for guard in self._guards(node, {}))
        return [guard if all(map(is_defined, guard.sides())) else either() for guard in guards]

    def _guards(self, node: Node, seen: dict[Node, list[Condition]]) -> list[Condition]:
        if node not in seen:
            own = (
                domain_of(self.raw(node))
                if node.op in DERIVED
                else needs(node.op, *map(self.raw, node.args))
            )
            inner = () if node.op in ("at", "solved", "mean") else node.args
            seen[node] = list(
                dict.fromkeys([*(g for arg in inner for g in self._guards(arg, seen)), *own])
            )
        return seen[node]

    def partial(self, node: Node, keep: Callable[[Condition], bool] = lambda _: True) -> Partial:
        if node.op not in COMPARE:
            return Partial.joined(node.op, [self.partial(part, keep) for part in node.args])
        guards = (guard for side in node.args for guard in self.domain(side))
        return Partial.of(self.condition(node), list(filter(keep, guards)))

    def hypotheses(self) -> list[Condition]:
        """That the unknowns exist and are positive, and what is given."""
        positive = [
            value for x, value in self.solution.items() if x.name not in self.context.signed
        ]
        placed = (guard for node in self.context.at.values() for guard in self.domain(node))
        given = (self.partial(node).holds for node in self.context.given.values())
        return [
            *self.provisos,
            *placed,
            *(Condition(">", (value, ZERO)) for value in positive),
            *given,
        ]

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


class Root(NamedTuple):
    """`value` is None where every value is a root."""

    value: sympy.Expr | None
    provisos: tuple[Condition, ...]
    is_generic: bool = True


@lru_cache(maxsize=256)
def _roots(equation: sympy.Expr, unknown: sympy.Symbol) -> list[Root]:
    """Also those that are left where the leading coefficients are zero."""
    polynomial = sympy.numer(sympy.together(equation)).is_polynomial(unknown)
    terms = (
        sympy.Poly(sympy.numer(sympy.cancel(equation)), unknown).all_coeffs() if polynomial else []
    )
    if len(terms) not in (2, 3):
        raise ComputationError(
            f"the equation for {unknown} is not linear or quadratic in it; "
            "solve it for a parameter instead"
        )
    roots, vanished = [], tuple[Condition, ...]()
    for first in range(len(terms) - 1):
        a, b, *c = terms[first:]
        provisos = (*vanished, Condition("!=", (a, ZERO)))
        if c:
            discriminant = sympy.expand(b * b - 4 * a * c[0])
            values = [(-b + sign * sympy.sqrt(discriminant)) / (2 * a) for sign in (-1, 1)]
            provisos += (Condition(">=", (discriminant, ZERO)),)
        else:
            values = [-b / a]
        roots += [Root(value, provisos, not vanished) for value in values if a != 0]
        vanished += (Condition("==", (a, ZERO)),)
    return [*roots, Root(None, (*vanished, Condition("==", (terms[-1], ZERO))), False)]


def derivations(context: Context, generic: bool = True) -> list[Derivation]:
    """One for each solution, or each `generic` one. Unknowns are eliminated in the order given."""

    def eliminate(so_far: Derivation, left: list[tuple[str, Node]]) -> Iterator[Derivation]:
        if not left:
            yield so_far
            return
        unknown, node = symbol(left[0][0]), left[0][1]
        try:
            roots = _roots(so_far.expression(node), unknown)
        except ComputationError:
            if so_far.is_generic:
                raise
            # The equation stays as a hypothesis, and its unknown as a symbol.
            roots = [Root(None, (Condition("==", (so_far.expression(node), ZERO)),), False)]
        for root in roots:
            if root.is_generic or not (generic or _is_impossible(context, root.provisos)):
                change = {} if root.value is None else {unknown: root.value}
                solution = {
                    x: value.xreplace(change) for x, value in so_far.solution.items()
                } | change
                provisos = (*so_far.provisos, *root.provisos, *so_far.domain(node))
                placed = tuple(p.map(methodcaller("xreplace", change)) for p in provisos)
                if all(is_defined(side) for p in placed for side in p.sides()):
                    yield from eliminate(
                        Derivation(
                            context, solution, placed, so_far.is_generic and root.is_generic
                        ),
                        left[1:],
                    )

    return list(eliminate(Derivation(context), list(context.solve.items())))


def _is_impossible(context: Context, provisos: tuple[Condition, ...]) -> bool:
    symbols = sorted(
        {s for p in provisos for side in p.sides() for s in side.free_symbols}, key=str
    )
    signed = context.signed | ({s.name for s in symbols} - {*(context.scope.symbols or ())})
    with suppress(TooHard):
        return bool(Prover(symbols, signed).prove(denied(every(*provisos))).proof)
    return False
