"""The rows of claims.tsv, and the gate on them. This module loads no mathematics."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields
from enum import StrEnum, auto
from io import StringIO


class Verdict(StrEnum):
    REPRODUCED = auto()
    APPROXIMATE = auto()
    DISCREPANT = auto()
    NOT_CHECKABLE = auto()


class Basis(StrEnum):
    """What a verdict on a whole claim rests on, from the firmest to the least."""

    PROOF = auto()
    ENCLOSURE = auto()
    ESTIMATE = auto()
    SAMPLE = auto()


VERDICTS = tuple(map(str, Verdict))
NO_CAUSE = "no cause found"


@dataclass(frozen=True)
class Row:
    paper: str
    item: str
    id: str
    where: str
    kind: str
    printed: str
    computed: str
    verdict: str
    expected: str
    note: str
    quantity: str
    recorded: str  # the correct value that the paper file records
    cause: str
    evidence: str
    moved: str  # empty, or how the row differs from what the paper file records
    basis: str = ""
    erratum: str = ""
    subject: str = ""  # the equilibrium, cycle or bifurcation that was judged
    agreement: str = ""  # of a number that misses: how many of its digits agree
    ours: str = ""  # "ours" if the paper does not claim it

    def complaint(self) -> str:
        values = f"printed {self.printed}, computed {self.computed}"
        return f"{self.paper} {self.id}: {values}: {self.moved}"


@dataclass(frozen=True)
class Failure:
    """A computation that gave no answer, and so no row."""

    paper: str
    id: str
    line: int
    message: str

    def complaint(self) -> str:
        return f"{self.paper} {self.id}: no verdict: {self.message}"


COLUMNS = tuple(field.name for field in fields(Row))

# A sign followed by nothing but a number, real or complex, is no danger.
_NUMBER = re.compile(
    r"[-+][\d.]+(e[-+]?\d+)?([-+][\d.]+(e[-+]?\d+)?)?i?|[-+]\d+/\d+", re.IGNORECASE
)


def as_cell(text: str) -> str:
    """One line that a spreadsheet shows as text, and does not run as a formula."""
    text = "".join(c for c in " ".join(text.split()) if c.isprintable())
    return f"'{text}" if text[:1] in tuple("=+-@") and not _NUMBER.fullmatch(text) else text


def delimited(header: Sequence[str], lines: Iterable[Sequence[str]], delimiter: str = ",") -> str:
    text = StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    writer.writerows([as_cell(cell) for cell in line] for line in [header, *lines])
    return text.getvalue()


def as_tsv(rows: Iterable[Row]) -> str:
    return delimited(COLUMNS, (list(asdict(row).values()) for row in rows), "\t")


def tally(rows: Iterable[Row]) -> dict[str, int]:
    counts = Counter(row.verdict for row in rows)
    return {verdict: counts[verdict] for verdict in VERDICTS}


def summary(rows: Sequence[Row]) -> str:
    counts = (f"{n} {verdict.replace('_', ' ')}" for verdict, n in tally(rows).items() if n)
    return ", ".join(counts) or "no verdicts"
