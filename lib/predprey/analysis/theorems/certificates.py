"""A paper's own function: does it prove the theorem, fail at some point, or leave that open?"""

from functools import partial
from itertools import compress

import sympy

from predprey.analysis.algebra.conditions import Condition
from predprey.analysis.structure import at_zero, is_defined
from predprey.analysis.theorems import boundedness, lyapunov_functions, plane
from predprey.analysis.theorems.domain import SCREENED, Domain, above, symbols_in
from predprey.analysis.theorems.family import Family, Proof, first_that_works, require
from predprey.models.arithmetic import BALL
from predprey.models.model import symbol
from predprey.models.program import constant

HUGE = 10**12  # W' has to be negative wherever W is large enough.


def _where(domain: Domain, claim: Condition) -> str:
    """A point of the domain at which `above(...)` holds, in intervals."""
    claim = domain.placed(claim)
    symbols = symbols_in(claim, *domain.hypotheses)
    for column in domain.sample(symbols, SCREENED, claim).T[:5]:
        point = {s: sympy.Rational(f"{x:.6g}") for s, x in zip(symbols, column, strict=True)}
        if constant((claim.args[0] - claim.args[1]).xreplace(point), BALL) > 0:
            return ", ".join(f"{s} = {float(x):g}" for s, x in point.items()) or "every point"
    return ""


def _factors(function: sympy.Expr) -> list[tuple[sympy.Expr, sympy.Expr]]:
    return [
        (f, sympy.S.One) if isinstance(f, sympy.exp) else f.as_base_exp()
        for f in sympy.Mul.make_args(function)
    ]


def _logarithmic_slopes(family: Family, function: sympy.Expr) -> list[sympy.Expr]:
    return [
        sympy.Add(*(p * base.diff(x) / base for base, p in _factors(function))) for x in family.x
    ]


def as_sum(family: Family, total: sympy.Expr) -> Proof:
    weights = {x: total.diff(x) for x in family.x}
    require(not any(c.has(*family.x) for c in weights.values()), "W is a weighted sum")
    return boundedness.with_weights(family, weights)


def sum_fails(family: Family, total: sympy.Expr) -> str:
    for scaled in [*([x] for x in family.x), family.x]:
        far = {x: HUGE * x for x in scaled}
        if place := _where(family.domain, above(family.rate(total).xreplace(far))):
            return (
                f"it still grows at {place}, with {' and '.join(map(str, scaled))} times {HUGE:g}"
            )
    return ""


def as_multiplier(family: Family, multiplier: sympy.Expr) -> Proof:
    domain = family.at_rest if multiplier.has(*family.star.values()) else family.domain
    return plane.by_dulac(family, _factors(multiplier), domain)


def multiplier_fails(family: Family, multiplier: sympy.Expr) -> str:
    if len(family.x) != 2:
        return ""
    value = plane.divergence(family, _logarithmic_slopes(family, multiplier))
    other = {x: symbol(f"{x.name}_2") for x in family.x}
    domain = family.at_rest if multiplier.has(*family.star.values()) else family.domain
    place = _where(domain, above(-value * value.xreplace(other)))
    return f"its divergence has opposite signs at the two points {place}" if place else ""


def as_average(family: Family, function: sympy.Expr) -> Proof:
    exponents = tuple(
        sympy.cancel(x * s)
        for x, s in zip(family.x, _logarithmic_slopes(family, function), strict=True)
    )
    require(not any(p.has(*family.x) for p in exponents), "the function is a product of powers")
    return plane.by_invasion(family, exponents)


def average_fails(family: Family, function: sympy.Expr) -> str:
    slopes = _logarithmic_slopes(family, function)
    growth = sympy.Add(
        *(sympy.cancel(x * s) * g for x, s, g in zip(family.x, slopes, family.g, strict=True))
    )
    at_origin = at_zero(growth, *family.x)
    place = is_defined(at_origin) and _where(family.domain, above(-at_origin))
    return f"it falls near the origin, at {place}" if place else ""


def _may_be(family: Family, function: sympy.Expr) -> tuple[bool, bool]:
    """A Lyapunov function, or a Dulac multiplier. One that names the equilibrium is the first."""
    is_multiplier = len(family.x) == 2 and not function.has(*family.star.values())
    has_sum = any(
        base.is_Add and power.is_positive and all(map(base.has, family.x))
        for base, power in _factors(function)
    )
    return has_sum or not is_multiplier, is_multiplier


def as_stability_proof(family: Family, function: sympy.Expr) -> Proof:
    readings = (
        partial(_as_lyapunov, family, function),
        partial(plane.globally_stable, family, partial(as_multiplier, multiplier=function)),
    )
    return first_that_works(compress(readings, _may_be(family, function)), "")


def _as_lyapunov(family: Family, function: sympy.Expr) -> Proof:
    known = {x: value for x, value in family.at_rest.change.items() if value.is_number}
    m = [
        sympy.factor((function.diff(x) * x / (x - family.star[x])).xreplace(known))
        for x in family.x
    ]
    require(
        all(not slope.has(*(set(family.x) - {x})) for x, slope in zip(family.x, m, strict=True)),
        "V is a sum of functions of one variable each",
    )
    return lyapunov_functions.with_slopes(family, m)


def stability_proof_fails(family: Family, function: sympy.Expr) -> str:
    """Only if it fails in every role that it may have."""

    def increases(family: Family, function: sympy.Expr) -> str:
        place = _where(family.at_rest, above(family.rate(function)))
        return f"it increases at {place}" if place else ""

    failures = [
        test(family, function)
        for test in compress((increases, multiplier_fails), _may_be(family, function))
    ]
    return failures[0] if all(failures) else ""
