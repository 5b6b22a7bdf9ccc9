"""Slips in writing down a number that was computed rightly."""

from collections.abc import Callable, Sequence

from predprey.judging.numbers.target import RARE_SLIP, Target
from predprey.models.model import Array
from predprey.paper.language.numerals import Decimal, Numeral


def transpositions(digits: str) -> set[str]:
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
        return part.value * value > 0 and part.digits.zfill(width) in transpositions(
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


def mistyped_digit(numerals: Sequence[Numeral], target: Target) -> str:
    """One wrong digit in one number, which a conjugate repeats, with enough right ones after it."""
    parts = [(n.real, n) for n in numerals] + [(n.imaginary, n) for n in numerals]
    wrong = set()
    for (part, numeral), value, miss in zip(parts, target.computed, target.miss, strict=True):
        if miss > 0.5:
            # A closed form such as 4/3 has no typed digits.
            if part.value * value <= 0 or part.digits not in numeral.text.replace(".", ""):
                return ""
            wrong.add((part.digits, str(round(abs(value) / part.unit)), part.unit))
    if len(wrong) != 1:
        return ""
    typed, right, unit = wrong.pop()
    width = max(len(typed), len(right))
    if len(typed) != len(right) and unit * 10 ** (width - 1) > 1:
        return ""  # A digit is added or lost.
    typed, right = typed.zfill(width), right.zfill(width)
    places = [i for i in range(width) if typed[i] != right[i]]
    if len(places) != 1:
        return ""
    # Each later digit agrees by a chance of a tenth, but round numbers share their last zeros.
    (i,) = places
    if 10.0 ** -len(right[i + 1 :].rstrip("0")) >= RARE_SLIP:
        return ""
    return f"one digit is mistyped: {typed[i]} is printed for {right[i]}"
