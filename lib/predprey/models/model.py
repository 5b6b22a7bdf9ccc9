"""A model is its equations. A system is a model with values for its parameters."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy
from numpy.typing import ArrayLike, NDArray

from predprey.errors import InputError
from predprey.models.arithmetic import DOUBLE, Arithmetic, Number
from predprey.models.cancellation import with_lowered_powers, without_cancellation
from predprey.models.corners import with_real_corners
from predprey.models.program import Program, constant

Array = NDArray[Any]


def symbol(name: str) -> sympy.Symbol:
    return sympy.Symbol(name, real=True)


class Logarithm(sympy.Symbol):
    """A variable that is the logarithm of a population, so that its error is a relative one."""


def symbols(names: str) -> tuple[sympy.Symbol, ...]:
    """Real symbols for the names in a space-separated list."""
    return tuple(map(symbol, names.split()))


def exact(value: Any) -> sympy.Expr:
    """A number as SymPy holds it. The float 0.1 stands for one tenth."""
    if isinstance(value, sympy.Expr):
        return value
    try:
        return sympy.Rational(repr(float(value)) if isinstance(value, float) else value)
    except (TypeError, ValueError):
        raise InputError(f"{value!r} is not a finite real number") from None


def as_point(values: Iterable[Any], digits: int = 6) -> str:
    return "(" + ", ".join(f"{float(x):.{digits}g}" for x in values) + ")"


def derivatives(
    expressions: Iterable[sympy.Expr], variables: Sequence[sympy.Symbol]
) -> sympy.ImmutableMatrix:
    """The Jacobian matrix. Looking for the variable first spares SymPy most of its work."""
    rows = ((row, row.free_symbols) for row in expressions)
    return sympy.ImmutableMatrix(
        [[row.diff(x) if x in used else 0 for x in variables] for row, used in rows]
    )


@dataclass(frozen=True, eq=False)
class Model:
    """The flow x' = f(x), or the map x -> f(x). Every other symbol of f is a parameter.

    `noise` holds g in the Ito equation dx_i = f_i dt + g_i dW_i, the W_i being independent.
    `positive` says that the variables are populations: a solver stops if one falls below zero.
    `cancelled` has the roots and reciprocals that were typed, and that SymPy has simplified away.
    """

    equations: Mapping[sympy.Symbol, sympy.Expr]
    kind: str = "ode"
    noise: Mapping[sympy.Symbol, sympy.Expr] | None = None
    positive: bool = False
    cancelled: tuple[sympy.Expr, ...] = ()

    @cached_property
    def variables(self) -> tuple[sympy.Symbol, ...]:
        return tuple(self.equations)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    @cached_property
    def rhs(self) -> tuple[sympy.Expr, ...]:
        return tuple(with_real_corners(exact(f)) for f in self.equations.values())

    @cached_property
    def diffusion(self) -> tuple[sympy.Expr, ...]:
        return tuple(exact((self.noise or {}).get(x, 0)) for x in self.variables)

    @cached_property
    def parameters(self) -> tuple[sympy.Symbol, ...]:
        used = set().union(*(term.free_symbols for term in self.rhs + self.diffusion))
        return tuple(sorted(used - set(self.variables), key=lambda parameter: parameter.name))

    @cached_property
    def jacobian(self) -> sympy.ImmutableMatrix:
        return derivatives(self.rhs, self.variables)

    def program(self, outputs: Iterable[sympy.Expr]) -> Program:
        """`outputs` as a function of the variables followed by the parameters."""
        return Program(self.variables + self.parameters, outputs)

    @cached_property
    def rhs_program(self) -> Program:
        return self.program(without_cancellation(f, self.variables) for f in self.rhs)

    @cached_property
    def jacobian_program(self) -> Program:
        return self.program(map(with_lowered_powers, self.jacobian))

    def at(self, values: Mapping[str, Any] | None = None, /, **more: Any) -> "System":
        """The system with these parameter values: `lotka_volterra.at(a=1, b=1, c=1, d=2)`."""
        given = {**(values or {}), **more}
        names = [parameter.name for parameter in self.parameters]
        missing, unknown = sorted(set(names) - set(given)), sorted(set(given) - set(names))
        if unknown:
            raise InputError(f"no parameter {unknown[0]}: the model has {', '.join(names)}")
        if missing:
            raise InputError(f"no value for {', '.join(missing)}")
        return System(self, tuple(exact(given[name]) for name in names))


@dataclass(frozen=True)
class System:
    """A model with exact values for its parameters. `Model.at` makes one."""

    model: Model
    values: tuple[sympy.Expr, ...]

    @property
    def parameters(self) -> dict[str, sympy.Expr]:
        return {p.name: value for p, value in zip(self.model.parameters, self.values, strict=True)}

    def numbers(self, arithmetic: Arithmetic) -> list[Number]:
        return [constant(value, arithmetic) for value in self.values]

    @cached_property
    def doubles(self) -> list[Number]:
        return self.numbers(DOUBLE)

    def replace(self, changes: Mapping[str, Any]) -> "System":
        return self.model.at(self.parameters | dict(changes))

    def carry_to(self, model: Model) -> "System":
        """The same parameter values in a model derived from this one."""
        values = self.parameters
        return System(model, tuple(values[parameter.name] for parameter in model.parameters))

    def state(self, values: ArrayLike) -> Array:
        """`values` as a point of this system's state space."""
        point = np.asarray(values, dtype=float)
        if point.shape != (len(self.model.names),) or not np.isfinite(point).all():
            names = ", ".join(self.model.names)
            raise InputError(f"a state needs one finite value for each of {names}")
        return point

    def evaluate(self, program: Program, state: Any) -> Array:
        """A program of the model at a state, or at each state of an array (n, ...)."""
        with np.errstate(all="ignore"):
            values = program([*np.asarray(state, dtype=float), *self.doubles])
        return np.array(
            np.broadcast_arrays(*values, state[0])[:-1] if np.ndim(state) > 1 else values
        )

    def rhs(self, state: Any) -> Array:
        return self.evaluate(self.model.rhs_program, state)

    def jacobian(self, state: Any) -> Array:
        n = len(self.model.names)
        return self.evaluate(self.model.jacobian_program, state).reshape(n, n, *np.shape(state)[1:])
