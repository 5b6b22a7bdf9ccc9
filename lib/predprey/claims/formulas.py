"""The verdict on a printed formula: is it identical to what the model gives?"""

import sympy

from predprey.claims.decision import Counterexample, Decision, decide
from predprey.claims.findings import Finding, verdict_of
from predprey.paper.records import Claim, Written
from predprey.paper.syntax import Node

SAMPLES = 2_000
MOST_FACTORED = 80  # operations, beyond which tidying an expression takes too long
LONGEST_SHOWN = 400  # characters


def _identity(claim: Claim, row: str, written: Written) -> Decision:
    pairs = zip(claim.of[row].nodes, written.nodes, strict=True)
    return decide(claim.context, [Node("==", pair) for pair in pairs], SAMPLES, claim.seed)


def _derived_text(found: Counterexample) -> str:
    expression = found.region.conclusion.args[found.index].args[0]
    if sympy.count_ops(expression) < MOST_FACTORED:
        expression = min(expression, sympy.factor(expression), key=sympy.count_ops)
    text = sympy.sstr(expression).replace("**", "^")
    return text if len(text) <= LONGEST_SHOWN else text[:LONGEST_SHOWN] + "..."


def _difference(found: Counterexample) -> str:
    differences, values = found.with_mpmath()
    derived, printed = (f"{float(side):.12g}" for side in found.sides())
    second = f"{float(differences.value(found.node.args[0], values)):.12g}"
    place = f"at {found} " if found.region.used else ""
    route = (
        "SciPy's tableau"
        if found.node.args[0].op == "butcher"
        else "mpmath at 50 digits without algebra"
    )
    return (
        f"{place}the printed formula is {printed} and the derived one {derived}, "
        f"in disjoint verified intervals; second route, {route}: {second}"
    )


def _finding(claim: Claim, row: str, printed: Written) -> Finding:
    decision = _identity(claim, row, printed)
    # The recorded form has the paper's notation, so it is the one shown, once it is checked.
    recorded = claim.correct.get(row) or (claim.cause and claim.cause.printed[row])
    if not isinstance(recorded, Written) or recorded.text == printed.text:
        recorded = None
    holds = recorded is None or not _identity(claim, row, recorded).counterexample
    computed, evidence = printed.text, f"identical: {decision.grounds}"
    if found := decision.counterexample:
        computed = recorded.text if recorded and holds else _derived_text(found)
        evidence = _difference(found)
    derived = claim.of[row].text
    evidence += f"; derived as `{derived}`{claim.context.explain(printed.text, derived)}"
    return Finding(row, printed.text, computed, verdict_of(not found), evidence, "", holds)


def check_formula(claim: Claim) -> list[Finding]:
    return [_finding(claim, row, printed) for row, printed in claim.printed.items()]
