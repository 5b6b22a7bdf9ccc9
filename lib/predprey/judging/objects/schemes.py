"""The solver that a paper file's `method` names, and a second route for each."""

from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

import numpy as np

from predprey.models.arithmetic import MPMATH, Number, mp
from predprey.models.model import Array, System
from predprey.models.program import constant
from predprey.paper.records import Case, Scheme
from predprey.solvers import methods
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.fixed import count_steps
from predprey.solvers.methods import FixedStep, Method

MOST_MPMATH_STEPS = 20_000
SUBSTITUTIONS = 60  # that solve the implicit equation of symplectic Euler

TITLES = {
    "dormand_prince": "Dormand-Prince",
    "euler": "explicit Euler",
    "symplectic_euler": "symplectic Euler",
    "rk4": "RK4",
    "transform": "differential transform",
    "euler_maruyama": "Euler-Maruyama",
    "milstein": "Milstein",
    "iteration": "iteration",
}


def method_of(scheme: Scheme) -> Method:
    step, rng = scheme.step, np.random.default_rng(scheme.seed)
    match scheme.method:
        case "euler":
            return methods.Euler(step)
        case "symplectic_euler":
            return methods.SymplecticEuler(step, scheme.implicit)
        case "rk4":
            return methods.RK4(step)
        case "transform" if step is not None:
            return methods.Transform(step, scheme.order or 4)
        case "transform":
            return methods.AdaptiveTransform(order=scheme.order)
        case "euler_maruyama":
            return methods.EulerMaruyama(step, rng)
        case "milstein":
            return methods.Milstein(step, rng)
        case "iteration":
            return methods.Iteration(step)
    return methods.DormandPrince()


@dataclass(frozen=True)
class Textbook(FixedStep):
    """Each scheme written out once more, with no tableau, Newton iteration or series."""

    name: str = "euler"
    implicit: int = 0

    @property
    def scheme(self) -> tuple[str, int]:
        return self.name, self.implicit

    def check(self, model: object) -> None:
        """The first route has done so."""

    def advance(self, f: Field, y: Array, h: Number) -> Array:
        if self.name == "iteration":
            return f(y)
        if self.name == "euler":
            return y + f(y) * h
        if self.name == "rk4":
            k1 = f(y) * h
            k2 = f(y + k1 / 2) * h
            k3 = f(y + k2 / 2) * h
            return y + (k1 + k2 * 2 + k3 * 2 + f(y + k3) * h) / 6
        mixed = y.copy()
        for _ in range(SUBSTITUTIONS):
            mixed[self.implicit] = y[self.implicit] + f(mixed)[self.implicit] * h
        return y + f(mixed) * h


def _taylor_step(f: Field, y: Array, h: Number, order: int) -> Array:
    """The Taylor coefficients as forward differences of a run of tiny Euler steps."""
    with mp.workprec(mp.prec * (order + 1)):
        tiny = mp.ldexp(1, -mp.prec // (order + 1))
        table = [y]
        for _ in range(order):
            table.append(table[-1] + f(table[-1]) * tiny)
        total = y
        for k in range(1, order + 1):
            table = [(b - a) * (h / (k * tiny)) for a, b in pairwise(table)]
            total = total + table[0]
    return total


def textbook_end(case: Case, scheme: Scheme) -> tuple[str, list[Number]]:
    system: System = case.system
    steps = count_steps(scheme.time, scheme.step)
    method = Textbook(scheme.step, scheme.method, scheme.implicit)
    if steps > MOST_MPMATH_STEPS and scheme.method != "transform":
        end = solve(system, case.start, scheme.time, method, keep="end").end
        return "the scheme written out again, in doubles", list(end)
    bits = mp.prec + steps * (scheme.method == "iteration")  # A chaotic map loses bits as it goes.
    with mp.workprec(bits):
        f, h = Field(system.model, system.numbers(MPMATH), MPMATH), constant(scheme.step, MPMATH)

        def step(y: Array, _: int) -> Array:
            if scheme.method == "transform":
                return _taylor_step(f, y, h, scheme.order or 4)
            return method.advance(f, y, h)

        start = vector(constant(value, MPMATH) for value in case.initial)
        return "the scheme written out again, in mpmath", list(reduce(step, range(steps), start))
