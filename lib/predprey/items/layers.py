"""What the panels share: their inputs, their output, and turning arrays into layers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import contourpy
import numpy as np

from predprey.figures.chart import Kind, Layer, Plot, Table
from predprey.judging.workload import Workload
from predprey.models.model import Array
from predprey.outputs.rows import Row
from predprey.paper.item_reader import PanelForm, S
from predprey.paper.records import Item

LINES = ("-", "--", "-.", ":")
MARKERS = ("o", "s", "^", "D", "v", "P")


@dataclass(frozen=True)
class Sources:
    item: Item
    workload: Workload
    rows: Sequence[Row]


@dataclass
class Drawn:
    """`measured` holds the numbers that an item's `checks` can put under the gate."""

    content: Plot | Table
    measured: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class PanelKind(PanelForm[S]):
    draw: Callable[[S, Sources], Drawn]


class Sketch(Plot):
    def add(self, kind: Kind, x: Any, y: Any, z: Any = (), **style: Any) -> None:
        self.layers.append(layer(kind, x, y, z, **style))


def _short(values: Any) -> list[float]:
    """Nine digits, which keeps the data files small."""
    flat = np.asarray(values, dtype=float).ravel()
    return [float(f"{value:.9g}") for value in np.where(np.isfinite(flat), flat, np.nan).tolist()]


def layer(kind: Kind, x: Any, y: Any, z: Any = (), **style: Any) -> Layer:
    return Layer(kind, _short(x), _short(y), _short(z), **style)


def joined(paths: Sequence[Array]) -> Array:
    """Paths (m, 2) as the two rows of one broken line."""
    gap = np.full((1, 2), np.nan)
    return np.vstack([part for path in paths for part in (gap, path)][1:] or [gap]).T


def zero_level(x: Array, y: Array, values: Array) -> Array:
    lines: Any = contourpy.contour_generator(x, y, np.ma.masked_invalid(values)).lines(0.0)
    return joined(lines)


def padded(values: Array, margin: float = 0.05) -> tuple[float, float]:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    pad = margin * ((high - low) or abs(high) or 1)
    return low - pad, high + pad
