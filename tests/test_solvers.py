import tracemalloc
from dataclasses import replace
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from predprey.analysis import experimental_orders, first_integral
from predprey.errors import ComputationError, InputError
from predprey.models import Model, library, symbols
from predprey.models.arithmetic import ANALYTIC
from predprey.solvers import (
    RK4,
    AdaptiveTransform,
    DormandPrince,
    Euler,
    Outcome,
    SymplecticEuler,
    Transform,
    doubled,
    iterate,
    precise,
    solve,
)
from predprey.solvers.extrapolation import extrapolated_end
from predprey.solvers.tableau import DORMAND_PRINCE, trees

x, y, c = symbols("x y c")
LOTKA = library("lotka_volterra").at(a=1, b=1, c=1, d=2)
TANNER = library("holling_tanner_nixon").at(a1=0.3, r1=0.1, b1=0.05)
LOGISTIC = library("verhulst").at(r=1, K=1)
TWO = [sympy.Integer(2)] * 2


def logistic(t):
    return 1 / (1 + 9 * np.exp(-t))


def scipy_end(system, start, time):
    return solve_ivp(
        lambda _, y: system.rhs(y), (0, time), start, "DOP853", rtol=1e-13, atol=1e-15
    ).y[:, -1]


@pytest.mark.parametrize(
    ("method", "order"),
    [(Euler(1), 1), (RK4(1), 4), (Transform(1, 2), 2), (Transform(1, 3), 3), (Transform(1, 6), 6)],
)
def test_order_against_an_exact_solution(method, order):
    errors = [
        abs(solve(LOGISTIC, [0.1], 1, replace(method, step=h)).end[0] - logistic(1))
        for h in (1 / 16, 1 / 32)
    ]
    assert np.log2(errors[0] / errors[1]) == pytest.approx(order, abs=0.1)


@pytest.mark.parametrize("implicit", [0, 1])
def test_symplectic_euler_has_order_one_where_it_needs_newton(implicit):
    ends = [
        solve(TANNER, [0.7, 0.6], 5, SymplecticEuler(h, implicit)).end for h in (0.02, 0.01, 0.005)
    ]
    assert float(experimental_orders([end[0] for end in ends])[0]) == pytest.approx(1, abs=0.05)
    assert 2 * ends[2] - ends[1] == pytest.approx(scipy_end(TANNER, [0.7, 0.6], 5), abs=1e-5)


@pytest.mark.parametrize("implicit", [0, 1])
def test_symplectic_euler_solves_its_implicit_equation(implicit):
    old, new = solve(TANNER, [0.7, 0.6], 0.5, SymplecticEuler(0.5, implicit)).states
    mixed = np.where(np.arange(2) == implicit, new, old)
    assert new == pytest.approx(old + 0.5 * TANNER.rhs(mixed), abs=1e-15)


def test_only_symplectic_euler_keeps_the_invariant_bounded():
    def drift(method):
        states = solve(LOTKA, [2, 2], 500, method, keep=5000).states
        (values,) = LOTKA.evaluate(LOTKA.model.program([first_integral(LOTKA.model)]), states.T)
        return np.abs(values - values[0])[-500:].max() / np.abs(values - values[0])[:500].max()

    assert drift(SymplecticEuler(0.01)) < 1.05
    assert drift(Euler(0.001)) > 5


def test_compiled_euler_gives_the_bits_of_a_plain_loop():
    n, p, h = 2.0, 2.0, 0.001
    for _ in range(30_000):
        n, p = n + n * (1 - p) * h, p + p * (n - 2) * h
    assert solve(LOTKA, [2, 2], 30, Euler(h), keep="end").end.tolist() == [n, p]


def test_double_double_matches_mpmath():
    with mpmath.workdps(50):
        n, p, h = mpmath.mpf(2), mpmath.mpf(2), mpmath.mpf(1) / 100
        for _ in range(3000):
            n /= 1 - h * (1 - p)
            p += h * p * (n - 2)
        end = doubled.end_state(LOTKA, TWO, 3000, SymplecticEuler(sympy.Rational(1, 100)))
        assert abs(mpmath.mpf(end[0].str(40, radius=False)) - n) < 1e-27


def test_the_two_precise_routes_agree_to_thirty_digits():
    first = precise.taylor_end(LOTKA, TWO, sympy.Integer(3), 36)
    second = extrapolated_end(LOTKA, TWO, sympy.Integer(3), 34)
    assert abs(second[0] - type(second[0])(first[0].str(45, radius=False))) < 1e-30
    assert np.array(first, dtype=float) == pytest.approx(scipy_end(LOTKA, [2, 2], 3), abs=1e-11)


def test_a_tableau_with_a_wrong_entry_is_refused():
    assert [len(trees(order)) for order in range(1, 7)] == [1, 1, 2, 4, 9, 20]
    rows = list(DORMAND_PRINCE.a)
    rows[2] = (Fraction(44, 44), *rows[2][1:])
    with pytest.raises(ValueError, match="order 5"):
        replace(DORMAND_PRINCE, a=tuple(rows))


