"""Exponentials, logarithms and real powers, where a population is very rare or very large."""

import mpmath
import numpy as np
import pytest
import sympy
from conftest import verdicts
from scipy.integrate import solve_ivp
from scipy.special import exprel

from predprey.models.model import Model, symbols
from predprey.solvers import Transform, solve

RIGHT, WRONG = "reproduced", "discrepant"
HOST = "H: H*exp(r*(1 - H/K) - a*P), P: H*(1 - exp(-a*P))"
x, y, a, k = symbols("x y a k")


@pytest.mark.parametrize(
    "f",
    [
        1 - sympy.exp(-a * x),
        y - y * sympy.exp(-a * x) + k * x,
        1 - sympy.exp(-a * x**k / y),
        1 - (1 + a * x / k) ** -k,
        1 - (k / (k + a * x)) ** k,
        1 - sympy.exp(-k * sympy.log(1 + a * x / k)),
        1 - (1 - a) ** x,
        y - y / (1 + x) ** 2,
        1 - (1 + x) ** -1000,
        sympy.sqrt(1 + x) - 1,
        sympy.exp(-a * x) - sympy.exp(-k * x) * (x + 3),
    ],
    ids=str,
)
def test_a_rate_keeps_its_digits_at_every_size(f):
    system = Model({x: f, y: a * k * y}).at(a="3/10", k="17/10")
    for size in (1e-150, 1e-18, 1e-9, 0.3, 40.0, 3000.0):
        at = {x: sympy.Float(size, 500), y: 2} | {p: system.parameters[p.name] for p in (a, k)}
        expected = float(f.xreplace(at).evalf(400))
        assert system.rhs(np.array([size, 2.0]))[0] == pytest.approx(expected, rel=1e-12, abs=0)


def test_a_whole_power_keeps_its_negative_base():
    assert Model({x: 1 - (1 - x) ** k}).at(k=2).rhs(np.array([3.0]))[0] == -3


def test_the_transform_knows_the_rewritten_functions():
    system = Model({x: 1 - (1 + x) ** -k}).at(k=0.7)
    run = solve_ivp(lambda _, u: 1 - (1 + u) ** -0.7, (0, 0.1), [1.0], rtol=1e-13, atol=1e-13)
    assert solve(system, [1], 0.1, Transform(0.1, 20)).end == pytest.approx(run.y[:, -1], abs=1e-12)


@pytest.mark.parametrize("parasitoids", [90, 1e-20])
def test_a_rare_parasitoid_comes_back(check, parasitoids):
    with mpmath.workdps(30):
        host, p = mpmath.mpf(20), mpmath.mpf(parasitoids)
        for _ in range(2000):
            host, p = host * mpmath.exp((1 - host / 10) / 2 - p / 5), -host * mpmath.expm1(-p / 5)
    expected = {
        f"state, time: 2000, printed: {{P: {float(p):.6f}}}": RIGHT,
        "state, time: 2000, printed: {P: 0}": WRONG,
    }
    start = f"H: 20, P: {parasitoids}"
    assert verdicts(check, HOST, "r: 0.5, K: 10, a: 0.2", start, list(expected), "map") == expected


def test_a_host_comes_back_from_below_the_least_double(check):
    """It falls to exp(-800), and reaches its capacity long before the parasitoid recovers."""
    expected = {
        "state, time: 2000, printed: {H: 10.000}": RIGHT,
        "state, time: 2000, printed: {H: 0}": WRONG,
    }
    start = "H: 20, P: 4000"
    assert verdicts(check, HOST, "r: 0.5, K: 10, a: 0.2", start, list(expected), "map") == expected


def test_nicholson_and_bailey_spiral_outward(check):
    expected = {
        "behaviour, time: 100, printed: spirals outward": RIGHT,
        "behaviour, time: 100, printed: spirals inward": WRONG,
    }
    equations = "H: 2*H*exp(-a*P), P: H*(1 - exp(-a*P))"
    assert verdicts(check, equations, "a: 0.068", "H: 25, P: 10", list(expected), "map") == expected


@pytest.mark.parametrize(
    ("equations", "per_head"),
    [
        (
            "x: x*(1 - x/30) - y*(1 - exp(-x)), y: y*(1 - exp(-x) - 0.3)",
            lambda u, x, y: (1 - x / 30 - y * exprel(-x), 0.7 - np.exp(-x)),
        ),
        (
            "x: x*(1 - x/30) - y*tanh(x), y: y*(tanh(x) - 0.3)",
            lambda u, x, y: (1 - x / 30 - y * np.tanh(x) / x, np.tanh(x) - 0.3),
        ),
        (
            "x: x*log(3000/x)/10 - x*y/(1 + x), y: y*(x/(1 + x) - 0.3)",
            lambda u, x, y: ((np.log(3000) - u) / 10 - y / (1 + x), x / (1 + x) - 0.3),
        ),
    ],
    ids=["Ivlev", "Jassby-Platt", "Gompertz"],
)
def test_a_cycle_with_a_deep_trough_has_its_period(check, equations, per_head):
    run = solve_ivp(
        lambda _, logs: per_head(logs[0], *np.exp(logs)),
        (0, 1000),
        np.log([2, 6]),
        "DOP853",
        events=lambda _, logs: logs[0],
        rtol=1e-9,
        atol=1e-9,
        max_step=0.5,
    )
    crossings = run.t_events[0]
    assert run.y[0].min() < np.log(1e-20)
    expected = {
        f"cycle_period, printed: {crossings[-1] - crossings[-3]:.3f}": RIGHT,
        "behaviour, time: 1000, printed: limit cycle": RIGHT,
    }
    assert verdicts(check, equations, "", "x: 2, y: 6", list(expected)) == expected


