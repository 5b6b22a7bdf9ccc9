"""First integrals of planar flows whose orbit equation separates."""

from functools import cache

import sympy

from predprey.errors import ComputationError
from predprey.models.model import Model


@cache
def first_integral(model: Model) -> sympy.Expr:
    """For x' = f1(x) f2(y) and y' = g1(x) g2(y), H = int g1/f1 dx - int f2/g2 dy."""
    if model.kind != "ode" or len(model.variables) != 2:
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
