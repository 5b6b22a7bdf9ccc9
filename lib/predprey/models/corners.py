"""abs, min and max of real numbers. SymPy's own allow for complex arguments, and for impulses.

The classes have SymPy's names, so that its printers know them.
"""

from functools import reduce

import sympy


class sign(sympy.Function):
    is_real = True

    @classmethod
    def eval(cls, x: sympy.Expr) -> sympy.Expr | None:
        return sympy.sign(x) if x.is_comparable else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return sympy.S.Zero


class Abs(sympy.Function):
    is_real = True

    @classmethod
    def eval(cls, x: sympy.Expr) -> sympy.Expr | None:
        return abs(x) if x.is_comparable else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return sign(self.args[0])


class Max(sympy.Function):
    is_real = True

    @classmethod
    def eval(cls, a: sympy.Expr, b: sympy.Expr) -> sympy.Expr | None:
        return (a if a >= b else b) if (a - b).is_comparable else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return (1 + (-1) ** argindex * sign(self.args[1] - self.args[0])) / 2


class Min(sympy.Function):
    is_real = True

    @classmethod
    def eval(cls, a: sympy.Expr, b: sympy.Expr) -> sympy.Expr | None:
        return (b if a >= b else a) if (a - b).is_comparable else None

    def fdiff(self, argindex: int = 1) -> sympy.Expr:
        return (1 - (-1) ** argindex * sign(self.args[1] - self.args[0])) / 2


def with_real_corners(expression: sympy.Expr) -> sympy.Expr:
    """An expression in SymPy's own functions, in these. Its abs of a real argument can stay."""
    if not expression.has(sympy.Abs, sympy.Max, sympy.Min):
        return expression
    for theirs, ours in ((sympy.Max, Max), (sympy.Min, Min)):
        expression = expression.replace(theirs, lambda *args, ours=ours: reduce(ours, args))
    return expression.replace(sympy.Abs, lambda x: abs(x) if x.is_real else Abs(x))


def has_corners(expression: sympy.Expr) -> bool:
    return bool(expression.has(Abs, Max, Min, sign, sympy.Abs, sympy.sign))
