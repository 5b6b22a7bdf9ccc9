"""Compound statements and formulas in k > 0, with functions that are not defined everywhere."""

from fractions import Fraction
from itertools import pairwise

TRUE, UNDEFINED, FALSE = 1, 0.5, 0
VERDICTS = {TRUE: "reproduced", UNDEFINED: "approximate", FALSE: "discrepant"}


def _atom(rng):
    """Its text, its truth at any k, and the values of k at which that can change."""
    a = Fraction(int(rng.integers(1, 40)), 4) * Fraction(10) ** int(rng.choice([0, 0, 0, -4, 4]))
    b = Fraction(int(rng.integers(1, 9)), 2)
    atoms = [
        (f"k > {a}", lambda k: k > a, a),
        (f"k^2 <= ({a})^2", lambda k: k <= a, a),
        (f"sqrt(k - {a}) < {b}", lambda k: UNDEFINED if k < a else k < a + b * b, a + b * b),
        (f"sqrt({a} - k)^2 >= 0", lambda k: UNDEFINED if k > a else TRUE, a),
        (f"log(k - {a}) > 0", lambda k: UNDEFINED if k <= a else k > a + 1, a + 1),
        (f"log(k - {a}) < k", lambda k: UNDEFINED if k <= a else TRUE, a),
        (f"1/(k - {a}) > 0", lambda k: UNDEFINED if k == a else k > a, a),
        (f"exp(k - {a}) >= 1", lambda k: k >= a, a),
        (f"max(k, {a}) > min(k, {a}) + {b}", lambda k: abs(k - a) > b, a + b),
    ]
    text, truth, edge = atoms[rng.integers(len(atoms))]
    return text, lambda k: float(truth(k)), {a, edge, 2 * a - edge}


def _compound(rng, depth):
    if depth == 0:
        return _atom(rng)
    (left, p, these), (right, q, those) = (
        _compound(rng, depth - 1),
        _compound(rng, rng.integers(depth)),
    )
    forms = [
        (f"({left}) and ({right})", lambda k: min(p(k), q(k))),
        (f"({left}) or ({right})", lambda k: max(p(k), q(k))),
        (f"({left}) or not ({right})", lambda k: max(p(k), 1 - q(k))),
        (f"({left}) implies ({right})", lambda k: max(1 - p(k), q(k))),
    ]
    return *forms[rng.integers(len(forms))], these | those


def statement(rng, wanted):
    """One whose least truth, over all k, is `wanted`."""
    while True:
        text, truth, edges = _compound(rng, rng.integers(1, 3))
        edges = sorted(edge for edge in edges if edge > 0)
        cells = [truth((a + b) / 2) for a, b in pairwise([0, *edges, 2 * edges[-1]])]
        if min(*cells, *map(truth, edges)) == wanted == min(cells) and max(cells) == TRUE:
            return {"quantity": "statement", "model": "m", "printed": text}


def formula(rng, wanted):
    a = Fraction(int(rng.integers(2, 40)), 4)
    forms = {
        TRUE: [
            (f"diff(k^2/(k + {a}), k)", f"1 - ({a})^2/(k + {a})^2"),
            (f"sqrt((k + {a})^2)", f"k + {a}"),
            (f"log({a}*k^2)", f"2*log(k) + log({a})"),
            (f"sqrt(k - {a})^3", f"(k - {a})*sqrt(k - {a})"),
        ],
        UNDEFINED: [
            (f"log((k - {a})^2)", f"2*log(k - {a})"),
            (f"abs(k - {a})", f"sqrt(k - {a})^2"),
        ],
        FALSE: [
            (f"sqrt((k - {a})^2)", f"k - {a}"),
            (f"abs(sin(k/(10*{a})))", f"sin(k/(10*{a}))"),
            (f"min(k, 1e6*{a})", "k"),
            (f"exp(k/{a})", f"exp(k/{a}) + 1e-14"),
        ],
    }[wanted]
    of, printed = forms[rng.integers(len(forms))]
    return {"quantity": "formula", "model": "m", "of": of, "printed": printed}


def paper(rng, count):
    """The sections of a file, and its claims, each with the verdicts that are right."""
    claims = []
    for i in range(count):
        wanted = (TRUE, FALSE, UNDEFINED, TRUE, FALSE)[i % 5]
        claims.append(((formula if i % 4 == 3 else statement)(rng, wanted), {VERDICTS[wanted]}))
    unstated = {"quantity": "unstated", "printed": "It is stable.", "note": "No model is given."}
    return {"models": {"m": {"equations": {"x": "-k*x"}}}}, [*claims, (unstated, {"not_checkable"})]
