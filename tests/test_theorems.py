"""Theorems: textbook results, each lemma without each of its hypotheses, and the witnesses."""

import re

import numpy as np
import pytest
import sympy
from conftest import ROOT, verdicts
from scipy.integrate import solve_ivp

from predprey.analysis import theorem
from predprey.analysis.theorems import boundedness, lyapunov_functions, plane, positivity
from predprey.analysis.theorems.domain import Domain
from predprey.analysis.theorems.family import Family, Unmet
from predprey.claims import check_file
from predprey.errors import InputError
from predprey.models import Model, library, symbols

x, y, z, a, b, d, m, K, alpha, beta = symbols("x y z a b d m K alpha beta")
ROSENZWEIG = "x: x*(1 - x/K) - x*y/(1 + x), y: y*(x/(1 + x) - 1/2)"
HASTINGS_POWELL = (
    "x: x*(1 - x - 5*y/(1 + 3*x)), y: y*(5*x/(1 + 3*x) - 0.1*z/(1 + 2*y) - 0.4), "
    "z: z*(0.1*y/(1 + 2*y) - 0.01)"
)
MAY_LEONARD = (
    "x: x*(1 - x - 0.8*y - 1.3*z), y: y*(1 - 1.3*x - y - 0.8*z), z: z*(1 - 0.8*x - 1.3*y - z)"
)
ONE, HALF = sympy.S.One, sympy.S.Half


def test_no_textbook_result_is_misjudged_and_most_true_ones_are_proved():
    rows = check_file(ROOT / "tests/data/theorems.yaml")
    true, false = ([row for row in rows if bool(row.expected) == wrong] for wrong in (False, True))
    assert [row.id for row in rows if row.moved] == []
    assert len(true) == len(false) >= 15
    assert np.mean([row.basis == "proof" for row in true]) >= 0.8
    assert all("second route" in row.evidence for row in false)
    assert not any("proved" in row.computed + row.evidence for row in rows if row.basis == "sample")


def family(*rates):
    return Family(Model(dict(zip((x, y, z), rates, strict=False))), {}, Domain())


def dulac(base):
    return lambda f: plane.by_dulac(f, [(base, ONE)], f.domain)


def slopes(*m):
    return lambda f: lyapunov_functions.with_slopes(f, list(map(sympy.S, m)))


def weights(*c):
    return lambda f: boundedness.with_weights(f, dict(zip(f.x, map(sympy.S, c), strict=True)))


def leslie(f):
    return plane.by_leslie(f, 0)


def cascade(f):
    return lyapunov_functions.by_cascade(f, 1)


