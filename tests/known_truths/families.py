"""Families of models with planted equilibria, thresholds, cycles and solutions."""

from fractions import Fraction
from functools import reduce
from itertools import pairwise
from math import exp, log, pi, sqrt

import mpmath as mp
import numpy as np

from known_truths.facts import Planted, short

CONVERGES = (["converges", "bounded"], ["diverges", "limit cycle", "closed orbit"])
CYCLES = (["limit cycle", "bounded"], ["converges", "diverges"])
CLOSED = (["closed orbit", "bounded"], ["converges", "diverges", "spirals inward", "limit cycle"])
DIVERGES = (["diverges"], ["bounded", "converges", "closed orbit"])


def _community(rng, signs):
    """Lotka-Volterra with a dominant diagonal, whose planted equilibrium attracts everything."""
    names = "xyzu"[: len(signs)]
    point = {name: short(rng, 0.5, 3) for name in names}
    equations = {}
    for name, row in zip(names, signs, strict=True):
        weights = [short(rng, 1, 2) if other == name else short(rng, 0.1, 0.3) for other in names]
        terms = (
            f"{s * w}*({other} - {point[other]})"
            for s, w, other in zip(row, weights, names, strict=True)
        )
        equations[name] = f"{name}*({' + '.join(terms)})"
    model = Planted(equations, {}, {name: short(rng, 0.1, 6) for name in names})
    model.at_rest(**point)
    model.at_rest(is_default=True, **point)
    model.at_rest(**dict.fromkeys(names, 0))
    model.know("behaviour", CONVERGES, time=20)
    model.know("theorem", (["positive", "bounded", "globally stable"], ["has a cycle"]))
    model.know("state", point, time=200)
    return model


def competition(rng):
    return _community(rng, [[-1, -1], [-1, -1]])


def mutualism(rng):
    return _community(rng, [[-1, 1], [1, -1]])


def food_chain(rng):
    return _community(rng, [[-1, -1, 0], [1, -1, -1], [0, 1, -1]])


def four_species(rng):
    return _community(rng, [[-1, -1, 1, 0], [1, -1, -1, 1], [-1, 1, -1, -1], [0, 1, 1, -1]])


def rosenzweig_macarthur(rng):
    a, d = short(rng, 0.5, 2), short(rng, 0.2, 0.6)
    prey = a * d / (1 - d)
    hopf, cycling = a + 2 * prey, rng.random() < 0.5
    k = short(rng, 1.3 * hopf, 1.6 * hopf) if cycling else short(rng, 1.4 * prey, 0.85 * hopf)
    equations = {"x": "x*(1 - x/K) - x*y/(a + x)", "y": "y*(x/(a + x) - d)"}
    model = Planted(equations, {"a": a, "d": d, "K": k}, {"x": short(rng, 0.2, 3), "y": 1})
    model.at_rest(is_default=True, x=prey, y=(1 - prey / k) * (a + prey))
    model.at_rest(x=k, y=0)
    model.know("hopf", hopf, vary="K", between=[0.1, 4 * hopf])
    model.know("transcritical", prey, vary="K", between=[0.01, 2 * hopf])
    model.know("fold", None, vary="K", between=[0.1, 4 * hopf])
    model.know("behaviour", CYCLES if cycling else CONVERGES, time=100)
    calm = ["globally stable", "no cycles"]
    model.know("theorem", (["has a cycle"], calm) if cycling else (calm, ["has a cycle"]))
    return model


def brusselator(rng):
    a, b = short(rng, 0.6, 1.5), short(rng, 0.5, 1.2)
    model = Planted(
        {"x": "a - (b + 1)*x + x^2*y", "y": "b*x - x^2*y"}, {"a": a, "b": b}, {"x": 2, "y": 0}
    )
    model.at_rest(is_default=True, x=a, y=b / a)
    model.at_rest(x=a, y=b / a)
    model.know("hopf", 1 + a * a, vary="b", between=[0.3, 8])
    model.know("behaviour", CONVERGES, time=30)
    return model


def leslie_gower(rng):
    a, r = short(rng, 0.3, 2), short(rng, 0.2, 1)
    model = Planted(
        {"x": "x*(1 - x) - a*x*y", "y": "r*y*(1 - y/x)"}, {"a": a, "r": r}, {"x": 2, "y": 0.1}
    )
    model.at_rest(is_default=True, x=1 / (1 + a), y=1 / (1 + a))
    model.at_rest(x=1, y=0)
    model.know("behaviour", CONVERGES, time=50)
    return model


