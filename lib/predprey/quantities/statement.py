"""The verdict on a condition: over a whole context, or at the equilibrium of one case."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from predprey.analysis.algebra.conditions import COMPARE, FALSE, TRUE
from predprey.errors import ComputationError
from predprey.judging.algebra.decision import decide
from predprey.judging.algebra.region import EXACT
from predprey.judging.algebra.standing import Recorded, Standing
from predprey.judging.findings import Cause, Finding, Reason
from predprey.judging.objects.rest import (
    INTERIOR,
    MPMATH_ROUTE,
    POINT,
    AtRest,
    Site,
    rounded_threshold,
)
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.outputs.rows import Verdict
from predprey.paper.entry import Entry
from predprey.paper.language.syntax import Node
from predprey.paper.printed import Shape
from predprey.paper.records import Case, Claim, Context, Written
from predprey.paper.settings import CASE, Near, Seed, context_keys, switch

SAMPLES = 50_000


@dataclass(frozen=True, eq=False, kw_only=True)
class Statement:
    case: Annotated[Case | None, CASE] = None
    context: Annotated[Context, context_keys()]
    near: Near = None
    interior: Annotated[bool, INTERIOR] = False
    point: Annotated[bool, POINT] = False  # True at the start
    seed: Seed = 0
    somewhere: Annotated[bool, switch("The condition holds at some point, not at all.")] = False


class Conditions(Shape[Written]):
    def one(self, entry: Entry, text: str) -> Written:
        return Written(" ".join(text.split()), (entry.setting(Context).scope.condition(text),))

    def correct(self, entry: Entry, text: str) -> Recorded:
        return Recorded.read(text)


class Outcome(NamedTuple):
    standing: Standing
    detail: str
    verdict: Verdict
    evidence: str
    cause: Cause | None = None
    sides: Sequence[float] = ()


def _on_case(at: Statement, case: Case, written: Written) -> Outcome:
    site, node = Site(AtRest(case, at.near, at.interior), at.context, at.point), written.nodes[0]
    condition = site.derivation.condition(node)
    program = site.program(sides := condition.sides())
    balls = dict(zip(sides, site.balls(program), strict=True))
    truth = condition.truth(balls, EXACT)
    if truth not in (TRUE, FALSE):
        raise ComputationError(f"the two sides of a comparison are equal {site}; use `==`")
    values = [0 if abs(balls[side]) < EXACT else float(balls[side]) for side in sides[:8]]
    pairs = zip(values[::2], values[1::2], strict=True)
    compared = "; ".join(f"{left:.12g} against {right:.12g}" for left, right in pairs)
    evidence, cause = f"`{written}` {site}, in verified intervals", None
    if truth == TRUE:
        return Outcome(Standing.HOLDS, compared, Verdict.REPRODUCED, evidence, sides=values)
    route, point = site.with_mpmath()
    if route.truth(node, point) != FALSE:
        raise ComputationError(f"two routes disagree on `{written}`")
    evidence += f"; second route, {MPMATH_ROUTE}: it fails"
    if node.op == "==" and site.found:
        near = rounded_threshold(case, site.found, lambda s, x: -np.diff(s.evaluate(program, x))[0])
        if near:
            cause = Cause(
                Reason.ROUNDED_INPUT, f"computed from a rounded input: it holds at {near}"
            )
    return Outcome(
        Standing.FAILS,
        compared,
        cause.verdict if cause else Verdict.DISCREPANT,
        evidence,
        cause,
        values,
    )


def _in_general(at: Statement, written: Written, reading: str) -> Outcome:
    decision = decide(at.context, written.nodes, SAMPLES, at.seed)
    if found := decision.counterexample:
        sides = " against ".join(f"{float(x):.9g}" for x in found.sides())
        evidence = (
            f"{reading}: refuted at the counterexample in verified intervals"
            f"{f' ({sides})' if found.node.op in COMPARE else ''}; "
            f"second route, {MPMATH_ROUTE} without algebra: it fails"
        )
        standing, place = (
            (Standing.REFUTED, str(found)) if found.region.used else (Standing.FALSE, "")
        )
        return Outcome(standing, place, Verdict.DISCREPANT, evidence)
    standing, detail = (
        (Standing.PROVED, "")
        if decision.proof
        else (Standing.UNREFUTED, f"{decision.samples} samples")
    )
    return Outcome(standing, detail, Verdict.REPRODUCED, f"{reading}: {decision.grounds}")


def _somewhere(at: Statement, written: Written, reading: str) -> Outcome:
    denial = decide(at.context, [Node("not", written.nodes)], SAMPLES, at.seed)
    if example := denial.counterexample:
        evidence = f"{reading}: holds at the example, in verified intervals"
        return Outcome(Standing.SHOWN, str(example), Verdict.REPRODUCED, evidence)
    if not denial.proof:
        raise ComputationError(
            f"no example in {denial.samples} samples, and no proof that none exists"
        )
    evidence = f"{reading}: its denial is {denial.grounds}; "
    evidence += f"second route, a search: no example in {denial.samples} samples"
    return Outcome(Standing.IMPOSSIBLE, "", Verdict.DISCREPANT, evidence)


def check_statement(claim: Claim[Statement, Written], _: Workload) -> list[Finding]:
    at = claim.settings
    given = " and ".join(f"`{text}`" for text in at.context.given)

    def finding(row: str, written: Written) -> Finding:
        reading = f"`{written}`" + (f", given {given}" if given else "")
        general = _somewhere if at.somewhere else _in_general
        found = _on_case(at, at.case, written) if at.case else general(at, written, reading)
        computed, record = found.standing.value + found.detail, claim.correct.get(row)
        return Finding(
            row,
            f"{claim.says} ({row})" if claim.says and row else claim.says or written.text,
            computed,
            found.verdict,
            found.evidence + at.context.explain(written.text, *at.context.given),
            found.cause,
            record.fits(found.standing, found.sides)
            if isinstance(record, Recorded)
            else not record,
            support="" if at.case else computed.partition(": ")[2],
        )

    return [finding(row, written) for row, written in claim.printed.items()]


STATEMENT = Quantity(
    "statement",
    Statement,
    "[a condition](../config/README.md#formulas-and-statements)",
    printed=Conditions(),
    judge=check_statement,
)
