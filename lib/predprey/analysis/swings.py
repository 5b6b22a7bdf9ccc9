"""How each variable of an orbit moves: whether it swings, has stopped, or keeps growing."""

from itertools import pairwise

import numpy as np

from predprey.analysis.orbits import Orbit
from predprey.analysis.structure import clocks
from predprey.models.model import Array

NOISE = 1e-7  # of a variable's size: a run at the search's tolerance wobbles by less
CLOSED = 1e-3  # the change in the swing of a closed orbit over the run: about a line's width
SETTLED = 0.01  # the change in the swing over the last quarter of the run, by the whole change
STILL = 1e-6  # the movement over the last half of the run, by the whole movement


def peaks(times: Array, values: Array) -> Array:
    """The local maxima, each the top of the parabola through three samples."""
    i = np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:])) + 1
    before, after = times[i] - times[i - 1], times[i + 1] - times[i]
    rise, fall = (values[i] - values[i - 1]) / before, (values[i + 1] - values[i]) / after
    slope = (rise * after + fall * before) / (before + after)
    return values[i] - slope**2 * (before + after) / (4 * (fall - rise))


def still(orbit: Orbit) -> Array:
    """Which variables have come to rest, or are dying out. A clock counts as at rest."""
    before, late = orbit.between(0.25, 0.5), orbit.between(0.5, 1)
    sizes, whole = np.abs(late.states).max(axis=0), np.ptp(orbit.states, axis=0)
    moved, earlier = np.ptp(late.states, axis=0), np.ptp(before.states, axis=0)
    # A slow drift moves twice as far in twice the time, however little that is.
    slowing = (moved <= STILL * np.minimum(whole, np.where(orbit.logged, sizes, whole))) & (
        moved <= 0.9 * earlier
    )
    stopped = (moved <= 1e-8 * sizes) & (moved <= 1.5 * earlier) & ~(orbit.logged & (sizes == 0))
    return slowing & (sizes > 0) | stopped | orbit.dying | clocks(orbit.system.model)


def sustained_growth(orbit: Orbit) -> str:
    """A variable that has grown a hundredfold, at a rate that does not slacken on a log scale."""
    highs = np.array(
        [orbit.between(0, share).logs.max(axis=0) for share in (0, 1 / 64, 1 / 16, 1 / 4, 1)]
    )
    with np.errstate(invalid="ignore"):
        gains = np.diff(highs[1:], axis=0)
        grows = (gains > 0.3).all(axis=0) & (gains[1:] > 0.9 * gains[:-1]).all(axis=0)
        grows &= (highs[-1] - highs[0] > np.log(100)) & ~clocks(orbit.system.model)
    return orbit.system.model.names[grows.argmax()] if grows.any() else ""


def stays_level(orbit: Orbit) -> bool:
    """Whether no variable reaches new heights late in the run, or climbs ever faster."""
    parts = [orbit.between(a, b) for a, b in pairwise((0, 1 / 8, 1 / 4, 1 / 2, 1))]
    highs = np.array([np.abs(part.states).max(axis=0) for part in parts])
    gains = np.diff(highs, axis=0)
    hastens = (gains[1] > 1e-5 * highs[-1]) & (gains[2] > 1.2 * gains[1])
    # Like the logarithm of time, it gains as much in each doubling as in the one before.
    creeps = (gains.min(axis=0) > 1e-5 * highs[-1]) & (gains.min(axis=0) > 0.8 * gains.max(axis=0))
    return not ((highs[-1] > 1.05 * highs[:-1].max(axis=0)) | hastens | creeps)[
        ~clocks(orbit.system.model)
    ].any()


class Swings:
    """The peaks and troughs of the variables that have three or more of each."""

    def __init__(self, orbit: Orbit) -> None:
        self.tops: dict[str, Array] = {}
        self.bottoms: dict[str, Array] = {}
        self.shrink_at_last, resting, dying = False, still(orbit), orbit.dying
        self.has_turned = False
        self.is_alone = True  # No other variable is going anywhere.
        for i, name in enumerate(orbit.system.model.names):
            values = (orbit.logs if orbit.logged[i] else orbit.states)[:, i]
            tops, bottoms = peaks(orbit.times, values), -peaks(orbit.times, -values)
            count = min(len(tops), len(bottoms))
            noise = NOISE * max(np.abs(values).max(), orbit.logged[i])
            seen = tops[:count] - bottoms[:count] > noise
            tops, bottoms = tops[:count][seen], bottoms[:count][seen]
            self.shrink_at_last |= len(tops) > 1 and tops[-1] - bottoms[-1] < (tops - bottoms).max()
            self.has_turned |= len(tops) > 0
            if len(tops) >= 3 and not (dying[i] and orbit.logged[i]):
                self.tops[name], self.bottoms[name] = tops, bottoms
            else:
                self.is_alone &= resting[i]
        self.sizes = {name: tops - self.bottoms[name] for name, tops in self.tops.items()}

    def __bool__(self) -> bool:
        return bool(self.sizes)

    def __str__(self) -> str:
        ratios = (
            f"{name} by a factor of {s[-1] / s[0]:.4g}" for name, s in sorted(self.sizes.items())
        )
        return f"the swing changes in {', '.join(ratios)}"

    def _drifts(self, part: slice) -> Array:
        """For each variable, how far its peaks or its troughs move, by its last swing."""
        return np.array(
            [
                max(np.ptp(self.tops[x][part]), np.ptp(self.bottoms[x][part])) / s[-1]
                for x, s in self.sizes.items()
            ]
        )

    @property
    def are_steady(self) -> bool:
        return bool((self._drifts(slice(None)) < CLOSED).all())

    @property
    def have_settled(self) -> bool:
        late = self._drifts(slice(-max(3, min(map(len, self.sizes.values())) // 4), None))
        return bool((late < np.minimum(CLOSED, SETTLED * self._drifts(slice(None)).max())).all())

    @property
    def sense(self) -> set[str]:
        """Which way it spirals from its first swing to its last, if all variables agree."""
        ratios = np.array([s[-1] / s[0] for s in self.sizes.values()] or [1])
        return (
            {"spirals inward"}
            if (ratios < 1 - 1e-5).all()
            else {"spirals outward"}
            if (ratios > 1 + 1e-5).all()
            else set()
        )

    @property
    def are_monotone(self) -> bool:
        """Whether the peaks and the troughs close in, or spread out, from first to last."""

        def moves(way: int) -> bool:
            series = [*self.tops.values(), *(-bottoms for bottoms in self.bottoms.values())]
            thinned = (values[:: max(1, len(values) // 8)][1:] for values in series)
            return all((way * np.diff(values) > 0).all() for values in thinned)

        return bool(self.sense) and moves(1 if "spirals outward" in self.sense else -1)
