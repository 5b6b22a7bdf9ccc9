"""Formulas and statements: proofs are sound, and counterexamples can be rerun."""

import re

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from predprey.analysis.algebra.conditions import Condition
from predprey.analysis.algebra.proof import Prover
from predprey.models import symbols

x, y = symbols("x y")


@pytest.fixture
def general(check):
    def run(claim):
        rows, failures = check(f"claims: [{{id: it, model: lotka_volterra, {claim}}}]")
        return failures.get("it") or rows["it"]

    return run


@pytest.mark.parametrize(
    ("of", "printed", "verdict"),
    [
        ("det", "(a - b*P)*(c*N - d) + b*c*N*P", "reproduced"),
        ("det", "(a - b*P)*(c*N - d) - b*c*N*P", "discrepant"),
        ("det", "(a - b*P)*(c*N - d) + b*c*N*P*(1 + 1e-13)", "discrepant"),
        ("rate(log(N))", "a - b*P", "reproduced"),
        ("sqrt(4*a^2*b)", "2*a*sqrt(b)", "reproduced"),
        ("sqrt((a - b)^2)", "a - b", "discrepant"),
        ("log(a^b*c)", "b*log(a) + log(c)", "reproduced"),
        ("exp(a + b)", "exp(a)/exp(-b)", "reproduced"),
        ("transform(N, 2)", "N*((a - b*P)^2 - b*P*(c*N - d))/2", "reproduced"),
        ("transform(N, 2)", "N*(a - b*P)^2/2", "discrepant"),
        ("mean(N^3)", "mean(N)^3", "discrepant"),
        ("first_integral", "c*N + b*P", "discrepant"),
    ],
)
def test_formulas(general, of, printed, verdict):
    row = general(f"quantity: formula, of: '{of}', printed: '{printed}'")
    assert (row.kind, row.verdict) == ("formula", verdict)
    assert ("proved" if verdict == "reproduced" else "second route") in row.evidence


def test_a_wrong_formula_shows_both_and_a_point_where_they_differ(general):
    row = general("quantity: formula, solve: {N: growth(P), P: growth(N)}, of: det, printed: a/d")
    assert row.computed == "a*d"
    a, d, printed, derived = (
        float(re.search(rf"{name} ([\d.]+)", row.evidence)[1])
        for name in ("a =", "d =", "formula is", "derived one")
    )
    assert (printed, derived) == pytest.approx((a / d, a * d))


def test_a_search_is_never_called_a_proof(general):
    row = general("quantity: statement, printed: sin(a) < a")
    assert re.fullmatch(r"holds: no counterexample in \d+ samples", row.computed)
    assert "not a proof (seed 0; a in [0.1, 10]; and far outside that)" in row.evidence
    assert general("quantity: statement, printed: a + b >= 2*sqrt(a*b)").computed == "holds: proved"


def test_a_counterexample_can_be_rerun(general):
    row = general("quantity: statement, given: [a > b], printed: a*c > b*d")
    a, b, c, d = (float(re.search(rf"{name} = ([\d.]+)", row.computed)[1]) for name in "abcd")
    assert row.verdict == "discrepant"
    assert a > b
    assert a * c < b * d


def test_a_counterexample_outside_the_region_is_still_found(general):
    assert general("quantity: statement, printed: a^2 < 1e6*a + b").verdict == "discrepant"


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ("given: [a < 0], printed: a > 100", "no sample meets the hypotheses"),
        ("printed: (a^2 - 2)^2 > 0", "borderline"),
        ("somewhere: true, printed: sin(a) > a", "no proof that none exists"),
    ],
)
def test_what_cannot_be_decided_gets_no_verdict(general, claim, message):
    assert message in general(f"quantity: statement, {claim}")


def test_existence(general):
    assert general("quantity: statement, somewhere: true, printed: a > 3*b").verdict == "reproduced"
    assert (
        general("quantity: statement, somewhere: true, printed: a^2 + b^2 < a*b").computed
        == "fails: proved impossible"
    )


def test_a_sampled_behaviour_finds_its_counterexample(check):
    rows, _ = check(
        "claims: [{id: it, quantity: behaviour, model: rosenzweig_macarthur,"
        " time: 500, samples: 40,"
        " region: {a: [1, 2], K: [1, 6], m: [1, 1.1], A: [1, 1.1], d: [0.4, 0.5]},"
        " printed: converges}]"
    )
    values = {
        name: float(value) for name, value in re.findall(r"(\w+) = ([\d.]+)", rows["it"].computed)
    }
    prey = values["A"] * values["d"] / (values["m"] - values["d"])
    assert values["K"] > values["A"] + 2 * prey  # The paradox of enrichment.


def test_a_recorded_cause_is_tried_and_not_trusted(general):
    claim = "quantity: formula, of: J11, printed: a + b*P, expect: discrepant, "
    claim += "cause: {replace: {+ b: '%s'}}"
    right, wrong = general(claim % "- b"), general(claim % "- c")
    assert (right.cause, right.computed, right.moved) == ("`+ b` should read `- b`", "a - b*P", "")
    assert wrong.cause == "no cause found"
    assert wrong.moved


