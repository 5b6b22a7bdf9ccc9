"""Proofs about real expressions, by exact algebra and then by Z3's decision procedure.

Each expression becomes a ratio of polynomials in the symbols and in one new unknown for each
root, exponential or other function. An identity usually cancels outright. What remains goes to
Z3, which knows of the new unknowns only some true bounds. So a proof is always sound, but for a
transcendental statement a counterexample that Z3 offers may be none.

What is said of a new unknown can be met at every point, so that it excludes none. Outside its
domain a comparison has some truth value or other: the caller guards it with `domains`.
"""

from collections.abc import Collection, Iterable
from fractions import Fraction
from functools import partial
from math import prod
from typing import NamedTuple

import flint
import sympy

from predprey.analysis.algebra.conditions import COMPARE, Condition
from predprey.analysis.algebra.ratios import Polynomial, Ratio, TooHard
from predprey.errors import ComputationError
from predprey.models.arithmetic import ANALYTIC, Arithmetic, in_ball_precision
from predprey.models.program import Program

SPARE = 24  # unknowns for functions
EFFORT = 3_000_000  # Z3's own count of work, so that the outcome does not depend on the machine

Formula = str  # in SMT-LIB, over the unknowns v0, v1, ...
SMT_NAMES = {"==": "=", "!=": "distinct", "implies": "=>", "iff": "="}


class Attempt(NamedTuple):
    """The name of a proof, or values of the symbols that Z3 offers against it, or neither."""

    proof: str = ""
    against: list[Fraction] | None = None


def _smt(op: str, *parts: str) -> Formula:
    if op in ("and", "or"):
        neutral, absorbing = ("true", "false") if op == "and" else ("false", "true")
        parts = tuple(dict.fromkeys(part for part in parts if part != neutral))
        if absorbing in parts or len(parts) < 2:
            return absorbing if absorbing in parts else next(iter(parts), neutral)
    if op == "not" and parts[0] in ("true", "false"):
        return str(parts[0] == "false").lower()
    return f"({SMT_NAMES.get(op, op)} {' '.join(parts)})"


def _term(polynomial: Polynomial) -> str:
    def monomial(powers: Iterable[int], coefficient: flint.fmpq) -> str:
        size = f"(/ {abs(coefficient.p)} {coefficient.q})"
        unknowns = (f"v{i}" for i, power in enumerate(powers) for _ in range(power))
        return _smt("*", size if coefficient > 0 else f"(- {size})", "1", *unknowns)

    return _smt("+", "0", *(monomial(*term) for term in polynomial.terms()))


