"""A located bifurcation: its verified enclosure and its coefficients."""

from dataclasses import dataclass
from functools import cached_property

import flint
import numpy as np

from predprey.analysis.bifurcations.defining import Crossing, defining_equations
from predprey.analysis.bifurcations.kinds import BifurcationKind
from predprey.analysis.linearisation import RestCondition, repeats
from predprey.analysis.roots import Enclosable, Equations, enclose, newton
from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import COMPLEX_BALL, Arithmetic, Number, in_ball_precision
from predprey.models.model import Array, System
from predprey.models.program import constant


@dataclass(frozen=True, eq=False)
class Bifurcation(Enclosable):
    definition: BifurcationKind
    system: System
    parameter: str
    state: Array
    value: float
    condition: RestCondition
    sizes: Array

    @property
    def kind(self) -> str:
        return self.definition.name

    @property
    def _points(self) -> Array:
        return self.state.reshape(self.condition.period, -1)

    @property
    def place(self) -> Array:
        """The first point of the state. What is zero to the accuracy of its location, is."""
        first, sizes = self._points[0], self.sizes[: self._points.shape[1]]
        return np.where((first < 0) & (first > -1e-4 * sizes), 0, first)

    @property
    def is_of_shorter_cycle(self) -> bool:
        """Where a doubled cycle is born, its own equations see the flip as a pitchfork."""
        return isinstance(self.definition.singularity, Crossing) and repeats(self._points, 0.05)

    def is_same(self, other: "Bifurcation", width: float) -> bool:
        """A crossing lies on two branches, and is located roughly. A cycle can begin anywhere."""
        pair = (self.definition.singularity, other.definition.singularity)
        rough = all(isinstance(singularity, Crossing) for singularity in pair)
        if not (rough or self.kind == other.kind) or len(self.state) != len(other.state):
            return False
        gaps = np.abs(np.sort(self._points, axis=0) - np.sort(other._points, axis=0))
        sizes = np.maximum(self.sizes, other.sizes)[: gaps.shape[1]]
        near = abs(self.value - other.value) < (3e-4 if rough else 1e-7) * width
        return near and bool((gaps < 2e-2 * sizes).all())

    def defining(self) -> tuple[Equations, Array]:
        """The defining system, and its zero in doubles."""
        if (singularity := self.definition.singularity) is None:
            raise ComputationError(f"a {self.definition.title} is no bifurcation")
        here, free = self.system.replace({self.parameter: self.value}), (self.parameter,)
        if not np.isfinite(slopes := self.condition.slopes(here, self.state)).all():
            raise ComputationError("the model has no Jacobian at the bifurcation")
        pivot, own = singularity.guess(self.condition, slopes, self.sizes)
        equations = defining_equations(singularity, self.condition, free, pivot)
        return equations, np.array([*self.state, self.value, *own])

    @cached_property
    def polished(self) -> tuple[Equations, Array]:
        equations, guess = self.defining()
        values = [np.float64(value) for value in equations.values(self.system)]
        zero = newton(equations, guess[:, None], values)[:, 0]
        return equations, zero if np.isfinite(zero).all() else guess

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        """Verified intervals for the state, the parameter and the other defining unknowns."""
        equations, guess = self.polished
        sizes = np.append(self.sizes, np.ones(len(guess) - len(self.sizes)))
        return enclose(equations, guess, equations.values(self.system), sizes)

    @property
    def value_enclosure(self) -> flint.arb:
        return self.enclosure[len(self.state)]

    def numbers(self, value: Number, arithmetic: Arithmetic) -> list[Number]:
        """The parameters, with `value` for the one that varies."""
        pairs = self.system.parameters.items()
        return [value if name == self.parameter else constant(p, arithmetic) for name, p in pairs]

    def evaluate(self, name: str, unknowns: list[Number], arithmetic: Arithmetic) -> Number:
        if name not in self.definition.coefficients:
            raise InputError(f"a {self.kind} point has no {name.replace('_l', ' L')} coefficient")
        numbers = self.numbers(unknowns[len(self.state)], arithmetic)
        return self.definition.coefficients[name](self.condition, numbers, unknowns, arithmetic)

    @in_ball_precision
    def coefficient(self, name: str) -> flint.arb:
        known = self.enclosure if name in self.definition.coefficients else []
        return self.evaluate(name, [flint.acb(x) for x in known], COMPLEX_BALL)

    @property
    def first_lyapunov(self) -> flint.arb:
        """Negative where a Hopf or Neimark-Sacker point is supercritical."""
        return self.coefficient("first_lyapunov")
