"""Groups a paper's discrepant rows by root error, and holds that grouping under the gate."""

from collections.abc import Sequence
from dataclasses import replace

from predprey.outputs.rows import Row, Verdict
from predprey.paper.records import AnyClaim, Paper


def with_errata(paper: Paper, claim: AnyClaim, rows: Sequence[Row]) -> list[Row]:
    def placed(row: Row) -> Row:
        names = {claim.id, row.id}
        erratum = next((e for e in paper.errata if names & {*e.claims, *e.follows}), None)
        if row.verdict != Verdict.DISCREPANT:
            is_sound = all(other.verdict != Verdict.DISCREPANT for other in rows)
            idle = erratum and (is_sound or row.id in (*erratum.claims, *erratum.follows))
            moved = (
                f"it is not discrepant, but is in the erratum {erratum.id}"
                if erratum and idle
                else ""
            )
        elif erratum is None:
            moved = "it is in no erratum" if paper.errata and not claim.ours else ""
        elif claim.ours:
            moved = f"it is ours, and cannot be the paper's erratum {erratum.id}"
        else:
            row = replace(row, erratum=erratum.id)
            # A cause that is recorded and does not work has moved the row already.
            uncomputed = names & {*erratum.follows} and not claim.cause
            moved = (
                f"it is said to follow from {erratum.id}, but has no cause to show that"
                if uncomputed
                else ""
            )
        return replace(row, moved=row.moved or moved)

    return list(map(placed, rows))
