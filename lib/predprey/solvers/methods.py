"""The methods. Each is its settings and a few lines of arithmetic that make one step."""

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import reduce
from math import exp, inf, isfinite, log, nan
from typing import Any, ClassVar, NamedTuple

import numpy as np

from predprey.errors import InputError
from predprey.models.arithmetic import Number
from predprey.models.model import Array, Model
from predprey.solvers import transform
from predprey.solvers.field import Field, vector
from predprey.solvers.tableau import CLASSICAL, DORMAND_PRINCE, DORMAND_PRINCE_DENSE, EULER

NEWTON_ITERATIONS = 8  # for an implicit step; from an O(h) guess, twice what doubles need
SAFETY, LEAST_GROWTH, MOST_GROWTH = 0.9, 0.2, 10.0  # of the step size, from one try to the next
MOST_ORDER = 60


def _require_positive(name: str, value: Any) -> None:
    if not (isfinite(value) and value > 0):
        raise InputError(f"the {name} must be a positive number, and is {value}")


def _require_order(order: int) -> None:
    if not 1 <= order <= MOST_ORDER:
        raise InputError(f"the order must be from 1 to {MOST_ORDER}, and is {order}")


class Method:
    @property
    def scheme(self) -> Hashable:
        """Methods with the same scheme share their compiled code."""
        return type(self).__qualname__

    def check(self, model: Model) -> None:
        if model.kind != "ode":
            raise InputError("a map has no step size: use iterate")


@dataclass(frozen=True)
class FixedStep(Method, ABC):
    step: Any

    def __post_init__(self) -> None:
        _require_positive("step", self.step)

    @abstractmethod
    def advance(self, f: Field, y: Array, h: Number) -> Array: ...


class Euler(FixedStep):
    def advance(self, f: Field, y: Array, h: Number) -> Array:
        return EULER(f, y, h)


class RK4(FixedStep):
    def advance(self, f: Field, y: Array, h: Number) -> Array:
        return CLASSICAL(f, y, h)


@dataclass(frozen=True)
class SymplecticEuler(FixedStep):
    """Nixon (3.2): f is taken at the new value of variable `implicit` and the old of the other."""

    implicit: int = 0

    @property
    def scheme(self) -> Hashable:
        return type(self), self.implicit

    def check(self, model: Model) -> None:
        super().check(model)
        if len(model.variables) != 2 or self.implicit not in (0, 1):
            raise InputError("symplectic Euler needs two variables, of which 0 or 1 is implicit")

    def is_linear(self, model: Model) -> bool:
        i = self.implicit
        return model.variables[i] not in model.jacobian[i, i].free_symbols

    def advance(self, f: Field, y: Array, h: Number) -> Array:
        i, mixed = self.implicit, y.copy()
        linear = self.is_linear(f.model)  # Then Newton's first iterate is exact.
        for _ in range(1 if linear else NEWTON_ITERATIONS):
            residual = (y[i] - mixed[i]) + f(mixed)[i] * h
            correction = residual / (1 - f.jacobian(mixed)[i, i] * h)
            mixed[i] = mixed[i] + correction
        if not linear:
            size, if_at_most = f.arithmetic.functions["abs"], f.arithmetic.functions["if_at_most"]
            scale = size(y[i]) + size(mixed[i])
            mixed[i] = if_at_most(size(correction), scale * 1e-12, mixed[i], nan)
        mixed[1 - i] = y[1 - i] + f(mixed)[1 - i] * h
        return mixed


@dataclass(frozen=True)
class Transform(FixedStep):
    """The multi-step differential transform. With step = time it is the one-step method."""

    order: int = 4

    def __post_init__(self) -> None:
        super().__post_init__()
        _require_order(self.order)

    @property
    def scheme(self) -> Hashable:
        return type(self), self.order

    def advance(self, f: Field, y: Array, h: Number) -> Array:
        return transform.horner(transform.coefficients(f, y, self.order), h)


class Iteration(FixedStep):
    def check(self, model: Model) -> None:
        if model.kind != "map":
            raise InputError("a flow is not iterated: use solve")

    def advance(self, f: Field, y: Array, h: Number) -> Array:
        return f(y)


@dataclass(frozen=True)
class EulerMaruyama(Method):
    """For Ito equations: strong order 1/2, weak order 1. `rng` draws the Brownian increments."""

    step: Any
    rng: np.random.Generator = field(compare=False)

    def __post_init__(self) -> None:
        _require_positive("step", self.step)

    def check(self, model: Model) -> None:
        super().check(model)
        if not model.noise:
            raise InputError(f"{type(self).__name__} needs a model with noise")

    @staticmethod
    def advance(f: Field, y: Array, h: Number, dw: Array) -> Array:
        return EULER(f, y, h) + f.noise(y) * dw


