"""The verdict on a condition: over a whole context, or at the equilibrium of one case."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import sympy

from predprey.analysis.algebra.conditions import COMPARE, FALSE, TRUE, Condition, by_sign
from predprey.analysis.roots import newton
from predprey.errors import ComputationError
from predprey.judging.algebra.decision import decide
from predprey.judging.algebra.standing import Recorded, Standing
from predprey.judging.findings import Cause, Finding, Reason, verdict_of
from predprey.judging.numbers.measurement import rounded_inputs
from predprey.judging.numbers.rounding import rounded_cause
from predprey.judging.objects.candidates import INTERIOR, AtRest, neighbourhood
from predprey.judging.objects.rest import MPMATH_ROUTE, POINT, Site, sites
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading, kindest
from predprey.judging.workload import Workload
from predprey.outputs.rows import Basis, Verdict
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
    basis: Basis
    cause: Cause | None = None
    sides: Sequence[float] = ()
    subject: str = ""


def _at_site(site: Site, node: Node) -> tuple[bool, list[float]]:
    """Whether it holds, and its sides. Sides whose intervals overlap are equal."""
    partial, shown = site.derivation.partial(node), site.derivation.condition(node).sides()
    sides = list(dict.fromkeys(partial.holds.sides()))
    balls = dict(zip(sides, site.balls(site.program(sides)), strict=True))

    def decide(comparison: Condition) -> float:
        left, right = (balls[side] for side in comparison.args)
        gap = left - right
        tied = gap.rad() < 1e-25 * (1 + abs(left))
        return by_sign(comparison.op, 1 if gap > 0 else -1 if gap < 0 else 0 if tied else None)

    holds, fails = (part.evaluate(decide) == TRUE for part in partial)
    if not (holds or fails):
        raise ComputationError(f"the condition is undefined {site}")
    return holds, [
        0 if balls[side].contains(0) and balls[side].is_finite() else float(balls[side])
        for side in shown[:8]
    ]


def _when_rounded(site: Site, case: Case, node: Node) -> Cause | None:
    """An input that rounds to the stated one, at which the condition holds."""
    from scipy.optimize import brentq  # Slow to import.

    condition = site.derivation.condition(node)
    program = site.program(sides := condition.sides())

    def values(name: str, x: float) -> dict[sympy.Expr, float]:
        system = case.system.replace({name: x})
        point = (
            newton(site.found.condition.equations, site.found.point[:, None], system.doubles)[:, 0]
            if site.found
            else case.start
        )
        return dict(zip(sides, system.evaluate(program, point), strict=True))

    for name, half in rounded_inputs(case).items():
        if name in case.system.parameters:
            stated = float(case.system.parameters[name])
            places = [stated - half, stated + half]
            for left, right in (c.args for c in condition.comparisons() if c.op == "=="):

                def gap(
                    x: float, name: str = name, left: sympy.Expr = left, right: sympy.Expr = right
                ) -> float:
                    return (there := values(name, x))[left] - there[right]

                with suppress(ValueError):
                    places.insert(
                        0, brentq(gap, stated - half, stated + half, xtol=1e-15 * abs(stated))
                    )
            for x in places:
                if condition.truth(values(name, x), 1e-12) == TRUE:
                    return rounded_cause({name: x})
    return None


def _on_case(at: Statement, case: Case, written: Written) -> Outcome:
    node, rest = written.nodes[0], AtRest(case, at.near, at.interior)
    readings = (reading for reading in sites(rest, at.context, at.point) if not reading.excuse)

    def weigh(reading: Reading[Site]) -> Verdict:
        if _at_site(reading.subject, node)[0]:
            return Verdict.REPRODUCED
        return (
            Verdict.APPROXIMATE
            if _when_rounded(reading.subject, case, node)
            else Verdict.DISCREPANT
        )

    best = kindest(readings, weigh)
    site, (holds, values) = best.subject, _at_site(best.subject, node)
    pairs = zip(values[::2], values[1::2], strict=True)
    compared = "; ".join(f"{left:.12g} against {right:.12g}" for left, right in pairs)
    evidence = f"`{written}` {site}, in verified intervals{best.remark}"
    cause = None if holds else _when_rounded(site, case, node)
    if not holds:
        if site.found:
            neighbourhood(rest).confirm_choice(site.found)
        route, point = site.with_mpmath()
        if not route.could_be(FALSE, node, point):
            raise ComputationError(f"two routes disagree on `{written}`")
        evidence += f"; second route, {MPMATH_ROUTE}: it fails"
    standing = Standing.HOLDS if holds else Standing.FAILS
    verdict = cause.verdict if cause else verdict_of(holds)
    return Outcome(standing, compared, verdict, evidence, Basis.ENCLOSURE, cause, values, best.name)


def _in_general(at: Statement, written: Written, reading: str) -> Outcome:
    decision = decide(at.context, written.nodes, SAMPLES, at.seed)
    if found := decision.counterexample:
        sides = " against ".join(f"{float(x):.9g}" for x in found.sides())
        evidence = (
            f"{reading}: refuted at the counterexample "
            f"{'exactly' if found.borderline else 'in verified intervals'}"
            f"{f' ({sides})' if found.node.op in COMPARE else ''}; "
            f"second route, {MPMATH_ROUTE} without algebra: it fails"
        )
        standing, place = (
            (Standing.REFUTED, str(found)) if found.region.used else (Standing.FALSE, "")
        )
        tie = Cause(Reason.SLIP, "it fails in a borderline case, where two sides are equal")
        return Outcome(
            standing,
            place,
            Verdict.DISCREPANT,
            evidence,
            Basis.PROOF,
            tie if found.borderline else None,
        )
    evidence = f"{reading}: {decision.grounds}"
    basis = Basis.PROOF if decision.proof else Basis.SAMPLE
    if gap := decision.gap:
        cause = Cause(Reason.DOMAIN, f"it is defined {gap}")
        return Outcome(
            Standing.PARTIAL,
            str(gap),
            cause.verdict,
            f"{evidence}, where it is defined",
            basis,
            cause,
        )
    if not decision.proof:
        return Outcome(
            Standing.UNREFUTED, f"{decision.samples} samples", Verdict.REPRODUCED, evidence, basis
        )
    return Outcome(
        Standing.PROVED,
        ", but its premise is never met" * _is_vacuous(at, written.nodes[0]),
        Verdict.REPRODUCED,
        evidence,
        basis,
    )


def _is_vacuous(at: Statement, node: Node) -> bool:
    with suppress(ComputationError):
        return node.op == "implies" and bool(
            decide(at.context, [Node("not", node.args[:1])], 2_000, at.seed).proof
        )
    return False


def _somewhere(at: Statement, written: Written, reading: str) -> Outcome:
    denial = decide(at.context, [Node("not", written.nodes)], SAMPLES, at.seed)
    if example := denial.counterexample:
        evidence = f"{reading}: holds at the example, in verified intervals"
        return Outcome(Standing.SHOWN, str(example), Verdict.REPRODUCED, evidence, Basis.PROOF)
    if not denial.proof:
        raise ComputationError(
            f"no example in {denial.samples} samples, and no proof that none exists"
        )
    evidence = (
        f"{reading}: its denial is {denial.grounds}{', where it is defined' * bool(denial.gap)}; "
    )
    evidence += f"second route, a search: no example in {denial.samples} samples"
    return Outcome(Standing.IMPOSSIBLE, "", Verdict.DISCREPANT, evidence, Basis.PROOF)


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
            found.basis,
            found.cause,
            record.fits(found.standing, found.sides)
            if isinstance(record, Recorded)
            else not record,
            support="" if at.case else computed.partition(": ")[2],
            subject=found.subject,
        )

    return [finding(row, written) for row, written in claim.printed.items()]


STATEMENT = Quantity(
    "statement",
    Statement,
    "[a condition](../config/README.md#formulas-and-statements)",
    printed=Conditions(),
    judge=check_statement,
)
