"""The verdict on a printed formula: is it identical to what the model gives?"""

from dataclasses import dataclass
from typing import Annotated

import sympy

from predprey.judging.algebra.decision import Counterexample, Decision, decide
from predprey.judging.findings import Finding, verdict_of
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.paper.formulas import Derived, Each, Formulas
from predprey.paper.language.syntax import Node
from predprey.paper.records import Claim, Context, Written
from predprey.paper.settings import context_keys

SAMPLES = 2_000
MOST_FACTORED = 80  # operations, beyond which tidying an expression takes too long
LONGEST_SHOWN = 400  # characters


@dataclass(frozen=True, eq=False, kw_only=True)
class Formula:
    context: Annotated[Context, context_keys()]
    each: Each = ({},)
    of: Derived


def _identity(claim: Claim[Formula, Written], row: str, written: Written) -> Decision:
    pairs = zip(claim.settings.of[row].nodes, written.nodes, strict=True)
    return decide(claim.settings.context, [Node("==", pair) for pair in pairs], SAMPLES, 0)


def _derived_text(found: Counterexample) -> str:
    expression = found.region.conclusion.args[found.index].args[0]
    if sympy.count_ops(expression) < MOST_FACTORED:
        expression = min(expression, sympy.factor(expression), key=sympy.count_ops)
    text = sympy.sstr(expression).replace("**", "^")
    return text if len(text) <= LONGEST_SHOWN else text[:LONGEST_SHOWN] + "..."


def _difference(found: Counterexample) -> str:
    again, values = found.with_mpmath()
    derived, printed = (f"{float(side):.12g}" for side in found.sides())
    second = f"{float(again.value(found.node.args[0], values)):.12g}"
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


def _finding(claim: Claim[Formula, Written], row: str, printed: Written) -> Finding:
    decision = _identity(claim, row, printed)
    # The recorded form has the paper's notation, so it is the one shown, once it is checked.
    recorded = claim.correct.get(row) or (claim.cause and claim.cause.claim.printed[row])
    if not isinstance(recorded, Written) or recorded.text == printed.text:
        recorded = None
    holds = recorded is None or not _identity(claim, row, recorded).counterexample
    computed, evidence = printed.text, f"identical: {decision.grounds}"
    if found := decision.counterexample:
        computed = recorded.text if recorded and holds else _derived_text(found)
        evidence = _difference(found)
    derived = claim.settings.of[row].text
    evidence += f"; derived as `{derived}`{claim.settings.context.explain(printed.text, derived)}"
    return Finding(row, printed.text, computed, verdict_of(not found), evidence, None, holds)


def check_formula(claim: Claim[Formula, Written], _: Workload) -> list[Finding]:
    return [_finding(claim, row, printed) for row, printed in claim.printed.items()]


FORMULA = Quantity(
    "formula",
    Formula,
    "[an expression](../config/README.md#formulas-and-statements)",
    printed=Formulas(),
    judge=check_formula,
)
