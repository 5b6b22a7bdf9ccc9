"""A claim is judged on the object that it means, and by the digits that it prints."""

import pytest
from conftest import verdicts

from predprey.judging.objects import candidates
from predprey.judging.objects.thresholds import Survey
from predprey.quantities import eigenvalues

BAZYKIN = "x: x - x*y/(1 + a*x) - x^2/100, y: x*y/(1 + a*x) - y - d*y^2"
AT_THE_FOLD = "a: 0.453624, d: 0.175128", "x: 6.26577, y: 3.60155"
NEURON = (
    "v: p - (v + 0.5)/2 - 2*w*(v + 0.7) - (1 + tanh((v + 0.01)/0.15))/2*(v - 1),"
    " w: 1.15*((1 + tanh((v - 0.1)/0.145))/2 - w)*cosh((v - 0.1)/0.29)"
)
NEURON_CASE = "p: 0.110472", "v: 0.04722, w: 0.32564"
CLOCK = "x: 0.01 + 2*(S*x)^3/((S*x)^3 + (9*A)^3 + 8000) - x/20, A: (x - A)/200"
RATIO = "x: x*(1 - x) - s*x*y/(x + y), y: 2*y*(x/(x + y) - d)"
SIRS = "S: R/20 - b*S*I/1200, I: b*S*I/1200 - I/4, R: I/4 - R/20"
HOLLING = "x: x*(1 - x/1.2) - x*y/(0.28 + x), y: y*(x/(0.28 + x) - 15/22)"
BRUSSELATOR = "x: 1 - (b + 1)*x + x^2*y, y: b*x - x^2*y"
CLOSE = "x: x*(p - 1)*(p - 1.005)*(p - 3) - y - x^3, y: x"
RIGHT, ROUGH, WRONG = "reproduced", "approximate", "discrepant"


