"""The rows of errata.tsv: one for each root error."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields
from enum import StrEnum, auto

from predprey.outputs.rows import delimited


class Severity(StrEnum):
    CONCLUSION = auto()
    RESULT = auto()
    STEP = auto()
    EXTRACTION = auto()  # never counted against the authors


SEVERITIES = tuple(map(str, Severity))
MEANINGS = {
    Severity.CONCLUSION: "A theorem or a conclusion changes",
    Severity.RESULT: "A final formula or number changes",
    Severity.STEP: "A step on the way, which reaches no result",
    Severity.EXTRACTION: "Queries: probably from text extraction, and not in the original",
}


@dataclass(frozen=True)
class Erratum:
    """`claims` are its discrepant rows, the root first. Those in `follows` are computed from it."""

    paper: str
    id: str
    where: str
    severity: str
    printed: str
    correct: str
    claims: list[str]
    follows: list[str]
    title: str
    says: str


def errata_tsv(errata: Iterable[Erratum]) -> str:
    lines = (
        [cell if isinstance(cell, str) else " ".join(cell) for cell in astuple(e)] for e in errata
    )
    return delimited([field.name for field in fields(Erratum)], lines, "\t")
