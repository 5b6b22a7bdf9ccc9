"""The models that both programs get, with the ranges over which they are compared."""

from dataclasses import dataclass

import numpy as np
import sympy

from predprey.models import Model, catalogue, symbols
from predprey.models.model import Array, System, symbol

x, y, z, a, b, c, d, k, r, alpha, delta = symbols("x y z a b c d k r alpha delta")


@dataclass(frozen=True)
class Problem:
    """`box` has a range for one parameter, or for two."""

    name: str
    system: System
    start: tuple[float, ...]
    box: dict[str, tuple[float, float]]

    @property
    def is_map(self) -> bool:
        return self.system.model.kind == "map"

    @property
    def ends(self) -> Array:
        return np.array(list(self.box.values()), float)

    @property
    def widths(self) -> Array:
        return np.ptp(self.ends, axis=1)

    @property
    def size(self) -> float:
        return float(np.abs(self.start).max())

    @property
    def variables(self) -> tuple[sympy.Symbol, ...]:
        return self.system.model.variables

    @property
    def free(self) -> tuple[sympy.Symbol, ...]:
        return tuple(map(symbol, self.box))

    @property
    def rhs(self) -> sympy.Matrix:
        """With exact values for the parameters that stay fixed."""
        fixed = {symbol(p): v for p, v in self.system.parameters.items() if p not in self.box}
        return sympy.Matrix(self.system.model.rhs).xreplace(fixed)

    def admits(self, values: Array, state: Array) -> bool:
        inside = ((self.ends[:, 0] <= values) & (values <= self.ends[:, 1])).all()
        negative = self.system.model.positive and state.min() < -1e-6 * self.size
        return bool(inside and not negative)


def _each(
    name: str, system: System, start: tuple[float, ...], *boxes: dict[str, tuple[float, float]]
) -> list[Problem]:
    return [Problem(name, system, start, box) for box in boxes]


def _papers() -> list[Problem]:
    """The panels of figure_bifurcation and figure_parameter_plane in config/papers."""
    thapa = catalogue.holling_tanner.at(alpha=0.8, b=0.1, beta=0.2)
    jawad = catalogue.wind_harvesting.at(
        r=5, k=20, alpha=0.8, e=0.03, q=0.02, s=4, beta=0.3, l=0.2, gamma=0.001, w=0
    )
    nixon = catalogue.holling_tanner_nixon.at(a1=0.3, r1=0.1, b1=0.05)
    gasull = catalogue.holling_tanner_nixon.at(a1=0.2, r1=0.2, b1=0.0682)
    first = catalogue.holling_iv.at(r=2.5, k=3, a=0.1, b=0.2, c=0.9, d=0.01, f=0.5)
    second = catalogue.holling_iv.at(r=1.5, k=1.5, a=0.1, b=1.1, c=0.5, d=0.15, f=0.4)
    lakshmi = catalogue.nicholson_bailey_holling.at(alpha=35, gamma=15, beta=0.5, m=5)
    return [
        *_each(
            "thapa", thapa, (0.8, 0.5), {"alpha": (0.2, 8)}, {"alpha": (0.1, 8), "b": (0.02, 0.45)}
        ),
        *_each("thapa_1", thapa.replace({"b": 0.3969}), (0.6, 0.4), {"alpha": (0.2, 8)}),
        *_each(
            "jawad", jawad, (12, 6), {"w": (0, 10)}, {"e": (0, 300)}, {"w": (0, 10), "e": (0, 300)}
        ),
        *_each(
            "nixon",
            nixon,
            (0.7, 0.6),
            {"b1": (0.01, 0.1)},
            {"b1": (0.004, 0.12), "r1": (0.01, 0.16)},
        ),
        *_each(
            "nixon_gasull",
            gasull,
            (0.7, 0.6),
            {"b1": (0.04, 0.16)},
            {"b1": (0.004, 0.2), "r1": (0.01, 0.24)},
        ),
        *_each(
            "sadhukhan_1", first, (0.05, 2.5), {"k": (1, 11)}, {"k": (0.2, 10), "d": (0.005, 0.55)}
        ),
        *_each("sadhukhan_2", second, (2, 5), {"k": (0.6, 1.9)}, {"k": (0.2, 4), "d": (0.05, 0.2)}),
        *_each(
            "lakshmi",
            lakshmi,
            (2, 3),
            {"alpha": (5.5, 40)},
            {"alpha": (0.5, 40), "gamma": (0.5, 20)},
        ),
        *_each(
            "lakshmi_4", lakshmi.replace({"alpha": 7, "gamma": 4}), (4, 1.5), {"alpha": (5.5, 14)}
        ),
        *_each("lakshmi_1", lakshmi.replace({"alpha": 2, "gamma": 1}), (4, 1), {"alpha": (1, 8)}),
    ]


