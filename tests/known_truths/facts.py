"""A model with what is known about it."""

from dataclasses import dataclass, field

import mpmath as mp
import sympy


@dataclass
class Fact:
    """`value` is a number, a list, a mapping by variable, or the true and the false words."""

    quantity: str
    value: object
    settings: dict = field(default_factory=dict)
    is_statistical: bool = False


@dataclass
class Planted:
    """Parameters have two digits or are fractions, so that none looks like a rounding."""

    equations: dict
    parameters: dict
    initial: dict
    kind: str = "ode"
    noise: dict = field(default_factory=dict)
    facts: list = field(default_factory=list)

    def know(self, quantity, value, is_statistical=False, **settings):
        self.facts.append(Fact(quantity, value, settings, is_statistical))

    def jacobian(self, point):
        names = {
            name: sympy.Symbol(name, real=True) for name in (*self.equations, *self.parameters)
        }
        rates = sympy.Matrix(
            [sympy.sympify(f, names, rational=True) for f in self.equations.values()]
        )
        values = {names[k]: sympy.Rational(str(v)) for k, v in self.parameters.items()}
        values |= {names[k]: sympy.Float(mp.mpf(v), 30) for k, v in point.items()}
        return mp.matrix(
            rates.jacobian([names[x] for x in self.equations]).subs(values).evalf(30).tolist()
        )

    def at_rest(self, conserved=0, is_default=False, **point):
        """Its place, eigenvalues and type. With `is_default`, no claim says where to look."""
        where, jacobian = {} if is_default else {"near": point}, self.jacobian(point)
        values = [complex(z) for z in (mp.eig(jacobian)[0] if len(point) > 1 else [jacobian[0]])]
        values = [z if abs(z.imag) > 1e-12 else z.real for z in sorted(values, key=abs)[conserved:]]
        self.know("equilibrium", point, **where)
        self.know("eigenvalues", values, **where)
        self.know("moduli", [abs(z) for z in values], **where)
        self.know("stability", values, **where)
        if is_default:
            return
        name = next(iter(point))
        self.know("value", point[name] + 1, of=f"{name} + 1", **where)
        self.know(
            "statement",
            (f"{name} < {point[name] + 0.5:.3g}", f"{name} > {point[name] + 0.5:.3g}"),
            **where,
        )


def short(rng, low, high):
    value = float(f"{rng.uniform(low, high):.2g}")
    return value if abs(value) < 10 else int(value)
