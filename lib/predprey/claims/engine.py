"""Checks each claim of a paper, tries its recorded cause, and compares with what it expects."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from predprey.claims.errata import with_errata
from predprey.claims.reading import QUANTITIES, read_paper
from predprey.errors import ComputationError, explained
from predprey.judging.findings import Absent, Finding, Reason
from predprey.judging.workload import Workload
from predprey.models.arithmetic import in_ball_precision
from predprey.outputs.rows import NO_CAUSE, Failure, Row, Verdict
from predprey.paper.records import Amendment, AnyClaim, Nothing, Paper


class IncompleteCheck(ComputationError):
    def __init__(self, message: str, rows: Sequence[Row] = ()) -> None:
        super().__init__(message)
        self.rows = list(rows)


def _findings(claim: AnyClaim, workload: Workload) -> list[Finding]:
    try:
        return QUANTITIES[claim.quantity].judge(claim, workload)
    except Absent as absent:
        found = absent.computed, Verdict.DISCREPANT, absent.evidence, absent.basis, None
        return [
            Finding(
                row, claim.says or str(value), *found, claim.correct.get(row) in (None, Nothing())
            )
            for row, value in claim.printed.items()
        ]


def _kindest(claim: AnyClaim, workload: Workload) -> list[Finding]:
    """A row that fails as it stands, but holds on another fair reading, holds and says so."""
    try:
        findings = _findings(claim, workload)
    except ComputationError:
        for reading in claim.readings:
            others = _findings(reading.claim, workload)
            if all(other.verdict is not Verdict.DISCREPANT for other in others):
                return [replace(other, remark=f"read as: {reading.says}") for other in others]
        raise
    for reading in claim.readings:
        if all(finding.verdict is not Verdict.DISCREPANT for finding in findings):
            break
        for i, other in enumerate(_findings(reading.claim, workload)):
            if findings[i].verdict is Verdict.DISCREPANT is not other.verdict:
                evidence = f"{other.evidence}; on the first reading: {findings[i].computed}"
                findings[i] = replace(
                    other,
                    printed=findings[i].printed,
                    evidence=evidence,
                    remark=f"read as: {reading.says}",
                )
    return findings


def _tried_cause(
    claim: AnyClaim, cause: Amendment[object, object], workload: Workload
) -> dict[str, str]:
    """For each row, what the recorded cause says. Nothing if the claim still fails under it."""
    try:
        changed = _findings(cause.claim, workload)
    except Exception:
        return {}
    if any(finding.verdict is not Verdict.REPRODUCED and not finding.cause for finding in changed):
        return {}

    def text(row: str, finding: Finding) -> str:
        edits = [
            f"`{old}` should read `{new}`"
            for old, new in cause.edits.items()
            if old in str(claim.printed[row])
        ]
        said = "; ".join(filter(None, [cause.says, *edits]))
        if finding.support:
            said += f" (then {finding.support})"
        if finding.cause:
            said += f", and then {finding.cause.text}"
        stacked = finding.cause and finding.cause.reason is Reason.SLIP
        return f"a guess: {said}" if cause.is_guess or stacked else said

    return {row: text(row, finding) for row, finding in zip(claim.printed, changed, strict=False)}


@in_ball_precision
def check_claim(key: str, claim: AnyClaim, workload: Workload) -> list[Row]:
    with np.errstate(all="ignore"):
        findings = _kindest(claim, workload)
        unexplained = any(finding.verdict is Verdict.DISCREPANT for finding in findings)
        causes = _tried_cause(claim, claim.cause, workload) if claim.cause and unexplained else {}

    def row(finding: Finding) -> Row:
        discrepant, expected = finding.verdict is Verdict.DISCREPANT, claim.expect.get(finding.row)
        cause = finding.cause.text if finding.cause else ""
        if discrepant:
            cause = causes.get(finding.row) or cause or NO_CAUSE
        recorded, moved = str(claim.correct.get(finding.row, "")), ""
        if finding.verdict not in (
            [expected] if expected else [Verdict.REPRODUCED, Verdict.APPROXIMATE]
        ):
            moved = f"{finding.verdict}, expected {expected or 'reproduced or approximate'}"
        elif not finding.as_recorded:
            moved = f"the recorded correct value {recorded} no longer holds".replace("  ", " ")
        elif discrepant and claim.cause and not causes:
            moved = "the recorded cause does not give the printed value"
        shared_note = (
            claim.note if finding.verdict is not Verdict.REPRODUCED or not unexplained else ""
        )
        return Row(
            paper=key,
            item=claim.item,
            id=claim.row_id(finding.row),
            where=claim.where,
            kind=QUANTITIES[claim.quantity].printed.kind,
            printed=finding.printed,
            computed=finding.computed,
            verdict=str(finding.verdict),
            expected=str(expected or ""),
            note=". ".join(filter(None, [cause, finding.remark, shared_note])),
            quantity=claim.quantity,
            recorded=recorded,
            cause=cause,
            evidence=finding.evidence,
            moved=moved,
            basis=str(finding.basis or ""),
            subject=finding.subject,
            agreement=finding.agreement,
            ours="ours" * claim.ours,
        )

    return list(map(row, findings))


def check_claims(paper: Paper, workload: Workload) -> Iterator[list[Row] | Failure]:
    """The outcome of each claim in turn. One that fails does not stop the others."""
    for claim in paper.claims:
        try:
            yield with_errata(paper, claim, check_claim(paper.key, claim, workload))
        except Exception as error:  # Whatever it is, the other claims keep their rows.
            yield Failure(paper.key, claim.id, claim.line, explained(error))


def split_outcomes(outcomes: Sequence[list[Row] | Failure]) -> tuple[list[Row], list[Failure]]:
    rows = [row for outcome in outcomes if not isinstance(outcome, Failure) for row in outcome]
    return rows, [outcome for outcome in outcomes if isinstance(outcome, Failure)]


def check_file(file: Path | str) -> list[Row]:
    """The verdicts on a paper file. Bad input and a failed computation are raised.

    The error of a failed computation has the other claims' verdicts as `rows`.
    """
    rows, failures = split_outcomes(list(check_claims(read_paper(file), Workload())))
    if failures:
        raise IncompleteCheck("\n".join(failure.complaint() for failure in failures), rows)
    return rows
