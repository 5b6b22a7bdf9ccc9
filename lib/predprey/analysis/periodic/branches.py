"""Families of cycles in one parameter, and the bifurcations on them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from enum import Enum
from itertools import islice

import numpy as np

from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.continuation import follow, gap_from_segments
from predprey.analysis.periodic import starts
from predprey.analysis.periodic.collocation import Loop
from predprey.analysis.periodic.family import CONVERGED, Member, Test
from predprey.analysis.periodic.kinds import CYCLE_KINDS, CycleBifurcation, CycleKind
from predprey.analysis.shooting import Cycle
from predprey.errors import InputError
from predprey.models.model import Array

LONGEST_STEP, LONGEST_IN_RANGE = 0.15, 0.03  # in all the unknowns, and in a parameter by its range
SHORTEST_APPROACH = 2e-3
MOST_CYCLES = 400  # in each direction
NOISE = 1e-9  # of a test, whose sign means nothing below this
LONGER, LONGEST = 30, 10_000  # times the first period: where it is watched, and given up
NEUTRAL = 1e-7  # an exponent, and a motion of the parameter, that count as none
SETTLED = 1e-3  # of the range: how far the parameter still moves as the period grows e-fold


class Ending(Enum):
    LEFT = "it leaves the range"
    SHRINKS = "it shrinks to a Hopf point"
    UNBOUNDED = "its period grows without bound"
    CLOSED = "it closes on itself"
    NEUTRAL = "its orbits are all closed, at one value"
    LOST = "it could not be followed further"


@dataclass(frozen=True)
class CycleBranch:
    """`multipliers` has the modulus of each cycle's largest. A Hopf point counts as a cycle.

    values, periods, multipliers: (m,). lowest, highest: (m, n), the range of each variable.
    `endings` says why it goes no further, at its first and its last cycle.
    """

    values: Array
    periods: Array
    multipliers: Array
    lowest: Array
    highest: Array
    bifurcations: list[CycleBifurcation] = field(default_factory=list)
    endings: tuple[Ending, Ending] = (Ending.SHRINKS, Ending.LEFT)
    members: list[Member] = field(default_factory=list, repr=False)

    @property
    def stable(self) -> Array:
        """A neutral cycle, such as a Hopf point, counts with the one that follows it."""
        following = np.append(self.multipliers[1:], self.multipliers[-1])
        return np.where(np.abs(self.multipliers - 1) < NOISE, following, self.multipliers) < 1

    def has(self, value: float, period: float) -> bool:
        """Whether it passes through a cycle of that period."""
        scale = np.array([np.ptp(self.values) or 1, 0.1 * period])
        path = np.column_stack([self.values, self.periods]) / scale
        return bool((gap_from_segments([value, period] / scale, path[:-1], path[1:]) < 0.1).any())

    def ends_at(self, value: float, period: float) -> bool:
        near = (
            np.abs(self.values[[0, -1]] - value)
            < 2 * starts.FIRST_SHIFT * self.members[0].widths[0]
        )
        return bool((near & (np.abs(self.periods[[0, -1]] / period - 1) < 0.01)).any())


def _outline(member: Member) -> Array:
    """What tells a cycle from others, whatever its phase."""
    loop = member.loop
    mean = np.diff(loop.mesh) @ loop.nodes.mean(axis=1)
    return np.array(
        [*loop.values / member.widths, loop.theta[0], member.amplitude, *np.arcsinh(mean)]
    )


def _is_neutral(member: Member) -> bool:
    return bool(abs(member.tangent[-1]) < NEUTRAL and np.abs(member.loop.exponents).min() < NEUTRAL)


class Walk:
    """One direction of a family, on which `test` stays zero if there are two parameters."""

    def __init__(
        self, start: Member, box: Array, smallest: float, test: Test | None = None
    ) -> None:
        self.start, self.box, self.smallest, self.test = start, box, smallest, test
        self.ending, self.approach = Ending.LOST, LONGEST_STEP

    def _longest(self, member: Member) -> float:
        across = LONGEST_IN_RANGE / (np.abs(member.tangent[-len(self.box) :]).max() + 1e-9)
        small = np.inf if member.loop.field.is_forced else 0.7 * member.amplitude
        return min(LONGEST_STEP, across, small, self.approach)

    def _ending(self, before: Member, after: Member, steps: int) -> Ending | None:
        loop, growth = after.loop, after.loop.period / self.start.loop.period
        if ((loop.values < self.box[:, 0]) | (loop.values > self.box[:, 1])).any():
            return Ending.LEFT
        if after.amplitude < min(self.smallest, before.amplitude) and not loop.field.is_forced:
            return Ending.SHRINKS
        if not self.test and after.amplitude > 0.1 and _is_neutral(after) and _is_neutral(before):
            return Ending.NEUTRAL
        rise = loop.theta[0] - before.loop.theta[0]
        drift = np.abs((loop.values - before.loop.values) / after.widths).max()
        # A canard explosion lengthens the period too, but changes the cycle's shape as it does.
        if growth > LONGER and drift < SETTLED * rise and after.tangent[-1 - len(self.box)] > 0.3:
            return Ending.UNBOUNDED
        if (
            steps > 10
            and gap_from_segments(_outline(self.start), _outline(before), _outline(after)) < 0.05
        ):
            return Ending.CLOSED
        return Ending.LOST if growth > LONGEST else None

    def __iter__(self) -> Iterator[tuple[Member, float, Member]]:
        steps = islice(follow(self.test, self.start, self._longest, CONVERGED), MOST_CYCLES)
        for count, (before, length, after) in enumerate(steps):
            yield before, length, after
            if ending := self._ending(before, after, count):
                self.ending = ending
                return


def _locate(kind: CycleKind, before: Member, length: float) -> CycleBifurcation | None:
    from scipy.optimize import brentq  # Slow to import.

    tried = [before]

    def test(distance: float) -> float:
        if (member := before.step(None, distance, 1e-7)) is None:
            raise ValueError
        tried.append(member)
        return kind.test(member.loop)

    with suppress(ValueError):  # The last try is still the nearest.
        test(brentq(test, -0.01 * length, length, xtol=1e-11))
    return CycleBifurcation(kind, tried[-1]) if kind.holds(tried[-1]) else None


@np.errstate(all="ignore")
def _one_way(
    start: Member, box: Array, smallest: float
) -> tuple[list[Member], list[CycleBifurcation], Ending]:
    walk, members, found = Walk(start, box, smallest), list[Member](), list[CycleBifurcation]()
    tests = {kind: kind.test(start.loop) for kind in CYCLE_KINDS}
    for before, length, after in walk:
        ahead = np.inf
        for kind, was in list(tests.items()):
            tests[kind] = now = kind.test(after.loop)
            if was * now < 0 and abs(now - was) > NOISE:
                if point := _locate(kind, before, length):
                    found.append(point)
                    members.append(point.member)
            elif NOISE < abs(now) < abs(was):  # Two close zeros would cancel within a long step.
                ahead = min(ahead, now / (was - now))
        walk.approach = max(SHORTEST_APPROACH, 1.3 * ahead * length)
        members.append(after)
    return members, found, walk.ending


def _branch(
    members: list[Member],
    found: list[CycleBifurcation],
    endings: tuple[Ending, Ending],
    birth: Bifurcation | None = None,
) -> CycleBranch:
    def row(loop: Loop) -> tuple[float, float, float, Array, Array]:
        return loop.values[0], loop.period, np.exp(min(loop.exponents[0].real, 700)), *loop.extremes

    rows = [row(member.loop) for member in members]
    if birth:
        rows.insert(
            0, (birth.value, 2 * np.pi / birth.polished[1][-1], 1, birth.state, birth.state)
        )
    values, periods, multipliers, lowest, highest = map(np.array, zip(*rows, strict=True))
    found = sorted(found, key=lambda point: point.value)
    return CycleBranch(values, periods, multipliers, lowest, highest, found, endings, members)


def _box(between: tuple[float, float], start: Member) -> Array:
    return np.array([[min(*between, start.loop.values[0]), max(*between, start.loop.values[0])]])


def continue_cycle(hopf: Bifurcation, between: tuple[float, float]) -> CycleBranch:
    """The family that is born at a Hopf point."""
    start = starts.beside_hopf(hopf, _width(between))
    members, found, ending = _one_way(start, _box(between, start), start.amplitude)
    return _branch([start, *members], found, (Ending.SHRINKS, ending), hopf)


def doubled_family(doubling: CycleBifurcation, between: tuple[float, float]) -> CycleBranch:
    start = starts.beside_doubling(doubling.member)
    members, found, ending = _one_way(start, _box(between, start), start.amplitude / 50)
    return _branch([start, *members], found, (Ending.CLOSED, ending))


def family_of(cycle: Cycle, parameter: str, between: tuple[float, float]) -> CycleBranch:
    """Follows a cycle both ways from its own parameters."""
    start = starts.at_cycle(cycle, parameter, _width(between))
    box, smallest = _box(between, start), min(start.amplitude / 10, starts.FIRST_STEPS[1])
    behind, found, first = _one_way(start.turned(), box, smallest)
    ahead, more, last = _one_way(start, box, smallest)
    more = [
        p
        for p in more
        if all(abs(p.value - q.value) > 1e-8 * start.widths[0] or p.kind != q.kind for q in found)
    ]
    return _branch([*behind[::-1], start, *ahead], found + more, (first, last))


def _width(between: tuple[float, float]) -> float:
    if not 0 < (width := abs(between[1] - between[0])) < np.inf:
        raise InputError("a range needs two different finite ends")
    return width