def ratio_dependent(rng):
    s, d = short(rng, 0.3, 0.9), short(rng, 0.3, 0.7)
    prey = 1 - s * (1 - d)
    equations = {"x": "x*(1 - x) - s*x*y/(x + y)", "y": "y*(x/(x + y) - d)"}
    model = Planted(equations, {"s": s, "d": d}, {"x": 0.5, "y": 0.5})
    model.at_rest(x=prey, y=prey * (1 - d) / d)
    model.know("equilibrium", {"x": 0, "y": 0}, near={"x": 0, "y": 0})
    model.know("stability", (["unstable"], ["stable"]), near={"x": 0, "y": 0})
    model.know("transcritical", 1, vary="d", between=[0.2, 1.6])
    return model


def square_root(rng):
    k, x0, r = short(rng, 0.5, 2), short(rng, 0.3, 2), short(rng, 0.2, 0.8)
    model = Planted(
        {"x": "-k*sqrt(x)", "y": "y*(sqrt(x) - r)"}, {"k": k, "r": r}, {"x": x0, "y": 1}
    )
    end = 2 * sqrt(x0) / k
    for time in (short(rng, 0.2 * end, 0.8 * end), short(rng, 1.3 * end, 3 * end)):
        t = min(time, end)
        prey = 0 if time > end else (sqrt(x0) - k * t / 2) ** 2
        model.know(
            "state", {"x": prey, "y": exp(sqrt(x0) * t - k * t * t / 4 - r * time)}, time=time
        )
    model.know("behaviour", CONVERGES, time=20)
    return model


def corners(rng):
    c, d = short(rng, 1.5, 3), short(rng, 0.3, 0.8)
    equations = {"x": "x*(1 - x) - y*min(c*x, 1)", "y": "y*(min(c*x, 1) - d)"}
    model = Planted(equations, {"c": c, "d": d}, {"x": 0.4, "y": 0.2})
    model.know("equilibrium", {"x": d / c, "y": (1 - d / c) / c})
    model.know("stability", (["stable"], ["unstable", "saddle"]))
    model.know("eigenvalues", list(np.roots([1, d / c, d * (1 - d / c)])))
    model.know("behaviour", CONVERGES, time=50)
    return model


def epidemic(rng):
    b, g, w, n = short(rng, 0.5, 0.9), short(rng, 0.1, 0.3), short(rng, 0.03, 0.09), 1000
    equations = {"S": "-b*S*I/1000 + w*R", "I": "b*S*I/1000 - g*I", "R": "g*I - w*R"}
    model = Planted(equations, {"b": b, "g": g, "w": w}, {"S": n - 400, "I": 400, "R": 0})
    ill = (n - n * g / b) * w / (w + g)
    model.at_rest(conserved=1, is_default=True, S=n * g / b, I=ill, R=ill * g / w)
    model.know("equilibrium", {"S": n, "I": 0, "R": 0}, near={"S": n, "I": 0, "R": 0})
    model.know("transcritical", g, vary="b", between=[0.05, 1])
    model.know("behaviour", CONVERGES, time=300)
    return model


def chemostat(rng):
    d, k = short(rng, 0.2, 0.5), short(rng, 0.3, 0.8)
    equations = {"s": "d*(2 - s) - x*s/(k + s)", "x": "x*(s/(k + s) - d)"}
    model = Planted(equations, {"d": d, "k": k}, {"s": 0, "x": 0.01})
    food = k * d / (1 - d)
    model.at_rest(s=food, x=2 - food)
    model.know(
        "transcritical", 2 / (k + 2), vary="d", between=[0.1, 0.99], near={"s": food, "x": 2 - food}
    )
    model.know("state", {"s": food, "x": 2 - food}, time=600)
    return model


def harvesting(rng):
    r, k = short(rng, 0.5, 2), short(rng, 2, 9)
    h = short(rng, 0.3 * r * k / 4, 0.8 * r * k / 4)
    model = Planted({"x": "r*x*(1 - x/K) - h"}, {"r": r, "K": k, "h": h}, {"x": k})
    for side in (1, -1):
        model.at_rest(x=k / 2 * (1 + side * sqrt(1 - 4 * h / (r * k))))
    model.know("fold", r * k / 4, vary="h", between=[0, r * k])
    model.know("theorem", (["no cycles"], ["positive", "globally stable"]))
    model.know("hopf", None, vary="h", between=[0, r * k])
    return model


