"""Counts, bifurcations of cycles and points of codimension two, against values known otherwise."""

import mpmath
import numpy as np
import pytest
import sympy
from conftest import verdicts
from hypothesis import given, settings
from hypothesis import strategies as st

from predprey.analysis import (
    census,
    continue_bifurcation,
    continue_cycle,
    continue_cycle_bifurcation,
    continue_equilibrium,
    family_of,
    find_cycle,
)
from predprey.analysis.periodic import mesh
from predprey.analysis.periodic.branches import Ending
from predprey.analysis.periodic.shooting_route import value_by_shooting
from predprey.errors import ComputationError
from predprey.models import Model, catalogue, symbols
from predprey.models.program import Program

x, y, z, a, b = symbols("x y z a b")
R2 = x**2 + y**2
# r' = r (a + b r^2 - r^4): cycles fold on a = -b^2 / 4, which ends at the Bautin point (0, 0).
GROWTH = a + b * R2 - R2**2
BAUTIN = Model({x: GROWTH * x - y, y: GROWTH * y + x})
BAZYKIN = "x: x - x*y/(1 + alpha*x) - 0.01*x^2, y: -y + x*y/(1 + alpha*x) - delta*y^2"


def special(system, kind, parameter, between, near):
    points = continue_equilibrium(system, parameter, between, near).bifurcations
    return next(point for point in points if point.kind == kind)


def holds(check, equations, parameters, initial, expected, kind="ode"):
    assert verdicts(check, equations, parameters, initial, list(expected), kind) == expected


def test_interpolation_on_a_mesh_has_its_order():
    def error(intervals):
        coarse, fine = np.linspace(0, 1, intervals + 1), np.linspace(0, 1, 102)
        values = np.sin(2 * np.pi * mesh.times(coarse))[..., None]
        return np.abs(
            mesh.resampled(values, coarse, fine)[..., 0] - np.sin(2 * np.pi * mesh.times(fine))
        ).max()

    assert np.log2(error(8) / error(16)) == pytest.approx(mesh.DEGREE + 1, abs=0.3)


@given(st.lists(st.integers(-6, 12), min_size=1, max_size=5), st.integers(-6, 6))
@settings(max_examples=15)
def test_a_count_has_each_root_once_whatever_its_multiplicity_or_unit(roots, power):
    unit = sympy.Integer(10) ** power
    found = census(
        Model({x: sympy.expand(sympy.prod(x - r * unit for r in roots)), y: y * (1 - y)}).at(),
        [1, 1],
    )
    assert found.proved
    assert len(found.equilibria) == 2 * len({r for r in roots if r >= 0})
    assert len(found.interior) == len({r for r in roots if r > 0})


def test_a_count_tells_roots_apart_that_doubles_cannot():
    assert (
        len(census(Model({x: (x - 1) ** 2 - sympy.Rational(1, 10**40)}).at(), [1]).equilibria) == 2
    )
    assert not census(Model({x: (x - 1) ** 2 + sympy.Rational(1, 10**40)}).at(), [1]).equilibria


def test_a_continuum_is_not_counted():
    with pytest.raises(ComputationError, match="not isolated"):
        census(Model({x: x * (1 - x - y), y: 2 * y * (1 - x - y)}).at(), [1, 1])


def test_counts_as_claims(check, one_claim):
    claims = {
        "equilibrium_count, printed: 5": "reproduced",
        "equilibrium_count, printed: three, interior: true": "reproduced",
        "equilibrium_count, printed: 1, interior: true": "discrepant",
    }
    holds(check, BAZYKIN, "alpha: 0.3, delta: 0.3", "x: 5, y: 3", claims)
    (row,) = one_claim("x: sin(x) - x/10", "quantity: equilibrium_count, printed: 2", "", "x: 1")
    assert (row.computed, row.verdict, row.basis) == ("4", "discrepant", "enclosure")
    assert "box with x from" in row.evidence


