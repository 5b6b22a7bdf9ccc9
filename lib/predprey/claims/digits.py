"""Compares an interval with a printed number, to that number's last digit."""

from math import floor, log10

import flint

from predprey.models.arithmetic import BALL
from predprey.paper.numerals import Decimal, Numeral

MOST_SHOWN = 16  # significant digits
TIE = 1e-25  # of the last digit: an interval this narrow that straddles a half is on it


def _offset(printed: Decimal, value: flint.arb) -> flint.arb:
    """By how many units of the last digit the value exceeds the printed one."""
    return (value - BALL.constant(printed.value)) / BALL.constant(printed.unit)


def _within(offset: flint.arb, reach: float) -> bool | None:
    if not offset.rad() < 0.5:
        return None
    if abs(offset) > reach:
        return False
    return True if abs(offset) <= reach or offset.rad() < TIE else None


def _both(first: bool | None, second: bool | None) -> bool | None:
    return False if False in (first, second) else None if None in (first, second) else True


def rounds_to(printed: Numeral, value: flint.acb, slack: float = 0) -> bool | None:
    """Whether the value is within half a unit, and `slack`. None if it is too uncertain to say."""
    return _both(
        *(
            _within(_offset(part, ball), 0.5 + slack / float(part.unit))
            for part, ball in ((printed.real, value.real), (printed.imaginary, value.imag))
        )
    )


def truncates_to(printed: Numeral, value: flint.acb) -> bool:
    """Whether dropping the value's further digits gives the printed number."""

    def cut(part: Decimal, ball: flint.arb) -> bool:
        offset = _offset(part, ball)
        if part.value == 0:
            return bool(abs(offset) < 1)
        beyond = offset if part.value > 0 else -offset
        return bool(beyond < 1) and bool(beyond > -TIE)

    return cut(printed.real, value.real) and cut(printed.imaginary, value.imag)


def show_real(value: flint.arb) -> str:
    """The digits that are known."""
    middle, radius = abs(float(value)), float(value.rad())
    if middle <= radius or middle < 1e-300:
        return "0"
    known = MOST_SHOWN if radius == 0 else floor(log10(middle)) + 1 - floor(log10(2 * radius) + 0.5)
    return value.mid().str(min(max(known, 1), MOST_SHOWN), radius=False)


def show(value: flint.acb) -> str:
    real, imaginary = show_real(value.real), show_real(value.imag)
    return real if imaginary == "0" else f"{real}{'' if imaginary[0] == '-' else '+'}{imaginary}i"


def uncertain(value: complex, error: float) -> flint.acb:
    value = complex(value)
    return flint.acb(
        flint.arb(value.real, error), flint.arb(value.imag, error if value.imag else 0)
    )