class Prover:
    """Every symbol is positive but those in `signed`."""

    def __init__(
        self, symbols: Iterable[sympy.Symbol], signed: Collection[str], effort: int = EFFORT
    ) -> None:
        self.symbols, self.effort = list(symbols), effort
        # New unknowns come first in the ordering, the newest foremost, as `_reduced` needs.
        ring = flint.fmpq_mpoly_ctx.get(("v", SPARE + len(self.symbols)), "lex")
        self.one, self.generators = ring.constant(1), ring.gens()
        self.positive = {SPARE + i for i, s in enumerate(self.symbols) if s.name not in signed}
        self.facts = [f"(> v{i} 0)" for i in sorted(self.positive)]
        self.applied: list[tuple[str, Ratio, Ratio]] = []
        self.relations: list[Polynomial] = []
        self._translated: dict[Condition, Formula] = {}
        functions = {name: partial(self._apply, name) for name in (*ANALYTIC, "sign")}
        special = {
            name: getattr(self, f"_{name}")
            for name in ("sqrt", "abs", "exp", "log", "pow", "larger", "smaller")
        }
        self.arithmetic = Arithmetic(self._constant, functions | special)

    @property
    def is_algebraic(self) -> bool:
        """Whether Z3 knows all there is to know of the new unknowns."""
        return all(name in ("sqrt", "abs") for name, _, _ in self.applied)

    def assume(self, condition: Condition) -> None:
        self.facts.append(self._translate(condition))

    def prove(self, condition: Condition) -> Attempt:
        return self._refute(_smt("not", self._translate(condition)))

    def sign_at(self, expression: sympy.Expr, values: Iterable[Fraction]) -> int | None:
        """Exactly, at a point. None unless it is rational there, or is zero wherever defined."""
        try:
            if self._ratio(expression).above.is_zero():
                return 0
            (value,) = Program(self.symbols, [expression])(
                map(self._constant, values), self.arithmetic
            )
        except (ComputationError, TooHard):
            return None
        above = self._reduced(value.above)
        if above.is_zero() or not (above.is_constant() and value.below.is_constant()):
            return 0 if above.is_zero() else None
        return 1 if above.leading_coefficient() > 0 else -1

    def _refute(self, formula: Formula) -> Attempt:
        if _smt("and", *self.facts, formula) == "false":
            return Attempt("exact algebra")
        if not self.effort:
            return Attempt()
        import z3  # Slow to import, and most identities do not need it.

        context = z3.Context()  # A fresh one, so that no earlier claim steers the search.
        solver = z3.Then("simplify", "propagate-values", "qfnra-nlsat", ctx=context).solver()
        solver.set("rlimit", self.effort)
        declarations = (f"(declare-const v{i} Real)" for i in range(len(self.generators)))
        solver.from_string(
            "".join([*declarations, *(f"(assert {f})" for f in (*self.facts, formula))])
        )
        result = solver.check()
        if result != z3.sat:
            return Attempt(
                "Z3's decision procedure for real arithmetic" if result == z3.unsat else ""
            )
        unknowns = (z3.Real(f"v{SPARE + i}", context) for i in range(len(self.symbols)))
        values = [solver.model().eval(x, model_completion=True) for x in unknowns]
        return Attempt(
            "", [(v.approx(12) if z3.is_algebraic_value(v) else v).as_fraction() for v in values]
        )

    def _translate(self, condition: Condition) -> Formula:
        if condition.op in COMPARE:
            if condition not in self._translated:
                left, right = map(self._ratio, condition.args)
                gap = left - right
                self._translated[condition] = self._compare(
                    Ratio(self._reduced(gap.above), gap.below), condition.op
                )
            return self._translated[condition]
        return _smt(condition.op, *map(self._translate, condition.args))

    def _compare(self, value: Ratio, op: str) -> Formula:
        """`value op 0`, with 1/0 taken as 0. Plainly positive factors are dropped."""
        above = value.above
        sign, terms = 0 if above.is_zero() else 1, []
        for part in (above, value.below) if sign else ():
            content, factors = part.factor()
            sign *= 1 if content > 0 else -1
            for factor, power in factors:
                if not self._plainly_positive(factor):
                    terms += [_term(factor)] * (2 - power % 2)
        if not terms:
            return str(COMPARE[op](sign, 0)).lower()
        return _smt(op, _smt("*", "1" if sign > 0 else "(- 1)", *terms), "0")

    def _plainly_positive(self, polynomial: Polynomial) -> bool:
        return all(
            coefficient > 0 and all(i in self.positive for i, power in enumerate(powers) if power)
            for powers, coefficient in polynomial.terms()
        )

    def _ratio(self, expression: sympy.Expr) -> Ratio:
        # Powers are split, so that u^(2 + b) and u^b share one unknown.
        sums = (power for power in expression.atoms(sympy.Pow, sympy.exp) if power.exp.is_Add)
        split = {power: sympy.Mul(*(power.base**term for term in power.exp.args)) for power in sums}
        inputs = [Ratio(generator, self.one) for generator in self.generators[SPARE:]]
        (value,) = Program(self.symbols, [expression.xreplace(split)])(inputs, self.arithmetic)
        return Ratio.of(self._reduced(value.above), self._reduced(value.below))

    def _reduced(self, polynomial: Polynomial) -> Polynomial:
        """With every square of a root replaced by its radicand."""
        for relation in reversed(self.relations):
            polynomial %= relation
        return polynomial

    def _constant(self, value: Fraction | int) -> Ratio:
        return Ratio(self.one * flint.fmpq(value.numerator, value.denominator), self.one)

    def _apply(self, name: str, u: Ratio) -> Ratio:
        """The unknown w that stands for name(u), with what is known of it."""
        for earlier, argument, value in self.applied:
            if earlier == name and argument == u:
                return value
            if (earlier, name) == ("exp", "log") and u == value:
                return argument
        index = SPARE - 1 - len(self.applied)
        if index < 0:
            raise TooHard
        w, one, holds = Ratio(self.generators[index], self.one), self._constant(1), self._compare
        self.applied.append((name, u, w))
        if name == "sqrt":
            self.facts.append(
                _smt("implies", holds(u, ">="), _smt("and", holds(w, ">="), holds(w * w - u, "==")))
            )
            self.relations.append(w.above**2 - u.above)
        elif name == "abs":
            self.facts += [
                holds(w, ">="),
                _smt("ite", holds(u, ">="), holds(w - u, "=="), holds(w + u, "==")),
            ]
        elif name == "exp":  # exp(u) > 1 + u for u other than 0, and likewise for -u.
            self.facts.append(holds(w, ">"))
            self.positive.add(index)
            bounds = _smt("and", holds(w - one - u, ">"), holds(one - w + w * u, ">"))
            self.facts.append(_smt("ite", holds(u, "=="), holds(w - one, "=="), bounds))
        elif name == "log":  # The same two bounds, read the other way.
            bounds = _smt("and", holds(u - one - w, ">"), holds(w * u - u + one, ">"))
            known = _smt("ite", holds(u - one, "=="), holds(w, "=="), bounds)
            self.facts.append(_smt("implies", holds(u, ">"), known))
        elif name in ("sin", "cos", "tanh"):
            self.facts.append(holds(one - w * w, ">" if name == "tanh" else ">="))
        if name in ANALYTIC and name != "sqrt" and u.above.is_constant() and u.below.is_one():
            self._enclose(w, name, u.above.coeffs()[0] if len(u.above) else flint.fmpq(0))
        return w

    @in_ball_precision
    def _enclose(self, w: Ratio, name: str, argument: flint.fmpq) -> None:
        """A constant such as pi or log 2 lies between two fractions."""
        value = getattr(flint.arb(argument), name)()
        if value.is_finite() and 1e-100 < abs(value) < 1e100:
            middle = Fraction(float(value))
            for side, op in ((-1, ">"), (1, "<")):
                bound = self._constant(middle + side * abs(middle) / 2**48)
                self.facts.append(self._compare(w - bound, op))

    def _larger(self, a: Ratio, b: Ratio) -> Ratio:
        return (a + b + self._abs(a - b)) / self._constant(2)

    def _smaller(self, a: Ratio, b: Ratio) -> Ratio:
        return -self._larger(-a, -b)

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
        if base.above.is_zero():
            return base
        power = self._exp(exponent * self._log(base))
        if self._refute(self._compare(base, "<=")).proof:
            return power
        # It is 0 where the base is, which no exponential is.
        step = self._apply("step", base)
        on, off = self._compare(step - self._constant(1), "=="), self._compare(step, "==")
        self.facts.append(_smt("ite", self._compare(base, ">"), on, off))
        return step * power

    def _abs(self, u: Ratio) -> Ratio:
        settled = (value for value in (u, -u) if self._refute(self._compare(value, "<")).proof)
        return next(settled, None) or self._apply("abs", u)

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
        root = (
            self._constant(1) if inside.is_one() else self._apply("sqrt", Ratio(inside, self.one))
        )
        return self._abs(Ratio.of(outside, u.below * content.q)) * root