@pytest.mark.parametrize("method", [DormandPrince, AdaptiveTransform])
@pytest.mark.parametrize("tolerance", [1e-6, 1e-9, 1e-12])
def test_adaptive_runs_and_their_dense_output_meet_the_tolerance(method, tolerance):
    run, times = solve(LOGISTIC, [0.1], 10, method(tolerance)), np.linspace(0, 10, 777)
    assert np.abs(run(times)[:, 0] - logistic(times)).max() < 20 * tolerance
    assert run.times[-1] == 10


@given(st.floats(0.2, 2), st.floats(0.05, 0.9), st.floats(0.05, 0.9))
def test_adaptive_methods_agree_with_scipy(a1, u, v):
    system = TANNER.replace({"a1": a1})
    expected = scipy_end(system, [u, v], 10)
    for method in (DormandPrince(1e-11), AdaptiveTransform(1e-11)):
        assert solve(system, [u, v], 10, method, keep="end").end == pytest.approx(
            expected, abs=1e-8
        )


def test_the_transform_has_a_recurrence_for_every_function():
    rate = (
        sum(getattr(sympy, name)(x / 2) for name in ANALYTIC) / 20 + abs(x - 3) * x**c / 10 + 1 / x
    )
    system = Model({x: rate}).at(c=0.7)
    expected = scipy_end(system, [1], 0.1)
    assert solve(system, [1], 0.1, Transform(0.1, 20)).end == pytest.approx(expected, abs=1e-12)


def test_one_step_of_the_transform_fails_beyond_its_radius():
    def error(time):
        run = solve(Model(LOGISTIC.model.equations).at(r=1, K=1), [0.1], time, Transform(time, 25))
        return abs(run.end[0] - logistic(time))

    assert error(1) < 1e-12  # The nearest pole is at |log(9) + i pi| = 3.8.
    assert error(5) > 1


def test_logarithms_follow_a_population_far_below_a_double():
    system = library("lotka_volterra").at(a=0.4, b=0.013, c=0.3, d=0.015)
    logs = solve(system, [100, 50], 6000, logarithms=True).finished().logarithms
    invariant = (
        0.3 * np.exp(logs[:, 0])
        - 0.015 * logs[:, 0]
        + 0.013 * np.exp(logs[:, 1])
        - 0.4 * logs[:, 1]
    )
    assert logs[:, 0].min() < -1900
    assert invariant == pytest.approx(invariant[0], rel=1e-6)


@pytest.mark.parametrize(
    ("system", "method", "outcome"),
    [
        (Model({x: x**2}).at(), DormandPrince(), Outcome.BLOW_UP),
        (Model({x: x**2}).at(), AdaptiveTransform(), Outcome.BLOW_UP),
        (Model({x: x**2}).at(), RK4(0.1), Outcome.BLOW_UP),
        (Model({x: -1 / x}).at(), DormandPrince(), Outcome.STEP_TOO_SMALL),
        (Model({x: -sympy.sqrt(x)}).at(), Euler(0.5), Outcome.UNDEFINED),
        (Model({x: sympy.log(x - 2)}).at(), DormandPrince(), Outcome.UNDEFINED),
        (Model({x: -1}, positive=True).at(), DormandPrince(), Outcome.NEGATIVE),
        (Model({x: -3 * x}, positive=True).at(), Euler(0.5), Outcome.NEGATIVE),
        (Model({x: sympy.cos(x)}).at(), DormandPrince(most_steps=3), Outcome.TOO_MANY_STEPS),
    ],
)
def test_a_failed_run_says_why_and_holds_no_nan(system, method, outcome):
    for keep in ("steps", "end", 7):
        run = solve(system, [1], 5, method, keep=keep)
        assert run.outcome == outcome
        assert np.isfinite(run.states).all()
        assert len(run.times) == len(run.states)
        assert run.times[-1] < 5
        with pytest.raises(ComputationError, match="at t ="):
            _ = run.end


@pytest.mark.parametrize("method", [Euler(0.001), DormandPrince(1e-13)])
def test_an_end_state_stores_no_trajectory(method):
    solve(LOTKA, [2, 2], 1, method, keep="end")
    tracemalloc.start()
    run = solve(LOTKA, [2, 2], 2000, method, keep="end")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert run.steps > 100_000
    assert peak < 200_000


def test_a_map_is_iterated():
    run = iterate(Model({x: 4 * x * (1 - x)}, "map").at(), [np.sin(0.3) ** 2], 10)
    assert run.to_frame()["x"].to_numpy() == pytest.approx(
        np.sin(0.3 * 2.0 ** np.arange(11)) ** 2, abs=1e-11
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: solve(LOTKA, [2], 1), "each of N, P"),
        (lambda: solve(LOTKA, [2, -1], 1), "below zero"),
        (lambda: solve(LOTKA, [2, 2], -1), "positive"),
        (lambda: solve(LOTKA, [2, 2], 1, Euler(0.3)), "no multiple"),
        (lambda: solve(LOTKA, [2, 2], 1, keep="all"), "keep is"),
        (lambda: solve(LOTKA, [2, 2], 1)(2), "covers only"),
        (lambda: solve(LOGISTIC, [1], 1, SymplecticEuler(0.5)), "two variables"),
        (lambda: iterate(LOTKA, [2, 2], 3), "not iterated"),
        (lambda: Euler(0), "positive"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
