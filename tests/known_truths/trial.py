"""Writes one paper of known truths, checks it, and says how each claim came out."""

import json
from pathlib import Path
from typing import NamedTuple

import numpy as np

from known_truths import bifurcating, statements
from known_truths.disguises import Disguise
from known_truths.families import FAMILIES
from known_truths.printing import printed
from predprey.claims.engine import check_claims
from predprey.claims.reading import read_paper
from predprey.judging.workload import Workload
from predprey.outputs.rows import Failure

SOURCES = {family.__name__: family for family in (*FAMILIES, *bifurcating.FAMILIES)} | {
    "statements": None
}
WORST_FIRST = ("discrepant", "approximate", "not_checkable", "reproduced")


class Outcome(NamedTuple):
    file: str
    id: str
    quantity: str
    result: str  # right, wrong or refused
    detail: str


def _paper(name, turn, rng, repeats):
    if SOURCES[name] is None:
        return statements.paper(rng, 40 * repeats)
    planted = SOURCES[name](rng)
    disguise, claims = Disguise.drawn(planted, rng, is_plain=turn == 0), []
    # An idle variable that dies out changes what is true of all orbits.
    facts = [
        f
        for f in planted.facts
        if disguise.idle != 0 or not (f.quantity == "theorem" or "interior" in f.settings)
    ]
    for fact in facts * repeats:
        for is_true in (True, False):
            if (text := printed(fact, disguise.value(fact), is_true, rng, disguise)) is not None:
                claim = {"quantity": fact.quantity, **disguise.settings(fact), "printed": text}
                # An average along an orbit may be known only within an error bar.
                passing = {"reproduced", *["approximate"] * (fact.quantity == "lyapunov_exponents")}
                claims.append((claim, passing if is_true else {"discrepant"}))
    return disguise.file(), claims


def trial(folder, name, turn, seed=0, repeats=1):
    """Turn 0 has the model as it is written, and every other turn disguises it."""
    rng = np.random.default_rng([seed, turn, *name.encode()])
    sections, claims = _paper(name, turn, rng, repeats)
    file = Path(folder, f"{name}-{seed}-{turn}.yaml")
    listed = [{"id": f"c{i}", **claim} for i, (claim, _) in enumerate(claims)]
    file.write_text(json.dumps(sections | {"claims": listed}, default=float, ensure_ascii=False))
    outcomes = []
    for claim, (_, right), rows in zip(
        listed, claims, check_claims(read_paper(file), Workload()), strict=True
    ):
        if isinstance(rows, Failure):
            result, detail = "refused", rows.message
        else:
            worst = min(rows, key=lambda row: WORST_FIRST.index(row.verdict))
            result = "right" if worst.verdict in right else "wrong"
            detail = f"{worst.printed} is {worst.verdict}: {worst.computed}; {worst.note}"
        outcomes.append(Outcome(file.name, claim["id"], claim["quantity"], result, detail))
    return outcomes
