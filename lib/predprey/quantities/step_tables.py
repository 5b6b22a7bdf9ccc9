"""A table of one variable's end value at several step sizes, and the orders that they show."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import log
from typing import Annotated, Any

import flint

from predprey.analysis.convergence import experimental_orders
from predprey.errors import ComputationError, InputError
from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.runs import round_off, scheme_ends
from predprey.judging.objects.schemes import textbook_end
from predprey.judging.quantity import Quantity
from predprey.models.arithmetic import mp
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import NumberList
from predprey.paper.records import Case, Claim, Scheme
from predprey.paper.settings import CASE, Steps, Variable, scheme_keys


@dataclass(frozen=True, eq=False)
class StepTable:
    case: Annotated[Case, CASE]
    scheme: Annotated[Scheme, scheme_keys("time method implicit order", required="time method")]
    steps: Steps
    variable: Variable


@dataclass(frozen=True, eq=False)
class Halvings(StepTable):
    def __post_init__(self) -> None:
        if any(a != 2 * b for a, b in pairwise(self.steps)):
            raise InputError("each step must be half the one before")


def end_values(claim: Claim[StepTable, Numeral]) -> Iterator[Measurement]:
    """One variable at the end of a run with each step size."""
    schemes = [replace(claim.settings.scheme, step=step) for step in claim.settings.steps]
    i = claim.settings.variable

    def second_route() -> tuple[str, Sequence[Any]]:
        ends = [textbook_end(claim.settings.case, scheme)[1][i] for scheme in schemes]
        return "the scheme written out again", ends

    for level in zip(
        *(scheme_ends(claim.settings.case, scheme) for scheme in schemes), strict=False
    ):
        yield Measurement(
            [values[i] for values, _, _ in level],
            f"{level[0][1]}, free of round-off",
            second_route,
            round_off=[round_off(steps, float(values[i].real)) for values, _, steps in level],
        )


def convergence_orders(claim: Claim[StepTable, Numeral]) -> Iterator[Measurement]:
    for ends in end_values(claim):
        values = [value.real for value in ends.values]
        changes = [abs(float(a - b)) for a, b in pairwise(values)]
        if not all(changes):
            raise ComputationError("two step sizes give the same value, so the order is undefined")
        doubts = [
            (a + b) / change
            for (a, b), change in zip(pairwise(ends.round_off), changes, strict=True)
        ]

        def second_route(ends: Measurement = ends) -> tuple[str, Sequence[Any]]:
            name, again = ends.second_route()
            gaps = [abs(mp.mpf(a) - b) for a, b in pairwise(again)]
            return name, [mp.log(a / b, 2) for a, b in pairwise(gaps)]

        yield Measurement(
            [flint.acb(order) for order in experimental_orders(values)],
            ends.method,
            second_route,
            round_off=[(a + b) / log(2) for a, b in pairwise(doubts)],
        )


END_VALUES = Quantity(
    "end_values",
    StepTable,
    "a list, one for each step size",
    printed=NumberList(lambda entry: len(entry.given["steps"])),
    judge=by_digits(end_values),
)
ORDERS = Quantity(
    "convergence_orders",
    Halvings,
    "a list, one for each three step sizes in a row",
    printed=NumberList(lambda entry: len(entry.given["steps"]) - 2),
    judge=by_digits(convergence_orders),
)