def test_a_count_is_read_kindly(one_claim):
    ratio = "x: x*(1 - x) - x*y/(x + y), y: y*(x/(x + y) - 1/2)"
    assert [
        one_claim(ratio, f"quantity: equilibrium_count, printed: {n}")[0].verdict
        for n in (1, 2, 3, 4)
    ] == ["discrepant", "reproduced", "reproduced", "discrepant"]
    (row,) = one_claim(
        "x: x*(1 - 3*x) - h", "quantity: equilibrium_count, printed: 1", "h: 0.0833", "x: 1"
    )
    assert row.verdict == "approximate"


def test_a_wrong_equilibrium_is_shown_beside_the_real_ones(one_claim):
    rows = one_claim(
        "x: x*(x - 1)*(4 - x)", "quantity: equilibrium, printed: {x: 4.31}", "", "x: 5"
    )
    assert "(0), stable node; (1), unstable node; (4), stable node" in rows[0].evidence


def test_a_fold_of_cycles_and_its_curve_are_those_of_the_normal_form():
    family = continue_cycle(special(BAUTIN.at(a=-1, b=1), "hopf", "a", (-1, 1), [0, 0]), (-1, 1))
    (fold,) = family.bifurcations
    assert abs(fold.value + 0.25) <= fold.error < 1e-9
    assert value_by_shooting(fold) == pytest.approx(-0.25, abs=1e-10)
    squares = family.highest[:, 0] ** 2
    assert family.multipliers == pytest.approx(
        np.exp(4 * np.pi * (squares - 2 * squares**2)), rel=1e-3
    )
    curve = continue_cycle_bifurcation(fold, {"a": (-1, 1), "b": (-1, 1.5)})
    assert curve.values[:, 0] == pytest.approx(-(curve.values[:, 1] ** 2) / 4, abs=1e-8)
    assert curve.complete
    assert curve.values[:, 1].min() < 0.01 < 1.5 < curve.values[:, 1].max()


def test_slow_fast_cycles_fold_where_shooting_says():
    system = catalogue.holling_iv.at(r=2.5, k=3, a=0.1, b=0.2, c=0.9, d=0.01, f=0.5)
    family = continue_cycle(special(system, "hopf", "k", (1, 11), [0.02, 2.7]), (1, 11))
    (fold,) = family.bifurcations
    assert fold.value == pytest.approx(value_by_shooting(fold), abs=1e-9)
    assert family.endings == (Ending.SHRINKS, Ending.LEFT)
    assert not family.stable[0]
    assert family.stable[-1]


def test_a_branch_says_where_its_period_grows_without_bound():
    """On the circle, the angle has the speed a - x, which stalls at a = 1."""
    model = Model({x: x * (1 - R2) - y * (a - x), y: y * (1 - R2) + x * (a - x)})
    family = family_of(find_cycle(model.at(a=2), [1, 0]), "a", (0, 3))
    assert family.endings == (Ending.UNBOUNDED, Ending.LEFT)
    assert family.values[0] == pytest.approx(1, abs=2e-3)
    assert family.periods == pytest.approx(2 * np.pi / np.sqrt(family.values**2 - 1), rel=1e-6)


def test_bifurcations_of_cycles_as_claims(check):
    """A band across the unit circle has the exponents a - 1 and a - 3, and half a twist."""
    r = "sqrt(x^2 + y^2)"
    own = f"a - 2 - ({r} - 1)^2 - z^2"
    radial = f"(({own} + x/{r})*({r} - 1) + (y/{r} - 1/2)*z)/{r}"
    twisted = (
        f"x: x*{radial} - y, y: y*{radial} + x, z: (y/{r} + 1/2)*({r} - 1) + ({own} - x/{r})*z"
    )
    on = "vary: a, between: [0, 1.4], printed:"
    claims = {
        f"period_doubling, {on} 1.00000000": "reproduced",
        f"period_doubling, {on} 1.0012": "discrepant",
        f"cycle_fold, {on} 1.000": "discrepant",
        f"torus, {on} 1.000": "discrepant",
    }
    holds(check, twisted, "a: 0.5", "x: 1.01, y: 0, z: 0", claims)
    driven = (
        "x: x*(1 - x^2 - y^2) - y, y: y*(1 - x^2 - y^2) + x, z: (a - x^2)*z - 1.7*w, w: "
        "(a - x^2)*w + 1.7*z"
    )
    claims = {f"torus, {on} 0.50000000": "reproduced", f"torus, {on} 0.53": "discrepant"}
    holds(check, driven, "a: 0.2", "x: 1, y: 0, z: 0.1, w: 0", claims)


