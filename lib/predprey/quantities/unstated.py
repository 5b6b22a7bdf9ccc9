"""What the paper gives too little to check."""

from dataclasses import dataclass
from typing import Annotated

from predprey.judging.findings import Finding
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.outputs.rows import Verdict
from predprey.paper.keys import Key
from predprey.paper.printed import AnyText
from predprey.paper.records import Claim


@dataclass(frozen=True)
class Unstated:
    note: Annotated[str, Key()]


def _judge(claim: Claim[Unstated, str], _: Workload) -> list[Finding]:
    return [
        Finding(row, text, "", Verdict.NOT_CHECKABLE, "", None)
        for row, text in claim.printed.items()
    ]


UNSTATED = Quantity(
    "unstated",
    Unstated,
    "any text, with a `note` of what is missing",
    printed=AnyText(),
    judge=_judge,
)