def allee(rng):
    a, k = short(rng, 0.5, 1.5), short(rng, 4, 9)
    survives = rng.random() < 0.5
    model = Planted(
        {"x": "x*(x/a - 1)*(1 - x/K)"}, {"a": a, "K": k}, {"x": f"{a}*{1.4 if survives else 0.7}"}
    )
    for x in (0, a, k):
        model.at_rest(x=x)
    model.know("state", {"x": k if survives else 0}, time=100)
    model.know("theorem", (["bounded", "no cycles"], ["persistent", "globally stable"]))
    model.know("lyapunov_exponents", [1 - k / a if survives else -1])
    return model


def hysteresis(rng):
    c = short(rng, 1, 3)
    fold = 2 * (c / 3) ** 1.5
    model = Planted(
        {"x": "p + c*x - x^3", "y": "x - y"},
        {"c": c, "p": short(rng, 1.2 * fold, 1.5 * fold)},
        {"x": 2, "y": 2},
    )
    # The second range holds only the fold that the branch meets after it has left and come back.
    model.know("fold", -fold, vary="p", between=[-2 * fold, 2 * fold])
    model.know("fold", fold, vary="p", between=[0, 2 * fold])
    return model


def close_thresholds(rng):
    a = short(rng, 0.5, 2)
    gap = Fraction(1, int(rng.choice([50, 300, 2000])))
    equations = {"x": f"-y + x*(m - {a})*(m - {a} - {gap})*(m - 5) - x^3", "y": "x"}
    model = Planted(equations, {"m": 0.2}, {"x": 0, "y": 0})
    for value in (a, a + float(gap)):
        model.know("hopf", value, vary="m", between=[0, 4], avoid=[a, a + float(gap)])
    return model


def lorenz(rng):
    s, b, r = short(rng, 8, 12), short(rng, 2, 3), short(rng, 5, 12)
    equations = {"x": "s*(y - x)", "y": "x*(r - z) - y", "z": "x*y - b*z"}
    model = Planted(equations, {"s": s, "b": b, "r": r}, {"x": 3, "y": 3, "z": 5})
    for side in (1, -1):
        model.at_rest(x=side * sqrt(b * (r - 1)), y=side * sqrt(b * (r - 1)), z=r - 1)
    model.know("hopf", s * (s + b + 3) / (s - b - 1), vary="r", between=[2, 40])
    return model


def _rotating(growth, omega, centre):
    """r' = r growth(r^2), turning about (centre, centre)."""
    u, v = f"(x - {centre})", f"(y - {centre})"
    rate = growth.replace("R", f"({u}^2 + {v}^2)")
    return {"x": f"{u}*({rate}) - {omega}*{v}", "y": f"{v}*({rate}) + {omega}*{u}"}


def hopf_normal_form(rng):
    m, c, omega, centre = (
        short(rng, 0.1, 0.4),
        short(rng, 0.5, 2),
        short(rng, 1.5, 4),
        int(rng.choice([0, 5])),
    )
    r0, time = float(rng.choice([0.1, 2])), short(rng, 1, 4)
    model = Planted(
        _rotating("m - c*R", omega, centre),
        {"m": m, "c": c},
        {"x": f"{centre} + {r0}", "y": centre},
    )
    model.at_rest(x=centre, y=centre)
    radius = (c / m + (r0**-2 - c / m) * exp(-2 * m * time)) ** -0.5
    model.know(
        "state",
        {"x": centre + radius * np.cos(omega * time), "y": centre + radius * np.sin(omega * time)},
        time=time,
    )
    model.know("hopf", 0, vary="m", between=[-1, 1])
    model.know("first_lyapunov", -2 * c / omega, vary="m", between=[-1, 1], frequency=omega)
    model.know("cycle_period", 2 * pi / omega)
    model.know("floquet_multiplier", exp(-4 * pi * m / omega))
    model.know("lyapunov_exponents", [0, -2 * m])
    model.know("behaviour", CYCLES, time=50)
    return model


