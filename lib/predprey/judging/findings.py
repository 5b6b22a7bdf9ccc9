"""What a quantity finds about one printed row. Words are made from these, and decide nothing."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from predprey.outputs.rows import Basis, Verdict
from predprey.paper.records import Claim

Reason = Enum("Reason", "TRUNCATION ROUND_OFF SAMPLING ROUNDED_INPUT COARSE DOMAIN SLIP")


class Cause(NamedTuple):
    reason: Reason
    text: str

    @property
    def verdict(self) -> Verdict:
        return Verdict.DISCREPANT if self.reason is Reason.SLIP else Verdict.APPROXIMATE


def one_of(slips: Sequence[str]) -> Cause | None:
    """Where several slips fit equally, none is passed off as the one that was made."""
    several = f"one of {len(slips)} causes that fit: " * (len(slips) > 1)
    return Cause(Reason.SLIP, several + ", or ".join(slips)) if slips else None


@dataclass(frozen=True)
class Finding:
    row: str
    printed: str
    computed: str
    verdict: Verdict
    evidence: str
    basis: Basis | None
    cause: Cause | None = None
    as_recorded: bool = True  # the correct value in the paper file, if any, still holds
    support: str = ""  # of a general statement that holds: "proved", or the size of the search
    subject: str = ""
    agreement: str = ""
    remark: str = ""  # for the note, such as the recorded reading on which it holds


class Absent(Exception):
    """What the paper prints values of does not exist."""

    def __init__(self, computed: str, evidence: str, basis: Basis) -> None:
        self.computed, self.evidence, self.basis = computed, evidence, basis


def verdict_of(holds: bool) -> Verdict:
    return Verdict.REPRODUCED if holds else Verdict.DISCREPANT


def on_word(
    claim: Claim[object, str],
    row: str,
    name: str,
    words: Collection[str],
    evidence: str,
    basis: Basis,
    cause: Cause | None = None,
) -> Finding:
    """`words` are all that apply, and `name` the most specific."""
    word, as_recorded = claim.printed[row], row not in claim.correct or claim.correct[row] in words
    verdict = cause.verdict if cause else verdict_of(word in words)
    return Finding(row, claim.says or word, name, verdict, evidence, basis, cause, as_recorded)
