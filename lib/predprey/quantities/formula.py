"""The verdict on a printed formula: is it identical to what the model gives?"""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

import sympy

from predprey.analysis.algebra.conditions import as_typed
from predprey.judging.algebra.decision import Counterexample, Decision, Gap, decide
from predprey.judging.brackets.restored import restored
from predprey.judging.findings import Cause, Finding, Reason, verdict_of
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.models.arithmetic import COMPLEX_BALL
from predprey.models.model import symbol
from predprey.models.program import Program
from predprey.outputs.rows import Basis
from predprey.paper.formulas import Derived, Each, Formulas, indexed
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
    return decide(
        claim.settings.context, [Node("==", pair) for pair in pairs], SAMPLES, 0, identity=True
    )


def _derived_text(found: Counterexample) -> str:
    expression = found.region.derivation.expression(found.node.args[0])
    if sympy.count_ops(expression) < MOST_FACTORED:
        # Functions are hidden, or exp(1e6 x) would be factored as a polynomial of that degree.
        hidden = {f: sympy.Dummy() for f in sorted(expression.atoms(sympy.Function), key=str)}
        factored = sympy.factor(expression.xreplace(hidden)).xreplace(
            {d: f for f, d in hidden.items()}
        )
        expression = min(expression, factored, key=sympy.count_ops)
    text = as_typed(expression)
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


def _agree_when_complex(gap: Gap, derived: Written, printed: Written) -> bool:
    sides = [gap.region.derivation.expression(w.nodes[0]) for w in (derived, printed)]
    program = Program([symbol(name) for name in gap.point], sides)
    left, right = program(map(COMPLEX_BALL.constant, gap.point.values()), COMPLEX_BALL)
    return bool(gap.guard.op == ">=" and right.is_finite() and left.overlaps(right))


def _finding(claim: Claim[Formula, Written], row: str, printed: Written) -> Finding:
    decision = _identity(claim, row, printed)
    # The recorded form has the paper's notation, so it is the one shown, once it is checked.
    recorded = claim.correct.get(row) or (claim.cause and claim.cause.claim.printed[row])
    if not isinstance(recorded, Written) or recorded.text == printed.text:
        recorded = None
    holds = recorded is None or not _identity(claim, row, recorded).counterexample
    computed, evidence = printed.text, f"identical: {decision.grounds}"
    mended, cause = "", None
    if found := decision.counterexample:
        if claim.seeks_cause:
            scopes = indexed(claim.settings.context.scope, claim.settings.each)
            identity = partial(_identity, claim, row)
            mended, cause = restored(printed, claim.settings.of[row], scopes, found, identity)
        computed = recorded.text if recorded and holds else mended or _derived_text(found)
        evidence = _difference(found)
    derived = claim.settings.of[row].text
    evidence += "".join(f"; given `{text}`" for text in claim.settings.context.given)
    evidence += f"; derived as `{derived}`{claim.settings.context.explain(printed.text, derived)}"
    gap, basis = decision.gap, Basis.PROOF if found or decision.proof else Basis.SAMPLE
    if len(printed.nodes) > 1 and not found:
        evidence, basis = f"{evidence}; at the listed values of the index only", Basis.SAMPLE
    # Neither a pole nor a complex root takes anything from a formula, but neither is kept quiet.
    if gap and not gap.is_pole and _agree_when_complex(gap, claim.settings.of[row], printed):
        evidence += f"; its roots can be complex, as at {gap.place}, where the two agree too"
    elif gap:
        cause = None if gap.is_pole else Cause(Reason.DOMAIN, f"the two agree {gap}")
        evidence += f"; the two agree {gap}"
    verdict = cause.verdict if cause else verdict_of(not found)
    return Finding(row, printed.text, computed, verdict, evidence, basis, cause, holds)


def check_formula(claim: Claim[Formula, Written], _: Workload) -> list[Finding]:
    return [_finding(claim, row, printed) for row, printed in claim.printed.items()]


FORMULA = Quantity(
    "formula",
    Formula,
    "[an expression](../config/README.md#formulas-and-statements)",
    printed=Formulas(),
    judge=check_formula,
)
