"""The one definition of something that a paper can claim."""

from collections.abc import Callable
from dataclasses import dataclass

from predprey.judging.findings import Finding
from predprey.judging.workload import Workload
from predprey.paper.claim_reader import ClaimForm, P, S
from predprey.paper.records import Claim


@dataclass(frozen=True, kw_only=True)
class Quantity(ClaimForm[S, P]):
    """`judge` measures, and confirms a discrepancy by a second route."""

    judge: Callable[[Claim[S, P], Workload], list[Finding]]
