"""Coefficients of normal forms, by projection on the critical eigenvector.

For the first Lyapunov coefficient, take J q = L q, |q| = 1, the adjoint p with p.q = 1, and B, C
the second and third derivatives:

    c1 = p . [C(q, q, q*) + 2 B(q, h11) + B(q*, h20)] / 2
    h11 = (z11 - J)^-1 B(q, q*),   h20 = (z20 - J)^-1 B(q, q)

A flow has z11 = 0, z20 = 2L and the coefficient Re c1 / omega. A map has z11 = 1, z20 = L^2 and
the coefficient Re(c1 / L).
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain

import flint
import numpy as np
import sympy

from predprey.analysis.linearisation import RestCondition
from predprey.analysis.roots import Equations
from predprey.errors import ComputationError
from predprey.models.arithmetic import COMPLEX, MPMATH, Arithmetic, Number, mp
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, derivatives
from predprey.models.program import Program, constant
from predprey.solvers.field import vector


@lru_cache(maxsize=64)
def _form(rest: Equations, order: int) -> Program:
    """That derivative of the equations, as a function of the point and of as many vectors."""
    directions = [symbol_matrix(name, len(rest.unknowns), 1) for name in "uvw"[:order]]
    form = rest.expressions
    for direction in directions:
        form = derivatives(form, rest.unknowns) * direction
    return Program((*rest.unknowns, *rest.parameters, *chain(*directions)), form)


def _solve(matrix: Array, right: Array, arithmetic: Arithmetic) -> Array:
    try:
        if arithmetic is COMPLEX:
            return np.linalg.solve(matrix.astype(complex), right.astype(complex))
        if arithmetic is MPMATH:
            with mp.workdps(2 * mp.dps):  # Its test for a singular matrix knows nothing of units.
                return vector(mp.lu_solve(mp.matrix(matrix.tolist()), mp.matrix(right.tolist())))
        column = flint.acb_mat(right[:, None].tolist())
        return vector(flint.acb_mat(matrix.tolist()).solve(column).entries())
    except (ZeroDivisionError, np.linalg.LinAlgError):
        raise ComputationError("the bifurcation is resonant or degenerate") from None


def _c1(
    rest: RestCondition,
    numbers: Sequence[Number],
    unknowns: Sequence[Number],
    do: Arithmetic,
    *shifts: Number,
) -> Number:
    """`unknowns` solve the system of `defining.ComplexPair`. `shifts` are L, z11 and z20."""
    n, i = len(rest.dynamic), constant(sympy.I, do)
    point = [*unknowns[:n], *numbers]
    real, imaginary = vector(unknowns[n + 1 : 2 * n + 1]), vector(unknowns[2 * n + 1 : -1])
    q, q_bar = real + imaginary * i, real - imaginary * i
    slopes = vector(rest.equations.jacobian(point, do)).reshape(n, n)
    mass = np.diag(rest.dynamic * 1).astype(object)

    def form(*vectors: Array) -> Array:
        return vector(_form(rest.equations, len(vectors))([*point, *np.concatenate(vectors)], do))

    critical, z11, z20 = (mass * (z - rest.neutral) - slopes for z in shifts)
    h11, h20 = _solve(z11, form(q, q_bar), do), _solve(z20, form(q, q), do)
    resonant = form(q, q, q_bar) + form(q, h11) * 2 + form(q_bar, h20)
    # Solving (L - J) h + s q = resonant for s projects on q without forming the adjoint vector.
    bordered = np.block([[critical, (mass @ q)[:, None]], [q_bar, vector([0])]])
    return _solve(bordered, np.append(resonant, 0), do)[-1] / (2 * q.dot(q_bar))


def of_crossing(
    rest: RestCondition, numbers: Sequence[Number], unknowns: Sequence[Number], do: Arithmetic
) -> Number:
    """w . B(v, v), for the null vectors. `unknowns` solve the system of `defining.Crossing`."""
    n = len(rest.dynamic)
    point, w = [*unknowns[:n], *numbers], vector(unknowns[n + 1 : -1])
    slopes = vector(rest.equations.jacobian(point, do)).reshape(n, n)
    bordered = np.block([[slopes, w[:, None]], [w * (rest.dynamic * 1), vector([0])]])
    v = _solve(bordered, vector([0] * n + [1]), do)[:-1]
    return w.dot(vector(_form(rest.equations, 2)([*point, *v, *v], do))).real


def of_hopf(
    rest: RestCondition, numbers: Sequence[Number], unknowns: Sequence[Number], do: Arithmetic
) -> Number:
    value = constant(sympy.I, do) * unknowns[-1]
    return (_c1(rest, numbers, unknowns, do, value, 0, 2 * value) / unknowns[-1]).real


def of_neimark_sacker(
    rest: RestCondition, numbers: Sequence[Number], unknowns: Sequence[Number], do: Arithmetic
) -> Number:
    value = do.functions["exp"](constant(sympy.I, do) * unknowns[-1])
    return (_c1(rest, numbers, unknowns, do, value, 1, value * value) / value).real