DAMPED = (x * (1 - x - y), y * (x - HALF))
ENRICHED = (x * (1 - x / 9) - x * y / (1 + x), y * (x / (1 + x) - HALF))
# For each lemma a flow to which it applies, and then flows that each lack one hypothesis.
LEMMAS = [
    (
        positivity.positive,
        DAMPED,
        {
            "the field is smooth inside the orthant": (x / (x - 1),),
            "no variable falls faster than in proportion to itself": (-sympy.sqrt(x),),
        },
    ),
    (
        weights(1, 1),
        DAMPED,
        {
            "each gain is at most a monomial": (sympy.exp(x) - x**2, -y),
            "the losses outweigh each product of variables": (x * (1 - x + y), -y),
            "a loss outweighs the gains when a variable is large": (x * (1 - x - y), y * (x + 1)),
            "no variable falls faster than in proportion to itself": (-1 - x, -y),
        },
    ),
    (
        boundedness.bounded,
        (x * (1 - x + y / 2), y * (1 - y + x)),
        {
            "a loss outweighs the gains when a variable is large": (
                x * (1 - x + 2 * y),
                y * (1 - y + x),
            )
        },
    ),
    (
        plane.by_invasion,
        DAMPED,
        {
            "the flow is planar": (*DAMPED, -z),
            "the field is smooth up to the boundary": (
                x * (1 - x - 3 * y / (x + y)),
                y * (x / (x + y) - HALF),
            ),
            "each equilibrium on an axis can be invaded": (x * (1 - x - y), y * (x - 2)),
            "the origin can be invaded": (x * ((x - HALF) * (1 - x) - y), y * (x - ONE / 4)),
            "a variable that cannot vanish flows in at zero": (x * (1 - x) - y, y * (x - HALF)),
            "a loss outweighs the gains when a variable is large": (x * (1 - y), y * (x - 1)),
        },
    ),
    (
        leslie,
        (x * (1 - x - y), y * (1 - y / x)),
        {
            "the predator grows at a rate r - s y / x": (x * (1 - x - y), y * (-1 - y / x)),
            "the prey's growth is smooth up to the boundary": (
                x * (1 - x) - 3 * x * y / (x + y),
                y * (1 - y / x),
            ),
            "the origin can be invaded": (x * ((x - HALF) * (1 - x) - y), y * (1 - y / x)),
            "a loss outweighs the gains when a variable is large": (x, y * (1 - y / x)),
        },
    ),
    (
        dulac(1 / (x * y)),
        DAMPED,
        {
            "the flow is planar": (*DAMPED, -z),
            "the field is smooth inside the orthant": (x * (1 - x - y) + 1 / (x - 1), DAMPED[1]),
            "the divergence keeps one sign": (x * (1 - y), y * (x - 1)),
        },
    ),
    (
        plane.by_index,
        (x * (y - 1), y * (x - 1)),
        {"every interior equilibrium is a saddle": ENRICHED},
    ),
    (
        plane.by_monotony,
        (x * (1 - x - y), y * (1 - 2 * x - y)),
        {"the two effects on each other keep one sign": ENRICHED},
    ),
    (
        plane.globally_stable,
        DAMPED,
        {
            "the equilibrium attracts": ENRICHED,
            "no interior equilibrium is a saddle or degenerate": (
                x * (1 - x - 2 * y),
                y * (1 - 2 * x - y),
            ),
            "each equilibrium on an axis can be invaded": (
                x * ((x - ONE / 5) * (1 - x) - y),
                y * (x - ONE * 4 / 5),
            ),
            "the divergence keeps one sign": (
                x * (1 - x) - 5 * x * y / (x + ONE / 10),
                y * (1 - y / x) / 5,
            ),
        },
    ),
    (
        plane.has_a_cycle,
        ENRICHED,
        {
            "the equilibrium repels": DAMPED,
            "no interior equilibrium is a saddle or degenerate": (
                x * (x + 2 * y - 3),
                y * (2 * x + y - 3),
            ),
            "each equilibrium on an axis can be invaded": (
                x * ((x - ONE / 5) * (1 - x) - y),
                y * (x - HALF),
            ),
        },
    ),
    (
        slopes(1, 1),
        DAMPED,
        {
            "the model is rational": (x * (1 - sympy.exp(x) - y), DAMPED[1]),
            "V does not increase": (x * (1 + x - y), y * (x - HALF)),
            "no other orbit keeps V constant": (x * (1 - x), 0 * y),
            "an interior equilibrium exists": (x * (1 - x - y), y * (x - 2)),
        },
    ),
    (
        cascade,
        (x * (1 - x), x - y),
        {
            "the variable affects no other": (x * (1 - x - y), x - y),
            "it decays at a constant rate": (x * (1 - x), x + y),
            "it is fed": (x * (1 - x), -y),
        },
    ),
]


@pytest.mark.parametrize(
    ("lemma", "sound", "unsound"), LEMMAS, ids=[str(i) for i in range(len(LEMMAS))]
)
def test_a_lemma_fails_without_any_one_hypothesis(lemma, sound, unsound):
    assert lemma(family(*sound)).certificate
    for hypothesis, rates in unsound.items():
        with pytest.raises(Unmet, match=re.escape(hypothesis)):
            lemma(family(*rates))


@pytest.mark.parametrize(
    ("lemma", "hypothesis"),
    [
        (weights(1, -1), "the weights are positive"),
        (dulac(x - 1), "the multiplier is smooth and has no zero"),
        (slopes(1, -1), "V is positive and grows without bound"),
        (slopes(1 / x**2, 1), "V is positive and grows without bound"),
        (lambda f: plane.by_invasion(f, (ONE, 3 * ONE)), "the origin can be invaded"),
        (lambda f: plane.by_invasion(f, (ONE, -ONE)), "the exponents are positive"),
    ],
)
def test_a_lemma_refuses_an_unsound_certificate(lemma, hypothesis):
    with pytest.raises(Unmet, match=hypothesis):
        lemma(family(*DAMPED))


