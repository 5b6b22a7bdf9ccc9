"""How many equilibria there are."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from predprey.analysis.counting import Census, census, listed, searched
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import Equilibrium
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.scales import distance, sizes_at
from predprey.errors import ComputationError
from predprey.judging.findings import Cause, Finding, Reason, verdict_of
from predprey.judging.numbers.measurement import rounded_inputs
from predprey.judging.objects.candidates import INTERIOR
from predprey.judging.objects.scipy_route import roots_about
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.models.model import Array, System, as_point
from predprey.outputs.rows import Basis
from predprey.paper.entry import Entry, whole
from predprey.paper.keys import Key
from predprey.paper.printed import Shape
from predprey.paper.records import Case, Claim

WORDS = "zero one two three four five six seven eight nine ten".split()  # noqa: SIM905


@dataclass(frozen=True, eq=False)
class Counted:
    case: Annotated[Case, Key(Entry.case)]
    interior: Annotated[bool, INTERIOR] = False

    @property
    def guess(self) -> Array:
        return self.case.start if self.case.initial else np.ones(len(self.case.system.model.names))

    def among(self, found: Census) -> list[Equilibrium]:
        return found.interior if self.interior else found.equilibria


class Count(Shape[int]):
    kind = "number"

    def one(self, entry: Entry, text: str) -> int:
        return WORDS.index(text.lower()) if text.lower() in WORDS else whole(text, 0, 10_000)


def _second_route(at: Counted, found: Census) -> str:
    """Another search must find none that the first route lacks."""
    system, sizes = at.case.system, sizes_at(at.case.system, at.guess)
    rest = rest_condition(system, at.guess)
    if found.proved:
        name = "Newton's method"
        points = [f.approximation for f in searched(system, rest, at.guess)[0]]
    else:
        centres = (at.guess * factor for factor in (1, 30, 1 / 30))
        name = "SciPy"
        points = [x for centre in centres for x in roots_about(system, rest, centre, sizes)]
    known = [*(f.approximation for f in found.equilibria), *found.undefined]
    for x in points:
        is_new = (x > -1e-12 * sizes).all() and all(distance(x, y, sizes) > 1e-3 for y in known)
        if is_new and not Equilibrium(system, x, rest, sizes).is_illusory:
            raise ComputationError(f"two routes disagree: {name} also finds {as_point(x)}")
    return f"; second route, {name}: finds no other"


def _within_rounding(at: Counted, printed: int, count: int) -> Cause | None:
    """Where two equilibria merge, a count between those on the two sides occurs too."""

    def changed() -> Iterator[tuple[str, System]]:
        for name, half in rounded_inputs(at.case).items():
            for side in (-1, 1) if name in at.case.system.parameters else ():
                yield (
                    name,
                    at.case.system.replace(
                        {name: float(at.case.system.parameters[name]) + side * half}
                    ),
                )

    for name, system in changed():
        with suppress(ComputationError):
            other = len(at.among(census(system, at.guess)))
            if min(count, other) <= printed <= max(count, other):
                text = (
                    "computed from a rounded input: "
                    f"the count changes at a {name} that rounds to what is stated"
                )
                return Cause(Reason.ROUNDED_INPUT, text)
    return None


def _finding(claim: Claim[Counted, int], row: str, printed: int) -> Finding:
    at = claim.settings
    if not at.case.initial and not rest_condition(at.case.system, at.guess).dynamic.all():
        raise ComputationError("the model conserves a total; give the case an `initial` to fix it")
    found = census(at.case.system, at.guess)
    own, spare = at.among(found), [] if at.interior else found.undefined
    holds, remark = len(own) <= printed <= len(own) + len(spare), ""
    if holds and printed > len(own):
        remark = (
            f"counting {', '.join(map(as_point, spare[: printed - len(own)]))}, "
            "where the model is 0/0"
        )
    basis = Basis.PROOF if found.proved else Basis.SAMPLE
    evidence = f"{listed(own)}; {found.method}"
    cause = None if holds else _within_rounding(at, printed, len(own))
    if not (holds and found.proved):
        evidence += _second_route(at, found)
    if (
        not (holds or cause or found.proved)
        and printed < len(own)
        and all(point.enclosure for point in own)
    ):
        basis, evidence = Basis.ENCLOSURE, f"{evidence}; each is verified in intervals"
    noun = dynamics_of(at.case.system.model).rest_name
    return Finding(
        row,
        str(printed),
        str(printed if holds else len(own)),
        cause.verdict if cause else verdict_of(holds),
        evidence,
        basis,
        cause,
        claim.correct.get(row, len(own)) == len(own),
        subject=f"every {'interior ' * at.interior}{noun}: {listed(own)}",
        remark=remark,
    )


def check_count(claim: Claim[Counted, int], _: Workload) -> list[Finding]:
    return [_finding(claim, row, printed) for row, printed in claim.printed.items()]


EQUILIBRIUM_COUNT = Quantity(
    "equilibrium_count",
    Counted,
    "how many have no negative coordinate, or with `interior` all positive",
    printed=Count(),
    judge=check_count,
)
