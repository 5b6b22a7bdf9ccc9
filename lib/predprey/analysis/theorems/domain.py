"""A set of values of symbols, on which conditions are proved. A symbol is positive by default."""

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from operator import methodcaller

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import TRUE, Condition, denied, every
from predprey.analysis.algebra.domains import ZERO, domain_of
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.algebra.ratios import TooHard
from predprey.analysis.roots import stacked
from predprey.analysis.structure import is_defined
from predprey.errors import ComputationError
from predprey.models.model import Array
from predprey.models.program import Program

SCREENED = 3000  # samples on which a condition must hold before Z3 is asked
EFFORT = 600_000  # Z3's own count of work, for one question
QUESTIONS = 150  # to Z3, for one theorem
ROUGH = 1e-9

Change = dict[sympy.Symbol, sympy.Expr]


def above(left: sympy.Expr, right: sympy.Expr = ZERO) -> Condition:
    return Condition(">", (sympy.S(left), sympy.S(right)))


def at_least(left: sympy.Expr, right: sympy.Expr = ZERO) -> Condition:
    return Condition(">=", (sympy.S(left), sympy.S(right)))


def nonzero(value: sympy.Expr) -> Condition:
    return Condition("!=", (value, ZERO))


def zero(value: sympy.Expr) -> Condition:
    return Condition("==", (value, ZERO))


def symbols_in(*conditions: Condition) -> list[sympy.Symbol]:
    return sorted({s for c in conditions for side in c.sides() for s in side.free_symbols}, key=str)


@dataclass
class Budget:
    questions: int = QUESTIONS


@dataclass(frozen=True, eq=False)
class Domain:
    """`change` has the symbols that were solved for. `spans` only say where to look first."""

    hypotheses: tuple[Condition, ...] = ()
    signed: frozenset[str] = frozenset()
    spans: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    change: Change = field(default_factory=dict)
    budget: Budget = field(default_factory=Budget)

    def placed(self, condition: Condition) -> Condition:
        return condition.map(methodcaller("xreplace", self.change))

    def assuming(self, *conditions: Condition) -> "Domain":
        return replace(self, hypotheses=(*self.hypotheses, *map(self.placed, conditions)))

    def closed(self, symbols: Collection[sympy.Symbol]) -> "Domain":
        """These may be zero too."""
        return replace(
            self.assuming(*map(at_least, symbols)), signed=self.signed | {s.name for s in symbols}
        )

    def solving(
        self, equations: Iterable[sympy.Expr], first: Collection[sympy.Symbol] = ()
    ) -> "Domain":
        """The part where these are zero. One that is linear in a symbol is solved for it."""
        domain = self
        for equation in equations:
            top = sympy.numer(sympy.together(equation.xreplace(domain.change)))
            if top.is_polynomial():
                factors = (factor for factor, _ in sympy.factor_list(top)[1])
                top = (
                    sympy.Mul(*(f for f in factors if not domain.proves(nonzero(f), plainly=True)))
                    if top != 0
                    else top
                )
            constrained = symbols_in(*domain.hypotheses)
            for s in sorted(
                top.free_symbols, key=lambda s: (s not in first, s in constrained, str(s))
            ):
                slope = top.diff(s)
                if not slope.has(s) and domain.proves(nonzero(slope)):
                    domain = domain.fixing(s, sympy.factor_terms(-top.xreplace({s: ZERO}) / slope))
                    break
            else:
                domain = domain.assuming(zero(top))
        return domain

    def fixing(self, s: sympy.Symbol, value: sympy.Expr) -> "Domain":
        change = {k: v.xreplace({s: value}) for k, v in self.change.items()} | {s: value}
        kept = [*self.hypotheses, *([] if s.name in self.signed else [above(value)])]
        return replace(self, change=change, hypotheses=()).assuming(*kept)

    @np.errstate(all="ignore")
    def sample(
        self, symbols: list[sympy.Symbol], count: int, *conditions: Condition, reach: float = 2
    ) -> Array:
        """(symbols, m): short decimals at which the hypotheses and these conditions hold.

        The first half lie in their spans, and the others up to `reach` decades outside.
        """
        rng, rows = np.random.default_rng(0), []
        outside = np.where(np.arange(count) < count // 2, 0, np.linspace(-reach, reach, count))
        for s in symbols:
            low, high = self.spans.get(s.name, (-3, 3) if s.name in self.signed else (0.1, 10))
            x = (
                np.exp(rng.uniform(np.log(low), np.log(high), count))
                if low > 0
                else rng.uniform(low, high, count)
            )
            x = x * 10 ** (outside * rng.uniform(-1, 1, count))
            unit = 10.0 ** (
                np.floor(np.log10(np.abs(x))) - 1 - (high < 1.5 * low) - (np.arange(count) % 4 == 3)
            )
            rows.append(np.round(x / unit) * unit)
        drawn = np.reshape(rows, (len(symbols), count))
        wanted = every(*self.hypotheses, *conditions)
        if not (sides := list(dict.fromkeys(wanted.sides()))):
            return drawn
        values = dict(zip(sides, stacked(Program(symbols, sides)(drawn), count).real, strict=True))
        return drawn[:, np.broadcast_to(wanted.truth(values, ROUGH) == TRUE, count)]

    def proves(self, claim: Condition, plainly: bool = False) -> bool:
        """That it is defined and holds throughout; `plainly`, by the signs of coefficients."""
        if not all(map(is_defined, claim.sides() + self.placed(claim).sides())):
            return False
        goals = [
            every(*(g for side in c.sides() for g in domain_of(side)), c)
            for c in (claim, self.placed(claim))
        ]
        with suppress(TooHard, ComputationError):
            if any(
                Prover(symbols_in(goal), self.signed, 0).prove(goal).proof
                for goal in goals[: 1 + bool(self.change)]
            ):
                return True
            symbols = symbols_in(goals[1], *self.hypotheses)
            if (
                plainly
                or self.budget.questions <= 0
                or self.sample(symbols, SCREENED, denied(goals[1])).size
            ):
                return False
            self.budget.questions -= 1
            prover = Prover(symbols, self.signed, EFFORT)
            prover.assume(every(*self.hypotheses))
            return bool(prover.prove(goals[1]).proof)
        return False

    def sign(self, value: sympy.Expr) -> int | None:
        """1 or -1 if that is proved, and 0 if it is identically zero."""
        if self.proves(zero(value), plainly=True):
            return 0
        signs = ((s, plainly) for plainly in (True, False) for s in (1, -1))
        return next((s for s, plainly in signs if self.proves(above(s * value), plainly)), None)
