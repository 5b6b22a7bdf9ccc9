"""The search for a cause: what it finds, and how often it is fooled."""

import measure_causes
import numpy as np
import pytest

from predprey.claims import check_file
from predprey.outputs.rows import NO_CAUSE
from predprey.paper.language.brackets import with_a_pair, without_a_pair

WIND = {
    "r": 5,
    "k": 20,
    "alpha": 0.8,
    "e": 0.03,
    "q": 0.02,
    "s": 4,
    "beta": 0.3,
    "l": 0.2,
    "gamma": 0.001,
    "w": 5,
}
CASE = (
    f"cases: {{c: {{model: wind_harvesting, initial: {{n1: 14, n2: 10}}, parameters: {WIND}}}}}\n"
)
DECAY = "x: a - b*x, y: x - c*y^2"
TRIALS = 200


def wind_point(r, k, alpha, e, q, s, beta, l, gamma, w):
    matrix = [[r / k, alpha / (1 + w)], [-beta * (s - gamma) / s, 1]]
    return np.linalg.solve(matrix, [r - e * q, (s - gamma) * (1 + w + l) / s])


def causes(paper_file, points, digits):
    """The cause found for each point, printed as the equilibrium of the wind model."""
    claims = "".join(
        f"- {{id: c{i}, case: c, quantity: equilibrium, "
        f"printed: [{x:#.{digits}g}, {y:#.{digits}g}]}}\n"
        for i, (x, y) in enumerate(points)
    )
    text = f"{CASE}claims:\n{claims}"
    found = [row.cause.replace(NO_CAUSE, "") for row in check_file(paper_file(text))]
    return list(map(max, found[::2], found[1::2]))


@pytest.mark.parametrize(
    ("parameters", "printed", "verdict", "note"),
    [
        ("a: 2, b: 3, c: 7", "[0.66666, 0.30860]", "approximate", "truncated"),
        ("a: 2, b: 3, c: 7", "[-0.66667, 0.30861]", "discrepant", "the sign is wrong"),
        ("a: 2, b: 3, c: 7", "[0.66667, 0.38061]", "discrepant", "two digits are transposed"),
        ("a: 2, b: 3, c: 7", "[0.66667, 3.0861]", "discrepant", "decimal point"),
        ("a: 2, b: 3, c: 7", "[0.30861, 0.66667]", "discrepant", "each other's place"),
        ("a: 2, b: 3, c: 7", "[0.28571, 0.30861]", "discrepant", "b and c swapped"),
        ("a: 2, b: 3, c: 7", "[0.66667, 0.36515]", "discrepant", "c = 5 gives"),
        ("a: 2, b: 3, c: 7", "[0.6666667, 0.3239288]", "discrepant", "no cause found"),
        (
            "a: 2, b: 3, c: 7",
            f"[0.66666667, {np.sqrt(2 / 3 / 6.35):.8f}]",
            "discrepant",
            "c = 6.35 gives",
        ),
        ("a: 2, b: 3, c: 7.25", "[0.66667, 0.29775]", "discrepant", "c = 7.52 gives"),
        (
            "a: 1/3, b: 1, c: 1",
            "[0.330000, 0.574456]",
            "approximate",
            "rounded input: a = 0.33 gives",
        ),
        (
            "a: 0.333, b: 1, c: 1",
            "[0.333333, 0.577350]",
            "approximate",
            "rounded input: a = 1/3 gives",
        ),
        ("a: 2, b: 3, c: 7", "[0.66667, 0.35861]", "discrepant", "5 is printed for 0"),
        ("a: 2, b: 3, c: 7.125", "[0.6666667, 0.3037634]", "discrepant", "c = 7.225 gives"),
        # Too few digits follow the wrong one, or two numbers have one.
        ("a: 2, b: 3, c: 7", "[0.66667, 0.30561]", "discrepant", "no cause found"),
        ("a: 2, b: 3, c: 7", "[0.66667, 0.30865]", "discrepant", "no cause found"),
        ("a: 2, b: 3, c: 7", "[0.61667, 0.35861]", "discrepant", "no cause found"),
        # Each number alone has a cause, but none gives both.
        ("a: 2, b: 3, c: 7", "[-0.66667, 0.38061]", "discrepant", "no cause found"),
        # With so few digits, a = 3 could fit by chance.
        ("a: 2, b: 3, c: 7", "[1.0, 0.4]", "discrepant", "no cause found"),
    ],
)
def test_causes(one_claim, parameters, printed, verdict, note):
    rows = one_claim(
        DECAY,
        f"quantity: equilibrium, near: {{x: 0.5, y: 0.5}}, printed: {printed}",
        parameters,
        "x: 1, y: 1",
    )
    missed = [row for row in rows if row.verdict != "reproduced"]
    assert missed
    assert all(row.verdict == verdict and note in row.note for row in missed)


@pytest.mark.parametrize(
    ("claim", "note"),
    [
        (f"state, time: 1, printed: {{x: {2 / 5 + 0.6 * np.exp(-5):.7f}}}", "b = 5"),
        (f"state, time: 1, printed: {{x: {2 / 3 + 10 / 3 * np.exp(-3):.7f}}}", "x = 4"),
        (f"eigenvalues, printed: [-3.0000, {-2 * np.sqrt(5 * 2 / 3):.6f}]", "c = 5"),
    ],
)
def test_causes_of_other_quantities(one_claim, claim, note):
    assert note in one_claim(DECAY, f"quantity: {claim}", "a: 2, b: 3, c: 7", "x: 1, y: 1")[-1].note


