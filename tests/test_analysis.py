"""Equilibria, bifurcations, cycles and exponents, on systems whose answers are known exactly."""

import flint
import numpy as np
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from predprey.analysis import (
    continue_cycle,
    continue_equilibrium,
    equilibria,
    equilibrium,
    find_cycle,
    lyapunov_spectrum,
)
from predprey.analysis.shooting import refine
from predprey.analysis.words import STABILITY_TYPES
from predprey.errors import ComputationError
from predprey.models import Model, library, symbols

x, y, z, p, q = symbols("x y z p q")
RADIUS = x**2 + y**2
# r' = r (p + q r^2 - r^4), turning at the rate 3.
BAUTIN = Model(
    {x: x * (p + q * RADIUS - RADIUS**2) - 3 * y, y: y * (p + q * RADIUS - RADIUS**2) + 3 * x}
)
LORENZ = Model({x: 10 * (y - x), y: x * (p - z) - y, z: x * y - 8 * z / 3})


def linear(*entries, kind="ode"):
    return Model(library("linear").equations, kind).at(
        dict(zip(("a11", "a12", "a21", "a22"), entries, strict=True))
    )


def test_an_enclosure_holds_the_exact_point_and_is_narrow():
    found = equilibrium(library("holling_tanner").at(alpha=0.8, b=0.1, beta=0.2), [0.4, 0.4])
    truth = (1 + flint.arb(41).sqrt()) / 20
    assert found.enclosure[0].overlaps(truth)
    assert found.enclosure[0].rad() < 1e-50


def test_all_four_equilibria_of_the_wind_model_are_found():
    system = library("wind_harvesting").at(
        r=5, k=20, alpha=0.8, e=0, q=0, s=4, beta=0.25, l=0, gamma=0, w=0
    )
    points = sorted(tuple(found.point) for found in equilibria(system, [5, 3]))
    assert np.array(points) == pytest.approx(np.array([[0, 0], [0, 1], [28 / 3, 10 / 3], [20, 0]]))


@pytest.mark.parametrize(
    ("entries", "kind", "name"),
    [
        ((-2, 1, 1, -2), "ode", "stable node"),
        ((1, 2, 2, 1), "ode", "saddle"),
        ((1, -2, 2, 1), "ode", "unstable focus"),
        ((0.4, -1, 1.2, -0.4), "ode", "centre"),
        ((1, 0, 0, 1), "ode", "unstable star node"),
        ((-1, 1, 0, -1), "ode", "stable improper node"),
        ((-3, 4, -1, 1), "ode", "stable improper node"),
        ((-1e-12, -1, 1, 0), "ode", "stable focus"),
        ((0.5, 0, 0, -0.9), "map", "stable node"),
        ((0.5, 0, 0, -1.1), "map", "saddle"),
        ((0.6, -0.8, 0.8, 0.6), "map", "centre"),
        ((-1, 0, 0, 0.5), "map", "non-hyperbolic"),
    ],
)
def test_classification(entries, kind, name):
    stability = equilibrium(linear(*entries, kind=kind), [0.1, 0.1]).stability
    assert stability.name == name
    assert stability.words | stability.open <= STABILITY_TYPES


@given(st.lists(st.integers(-5, 5), min_size=4, max_size=4))
def test_classification_follows_trace_and_determinant(entries):
    trace, determinant = entries[0] + entries[3], entries[0] * entries[3] - entries[1] * entries[2]
    assume(determinant != 0)
    words = equilibrium(linear(*entries), [0.1, 0.1]).stability.words
    assert ("saddle" in words) == (determinant < 0)
    assert ("stable" in words) == (determinant > 0 > trace)
    assert ("focus" in words) == (0 < trace**2 < 4 * determinant)


@pytest.mark.parametrize(
    ("model", "start", "near", "between", "expected"),
    [
        (Model({x: 1 - p**2 - x**2}), 0, [1], (-2, 2), [("fold", -1), ("fold", 1)]),
        (Model({x: p * x - x**2}), -1, [0], (-1, 1), [("transcritical", 0)]),
        (Model({x: p * x - x**3}), -1, [0], (-1, 1), [("pitchfork", 0)]),
        (
            Model({x: p * x * (1 - x)}, "map"),
            2,
            [0.5],
            (0.5, 3.5),
            [("transcritical", 1), ("flip", 3)],
        ),
        (Model({x: p + x - x**2}, "map"), 0.25, [0.5], (-1, 0.5), [("fold", 0)]),
        (
            Model({x: p * x * (1 - y), y: x}, "map"),
            1.5,
            [0.3, 0.3],
            (1.2, 2.5),
            [("neimark_sacker", 2)],
        ),
        (LORENZ, 10, [5, 5, 9], (2, 30), [("hopf", flint.fmpq(470, 19))]),
    ],
)
def test_bifurcations_are_found_and_enclosed(model, start, near, between, expected):
    branch = continue_equilibrium(model.at(p=start), "p", between, near)
    assert branch.complete
    assert [point.kind for point in branch.bifurcations] == [kind for kind, _ in expected]
    for point, (_, value) in zip(branch.bifurcations, expected, strict=True):
        with flint.ctx.workprec(256):
            assert abs(point.value_enclosure - value) < 1e-45


