"""The search for the cause of a wrong number.

A cause must give every printed number of the claim, and be unlikely to do so by chance. The chance
is estimated as the share of wrong numbers, about as wrong as these, for which a cause at least as
simple would be found.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise
from math import floor, log, log10
from typing import NamedTuple

import numpy as np

from predprey.judging.findings import Cause, Reason
from predprey.judging.numbers.measurement import Measurement
from predprey.models.model import Array
from predprey.paper.language.numerals import Decimal, Numeral

RARE = 0.002  # the most chance allowed to a changed input
RARE_SLIP = 0.005  # and to a slip of the pen or a rounding, of which there are few to try
DECADES = 2  # on each side of a value, in which other short values are tried
MOST_INPUTS = 24
MOST_NAMED = 3

Select = Callable[[Array], Array]  # all values (values, m) -> those of the printed rows (rows, m)


class Change(NamedTuple):
    text: str
    values: dict[str, float]


@dataclass(frozen=True)
class Target:
    """The printed numbers, with real and imaginary parts as rows of their own."""

    printed: Array
    unit: Array
    computed: Array

    @staticmethod
    def of(numerals: Sequence[Numeral], computed: Array) -> "Target":
        parts = [n.real for n in numerals] + [n.imaginary for n in numerals]
        printed, unit = np.array(
            [[float(p.value), float(2 * p.reach or 1e-9 * p.unit)] for p in parts]
        ).T
        return Target(printed, unit, _parts(computed))

    @property
    def miss(self) -> Array:
        """In units of the last digit."""
        return np.abs(self.printed - self.computed) / self.unit

    @property
    def as_complex(self) -> Array:
        real, imaginary = np.split(self.computed, 2)
        return real + 1j * imaginary

    def hits(self, values: Array) -> Array:
        return (np.abs(_parts(values).T - self.printed) <= 0.5001 * self.unit).all(axis=-1)

    def cells(self, width: float) -> float:
        """How many printed tuples are at most `width` times as wrong. Repeats count once."""
        # A number that is far too small has no more to say than its few digits.
        most = 10 * (1 + np.abs(self.printed) / self.unit)
        distinct = dict(zip(np.abs(self.printed), np.minimum(self.miss, most), strict=True))
        return float(np.prod([2 * width * miss for miss in distinct.values() if miss > 0.5]))

    def rivals(self, values: Array) -> int:
        """How many different results are between half and twice as wrong as the printed one."""
        shifts = (_parts(values).T - self.computed) / self.unit
        reach = (np.abs(shifts) / np.maximum(self.miss, 0.5)).max(axis=-1)
        return len(np.unique(shifts[(reach > 0.5) & (reach < 2)].round(), axis=0))

    def is_rare_slip(self, rivals: int) -> bool:
        """A slip may be of any size, from the last digit to the first."""
        sizes = log(2 + (np.maximum(np.abs(self.printed), np.abs(self.computed)) / self.unit).max())
        return max(rivals, 1) / (self.cells(1) * sizes) < RARE_SLIP


def _parts(values: Array) -> Array:
    return np.concatenate([np.real(values), np.imag(values)])


def _transposed(digits: str) -> set[str]:
    swaps = (
        digits[:i] + digits[i + 1] + digits[i] + digits[i + 2 :] for i in range(len(digits) - 1)
    )
    return set(swaps) - {digits}


def slip_of_the_pen(numerals: Sequence[Numeral], computed: Array) -> str:
    """One kind of slip that turns each right number into its printed one, or leaves it."""
    parts: list[Decimal] = [n.real for n in numerals] + [n.imaginary for n in numerals]
    target = Target.of(numerals, computed)
    wrong = [
        (p, v) for p, v, miss in zip(parts, target.computed, target.miss, strict=True) if miss > 0.5
    ]

    def scaled(factor: float) -> Callable[[Decimal, float], bool]:
        return lambda part, value: (
            part.value != 0 and abs(factor * value - part.value) <= part.reach
        )

    def transposed(part: Decimal, value: float) -> bool:
        right = str(round(abs(value) / part.unit))
        width = max(len(right), len(part.digits))
        return part.value * value > 0 and part.digits.zfill(width) in _transposed(
            right.zfill(width)
        )

    slips = {
        "the sign is wrong": scaled(-1),
        "two digits are transposed": transposed,
        **{
            f"the decimal point is misplaced (a factor of {10.0**k:g})": scaled(10.0**k)
            for k in (-2, -1, 1, 2)
        },
    }
    explains = (text for text, fits in slips.items() if all(fits(p, v) for p, v in wrong))
    text = next(explains, "")
    if not text and len(numerals) == 2 and target.hits(computed[::-1]):
        text = "the two numbers are in each other's place"
    return text if wrong and target.is_rare_slip(1) else ""


def _set(name: str, value: float, old: float, how: str = "") -> Change:
    return Change(
        f"{name} = {value:.12g} gives the printed values ({how}the stated value is {old:.12g})",
        {name: value},
    )


def _roundings(inputs: dict[str, float]) -> Iterator[Change]:
    for name, old in inputs.items():
        for digits in range(2, 7):
            yield _set(name, float(f"{old:.{digits}g}"), old)
        simple = Fraction(old).limit_denominator(12)
        decimals = len(f"{old:.12g}".partition(".")[2])
        if decimals >= 2 and round(float(simple), decimals) == old:
            yield Change(
                f"{name} = {simple} gives the printed values, and rounds to the stated {old:g}",
                {name: float(simple)},
            )
    for decimals in range(2, 6):
        rounded = {name: round(old, decimals) for name, old in inputs.items()}
        if all(abs(rounded[name] - old) <= 0.05 * abs(old) for name, old in inputs.items()):
            yield Change(
                f"the inputs rounded to {decimals} decimals give the printed values", rounded
            )


def _simple_changes(inputs: dict[str, float]) -> Iterator[Change]:
    for a, b in combinations(inputs, 2):
        text = f"{a} and {b} swapped give the printed values"
        yield Change(text, {a: inputs[b], b: inputs[a]})
    for name, old in inputs.items():
        yield _set(name, -old, old, "the sign is changed: ")
        for value in (0, 1, old * 10, old / 10):
            yield _set(name, value, old)
        mantissa, exponent = f"{abs(old):.11e}".split("e")
        for digits in sorted(_transposed(mantissa.replace(".", "").rstrip("0"))):
            value = float(f"{'-' if old < 0 else ''}0.{digits}e{int(exponent) + 1}")
            yield _set(name, value, old, "two digits are transposed: ")


def _one_digit_values(old: float) -> list[float]:
    middle = floor(log10(abs(old))) if old else 0
    decades = range(middle - DECADES, middle + DECADES + 1)
    return [
        float(f"{'-' if old < 0 else ''}{digit}e{k}") for k in decades for digit in range(1, 10)
    ]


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

    def named(self, changes: Sequence[Change], results: Array) -> str:
        hits = [
            change for change, hit in zip(changes, self.target.hits(results), strict=True) if hit
        ]
        distinct = {str(self.inputs | change.values): change.text for change in reversed(hits)}
        texts = list(reversed(distinct.values()))
        return ", or ".join(texts) if len(texts) <= MOST_NAMED else ""

    def rounded_input(self, shortcuts: Sequence[tuple[str, Array]]) -> str:
        changes = [c for c in _roundings(self.varied) if self.inputs | c.values != self.inputs]
        results = self.results(changes)
        for text, values in shortcuts:
            changes.append(Change(f"{text} gives the printed values", {text: 0}))
            results = np.hstack([results, self.select(values[:, None])])
        hits = np.flatnonzero(self.target.hits(results))
        rare = len(hits) and self.target.is_rare_slip(self.target.rivals(results))
        return f"computed from a rounded input: {changes[hits[0]].text}" if rare else ""

    def changed_input(self) -> str:
        """Simple changes first, then values of one, two and three digits."""
        allowed = RARE * self.target.cells(2)
        if allowed < 1:
            return ""
        changes = list(_simple_changes(self.varied))
        results = self.results(changes)
        rivals = self.target.rivals(results)
        if rivals > allowed or self.target.hits(results).any():
            return self.named(changes, results) if rivals <= allowed else ""

        grids = [(name, _one_digit_values(old)) for name, old in self.varied.items()]
        density = 0
        for digits in (1, 2, 3):
            changes = [
                _set(name, value, self.inputs[name]) for name, grid in grids for value in grid
            ]
            results = self.results(changes)
            density = max(10 * density, self.target.rivals(results), 1)
            if rivals + density > allowed:
                break
            if self.target.hits(results).any():
                return self.named(changes, results)
            grids = list(self.refined(grids, results, digits + 1))
        return ""

    def refined(
        self, grids: list[tuple[str, list[float]]], results: Array, digits: int
    ) -> Iterator[tuple[str, list[float]]]:
        """Ten steps between the neighbours whose results lie on both sides of the worst miss."""
        worst = self.target.miss.argmax()
        sides = iter(_parts(results)[worst] - self.target.printed[worst])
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
    text = slip_of_the_pen(numerals, computed) or search.changed_input()
    return Cause(Reason.SLIP, text) if text else None
