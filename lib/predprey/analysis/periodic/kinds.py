"""The bifurcations of a cycle: where a multiplier other than the trivial one crosses the circle."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np

from predprey.analysis.periodic.collocation import Loop
from predprey.analysis.periodic.family import Member
from predprey.analysis.periodic.mesh import halved
from predprey.errors import ComputationError
from predprey.models.model import Array, System

ON_CIRCLE = 1e-3  # A sign change of a test with no multiplier this near is one of round-off.
TURNING = 0.02  # the parameter's share of the tangent, below which the family turns back


def _gaps(exponents: Array, target: int) -> Array:
    """(m - target) / (|m| + 1) for each multiplier m, without overflow."""
    shrink = np.maximum(exponents.real, 0)
    scaled = np.exp(exponents - shrink)
    return (scaled - target * np.exp(-shrink)) / (np.abs(scaled) + np.exp(-shrink))


def _pairs(exponents: Array) -> Array:
    return np.array([a + b for a, b in combinations(exponents, 2)], complex)


@dataclass(frozen=True, eq=False)
class CycleKind:
    """One of its `factors`, which come from the Floquet exponents, is zero at such a point."""

    name: str
    title: str
    factors: Callable[[Array], Array]
    fits: Callable[[Member], bool] = lambda _: True

    def test(self, loop: Loop) -> float:
        return float(np.prod(self.factors(loop.exponents)).real)

    def holds(self, member: Member) -> bool:
        return bool(
            np.abs(self.factors(member.loop.exponents)).min() < ON_CIRCLE and self.fits(member)
        )


def _at_one(exponents: Array) -> Array:
    """A lone multiplier is positive, and its logarithm keeps a slope where it is far from 1."""
    return np.arcsinh(exponents.real) if len(exponents) == 1 else _gaps(exponents, 1)


def _turns_round(member: Member) -> bool:
    exponents = member.loop.exponents
    return bool(
        ((np.abs(exponents.real) < ON_CIRCLE) & (np.abs(np.sin(exponents.imag)) > 1e-4)).any()
    )


CYCLE_FOLD = CycleKind(
    "cycle_fold", "fold of cycles", _at_one, lambda m: abs(m.tangent[-1]) < TURNING
)
PERIOD_DOUBLING = CycleKind("period_doubling", "period doubling", lambda z: _gaps(z, -1))
TORUS = CycleKind("torus", "torus point", lambda z: _gaps(_pairs(z), 1), _turns_round)
CYCLE_KINDS = (CYCLE_FOLD, PERIOD_DOUBLING, TORUS)


@dataclass(frozen=True, eq=False)
class CycleBifurcation:
    definition: CycleKind
    member: Member

    @property
    def kind(self) -> str:
        return self.definition.name

    @property
    def value(self) -> float:
        return float(self.member.loop.values[0])

    @property
    def period(self) -> float:
        return self.member.loop.period

    @property
    def state(self) -> Array:
        """One point of the cycle."""
        return self.member.loop.point

    def _settled(self, member: Member) -> "CycleBifurcation":
        found = member.step(self.definition.test, 0, 1e-8) or member.step(
            self.definition.test, 0, 1e-5
        )
        if found is None:
            raise ComputationError(f"the {self.definition.title} could not be located again")
        return replace(self, member=found)

    @cached_property
    def refined(self) -> "CycleBifurcation":
        """On a mesh twice as fine."""
        return self._settled(self.member.on_mesh(halved(self.member.loop.mesh)))

    @property
    def error(self) -> float:
        """An estimate for `value`, and so a generous one for that of `refined`."""
        return abs(self.refined.value - self.value) + 1e-12 * max(
            abs(self.value), self.member.widths[0]
        )

    def at(self, system: System) -> "CycleBifurcation":
        """The same bifurcation at other values of the fixed parameters."""
        loop = self.member.loop
        return self._settled(
            replace(self.member, loop=replace(loop, field=replace(loop.field, system=system)))
        )
