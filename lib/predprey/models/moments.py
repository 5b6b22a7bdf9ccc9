"""Gaussian moment closure and statistical linearization of a polynomial Ito equation."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations_with_replacement

import sympy

from predprey.errors import ComputationError
from predprey.models.derived import rate
from predprey.models.model import Model, symbol

Factors = tuple[sympy.Symbol, ...]  # a monomial: (X, X, Y) is X^2 Y


def moment(*factors: sympy.Symbol) -> sympy.Symbol:
    """The symbol of a first or second moment about zero: `mean_X`, `mean_XY`."""
    return symbol("mean_" + "".join(sorted(factor.name for factor in factors)))


def low_monomials(variables: Sequence[sympy.Symbol]) -> list[Factors]:
    return [f for degree in (1, 2) for f in combinations_with_replacement(variables, degree)]


@cache
def _gaussian_moment(factors: Factors) -> sympy.Expr:
    """Stein's lemma: <x F> = <x><F> + sum over y of cov(x, y) <dF/dy>."""
    if not factors:
        return sympy.S.One
    x, rest = factors[0], factors[1:]
    contractions = (
        (moment(x, y) - moment(x) * moment(y)) * _gaussian_moment(rest[:i] + rest[i + 1 :])
        for i, y in enumerate(rest)
    )
    return sympy.expand(moment(x) * _gaussian_moment(rest) + sum(contractions))


def gaussian_mean(polynomial: sympy.Expr, variables: Sequence[sympy.Symbol]) -> sympy.Expr:
    """The mean of a polynomial in jointly Gaussian variables, in their first two moments."""
    if not polynomial.is_polynomial(*variables):
        raise ComputationError("a mean is taken only of a polynomial in the model's variables")
    total = sympy.S.Zero
    for powers, coefficient in sympy.Poly(polynomial, *variables, domain="EX").terms():
        factors = tuple(x for x, power in zip(variables, powers, strict=True) for _ in range(power))
        total += coefficient * _gaussian_moment(factors)
    return total


def statistical_linearization(model: Model) -> tuple[sympy.Matrix, sympy.Matrix]:
    """A and c of the drift Ax + c that is nearest to the model's in mean square."""
    slope = model.jacobian.applyfunc(lambda entry: gaussian_mean(entry, model.variables))
    drift = sympy.Matrix([gaussian_mean(f, model.variables) for f in model.rhs])
    return slope, drift - slope * sympy.Matrix([moment(x) for x in model.variables])


@cache
def moment_equations(model: Model) -> Model:
    """The flow of the first and second moments, closed as if the state were Gaussian."""
    return Model(
        {
            moment(*factors): gaussian_mean(rate(model, sympy.Mul(*factors)), model.variables)
            for factors in low_monomials(model.variables)
        }
    )
