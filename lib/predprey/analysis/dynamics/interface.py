"""What a kind of dynamics has to say for itself. Nothing has a default."""

from abc import ABC, abstractmethod

import sympy

from predprey.analysis.bifurcations.kinds import BifurcationKind
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.solvers.solution import Solution
from predprey.solvers.stiffness import Integrator


class Dynamics(ABC):
    name: str  # a model's `kind`
    rest_name: str
    time_name: str
    equation: str  # in LaTeX, of the variable and the right-hand side
    continuous: bool  # in time, so that an orbit is a curve
    method: str  # that makes a run, unless a file names another
    bifurcations: tuple[BifurcationKind, ...]

    @abstractmethod
    def unchanged(self, x: sympy.Expr) -> sympy.Expr:
        """The right-hand side that leaves x as it is. The rest condition is f(x) = this."""

    @abstractmethod
    def growth(self, eigenvalue: Number) -> Number:
        """The stability test: negative if the Jacobian's eigenvalue is that of a decaying mode."""

    @abstractmethod
    def conditions(self, dimension: int) -> dict[str, str]:
        """That test for a formula: `stable` and its like, in the Jacobian's `trace` and `det`."""

    @abstractmethod
    def stretching(self, jacobian: sympy.Matrix, frame: sympy.Matrix, weight: sympy.Expr) -> list:
        """The right-hand sides of an orthonormal frame, then what each of its n sums gains."""

    @abstractmethod
    def advance(self, framed: System, start: Array, time: float, solver: Integrator) -> Solution:
        """A run of a system with such a frame, which stays orthonormal."""
