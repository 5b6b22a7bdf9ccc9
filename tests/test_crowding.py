"""Labels and markers of a figure stay legible."""

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from predprey.figures.chart import Layer
from predprey.figures.draw import _draw_signs
from predprey.items.crowding import TOUCHING, set_aside


def test_contour_labels_lie_inside_the_frame():
    side = np.linspace(0, 1, 60)
    x, y = np.meshgrid(side, side)
    steep_at_the_edge = 1 - 2.2 * x**0.4 - 0.5 * y
    axes = FigureCanvasAgg(Figure((5, 4))).figure.add_subplot()
    _draw_signs(axes, Layer("signs", side, side, steep_at_the_edge.ravel()), ["blue"] * 6)
    assert len(axes.texts) >= 2
    for label in axes.texts:
        assert axes.bbox.count_contains(label.get_window_extent().corners()) == 4


def test_only_crowded_marks_move_and_their_data_stay():
    hopf, on, near, far = (Layer("points", [x], [50]) for x in (0.1, 0.1, 0.3, 8))
    set_aside([on, near, far], [on, near, far, hopf], (0, 10), (0, 100))
    assert (far.aside, hopf.aside, on.x) == (None, None, [0.1])
    shown = np.array([on.aside, near.aside, (0.1, 50)]) / (10, 100)
    assert ((shown > 0) & (shown < 1)).all()
    assert np.linalg.norm(shown - np.roll(shown, 1, axis=0), axis=1).min() > TOUCHING
