"""Checks each claim of a paper, tries its recorded cause, and compares with what it expects."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from predprey.claims import formulas, numbers, qualities, statements
from predprey.claims.findings import Finding
from predprey.claims.measurement import Absent
from predprey.claims.workload import Workload
from predprey.errors import ComputationError, InputError
from predprey.paper.reader import read_paper
from predprey.paper.records import Claim, Paper
from predprey.rows import NO_CAUSE, Failure, Row

CHECKERS: dict[str, Callable[[Claim], list[Finding]]] = {
    "formula": formulas.check_formula,
    "statement": statements.check_statement,
    "stability": qualities.check_stability,
    "behaviour": qualities.check_behaviour,
}
# What arithmetic on a user's model can raise, besides our own errors.
FAILURES = (ComputationError, InputError, ArithmeticError, np.linalg.LinAlgError, RecursionError)


def kind_of(claim: Claim) -> str:
    if claim.quantity in numbers.QUANTITIES:
        return "number"
    return "formula" if claim.quantity == "formula" else "statement"


def _findings(claim: Claim, workload: Workload, search: bool) -> list[Finding]:
    if claim.quantity == "unstated":
        return [Finding(row, text, "", "not_checkable", "") for row, text in claim.printed.items()]
    try:
        if claim.quantity in numbers.QUANTITIES:
            return numbers.check_numbers(claim, search)
        if claim.quantity == "second_moments":
            return qualities.check_second_moments(claim, workload)
        return CHECKERS[claim.quantity](claim)
    except Absent as absent:
        return [
            Finding(
                row,
                claim.says or str(value),
                absent.computed,
                "discrepant",
                absent.evidence,
                "",
                claim.correct.get(row, "none") == "none",
            )
            for row, value in claim.printed.items()
        ]


def _tried_cause(claim: Claim, cause: Claim, workload: Workload) -> dict[str, str]:
    """For each row, what the recorded cause says. Nothing if the claim still fails under it."""
    try:
        changed = _findings(cause, workload, search=False)
    except FAILURES:
        return {}
    if any(finding.verdict != "reproduced" and not finding.cause for finding in changed):
        return {}

    def text(row: str, finding: Finding) -> str:
        edits = [
            f"`{old}` should read `{new}`"
            for old, new in cause.edits.items()
            if old in str(claim.printed[row])
        ]
        said = "; ".join(filter(None, [cause.says, *edits]))
        if cause.quantity == "statement" and not cause.case:
            return f"{said} (then {finding.computed.removeprefix('holds: ')})"
        return f"{said}, and then {finding.cause}" if finding.cause else said

    return {row: text(row, finding) for row, finding in zip(claim.printed, changed, strict=False)}


def check_claim(key: str, claim: Claim, workload: Workload) -> list[Row]:
    with np.errstate(all="ignore"):
        findings = _findings(claim, workload, search=claim.cause is None)
        unexplained = any(finding.verdict == "discrepant" for finding in findings)
        causes = _tried_cause(claim, claim.cause, workload) if claim.cause and unexplained else {}

    def row(finding: Finding) -> Row:
        discrepant, expected = finding.verdict == "discrepant", claim.expect.get(finding.row, "")
        if discrepant:
            finding = replace(finding, cause=causes.get(finding.row) or finding.cause or NO_CAUSE)
        recorded, moved = str(claim.correct.get(finding.row, "")), ""
        if finding.verdict not in ([expected] if expected else ["reproduced", "approximate"]):
            moved = f"{finding.verdict}, expected {expected or 'reproduced or approximate'}"
        elif not finding.as_recorded:
            moved = f"the recorded correct value {recorded} no longer holds".replace("  ", " ")
        elif discrepant and claim.cause and not causes:
            moved = "the recorded cause does not give the printed value"
        shared_note = claim.note if finding.verdict != "reproduced" or not unexplained else ""
        return Row(
            paper=key,
            item=claim.item,
            id=claim.row_id(finding.row),
            where=claim.where,
            kind=kind_of(claim),
            printed=finding.printed,
            computed=finding.computed,
            verdict=finding.verdict,
            expected=expected,
            note=". ".join(filter(None, [finding.cause, shared_note])),
            quantity=claim.quantity,
            recorded=recorded,
            cause=finding.cause,
            evidence=finding.evidence,
            moved=moved,
        )

    return list(map(row, findings))


def check_claims(paper: Paper, workload: Workload) -> Iterator[list[Row] | Failure]:
    """The outcome of each claim in turn. One that fails does not stop the others."""
    for claim in paper.claims:
        try:
            yield check_claim(paper.key, claim, workload)
        except FAILURES as error:
            yield Failure(paper.key, claim.id, claim.line, str(error) or type(error).__name__)


def split_outcomes(outcomes: Sequence[list[Row] | Failure]) -> tuple[list[Row], list[Failure]]:
    rows = [row for outcome in outcomes if not isinstance(outcome, Failure) for row in outcome]
    return rows, [outcome for outcome in outcomes if isinstance(outcome, Failure)]


def check_file(file: Path | str) -> list[Row]:
    """The verdicts on a paper file. Bad input and a failed computation are raised."""
    rows, failures = split_outcomes(list(check_claims(read_paper(file), Workload())))
    if failures:
        raise ComputationError("\n".join(failure.complaint() for failure in failures))
    return rows