TERMS = [
    x,
    y,
    x * y,
    x**2,
    1 / (x + y),
    sympy.sqrt(x),
    sympy.exp(-y),
    sympy.log(x),
    abs(x - y),
    sympy.S.One,
]


@given(
    st.lists(st.tuples(st.integers(-3, 3), st.sampled_from(TERMS)), min_size=1, max_size=3),
    st.sampled_from(["<", ">=", "=="]),
)
def test_whatever_is_proved_holds_at_sample_points(terms, op):
    expression = sympy.Add(*(weight * term for weight, term in terms))
    if Prover([x, y], ()).prove(Condition(op, (expression, sympy.S.Zero))).proof:
        for a in (0.01, 0.7, 1.3, 40):
            for b in (0.02, 0.9, 35):
                assert sympy.Rel(expression.subs({x: a, y: b}), 0, op)


@pytest.mark.parametrize(
    ("claim", "verdict", "words"),
    [
        ("printed: a >= 1 and sqrt(a - 1) < a", "discrepant", "counterexample"),
        ("printed: a > 1 and log(a - 1) < a", "discrepant", "counterexample"),
        ("printed: (a >= 1 implies sqrt(a - 1) < a) and a >= 1", "discrepant", "counterexample"),
        ("printed: a >= 1 implies sqrt(a - 1) < a", "reproduced", "proved"),
        ("somewhere: true, printed: a < 1 or sqrt(a - 1) < 0", "reproduced", "the example"),
        ("printed: sqrt(a - 1)^2 >= 0", "approximate", "only for `a >= 1`: it is undefined at"),
        ("printed: (a - 7.123)/(a - 7.123) == 1", "approximate", "undefined at a = 7.123"),
        ("printed: abs(a - 1)^b > 0", "discrepant", "a = 1"),
        ("solve: {N: (a - 1)*N^2 + N - 1}, printed: a != 1", "discrepant", "a = 1 (so N = 1)"),
        ("printed: (a - 1.2345)^2 > 0", "discrepant", "a = 1.2345"),
        ("printed: mean(N^2) >= mean(N)^2", "reproduced", "proved"),
        ("printed: mean(N*P)^2 <= mean(N^2)*mean(P^2)", "reproduced", "holds"),
        ("printed: mean(N*P) >= mean(N)*mean(P)", "discrepant", "counterexample"),
        ("printed: exp(a) < 30000", "discrepant", "counterexample"),
        ("printed: exp(-a) != 0", "reproduced", "proved"),
        ("printed: pi*a < 100", "discrepant", "counterexample"),
        ("printed: (a > 2 and a < 1) implies b < 0", "reproduced", "premise is never met"),
        ("given: [a == 2*b], printed: a > b", "reproduced", "proved"),
    ],
)
def test_a_domain_is_proved_and_never_assumed(general, claim, verdict, words):
    row = general(f"quantity: statement, {claim}")
    assert (row.verdict, words in row.computed) == (verdict, True), row.computed


@pytest.mark.parametrize(
    ("of", "printed", "verdict", "words"),
    [
        ("log((a - 1)^2)", "2*log(a - 1)", "approximate", "agree only for `a > 1`"),
        ("abs(sin(a/4))", "sin(a/4)", "discrepant", "second route"),
        ("a + 1", "(a^2 - 1)/(a - 1)", "reproduced", "agree only for `a != 1`"),
        ("1 - a", "(1 - sqrt(a - 2))*(1 + sqrt(a - 2)) - 2", "reproduced", "can be complex"),
    ],
)
def test_a_formula_says_where_it_is_undefined(general, of, printed, verdict, words):
    row = general(f"quantity: formula, of: '{of}', printed: '{printed}'")
    assert (row.verdict, words in row.evidence) == (verdict, True), row.evidence


def test_the_basis_tells_a_proof_from_a_search(general):
    bases = [
        general(f"quantity: statement, printed: {text}").basis
        for text in ("a < a + b", "sin(a) < a")
    ]
    assert bases == ["proof", "sample"]


@pytest.mark.parametrize(
    "printed",
    [
        "a*log(b/N) == c iff N == b*exp(c/a)",
        "a*log(b/N) != c",
        "log(a*b) > log(a) + log(b)",
        "(a - b)*log(a/b) > 0",
        "log(a) < 100",
    ],
)
def test_a_failure_that_no_sample_lands_on_is_found(general, printed):
    assert general(f"quantity: statement, printed: {printed}").verdict == "discrepant"


def test_a_true_transcendental_equivalence_is_not_refuted(general):
    row = general("quantity: statement, printed: a*log(b/N) == c iff N == b*exp(-c/a)")
    assert row.verdict == "reproduced"


def test_a_huge_constant_in_an_exponent_does_not_hang(general):
    assert (
        general("quantity: formula, of: a + exp(-1e6*(a - 3)^2), printed: a").verdict
        == "discrepant"
    )
