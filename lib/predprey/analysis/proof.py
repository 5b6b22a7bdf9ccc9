"""Proofs about real expressions, by exact algebra and then by Z3's decision procedure.

Each expression becomes a ratio of polynomials in the symbols and in one new unknown for each
root, exponential or other function. An identity usually cancels outright. What remains goes to
Z3, which knows of the new unknowns only some true bounds. So a proof is always sound, but for a
transcendental statement a counterexample that Z3 offers may be none.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from math import prod
from typing import Any

import flint
import sympy
import z3

from predprey.analysis.conditions import COMPARE, Condition
from predprey.errors import ComputationError
from predprey.models.arithmetic import ANALYTIC, Arithmetic
from predprey.models.program import Program

SPARE = 24  # unknowns for functions
MOST_PRODUCTS = 5_000_000  # of terms, in one multiplication
EFFORT = 3_000_000  # Z3's own count of work, so that the outcome does not depend on the machine

Polynomial = Any


class TooHard(Exception):
    pass


@dataclass(frozen=True)
class Ratio:
    """In lowest terms, with a monic denominator, so that equal ratios compare equal."""

    above: Polynomial
    below: Polynomial

    @staticmethod
    def of(above: Polynomial, below: Polynomial) -> "Ratio":
        if below.is_zero():
            raise ComputationError("an expression divides by zero")
        common = above.gcd(below) * below.leading_coefficient()
        return Ratio(above / common, below / common)

    def _affordable(self, other: "Ratio") -> None:
        if (len(self.above) + len(self.below)) * (len(other.above) + len(other.below)) > MOST_PRODUCTS:
            raise TooHard

    def __neg__(self) -> "Ratio":
        return Ratio(-self.above, self.below)

    def __add__(self, other: "Ratio") -> "Ratio":
        self._affordable(other)
        common = self.below.gcd(other.below)
        mine, theirs = other.below / common, self.below / common
        return Ratio.of(self.above * mine + other.above * theirs, self.below * mine)

    def __sub__(self, other: "Ratio") -> "Ratio":
        return self + -other

    def __mul__(self, other: "Ratio") -> "Ratio":
        self._affordable(other)
        return Ratio.of(self.above * other.above, self.below * other.below)

    def __truediv__(self, other: "Ratio") -> "Ratio":
        return self * Ratio.of(other.below, other.above)


class Prover:
    """Every symbol is positive but those in `signed`."""

    def __init__(self, symbols: Iterable[sympy.Symbol], signed: Collection[str]) -> None:
        self.symbols = list(symbols)
        count = SPARE + len(self.symbols)
        # New unknowns come first in the ordering, the newest foremost, as `_reduced` needs.
        self.ring = flint.fmpq_mpoly_ctx.get(("v", count), "lex")
        self.one, self.generators = self.ring.constant(1), self.ring.gens()
        self.context = z3.Context()
        self.unknowns = [z3.Real(f"v{i}", self.context) for i in range(count)]
        self.positive = {SPARE + i for i, s in enumerate(self.symbols) if s.name not in signed}
        self.facts = [self.unknowns[i] > 0 for i in sorted(self.positive)]
        self.applied: list[tuple[str, Ratio, Ratio]] = []
        self.relations: list[Polynomial] = []
        functions = {name: partial(self._apply, name) for name in (*ANALYTIC, "sign")}
        self.arithmetic = Arithmetic(
            self._constant,
            functions | {"sqrt": self._sqrt, "abs": self._abs, "exp": self._exp, "log": self._log, "pow": self._pow},
        )

    def assume(self, condition: Condition) -> None:
        self.facts.append(self._translate(condition))

    def prove(self, condition: Condition) -> str | None:
        """The name of the proof, or None if there is none to be had."""
        goal = z3.simplify(self._translate(condition))
        if z3.is_true(goal):
            return "exact algebra"
        self.counterexample = None
        solver = self._solver(z3.Not(goal))
        result = solver.check()
        if result == z3.sat:
            model = solver.model()
            values = (model.eval(x, model_completion=True) for x in self.unknowns[SPARE:])
            self.counterexample = [
                (v.approx(12) if z3.is_algebraic_value(v) else v).as_fraction() for v in values
            ]
        return "Z3's decision procedure for real arithmetic" if result == z3.unsat else None

    counterexample: list[Fraction] | None = None

    def _solver(self, *more: Any) -> Any:
        solver = z3.Then("simplify", "propagate-values", "qfnra-nlsat", ctx=self.context).solver()
        solver.set("rlimit", EFFORT)
        solver.add(*self.facts, *more)
        return solver

    def _constant(self, value: Fraction | int) -> Ratio:
        return Ratio(self.one * flint.fmpq(value.numerator, value.denominator), self.one)

    def _ratio(self, expression: sympy.Expr) -> Ratio:
        # Powers are split, so that u^(2 + b) and u^b share one unknown.
        expression = expression.replace(
            lambda part: (part.is_Pow or isinstance(part, sympy.exp)) and part.exp.is_Add,
            lambda power: sympy.Mul(*(power.base**term for term in power.exp.args)),
        )
        inputs = [Ratio(generator, self.one) for generator in self.generators[SPARE:]]
        value = Program(self.symbols, [expression])(inputs, self.arithmetic)[0]
        return Ratio.of(self._reduced(value.above), self._reduced(value.below))

    def _reduced(self, polynomial: Polynomial) -> Polynomial:
        for relation in reversed(self.relations):
            polynomial %= relation
        return polynomial

    def _z3(self, polynomial: Polynomial) -> Any:
        terms = [
            prod(
                (self.unknowns[i] for i, power in enumerate(powers) for _ in range(power)),
                start=z3.RealVal(str(coefficient), self.context),
            )
            for powers, coefficient in polynomial.terms()
        ]
        return z3.Sum(terms) if terms else z3.RealVal(0, self.context)

    def _plainly_positive(self, polynomial: Polynomial) -> bool:
        return all(
            coefficient > 0 and all(i in self.positive for i, power in enumerate(powers) if power)
            for powers, coefficient in polynomial.terms()
        )

    def _sign(self, value: Ratio) -> Any:
        """A polynomial with the sign of `value` wherever that is defined."""
        if value.above.is_zero():
            return self._z3(value.above)
        sign = z3.RealVal(1, self.context)
        for part in (value.above, value.below):
            content, factors = part.factor()
            sign *= 1 if content > 0 else -1
            for factor, power in factors:
                if not self._plainly_positive(factor):
                    term = self._z3(factor)
                    sign *= term if power % 2 else term * term
                    if part is value.below:
                        self.facts.append(term != 0)
        return sign

    def _translate(self, condition: Condition) -> Any:
        if condition.op in COMPARE:
            left, right = map(self._ratio, condition.args)
            gap = left - right
            return COMPARE[condition.op](self._sign(Ratio(self._reduced(gap.above), gap.below)), 0)
        parts = [self._translate(part) for part in condition.args]
        if condition.op == "and":
            return z3.And(z3.BoolVal(True, self.context), *parts)
        return {"or": z3.Or, "not": z3.Not, "implies": z3.Implies, "iff": COMPARE["=="]}[condition.op](*parts)

    def _apply(self, name: str, u: Ratio) -> Ratio:
        for known, argument, value in self.applied:
            if known == name and argument == u:
                return value
            if (known, name) == ("exp", "log") and u == value:
                return argument
        index = SPARE - 1 - len(self.applied)
        if index < 0:
            raise TooHard
        w, one = Ratio(self.generators[index], self.one), self._constant(1)
        self.applied.append((name, u, w))
        sign = self._sign
        if name == "sqrt":
            self.relations.append(w.above**2 - u.above)
            self.facts += [self.unknowns[index] >= 0, self._z3(self.relations[-1]) == 0]
        elif name == "abs":
            self.facts += [self.unknowns[index] >= 0, sign(w * w - u * u) == 0]
        elif name == "exp":  # exp(u) > 1 + u for u other than 0, and likewise for -u.
            self.facts.append(self.unknowns[index] > 0)
            self.positive.add(index)
            bounds = z3.And(sign(w - one - u) > 0, sign(one - w + w * u) > 0)
            self.facts.append(z3.If(sign(u) == 0, sign(w - one) == 0, bounds))
        elif name == "log":
            bounds = z3.And(sign(u - one - w) > 0, sign(w * u - u + one) > 0)
            self.facts += [sign(u) > 0, z3.If(sign(u - one) == 0, sign(w) == 0, bounds)]
        return w

    def _exp(self, u: Ratio) -> Ratio:
        if u.above.is_zero():
            return self._constant(1)
        if u.above.leading_coefficient() < 0:
            return self._constant(1) / self._apply("exp", -u)
        return self._apply("exp", u)

    def _log(self, u: Ratio) -> Ratio:
        """The logarithm of a product of positive factors is the sum of theirs."""
        (top, above), (bottom, below) = u.above.factor(), u.below.factor()
        factors = [*above, *((factor, -power) for factor, power in below)]
        if not (top / bottom > 0 and all(self._plainly_positive(factor) for factor, _ in factors)):
            return self._apply("log", u)
        factors += [(self.one * (top / bottom), 1)] if top != bottom else []
        terms = (self._apply("log", Ratio(f, self.one)) * self._constant(k) for f, k in factors)
        return sum(terms, self._constant(0))

    def _pow(self, base: Ratio, exponent: Ratio) -> Ratio:
        return self._exp(exponent * self._log(base))

    def _abs(self, u: Ratio) -> Ratio:
        for candidate in (u, -u):
            opposite = z3.simplify(self._sign(candidate) < 0)
            if z3.is_false(opposite) or self._solver(opposite).check() == z3.unsat:
                return candidate
        return self._apply("abs", u)

    def _sqrt(self, u: Ratio) -> Ratio:
        """Square factors come out, so that one root in two guises is one unknown."""
        radicand = self._reduced(u.above * u.below)
        if radicand.is_zero():
            return self._constant(0)
        content, factors = radicand.factor()
        square, free = sympy.sqrt(abs(int(content.p)) * int(content.q)).as_coeff_Mul()
        outside = prod((f ** (power // 2) for f, power in factors), start=self.one * int(square))
        inside = prod((f for f, power in factors if power % 2), start=self.one * int(free**2))
        inside *= 1 if content > 0 else -1
        root = self._constant(1) if inside.is_one() else self._apply("sqrt", Ratio(inside, self.one))
        return self._abs(Ratio.of(outside, u.below * content.q)) * root
