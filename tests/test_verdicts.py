"""Numbers and words: the right verdict, or none."""

import mpmath
import pytest
from conftest import ROOT

from predprey.claims import check_file
from predprey.errors import ComputationError
from predprey.quantities import equilibrium

BRUSSELATOR = "x: a - (b + 1)*x + x^2*y, y: b*x - x^2*y"
LORENZ = "x: 10*(y - x), y: x*(28 - z) - y, z: x*y - 8/3*z"
LOTKA = "x: x*(1 - y), y: y*(x - 2)"


@pytest.mark.parametrize(
    ("file", "least"), [("tests/data/published.yaml", 25), ("docs/examples/harvesting.yaml", 3)]
)
def test_published_values_reproduce(file, least):
    rows = check_file(ROOT / file)
    assert len(rows) >= least
    assert [row.id for row in rows if row.verdict != "reproduced"] == []


@pytest.mark.parametrize(
    ("printed", "verdict"),
    [
        ("0.6667", "reproduced"),
        ("0.6666", "approximate"),
        ("0.6668", "discrepant"),
        ("0.66670", "discrepant"),
        ("2/3", "reproduced"),
        ("0." + "6" * 39 + "7", "reproduced"),
        ("0." + "6" * 39 + "8", "discrepant"),
    ],
)
def test_the_last_printed_digit_decides(one_claim, printed, verdict):
    (row,) = one_claim("x: 2 - 3*x", f"quantity: equilibrium, printed: {printed}", initial="x: 1")
    assert row.verdict == verdict
    assert row.computed.startswith("0.666666666666")


def test_a_discrepancy_has_an_interval_a_second_route_and_a_cause(one_claim):
    (row,) = one_claim(
        BRUSSELATOR,
        "quantity: hopf, vary: b, between: [1, 4], printed: 2.371",
        "a: 1, b: 3",
        "x: 1, y: 3",
    )
    assert (row.verdict, row.note) == ("discrepant", "no cause found")
    assert "excludes the printed value; second route, mpmath at 50 digits: 2" in row.evidence


def test_routes_that_disagree_give_no_verdict(one_claim, monkeypatch):
    monkeypatch.setattr(equilibrium, "point_with_mpmath", lambda found: [0.7])
    assert "two routes disagree" in one_claim(
        "x: 2 - 3*x", "quantity: equilibrium, printed: 0.70", initial="x: 1"
    )


@pytest.mark.parametrize(
    ("equations", "initial", "claim", "route"),
    [
        (LOTKA, "x: 2, y: 2", "state, time: 30, printed: {x: 1.7217}", "SciPy"),
        ("x: -x", "x: 1", "state, time: 1, printed: {x: 0.36787944117144232999}", "mpmath"),
        (
            LOTKA,
            "x: 2, y: 2",
            "state, time: 3, method: rk4, step: 0.1, printed: {x: 1.234}",
            "mpmath",
        ),
        (
            LOTKA,
            "x: 2, y: 2",
            "state, time: 3, method: symplectic euler, implicit: y, step: 0.1, printed: {x: 1.234}",
            "mpmath",
        ),
        (
            LOTKA,
            "x: 2, y: 2",
            "state, time: 3, method: transform, order: 3, step: 0.1, printed: {x: 1.234}",
            "mpmath",
        ),
        (
            LOTKA,
            "x: 2, y: 2",
            "state, time: 3, method: euler, step: 1e-5, printed: {x: 1.234}",
            "doubles",
        ),
        (
            "x: -sin(x)",
            "x: 1",
            "state, time: 1, method: euler, step: 0.1, printed: 0.123456789012345678",
            "mpmath",
        ),
        (LOTKA, "x: 2, y: 2", "cycle_period, printed: 4.7149", "SciPy"),
        (LOTKA, "x: 2, y: 2", "eigenvalues, printed: [1.5i]", "mpmath"),
        (LOTKA, "x: 2, y: 2", "behaviour, time: 50, printed: spirals outward", "SciPy"),
        (
            "x: -1e6*(x - cos(t)), t: 1",
            "x: 0, t: 0",
            "state, time: 10, printed: {x: -0.8392}",
            "SciPy",
        ),
        ("x: -x", "x: 1", "lyapunov_exponents, printed: -1.10", "SciPy"),
    ],
)
def test_every_kind_of_number_is_confirmed_when_wrong(one_claim, equations, initial, claim, route):
    (row,) = one_claim(equations, f"quantity: {claim}", initial=initial)
    assert row.verdict == "discrepant"
    assert route in row.evidence.partition("second route")[2]


