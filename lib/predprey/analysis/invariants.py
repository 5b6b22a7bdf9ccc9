"""What can be integrated exactly: separable planar flows, and logistic growth."""

from functools import cache

import sympy

from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.errors import ComputationError
from predprey.models.model import Model


@cache
def first_integral(model: Model) -> sympy.Expr:
    """For x' = f1(x) f2(y) and y' = g1(x) g2(y), H = int g1/f1 dx - int f2/g2 dy."""
    if dynamics_of(model) is not FLOW or len(model.variables) != 2:
        raise ComputationError("a first integral is derived only for a planar flow")
    x, y = model.variables
    f, g = (sympy.separatevars(rate, (x, y), dict=True) for rate in model.rhs)
    if f is None or g is None:
        raise ComputationError("no first integral found: the variables do not separate")
    along_x, along_y = g["coeff"] * g[x] / f[x], f["coeff"] * f[y] / g[y]
    integral = sympy.integrate(sympy.expand(along_x), x) - sympy.integrate(sympy.expand(along_y), y)
    if integral.has(sympy.Integral):
        raise ComputationError("the first integral has no closed form")
    return integral


def exact_solution(model: Model, start: sympy.Expr, time: sympy.Expr) -> sympy.Expr:
    """The solution of x' = a x + b x^2, which 1/x makes linear: Malthus's and Verhulst's models."""
    x, rate = model.variables[0], model.rhs[0]
    a, b = rate.diff(x).xreplace({x: 0}), rate.diff(x, 2) / 2
    if (
        dynamics_of(model) is not FLOW
        or len(model.variables) > 1
        or sympy.expand(rate - a * x - b * x**2) != 0
    ):
        raise ComputationError("an exact solution is known only for x' = a x + b x^2")
    return 1 / ((1 / start + b / a) * sympy.exp(-a * time) - b / a)
