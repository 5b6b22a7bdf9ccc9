"""Whether a published figure or table reproduces, and if not, why."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from predprey.outputs.errata import Erratum, Severity
from predprey.outputs.rows import Row, Verdict


class Status(StrEnum):
    REPRODUCES = auto()
    APPROXIMATELY = auto()
    DIFFERS = auto()
    REDRAWN = auto()  # The paper prints nothing to compare.


WORDS = {
    Status.REPRODUCES: "reproduces",
    Status.APPROXIMATELY: "reproduces approximately",
    Status.DIFFERS: "does not reproduce",
    Status.REDRAWN: "only redrawn",
}
QUERY = "query"  # stands for the verdict of a row that is probably a fault of extraction


@dataclass(frozen=True)
class Outcome:
    name: str
    title: str
    status: Status
    why: str
    queries: int


def standing(row: Row, errata: Mapping[str, Erratum]) -> str:
    erratum = errata.get(row.erratum)
    return QUERY if erratum and erratum.severity == Severity.EXTRACTION else row.verdict


def outcome(name: str, title: str, rows: Sequence[Row], errata: Mapping[str, Erratum]) -> Outcome:
    """`rows` are the paper's own claims on the item."""
    found = Counter(standing(row, errata) for row in rows)
    against = [row for row in rows if standing(row, errata) == Verdict.DISCREPANT]
    roots = {row.erratum for row in against}
    reasons = [f"{e.title.rstrip('.')}." for e in errata.values() if e.id in roots]
    if loose := [row.id for row in against if row.erratum not in errata]:
        reasons.append(f"Not as printed: {', '.join(loose)}.")
    if against:
        status = Status.DIFFERS
    elif found[Verdict.APPROXIMATE]:
        status = Status.APPROXIMATELY
    else:
        status = Status.REPRODUCES if found[Verdict.REPRODUCED] else Status.REDRAWN
    return Outcome(name, title, status, " ".join(reasons), found[QUERY])


def in_words(outcomes: Iterable[Outcome]) -> str:
    """Such as "3 reproduce, 1 does not reproduce"."""
    counts = Counter(item.status for item in outcomes)

    def counted(status: Status) -> str:
        plural = WORDS[status].replace("reproduces", "reproduce").replace("does", "do")
        return f"{counts[status]} {WORDS[status] if counts[status] == 1 else plural}"

    return ", ".join(counted(status) for status in Status if counts[status])
