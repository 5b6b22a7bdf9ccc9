"""For each kind of bifurcation, a square system that has it as a regular zero.

The unknowns are the state, the parameter, and then:

    fold, flip              a real eigenvector v
    hopf, neimark_sacker    the real and imaginary parts of an eigenvector, then its frequency
    transcritical           a left null vector w, then an unfolding mu that is zero at the point
"""

from functools import cache
from typing import NamedTuple

import numpy as np
import sympy

from predprey.analysis.rest import rest_equations
from predprey.analysis.roots import Equations
from predprey.models.derived import symbol_matrix
from predprey.models.model import Array, Model, System, symbol


class Defining(NamedTuple):
    equations: Equations
    guess: Array
    values: list[sympy.Expr]  # of the parameters that are not varied


@cache
def _equations(kind: str, model: Model, parameter: str, pivot: int) -> Equations:
    """Entry `pivot` of the vector is fixed at 1."""
    n, varied, extra = len(model.variables), symbol(parameter), symbol("_extra")
    is_map = model.kind == "map"
    rest, jacobian = sympy.Matrix(rest_equations(model).expressions), model.jacobian
    v, w = symbol_matrix("v", n, 1), symbol_matrix("w", n, 1)
    if kind in ("fold", "flip"):
        critical = -1 if kind == "flip" else int(is_map)
        unknowns, conditions = [*v], [*rest, *(jacobian * v - critical * v), v[pivot] - 1]
    elif kind in ("hopf", "neimark_sacker"):
        real, imaginary = (sympy.cos(extra), sympy.sin(extra)) if is_map else (0, extra)
        unknowns = [*v, *w, extra]
        conditions = [
            *rest,
            *(jacobian * v - real * v + imaginary * w),
            *(jacobian * w - real * w - imaginary * v),
            v[pivot] - 1,
            w[pivot],
        ]
    else:
        unknowns = [*w, extra]
        null = jacobian.T * w - int(is_map) * w
        conditions = [*(rest + extra * w), *null, w.dot(rest.diff(varied)), w[pivot] - 1]
    fixed = tuple(p for p in model.parameters if p != varied)
    return Equations((*model.variables, varied, *unknowns), fixed, tuple(conditions))


def defining_system(
    kind: str, system: System, parameter: str, state: Array, value: float
) -> Defining:
    is_map = system.model.kind == "map"
    jacobian = system.replace({parameter: value}).jacobian(state)
    crossing = kind in ("transcritical", "pitchfork")
    eigenvalues, vectors = np.linalg.eig(jacobian.T if crossing else jacobian)
    if kind in ("hopf", "neimark_sacker"):
        distance = np.abs(np.abs(eigenvalues) - 1 if is_map else eigenvalues.real)
        distance[eigenvalues.imag <= 0] = np.inf
    else:
        distance = np.abs(eigenvalues - (-1 if kind == "flip" else int(is_map)))
    eigenvalue, vector = eigenvalues[distance.argmin()], vectors[:, distance.argmin()]
    pivot = int(np.abs(vector).argmax())
    vector = vector / vector[pivot]
    if kind in ("hopf", "neimark_sacker"):
        tail = [*vector.imag, np.angle(eigenvalue) if is_map else eigenvalue.imag]
    else:
        tail = [0.0] if crossing else []
    equations = _equations(kind, system.model, parameter, pivot)
    values = [system.parameters[p.name] for p in equations.parameters]
    return Defining(equations, np.array([*state, value, *vector.real, *tail]), values)
