"""Rewrites expressions that fail as a population becomes rare.

As typed, 1 - exp(-a x) is 0 for x below 1e-16, and a population that recovers would die out.
"""

from collections.abc import Sequence
from functools import cache
from itertools import permutations

import sympy

LARGEST_EXPANDED = 8  # power of a sum that is multiplied out

Zeros = Sequence[sympy.Symbol]  # the variables that are set to zero


class expm1(sympy.Function):
    @classmethod
    def eval(cls, u: sympy.Expr) -> sympy.Expr | None:
        return u if u == 0 else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return sympy.exp(self.args[0])


class log1p(sympy.Function):
    @classmethod
    def eval(cls, u: sympy.Expr) -> sympy.Expr | None:
        return u if u == 0 else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return 1 / (1 + self.args[0])


def zeroed(expression: sympy.Expr, zeros: Zeros) -> sympy.Expr:
    """All at once. A power of 0 is 0."""
    value = expression.xreplace(dict.fromkeys(zeros, sympy.S.Zero))
    return value.replace(lambda e: e.is_Pow and e.base == 0, lambda _: sympy.S.Zero)


def _zeros_that_make_one(ratio: sympy.Expr, variables: Sequence[sympy.Symbol]) -> Zeros:
    """One variable, or else all: the first choice at whose zero the ratio is 1."""
    used = [x for x in variables if ratio.has(x)]
    return next((zeros for zeros in (*zip(used), used) if zeroed(ratio, zeros) == 1), ())


def _expanded_excess(ratio: sympy.Expr, zeros: Zeros) -> sympy.Expr | None:
    """ratio - 1 over a common denominator, if that leaves only terms that vanish at the zeros."""
    powers = (power.exp for power in ratio.atoms(sympy.Pow) if power.base.is_Add)
    if sum(abs(p) for p in powers if p.is_Number) > LARGEST_EXPANDED:
        return None
    above, below = ratio.as_numer_denom()
    terms = sympy.Add.make_args((above - below).expand())
    return None if any(zeroed(term, zeros) != 0 for term in terms) else sympy.Add(*terms) / below


def _logarithm(factor: sympy.Expr, zeros: Zeros) -> sympy.Expr | None:
    """Of a factor over its value at the zeros. None if its base could be negative."""
    base, power = factor.as_base_exp()
    first, growth = zeroed(base, zeros), power - zeroed(power, zeros)
    could_be_whole = growth == 0 and not (power.is_Number and not power.is_Integer)
    could_be_negative = base.has(*zeros) and not sympy.posify(base)[0].is_positive
    if first == 0 or (could_be_whole and could_be_negative):
        return None
    excess = _expanded_excess(base / first, zeros)
    return None if excess is None else power * log1p(excess) + growth * sympy.log(first)


def _excess(ratio: sympy.Expr, zeros: Zeros) -> sympy.Expr | None:
    """ratio - 1, for a ratio that is 1 at the zeros."""
    if (expanded := _expanded_excess(ratio, zeros)) is not None:
        return expanded
    logarithms = [_logarithm(factor, zeros) for factor in sympy.Mul.make_args(ratio)]
    return None if None in logarithms else expm1(sympy.Add(*logarithms))


def _merged(total: sympy.Expr, variables: tuple[sympy.Symbol, ...]) -> sympy.Expr:
    """With c - c r as -c (r - 1)."""
    for plain, other in permutations(total.args, 2):
        if plain.could_extract_minus_sign() == other.could_extract_minus_sign():
            continue
        own, added = (
            [f for f in sympy.Mul.make_args(a) if f not in sympy.Mul.make_args(b)]
            for a, b in ((plain, other), (other, plain))
        )
        # With a varying factor of c in its denominator, r could overflow.
        if any(f.has(*variables) for f in own) or any(f in variables for f in added):
            continue
        ratio = -other / plain
        zeros = _zeros_that_make_one(ratio, variables)
        if zeros and (excess := _excess(ratio, zeros)) is not None:
            return without_cancellation(total - plain - other, variables) - plain * excess
    return total


@cache
def without_cancellation(expression: sympy.Expr, variables: tuple[sympy.Symbol, ...]) -> sympy.Expr:
    """The same function, with a small relative error near the zeros of the variables."""
    parts = tuple(without_cancellation(part, variables) for part in expression.args)
    if parts != expression.args:
        expression = expression.func(*parts)
    if isinstance(expression, sympy.log):
        zeros = _zeros_that_make_one(parts[0], variables)
        if zeros and (excess := _expanded_excess(parts[0], zeros)) is not None:
            return log1p(excess)
    return _merged(expression, variables) if expression.is_Add else expression


def _lowered(product: sympy.Expr) -> sympy.Expr:
    for power in (f for f in product.args if f.is_Pow and not f.exp.is_Number):
        for x in sympy.Mul.make_args(power.base):
            if x.is_Symbol and 1 / x in product.args:
                return product * x / power * (power.base / x) * power.base ** (power.exp - 1)
    return product


def with_lowered_powers(slope: sympy.Expr) -> sympy.Expr:
    """SymPy differentiates x^n to n x^n / x, which is 0/0 at zero. This has n x^(n - 1)."""
    if all(power.exp.is_Number for power in slope.atoms(sympy.Pow)):
        return slope
    return slope.replace(lambda part: part.is_Mul, _lowered)