@pytest.mark.parametrize(
    "rates",
    [
        (x * (x - a) * (1 - x) - x * y, y * (x - d)),
        (x * (1 - x + y / (1 + a)), d * y * (1 - y + x)),
        (x * (1 - x / a) - x * y / (1 + x + x**2), y * (3 * x / (1 + x + x**2) - d)),
    ],
)
def test_a_printed_inequality_holds_at_random_points(rates):
    reason = theorem(Model({x: rates[0], y: rates[1]}), "bounded").reason
    names = {s.name: s for s in (x, y, a, d)} | {"min": sympy.Min}
    total, mu, most = (sympy.sympify(text, names) for text in re.findall("`(.*?)`", reason)[:3])
    slack = sympy.lambdify(
        [x, y, a, d], most - mu * total - total.diff(x) * rates[0] - total.diff(y) * rates[1]
    )
    assert slack(*np.exp(np.random.default_rng(0).normal(0, 2, (4, 10_000)))).min() >= 0


def test_a_stable_equilibrium_inside_two_cycles_is_found_and_can_be_rerun():
    given = [sympy.Eq(b, 0.1), sympy.Eq(beta, 0.2), alpha > 4.1]
    found = theorem(library("holling_tanner"), "globally stable", given)
    assert (found.holds, found.basis) == (False, "estimate")
    assert 4.1 < found.witness.parameters["alpha"] < 6.4
    start = list(map(float, re.search(r"from \((.*?)\)", found.reason)[1].split(",")))
    run = solve_ivp(lambda _, u: found.witness.rhs(u), (0, 600), start, rtol=1e-8, atol=1e-12)
    assert np.ptp(run.y[0, run.t > 500]) > 0.1


VOLTERRA = "x - x_star*log(x) + {}*(y - y_star*log(y))"


@pytest.mark.parametrize(
    ("given", "printed", "certificate", "verdict", "note"),
    [
        ("c > d", "globally stable", VOLTERRA.format("1/c"), "reproduced", "proves it"),
        (
            "c > d",
            "globally stable",
            VOLTERRA.format("c"),
            "reproduced",
            "it is true, but this proof fails",
        ),
        ("c > d", "globally stable", "1/(x*y)", "reproduced", "proves it"),
        ("c > 0", "no cycles", "1", "reproduced", "it is true, but this proof fails"),
        ("c > 0", "bounded", "c*x + y", "reproduced", "proves it"),
        ("c > 0", "bounded", "x + y", "reproduced", "it is true, but this proof fails"),
        ("c > d", "persistent", "x^(2*d)*y", "reproduced", "proves it"),
        ("c > 0", "persistent", "x*y", "discrepant", "the theorem is false, and this proof fails"),
    ],
)
def test_the_papers_own_function_is_tried(check, given, printed, certificate, verdict, note):
    rows, _ = check(
        "models: {m: {equations: {x: x*(1 - x - y), y: y*(c*x - d)}}}\n"
        f"claims: [{{id: it, quantity: theorem, model: m, given: [{given}], printed: {printed},"
        f" certificate: '{certificate}'}}]"
    )
    assert (rows["it"].verdict, note in rows["it"].note) == (verdict, True), rows["it"].note


def test_a_context_may_speak_of_the_equilibrium(check):
    rows, _ = check(
        "contexts: {rest: {model: rosenzweig_macarthur, solve: {P: growth(N), d: growth(P)}}}\n"
        "claims: [{id: it, quantity: theorem, context: rest, given: [trace > 0], "
        "printed: has a cycle}]"
    )
    assert (rows["it"].verdict, rows["it"].basis) == ("reproduced", "proof")


def test_the_library_refuses_what_is_no_theorem():
    model = library("lotka_volterra")
    for arguments in (("pretty",), ("bounded", [a + 1]), ("bounded", [model.variables[0] > 1])):
        with pytest.raises(InputError):
            theorem(model, *arguments)


