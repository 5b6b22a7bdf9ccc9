"""Models made from other models. The symbols they add begin with `_`, as no name in a file can."""

from functools import cache

import sympy

from predprey.errors import InputError
from predprey.models.cancellation import without_cancellation
from predprey.models.model import Model, symbol


def symbol_matrix(name: str, rows: int, columns: int) -> sympy.Matrix:
    return sympy.Matrix(rows, columns, lambda i, j: symbol(f"_{name}{i}_{j}"))


@cache
def per_capita(model: Model) -> tuple[sympy.Expr, ...]:
    """f_i / x_i, divided term by term so that it stays defined at x_i = 0."""
    return tuple(
        sympy.Add(*(term / x for term in sympy.Add.make_args(rate)))
        for x, rate in zip(model.variables, model.rhs, strict=True)
    )


@cache
def in_logarithms(model: Model) -> Model:
    """The flow of log x, whose variables keep their names."""
    if model.kind != "ode" or model.noise:
        raise InputError("only a flow without noise can be integrated in logarithms")
    exponentials = {x: sympy.exp(x) for x in model.variables}
    rates = (
        without_cancellation(rate, model.variables).xreplace(exponentials)
        for rate in per_capita(model)
    )
    return Model(dict(zip(model.variables, rates, strict=True)))


@cache
def variational(model: Model) -> Model:
    """The state, then, row by row, its derivative with respect to the starting point."""
    n = len(model.variables)
    sensitivity = symbol_matrix("s", n, n)
    rates = zip(sensitivity, model.jacobian * sensitivity, strict=True)
    return Model({**model.equations, **dict(rates)}, model.kind)


@cache
def with_divergence(model: Model) -> Model:
    """The state, then the integral of the Jacobian's trace."""
    return Model({**model.equations, symbol("_divergence"): model.jacobian.trace()})


@cache
def reversed_in_time(model: Model) -> Model:
    return Model({x: -rate for x, rate in zip(model.variables, model.rhs, strict=True)})


@cache
def linear_noise(model: Model) -> Model:
    """The noise-free state, then, row by row, the covariance C' = JC + CJ' + diag(g)^2."""
    n = len(model.variables)
    covariance = symbol_matrix("c", n, n)
    drift = model.jacobian * covariance
    rates = drift + drift.T + sympy.diag(*model.diffusion) ** 2
    return Model({**model.equations, **dict(zip(covariance, rates, strict=True))})


def rate(model: Model, expression: sympy.Expr) -> sympy.Expr:
    """d/dt of an expression along a flow, with Ito's term if there is noise."""
    terms = zip(model.variables, model.rhs, model.diffusion, strict=True)
    return sympy.Add(
        *(
            f * expression.diff(x) + (g**2 * expression.diff(x, 2) / 2 if g != 0 else 0)
            for x, f, g in terms
            if x in expression.free_symbols
        )
    )