def test_a_wrong_first_lyapunov_coefficient_is_confirmed(one_claim):
    claim = "quantity: first_lyapunov, vary: b, between: [1, 4], printed: -0.61"
    (row,) = one_claim(BRUSSELATOR, claim, "a: 1, b: 3", "x: 1, y: 3")
    assert (row.verdict, float(row.computed)) == ("discrepant", -0.5)
    assert row.evidence.endswith("mpmath at 50 digits: -0.5")


def test_precision_is_raised_for_a_chaotic_map(one_claim):
    with mpmath.workdps(200):
        truth = mpmath.sin(2**300 * mpmath.asin(mpmath.sqrt(mpmath.mpf(1) / 5))) ** 2
    claim = f"quantity: state, time: 300, printed: {mpmath.nstr(truth, 10)}"
    (row,) = one_claim("x: 4*x*(1 - x)", claim, initial="x: 0.2", kind="map")
    assert row.verdict == "reproduced"
    assert "bits" in row.evidence


@pytest.mark.parametrize(
    ("equations", "parameters", "initial", "claim", "message"),
    [
        ("x: 1 + x^2", "", "x: 1", "equilibrium, printed: 0.0", "no equilibrium found near"),
        (
            "x: 1 - x",
            "",
            "x: 1",
            "stability, near: {x: 500}, printed: stable",
            "no equilibrium near the guess",
        ),
        ("x: -x*y, y: x*y - y", "", "x: 3, y: 1", "equilibrium, printed: {x: 0.3}", "not isolated"),
        ("x: -x^3", "", "x: 1", "stability, printed: stable", "leaves open"),
        ("x: x^2", "", "x: 1", "state, time: 2, printed: -1.0", "blows up at t = 1"),
        ("x: y, y: -x", "", "x: 1, y: 0", "state, time: 1e11, printed: {x: 0.1}", "limit on steps"),
        (LORENZ, "", "x: 1, y: 1, z: 1", "state, time: 500, printed: {x: 1.2}", "too uncertain"),
        (LORENZ, "", "x: 1, y: 1, z: 1", "cycle_period, printed: 1.5", "no cycle"),
        (
            BRUSSELATOR,
            "a: 1, b: 1.5",
            "x: 1, y: 1",
            "cycle_period, printed: 6.3",
            "converges to (1, 1.5)",
        ),
    ],
)
def test_no_verdict_is_said_plainly(one_claim, equations, parameters, initial, claim, message):
    assert message in one_claim(equations, f"quantity: {claim}", parameters, initial)


def test_a_sampling_error_makes_a_near_miss_approximate(one_claim):
    verdicts = [
        one_claim(
            "x: 2 - 3*x",
            f"quantity: equilibrium, sampling_error: 0.01, printed: {value}",
            initial="x: 1",
        )[0].verdict
        for value in ("0.672", "0.682")
    ]
    assert verdicts == ["approximate", "discrepant"]


def test_a_start_does_not_decide_which_equilibrium_is_meant(one_claim):
    rows = one_claim(
        LOTKA, "quantity: equilibrium, printed: {x: 2.00, y: 1.00}", initial="x: 0.1, y: 0.1"
    )
    assert [row.verdict for row in rows] == ["reproduced"] * 2


def test_the_library_call_raises_a_failure(paper_file):
    text = "models: {m: {equations: {x: 1}}}\ncases: {c: {model: m, initial: {x: 0}}}\n"
    with pytest.raises(ComputationError, match="no equilibrium"):
        check_file(
            paper_file(text + "claims: [{id: a, case: c, quantity: equilibrium, printed: 1}]")
        )
