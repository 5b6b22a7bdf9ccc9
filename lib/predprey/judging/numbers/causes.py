"""The search for the cause of a wrong number.

A cause must give every printed number of the claim, and be unlikely to do so by chance. The chance
is estimated as the share of wrong numbers, about as wrong as these, for which a cause at least as
simple would be found.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from predprey.judging.findings import Cause, Reason, one_of
from predprey.judging.numbers.changes import (
    Change,
    mistyped_inputs,
    one_digit_values,
    roundings,
    set_to,
    simple_changes,
)
from predprey.judging.numbers.measurement import Measurement, Rewrite
from predprey.judging.numbers.slips import mistyped_digit, slip_of_the_pen
from predprey.judging.numbers.target import RARE, Select, Target, as_rows
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral

MOST_INPUTS = 24
MOST_NAMED = 3


class _Search:
    def __init__(self, target: Target, measurement: Measurement, select: Select) -> None:
        self.target, self.select, self.variants = target, select, measurement.variants
        self.inputs = measurement.inputs or {}
        self.varied = dict(list(self.inputs.items())[:MOST_INPUTS])

    def results(self, changes: Sequence[Change]) -> Array:
        if not (changes and self.variants):
            return np.full((len(self.target.unit) // 2, len(changes)), np.nan)
        columns = [list((self.inputs | change.values).values()) for change in changes]
        with np.errstate(all="ignore"):
            return self.select(self.variants(np.array(columns, dtype=float).T))

    def named(self, changes: Sequence[Change], results: Array) -> list[str]:
        hits = [
            change for change, hit in zip(changes, self.target.hits(results), strict=True) if hit
        ]
        distinct = {str(self.inputs | change.values): change.text for change in reversed(hits)}
        texts = list(reversed(distinct.values()))
        return texts if len(texts) <= MOST_NAMED else []

    def joined(self, changes: list[Change], rewrites: Iterable[Rewrite]) -> Array:
        """The results of both. The rewrites are added to `changes`."""
        columns = [self.results(changes)]
        for text, values in rewrites:
            changes.append(Change(text, {text: 0}))
            columns.append(self.select(values[:, None]))
        return np.hstack(columns)

    def rounded_input(self, shortcuts: Sequence[tuple[str, Array]]) -> str:
        changes = [c for c in roundings(self.varied) if self.inputs | c.values != self.inputs]
        results = self.joined(changes, ((f"{t} gives the printed values", v) for t, v in shortcuts))
        hits = np.flatnonzero(self.target.hits(results))
        rare = len(hits) and self.target.is_rare_slip(self.target.rivals(results))
        return f"computed from a rounded input: {changes[hits[0]].text}" if rare else ""

    def changed_input(self, rewrites: Iterable[Rewrite]) -> list[str]:
        """Simple changes and lost brackets first, then values of one, two and three digits.

        A mistyped digit comes before the values of two digits. All that is tried counts as a rival.
        """
        allowed = RARE * self.target.cells(2)
        if allowed < 1:
            return []
        changes = list(simple_changes(self.varied))
        results = self.joined(changes, rewrites)
        rivals = self.target.rivals(results)
        if rivals > allowed or self.target.hits(results).any():
            return self.named(changes, results) if rivals <= allowed else []

        grids = [(name, one_digit_values(old)) for name, old in self.varied.items()]
        density = 0
        for digits in (1, 2, 3):
            changes = [
                set_to(name, value, self.inputs[name]) for name, grid in grids for value in grid
            ]
            # One batch: most of the time goes to its slowest column.
            typos = list(mistyped_inputs(self.varied)) if digits == 1 else []
            results, mistyped = np.hsplit(self.results(changes + typos), [len(changes)])
            density = max(10 * density, self.target.rivals(results), 1)
            if rivals + density > allowed:
                break
            if self.target.hits(results).any():
                return self.named(typos + changes, np.hstack([mistyped, results]))
            rivals += self.target.rivals(mistyped)
            if self.target.hits(mistyped).any():
                return self.named(typos, mistyped) if rivals + density <= allowed else []
            grids = list(self.refined(grids, results, digits + 1))
        return []

    def refined(
        self, grids: list[tuple[str, list[float]]], results: Array, digits: int
    ) -> Iterator[tuple[str, list[float]]]:
        """Ten steps between the neighbours whose results lie on both sides of the worst miss."""
        worst = self.target.miss.argmax()
        sides = iter(as_rows(results)[worst] - self.target.printed[worst])
        for name, grid in grids:
            for (low, before), (high, after) in pairwise([(value, next(sides)) for value in grid]):
                if before * after < 0:
                    yield (
                        name,
                        [float(f"{value:.{digits}g}") for value in np.linspace(low, high, 11)],
                    )


def find_cause(
    target: Target, numerals: Sequence[Numeral], measurement: Measurement, select: Select
) -> Cause | None:
    search, computed = _Search(target, measurement, select), target.as_complex
    if text := search.rounded_input(list(measurement.shortcuts())):
        return Cause(Reason.ROUNDED_INPUT, text)
    if text := slip_of_the_pen(numerals, computed):
        return Cause(Reason.SLIP, text)
    texts = [*search.changed_input(measurement.rewrites()), mistyped_digit(numerals, target)]
    return one_of(list(filter(None, texts)))
