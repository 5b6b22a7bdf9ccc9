"""Gives parsed text its meaning: names are checked, definitions and sums are written out."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from itertools import combinations, product
from typing import Any

import numpy as np
import sympy

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.structure import clocks
from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import ANALYTIC, SYMBOLIC, Arithmetic, Number
from predprey.models.model import Model, symbol
from predprey.models.program import constant
from predprey.paper import limits
from predprey.paper.language import names
from predprey.paper.language.syntax import COMPARISONS, CONNECTIVES, Node, number, parse
from predprey.paper.text.problems import closest, quoted, suggestion

FUNCTIONS = {**dict.fromkeys((*ANALYTIC, "abs", "ln", "log10", "arctan"), 1), "min": 2, "max": 2}

# What the library derives from a model. "e" is an expression, "s" a symbol, "v" a variable of
# the model and "i" a small whole number.
OPERATORS = {
    "rhs": "v",
    "growth": "v",
    "rate": "e",
    "diff": "es",
    "at": "ese",
    "solved": "e",
    "solution": "ss",
    "mean": "e",
    "transform": "vi",
    "characteristic": "e",
    "sum": "esii",
}
DIFFERENTIATING = ("rate", "diff", "transform")
LOGICAL = (*COMPARISONS, *CONNECTIVES, "not")


def _determinant(entries: list[list[str]]) -> str:
    if len(entries) == 1:
        return entries[0][0]
    minors = ([row[:j] + row[j + 1 :] for row in entries[1:]] for j in range(len(entries)))
    return " ".join(
        f"{'-' if j % 2 else '+'} {entries[0][j]}*({_determinant(minor)})"
        for j, minor in enumerate(minors)
    )


@cache
def _built_in(model: Model) -> dict[str, str]:
    """The names that every expression about a model may use, in terms of the operators."""
    own = [i for i, is_clock in enumerate(clocks(model), 1) if not is_clock]
    n, pairs = len(own), product(enumerate(model.names, 1), repeat=2)
    known = {f"J{i}{j}": f"diff(rhs({f}), {x})" for (i, f), (j, x) in pairs if i < 10 and j < 10}
    known["trace"] = " + ".join(f"diff(rhs({x}), {x})" for x in model.names)
    if n <= 3:
        known["det"] = _determinant([[f"J{i}{j}" for j in own] for i in own])
        minors = (f"J{i}{i}*J{j}{j} - J{i}{j}*J{j}{i}" for i, j in combinations(own, 2))
        known["minors"] = " + ".join(minors) or "0"
    if n == 2:
        known["discriminant"] = "trace^2 - 4*det"
    return known | dynamics_of(model).conditions(n)


@dataclass(frozen=True)
class Scope:
    """`symbols` are the names that stand for themselves; None admits any, as an equation does."""

    symbols: Collection[str] | None = ()
    model: Model | None = None
    definitions: Mapping[str, Node] = field(default_factory=dict)

    def expression(self, text: str) -> Node:
        return self._expect(self.either(text), False, text)

    def condition(self, text: str) -> Node:
        return self._expect(self.either(text), True, text)

    def either(self, text: str) -> Node:
        node = _Resolver(self).resolve(parse(text))
        size, _, derivatives, depth = _measure(node, {})
        if size > limits.EXPRESSION_NODES or depth > 4 * limits.EXPRESSION_DEPTH:
            raise InputError(f"written out, {quoted(text)} is past the limit on size")
        if derivatives > limits.DERIVATIVE_DEPTH:
            raise InputError(f"derivatives are nested past the limit of {limits.DERIVATIVE_DEPTH}")
        return node

    def define(self, name: str, node: Node) -> "Scope":
        return replace(self, definitions={**self.definitions, name: node})

    @staticmethod
    def _expect(node: Node, logical: bool, text: str) -> Node:
        if (node.op in LOGICAL) != logical:
            wanted = (
                "a condition, such as `trace < 0`" if logical else "a value, with no comparison"
            )
            raise InputError(f"{quoted(text)} must be {wanted}")
        return node


class _Resolver:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def resolve(self, node: Node) -> Node:
        if node.op == "number":
            return node
        if node.op == "name":
            return self.name(node.value)
        if node.op == "call":
            return self.call(node.value, node.args)
        args = tuple(map(self.resolve, node.args))
        if any((arg.op in LOGICAL) != (node.op in (*CONNECTIVES, "not")) for arg in args):
            raise InputError(
                "a condition and a value are mixed; join conditions with `and` or `or`"
            )
        return Node(node.op, args)

    def name(self, text: str) -> Node:
        scope = self.scope
        if defined := names.lookup(text, scope.definitions):
            return scope.definitions[defined]
        if known := names.lookup(text, scope.symbols or ()):
            return Node("name", value=known)
        if names.spelt(text) == "pi":
            return Node("*", (number(4), Node("atan", (number(1),))))
        if scope.symbols is None:
            return Node("name", value=text)
        built_in = _built_in(scope.model) if scope.model else {}
        if text in built_in:
            return _Resolver(Scope(scope.symbols, scope.model)).resolve(parse(built_in[text]))
        if text == "first_integral" and scope.model:
            return Node(text)
        choices = [*scope.definitions, *scope.symbols, *built_in]
        advice = suggestion(text, choices) if choices else "a number is needed here"
        raise InputError(f"unknown name {quoted(text)}; {advice}")

    def call(self, text: str, args: tuple[Node, ...]) -> Node:
        known = FUNCTIONS | ({k: len(v) for k, v in OPERATORS.items()} if self.scope.model else {})
        name = text.lower()
        if name not in known:
            near = closest(name, known) if len(name) > 2 else None
            advice = f"did you mean `{near}`?" if near else f"to multiply, write `{text}*(...)`"
            raise InputError(
                f"{quoted(text)} is no function; {advice} The functions are {', '.join(FUNCTIONS)}"
            )
        if len(args) != known[name]:
            raise InputError(
                f"`{name}` takes {known[name]} argument(s), not {len(args)}; "
                "a decimal takes a point"
            )
        if name == "sum":
            return self.sum(*args)
        kinds = OPERATORS.get(name, "e" * len(args))
        a, *rest = (self.argument(kind, arg) for kind, arg in zip(kinds, args, strict=True))
        if name == "log10":
            return Node("*", (Node("log", (a,)), Node("1/", (Node("log", (number(10),)),))))
        if name in ("min", "max"):
            return Node("larger" if name == "max" else "smaller", (a, *rest))
        if name == "characteristic":
            return self.characteristic(a)
        return Node({"ln": "log", "arctan": "atan"}.get(name, name), (a, *rest))

    def argument(self, kind: str, node: Node) -> Node:
        resolved, model = self.resolve(node), self.scope.model
        if kind == "i":
            value = to_sympy(resolved)
            if not (value.is_Integer and 0 <= value <= limits.DERIVATIVE_DEPTH):
                raise InputError(
                    f"an index must be a whole number from 0 to {limits.DERIVATIVE_DEPTH}"
                )
            return number(int(value))
        if resolved.op in LOGICAL:
            raise InputError("a function takes values, not conditions")
        if kind != "e" and resolved.op != "name":
            raise InputError("a variable or a parameter is needed here, not an expression")
        if kind == "v" and model and resolved.value not in model.names:
            raise InputError(
                f"{quoted(resolved.value)} is no variable; "
                f"{suggestion(resolved.value, model.names)}"
            )
        return resolved

    def sum(self, term: Node, index: Node, *bounds: Node) -> Node:
        if index.op != "name" or _sums_within(term) > 2:
            raise InputError("write sum(term, index, first, last), nested at most three deep")
        first, last = (int(self.argument("i", bound).value) for bound in bounds)
        scopes = (self.scope.define(index.value, number(i)) for i in range(first, last + 1))
        return Node("+", (number(0), *(_Resolver(scope).argument("e", term) for scope in scopes)))

    def characteristic(self, z: Node) -> Node:
        """det(z I - J)."""
        assert self.scope.model is not None
        forms = ["z0 - trace", "z0^2 - trace*z0 + det", "z0^3 - trace*z0^2 + minors*z0 - det"]
        n = (~clocks(self.scope.model)).sum()
        if n > len(forms):
            raise InputError("`characteristic` is for models of up to three variables")
        scope = Scope(self.scope.symbols, self.scope.model, {"z0": z})
        return _Resolver(scope).resolve(parse(forms[n - 1]))


def _sums_within(node: Node) -> int:
    return (node.value == "sum") + max(map(_sums_within, node.args), default=0)


def _measure(node: Node, seen: dict[Node, tuple[int, ...]]) -> tuple[int, ...]:
    """The size written out, the product of nested powers, the depth of derivatives, the depth."""
    if node not in seen:
        parts = [_measure(arg, seen) for arg in node.args] or [(0, 1, 0, 0)]
        _, power, derivatives, depth = map(max, zip(*parts, strict=True))
        if node.op == "^" and (exponent := _constant_value(node.args[1])) is not None:
            power = parts[0][1] * max(1, abs(exponent))
            if not power <= limits.POWER:
                raise InputError(
                    f"an exponent is past the limit of {limits.POWER}; "
                    "for a power of ten write it like 1e150"
                )
        if node.op in DIFFERENTIATING:
            derivatives += int(node.args[1].value) if node.op == "transform" else 1
        seen[node] = (1 + sum(part[0] for part in parts), power, derivatives, depth + 1)
    return seen[node]


def _constant_value(node: Node) -> float | None:
    try:
        return float(constant(to_sympy(node)))
    except (ComputationError, TypeError):
        return None


def calculate(node: Node, operands: list[Number], arithmetic: Arithmetic) -> Number:
    """One arithmetic operation or listed function, in any arithmetic."""
    match node.op:
        case "number":
            return arithmetic.constant(node.value)
        case "+":
            return reduce(lambda a, b: a + b, operands)
        case "*":
            return reduce(lambda a, b: a * b, operands)
        case "-":
            return -operands[0]
        case "1/":
            return 1 / operands[0]
    return arithmetic.functions["pow" if node.op == "^" else node.op](*operands)


def to_sympy(
    node: Node, derive: Callable[[Node, list[Any]], sympy.Expr] | None = None, seen: Any = None
) -> sympy.Expr:
    """The expression, built operation by operation. `derive` applies the model's operators."""
    seen = {} if seen is None else seen
    if node not in seen:
        operands = [to_sympy(arg, derive, seen) for arg in node.args]
        if node.op == "name":
            seen[node] = symbol(node.value)
        elif node.op in ("+", "*"):
            seen[node] = (sympy.Add if node.op == "+" else sympy.Mul)(*operands)
        elif node.op in ("number", "-", "1/", "^", "abs", "larger", "smaller", *ANALYTIC):
            _refuse_huge_power(node.op, operands)
            seen[node] = calculate(node, operands, SYMBOLIC)
        elif derive is None:
            raise ComputationError(f"`{node.op}` needs a model")
        else:
            seen[node] = derive(node, operands)
        if node.args and derive is None and seen[node].is_number:
            _refuse_undefined(seen[node])
    return seen[node]


def _refuse_huge_power(op: str, operands: list[sympy.Expr]) -> None:
    """SymPy works out whole powers at once, even those written as exp(n log a)."""
    exponents = [operands[1]] if op == "^" else []
    if op == "exp":
        terms = sympy.Add.make_args(operands[0])
        exponents = [term.as_coeff_Mul()[0] for term in terms if term.has(sympy.log)]
    if any(e.is_Rational and abs(e) > limits.POWER for e in exponents):
        raise InputError(f"an exponent is past the limit of {limits.POWER}")


def _refuse_undefined(value: sympy.Expr) -> None:
    try:
        with np.errstate(all="ignore"):
            defined = np.isfinite(constant(value))
    except (ComputationError, OverflowError):
        defined = False
    if not defined:
        raise InputError(
            "a constant is undefined, not real or past 1e308; check its divisions and roots"
        )


def exact_value(text: str) -> sympy.Expr:
    """A number such as `0.2`, `1/3` or `2*pi`, exactly."""
    value = to_sympy(Scope().expression(text))
    _refuse_undefined(value)
    return value