@pytest.mark.parametrize(
    ("equations", "case", "claims"),
    [
        (
            BAZYKIN,
            AT_THE_FOLD,
            {
                "equilibrium, printed: {x: 6.26577, y: 3.60155}": ROUGH,
                "equilibrium, printed: {x: 6.36577, y: 3.60155}": WRONG,
                "stability, printed: non-hyperbolic": ROUGH,
                "fold, vary: a, between: [0.3, 0.6], printed: 0.453624": RIGHT,
            },
        ),
        (
            NEURON,
            NEURON_CASE,
            {
                "fold, vary: p, between: [0, 0.12], printed: 0.083257": RIGHT,
                "first_lyapunov, vary: p, between: [0, 0.2], printed: 4.349": RIGHT,
                "first_lyapunov, vary: p, between: [0, 0.2], printed: 8.239": RIGHT,
                "first_lyapunov, vary: p, between: [0, 0.2], printed: 6.239": WRONG,
            },
        ),
        (
            CLOCK,
            ("S: 10", "x: 1, A: 1"),
            {
                "hopf, vary: S, between: [0.1, 20], printed: 10.755972": RIGHT,
                "value, of: x, printed: 23.326": RIGHT,
                "value, of: x, printed: -0.518": WRONG,
                "stability, printed: unstable": RIGHT,
            },
        ),
        (
            CLOSE,
            ("p: 0.5", "x: 0, y: 0"),
            {
                f"hopf, vary: p, between: [0, 4], printed: {p}": verdict
                for p, verdict in (
                    ("1.000", RIGHT),
                    ("1.005", RIGHT),
                    ("3.000", RIGHT),
                    ("1.003", WRONG),
                )
            },
        ),
        (
            "x: -1e8*x, y: 1e-8*y",
            ("", "x: 0.1, y: 0.1"),
            {"stability, printed: saddle": RIGHT, "stability, printed: non-hyperbolic": WRONG},
        ),
        (
            RATIO,
            ("s: 0.5, d: 1.5", "x: 0.5, y: 0.5"),
            {
                "equilibrium, near: {x: 0, y: 0}, printed: {x: 0, y: 0}": RIGHT,
                "stability, near: {x: 0, y: 0}, printed: unstable": RIGHT,
                "stability, near: {x: 0, y: 0}, printed: stable": WRONG,
            },
        ),
        (
            RATIO,
            ("s: 3, d: 0.2", "x: 0.5, y: 0.5"),
            {
                "stability, near: {x: 0, y: 0}, printed: saddle": None,
                "stability, near: {x: 0, y: 0}, printed: stable": None,
            },
        ),
        (
            SIRS,
            ("b: 0.5", "S: 1190, I: 10, R: 0"),
            {
                "equilibrium, printed: {S: 600.0, I: 100.0, R: 500.0}": RIGHT,
                "equilibrium, printed: {S: 600.0, I: 110.0, R: 550.0}": WRONG,
                "transcritical, vary: b, between: [0.1, 1], printed: 0.250": RIGHT,
            },
        ),
        (
            "x: '3*max(x, 0) - 2*x - x^2'",
            ("", "x: 0.001"),
            {
                "stability, near: {x: 0}, printed: unstable": RIGHT,
                "stability, near: {x: 0}, printed: stable": WRONG,
                "eigenvalues, near: {x: 0}, printed: [-0.50]": None,
            },
        ),
        ("x: 'min(sqrt(x), 2) - x'", ("", "x: 1.1"), {"equilibrium, printed: 1.000": RIGHT}),
        ("x: -x*(x - 1e-8)^2", ("", "x: 1e-8"), {"equilibrium, printed: 1.00e-8": RIGHT}),
        (
            HOLLING,
            ("", "x: 0.5, y: 0.5"),
            {
                "equilibrium, printed: {x: 1, y: 0}": WRONG,
                "equilibrium, printed: {x: 1.2, y: 0}": RIGHT,
                "state, time: 1000, printed: {x: 1}": WRONG,
                "state, time: 1000, printed: {y: 0}": WRONG,
                "value, of: 10*x - 1.4, printed: 5": ROUGH,
                "value, of: 10*x + 8.4, printed: 14": RIGHT,
            },
        ),
        (
            "x: a - x",
            ("a: 0.333", "x: 1"),
            {"equilibrium, printed: 0.33341": ROUGH, "equilibrium, printed: 0.33361": WRONG},
        ),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "",
)
def test_flows(check, equations, case, claims):
    assert verdicts(check, equations, *case, claims) == claims


def test_a_later_period_doubling_is_that_of_a_cycle(one_claim):
    claim = "quantity: flip, vary: r, between: [1, 3], printed: 2.526"
    (row,) = one_claim("x: x*exp(r*(1 - x))", claim, "r: 2.3", "x: 0.9", "map")
    assert (row.verdict, row.computed[:10]) == (RIGHT, "2.52646772")
    assert "2-cycle" in row.subject


@pytest.mark.parametrize(
    ("equations", "initial", "claim", "computed"),
    [
        (BRUSSELATOR, "x: 1, y: 3", "hopf, between: [2.5, 4], printed: 3", "2.000"),
        (BRUSSELATOR, "x: 1, y: 3", "fold, between: [1, 4], printed: 2.0", "at 2 there is a Hopf"),
        ("x: y, y: x + b*y", "x: 0, y: 0", "hopf, between: [-1, 4], printed: 0", "neutral saddle"),
        ("x: b*x - x^3", "x: 0", "transcritical, between: [-1, 4], printed: 0", "a pitchfork"),
    ],
)
def test_a_missing_threshold_is_discrepant_with_what_is_there(
    one_claim, equations, initial, claim, computed
):
    (row,) = one_claim(equations, f"quantity: {claim}, vary: b", "b: 3", initial)
    assert row.verdict == WRONG
    assert computed in row.computed


def test_an_ambiguous_object_is_refused_with_the_candidates(one_claim):
    message = one_claim(
        "x: -(x - 1)*(x - 2)",
        "quantity: stability, near: {x: 1.42}, printed: unstable",
        initial="x: 1",
    )
    other = one_claim(
        "x: -(x - 1)*(x - 2)",
        "quantity: stability, near: {x: 1.42}, printed: stable",
        initial="x: 1",
    )
    (refusal,) = (outcome for outcome in (message, other) if isinstance(outcome, str))
    assert all(part in refusal for part in ("ambiguous", "(1)", "(2)"))


def test_a_distant_equilibrium_is_never_swapped_in(one_claim):
    rows = one_claim(
        "x: x*(1 - x), y: -y", "quantity: equilibrium, printed: [40.0, 7.0]", initial="x: 0.5, y: 1"
    )
    assert {row.computed for row in rows} == {"no equilibrium there; there is (1, 0), (0, 0)"}


def test_a_miss_names_its_object_and_its_digits(one_claim):
    (row,) = one_claim("x: 2 - 3*x", "quantity: equilibrium, printed: 0.66621", initial="x: 1")
    assert (row.subject, row.agreement, row.basis) == (
        "the equilibrium (0.666667)",
        "3 of 5 digits agree",
        "enclosure",
    )


def test_the_second_route_finds_an_equilibrium_that_the_first_missed(one_claim, monkeypatch):
    search = candidates.search
    monkeypatch.setattr(candidates, "search", lambda *arguments: search(*arguments)[1:])
    message = one_claim(
        "x: -(x - 1)*(x - 3)", "quantity: stability, printed: stable", initial="x: 3.1"
    )
    assert "two routes disagree on the equilibrium" in message


def test_the_second_route_finds_a_threshold_that_the_first_missed(one_claim, monkeypatch):
    monkeypatch.setattr(Survey, "points", lambda *_: [])
    message = one_claim(
        BRUSSELATOR, "quantity: hopf, vary: b, between: [1, 4], printed: 2.00", "b: 3", "x: 1, y: 3"
    )
    assert "two routes disagree" in message


def test_no_exception_loses_the_other_rows(check, monkeypatch):
    monkeypatch.setattr(eigenvalues, "measured_at", lambda *_: [][0])
    claims = {"eigenvalues, printed: [-1.0]": None, "equilibrium, printed: 1.0": RIGHT}
    assert verdicts(check, "x: 1 - x", "", "x: 2", claims) == claims


def test_an_epidemic_that_starts_with_nobody_recovered_speaks_of_the_endemic_state(one_claim):
    equations = "S: -0.87*S*I/1000 + 0.06*R, I: 0.87*S*I/1000 - 0.13*I, R: 0.13*I - 0.06*R"
    (row,) = one_claim(
        equations, "quantity: stability, printed: stable", "", "S: 600, I: 400, R: 0"
    )
    assert row.verdict == "reproduced"
    assert "does not hold" not in row.evidence