SUBLINEAR = "S: 1 - S/10 - b*S*I^q, I: b*S*I^q - 1.1*I"


@pytest.mark.parametrize("power", [0.5, 1.5])
def test_a_theta_logistic_stock_collapses_at_a_transcritical_point(check, power):
    expected = {
        "transcritical, vary: E, between: [0.5, 2], printed: 1.000": RIGHT,
        "pitchfork, vary: E, between: [0.5, 2], printed: 1.000": WRONG,
    }
    equations, values = "x: x*(1 - (x/10)^p) - E*x", f"p: {power}, E: 0.5"
    assert verdicts(check, equations, values, "x: 5", list(expected)) == expected


def test_a_crossing_with_a_quartic_term_is_transcritical(check):
    expected = {"transcritical, vary: E, between: [0.5, 2], printed: 1.000": RIGHT}
    assert verdicts(check, "x: x - x^4 - E*x", "E: 0.5", "x: 1", list(expected)) == expected


@pytest.mark.parametrize(
    ("equations", "parameters", "initial", "near"),
    [
        (SUBLINEAR, "b: 0.001, q: 0.8", "S: 10, I: 0.01", "S: 10, I: 0"),
        (SUBLINEAR, "b: 0.05, q: 0.97", "S: 10, I: 0.01", "S: 10, I: 0"),
        ("x: -x*log(x)/100 - x/2", "", "x: 1", "x: 0"),
    ],
)
def test_a_boundary_repels_though_a_tiny_equilibrium_lies_beside_it(
    check, equations, parameters, initial, near
):
    """Growth per head is infinite at zero. The equilibria are at 6e-11, 4e-12 and exp(-50)."""
    expected = {
        f"stability, near: {{{near}}}, printed: unstable": RIGHT,
        f"stability, near: {{{near}}}, printed: stable": WRONG,
        "stability, printed: stable": RIGHT,
        "equilibrium_count, interior: true, printed: 1": RIGHT,
        "equilibrium_count, interior: true, printed: 0": WRONG,
    }
    assert verdicts(check, equations, parameters, initial, list(expected)) == expected


@pytest.mark.parametrize(
    ("equations", "initial", "count"),
    [
        ("x: x*(1/2 - log(x)/50)", "x: 1", 1),  # at exp(25)
        ("x: x*(1 - x/100) - y*(1 - exp(-x)), y: y*(c*(1 - exp(-x)) - 1/2)", "x: 1, y: 1", 0),
    ],
    ids=["far away", "only in doubles"],
)
def test_interior_equilibria_are_counted(check, equations, initial, count):
    claims = [f"equilibrium_count, interior: true, printed: {n}" for n in (count, 1 - count)]
    found = verdicts(check, equations, "c: 0.5" * ("c" in equations), initial, claims)
    assert list(found.values()) == [RIGHT, WRONG]


def test_a_real_hill_exponent_above_one_has_a_jacobian_at_zero(check):
    equations = "x: x*(1 - x) - y*x^n/(1 + x^n), y: y*(x^n/(1 + x^n) - 0.2)"
    expected = {"eigenvalues, near: {x: 0, y: 0}, printed: [1.000, -0.2000]": RIGHT}
    assert verdicts(check, equations, "n: 1.5", "x: 1, y: 1", list(expected)) == expected


def test_the_curves_of_a_conservative_map_are_no_limit_cycles(check):
    """May's map with k = 1 keeps areas in logarithms."""
    expected = {
        "behaviour, time: 100, printed: closed orbit": RIGHT,
        "behaviour, time: 100, printed: limit cycle": WRONG,
    }
    equations = "H: 2*H/(1 + P/10), P: H*(1 - 1/(1 + P/10))"
    assert verdicts(check, equations, "", "H: 30, P: 10", list(expected), "map") == expected


def test_growth_like_the_logarithm_of_time_is_not_called_bounded(check):
    claims = [f"behaviour, time: 100, printed: {word}" for word in ("diverges", "bounded")]
    diverges, bounded = verdicts(check, "x: x*exp(-x)", "", "x: 1", claims).values()
    assert diverges != WRONG
    assert bounded != RIGHT
