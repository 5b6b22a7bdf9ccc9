"""What attracts in each part of a parameter plane."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from predprey.analysis.behaviour import fate
from predprey.analysis.bifurcations.curves import BifurcationCurve
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import growth_rate, search
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.scales import distance, sizes_at
from predprey.analysis.structure import clocks, vanishing
from predprey.errors import ComputationError
from predprey.models.model import Array, System

PIXELS = 240  # along each side
THIN = 2  # pixels: a piece that is no deeper takes after its neighbours
PROBES, LATTICE = 3, 12  # samples in a piece, and along a side where those disagree
STEPS = 6_000  # of an orbit
FAR_OUT = 4


class Attractor(NamedTuple):
    """`kind` is steady, cycles, irregular or unbounded. `absent` are the variables that die out."""

    kind: str
    absent: tuple[int, ...] = ()


Attractors = tuple[Attractor, ...]


@np.errstate(all="ignore")
def attractors(system: System, start: Array) -> Attractors:
    """The stable equilibria, and the fates of orbits from far out and from beside unstable ones."""
    rest = rest_condition(system, start)
    sizes = sizes_at(system, start)
    can_vanish = vanishing(system.model)
    found = (
        []
        if clocks(system.model).any()
        else [f.approximation for f in search(system, rest, start, sizes)]
    )
    found = [x for x in found if (x[can_vanish & (start >= 0)] >= 0).all()]
    stable = [x for x in found if growth_rate(system, x, rest) < 0]
    starts = [start]
    # Another start would change a conserved total, or the season.
    if rest.dynamic.all() and not clocks(system.model).any():
        inner = [x for x in found if x[can_vanish].all() and growth_rate(system, x, rest) > 0]
        starts += [
            FAR_OUT * np.max([start, *found], axis=0),
            *(x + 0.05 * (np.abs(x) + 0.1 * sizes) for x in inner[:2]),
        ]
    is_planar = len(start) == 2 and dynamics_of(system.model).continuous
    moving: dict[float, Attractor] = {}
    for point in starts:
        with suppress(ComputationError):
            seen = fate(system, point, most_steps=STEPS)
            # In the plane, a population that dies out leaves an equilibrium. This is only a trough.
            absent = tuple(np.flatnonzero(seen.orbit.dying & ~np.bool_(is_planar)).tolist())
            if seen.rest is not None:
                stable += [seen.rest][: all(distance(seen.rest, x, sizes) > 1e-3 for x in stable)]
            elif seen.cycle:
                own = np.log(seen.cycle.period)
                moving[next((k for k in moving if abs(k - own) < 0.01), own)] = Attractor(
                    "cycles", absent
                )
            elif seen.name == "diverges":
                moving[np.inf] = Attractor("unbounded")
            elif not (stable or moving) or seen.name == "limit cycle":
                moving[-np.inf] = Attractor("irregular", absent)
    if len(moving) > 1:
        moving.pop(-np.inf, None)  # An orbit that had not settled is no attractor of its own.
    steady = (
        Attractor("steady", tuple(np.flatnonzero(can_vanish & (np.abs(x) < 1e-9 * sizes)).tolist()))
        for x in stable
    )
    return tuple(sorted([*steady, *moving.values()]))


def _walls(curves: list[BifurcationCurve], ends: Array) -> Array:
    walls = np.zeros((PIXELS, PIXELS), bool)
    for curve in curves:
        path = (curve.values - ends[:, 0]) / np.ptp(ends, axis=1) * (PIXELS - 1)
        lengths = np.append(0, np.cumsum(np.linalg.norm(np.diff(path, axis=0), axis=1)))
        along = np.linspace(0, lengths[-1], int(3 * lengths[-1]) + 2)
        pixels = np.round([np.interp(along, lengths, side) for side in path.T]).astype(int)
        walls[tuple(pixels[:, ((pixels >= 0) & (pixels < PIXELS)).all(axis=0)])] = True
    return walls


def _spread(depth: Array) -> Iterator[tuple[int, int]]:
    """The deepest pixel of a piece, and then those furthest from all that came before."""
    inner = np.argwhere(depth >= min(max(THIN, depth.max() / 3), 6))
    gaps = depth[tuple(inner.T)] + 1e6
    for _ in range(PROBES):
        chosen = inner[gaps.argmax()]
        yield chosen[0], chosen[1]
        gaps = np.minimum(gaps, np.linalg.norm(inner - chosen, axis=1))


def regions(curves: list[BifurcationCurve], ends: Array, name_at: Callable[[Array], str]) -> Array:
    """(PIXELS, PIXELS): the name of each place, by the first parameter and then the second.

    The curves cut the box into pieces, and a few samples name each. Where they disagree a border
    is missing, and a lattice of samples draws it roughly.
    """
    from scipy import ndimage  # Slow to import.

    open_ = ~_walls(curves, ends)
    pieces, count = ndimage.label(open_)
    depths = ndimage.distance_transform_edt(np.pad(open_, 1))[1:-1, 1:-1]
    names = np.full(pieces.shape, "", dtype=object)

    def sample(pixels: list[tuple[int, int]]) -> dict[tuple[int, int], str]:
        return {
            p: name_at(ends[:, 0] + np.array(p) / (PIXELS - 1) * np.ptp(ends, axis=1))
            for p in pixels
        }

    def fill(where: Array, known: Array) -> None:
        nearest = ndimage.distance_transform_edt(
            ~known, return_distances=False, return_indices=True
        )
        names[where] = names[tuple(nearest)][where]

    for piece in (pieces == k for k in range(1, count + 1)):
        if (depth := depths * piece).max() < THIN:
            continue
        seen = sample(list(_spread(depth)))
        if len(set(seen.values())) > 1:
            ticks = ((np.arange(LATTICE) + 0.5) * PIXELS / LATTICE).astype(int)
            seen |= sample([(i, j) for i in ticks for j in ticks if depth[i, j] >= THIN])
        for pixel, name in seen.items():
            names[pixel] = name
        fill(piece, piece & (names != ""))
    fill(names == "", names != "")
    return names
