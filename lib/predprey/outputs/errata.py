"""The rows of errata.tsv: one for each root error."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields
from enum import StrEnum, auto

from predprey.outputs.rows import delimited


class Severity(StrEnum):
    CONCLUSION = auto()  # A theorem or a conclusion changes.
    RESULT = auto()  # A final formula or number is wrong, and misleads a reader who reuses it.
    STEP = auto()  # A slip on the way that reaches no result.
    EXTRACTION = auto()  # Probably not in the original, and never counted against the authors.


SEVERITIES = tuple(map(str, Severity))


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
