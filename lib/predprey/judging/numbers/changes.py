"""The changes to the inputs that the search for a cause tries."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from math import floor, log10
from typing import NamedTuple

from predprey.judging.numbers.slips import transpositions

DECADES = 2  # on each side of a value, in which other short values are tried
MOST_TYPED = 6  # digits: a longer input is a computed one, such as 1/3


class Change(NamedTuple):
    text: str
    values: dict[str, float]


def set_to(name: str, value: float, old: float, how: str = "") -> Change:
    return Change(
        f"{name} = {value:.12g} gives the printed values ({how}the stated value is {old:.12g})",
        {name: value},
    )


def roundings(inputs: dict[str, float]) -> Iterator[Change]:
    for name, old in inputs.items():
        for digits in range(2, 7):
            yield set_to(name, float(f"{old:.{digits}g}"), old)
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


def simple_changes(inputs: dict[str, float]) -> Iterator[Change]:
    for a, b in combinations(inputs, 2):
        text = f"{a} and {b} swapped give the printed values"
        yield Change(text, {a: inputs[b], b: inputs[a]})
    for name, old in inputs.items():
        yield set_to(name, -old, old, "the sign is changed: ")
        for value in (0, 1, old * 10, old / 10):
            yield set_to(name, value, old)
        mantissa, exponent = f"{abs(old):.11e}".split("e")
        for digits in sorted(transpositions(mantissa.replace(".", "").rstrip("0"))):
            value = float(f"{'-' if old < 0 else ''}0.{digits}e{int(exponent) + 1}")
            yield set_to(name, value, old, "two digits are transposed: ")


def one_digit_values(old: float) -> list[float]:
    middle = floor(log10(abs(old))) if old else 0
    decades = range(middle - DECADES, middle + DECADES + 1)
    return [
        float(f"{'-' if old < 0 else ''}{digit}e{k}") for k in decades for digit in range(1, 10)
    ]


def mistyped_inputs(inputs: dict[str, float]) -> Iterator[Change]:
    """An input of one digit is left to `one_digit_values`."""
    for name, old in inputs.items():
        mantissa, exponent = f"{abs(old):.11e}".split("e")
        digits = mantissa.replace(".", "").rstrip("0")
        digits = digits.ljust(min(int(exponent) + 1, 3), "0")  # The zeros of 20 are typed too.
        for i in range(len(digits)) if 1 < len(digits) <= MOST_TYPED else ():
            for digit in "0123456789".replace(digits[i], ""):
                size = float(f"0.{digits[:i]}{digit}{digits[i + 1 :]}e{int(exponent) + 1}")
                yield set_to(name, size if old > 0 else -size, old, "one digit is mistyped: ")
