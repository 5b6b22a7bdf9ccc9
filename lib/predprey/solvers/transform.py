"""The differential transform (Nixon 2015, section 3.2): Taylor coefficients by recurrence.

Running a model's right-hand side on `Series` derives its recurrences from its expressions.
"""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache, partial

from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array
from predprey.solvers.field import Field, vector


def _total(terms: Iterable[Number]) -> Number:
    first, *rest = terms
    return sum(rest, first)


def _middle_out(low: int, high: int, k: int) -> list[int]:
    """The range of a convolution, ordered so that the newest coefficients are needed last."""
    return sorted(range(low, high + 1), key=lambda j: abs(2 * j - k))


class Series:
    """A power series whose coefficients are computed when first asked for, by `rule(k)`."""

    __array_ufunc__ = None  # NumPy's numbers then leave `number * series` to us.

    def __init__(self, rule: Callable[[int], Number]) -> None:
        self._rule = rule
        self._known: list[Number] = []

    def __getitem__(self, k: int) -> Number:
        while len(self._known) <= k:
            self._known.append(self._rule(len(self._known)))
        return self._known[k]

    def __neg__(self) -> "Series":
        return Series(lambda k: -self[k])

    def __add__(self, other: Number) -> "Series":
        if isinstance(other, Series):
            return Series(lambda k: self[k] + other[k])
        return Series(lambda k: self[k] if k else self[0] + other)

    def __sub__(self, other: Number) -> "Series":
        return self + -other

    def __rsub__(self, other: Number) -> "Series":
        return -self + other

    def __mul__(self, other: Number) -> "Series":
        if isinstance(other, Series):
            return Series(lambda k: _total(self[j] * other[k - j] for j in _middle_out(0, k, k)))
        return Series(lambda k: self[k] * other)

    def __truediv__(self, other: Number) -> "Series":
        return (
            other._dividing(self.__getitem__) if isinstance(other, Series) else self * (1 / other)
        )

    def __rtruediv__(self, other: Number) -> "Series":
        return self._dividing(lambda k: 0 if k else other)

    __radd__, __rmul__ = __add__, __mul__

    def _dividing(self, numerator: Callable[[int], Number]) -> "Series":
        """Solves quotient * self = numerator for one coefficient after another."""
        reciprocal = 1 / self[0]

        def rule(k: int) -> Number:
            if k == 0:
                return numerator(0) * reciprocal
            known = _total(self[j] * quotient[k - j] for j in _middle_out(1, k, k))
            return (numerator(k) - known) * reciprocal

        quotient = Series(rule)
        return quotient


def _series_arithmetic(base: Arithmetic) -> Arithmetic:
    """Functions of a series by the chain rule: w = F(u) has w' = F'(u) u'."""
    slopes: dict[str, Callable[[Series, Series], Series]] = {
        "exp": lambda u, w: w,
        "expm1": lambda u, w: compose("exp", u),
        "log": lambda u, w: 1 / u,
        "log1p": lambda u, w: 1 / (1 + u),
        "sqrt": lambda u, w: 1 / (w + w),
        "sin": lambda u, w: compose("cos", u),
        "cos": lambda u, w: -compose("sin", u),
        "tan": lambda u, w: 1 + w * w,
        "sinh": lambda u, w: compose("cosh", u),
        "cosh": lambda u, w: compose("sinh", u),
        "tanh": lambda u, w: 1 - w * w,
        "atan": lambda u, w: 1 / (1 + u * u),
        "abs": lambda u, w: compose("sign", u),
        "sign": lambda u, w: u * 0,
    }

    @cache
    def compose(name: str, u: Series) -> Series:
        slope = cache(lambda: slopes[name](u, w))

        def rule(k: int) -> Number:
            if k == 0:
                return base.functions[name](u[0])
            return _total(u[j] * j * slope()[k - j] for j in range(1, k + 1)) / k

        w = Series(rule)
        return w

    def apply(name: str, u: Number) -> Number:
        return compose(name, u) if isinstance(u, Series) else base.functions[name](u)

    def power(u: Number, exponent: Number) -> Number:
        if isinstance(u, Series) or isinstance(exponent, Series):
            return apply("exp", apply("log", u) * exponent)
        return base.functions["pow"](u, exponent)

    def extreme(side: int, a: Number, b: Number) -> Number:
        return (a + b + apply("abs", a - b) * side) / 2

    functions = {name: partial(apply, name) for name in slopes}
    functions |= {"larger": partial(extreme, 1), "smaller": partial(extreme, -1)}
    return Arithmetic(base.constant, {**functions, "pow": power})


def coefficients(f: Field, y: Array, order: int) -> list[Array]:
    """Y(0), ..., Y(order) of the solution through y, from (k + 1) Y(k + 1) = F(k)."""

    def coefficient(i: int, k: int) -> Number:
        if k == 0:
            return y[i]
        if isinstance(rates[i], Series):
            return rates[i][k - 1] * f.arithmetic.constant(Fraction(1, k))
        return rates[i] * int(k == 1)

    state = [Series(partial(coefficient, i)) for i in range(len(y))]
    rates = f.model.rhs_program([*state, *f.parameters], _series_arithmetic(f.arithmetic))
    return [vector(series[k] for series in state) for k in range(order + 1)]


def horner(terms: list[Array], h: Number) -> Array:
    total = terms[-1]
    for term in reversed(terms[:-1]):
        total = total * h + term
    return total