@pytest.mark.parametrize(
    ("equations", "keys", "verdict"),
    [
        ("x: x*(-100 - log(x))", "printed: persistent", "reproduced"),
        (
            "x: x*(1 - y - 1e-9*x*(1 - exp(-x))), y: y*(x - 1)",
            "printed: globally stable",
            "reproduced",
        ),
        (
            "x: x*(1 - x - y), y: y*(c*x - d)",
            "given: [c >= d], printed: globally stable",
            "discrepant",
        ),
        ("x: x*(1 - x - y), y: y*(c*x - d)", "given: [c >= d], printed: persistent", "discrepant"),
        (
            "x: x*(1 - x + a*y), y: y*(1 - y + b*x)",
            "given: [a*b <= 1], printed: bounded",
            "discrepant",
        ),
        ("x: x*(1 - x/(1 + x))", "printed: bounded", "discrepant"),
        ("x: x*(x - 1e-12)*(1 - x)", "printed: persistent", "discrepant"),
        ("x: -x*y, y: x*y - y, z: y", "printed: bounded", "discrepant"),
        ("x: x*(1 - x)/(x - 2)^2", "printed: bounded", None),
        ("x: x*(sqrt(2 - x)^2 - 1)", "printed: globally stable", None),
        ("x: x*(1 - x)*(x - 2)/(x - 2)", "printed: positive", None),
        ("x: x^2*(1 - x)/x", "printed: globally stable", "reproduced"),
        ("x: x*(1 - x - y), y: y*(1 - x - y)", "printed: persistent", "discrepant"),
        ("x: x*(1 - x) - sqrt(x)/10000", "printed: positive", "discrepant"),
        ("x: x*(1 - x), y: x*y/(1 + y^2)", "printed: bounded", "discrepant"),
        (
            "x: x*(1 - x - y/(x + 1)), y: y^2*(1/20 - 1/(x + 10))",
            "printed: persistent",
            "discrepant",
        ),
        (ROSENZWEIG, "given: [K == 3.0001], printed: no cycles", "discrepant"),
        (ROSENZWEIG, "given: [K >= 3], printed: has a cycle", "discrepant"),
        # Chaos has unstable cycles. May and Leonard's orbit tends to the boundary instead.
        (HASTINGS_POWELL, "printed: no cycles", "discrepant"),
        (MAY_LEONARD, "printed: no cycles", "reproduced"),
        (MAY_LEONARD, "printed: persistent", "discrepant"),
        # The prey falls to exp(-4000) and comes back.
        (
            "J: 120*A - 200*J, A: 200*J - A^2 - A*P, P: P*(A - 0.012)",
            "printed: persistent",
            "reproduced",
        ),
    ],
)
def test_borders_tiny_sizes_and_poles(check, equations, keys, verdict):
    rows, _ = check(
        f"models: {{m: {{equations: {{{equations}}}}}}}\n"
        f"claims: [{{id: it, quantity: theorem, model: m, {keys}}}]"
    )
    assert (rows["it"].verdict if rows else None) == verdict


@pytest.mark.parametrize("function", ["log(x)^2 + log(y)^2", "(x - 1)^2 + (y - 1)^2"])
def test_a_sound_lyapunov_function_is_not_failed_as_a_multiplier(check, function):
    rows, _ = check(
        "models: {m: {equations: {x: x*(1 - x), y: y*(1 - y)}}}\n"
        "claims: "
        f"[{{id: it, quantity: theorem, model: m, certificate: {function}, "
        "printed: globally stable}]"
    )
    assert rows["it"].basis == "proof"
    assert "fails" not in rows["it"].note


def test_a_closed_epidemic_keeps_the_total_of_its_case(check):
    sirs = "S: w*R - 2*S*I, I: 2*S*I - I, R: I - w*R"
    claims = ["theorem, printed: bounded", "theorem, printed: globally stable"]

    def found(initial):
        return list(verdicts(check, sirs, "w: 0.1", initial, claims).values())

    assert found("S: 0.9, I: 0.05, R: 0.05") == ["reproduced", "reproduced"]
    assert found("S: 0.3, I: 0.05, R: 0.05") == ["reproduced", "discrepant"]  # R0 = 0.8
    assert found("") == ["discrepant", "discrepant"]
