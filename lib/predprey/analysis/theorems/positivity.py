"""Smoothness, and orbits that stay in the open orthant."""

from collections.abc import Collection

import sympy

from predprey.analysis.algebra.conditions import every
from predprey.analysis.algebra.domains import domain_of
from predprey.analysis.structure import at_zero, is_defined, summands
from predprey.analysis.theorems.domain import Domain, above, at_least
from predprey.analysis.theorems.family import Family, Lemma, Proof, remembered, require
from predprey.models.corners import has_corners

# If f is locally Lipschitz inside the orthant, and f_i >= -L x_i on its bounded parts, then
# x_i(t) >= x_i(0) exp(-L t). L may depend on lower bounds of the variables that came before.
POSITIVITY = Lemma("Gronwall's inequality at each face", "Thieme 2003, appendix A")


def is_lipschitz(expression: sympy.Expr, domain: Domain) -> bool:
    """Every root and logarithm has a positive argument, and no denominator is zero."""
    guards = domain_of(expression)
    strict = (
        guard if guard.op == "!=" else above(next(guard.comparisons()).args[0]) for guard in guards
    )
    return all(map(domain.proves, strict))


def is_smooth(expression: sympy.Expr, domain: Domain) -> bool:
    return not has_corners(expression) and is_lipschitz(expression, domain)


def stays_finite(term: sympy.Expr, variables: Collection[sympy.Symbol], domain: Domain) -> bool:
    """Whether it is bounded on bounded sets, as these variables go to zero."""
    if domain.closed(variables).proves(every(*domain_of(term))):
        return True
    # A ratio such as y / (x + y): some positive term below divides each term above.
    top, bottom = sympy.fraction(sympy.together(term))
    if not (top.is_polynomial(*variables) and bottom.is_polynomial(*variables)):
        return False
    tops, bottoms = (sympy.Poly(part, *variables).terms() for part in (top, bottom))
    return all(domain.proves(above(c)) for _, c in bottoms) and all(
        any(all(p >= q for p, q in zip(upper, lower, strict=True)) for lower, _ in bottoms)
        for upper, _ in tops
    )


def _is_kept(family: Family, i: int, unsettled: list[sympy.Symbol]) -> bool:
    x, domain = family.x[i], family.domain

    def is_harmless(term: sympy.Expr) -> bool:
        if stays_finite(sympy.factor_terms(term) / x, unsettled, domain) or domain.proves(
            at_least(term)
        ):
            return True
        # By the mean value theorem.
        on_face, slope = at_zero(term, x), term.diff(x)
        return (
            is_defined(on_face)
            and is_lipschitz(term, domain.closed([x]))
            and stays_finite(slope, unsettled, domain)
            and domain.proves(at_least(on_face))
        )

    return is_harmless(family.f[i]) or all(map(is_harmless, summands(family.f[i], family.x)))


@remembered
def positive(family: Family) -> Proof:
    require(
        all(is_lipschitz(f, family.domain) for f in family.f),
        "the field is smooth inside the orthant",
    )
    unsettled, order = list(family.x), []
    while unsettled:
        kept = [x for x in unsettled if _is_kept(family, family.x.index(x), unsettled)]
        require(kept, "no variable falls faster than in proportion to itself")
        order += kept
        unsettled = [x for x in unsettled if x not in kept]
    return Proof(
        POSITIVITY,
        f"on bounded sets the rate of each of {', '.join(map(str, order))}, in turn, "
        "is at least a constant times itself",
    )
