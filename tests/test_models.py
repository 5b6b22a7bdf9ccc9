"""The models against equations typed out again, and against what theory says of each."""

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from predprey.analysis import equilibrium, exact_solution, first_integral
from predprey.errors import InputError
from predprey.models import LIBRARY_NAMES, Model, library, symbols
from predprey.models.arithmetic import BALL, DOUBLE, MPMATH
from predprey.models.catalogue import gause_with, holling_responses
from predprey.models.derived import rate
from predprey.models.moments import gaussian_mean, moment, statistical_linearization
from predprey.models.program import Program, constant
from predprey.solvers import iterate, solve

x, y = symbols("x y")
EXAMPLE_2 = {"r": 1.5, "k": 1.5, "a": 0.1, "b": 1.1, "c": 0.5, "d": 0.15, "f": 0.4}

# The right-hand side at N = 2, P = 3 (and 5), worked out by hand.
BY_HAND = [
    ("lotka_volterra", {"a": 1, "b": 2, "c": 3, "d": 4}, [-10, 6]),
    ("bounded_lotka_volterra", {"a": 2, "b": 1, "c": 3, "d": 4, "K": 10}, [2, 6]),
    ("leslie_gower", {"a": 2, "K": 4, "m": 1, "c": 3, "d": 4}, [-4, -9]),
    ("leslie_gower_refuge", {"a": 2, "K": 4, "m": 1, "c": 3, "d": 4, "r": 0.5}, [-1, -27]),
    ("gause", {"a": 2, "m": 3, "A": 1, "c": 2, "d": 1}, [-2, 9]),
    ("rosenzweig_macarthur", {"a": 2, "K": 4, "m": 3, "A": 1, "d": 1}, [-4, 3]),
    ("holling_tanner_iii", {"m": 5, "A": 1, "k": 2, "r1": 1, "b1": 2}, [-14, -6]),
    ("modified_holling_tanner", {"r": 2, "k": 4, "q": 1, "S": 2, "n": 2, "c": 2}, [-4, 3]),
    ("food_chain", {"a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6, "g": 7}, [-10, -60, 75]),
    ("nicholson_bailey", {"lambda": 4, "a": sympy.log(2), "c": 4}, [1, 7]),
]


@pytest.mark.parametrize(("name", "parameters", "expected"), BY_HAND)
def test_right_hand_sides(name, parameters, expected):
    state = [2, 3, 5][: len(expected)]
    assert library(name).at(parameters).rhs(state) == pytest.approx(expected)


def test_holling_responses_have_their_shapes():
    (prey,) = symbols("N")
    values = dict(zip(symbols("m A k a b c"), (2, 1, 2, 1, 4, 1), strict=True))
    one, two, three, four = (f.subs(values) for f in holling_responses.values())
    assert one.diff(prey, 2) == 0
    assert sympy.limit(two, prey, sympy.oo) == sympy.limit(three, prey, sympy.oo) == 2
    assert three.diff(prey).subs(prey, 0) == 0 < two.diff(prey).subs(prey, 0)
    assert four.diff(prey).subs(prey, sympy.Rational(1, 2)) == 0
    linear = gause_with(holling_responses["I"]).at(a=1, m=2, c=1.5, d=4)
    assert linear.rhs([2, 3]) == pytest.approx([-10, 6])


@pytest.mark.parametrize("name", LIBRARY_NAMES)
def test_every_jacobian_matches_differences(name):
    model = library(name)
    base = EXAMPLE_2 if name.startswith("holling_iv") else {}
    system = model.at(
        {p.name: base.get(p.name, 0.3 + 0.1 * i) for i, p in enumerate(model.parameters)}
    )
    state = np.linspace(0.4, 0.9, len(model.names))
    columns = [
        (system.rhs(state + h) - system.rhs(state - h)) / 2e-6 for h in 1e-6 * np.eye(len(state))
    ]
    assert system.jacobian(state) == pytest.approx(np.array(columns).T, abs=1e-7)


@pytest.mark.parametrize(
    ("name", "parameters"), [("malthus", {"b": 0.7, "m": 0.2}), ("verhulst", {"r": 1.3, "K": 7})]
)
def test_exact_solutions_match_scipy(name, parameters):
    system = library(name).at(parameters)
    formula = exact_solution(system.model, sympy.S.Half, sympy.Integer(3))
    value = constant(formula.subs(dict(zip(system.model.parameters, system.values, strict=True))))
    run = solve_ivp(lambda _, n: system.rhs(n), (0, 3), [0.5], rtol=1e-12, atol=1e-14)
    assert value == pytest.approx(run.y[0, -1], rel=1e-9)


def test_the_first_integral_is_conserved():
    model = library("lotka_volterra")
    assert first_integral(model).free_symbols >= set(model.variables)
    assert sympy.simplify(rate(model, first_integral(model))) == 0


def test_the_food_chain_conserves_its_known_invariant():
    run = solve(library("food_chain").at(a=1, b=2, c=1, d=1, e=1, f=1, g=2), [0.5, 1, 2], 30)
    assert run.states[:, 0] * run.states[:, 2] == pytest.approx(1, rel=1e-7)


def test_nicholson_bailey_is_always_unstable():
    system = library("nicholson_bailey").at({"lambda": 2, "a": 0.5, "c": 1})
    found = equilibrium(system, [3, 1])
    assert found.point == pytest.approx([4 * np.log(2), 2 * np.log(2)])
    assert found.stability.name == "unstable focus"
    assert iterate(system, found.point, 3).end == pytest.approx(found.point)


def test_the_moment_system_has_the_sums_of_the_eigenvalues():
    a, b = equilibrium(library("holling_iv_polynomial").at(EXAMPLE_2), [0.5, 2.6]).eigenvalues
    moments = np.linalg.eigvals(
        library("holling_iv_second_moments").at(EXAMPLE_2).jacobian([1, 1, 0])
    )
    assert sorted(moments, key=np.imag) == pytest.approx([2 * b, a + b, 2 * a])


def test_the_langevin_drift_is_the_shifted_polynomial_system():
    polynomial = library("holling_iv_polynomial").at(EXAMPLE_2)
    langevin = library("holling_iv_langevin").at(EXAMPLE_2, epsilon1=1, epsilon2=1)
    shift = np.array([0.3, -0.7])
    assert langevin.rhs(shift) == pytest.approx(
        polynomial.rhs(equilibrium(polynomial, [0.5, 2.6]).point + shift)
    )


def test_gaussian_closure_and_linearization_match_a_sample():
    mean, covariance = np.array([0.5, -0.2]), np.array([[0.4, 0.1], [0.1, 0.3]])
    sample = np.random.default_rng(1).multivariate_normal(mean, covariance, 400_000).T
    second = covariance + np.outer(mean, mean)
    values = {
        moment(x): 0.5,
        moment(y): -0.2,
        moment(x, x): second[0, 0],
        moment(x, y): second[0, 1],
        moment(y, y): second[1, 1],
    }
    model = Model({x: x**3 + x * y, y: x**2 * y})
    rates = model.at().rhs(sample)
    assert float(gaussian_mean(model.rhs[0], (x, y)).subs(values)) == pytest.approx(
        rates[0].mean(), abs=0.01
    )
    fitted = np.linalg.lstsq(np.vstack([sample, np.ones(400_000)]).T, rates.T)[0].T
    derived = sympy.Matrix.hstack(*statistical_linearization(model)).subs(values)
    assert np.array(derived, dtype=float) == pytest.approx(fitted, abs=0.02)


@given(st.fractions("0.1", 3, max_denominator=50), st.fractions("0.1", 3, max_denominator=50))
def test_a_program_agrees_with_sympy_in_every_arithmetic(a, b):
    expression = (
        sympy.exp(-x) * y ** sympy.Rational(-3, 2)
        - x**5 / (1 + y)
        + x**y
        - sympy.atan(x) * sympy.pi
    )
    expected = float(expression.subs({x: sympy.Rational(a), y: sympy.Rational(b)}))
    for arithmetic in (DOUBLE, BALL, MPMATH):
        (value,) = Program([x, y], [expression])(map(arithmetic.constant, (a, b)), arithmetic)
        assert float(value) == pytest.approx(expected, rel=1e-12, abs=1e-12)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"r": 1}, "no value for K"),
        ({"r": 1, "K": 1, "k": 1}, "no parameter k"),
        ({"r": 1, "K": np.nan}, "not a finite"),
    ],
)
def test_bad_parameters_are_named(values, message):
    with pytest.raises(InputError, match=message):
        library("verhulst").at(values)
