"""Families with planted counts, bifurcations of cycles and points of codimension two."""

from math import sqrt

from known_truths.facts import Planted, short

RADIUS = "((x - 3)^2 + (y - 3)^2)"  # squared, about (3, 3)


def _turning(growth):
    return {"x": f"({growth})*(x - 3) - (y - 3)", "y": f"({growth})*(y - 3) + (x - 3)"}


def counted(rng):
    a, m = short(rng, 0.1, 0.4), short(rng, 0.2, 1.4)
    equations = {"x": "x*(x - a)*(1 - x) - x*y", "y": "y*(x - m)"}
    model, inner = Planted(equations, {"a": a, "m": m}, {"x": 0.7, "y": 0.1}), int(a < m < 1)
    model.know("equilibrium_count", (str(3 + inner), [str(2 + inner), str(4 + inner)]))
    model.know("equilibrium_count", (str(inner), [str(1 - inner), "2"]), interior=True)
    return model


def symmetric(rng):
    c = short(rng, 0.5, 2)
    model = Planted(
        {"x": "(r - c)*(x - 2) - (x - 2)^3", "y": "x - y"}, {"r": 0.2, "c": c}, {"x": 2.1, "y": 2}
    )
    model.know("pitchfork", c, vary="r", between=[0.1, 3])
    return model


def bautin(rng):
    p, q = short(rng, 1, 2), short(rng, 0.3, 0.9)
    b = short(rng, q + 0.5, q + 1.2)
    equations = _turning(f"a - {p} + (b - {q})*{RADIUS} - {RADIUS}^2")
    model = Planted(equations, {"a": 2.2, "b": b}, {"x": 4, "y": 3})
    model.know("cycle_fold", p - (b - q) ** 2 / 4, vary="a", between=[0.3, 2.5])
    model.know("bautin", [p, q], vary=["a", "b"])
    return model


def twisted_band(rng):
    """Across the unit circle, the band's exponents are a - c and a - c - 2."""
    c, r = short(rng, 0.8, 1.6), f"sqrt{RADIUS}"
    own = f"a - {c} - 1 - ({r} - 1)^2 - (z - 3)^2"
    outward = f"(({own} + (x - 3)/{r})*({r} - 1) + ((y - 3)/{r} - 1/2)*(z - 3))/{r}"
    equations = _turning(outward) | {
        "z": f"((y - 3)/{r} + 1/2)*({r} - 1) + ({own} - (x - 3)/{r})*(z - 3)"
    }
    model = Planted(equations, {"a": 0.4}, {"x": 4.1, "y": 3, "z": 3.1})
    model.know("period_doubling", c, vary="a", between=[0.2, 1.9])
    return model


def driven_pair(rng):
    c = short(rng, 0.8, 2.4)
    growth = f"(a - {c}*(x - 3)^2 - (z - 1)^2 - (u - 1)^2)"
    pair = {"z": f"{growth}*(z - 1) - 1.7*(u - 1)", "u": f"{growth}*(u - 1) + 1.7*(z - 1)"}
    model = Planted(
        _turning(f"1 - {RADIUS}") | pair, {"a": 0.1}, {"x": 4, "y": 3.2, "z": 1.1, "u": 1}
    )
    model.know("torus", c / 2, vary="a", between=[0.05, 1.5])
    return model


def group_defence(rng):
    """The two interior equilibria merge at x = 1 / sqrt(b), which is the prey's peak if k = 2x."""
    a, b = short(rng, 0.1, 0.9), short(rng, 0.3, 1.5)
    response = f"x/(1 + {a}*x + {b}*x^2)"
    model = Planted(
        {"x": f"x*(1 - x/k) - y*{response}", "y": f"y*({response} - d)"},
        {"k": 1.5, "d": 0.2},
        {"x": 0.5, "y": 1},
    )
    model.know("bogdanov_takens", [2 / sqrt(b), 1 / (a + 2 * sqrt(b))], vary=["k", "d"])
    return model


def budworm(rng):
    c = short(rng, 0.5, 2)
    model = Planted(
        {"x": f"r*x*(1 - x/k) - {c}*x^2/(1 + x^2)", "y": "x - y"},
        {"r": 0.5, "k": 8},
        {"x": 1, "y": 1},
    )
    model.know("cusp", [3 * sqrt(3) / 8 * c, 3 * sqrt(3)], vary=["r", "k"])
    return model


def invaded_cycle(rng):
    """The top predator's invasion rate vanishes at the Hopf point of the other two."""
    a = short(rng, 0.5, 2)
    equations = {
        "x": f"x*(1 - x/k) - x*y/({a} + x)",
        "y": f"y*(x/({a} + x) - 1/2 - z)",
        "z": "z*(y - m)",
    }
    model = Planted(equations, {"k": 3.5, "m": 1.2}, {"x": 1, "y": 1, "z": 0.1})
    model.know("zero_hopf", [3 * a, 4 * a / 3], vary=["k", "m"])
    return model


def map_cycles(rng):
    model = Planted({"x": "r*x*(1 - x)"}, {"r": short(rng, 3.1, 3.4)}, {"x": 0.3}, "map")
    model.know("flip", 1 + sqrt(6), vary="r", between=[3.05, 3.6], period=2)
    model.know("fold", 1 + sqrt(8), vary="r", between=[3.7, 3.9], period=3, false_within=0.01)
    return model


FAMILIES = [
    counted,
    symmetric,
    bautin,
    twisted_band,
    driven_pair,
    group_defence,
    budworm,
    invaded_cycle,
    map_cycles,
]
