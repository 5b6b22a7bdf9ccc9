"""Compares an interval with a printed number, to that number's last digit."""

from fractions import Fraction
from math import ceil, floor, isfinite, log10
from typing import Any

import flint

from predprey.models.arithmetic import BALL, in_ball_precision, mp
from predprey.paper.language.numerals import Decimal, Numeral

MOST_SHOWN = 16  # significant digits
TIE = 1e-25  # of the last digit: an interval this narrow that straddles a half is on it


def _offset(printed: Decimal, value: flint.arb) -> flint.arb:
    """By how many units of the last digit the value exceeds the printed one."""
    return (value - BALL.constant(printed.value)) / BALL.constant(printed.unit)


def _within(printed: Decimal, value: flint.arb, slack: float, far: float) -> bool | None:
    offset, reach = _offset(printed, value), float((printed.reach + Fraction(slack)) / printed.unit)
    if abs(offset.mid()) - far * offset.rad() > reach:
        return False
    if abs(offset) <= reach or (offset.rad() < TIE and (reach or far == 1)):
        return True
    return None


def _both(first: bool | None, second: bool | None) -> bool | None:
    return False if False in (first, second) else None if None in (first, second) else True


@in_ball_precision
def rounds_to(printed: Numeral, value: flint.acb, slack: float = 0, far: float = 1) -> bool | None:
    """Whether the value is within the printed one's reach, and `slack`.

    None if it is too uncertain to say: a miss has to be by more than `far` times its radius.
    """
    return _both(
        _within(printed.real, value.real, slack, far),
        _within(printed.imaginary, value.imag, slack, far),
    )


def digits_agreeing(printed: Numeral, value: complex) -> str:
    larger = max(printed.real, printed.imaginary, key=lambda part: abs(part.value))
    count, miss = len(larger.digits), abs(value - complex(printed))
    lost = ceil(log10(max(2 * miss / float(larger.unit), 1))) if isfinite(miss) else count
    agreeing = min(max(count - lost, 0), count - 1)
    return f"{agreeing or 'none'} of {count} {'digit agrees' if count == 1 else 'digits agree'}"


@in_ball_precision
def truncates_to(printed: Numeral, value: flint.acb) -> bool:
    """Whether dropping the value's further digits gives the printed number."""

    def cut(part: Decimal, ball: flint.arb) -> bool:
        offset = _offset(part, ball)
        if part.bare and not abs(offset) * float(part.unit) <= 2 * float(part.reach):
            return False
        if part.value == 0:
            return bool(abs(offset) < 1)
        beyond = offset if part.value > 0 else -offset
        return bool(beyond < 1) and bool(beyond > -TIE)

    return cut(printed.real, value.real) and cut(printed.imaginary, value.imag)


def show_real(value: flint.arb, most: int = MOST_SHOWN) -> str:
    """The digits that are known."""
    middle, radius = abs(float(value)), float(value.rad())
    if not isfinite(middle):
        return str(float(value))
    if value.contains(0) and radius < 1e-30:
        return "0"
    if middle < 1e-300:
        return value.mid().str(4, radius=False)
    known = most if radius == 0 else floor(log10(middle)) + 1 - floor(log10(2 * radius) + 0.5)
    return value.mid().str(min(max(known, 1), most), radius=False)


def show(value: flint.acb, most: int = MOST_SHOWN) -> str:
    real, imaginary = show_real(value.real, most), show_real(value.imag, most)
    return real if imaginary == "0" else f"{real}{'' if imaginary[0] == '-' else '+'}{imaginary}i"


def as_ball(value: Any) -> flint.acb:
    """A second route's result: a ball, a double or one of mpmath's numbers."""
    if isinstance(value, flint.acb):
        return value
    if isinstance(value, float | complex):
        return uncertain(value, 4e-16 * abs(value))
    return flint.acb(mp.nstr(mp.re(value), mp.dps), mp.nstr(mp.im(value), mp.dps))


def uncertain(value: complex, error: float) -> flint.acb:
    value = complex(value)
    return flint.acb(
        flint.arb(value.real, error), flint.arb(value.imag, error if value.imag else 0)
    )
