"""Turns a known value into what a paper might print, rightly or wrongly."""

from decimal import Decimal

import numpy as np


def _text(value, digits):
    if value == 0:
        return "0"
    if not np.imag(value):
        return f"{np.real(value):.{digits - 1}e}"
    return f"{value.real:.{digits - 1}e}{value.imag:+.{digits - 1}e}i"


def _spoilt(value, digits, rng, size, fact):
    """Off by a few units of the last digit, or by much more."""
    if value == 0:
        return size * rng.uniform(0.05, 0.5)
    if fact.is_statistical:
        return value * (1 + rng.choice([-1, 1]) * rng.uniform(0.1, 0.4))
    # The last digit of the larger part, of which the other part has no more.
    unit = 10.0 ** (Decimal(abs(value)).adjusted() + 1 - digits)
    shift = (
        unit * rng.integers(3, 10)
        if rng.random() < 0.4
        else max(3 * unit, abs(value) * 10 ** rng.uniform(-2, -0.4))
    )
    return value + rng.choice([-1, 1]) * min(
        shift, max(3 * unit, fact.settings.get("false_within", np.inf))
    )


def printed(fact, value, is_true, rng, disguise):
    """None if the fact has no such claim, or if the wrong value is right for something else."""
    digits = int(
        rng.integers(
            4 + bool(fact.settings.get("avoid")), 6 if fact.quantity == "lyapunov_exponents" else 8
        )
    )
    if value is None:
        return None if is_true else _text(rng.uniform(*fact.settings["between"]), digits)
    if isinstance(value, tuple):
        words = value[not is_true]
        return words if isinstance(words, str) else str(rng.choice(words))
    rows = (
        value
        if isinstance(value, dict)
        else dict(enumerate(value if isinstance(value, list) else [value]))
    )
    if not is_true:
        key = list(rows)[rng.integers(len(rows))]
        units = {new: disguise.units[x] for x, new in disguise.names.items()}
        rows = rows | {
            key: _spoilt(rows[key], digits, rng, units.get(key, disguise.factor(fact)), fact)
        }
        others = [v * disguise.factor(fact) for v in fact.settings.get("avoid", ())]
        others += (
            [value * fact.settings["frequency"] * disguise.pace]
            if "frequency" in fact.settings
            else []
        )
        if any(abs(rows[key] - other) <= 2 * abs(other) * 10.0 ** (1 - digits) for other in others):
            return None
    texts = {key: _text(x, digits) for key, x in rows.items()}
    return (
        texts
        if isinstance(value, dict)
        else list(texts.values())
        if isinstance(value, list)
        else texts[0]
    )