def _populations() -> list[Problem]:
    eaten = x * y / (1 + alpha * x)
    bazykin = Model({x: x - eaten - x**2 / 100, y: eaten - y - delta * y**2}, positive=True)
    enriched = catalogue.rosenzweig_macarthur.at(a=1, K=2, m=1, A=1, d=0.4)
    low, high = 5 * x * y / (1 + b * x), y * z / (10 + 20 * y)
    chain = Model(
        {x: x * (1 - x) - low, y: low - high - 2 * y / 5, z: high - z / 100}, positive=True
    )
    budworm = Model({x: r * x * (1 - x / k) - x**2 / (1 + x**2)}, positive=True)
    allee = Model({x: x * (x - a) * (1 - x) - x * y, y: y * (x - d)}, positive=True)
    delayed = Model({x: r * x * (1 - y), y: x}, kind="map", positive=True)
    ricker = Model({x: x * sympy.exp(r * (1 - x))}, kind="map", positive=True)
    return [
        *_each(
            "bazykin",
            bazykin.at(alpha=0.3, delta=0.2),
            (5, 3),
            {"delta": (0.02, 0.6)},
            {"alpha": (0.02, 0.6), "delta": (0.02, 3.5)},
        ),
        *_each("rosenzweig_macarthur", enriched, (1, 1), {"K": (0.2, 5)}),
        *_each("hastings_powell", chain.at(b=2.2), (0.8, 0.2, 9), {"b": (1.5, 2.5)}),
        *_each(
            "budworm",
            budworm.at(r=0.5, k=10),
            (3,),
            {"r": (0.1, 0.8)},
            {"r": (0.1, 0.9), "k": (2, 20)},
        ),
        *_each("allee", allee.at(a=0.2, d=0.7), (0.8, 0.1), {"d": (0.1, 1.2)}),
        *_each("delayed_logistic", delayed.at(r=1.5), (0.3, 0.3), {"r": (0.5, 2.2)}),
        *_each("ricker", ricker.at(r=1.5), (0.5,), {"r": (1, 2.67)}),
    ]


def _others() -> list[Problem]:
    rossler = Model({x: -y - z, y: x + y / 5, z: b + z * (x - c)})
    lorenz = Model({x: 10 * (y - x), y: x * (r - z) - y, z: x * y - 8 * z / 3})
    lorenz_84 = Model(
        {x: (a - x) / 4 - y**2 - z**2, y: x * y - 4 * x * z - y + b, z: 4 * x * y + x * z - z}
    )
    brusselator = Model({x: a - (b + 1) * x + x**2 * y, y: b * x - x**2 * y})
    fitzhugh = Model({x: x - x**3 / 3 - y + a, y: (x - b * y) / 4})
    langford = Model(
        {
            x: (z - b) * x - 7 * y / 2,
            y: 7 * x / 2 + (z - b) * y,
            z: a * z - z**2 - x**2 - y**2 + x * z / 5,
        }
    )
    henon = Model({x: 1 - a * x**2 + y, y: b * x}, kind="map")
    return [
        *_each("rossler", rossler.at(b=0.2, c=2.5), (1, 1, 0), {"c": (0.3, 4.15)}),
        *_each("lorenz", lorenz.at(r=10), (5, 5, 10), {"r": (0.5, 30)}),
        *_each(
            "lorenz_84",
            lorenz_84.at(a=2, b=0.3),
            (1, 0.5, 0.5),
            {"b": (0.05, 2)},
            {"a": (0.2, 5), "b": (0.05, 2.5)},
        ),
        *_each("brusselator", brusselator.at(a=1, b=1.5), (1, 1), {"b": (1, 4)}),
        *_each(
            "fitzhugh_nagumo",
            fitzhugh.at(a=0, b=1.3),
            (1, 0.5),
            {"a": (-1, 1)},
            {"a": (-1, 1), "b": (0.2, 3)},
        ),
        *_each("langford", langford.at(a=1, b=0.7), (0.3, 0, 0.7), {"a": (0.3, 1.6)}),
        *_each("henon", henon.at(a=0.2, b=0.3), (0.5, 0.1), {"a": (-0.3, 1.04)}),
    ]


PROBLEMS = [*_papers(), *_populations(), *_others()]
