"""Lemmas of the plane: persistence, Dulac's criterion, and Poincare and Bendixson's theorem."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice, product

import sympy

from predprey.analysis.algebra.conditions import either, every
from predprey.analysis.algebra.domains import ZERO
from predprey.analysis.structure import at_zero, growth_rates
from predprey.analysis.theorems.boundedness import bounded
from predprey.analysis.theorems.domain import Domain, above, at_least, nonzero
from predprey.analysis.theorems.family import (
    Family,
    Lemma,
    Proof,
    first_that_works,
    remembered,
    require,
    shown,
)
from predprey.analysis.theorems.positivity import is_lipschitz, is_smooth

# Orbits on the axes end at equilibria, so x^p y^q is an average Lyapunov function if it grows at
# each.
INVASION = Lemma(
    "an average Lyapunov function, from the invasion rates", "Hofbauer and Sigmund 1998, chapter 12"
)
# With x'/x >= g - L (x + y) and a small q < 1, x / y^q grows wherever x is small, so it ends above
# some c. Then y'/y >= r - s y^(1 - q) / c keeps y, and with it x, away from zero.
LESLIE = Lemma(
    "an average Lyapunov function for Leslie's predator", "the argument is in docs/theorems.md"
)
DULAC = Lemma("Dulac's criterion", "Perko 2001, section 3.9")
INDEX = Lemma("the index of a closed orbit", "Perko 2001, section 3.12")
MONOTONE = Lemma(
    "the monotony of planar competition and mutualism", "Hofbauer and Sigmund 1998, chapter 3"
)
# A permanent flow has an interior equilibrium, and only one if each has index 1.
POINCARE_BENDIXSON = Lemma("the Poincare-Bendixson theorem", "Perko 2001, section 3.7")


def _is_planar(family: Family) -> None:
    require(len(family.x) == 2, "the flow is planar")


def _is_smooth_inside(family: Family) -> None:
    _is_planar(family)
    require(
        all(is_smooth(f, family.domain) for f in family.f), "the field is smooth inside the orthant"
    )


def by_invasion(family: Family, exponents: tuple[sympy.Expr, ...] | None = None) -> Proof:
    """With no `exponents`, any positive ones that make x^p y^q grow at the origin will do."""
    _is_planar(family)
    domain, closed = family.domain, family.domain.closed(family.x)
    vanishing = [rate is not None for rate in growth_rates(family.model)]
    rates = [
        g if vanishes else f for f, g, vanishes in zip(family.f, family.g, vanishing, strict=True)
    ]
    require(
        all(is_lipschitz(rate, closed) for rate in rates), "the field is smooth up to the boundary"
    )
    facts = []
    for i, j in ((0, 1), (1, 0)):
        x, y = family.x[i], family.x[j]
        own, other = at_zero(rates[i], x), at_zero(rates[j], x)
        if not vanishing[i]:
            require(closed.proves(above(own)), "a variable that cannot vanish flows in at zero")
            facts.append(f"{x}' is {shown(own)} > 0 at {x} = 0")
            continue
        on_axis = domain.solving([other], [y])
        if on_axis.proves(either()):
            facts.append(f"the axis {x} = 0 has no positive equilibrium")
            continue
        require(on_axis.proves(above(own)), "each equilibrium on an axis can be invaded")
        facts.append(
            f"{x} invades the equilibrium on {x} = 0 at the "
            f"rate {shown(own.xreplace(on_axis.change))} > 0"
        )
    if all(vanishing):
        growth = [at_zero(rate, *family.x) for rate in rates]
        weighted = exponents and above(sum(p * g for p, g in zip(exponents, growth, strict=True)))
        require(domain.proves(weighted or either(*map(above, growth))), "the origin can be invaded")
        facts.append(f"at the origin the growth rates are {' and '.join(map(shown, growth))}")
    require(all(domain.proves(above(p)) for p in exponents or ()), "the exponents are positive")
    return Proof(INVASION, "; ".join(facts), (bounded(family),))


def by_leslie(family: Family, prey: int) -> Proof:
    _is_planar(family)
    x, y, domain = family.x[prey], family.x[1 - prey], family.domain
    growth, ratio = family.g[prey], sympy.Dummy(real=True)
    predator = sympy.cancel(family.g[1 - prey].xreplace({y: ratio * x}))
    r, s = predator.xreplace({ratio: ZERO}), -predator.diff(ratio)
    is_leslie = not s.has(x, ratio) and not r.has(x) and domain.proves(every(above(r), above(s)))
    require(is_leslie, "the predator grows at a rate r - s y / x")
    require(
        is_lipschitz(growth, domain.closed(family.x)),
        "the prey's growth is smooth up to the boundary",
    )
    require(domain.proves(above(start := at_zero(growth, x, y))), "the origin can be invaded")
    return Proof(
        LESLIE,
        f"{x} grows at the origin at the rate {shown(start)} > 0, "
        f"and {y} at {shown(r - s * y / x)}",
        (bounded(family),),
    )


@remembered
def persistent(family: Family) -> Proof:
    return first_that_works(
        [partial(by_invasion, family), *(partial(by_leslie, family, i) for i in (0, 1))], ""
    )


def divergence(family: Family, logarithmic_slopes: list[sympy.Expr]) -> sympy.Expr:
    """div(B f) / B."""
    return family.jacobian.trace() + sum(
        s * f for s, f in zip(logarithmic_slopes, family.f, strict=True)
    )


def by_dulac(family: Family, factors: list[tuple[sympy.Expr, sympy.Expr]], domain: Domain) -> Proof:
    """B is the product of the bases to their powers."""
    _is_smooth_inside(family)
    require(
        all(is_smooth(base, domain) and domain.proves(nonzero(base)) for base, _ in factors),
        "the multiplier is smooth and has no zero",
    )
    value = divergence(
        family, [sum(p * base.diff(x) / base for base, p in factors) for x in family.x]
    )
    # An analytic function that is zero on an open set is zero at these points too.
    probes = [
        value.xreplace(dict(zip(family.x, map(sympy.S, p), strict=True)))
        for p in ((1, 2), (3, 1), (5, 7))
    ]

    def keeps(sign: int) -> bool:
        return domain.proves(above(sign * value)) or (
            domain.proves(at_least(sign * value)) and domain.proves(either(*map(nonzero, probes)))
        )

    require(keeps(-1) or keeps(1), "the divergence keeps one sign")
    multiplier = sympy.Mul(*(base ** sympy.S(p).xreplace(domain.change) for base, p in factors))
    tidy = sympy.factor(value.xreplace(domain.change)) if sympy.count_ops(value) < 150 else value
    return Proof(
        DULAC, f"with B = {shown(multiplier)}, div(B f) / B = {shown(tidy)} keeps one sign"
    )


def _multipliers(family: Family) -> Iterator[tuple[list[tuple[sympy.Expr, sympy.Expr]], Domain]]:
    """Powers of the variables times denominators: whole exponents first, then fitted ones."""
    (x, y), one = family.x, sympy.S.One
    powers = (
        p for f in family.f for p in f.atoms(sympy.Pow) if p.exp.is_negative and p.base.is_Add
    )
    denominators = sorted({p.base for p in powers if p.has(x, y)}, key=sympy.default_sort_key)[:2]
    extras = [
        [(d, one) for d, used in zip(denominators, uses, strict=True) if used]
        for uses in product((0, 1), repeat=len(denominators))
    ]
    for (p, q), extra in product(
        [(-1, -1), (0, 0), (0, -1), (-1, 0), (-1, -2), (-2, -1), (-2, -2)], extras
    ):
        yield [(x, sympy.S(p)), (y, sympy.S(q)), *extra], family.domain
    # A closed orbit surrounds an equilibrium. The exponents make div(B f) / B level there.
    p, q = sympy.Dummy(real=True), sympy.Dummy(real=True)
    for extra, (first, second) in product(extras, [(-one, q), (p, -one), (p, q)]):
        factors = [(x, first), (y, second), *extra]
        value = divergence(
            family, [sum(k * base.diff(z) / base for base, k in factors) for z in (x, y)]
        )
        unknowns = [k for k in (p, q) if value.has(k)]
        slopes = [value.diff(z).xreplace(family.star) for z, k in ((y, p), (x, q)) if k in unknowns]
        matrix, right = sympy.linear_eq_to_matrix(
            [sympy.expand(s, deep=False) for s in slopes], unknowns
        )
        if unknowns and family.at_rest.proves(nonzero(determinant := matrix.det())):
            fitted = dict(zip(unknowns, matrix.adjugate() * right / determinant, strict=True))
            yield [(base, sympy.factor(k.xreplace(fitted))) for base, k in factors], family.at_rest


def by_index(family: Family) -> Proof:
    _is_smooth_inside(family)
    require(
        family.at_rest.proves(above(-family.determinant.xreplace(family.star))),
        "every interior equilibrium is a saddle",
    )
    return Proof(
        INDEX,
        "a closed orbit would surround an interior equilibrium that is no saddle, "
        "and there is none",
    )


def by_monotony(family: Family) -> Proof:
    _is_smooth_inside(family)
    a, b = family.jacobian[0, 1], family.jacobian[1, 0]
    alike = (every(at_least(sign * a), at_least(sign * b)) for sign in (1, -1))
    require(any(map(family.domain.proves, alike)), "the two effects on each other keep one sign")
    return Proof(
        MONOTONE, f"the effects on each other, {shown(a)} and {shown(b)}, keep the same sign"
    )


@remembered
def no_cycles(family: Family) -> Proof:
    _is_smooth_inside(family)
    dulac = (partial(by_dulac, family, *choice) for choice in _multipliers(family))
    return first_that_works(
        chain(islice(dulac, 4), [partial(by_index, family), partial(by_monotony, family)], dulac),
        "",
    )


def _equilibria_have(family: Family, trace_sign: int) -> None:
    trace, determinant = (
        part.xreplace(family.star) for part in (family.jacobian.trace(), family.determinant)
    )
    require(
        family.at_rest.proves(above(determinant)),
        "no interior equilibrium is a saddle or degenerate",
    )
    require(
        family.at_rest.proves(above(trace_sign * trace)),
        "the equilibrium repels" if trace_sign > 0 else "the equilibrium attracts",
    )


def globally_stable(family: Family, acyclic: Callable[[Family], Proof] = no_cycles) -> Proof:
    _is_smooth_inside(family)
    _equilibria_have(family, -1)
    uses = (persistent(family), acyclic(family))
    return Proof(
        POINCARE_BENDIXSON,
        "the flow is permanent and has no cycle, "
        "and its one interior equilibrium has det > 0 > trace",
        uses,
    )


def has_a_cycle(family: Family) -> Proof:
    _is_smooth_inside(family)
    _equilibria_have(family, 1)
    return Proof(
        POINCARE_BENDIXSON,
        "the flow is permanent, and its one interior equilibrium has det > 0 and trace > 0",
        (persistent(family),),
    )