def test_a_later_doubling_is_found_from_the_first_cycle(check):
    """The first three doublings of Rossler's cascade."""
    on = "period_doubling, vary: c, between: [2, 4.3], printed:"
    claims = {f"{on} {value}": "reproduced" for value in ("2.83245", "3.83736", "4.1242")}
    holds(check, "x: -y - z, y: x + y/5, z: 1/5 + z*(x - c)", "c: 2.5", "x: 1, y: 1, z: 0", claims)


def test_a_forced_cycle_doubles_at_the_edge_of_mathieus_tongue(check):
    """The flow is linear, so SciPy's fundamental matrix gives the multipliers."""
    from scipy.integrate import solve_ivp
    from scipy.optimize import brentq

    def test(q):
        def rates(t, s):
            return [s[1], -(1 + q * np.cos(2 * t)) * s[0] - s[1] / 10]

        ends = [solve_ivp(rates, (0, np.pi), e, rtol=1e-12, atol=1e-14).y[:, -1] for e in np.eye(2)]
        return np.linalg.det(np.array(ends) + np.eye(2))

    edge = brentq(test, 0.05, 0.5)
    on = "period_doubling, vary: q, between: [0.05, 0.5], printed:"
    claims = {f"{on} {edge:.7f}": "reproduced", f"{on} {edge + 0.002:.5f}": "discrepant"}
    holds(check, "x: y, y: cos(2*t) - (1 + q*cos(2*t))*x - y/10", "q: 0.1", "x: 1, y: 0", claims)


def test_cycles_of_a_map_by_their_period(check):
    on = "vary: r, between: [2.8, 3.9]"
    claims = {
        f"flip, {on}, period: 2, printed: {1 + 6**0.5:.9f}": "reproduced",
        f"flip, {on}, period: 1, printed: {1 + 6**0.5:.9f}": "discrepant",
        f"flip, {on}, period: 4, printed: 3.5440904": "reproduced",
        f"fold, {on}, period: 3, printed: {1 + 8**0.5:.9f}": "reproduced",
        f"fold, {on}, period: 3, printed: 3.8291": "discrepant",
        f"period_doubling, {on}, printed: 3.000": "reproduced",
    }
    holds(check, "x: r*x*(1 - x)", "r: 3.2", "x: 0.3", claims, "map")


def test_a_pitchfork_can_be_claimed(check):
    on = "vary: r, between: [0.2, 3], printed:"
    claims = {
        f"pitchfork, {on} 1.000": "reproduced",
        f"pitchfork, {on} 1.2": "discrepant",
        f"transcritical, {on} 1.000": "discrepant",
    }
    holds(
        check,
        "x: 10*(y - x), y: x*(r - z) - y, z: x*y - 8*z/3",
        "r: 0.5",
        "x: 0, y: 0, z: 0",
        claims,
    )


def test_the_published_points_of_bazykins_model(check):
    on = "vary: [alpha, delta], printed:"
    claims = {
        (
            f"bogdanov_takens, {on} {{alpha: 0.4536243278, delta: 0.1751275930, x: 6.27, y: 3.60}}"
        ): "reproduced",
        f"bogdanov_takens, {on} [0.4563, 0.1751]": "discrepant",
        f"cusp, {on} {{alpha: 0.0887673, delta: 2.80236}}": "reproduced",
        f"cusp, {on} {{alpha: 0.4536, delta: 0.1751}}": "discrepant",
    }
    holds(check, BAZYKIN, "alpha: 0.3, delta: 0.2", "x: 5, y: 3", claims)


