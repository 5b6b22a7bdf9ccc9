"""The first Lyapunov coefficient, by projection on the critical eigenvector.

With J q = L q, |q| = 1, the adjoint p with p.q = 1, and B, C the second and third derivatives:

    c1 = p . [C(q, q, q*) + 2 B(q, h11) + B(q*, h20)] / 2
    h11 = (z11 - J)^-1 B(q, q*),   h20 = (z20 - J)^-1 B(q, q)

A flow has z11 = 0, z20 = 2L and the coefficient Re c1 / omega. A map has z11 = 1, z20 = L^2 and
the coefficient Re(c1 / L).
"""

from collections.abc import Sequence
from functools import cache

import flint
import numpy as np
import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import MPMATH, Arithmetic, Number, mp
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, derivatives
from predprey.models.program import Program, constant
from predprey.solvers.field import vector


@cache
def _forms(model: Model) -> tuple[Program, Program]:
    u, v, w = (symbol_matrix(name, len(model.variables), 1) for name in "uvw")
    second = derivatives(model.jacobian * u, model.variables) * v
    third = derivatives(second, model.variables) * w
    point = model.variables + model.parameters
    return Program((*point, *u, *v), second), Program((*point, *u, *v, *w), third)


def _solve(matrix: Array, right: Array, arithmetic: Arithmetic) -> Array:
    try:
        if arithmetic is MPMATH:
            return vector(mp.lu_solve(mp.matrix(matrix.tolist()), mp.matrix(right.tolist())))
        column = flint.acb_mat(right[:, None].tolist())
        return vector(flint.acb_mat(matrix.tolist()).solve(column).entries())
    except ZeroDivisionError:
        raise ComputationError("the bifurcation is resonant or degenerate") from None


def _c1(
    system: System,
    parameter: str,
    unknowns: Sequence[Number],
    arithmetic: Arithmetic,
    *shifts: Number,
) -> Number:
    """`unknowns` solve the system of `defining.ComplexPair`. `shifts` are L, z11 and z20."""
    model, n = system.model, len(system.model.variables)
    i = constant(sympy.I, arithmetic)
    numbers = [
        unknowns[n] if name == parameter else constant(value, arithmetic)
        for name, value in system.parameters.items()
    ]
    point = [*unknowns[:n], *numbers]
    real, imaginary = vector(unknowns[n + 1 : 2 * n + 1]), vector(unknowns[2 * n + 1 : -1])
    q, q_bar = real + imaginary * i, real - imaginary * i
    jacobian = vector(model.jacobian_program(point, arithmetic)).reshape(n, n)

    def form(*vectors: Array) -> Array:
        return vector(
            _forms(model)[len(vectors) - 2]([*point, *np.concatenate(vectors)], arithmetic)
        )

    critical, z11, z20 = (np.eye(n, dtype=int).astype(object) * z - jacobian for z in shifts)
    h11, h20 = _solve(z11, form(q, q_bar), arithmetic), _solve(z20, form(q, q), arithmetic)
    resonant = form(q, q, q_bar) + form(q, h11) * 2 + form(q_bar, h20)
    # Solving (L - J) h + s q = resonant for s projects on q without forming the adjoint vector.
    bordered = np.block([[critical, q[:, None]], [q_bar, vector([0])]])
    return _solve(bordered, np.append(resonant, 0), arithmetic)[-1] / (2 * q.dot(q_bar))


def of_hopf(system: System, parameter: str, unknowns: Sequence[Number], do: Arithmetic) -> Number:
    value = constant(sympy.I, do) * unknowns[-1]
    return (_c1(system, parameter, unknowns, do, value, 0, 2 * value) / unknowns[-1]).real


def of_neimark_sacker(
    system: System, parameter: str, unknowns: Sequence[Number], do: Arithmetic
) -> Number:
    value = do.functions["exp"](constant(sympy.I, do) * unknowns[-1])
    return (_c1(system, parameter, unknowns, do, value, 1, value * value) / value).real
