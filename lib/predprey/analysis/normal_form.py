"""The first Lyapunov coefficient, by projection on the critical eigenvector.

With J q = L q, |q| = 1, the adjoint p with p.q = 1, and B, C the second and third derivatives:

    c1 = p . [C(q, q, q*) + 2 B(q, h11) + B(q*, h20)] / 2
    h11 = (z11 - J)^-1 B(q, q*),   h20 = (z20 - J)^-1 B(q, q)

A flow has z11 = 0, z20 = 2L and the coefficient Re c1 / omega. A map has z11 = 1, z20 = L^2 and
the coefficient Re(c1 / L).
"""

from collections.abc import Callable, Sequence
from functools import cache

import flint
import numpy as np
import sympy

from predprey.errors import ComputationError
from predprey.models.arithmetic import COMPLEX_BALL, MPMATH, Arithmetic, Number, mp
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, derivatives
from predprey.models.program import Program, constant
from predprey.solvers.field import vector

Solve = Callable[[Array, Array], Array]


@cache
def _forms(model: Model) -> tuple[Program, Program]:
    u, v, w = (symbol_matrix(name, len(model.variables), 1) for name in "uvw")
    second = derivatives(model.jacobian * u, model.variables) * v
    third = derivatives(second, model.variables) * w
    point = model.variables + model.parameters
    return Program((*point, *u, *v), second), Program((*point, *u, *v, *w), third)


def _coefficient(
    system: System, parameter: str, unknowns: Sequence[Number], arithmetic: Arithmetic, solve: Solve
) -> Number:
    """`unknowns` solve the Hopf or Neimark-Sacker system of `defining`."""
    model, n = system.model, len(system.model.variables)
    i = constant(sympy.I, arithmetic)
    numbers = [
        unknowns[n] if name == parameter else constant(value, arithmetic)
        for name, value in system.parameters.items()
    ]
    point, frequency = [*unknowns[:n], *numbers], unknowns[-1]
    real, imaginary = vector(unknowns[n + 1 : 2 * n + 1]), vector(unknowns[2 * n + 1 : -1])
    q, q_bar = real + imaginary * i, real - imaginary * i
    jacobian = vector(model.jacobian_program(point, arithmetic)).reshape(n, n)

    def form(*vectors: Array) -> Array:
        return vector(
            _forms(model)[len(vectors) - 2]([*point, *np.concatenate(vectors)], arithmetic)
        )

    def shifted(z: Number) -> Array:
        return np.eye(n, dtype=int).astype(object) * z - jacobian

    is_map = model.kind == "map"
    critical = arithmetic.functions["exp"](i * frequency) if is_map else i * frequency
    h11 = solve(shifted(int(is_map)), form(q, q_bar))
    h20 = solve(shifted(critical * critical if is_map else 2 * critical), form(q, q))
    resonant = form(q, q, q_bar) + form(q, h11) * 2 + form(q_bar, h20)
    # Solving (L - J) h + s q = resonant for s projects on q without forming the adjoint vector.
    bordered = np.block([[shifted(critical), q[:, None]], [q_bar, vector([0])]])
    c1 = solve(bordered, np.append(resonant, 0))[-1] / (2 * q.dot(q_bar))
    return (c1 / (critical if is_map else frequency)).real


def first_lyapunov(system: System, parameter: str, unknowns: Sequence[flint.arb]) -> flint.arb:
    def solve(matrix: Array, right: Array) -> Array:
        try:
            solution = flint.acb_mat(matrix.tolist()).solve(flint.acb_mat(right[:, None].tolist()))
        except ZeroDivisionError:
            raise ComputationError("the bifurcation is resonant or degenerate") from None
        return vector(solution.entries())

    return _coefficient(system, parameter, [flint.acb(x) for x in unknowns], COMPLEX_BALL, solve)


def first_lyapunov_with_mpmath(
    system: System, parameter: str, unknowns: Sequence[Number]
) -> Number:
    def solve(matrix: Array, right: Array) -> Array:
        return vector(mp.lu_solve(mp.matrix(matrix.tolist()), mp.matrix(right.tolist())))

    return _coefficient(system, parameter, unknowns, MPMATH, solve)
