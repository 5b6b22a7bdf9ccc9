"""SymPy expressions as a straight-line program that runs in any arithmetic.

No source text is generated, so nothing that a file says can become code.
"""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import ANALYTIC, DOUBLE, NEAR_ZERO, SYMBOLIC, Arithmetic, Number

OPERATORS: dict[str, Callable[..., Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
}

Instruction = tuple[str, Any, int | None]  # an operation, and the slots of its operands


class Program:
    """Evaluates `outputs` at values of `inputs`, computing each subexpression once."""

    def __init__(self, inputs: Sequence[sympy.Symbol], outputs: Iterable[sympy.Expr]) -> None:
        self._arity = len(inputs)
        self._slot_of: dict[sympy.Expr, int] = {name: slot for slot, name in enumerate(inputs)}
        self._instructions: dict[Instruction, int] = {}
        self._outputs = [self._slot(output) for output in outputs]

    def __call__(self, values: Iterable[Number], arithmetic: Arithmetic = DOUBLE) -> list[Number]:
        slots = list(values)
        if len(slots) != self._arity:
            raise TypeError(f"expected {self._arity} values, got {len(slots)}")
        for name, left, right in self._instructions:
            if name == "constant":
                slots.append(arithmetic.constant(left))
                continue
            apply = OPERATORS.get(name) or arithmetic.functions[name]
            slots.append(apply(slots[left]) if right is None else apply(slots[left], slots[right]))
        return [slots[slot] for slot in self._outputs]

    def __len__(self) -> int:
        return len(self._instructions)

    @property
    def is_rational(self) -> bool:
        return all(name in OPERATORS or name == "constant" for name, _, _ in self._instructions)

    def uses(self, *functions: str) -> bool:
        return any(name in functions for name, _, _ in self._instructions)

    def differentiated(self, count: int) -> "Program":
        """The Jacobian by the first `count` inputs, row by row, by the chain rule on each step.

        On a long expression this is far quicker than SymPy, but it cancels nothing.
        """
        new = copy(self)
        new._slot_of, new._instructions = dict(self._slot_of), dict(self._instructions)
        zero, one = new._slot(sympy.S.Zero), new._slot(sympy.S.One)
        slopes: defaultdict[int, dict[int, int]] = defaultdict(
            dict, {j: {j: one} for j in range(count)}
        )
        for (name, *operands), slot in self._instructions.items():
            for place, operand in enumerate(operands) if name != "constant" else ():
                if operand is not None and slopes[operand]:
                    factor = new._partial(name, operands, place, slot)
                    for j, inner in slopes[operand].items():
                        term = (
                            inner
                            if factor == one
                            else factor
                            if inner == one
                            else new._emit("*", factor, inner)
                        )
                        slopes[slot][j] = (
                            new._emit("+", slopes[slot][j], term) if j in slopes[slot] else term
                        )
        new._outputs = [slopes[slot].get(j, zero) for slot in self._outputs for j in range(count)]
        return new

    def _partial(self, name: str, operands: Sequence[Any], place: int, result: int) -> int:
        if name in ("+", "-", "neg"):
            return self._slot(sympy.Integer(-1 if (name, place) in (("-", 1), ("neg", 0)) else 1))
        if name == "*":
            return int(operands[1 - place])
        if name == "/":
            return self._emit(
                "/", self._emit("neg", result) if place else self._slot(sympy.S.One), operands[1]
            )
        dummies = {sympy.Dummy(real=True): slot for slot in operands if slot is not None}
        self._slot_of |= dummies
        return self._slot(SYMBOLIC.functions[name](*dummies).diff([*dummies][place]))

    def _emit(self, name: str, left: Any, right: int | None = None) -> int:
        next_slot = self._arity + len(self._instructions)
        return self._instructions.setdefault((name, left, right), next_slot)

    def _slot(self, expression: sympy.Expr) -> int:
        if expression not in self._slot_of:
            self._slot_of[expression] = self._translate(expression)
        return self._slot_of[expression]

    def _translate(self, expression: sympy.Expr) -> int:
        name = type(expression).__name__.lower()
        if expression.is_Rational or expression.is_Float:
            exact = sympy.Rational(expression)
            return self._emit("constant", Fraction(int(exact.p), int(exact.q)))
        if expression.is_Add:
            return self._sum(expression.args)
        if expression.is_Mul or _is_reciprocal(expression):
            return self._product(sympy.Mul.make_args(expression))
        if expression.is_Pow:
            return self._power(*expression.args)
        if name in (*ANALYTIC, *NEAR_ZERO, "abs", "sign"):
            return self._emit(name, self._slot(expression.args[0]))
        if name in ("max", "min"):
            return self._fold("larger" if name == "max" else "smaller", expression.args)
        if expression is sympy.E:
            return self._emit("exp", self._slot(sympy.S.One))
        if expression is sympy.pi:
            quarter = self._emit("atan", self._slot(sympy.S.One))
            return self._emit("*", self._slot(sympy.Integer(4)), quarter)
        if expression is sympy.I:
            return self._emit("sqrt", self._slot(sympy.S.NegativeOne))
        if name == "diracdelta":  # The second derivative of abs, away from its corner.
            return self._slot(sympy.S.Zero)
        if expression in (sympy.zoo, sympy.nan):
            raise ComputationError("an expression divides by zero or takes the logarithm of zero")
        raise ComputationError(f"cannot evaluate {expression}")

    def _fold(self, name: str, terms: Iterable[sympy.Expr]) -> int:
        return reduce(lambda a, b: self._emit(name, a, b), map(self._slot, terms))

    def _sum(self, terms: Sequence[sympy.Expr]) -> int:
        added = [term for term in terms if not _is_negated(term)]
        subtracted = [-term for term in terms if _is_negated(term)]
        if not added:
            return self._emit("neg", self._fold("+", subtracted))
        return reduce(
            lambda total, term: self._emit("-", total, self._slot(term)),
            subtracted,
            self._fold("+", added),
        )

    def _product(self, factors: Sequence[sympy.Expr]) -> int:
        if factors[0] is sympy.S.NegativeOne:
            return self._emit("neg", self._product(factors[1:]))
        above = [factor for factor in factors if not _is_reciprocal(factor)]
        below = [factor.base**-factor.exp for factor in factors if _is_reciprocal(factor)]
        numerator = self._fold("*", above or [sympy.S.One])
        return self._emit("/", numerator, self._fold("*", below)) if below else numerator

    def _power(self, base: sympy.Expr, exponent: sympy.Expr) -> int:
        if exponent.is_Integer:
            return self._whole_power(self._slot(base), int(exponent))
        if exponent.is_Rational and exponent.q == 2:
            return self._whole_power(self._emit("sqrt", self._slot(base)), int(exponent.p))
        return self._emit("pow", self._slot(base), self._slot(exponent))

    def _whole_power(self, base: int, exponent: int) -> int:
        if exponent == 1:
            return base
        half = self._whole_power(base, exponent // 2)
        square = self._emit("*", half, half)
        return self._emit("*", square, base) if exponent % 2 else square


def _is_negated(term: sympy.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


def _is_reciprocal(factor: sympy.Expr) -> bool:
    return bool(factor.is_Pow and factor.exp.is_Rational and factor.exp < 0)


def constant(expression: sympy.Expr, arithmetic: Arithmetic = DOUBLE) -> Number:
    """The value of an expression that has no symbols."""
    return Program([], [expression])([], arithmetic)[0]
