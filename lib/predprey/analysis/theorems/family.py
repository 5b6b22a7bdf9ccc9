"""A flow over a set of parameter values, and what a lemma says of it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from typing import NamedTuple

import sympy

from predprey.analysis.algebra.conditions import as_typed
from predprey.analysis.structure import growth_rates
from predprey.analysis.theorems.domain import Change, Domain
from predprey.models.model import Model, System, derivatives, symbol


class Lemma(NamedTuple):
    name: str
    source: str


@dataclass(frozen=True)
class Proof:
    lemma: Lemma
    certificate: str
    uses: tuple["Proof", ...] = ()

    def steps(self) -> list["Proof"]:
        return list(dict.fromkeys([self, *(step for proof in self.uses for step in proof.steps())]))

    def __str__(self) -> str:
        return ". ".join(
            f"By {p.lemma.name} ({p.lemma.source}): {p.certificate}" for p in self.steps()
        )


class Unmet(Exception):
    """A lemma does not apply. The message is the hypothesis that was not proved."""


def require(holds: object, hypothesis: str) -> None:
    if not holds:
        raise Unmet(hypothesis)


def shown(expression: sympy.Expr) -> str:
    return f"`{as_typed(sympy.S(expression))}`"


def starred(x: sympy.Symbol) -> sympy.Symbol:
    """The variable's value at the interior equilibrium."""
    return symbol(f"{x.name}_star")


@dataclass(frozen=True, eq=False)
class Family:
    """`values` has each parameter in the domain's symbols. `rest` may be an equilibrium.

    A `start` gives each conserved total its value.
    """

    model: Model
    values: Change
    domain: Domain
    rest: tuple[sympy.Expr, ...] | None = None
    start: tuple[float, ...] | None = None
    known: dict[object, "Proof | Unmet"] = field(default_factory=dict)

    @staticmethod
    def of(system: System, start: tuple[float, ...] | None = None) -> "Family":
        values = dict(zip(system.model.parameters, system.values, strict=True))
        return Family(system.model, values, Domain(), start=start)

    @property
    def x(self) -> tuple[sympy.Symbol, ...]:
        return self.model.variables

    @cached_property
    def f(self) -> list[sympy.Expr]:
        return [rate.xreplace(self.values) for rate in self.model.rhs]

    @cached_property
    def g(self) -> list[sympy.Expr]:
        """f_i / x_i."""
        triples = zip(growth_rates(self.model), self.f, self.x, strict=True)
        return [f / x if rate is None else rate.xreplace(self.values) for rate, f, x in triples]

    @cached_property
    def jacobian(self) -> sympy.ImmutableMatrix:
        return derivatives(self.f, self.x)

    @cached_property
    def determinant(self) -> sympy.Expr:
        """Of a planar flow. SymPy's own would simplify the products, which can take seconds."""
        (a, b), (c, d) = self.jacobian.tolist()
        return a * d - b * c

    def rate(self, expression: sympy.Expr) -> sympy.Expr:
        return sympy.Add(*(expression.diff(x) * f for x, f in zip(self.x, self.f, strict=True)))

    @cached_property
    def star(self) -> Change:
        return {x: starred(x) for x in self.x}

    @cached_property
    def at_rest(self) -> Domain:
        """The domain, with the starred variables at any interior equilibrium."""
        return self.domain.solving(
            [g.xreplace(self.star) for g in self.g][::-1], self.star.values()
        )

    def at(self, point: Change) -> "Family":
        """One member."""
        values = {p: value.xreplace(point) for p, value in self.values.items()}
        return replace(
            self, values=values, domain=Domain(budget=self.domain.budget), rest=None, known={}
        )


def remembered(lemma: Callable[[Family], Proof]) -> Callable[[Family], Proof]:
    """Lemmas build on each other, and each is tried once for a family."""

    @wraps(lemma)
    def once(family: Family) -> Proof:
        if lemma not in family.known:
            try:
                family.known[lemma] = lemma(family)
            except Unmet as unmet:
                family.known[lemma] = unmet
        if isinstance(outcome := family.known[lemma], Unmet):
            raise outcome
        return outcome

    return once


def first_that_works(attempts: Iterable[Callable[[], Proof]], hypothesis: str) -> Proof:
    """If none does, the hypothesis at which the first failed."""
    failures = []
    for attempt in attempts:
        try:
            return attempt()
        except Unmet as unmet:
            failures.append(unmet)
    raise failures[0] if failures else Unmet(hypothesis)
