"""Plants slips in printed results, and counts the causes found, and those offered for no slip."""

import json
import re
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

import click
import numpy as np
import sympy
from scipy.optimize import root

from predprey.claims import check_file
from predprey.outputs.rows import NO_CAUSE

# Kind, equations, parameters, a point near the equilibrium, and an expression.
MODELS = {
    "wind": (
        "ode",
        {"x": "r*x*(1 - x/k) - a*x*y/(1 + w)", "y": "s*y*(1 - y/(1 + w + b*x)) - g*y"},
        {"r": 5.25, "k": 21, "a": 0.83, "w": 4.5, "s": 4, "b": 0.315, "g": 0.12},
        [15, 10],
        "a*(x + y)/(1 + w) - b*(r - g)",
    ),
    "holling_tanner": (
        "ode",
        {"x": "x*(1 - x) - a*x*y/(b + x)", "y": "c*y*(1 - y/(h*x))"},
        {"a": 0.725, "b": 0.34, "c": 0.45, "h": 1.15},
        [0.5, 0.6],
        "(a + y)/(b + x) + c*(h - x)",
    ),
    "harvested_chain": (
        "ode",
        {"x": "x*(r - x - a*y)", "y": "y*(b*x - (d + e) - z/(1 + y))", "z": "z*(c*y - (e + z))"},
        {"r": 3.15, "a": 0.62, "b": 0.875, "d": 0.43, "e": 0.21, "c": 1.3},
        [2, 1.6, 2],
        "(x + y)/(r + z) + a*(b + e)",
    ),
    "host_parasite": (
        "map",
        {"x": "r*x/(1 + a*(x + y))", "y": "c*x*y/(m + y) + y*(1 - d)/2"},
        {"r": 2.65, "a": 0.315, "c": 0.74, "m": 1.2, "d": 0.35},
        [3, 2],
        "r/(1 + a*x) + c*(m + y)",
    ),
}
QUANTITIES = ("equilibrium", "eigenvalues", "value")
KINDS = ("input value", "input digit", "printed digit", "model brackets", "expression brackets")
RANDOM = "random"
MOST_FALSE = 0.005


def dropped(text):
    """By a route of its own, so that the checker's list of pairs is measured too."""
    for i in (match.start() for match in re.finditer(r"\(", text)):
        j = next(j for j in range(i + 1, len(text) + 1) if _is_closed(text[i:j]))
        yield text[:i] + text[i + 1 : j - 1] + text[j:]


def _is_closed(text):
    return text.count("(") == text.count(")")


@cache
def compiled(variables, parameters, equations, expression):
    symbols = {name: sympy.Symbol(name) for name in variables + parameters}
    f = sympy.Matrix([sympy.sympify(text, symbols) for text in equations])
    parts = f, f.jacobian([symbols[x] for x in variables]), sympy.sympify(expression, symbols)
    return [sympy.lambdify(list(symbols.values()), part) for part in parts]


def truth(quantity, kind, equations, parameters, guess, expression):
    """By SciPy. None where there is no positive equilibrium."""
    f, jacobian, value = compiled(
        tuple(equations), tuple(parameters), tuple(equations.values()), expression
    )
    p = list(parameters.values())
    found = root(lambda x: f(*x, *p).ravel() / x - (kind == "map"), guess, tol=1e-12)
    if not (np.abs(found.fun).max() < 1e-11 and found.x.min() > 1e-3):
        return None
    if quantity == "eigenvalues":
        return np.sort_complex(np.linalg.eigvals(jacobian(*found.x, *p)))
    return found.x if quantity == "equilibrium" else np.array([value(*found.x, *p)])


def shown(values, digits):
    return [
        f"{z.real:#.{digits}g}" + (f"{z.imag:+#.{digits}g}i" if z.imag else "")
        for z in map(complex, values)
    ]


def mistyped(text, rng, but_last=False):
    places = [i for i in range(re.search("[1-9]", text).start(), len(text)) if text[i].isdigit()]
    i = rng.choice(places[:-1] if but_last else places)
    return text[:i] + rng.choice([d for d in "0123456789" if d != text[i]]) + text[i + 1 :]


def scattered(right, rng):
    """Off by 2% to 50%: every number, or in half of the trials only one. Conjugates stay so."""
    parts = np.array([right.real, right.imag])
    sizes = np.unique(np.abs(parts[parts != 0]))
    for size in sizes if rng.random() < 0.5 else [rng.choice(sizes)]:
        parts[np.abs(parts) == size] *= 1 + rng.choice([-1, 1]) * 10 ** rng.uniform(-1.7, -0.3)
    return parts[0] + 1j * parts[1]


