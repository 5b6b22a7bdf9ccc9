"""One record for each kind of bifurcation. A kind of dynamics lists those that it can have."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from operator import add
from typing import NamedTuple

import numpy as np

from predprey.analysis.bifurcations import defining, normal_form
from predprey.analysis.continuation import Curve, Point
from predprey.analysis.linearisation import RestCondition
from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array

# Of the rest condition, the parameters' values, and a zero of the defining system.
Coefficient = Callable[[RestCondition, Sequence[Number], Sequence[Number], Arithmetic], Number]


class Probe(NamedTuple):
    """A point of a branch of equilibria, as a test function sees it."""

    point: Point
    curve: Curve
    eigenvalues: Array


@dataclass(frozen=True, eq=False)
class BifurcationKind:
    """`test` changes sign at such a point. Of kinds with one test, the first that `fits` is taken.

    What has no `singularity` is no bifurcation, but a false alarm of its test.
    """

    name: str
    title: str
    test: Callable[[Probe], float]
    singularity: defining.Singularity | None
    fits: Callable[[Probe], bool] = lambda _: True
    coefficients: Mapping[str, Coefficient] = field(default_factory=dict)


def _least_factor(factors: Iterable[complex]) -> float:
    """The size of the least, with the sign of the product, which could overflow."""
    sizes = np.abs(values := np.array(list(factors)))
    return float(
        np.sign(np.prod(values / np.where(sizes, sizes, 1)).real) * sizes.min(initial=1e300)
    )


@dataclass(frozen=True)
class _Pairs:
    """The test for two eigenvalues whose `gap` is zero."""

    gap: Callable[[complex, complex], complex]

    def __call__(self, at: Probe) -> float:
        return _least_factor(self.gap(*pair) for pair in combinations(at.eigenvalues, 2))

    def are_complex(self, at: Probe) -> bool:
        value, _ = min(combinations(at.eigenvalues, 2), key=lambda pair: abs(self.gap(*pair)))
        return bool(abs(value.imag) > 1e-6 * abs(value))


def _branching(at: Probe) -> float:
    sign, log = np.linalg.slogdet(np.vstack([at.point.jacobian * at.point.scale, at.point.tangent]))
    return sign * np.exp(np.clip(log, -600, 600))


def _is_lopsided(at: Probe) -> bool:
    """Whether the two sides of a crossing differ, by a term like x^2, x^4 or x^1.5."""
    point, curve, _ = at
    left, _, right = np.linalg.svd(point.jacobian[:, :-1] * point.scale[:-1])
    along = np.append(right[-1] * point.scale[:-1], 0)
    here, ahead, behind, far, far_behind = (
        left[:, -1] @ curve(point.u + reach * along)[1] @ along
        for reach in (0, 1e-4, -1e-4, 0.01, -0.01)
    )
    if np.isnan(far) != np.isnan(far_behind):  # A real power has only one side.
        return True
    is_odd = abs(far - far_behind) > 10 * abs(far + far_behind - 2 * here) + 1e-12
    return bool(is_odd or abs(ahead - behind) / 1e-4 >= 0.1 * abs(far) / 0.01)


_SUMS, _PRODUCTS, _CROSSING = _Pairs(add), _Pairs(lambda a, b: a * b - 1), defining.Crossing()

TRANSCRITICAL = BifurcationKind(
    "transcritical", "transcritical", _branching, _CROSSING, _is_lopsided
)
PITCHFORK = BifurcationKind(
    "pitchfork",
    "pitchfork",
    _branching,
    _CROSSING,
    coefficients={"quadratic": normal_form.of_crossing},
)
FOLD = BifurcationKind("fold", "fold", lambda at: at.point.tangent[-1], defining.RealEigenvalue(0))
OF_REST = (TRANSCRITICAL, PITCHFORK, FOLD)
HOPF = BifurcationKind(
    "hopf",
    "Hopf",
    _SUMS,
    defining.ON_AXIS,
    _SUMS.are_complex,
    {"first_lyapunov": normal_form.of_hopf},
)
NEUTRAL_SADDLE = BifurcationKind("neutral_saddle", "neutral saddle", _SUMS, None)
NEIMARK_SACKER = BifurcationKind(
    "neimark_sacker",
    "Neimark-Sacker",
    _PRODUCTS,
    defining.ON_CIRCLE,
    _PRODUCTS.are_complex,
    {"first_lyapunov": normal_form.of_neimark_sacker},
)
NEUTRAL_SADDLE_OF_MAP = BifurcationKind("neutral_saddle", "neutral saddle", _PRODUCTS, None)
FLIP = BifurcationKind(  # The map's eigenvalue is -1, so that of f(x) - x is -2.
    "flip", "flip", lambda at: _least_factor(at.eigenvalues + 1), defining.RealEigenvalue(-2)
)