def test_a_point_that_the_model_lacks_is_discrepant(one_claim):
    claim = "quantity: bogdanov_takens, vary: [k, d], printed: {k: 3.1, d: 0.52}"
    rows = one_claim(
        "x: x*(1 - x/k) - x*y/(1 + x), y: y*(x/(1 + x) - d)", claim, "k: 2, d: 0.4", "x: 1, y: 1"
    )
    assert {(row.verdict, row.computed) for row in rows} == {
        ("discrepant", "no Bogdanov-Takens point")
    }


def test_a_bautin_point_is_where_the_planar_formula_vanishes():
    """Guckenheimer and Holmes (3.4.11) for x' = -y + f, y' = x + g."""
    f, g = a * x + x**2 + x * y + b * x**3, a * y + 3 * x**2 - y**2 + x * y**2

    def d(h, *by):
        return sympy.diff(h, *by).subs({x: 0, y: 0})

    cubic = d(f, x, 3) + d(f, x, y, 2) + d(g, x, 2, y) + d(g, y, 3)
    quadratic = d(f, x, y) * (d(f, x, 2) + d(f, y, 2)) - d(g, x, y) * (d(g, x, 2) + d(g, y, 2))
    (exact,) = sympy.solve(cubic + quadratic - d(f, x, 2) * d(g, x, 2) + d(f, y, 2) * d(g, y, 2), b)
    hopf = special(Model({x: f - y, y: g + x}).at(a=-0.3, b=0), "hopf", "a", (-0.5, 0.5), [0, 0])
    (point,) = continue_bifurcation(hopf, {"b": (-4, 4), "a": (-0.5, 0.5)}).points
    assert point.kind == "bautin"
    assert mpmath.mpf(point.enclosure[2].str(30, radius=False)) == pytest.approx(
        float(exact), abs=1e-15
    )
    assert point.enclosure[2].rad() < 1e-40


def test_a_zero_hopf_point_on_the_boundary(check):
    """The pair has its Hopf point at k = 3, where y = 4/3, so that z invades at m = 4/3."""
    chain = "x: x*(1 - x/k) - x*y/(1 + x), y: y*(x/(1 + x) - 1/2 - z), z: z*(y - m)"
    on = "zero_hopf, vary: [k, m], near: {x: 1, y: 1, z: 0}, printed:"
    claims = {
        f"{on} {{k: 3.0000, m: 1.3333}}": "reproduced",
        f"{on} {{k: 3.0000, m: 1.3533}}": "discrepant",
    }
    holds(check, chain, "k: 2.5, m: 1", "x: 1, y: 1, z: 0.1", claims)


def test_curves_of_a_map_are_henons():
    henon = Model({x: 1 - a * x**2 + y, y: b * x}, "map").at(a=0.1, b=0.3)
    box = {"a": (-0.6, 1.5), "b": (0.05, 0.9)}
    for kind, factor in (("flip", 3 / 4), ("fold", -1 / 4)):
        values = continue_bifurcation(special(henon, kind, "a", box["a"], [1.2, 0.36]), box).values[
            1:-1
        ]
        assert values[:, 0] == pytest.approx(factor * (1 - values[:, 1]) ** 2, abs=1e-9)
        assert np.ptp(values[:, 1]) > 0.8


def test_a_program_differentiates_itself_as_sympy_does():
    rows = [
        x**a * sympy.exp(-x * y) / (1 + y**3),
        sympy.sqrt(x) * sympy.atan(y - x) - sympy.log(x * x + a),
        a,
    ]
    values = [0.7, 1.9, 2.3]
    exact = sympy.Matrix(rows).jacobian([x, y]).subs(dict(zip((x, y, a), values, strict=True)))
    assert Program([x, y, a], rows).differentiated(2)(values) == pytest.approx([*map(float, exact)])


