"""The map x -> f(x)."""

import numpy as np
import sympy

from predprey.analysis.bifurcations import kinds
from predprey.analysis.dynamics.interface import Dynamics
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.methods import Iteration
from predprey.solvers.solution import Solution
from predprey.solvers.stiffness import Integrator


class _Orthonormalising(Iteration):
    def advance(self, f: Field, y: Array, h: Number) -> Array:
        new, do = f(y), f.arithmetic.functions
        n = round(np.sqrt(len(y) - 1)) - 1
        frame, sums = new[n : n + n * n].reshape(n, n), new[n + n * n : -2]
        for j in range(n):  # Modified Gram-Schmidt, in place.
            # A singular Jacobian would leave nothing to normalise.
            frame[:, j] = frame[:, j] + y[n : n + n * n].reshape(n, n)[:, j] * 1e-100
            for i in range(j):
                frame[:, j] = frame[:, j] - frame[:, i] * frame[:, i].dot(frame[:, j])
            frame[j, j] = frame[j, j] + 1e-140
            length = do["sqrt"](frame[:, j].dot(frame[:, j]))
            frame[:, j] = frame[:, j] / length
            sums[j] = sums[j] + do["log"](length) * (new[-2] - y[-2])
        return vector(new)


class Map(Dynamics):
    name, rest_name, time_name = "map", "fixed point", "generation"
    equation = r"{} \mapsto {}"
    continuous, method = False, "iteration"
    bifurcations = (*kinds.OF_REST, kinds.NEIMARK_SACKER, kinds.NEUTRAL_SADDLE_OF_MAP, kinds.FLIP)

    def conditions(self, dimension: int) -> dict[str, str]:
        jury = {
            "stable": "abs(trace) < 1 + det and det < 1",
            "unstable": "abs(trace) > 1 + det or abs(det) > 1",
            "saddle": "abs(trace) > abs(1 + det)",
        }
        return {1: {"stable": "abs(trace) < 1", "unstable": "abs(trace) > 1"}, 2: jury}.get(
            dimension, {}
        )

    def unchanged(self, x: sympy.Expr) -> sympy.Expr:
        return x

    def growth(self, eigenvalue: Number) -> Number:
        return abs(eigenvalue) - 1

    def stretching(self, jacobian: sympy.Matrix, frame: sympy.Matrix, weight: sympy.Expr) -> list:
        """Q goes to JQ, and `_Orthonormalising` adds to the sums."""
        return [*(jacobian * frame), *[0] * frame.rows]

    def advance(self, framed: System, start: Array, time: float, solver: Integrator) -> Solution:
        return solve(framed, start, round(time), _Orthonormalising(1), keep="end")