def test_the_cause_in_jawad_is_found_unaided(paper_file):
    text = CASE + "claims: [{id: e3, case: c, quantity: equilibrium, printed: [14.02, 11.2]}]"
    for row in check_file(paper_file(text)):
        assert row.cause.startswith("l = 1 gives the printed values")


@pytest.mark.parametrize(("digits", "least"), [(4, 0.6), (6, 0.97)])
def test_the_rate_of_finding_a_planted_cause(paper_file, digits, least):
    rng, names, points = np.random.default_rng(digits), [], []
    while len(points) < TRIALS:
        name = rng.choice(["r", "k", "alpha", "beta", "l", "w"])
        point = wind_point(
            **WIND | {name: float(f"{WIND[name] * 10 ** rng.uniform(-0.7, 0.7):.1g}")}
        )
        if point.min() > 0 and np.abs(point - wind_point(**WIND)).max() > 0.01:
            names.append(name)
            points.append(point)
    found = causes(paper_file, points, digits)
    rate = np.mean([f"{name} = " in cause for name, cause in zip(names, found, strict=True)])
    print(f"planted causes found, {digits} digits: {rate:.1%}")
    assert rate >= least


@pytest.mark.parametrize("digits", [3, 4, 6])
def test_no_cause_is_offered_for_random_wrong_numbers(paper_file, digits):
    rng = np.random.default_rng(digits)
    errors = rng.choice([-1, 1], (TRIALS, 2)) * 10 ** rng.uniform(-1.7, -0.3, (TRIALS, 2))
    assert [
        cause for cause in causes(paper_file, wind_point(**WIND) * (1 + errors), digits) if cause
    ] == []


def test_pairs_of_brackets():
    assert list(without_a_pair("exp(a*(b + c))/[d - 1]")) == [
        "exp(a*b + c)/[d - 1]",
        "exp(a*(b + c))/d - 1",
    ]
    assert set(with_a_pair("a/b*c + min(d, 1)")) == {
        "a/(b*c) + min(d, 1)",
        "a/(b*c + min(d, 1))",
        "a/b*(c + min(d, 1))",
    }


@pytest.mark.parametrize(
    ("of", "printed", "mended", "start"),
    [
        ("a/(b + x)", "a/b + x", "a/(b + x)", "brackets are missing"),
        ("exp(-(a - x))", "exp(-a - x)", "exp(-(a - x))", "brackets are missing"),
        ("(a*x)^k, each: {k: [1, 2]}", "a*x^k", "(a*x)^k", "brackets are missing"),
        ("-(a + b)", "-1*a + b", "-1*(a + b)", "one of 2 causes"),
        ("a/(b + x)", "a/b - x", "", NO_CAUSE),
    ],
)
def test_brackets_lost_from_a_formula(check, of, printed, mended, start):
    rows, _ = check(
        "models: {m: {equations: {x: a - b*x}}}\n"
        f"claims: [{{id: f, model: m, quantity: formula, printed: {printed}, of: {of}}}]"
    )
    row = rows["f"]
    assert (row.verdict, row.cause[: len(start)]) == ("discrepant", start)
    assert not mended or (row.computed == mended and f"should read `{mended}`" in row.cause)


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        (f"of: 2*u, let: {{u: b/(a + x)}}, printed: {2 * (3.1 / 2.3 + 1.7):.7f}", "from `u`"),
        (f"of: rhs(x), printed: {2.3 / 1 + 3.1 - 1.7:.7f}", "from the equation of x"),
        (f"of: (a + x)*b + (a + x)*b, printed: {2.3 + 1.7 * 3.1 + 4 * 3.1:.7f}", "one of 2 causes"),
    ],
)
def test_brackets_lost_on_the_way_to_a_value(one_claim, claim, cause):
    claim = f"quantity: value, point: initial, {claim}"
    (row,) = one_claim("x: a/(1 + b) - x", claim, "a: 2.3, b: 3.1", "x: 1.7")
    assert row.verdict == "discrepant"
    assert cause in row.cause


def test_the_zeros_of_a_round_number_point_to_no_mistyped_digit(one_claim):
    claim = "quantity: value, point: initial, of: 5/2, printed: 2.70000"
    assert one_claim("x: -x", claim, "", "x: 1")[0].cause == NO_CAUSE


@pytest.mark.parametrize(
    ("model", "quantity"),
    list(zip(measure_causes.MODELS, (*measure_causes.QUANTITIES, "equilibrium"), strict=True)),
)
def test_a_slice_of_the_measurement(model, quantity):
    slips = ["input digit", "model brackets"] + ["expression brackets"] * (quantity == "value")
    for slip in slips:
        assert all(measure_causes.numbers(model, quantity, slip, 7, 2)), slip
    assert not any(measure_causes.numbers(model, quantity, measure_causes.RANDOM, 7, 6))
    assert all(measure_causes.formulas(model, True))
    assert not any(measure_causes.formulas(model, False))


def test_a_rate_constant_of_zero_is_no_cause(check):
    """It would put every point at rest."""
    rows, _ = check(
        "models: {m: {equations: {x: r*x*(1 - x/7)}}}\n"
        "cases: {c: {model: m, parameters: {r: 1.5}, initial: {x: 5}}}\n"
        "claims: [{id: e, case: c, quantity: equilibrium, printed: {x: 7.1372}}]"
    )
    assert rows["e.x"].verdict == "discrepant"
    assert "r = 0" not in rows["e.x"].cause
