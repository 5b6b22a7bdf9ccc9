"""Printed numbers. What matters besides the value is the place of the last digit."""

import re
from dataclasses import dataclass
from fractions import Fraction
from math import floor, log10

from predprey.errors import InputError
from predprey.models.arithmetic import MPMATH, mp
from predprey.models.program import constant
from predprey.paper.language.expressions import exact_value
from predprey.paper.language.syntax import DECIMAL, decimal, plain
from predprey.paper.text.problems import quoted

EXACT_DIGITS = 12  # to which a closed form such as 1/3 or sqrt(2) is compared

BARE_REACH = Fraction(1, 20)
_POWER_OF_TEN = re.compile(r"(?<=[\d.])\s*[*xX]\s*10\s*(?:\^|\*\*)\s*(?:\(([-+]?\d+)\)|([-+]?\d+))")
_COMPLEX = re.compile(
    r"(?:(?P<real>.*?[^eE\s(*/^])\s*(?=[-+±∓]))??(?P<sign>[-+±∓]?)\s*"
    r"(?:(?P<before>[^-+±∓]*?(?:[eE][-+]\d+)?)\s*\*?\s*(?<![^\W\d])[ijIJ]|[ijIJ]\s*\*?\s*(?P<after>\d.*|\.\d.*|sqrt.*))"
)


@dataclass(frozen=True)
class Decimal:
    value: Fraction
    unit: Fraction  # of the last digit
    bare: bool = False  # It has no decimal point.

    @property
    def reach(self) -> Fraction:
        """How far off a value can be. A bare 0 claims zero, and a bare 1 is not 0.6."""
        return min(self.unit / 2, BARE_REACH * abs(self.value)) if self.bare else self.unit / 2

    @property
    def unprinted(self) -> "Decimal":
        """The other part of a complex number, which is zero as precisely as this is known."""
        return Decimal(Fraction(0), 2 * self.reach or self.unit, not self.reach)

    @property
    def digits(self) -> str:
        return str(round(abs(self.value) / self.unit))

    def __neg__(self) -> "Decimal":
        return Decimal(-self.value, self.unit, self.bare)


@dataclass(frozen=True)
class Numeral:
    """A part that is not printed is zero to the last digit of the other."""

    text: str
    real: Decimal
    imaginary: Decimal

    def __complex__(self) -> complex:
        return complex(self.real.value, self.imaginary.value)

    def __str__(self) -> str:
        return self.text


def read_decimal(text: str) -> Decimal:
    text = _POWER_OF_TEN.sub(lambda match: f"e{match[1] or match[2]}", plain(text))
    text = re.sub(r"^([-+])\s+", r"\1", text)
    if re.fullmatch(f"[-+]?{DECIMAL}", text):
        digits, _, exponent = text.lower().partition("e")
        value = decimal(text)
        unit = Fraction(10) ** (int(exponent or 0) - len(digits.partition(".")[2]))
        return Decimal(value, unit, "." not in digits)
    value = Fraction(mp.nstr(constant(exact_value(text), MPMATH), 40))
    magnitude = floor(log10(abs(value))) if abs(value) > 1e-300 else 0
    return Decimal(value, Fraction(10) ** (magnitude + 1 - EXACT_DIGITS))


def read_numerals(text: str) -> list[Numeral]:
    """One number, or the two of `0.46 ± 0.21i`."""
    if len(text) > 200:
        raise InputError(f"{quoted(text)} is too long for a printed number")
    typed = re.sub(r"\+\s*/?\s*-", "±", plain(text))
    parts = _COMPLEX.fullmatch(typed)
    if not parts:
        if typed.startswith("±"):
            return [numeral for sign in "+-" for numeral in read_numerals(sign + typed[1:])]
        if "±" in typed:
            raise InputError(
                f"{quoted(text)} is ambiguous; add `i` for a complex pair, "
                "or give an error bar as `sampling_error`"
            )
        real = read_decimal(typed)
        return [Numeral(typed, real, real.unprinted)]
    size_text = parts["before"] or parts["after"] or "1"
    size = read_decimal(size_text)
    real = read_decimal(parts["real"]) if parts["real"] else size.unprinted
    signs = {"±": "+-", "∓": "-+", "": "+"}.get(parts["sign"], parts["sign"])
    return [
        Numeral(f"{parts['real'] or ''}{sign}{size_text}i", real, size if sign == "+" else -size)
        for sign in signs
    ]