def test_a_neutral_saddle_is_no_hopf_point():
    branch = continue_equilibrium(Model({x: y, y: x + p * y}).at(p=-1), "p", (-1, 1), [0, 0])
    assert [point.kind for point in branch.bifurcations] == ["neutral_saddle"]


@pytest.mark.parametrize("cubic", [-0.7, 1.3])
def test_first_lyapunov_coefficient_of_the_normal_form(cubic):
    (hopf,) = continue_equilibrium(BAUTIN.at(p=-0.5, q=cubic), "p", (-1, 1), [0, 0]).bifurcations
    assert float(hopf.first_lyapunov) == pytest.approx(
        2 * cubic / 3
    )  # A unit eigenvector doubles it.


def test_the_hopf_point_of_holling_tanner_is_where_the_trace_vanishes():
    system = library("holling_tanner").at(alpha=0.8, b=0.1, beta=0.2)
    (hopf,) = continue_equilibrium(system, "alpha", (0.5, 2), [0.4, 0.4]).bifurcations
    prey = max(np.roots([2, -0.7, 0.02]))
    assert hopf.value == pytest.approx((1 - prey) * (0.1 + prey) / prey, rel=1e-8)
    assert hopf.first_lyapunov < 0


def test_euler_destabilises_result_3_above_the_step_that_its_note_gives():
    system = library("holling_tanner").at(alpha=0.8952, b=0.1, beta=0.2)
    eigenvalue = equilibrium(system, [0.3, 0.3]).eigenvalues[0]
    assert abs(1 + 0.0001 * eigenvalue) < 1 < abs(1 + 0.00033 * eigenvalue)


@pytest.mark.parametrize(("start", "square"), [(0.6, 0.8), (3, 0.8), (0.2**0.5, 0.2), (0.447, 0.2)])
def test_stable_and_unstable_cycles(start, square):
    cycle = refine(find_cycle(BAUTIN.at(p=-0.16, q=1), [start, 0]), 1e-13)
    assert cycle.point @ cycle.point == pytest.approx(square)
    assert cycle.period == pytest.approx(2 * np.pi / 3, rel=1e-11)
    assert cycle.multipliers[0] == pytest.approx(
        np.exp(2 * square * (1 - 2 * square) * cycle.period)
    )


def test_multipliers_in_three_dimensions():
    system = Model({**BAUTIN.equations, z: x - z / 10}).at(p=-0.16, q=1)
    cycle = find_cycle(system, [1, 0, 1])
    assert cycle.multipliers == pytest.approx(
        np.exp(np.array([-0.1, -0.96]) * 2 * np.pi / 3), rel=1e-6
    )


def test_a_period_doubled_cycle_has_its_full_period():
    rossler = Model({x: -y - z, y: x + y / 5, z: sympy.Rational(1, 5) + z * (x - p)})
    single, double = (find_cycle(rossler.at(p=value), [1, 1, 1]).period for value in (2.5, 3.5))
    assert double / single == pytest.approx(2, abs=0.02)


def test_no_cycle_at_a_hopf_point():
    with pytest.raises(ComputationError, match="no cycle"):
        refine(find_cycle(BAUTIN.at(p=0, q=-1), [0.1, 0]), 1e-12)


def test_a_family_of_cycles_is_followed_round_its_fold():
    (hopf,) = continue_equilibrium(BAUTIN.at(p=-0.1, q=1), "p", (-1, 0.5), [0, 0]).bifurcations
    family = continue_cycle(hopf, (-1, 0.5))
    squares = family.highest[:, 0] ** 2
    assert family.values == pytest.approx(squares**2 - squares, abs=5e-3)
    assert family.values.min() == pytest.approx(-0.25, abs=2e-3)
    assert family.stable.tolist() == (squares > 0.5).tolist()


def test_exponents_on_a_cycle_and_at_a_fixed_point():
    spectrum = lyapunov_spectrum(BAUTIN.at(p=-0.16, q=1), [1, 0], 1000)
    assert spectrum.exponents == pytest.approx([0, -0.96], abs=1e-6)
    spectrum = lyapunov_spectrum(Model({x: p * x * (1 - x)}, "map").at(p=2.5), [0.2], 4000)
    assert spectrum.exponents == pytest.approx([np.log(0.5)], abs=1e-10)


def test_chaotic_exponents_sum_to_the_divergence():
    spectrum = lyapunov_spectrum(LORENZ.at(p=28), [1, 1, 1], 1000)
    assert spectrum.exponents.sum() == pytest.approx(-41 / 3, abs=1e-5)
    assert spectrum.exponents[0] - spectrum.errors[0] > 0.8
