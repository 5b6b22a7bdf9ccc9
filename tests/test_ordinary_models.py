"""Runs of models as papers have them: any units, forcing, pulses, extinctions, deep troughs."""

import flint
import mpmath
import pytest
from conftest import ROOT, verdicts
from known_truths.trial import SOURCES, trial

from predprey.analysis import continue_equilibrium, equilibrium, experimental_orders
from predprey.claims import check_file
from predprey.errors import InputError
from predprey.models import library

RIGHT, ROUGH, WRONG = "reproduced", "approximate", "discrepant"
GROWING = {
    "behaviour, time: 100, printed: diverges": RIGHT,
    "state, time: 100, printed: {z: 42303.9}": RIGHT,
}
RING = (
    "x: x*(1 - (x^2 + y^2)/1e6) - y*(1 + z), y: y*(1 - (x^2 + y^2)/1e6) + x*(1 + z), z: "
    "z*(1 - z)/10"
)
SEASONAL = {
    "cycle_period, printed: 1.000": RIGHT,
    "floquet_multiplier, printed: 0.3679": RIGHT,
    "lyapunov_exponents, printed: [-1.00]": RIGHT,
}


@pytest.mark.parametrize(
    ("equations", "initial", "claims"),
    [
        (
            "x: x*(1 - y), y: y*(x - 1), z: z*(x - 0.9)",
            "x: 2, y: 1, z: 1",
            GROWING | {"behaviour, time: 100, printed: closed orbit": WRONG},
        ),
        ("z: z*(x - 0.9), x: x*(1 - y), y: y*(x - 1)", "x: 2, y: 1, z: 1", GROWING),
        (
            "x: x*(1 - x/1e12)",
            "x: 1",
            {
                "behaviour, time: 10, printed: bounded": RIGHT,
                "behaviour, time: 30, printed: diverges": WRONG,
            },
        ),
        (RING, "x: 1000, y: 0, z: 0.1", {"cycle_period, printed: 3.1416": RIGHT}),
        (
            "x: x/10 - x*y/50, y: 3*y*(x - 1)",
            "x: 40, y: 9",
            {
                "state, time: 20, printed: {y: 6.25487e-23}": RIGHT,
                "state, time: 200, printed: {y: 1.89321e-257}": RIGHT,
                "behaviour, time: 200, printed: closed orbit": RIGHT,
            },
        ),
        (
            "x: x*(1 - x) - y*sqrt(x), y: y*(sqrt(x) - 0.6)",
            "x: 0.1, y: 1",
            {"state, time: 10, printed: {x: 0}": RIGHT},
        ),
        ("x: x*(1 + sin(2*pi*t)/2 - x)", "x: 0.5", SEASONAL),
        (
            "s: 1, x: x*(1 + sin(2*pi*s)/2 - x)",
            "x: 0.5, s: 0",
            SEASONAL | {"lyapunov_exponents, printed: [0, -1.00]": RIGHT},
        ),
        (
            "x: 'x*(1 - x) - 2*x*max(0, 1 - abs(t - 50))'",
            "x: 1",
            {
                "state, time: 52, printed: 0.57205938": RIGHT,
                "state, time: 52, printed: 1.0000": WRONG,
            },
        ),
        (
            "x: -y - x*(x^2 + y^2), y: x - y*(x^2 + y^2)",
            "x: 1e-8, y: 0",
            {"cycle_period, printed: 6.283": None},
        ),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_runs(check, equations, initial, claims):
    assert verdicts(check, equations, "", initial, claims) == claims


@pytest.mark.parametrize(
    ("equations", "initial", "claims"),
    [
        (
            "x: 1 - 1.4*x^2 + y, y: 0.3*x",
            "x: 0, y: 0",
            {"[0.41922, -1.62319]": ROUGH, "[0.91922]": WRONG, "[0.605]": ROUGH},
        ),
        ("x: 2*x*(1 - x)", "x: 0.4", {"[-1.0]": WRONG}),
        ("x: 3.2*x*(1 - x)", "x: 0.5", {"[-0.916291]": RIGHT}),
    ],
)
def test_exponents_of_maps(check, equations, initial, claims):
    claims = {
        f"lyapunov_exponents, printed: {printed}": verdict for printed, verdict in claims.items()
    }
    assert verdicts(check, equations, "", initial, claims, "map") == claims


def test_helpers_come_in_any_order_and_serve_claims_too(check):
    text = (
        "models: {m: {let: {net: gain - 1, gain: 4*x/(1 + x)}, equations: {x: "
        "x*(2 - x) - y, y: y*net}}}\n"
        "cases: {c: {model: m, initial: {x: 1, y: 1}}}\n"
        "claims: [{id: it, case: c, quantity: value, of: gain + x, printed: 4/3}]"
    )
    assert check(text)[0]["it"].verdict == RIGHT
    with pytest.raises(InputError, match=r"`\w+` uses `\w+` uses .*break the circle"):
        check(text.replace("4*x/", "net*x/"))


@pytest.mark.parametrize("digits", [5, 30, 200])
def test_the_callers_precision_is_neither_used_nor_changed(digits):
    system = library("holling_tanner").at(alpha=0.8, b=0.1, beta=digits / 1000)
    with flint.ctx.workdps(digits), mpmath.workdps(digits):
        before = flint.ctx.prec, mpmath.mp.prec
        found = equilibrium(system, [0.4, 0.4])
        hopf = continue_equilibrium(system, "alpha", (0.2, 2), [0.4, 0.4]).bifurcations[0]
        balls = [
            *found.enclosure,
            found.eigenvalue_enclosures[0].real,
            hopf.first_lyapunov,
            *experimental_orders([1, 0.5, 0.4]),
        ]
        assert "focus" in found.stability.words or "node" in found.stability.words
        assert {row.verdict for row in check_file(ROOT / "docs/examples/harvesting.yaml")} == {
            RIGHT
        }
        assert (flint.ctx.prec, mpmath.mp.prec) == before
    assert all(1e-90 < ball.rad() < 1e-50 for ball in balls)


def test_importing_leaves_the_precision_alone():
    assert (flint.ctx.prec, mpmath.mp.prec) == (53, 53)


@pytest.mark.parametrize(
    "family", ["food_chain", "epidemic", "hysteresis", "linear_schemes", "statements"]
)
def test_a_slice_of_the_known_truths(tmp_path, family):
    assert len(SOURCES) >= 20
    outcomes = trial(tmp_path, family, turn=1)
    assert len(outcomes) >= 4
    assert [outcome for outcome in outcomes if outcome.result != "right"] == []


@pytest.mark.parametrize(
    ("equations", "initial", "kind", "claims"),
    [
        (
            "x: x*(1 - y), y: y*(x - 1)",
            "x: 40, y: 1",
            "ode",
            {"closed orbit": RIGHT, "converges": WRONG},
        ),
        (
            "x: x*(1 - x - 0.8*y - 1.3*z), y: y*(1 - 1.3*x - y - 0.8*z), z: "
            "z*(1 - 0.8*x - 1.3*y - z)",
            "x: 0.6, y: 0.3, z: 0.1",
            "ode",
            {"bounded": RIGHT},
        ),
        ("x: -x^2", "x: 1", "ode", {"converges": RIGHT}),
        (
            "x: x*(1 - x) - x*(1 + tanh(t - 200))*(1 + sin(t))/4",
            "x: 0.5",
            "ode",
            {"converges": WRONG},
        ),
        (
            "x: 2*x*exp(-y/20), y: x*(1 - exp(-y/20))",
            "x: 25, y: 10",
            "map",
            {"diverges": RIGHT, "bounded": WRONG},
        ),
        ("x: x*exp(8*(1 - x))", "x: 0.125", "map", {"converges": None}),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_a_lull_is_not_taken_for_rest(check, equations, initial, kind, claims):
    claims = {f"behaviour, time: 20, printed: {word}": verdict for word, verdict in claims.items()}
    assert verdicts(check, equations, "", initial, claims, kind) == claims


@pytest.mark.parametrize("initial", ["x: 1, u: 1, y: 4", "x: 1, u: 0, y: 4"])
def test_two_patches_pass_through_a_deep_trough_together(check, initial):
    """The prey falls below exp(-100). At rest x = d, and u solves u^2 + 9 u = 10 d."""
    patches = "x: x*(1 - x - y) + 10*(u - x), u: u*(1 - u) + 10*(x - u), y: y*(x - 0.005)"
    expected = {
        "behaviour, time: 1000, printed: converges": RIGHT,
        "behaviour, time: 1000, printed: diverges": WRONG,
        "state, time: 20000, printed: {x: 0.005000, u: 0.005552}": RIGHT,
    }
    assert verdicts(check, patches, "", initial, list(expected)) == expected


DELAYED = "x: r*x*(1 - y), y: x"  # Its Neimark-Sacker point is r = 2.
SEASONAL_SIS = (
    "S: 0.02*(1 - S) - 48*(1 + 0.3*cos(2*pi*t))*S*I, I: (48*(1 + 0.3*cos(2*pi*t))*S - 50)*I"
)


@pytest.mark.parametrize(
    ("equations", "parameters", "initial", "kind", "true", "false"),
    [
        (DELAYED, "r: 2.1", "x: 0.5, y: 0.4", "map", "limit cycle", "converges"),
        (DELAYED, "r: 1.9995", "x: 0.5, y: 0.4", "map", "converges", "limit cycle"),
        ("x: 4*y, y: x/4", "", "x: 1, y: 1", "map", "closed orbit", "limit cycle"),
        (SEASONAL_SIS, "", "S: 0.9, I: 0.01", "ode", "converges", "limit cycle"),
        # Its x and y fade together, but are no populations.
        (
            "x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8/3*z",
            "",
            "x: 0, y: 1, z: 0",
            "ode",
            "bounded",
            "diverges",
        ),
    ],
)
def test_one_word_fits_and_the_other_does_not(
    check, equations, parameters, initial, kind, true, false
):
    claims = [f"behaviour, time: 100, printed: {word}" for word in (true, false)]
    found = verdicts(check, equations, parameters, initial, claims, kind)
    assert list(found.values()) == [RIGHT, WRONG]


def test_a_complex_multiplier_may_be_printed_as_its_modulus(check):
    """The linear part is a damped rotation, so the multipliers are exp(-1 +- 2i)."""
    forced = "x: -x - 2*y + cos(2*pi*t), y: 2*x - y"
    expected = {
        "floquet_multiplier, printed: 0.3679": RIGHT,
        "floquet_multiplier, printed: 0.3979": WRONG,
    }
    assert verdicts(check, forced, "", "x: 1, y: 1", list(expected)) == expected
