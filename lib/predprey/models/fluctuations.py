"""Fluctuations about the Holling IV equilibrium: Sadhukhan (2021), sections 5 and 6.

The models with the coefficients p1, q1, ... as parameters hold for any values of them. Those
named `holling_iv_...` take the parameters of the Holling IV model and derive the coefficients.
"""

from dataclasses import replace
from functools import cache

import sympy

from predprey.models.catalogue import X, Y, holling_iv, x, y
from predprey.models.derived import per_capita
from predprey.models.model import Model, symbol, symbols
from predprey.models.moments import moment, moment_equations

# The paper's name for the coefficient of X^i Y^j in each equation. Its r1' is r1 here.
COEFFICIENT_NAMES = {
    X: {(1, 0): "p1", (2, 0): "q1", (3, 0): "r1", (4, 0): "s1", (0, 1): "d1", (1, 1): "f1"},
    Y: {(1, 0): "p2", (2, 0): "q2", (0, 1): "d2", (1, 1): "f2", (2, 1): "g2"},
}


@cache
def holling_iv_polynomial() -> Model:
    """System (10): time is rescaled so that the denominator of the response cancels."""
    denominator = sympy.denom(sympy.together(holling_iv.equations[y]))
    return Model(
        {
            variable: sympy.expand(sympy.cancel(rate * denominator))
            for variable, rate in holling_iv.equations.items()
        },
        positive=True,
    )


@cache
def langevin() -> Model:
    """System (15), with white noise of intensity 2 epsilon as in (16)."""
    drift = {
        variable: sum(symbol(name) * X**i * Y**j for (i, j), name in names.items())
        for variable, names in COEFFICIENT_NAMES.items()
    }
    epsilon1, epsilon2 = symbols("epsilon1 epsilon2")
    return Model(drift, noise={X: sympy.sqrt(2 * epsilon1), Y: sympy.sqrt(2 * epsilon2)})


@cache
def second_moments() -> Model:
    """System (23): the second moments of the linear part of (15), without noise or mean."""
    drift = langevin().jacobian.xreplace({X: 0, Y: 0}) * sympy.Matrix([X, Y])
    rates = moment_equations(Model({X: drift[0], Y: drift[1]})).equations
    return Model({m: sympy.expand(rates[m]) for m in (moment(X, X), moment(Y, Y), moment(X, Y))})


@cache
def _coefficients() -> dict[sympy.Symbol, sympy.Expr]:
    """The Taylor coefficients of (10) at its interior equilibrium with fewer prey."""
    polynomial = holling_iv_polynomial()
    prey_growth, predator_growth = per_capita(polynomial)
    second, first, zeroth = sympy.Poly(-predator_growth, x).all_coeffs()
    # The smaller root, in the form that loses no digits when it is much the smaller.
    prey = 2 * zeroth / (sympy.sqrt(first**2 - 4 * second * zeroth) - first)
    predators = -prey_growth.xreplace({y: 0}) / prey_growth.diff(y)
    return {
        symbol(name): (rate.diff(x, i, y, j) / (sympy.factorial(i) * sympy.factorial(j)))
        .xreplace({y: predators})
        .xreplace({x: prey})
        for rate, names in zip(polynomial.rhs, COEFFICIENT_NAMES.values(), strict=True)
        for (i, j), name in names.items()
    }


def _for_holling_iv(model: Model) -> Model:
    rates = {name: rate.xreplace(_coefficients()) for name, rate in model.equations.items()}
    return replace(model, equations=rates)


@cache
def holling_iv_langevin() -> Model:
    return _for_holling_iv(langevin())


@cache
def holling_iv_moments() -> Model:
    """System (21), closed by the relations (20)."""
    return _for_holling_iv(moment_equations(langevin()))


@cache
def holling_iv_second_moments() -> Model:
    return _for_holling_iv(second_moments())