def test_a_maps_cycle_may_have_negative_points_and_a_start_may_be_at_rest(check):
    claims = {"flip, vary: a, between: [0.1, 1.05], period: 2, printed: 0.9125": "reproduced"}
    holds(check, "x: 1 - a*x^2 + y, y: 0.3*x", "a: 0.2", "x: 0.1, y: 0.1", claims, "map")
    on = "vary: r, between: [1.5, 2.6], period: 2, printed:"
    claims = {f"flip, {on} 2.5265": "reproduced", f"pitchfork, {on} 2.0000": "discrepant"}
    holds(check, "x: x*exp(r*(1 - x))", "r: 1.5", "x: 1", claims, "map")


def test_a_second_point_far_from_the_case_is_found_by_one_parameter(check):
    on = "bogdanov_takens, vary: [alpha, delta], printed:"
    claims = {f"{on} {{alpha: 0.86070}}": "reproduced", f"{on} [0.86070, 0.0060588]": "reproduced"}
    holds(check, BAZYKIN, "alpha: 0.3, delta: 0.2", "x: 5, y: 3", claims)


def test_a_pitchfork_that_a_second_parameter_breaks_has_no_curve():
    point = special(Model({x: a + b * x - x**3}).at(a=0, b=-1), "pitchfork", "b", (-1, 1), [0])
    with pytest.raises(ComputationError):
        continue_bifurcation(point, {"a": (-2, 2), "b": (-1, 2)})


def test_the_end_of_a_fold_on_the_boundary_may_be_called_a_cusp(check):
    """It is where the predator invades at the peak of its response: k = 1 and d = 1/2."""
    claims = {"cusp, vary: [k, d], printed: [1.0000, 0.5000]": "reproduced"}
    holds(
        check,
        "x: x*(1 - x/k) - x*y/(1 + x^2), y: y*(x/(1 + x^2) - d)",
        "k: 1.5, d: 0.4",
        "x: 1, y: 1",
        claims,
    )


@pytest.mark.parametrize(
    ("equations", "parameters", "initial", "between", "value"),
    [
        (
            "S: m*(N - S) - b*S*I/N, I: b*S*I/N - (m + 0.1)*I, R: 0.1*I - m*R",
            "m: 0.00004, N: 1.4e9, b: 0.3",
            initial,
            "[0.01, 0.5]",
            "0.10004",
        )
        for initial in ("S: 1, I: 1, R: 1", "S: 1.4e9, I: 1, R: 0")
    ]
    + [
        (
            "T: 1e4 - 0.01*T - b*T*V, I: b*T*V - I, V: 4000*I - 23*V",
            f"b: {b}",
            "T: 1e6, I: 0, V: 1e-6",
            "[1e-9, 1e-7]",
            "5.750e-9",
        )
        for b in ("2.4e-8", "2.4e-9")
    ],
)
def test_an_epidemic_threshold_is_transcritical_from_any_start(
    check, equations, parameters, initial, between, value
):
    where = f"vary: b, between: {between}, printed: {value}"
    expected = {f"transcritical, {where}": "reproduced", f"pitchfork, {where}": "discrepant"}
    holds(check, equations, parameters, initial, expected)


def test_a_family_of_closed_orbits_has_no_bifurcations():
    """May and Leonard's three competitors cycle only where a + b = 2."""
    rates = {p: p * (1 - p - a * q - b * r) for p, q, r in ((x, y, z), (y, z, x), (z, x, y))}
    hopf = special(Model(rates).at(a=0.8, b=1.1), "hopf", "b", (1.05, 1.5), [0.3, 0.3, 0.3])
    family = continue_cycle(hopf, (1.05, 1.5))
    assert family.bifurcations == []
    assert family.endings[1] is Ending.NEUTRAL
    assert family.values == pytest.approx(1.2, abs=1e-8)


def test_a_threshold_of_seven_individuals_is_counted_among_millions(check):
    """Besides 0 and 5e8, there is an equilibrium at about 10 log 2."""
    expected = {
        "equilibrium_count, printed: 3": "reproduced",
        "equilibrium_count, printed: 2": "discrepant",
    }
    holds(check, "N: N*(0.5 - exp(-0.1*N)) - N^2/1e9", "", "N: 1e9", expected)