def two_cycles(rng):
    inner, outer, omega = short(rng, 0.2, 0.4), short(rng, 0.8, 1), short(rng, 2, 4)
    equations = _rotating(f"-(R - {inner})*(R - {outer})", f"({omega} + x^2 + y^2)", 0)
    model = Planted(equations, {}, {"x": 1.5, "y": 0})
    periods = [2 * pi / (omega + square) for square in (inner, outer)]
    model.know("cycle_period", periods[1], avoid=periods)
    model.know("floquet_multiplier", exp(-2 * outer * (outer - inner) * periods[1]))
    model.know("behaviour", CYCLES, time=30)
    model.at_rest(x=0, y=0)
    return model


def lotka_volterra(rng):
    a, y0 = short(rng, 0.5, 2), float(rng.choice([1.5, 4, 30]))
    model = Planted({"x": "x*(1 - y)", "y": "a*y*(x - 1)"}, {"a": a}, {"x": 1, "y": y0})
    energy = y0 - 1 - log(y0)

    def width(level):
        """Of the interval on which exp(u) - 1 - u is below the level, differentiated."""
        ends = (-mp.lambertw(-mp.exp(-1 - level), k).real for k in (-1, 0))
        return sum(1 / abs(end - 1) for end in ends)

    with mp.workdps(40):
        period = mp.quad(
            lambda s: (
                width(energy * mp.sin(s) ** 2)
                * width(energy * mp.cos(s) ** 2 / a)
                * energy
                * mp.sin(2 * s)
                / a
            ),
            mp.linspace(1e-12, mp.pi / 2 - 1e-12, 5),
            method="gauss-legendre",
            maxdegree=4,
        )
    model.know("cycle_period", float(period))
    model.know("behaviour", CLOSED, time=40)
    model.know("theorem", (["positive", "has a cycle"], ["bounded", "persistent", "no cycles"]))
    model.know("equilibrium", {"x": 1, "y": 1})
    return model


def _logistic_under(integral, x0, time, breaks=()):
    """The solution of x' = x (r(t) - x), from the integral of r: 1/x is linear."""
    points = sorted({0, time, *(b for b in breaks if 0 < b < time), *np.arange(0, time, 2.0)})
    return float(
        1
        / (
            mp.exp(-integral(time)) / x0
            + mp.quad(lambda t: mp.exp(integral(t) - integral(time)), points)
        )
    )


def seasons(rng):
    r, e, season, time = (
        short(rng, 0.5, 1.2),
        short(rng, 0.3, 0.9),
        short(rng, 0.6, 2),
        short(rng, 2, 6),
    )
    model = Planted({"x": f"x*(r + e*sin(2*pi*t/{season}) - x)"}, {"r": r, "e": e}, {"x": 0.3})
    omega = 2 * pi / season
    model.know(
        "state",
        {"x": _logistic_under(lambda t: r * t + e * (1 - mp.cos(omega * t)) / omega, 0.3, time)},
        time=time,
    )
    model.know("cycle_period", season)
    model.know("floquet_multiplier", exp(-r * season))
    model.know("lyapunov_exponents", [-r])
    model.know("behaviour", CYCLES, time=20)
    return model


def pulse(rng):
    at, width = short(rng, 20, 60), float(rng.choice([1, 0.1, 0.002]))
    if rng.random() < 0.5:
        shape = f"exp(-((t - {at})/{width})^2)/{width}"

        def taken(t):
            return mp.sqrt(mp.pi) * (1 + mp.erf((t - at) / width)) / 2
    else:
        shape = f"max(0, 1 - abs(t - {at})/{width})/{width}"

        def taken(t):
            u = min(max((t - at) / width, -1), 1)
            return 0.5 + u - u * abs(u) / 2

    model = Planted({"x": f"x*(1 - x) - x*{shape}"}, {}, {"x": 1})
    breaks = at + width * np.array([-6, -3, -1, 0, 1, 3, 6])
    for time in (at + 1, at + 3):
        model.know(
            "state", {"x": _logistic_under(lambda t: t - taken(t), 1, time, breaks)}, time=time
        )
    return model


def growth(rng):
    r, capacity = short(rng, 0.1, 1), rng.choice(["", "1e3", "1e12"])
    equations = {
        "x": "x*(1 - y)",
        "y": "y*(x - 1)",
        "z": "z*(x - 1 + r)" + (capacity and f" - z^2/{capacity}"),
    }
    model = Planted(equations, {"r": r}, {"x": 2, "y": 1, "z": 1})
    model.know(
        "behaviour", (["bounded"], ["diverges", "converges"]) if capacity else DIVERGES, time=50
    )
    return model


