"""Moves a marker that would cover another to a clear place, at the end of a leader line."""

from collections.abc import Sequence

import numpy as np

from predprey.figures.chart import Layer

# As parts of the plot's width and height.
TOUCHING, LEADER, MARGIN = 0.07, 0.14, 0.04
ANGLES = np.linspace(0, 2 * np.pi, 16, endpoint=False)


def set_aside(
    marks: Sequence[Layer],
    layers: Sequence[Layer],
    xlim: tuple[float, float],
    ylim: tuple[float, float],
) -> None:
    """Each of `marks` is one point, and is among `layers`. Its data stay as they are."""
    corner, size = np.array([xlim[0], ylim[0]]), np.array([np.ptp(xlim), np.ptp(ylim)])

    def scaled(layer: Layer) -> np.ndarray:
        return np.asarray((np.column_stack([layer.x, layer.y]) - corner) / size)

    taken = np.vstack([scaled(layer) for layer in layers])
    singles = [layer for layer in layers if layer.kind == "points" and len(layer.x) == 1]
    for mark in marks:
        (point,) = scaled(mark)
        gaps = (np.linalg.norm(scaled(other) - point) for other in singles if other is not mark)
        places = point + LEADER * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)])
        places = places[(np.minimum(places, 1 - places) > MARGIN).all(axis=1)]
        if any(gap < TOUCHING for gap in gaps) and len(places):
            room = np.nanmin(np.linalg.norm(places[:, None] - taken, axis=2), axis=1)
            best = places[room.argmax()]
            taken = np.vstack([taken, best])
            x, y = corner + size * best
            mark.aside = float(x), float(y)
