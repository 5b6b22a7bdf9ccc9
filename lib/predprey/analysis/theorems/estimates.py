"""Bounds on the terms of a rate, by monomials. Some variables are known to be below a ceiling."""

from collections.abc import Iterator
from itertools import islice, product

import sympy

from predprey.analysis.theorems.domain import Change, Domain, above, at_least
from predprey.models import corners

AT_MOST_ONE = (sympy.sin, sympy.cos, sympy.tanh)


def _positive_terms(expression: sympy.Expr, domain: Domain) -> tuple[sympy.Expr, ...]:
    terms = sympy.Add.make_args(sympy.expand(expression))
    return terms if all(domain.proves(above(term)) for term in terms) else ()


def _factor_ceilings(
    factor: sympy.Expr, variables: tuple[sympy.Symbol, ...], domain: Domain
) -> list[sympy.Expr]:
    """Each is at least as large as the factor's absolute value."""
    base, power = factor.as_base_exp()
    if isinstance(factor, sympy.exp):
        return [sympy.S.One] if domain.proves(at_least(-power)) else []
    if base in variables and power.is_Rational:
        return [factor]
    if not power.is_Rational:
        return []
    if power < 0:  # A denominator is larger than any one of its terms.
        return [term**power for term in _positive_terms(base, domain)]
    if isinstance(base, AT_MOST_ONE):
        return [sympy.S.One]
    if isinstance(base, corners.Min) and domain.proves(at_least(base)):
        return [arg**power for arg in base.args]
    return []


def powers(
    monomial: sympy.Expr, variables: tuple[sympy.Symbol, ...]
) -> tuple[sympy.Expr, dict[sympy.Symbol, sympy.Expr]] | None:
    """Its coefficient and the power of each variable. None if it is no monomial."""
    weight, part = monomial.as_independent(*variables, as_Add=False)
    found = dict(factor.as_base_exp() for factor in sympy.Mul.make_args(part) if factor != 1)
    return (
        (weight, found) if all(x in variables and p.is_Rational for x, p in found.items()) else None
    )


def ceilings(
    part: sympy.Expr, variables: tuple[sympy.Symbol, ...], bounds: Change, domain: Domain
) -> Iterator[sympy.Expr]:
    """Monomials in the variables that have no bound, each at least as large as |part|."""
    options = [
        _factor_ceilings(f, variables, domain) if f != 1 else [f] for f in sympy.Mul.make_args(part)
    ]
    for choice in islice(product(*options), 64):
        split = powers(monomial := sympy.Mul(*choice), variables)
        if split and all(p >= 0 and (x in bounds or p.is_Integer) for x, p in split[1].items()):
            yield monomial.xreplace(bounds)


def floor(
    part: sympy.Expr, variables: tuple[sympy.Symbol, ...], bounds: Change, domain: Domain
) -> sympy.Expr | None:
    """A monomial in the variables that have no bound, and is at most the positive `part`."""
    top, bottom = sympy.fraction(part)
    split = powers(top, variables)
    terms = [powers(term, variables) for term in _positive_terms(bottom, domain)]
    if not (split and terms and all(x not in bounds and p.is_Integer for x, p in split[1].items())):
        return None
    rising = all(term and all(x in bounds and p > 0 for x, p in term[1].items()) for term in terms)
    return top / bottom.xreplace(bounds) if rising else None
