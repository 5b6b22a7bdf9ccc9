"""The flow x' = f(x)."""

import sympy

from predprey.analysis.bifurcations import kinds
from predprey.analysis.dynamics.interface import Dynamics
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.solvers.solution import Solution
from predprey.solvers.stiffness import Integrator

FRAME_TOLERANCE = 1e-9


class Flow(Dynamics):
    name, rest_name, time_name = "ode", "equilibrium", "t"
    equation = r"\frac{{d {}}}{{dt}} = {}"
    continuous, method = True, "dormand_prince"
    bifurcations = (*kinds.OF_REST, kinds.HOPF, kinds.NEUTRAL_SADDLE)

    def conditions(self, dimension: int) -> dict[str, str]:
        planar = {
            "stable": "trace < 0 and det > 0",
            "unstable": "trace > 0 or det < 0",
            "saddle": "det < 0",
        }
        routh_hurwitz = {"stable": "trace < 0 and det < 0 and trace*minors < det"}
        return {
            1: {"stable": "trace < 0", "unstable": "trace > 0"},
            2: planar,
            3: routh_hurwitz,
        }.get(dimension, {})

    def unchanged(self, x: sympy.Expr) -> sympy.Expr:
        return sympy.S.Zero

    def growth(self, eigenvalue: Number) -> Number:
        return eigenvalue.real

    def stretching(self, jacobian: sympy.Matrix, frame: sympy.Matrix, weight: sympy.Expr) -> list:
        """Q' = QS, where S is the skew matrix that shares its lower triangle with Q'JQ."""
        inner = frame.T * (jacobian * frame)
        lower = inner.lower_triangular(-1)
        return [*(frame * (lower - lower.T)), *(weight * inner.diagonal())]

    def advance(self, framed: System, start: Array, time: float, solver: Integrator) -> Solution:
        return solver(framed, start, time, FRAME_TOLERANCE, False)