def linear_schemes(rng):
    a, b = -short(rng, 0.1, 0.5), short(rng, 0.5, 2)
    model = Planted({"x": "a*x - b*y", "y": "b*x + a*y"}, {"a": a, "b": b}, {"x": 1, "y": 0})
    model.at_rest(is_default=True, x=0, y=0)
    steps = [0.2, 0.1, 0.05, 0.025]
    for method, order in (("euler", 1), ("rk4", 4)):
        with mp.workdps(40):
            z = mp.mpc(str(a), str(b))
            ends = [
                sum((z * mp.mpf(str(h))) ** k / mp.factorial(k) for k in range(order + 1))
                ** round(2 / h)
                for h in steps
            ]
            gaps = [abs(u.real - v.real) for u, v in pairwise(ends)]
            orders = [float(mp.log(u / v, 2)) for u, v in pairwise(gaps)]
        table = {"time": 2, "method": method, "steps": steps, "variable": "x"}
        model.know(
            "state",
            {"x": float(ends[0].real), "y": float(ends[0].imag)},
            time=2,
            method=method,
            step=0.2,
        )
        model.know("end_values", [float(end.real) for end in ends], **table)
        model.know("convergence_orders", orders, **table)
    model.know(
        "behaviour", (["spirals inward", "converges"], ["spirals outward", "limit cycle"]), time=40
    )
    return model


def noisy_decay(rng):
    model = Planted({"x": "a*(1 - x)"}, {"a": short(rng, 0.5, 2)}, {"x": 1}, noise={"x": "0.01"})
    model.know("second_moments", (["bounded"], ["diverges"]))
    return model


def logistic_map(rng):
    r = short(rng, 2.2, 2.8)
    model = Planted({"x": "r*x*(1 - x)"}, {"r": r}, {"x": 0.3}, "map")
    model.at_rest(is_default=True, x=1 - 1 / r)
    flips = [3, 1 + sqrt(6), 3.5440903595519]
    for value in flips:
        model.know("flip", value, vary="r", between=[2, 3.56], false_within=0.003)
    model.know("fold", 1 + sqrt(8), vary="r", between=[3.8, 3.9], false_within=0.003)
    model.know("transcritical", 1, vary="r", between=[0.5, 2])
    model.know("lyapunov_exponents", [log(r - 2)])
    model.know("state", {"x": reduce(lambda x, _: r * x * (1 - x), range(7), 0.3)}, time=7)
    model.know("behaviour", CONVERGES, time=50)
    return model


def chaotic_map(rng):
    """The skew tent map keeps the uniform measure, so its exponent is an entropy."""
    c = short(rng, 0.56, 0.72)
    model = Planted({"x": "0.999999999*min(x/c, (1 - x)/(1 - c))"}, {"c": c}, {"x": 0.3}, "map")
    model.know("lyapunov_exponents", [-c * log(c) - (1 - c) * log(1 - c)], is_statistical=True)
    model.know("behaviour", (["bounded"], ["diverges"]), time=500)
    return model


def delayed_logistic(rng):
    r = short(rng, 1.4, 1.9)
    model = Planted({"x": "r*x*(1 - y)", "y": "x"}, {"r": r}, {"x": 0.3, "y": 0.2}, "map")
    model.at_rest(is_default=True, x=1 - 1 / r, y=1 - 1 / r)
    model.know("neimark_sacker", 2, vary="r", between=[1.2, 2.5])
    model.know("lyapunov_exponents", [log(r - 1) / 2] * 2)
    return model


def nicholson_bailey(rng):
    g, a = short(rng, 1.3, 3), short(rng, 0.2, 0.9)
    model = Planted(
        {"x": "g*x*exp(-a*y)", "y": "x*(1 - exp(-a*y))"}, {"g": g, "a": a}, {"x": 2, "y": 1}, "map"
    )
    model.at_rest(x=g * log(g) / (a * (g - 1)), y=log(g) / a)
    model.at_rest(x=0, y=0)
    return model


FAMILIES = [
    *(competition, mutualism, food_chain, four_species, rosenzweig_macarthur, brusselator),
    *(leslie_gower, ratio_dependent, square_root, corners, epidemic, chemostat, harvesting, allee),
    *(hysteresis, close_thresholds, lorenz, hopf_normal_form, two_cycles, lotka_volterra, seasons),
    *(pulse, growth, linear_schemes, noisy_decay, logistic_map, chaotic_map, delayed_logistic),
    nicholson_bailey,
]
