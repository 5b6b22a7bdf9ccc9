"""Where an expression is defined. That is something to prove, and never a hypothesis."""

from typing import NamedTuple

import sympy

from predprey.analysis.algebra.conditions import Condition, denied, either, every
from predprey.models import corners

ZERO = sympy.S.Zero


def needs(op: str, *operands: sympy.Expr) -> list[Condition]:
    """What one operation asks of its operands."""
    x = operands[0] if operands else ZERO
    match op:
        case "1/" | "sign":
            return [Condition("!=", (x, ZERO))]
        case "tan":
            return [Condition("!=", (sympy.cos(x), ZERO))]
        case "sqrt":
            return [Condition(">=", (x, ZERO))]
        case "log":
            return [Condition(">", (x, ZERO))]
        case "^" if operands[1].is_Integer:
            return needs("1/", x) if operands[1] < 0 else []
        case "^" if operands[1].is_number:
            return needs("sqrt" if operands[1] > 0 else "log", x)
        case "^":
            return [either(*needs("log", x), every(*needs("sqrt", x), *needs("log", operands[1])))]
    return []


def domain_of(expression: sympy.Expr) -> list[Condition]:
    names = {sympy.Pow: "^", sympy.log: "log", sympy.tan: "tan", corners.sign: "sign"}
    parts = sorted(expression.atoms(*names), key=sympy.default_sort_key)
    return [need for part in parts for need in needs(names[type(part)], *part.args)]


class Partial(NamedTuple):
    """A condition on expressions that may be undefined: where it holds, and where it fails.

    Elsewhere it is undefined. `false and undefined` fails, and `true or undefined` holds (Kleene).
    """

    holds: Condition
    fails: Condition

    @staticmethod
    def of(comparison: Condition, domain: list[Condition]) -> "Partial":
        return Partial(every(*domain, comparison), every(*domain, denied(comparison)))

    @staticmethod
    def joined(op: str, parts: list["Partial"]) -> "Partial":
        holds, fails = [part.holds for part in parts], [part.fails for part in parts]
        match op:
            case "and":
                return Partial(every(*holds), either(*fails))
            case "or":
                return Partial(either(*holds), every(*fails))
            case "not":
                return Partial(fails[0], holds[0])
            case "implies":
                return Partial(either(fails[0], holds[1]), every(holds[0], fails[1]))
        alike = either(every(*holds), every(*fails))
        unlike = either(every(holds[0], fails[1]), every(fails[0], holds[1]))
        return Partial(alike, unlike)