class Milstein(EulerMaruyama):
    """For Ito equations in which g_i depends on no variable but x_i: strong order 1."""

    def check(self, model: Model) -> None:
        super().check(model)
        for x, g in zip(model.variables, model.diffusion, strict=True):
            if g.free_symbols & set(model.variables) - {x}:
                raise InputError(f"Milstein needs the noise of {x} to depend on {x} alone")

    @staticmethod
    def correction(f: Field, y: Array, h: Number, dw: Array) -> Array:
        return f.noise(y) * f.noise_slope(y) * (dw * dw - h) * 0.5

    @staticmethod
    def advance(f: Field, y: Array, h: Number, dw: Array) -> Array:
        return EulerMaruyama.advance(f, y, h, dw) + Milstein.correction(f, y, h, dw)


class Attempt(NamedTuple):
    taken: Number  # 0 if the step is rejected
    proposed: Number
    state: Array
    slope: Array
    polynomial: list[Array]  # the solution over the step, in powers of the time since its start


@dataclass(frozen=True)
class Adaptive(Method, ABC):
    """Keeps each step's error in y_i below `absolute + tolerance * |y_i|`."""

    tolerance: float = 1e-10
    absolute: float = 1e-14
    most_steps: int = 10_000_000

    degree: ClassVar[int]

    def __post_init__(self) -> None:
        _require_positive("tolerance", self.tolerance)
        _require_positive("absolute tolerance", self.absolute)

    @abstractmethod
    def attempt(
        self, f: Field, y: Array, slope: Array, h: Number, relative: Number, absolute: Number
    ) -> Attempt: ...


class DormandPrince(Adaptive):
    """The 5(4) pair behind MATLAB's ode45, with dense output of order 4."""

    degree = 4

    def attempt(
        self, f: Field, y: Array, slope: Array, h: Number, relative: Number, absolute: Number
    ) -> Attempt:
        do, pair = f.arithmetic.functions, DORMAND_PRINCE
        k = pair.stages(f, y, h, slope)
        mean_slope = f.combine(pair.b, k)
        new = y + mean_slope * h

        error = f.combine((b - e for b, e in zip(pair.b, pair.b_embedded, strict=True)), k) * h
        size = vector(do["max"](do["abs"](p), do["abs"](q)) for p, q in zip(y, new, strict=True))
        scaled = error / (size * relative + absolute)
        mean_square = (scaled * scaled).sum() / len(y)
        growth = do["pow"](mean_square, -0.5 / pair.order) * SAFETY
        growth = do["min"](do["max"](growth, LEAST_GROWTH), MOST_GROWTH)  # A NaN shrinks the step.

        bump, per_h = f.combine(DORMAND_PRINCE_DENSE, k), 1 / h
        start, end = mean_slope - k[0], k[-1] - mean_slope
        polynomial = [
            y,
            k[0],
            (start * 2 - end + bump) * per_h,
            (end - start - bump * 2) * (per_h * per_h),
            bump * (per_h * per_h * per_h),
        ]
        return Attempt(do["if_at_most"](mean_square, 1, h, 0), h * growth, new, k[-1], polynomial)


@dataclass(frozen=True)
class AdaptiveTransform(Adaptive):
    """The differential transform, each step as long as its last two terms allow.

    The default order, about -log(tolerance) / 2, is the one that needs least work.
    """

    order: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        _require_order(self.degree)

    @property
    def degree(self) -> int:  # type: ignore[override]
        return max(2, round(1.5 - log(self.tolerance) / 2)) if self.order is None else self.order

    @property
    def scheme(self) -> Hashable:
        return type(self), self.degree

    def attempt(
        self, f: Field, y: Array, slope: Array, h: Number, relative: Number, absolute: Number
    ) -> Attempt:
        do = f.arithmetic.functions
        terms = transform.coefficients(f, y, max(2, self.degree))
        allowed = vector(map(do["abs"], y)) * relative + absolute

        def log_reach(k: int) -> Number:
            """The logarithm of the step at which term k is as large as the allowed error."""
            return do["log"](reduce(do["max"], map(do["abs"], terms[k] / allowed))) * (-1 / k)

        last = len(terms) - 1
        reach = do["exp"](do["min"](log_reach(last - 1), log_reach(last)))
        taken = do["min"](h, reach * exp(-0.7 / last))
        kept = terms[: self.degree + 1]
        return Attempt(taken, inf, transform.horner(kept, taken), slope, kept)
