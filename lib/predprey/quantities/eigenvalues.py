"""The eigenvalues at an equilibrium, and their moduli."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from predprey.analysis.rest import Equilibrium
from predprey.analysis.roots import stacked
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.candidates import AtRest, candidates
from predprey.judging.objects.rest import eigenvalues_with_mpmath, measured_at
from predprey.judging.quantity import Quantity
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import NumberList
from predprey.paper.records import Claim


def _spectra(system: System, points: Array, parameters: Array) -> Array:
    n, count = points.shape
    with np.errstate(all="ignore"):
        entries = stacked(system.model.jacobian_program([*points, *parameters]), count)
    sound = np.isfinite(entries).all(axis=0) & np.isfinite(points).all(axis=0)
    values = np.full((count, n), np.nan, dtype=complex)
    values[sound] = np.linalg.eigvals(entries.T[sound].reshape(-1, n, n))
    return values.T


def _measure(
    size: Callable[[Number], Number], claim: Claim[AtRest, Numeral], found: Equilibrium
) -> Iterator[Measurement]:
    measurement = measured_at(
        claim.settings,
        found,
        [size(value) for value in found.eigenvalue_enclosures],
        lambda: [size(value) for value in eigenvalues_with_mpmath(found)],
        lambda points, parameters: size(_spectra(found.system, points, parameters)),
    )
    yield replace(
        measurement, ordered=False, sizes=[np.abs(found.eigenvalues).max()] * len(found.sizes)
    )


EIGENVALUES = Quantity(
    "eigenvalues",
    AtRest,
    "a list in any order; `0.46 ± 0.21i` is two",
    printed=NumberList(may_be_complex=True),
    judge=by_readings(candidates, partial(_measure, lambda value: value)),
    synonyms=("eigenvalue",),
)
MODULI = Quantity(
    "moduli",
    AtRest,
    "a list in any order",
    printed=NumberList(),
    judge=by_readings(candidates, partial(_measure, abs)),
)
