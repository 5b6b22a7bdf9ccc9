"""The verdict on a condition: over a whole context, or at the equilibrium of one case."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from predprey.analysis.conditions import COMPARE, FALSE, TRUE
from predprey.analysis.rest import Equilibrium, rest_equations
from predprey.analysis.roots import newton
from predprey.claims.at_rest import MPMATH_ROUTE, Site
from predprey.claims.decision import decide
from predprey.claims.findings import Finding, verdict_of
from predprey.claims.region import EXACT
from predprey.errors import ComputationError, InputError
from predprey.models.model import Array, System
from predprey.paper.numerals import read_decimal
from predprey.paper.records import Case, Claim, Written
from predprey.paper.syntax import Node

SAMPLES = 50_000
FEWEST_DIGITS = 3  # A parameter with fewer was chosen, not rounded.


def rounded_threshold(case: Case, found: Equilibrium, gap: Callable[[System, Array], float]) -> str:
    """A parameter whose stated value is the rounding of one at which `gap` is zero."""
    from scipy.optimize import brentq  # Slow to import.

    for name, value in case.system.parameters.items():

        def gap_at(x: float, name: str = name) -> float:
            system = case.system.replace({name: x})
            point = newton(rest_equations(system.model), found.point[:, None], system.doubles)[:, 0]
            return gap(system, point) if np.isfinite(point).all() else np.nan

        with suppress(InputError, ValueError):
            typed = read_decimal(case.typed[name])
            if len(typed.digits) >= FEWEST_DIGITS:
                low, high = (float(value + sign * typed.unit / 2) for sign in (-1, 1))
                root = brentq(gap_at, low, high, xtol=1e-14 * abs(high))
                return f"{name} = {root:.12g}, which rounds to the stated {case.typed[name]}"
    return ""


def _on_case(claim: Claim, row: str, written: Written) -> Finding:
    site, node = Site(claim), written.nodes[0]
    condition = site.derivation.condition(node)
    sides = condition.sides()
    program = site.program(sides)
    balls = dict(zip(sides, site.balls(program), strict=True))
    truth = condition.truth(balls, EXACT)
    if truth not in (TRUE, FALSE):
        raise ComputationError(f"the two sides of a comparison are equal {site}; use `==`")
    values = [
        [f"{0 if abs(balls[s]) < EXACT else float(balls[s]):.12g}" for s in c.args]
        for c in condition.comparisons()
    ]
    compared = "; ".join(f"{left} against {right}" for left, right in values[:4])
    evidence = f"`{written}` {site}, in verified intervals"
    verdict, cause = verdict_of(truth == TRUE), ""
    if truth == FALSE:
        differences, point = site.with_mpmath()
        if differences.truth(node, point) != FALSE:
            raise ComputationError(f"two routes disagree on `{written}`")
        evidence += f"; second route, {MPMATH_ROUTE}: it fails"
        if node.op == "==" and site.found:
            threshold = rounded_threshold(
                claim.case, site.found, lambda s, x: -np.diff(s.evaluate(program, x))[0]
            )
            if threshold:
                verdict, cause = (
                    "approximate",
                    f"computed from a rounded input: it holds at {threshold}",
                )
    computed = f"{'holds' if truth == TRUE else 'fails'}: {compared}"
    return _finding(claim, row, written, computed, verdict, evidence, cause)


def _in_general(claim: Claim, row: str, written: Written) -> Finding:
    decision = decide(claim.context, written.nodes, SAMPLES, claim.seed)
    reading = _reading(claim, written)
    if found := decision.counterexample:
        sides = (
            " against ".join(f"{float(x):.9g}" for x in found.sides())
            if found.node.op in COMPARE
            else ""
        )
        evidence = (
            f"{reading}: refuted at the counterexample in verified intervals"
            f"{f' ({sides})' if sides else ''}; "
            f"second route, {MPMATH_ROUTE} without algebra: it fails"
        )
        computed = f"fails: counterexample {found}" if found.region.used else "fails"
        return _finding(claim, row, written, computed, "discrepant", evidence)
    short = "proved" if decision.proof else f"no counterexample in {decision.samples} samples"
    return _finding(
        claim, row, written, f"holds: {short}", "reproduced", f"{reading}: {decision.grounds}"
    )


def _somewhere(claim: Claim, row: str, written: Written) -> Finding:
    denial = decide(claim.context, [Node("not", written.nodes[:1])], SAMPLES, claim.seed)
    reading = _reading(claim, written)
    if example := denial.counterexample:
        evidence = f"{reading}: holds at the example, in verified intervals"
        return _finding(
            claim, row, written, f"holds: proved by the example {example}", "reproduced", evidence
        )
    if not denial.proof:
        raise ComputationError(
            f"no example in {denial.samples} samples, and no proof that none exists"
        )
    evidence = f"{reading}: its denial is {denial.grounds}; "
    evidence += f"second route, a search: no example in {denial.samples} samples"
    return _finding(claim, row, written, "fails: proved impossible", "discrepant", evidence)


def _reading(claim: Claim, written: Written) -> str:
    given = " and ".join(f"`{text}`" for text in claim.context.given)
    return f"`{written}`" + (f", given {given}" if given else "")


def _finding(
    claim: Claim,
    row: str,
    written: Written,
    computed: str,
    verdict: str,
    evidence: str,
    cause: str = "",
) -> Finding:
    says = f"{claim.says} ({row})" if claim.says and row else claim.says
    evidence += claim.context.explain(written.text, *claim.context.given)
    as_recorded = computed.startswith(claim.correct.get(row, ""))
    return Finding(row, says or written.text, computed, verdict, evidence, cause, as_recorded)


def check_statement(claim: Claim) -> list[Finding]:
    check = _on_case if claim.case else _somewhere if claim.somewhere else _in_general
    return [check(claim, row, written) for row, written in claim.printed.items()]
