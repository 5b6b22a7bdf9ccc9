"""Ensembles of paths, kept as running statistics.

The paths fall into blocks of fixed size, and block b draws from the seed spawned with key b. A
block's sums are rounded to a fixed binary grid and added as integers, so any split of the blocks
over threads or jobs merges to the same bits.
"""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from predprey.errors import ComputationError, InputError
from predprey.models.model import Array, System
from predprey.solvers.fixed import count_steps, diagnose
from predprey.solvers.methods import EulerMaruyama
from predprey.solvers.stochastic import advance_paths

BLOCK = 512  # paths
BINS = 160
QUANTUM = 2.0**-28  # of the sums, in units of `reach`; 64 bits then hold 2^35 paths
FARTHEST = 8.0  # times `reach`: a path further out could overflow the sums


@dataclass(frozen=True)
class Tally:
    """Sums over paths of z = (state - centre) / reach, at each recorded time.

    counts: (times, n, BINS), a histogram of z on [-1, 1] whose end bins take the outliers.
    first: (times, n). second, fourth: (times, n, n), of z_i z_j and of its square.
    """

    paths: int
    counts: Array
    first: Array
    second: Array
    fourth: Array

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*(mine + vars(other)[name] for name, mine in vars(self).items()))


@dataclass(frozen=True, eq=False)
class Ensemble:
    """Euler-Maruyama paths from one start. `centre` and `reach`, (times, n), place the bins."""

    system: System
    start: Array
    time: Any
    step: Any
    paths: int
    seed: int
    centre: Array
    reach: Array

    @property
    def times(self) -> Array:
        return np.linspace(0, float(self.time), len(self.centre))

    @property
    def blocks(self) -> range:
        return range(-(-self.paths // BLOCK))

    def run(self, blocks: Iterable[int] | None = None, threads: int = 1) -> Tally:
        """The tally of some of the blocks, or of all."""
        wanted = list(self.blocks if blocks is None else blocks)
        if wanted:  # Compile before the threads race to.
            advance_paths(self.system, self.start[:, None].copy(), 0, self._method(0))
        with ThreadPoolExecutor(threads) as pool:
            shares = pool.map(self._run_share, (wanted[i::threads] for i in range(threads)))
            return reduce(Tally.__add__, shares)

    def _method(self, block: int) -> EulerMaruyama:
        seed = np.random.SeedSequence(self.seed, spawn_key=(block,))
        return EulerMaruyama(self.step, np.random.Generator(np.random.SFC64(seed)))

    def _run_share(self, blocks: list[int]) -> Tally:
        records, n = self.centre.shape
        shapes = [(n, BINS), (n,), (n, n), (n, n)]
        empty = Tally(0, *(np.zeros((records, *shape), np.int64) for shape in shapes))
        return reduce(Tally.__add__, map(self._run_block, blocks), empty)

    def _run_block(self, block: int) -> Tally:
        (records, n), method = self.centre.shape, self._method(block)
        every, extra = divmod(count_steps(self.time, self.step), records - 1)
        if extra:
            raise InputError(f"an ensemble's number of steps must be a multiple of {records - 1}")
        size = min(BLOCK, self.paths - block * BLOCK)
        paths, states = np.repeat(self.start[:, None], size, axis=1), np.empty((records, n, size))
        states[0] = paths
        for record in range(1, records):
            if advance_paths(self.system, paths, every, method) < every:
                outcome = diagnose(self.system.model, paths)
                raise ComputationError(f"in one path {outcome} before t = {self.times[record]:g}")
            states[record] = paths

        z = (states - self.centre[..., None]) / self.reach[..., None]
        if np.abs(z).max() > FARTHEST:
            raise ComputationError("a path strays far beyond the spread predicted for the ensemble")
        bins = np.clip(((z + 1) * (BINS / 2)).astype(np.int64), 0, BINS - 1)
        bins += BINS * np.arange(records * n).reshape(records, n, 1)
        counts = np.bincount(bins.ravel(), minlength=records * n * BINS).reshape(records, n, BINS)
        products = z[:, :, None] * z[:, None]
        sums = (np.rint(terms.sum(axis=-1) / QUANTUM) for terms in (z, products, products**2))
        return Tally(size, counts, *(total.astype(np.int64) for total in sums))

    def mean(self, tally: Tally) -> Array:
        return self.centre + self.reach * tally.first * (QUANTUM / tally.paths)

    def second_moments(self, tally: Tally) -> tuple[Array, Array]:
        """The means of the products of deviations from `centre`, and their standard errors."""
        mean, mean_square = (s * (QUANTUM / tally.paths) for s in (tally.second, tally.fourth))
        error = np.sqrt(np.maximum(mean_square - mean**2, 0) / (tally.paths - 1))
        units = self.reach[:, :, None] * self.reach[:, None]
        return mean * units, error * units

    def edges(self) -> Array:
        """(times, n, BINS + 1)."""
        return self.centre[..., None] + self.reach[..., None] * np.linspace(-1, 1, BINS + 1)

    def quantile(self, tally: Tally, level: float) -> Array:
        """(times, n), interpolated within a bin."""
        below = np.cumsum(tally.counts, axis=-1)
        crossing = (below < level * tally.paths).sum(axis=-1, keepdims=True)
        passed, inside = (
            np.take_along_axis(a, crossing, -1)[..., 0] for a in (below, tally.counts)
        )
        position = crossing[..., 0] + 1 - (passed - level * tally.paths) / inside
        return self.centre + self.reach * (2 * position / BINS - 1)
