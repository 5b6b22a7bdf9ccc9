"""Whether some inputs that round to the stated ones give the printed numbers."""

import numpy as np

from predprey.judging.findings import Cause, Reason
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.numbers.target import Select, Target
from predprey.models.model import Array

CORRECTIONS = 4


def rounded_cause(values: dict[str, float]) -> Cause:
    stated = ", ".join(f"{name} = {value:.12g}" for name, value in values.items())
    return Cause(
        Reason.ROUNDED_INPUT,
        f"computed from a rounded input: it holds at {stated}, which rounds to what is stated",
    )


def _least_miss(misses: Array, slopes: Array, shifts: Array) -> tuple[Array, float]:
    """The shifts in [-1, 1] for which the largest linearised miss is least, and that miss."""
    from scipy.optimize import linprog  # Slow to import.

    base, column = misses - slopes @ shifts, np.ones((len(misses), 1))
    rows = np.block([[slopes, -column], [-slopes, -column]])
    best = linprog(
        np.eye(len(shifts) + 1)[-1],
        rows,
        np.append(-base, base),
        bounds=[(-1, 1)] * len(shifts) + [(0, None)],
    )
    return (best.x[:-1], best.x[-1]) if best.success else (shifts, np.inf)


def within_rounding(
    target: Target, measurement: Measurement, select: Select, halves: dict[str, float]
) -> Cause | None:
    inputs, variants = measurement.inputs or {}, measurement.variants
    names = [name for name in inputs if name in halves]
    if not (names and variants):
        return None
    stated = np.array(list(inputs.values()))[:, None]
    steps = np.array([[halves[name] * (name == key) for name in names] for key in inputs])
    shifts = np.zeros(len(names))
    for _ in range(CORRECTIONS):
        nudges = np.where(shifts > 0, -0.25, 0.25)
        results = select(variants(stated + steps @ (shifts[:, None] + np.diag(nudges, 1)[:-1])))
        if target.hits(results[:, 0]):
            moved = dict(zip(inputs, stated[:, 0] + steps @ shifts, strict=True))
            return rounded_cause(
                {name: moved[name] for name in names if moved[name] != inputs[name]}
            )
        misses = (np.vstack([results.real, results.imag]) - target.printed[:, None]) / target.unit[
            :, None
        ]
        slopes = np.nan_to_num((misses[:, 1:] - misses[:, :1]) / nudges)
        if not np.isfinite(misses[:, 0]).all():
            break
        better, miss = _least_miss(misses[:, 0], slopes, shifts)
        if miss > 0.5 + 0.5 * np.abs(slopes).sum(axis=1).max():
            break
        shifts = np.where(np.abs(slopes).any(axis=0), better, 0)
    return None
