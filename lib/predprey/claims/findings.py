"""What a checker finds about one printed row."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    row: str
    printed: str
    computed: str
    verdict: str
    evidence: str
    cause: str = ""
    as_recorded: bool = True  # the correct value in the paper file, if any, still holds


def verdict_of(holds: bool) -> str:
    return "reproduced" if holds else "discrepant"