def planted(slip, model, quantity, digits, rng):
    """The printed numbers and the words that name their cause. None if this draw gives none."""
    kind, equations, parameters, guess, expression = model
    right, name = truth(quantity, *model), rng.choice(list(parameters))
    if slip == RANDOM:
        return shown(scattered(right, rng), digits), ""
    if slip == "printed digit":
        printed = shown(right, digits)
        old = rng.choice(re.findall(r"[\d.]+", " ".join(printed)))
        new = mistyped(old, rng, but_last=True)
        return [text.replace(old, new) for text in printed], "is printed for"
    if slip == "model brackets":
        x, bare = rng.choice([(x, bare) for x, text in equations.items() for bare in dropped(text)])
        equations, words = equations | {str(x): str(bare)}, f"`{bare}`"
    elif slip == "expression brackets":
        expression = str(rng.choice(list(dropped(expression))))
        words = f"`{expression}`"
    else:
        old = parameters[name]
        short = f"{old * 10 ** rng.uniform(-0.5, 0.5):.1g}"
        new = float(mistyped(str(old), rng) if slip == "input digit" else short)
        parameters, words = parameters | {name: new}, f"{name} = {new:.12g} gives"
    wrong = truth(quantity, kind, equations, parameters, guess, expression)
    if (
        wrong is None
        or np.abs(wrong - right).max() < 3 * 10.0 ** (1 - digits) * np.abs(right).max()
    ):
        return None
    return shown(wrong, digits), words


def causes(model, claims):
    """The cause given for each claim, or None for one that is not discrepant."""
    kind, equations, parameters, guess, _ = model
    initial = dict(zip(equations, guess, strict=True))
    paper = {
        "models": {"m": {"kind": kind, "equations": equations}},
        "cases": {"c": {"model": "m", "parameters": parameters, "initial": initial}},
        "claims": [{"id": f"c{i}"} | claim for i, claim in enumerate(claims)],
    }
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder) / "paper.yaml").write_text(json.dumps(paper))
        rows = [row for row in check_file(file) if row.verdict == "discrepant"]
    found = {row.id.split(".")[0]: row.cause.replace(NO_CAUSE, "") for row in rows}
    return [found.get(f"c{i}") for i in range(len(claims))]


def numbers(name, quantity, slip, digits, trials, seed=0):
    """For each discrepant trial, whether the planted cause is named. If none is, whether any is."""
    model, drawn = MODELS[name], []
    rng = np.random.default_rng([seed, digits, *f"{name}{quantity}{slip}".encode()])
    while len(drawn) < trials:
        with np.errstate(all="ignore"):
            drawn += filter(None, [planted(slip, model, quantity, digits, rng)])
    claim = {"case": "c", "quantity": quantity, "interior": True}
    claim |= {"of": model[-1]} if quantity == "value" else {}
    found = causes(
        model, [claim | {"printed": p[0] if quantity == "value" else p} for p, _ in drawn]
    )
    pairs = zip(drawn, found, strict=True)
    return [bool(cause) and words in cause for (_, words), cause in pairs if cause is not None]


def formulas(name, is_planted):
    """Each pair dropped from each equation. With an operator changed too, no pair can mend it."""
    claims = [
        {"model": "m", "quantity": "formula", "of": f"rhs({x})", "printed": printed}
        for x, text in MODELS[name][1].items()
        for bare in dropped(text)
        for printed in [bare if is_planted else bare.replace("*", "/", 1)]
    ]
    return [bool(cause) for cause in causes(MODELS[name], claims) if cause is not None]


@click.command(help=__doc__)
@click.option("--trials", default=5, show_default=True, help="Of each slip, model and quantity.")
@click.option("--random", default=50, show_default=True, help="Random numbers, likewise.")
@click.option("--digits", multiple=True, default=(4, 7), show_default=True)
@click.option("--seed", default=0, show_default=True)
def main(trials, random, digits, seed):
    hits, totals = Counter(), Counter()

    def count(outcomes, *keys):
        for key in keys:
            hits[key] += sum(outcomes)
            totals[key] += len(outcomes)

    def cell(*key):
        return f"{hits[key]} of {totals[key]}" if totals[key] else ""

    for name in MODELS:
        for slip, quantity in ((s, q) for s in (*KINDS, RANDOM) for q in QUANTITIES):
            for d in digits if slip != "expression brackets" or quantity == "value" else ():
                found = numbers(name, quantity, slip, d, random if slip == RANDOM else trials, seed)
                count(found, (slip, d, quantity), (slip == RANDOM, name))
        count(formulas(name, True), ("formula", True))
        count(formulas(name, False), ("formula", False))
    print("| slip | digits |", " | ".join(QUANTITIES), "|\n| --- |" + " ---: |" * 4)
    for slip, d in ((slip, d) for slip in (*KINDS, RANDOM) for d in digits):
        print(f"| {slip} | {d} |", " | ".join(cell(slip, d, q) for q in QUANTITIES), "|")
    print("\n| model | planted causes found | causes for random numbers |\n| --- | ---: | ---: |")
    for name in MODELS:
        print(f"| {name} | {cell(False, name)} | {cell(True, name)} |")
    print(f"\nFormulas mended: {cell('formula', True)}; falsely: {cell('formula', False)}")
    false, tried = (sum(counts[True, name] for name in MODELS) for counts in (hits, totals))
    sys.exit(false > MOST_FALSE * tried or hits["formula", False] > 0)


if __name__ == "__main__":
    main()
