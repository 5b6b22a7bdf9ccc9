"""The dynamics of one variable."""

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.items.layers import Drawn, PanelKind, Sketch, Sources, layer, padded
from predprey.items.orbits import Orbits, solutions
from predprey.paper.language.names import pretty


def phase_line(panel: Orbits, _: Sources) -> Drawn:
    """For one variable: the right-hand side, and on it the orbit."""
    run = panel.runs[0]
    system, name = run.case.system, pretty(run.case.system.model.names[0])
    visited = solutions(run)[0].states[:200, 0]
    x, is_map = np.linspace(*padded(visited, 0.2), 150), not dynamics_of(system.model).continuous
    path = (
        (np.repeat(visited, 2)[:-1], np.repeat(visited, 2)[1:])
        if is_map
        else (visited, 0 * visited)
    )
    layers = [
        layer("line", x, x * is_map, colour="grey", width=0.6),
        layer("line", x, system.rhs(x[None])[0], label="right-hand side", colour=1),
        layer("line", *path, label="orbit", width=0.7 if is_map else 2),
    ]
    return Drawn(Sketch(name, f"next {name}" if is_map else f"d{name}/dt", layers))


PHASE_LINE = PanelKind("phase_line", Orbits, "the right-hand side of one variable", phase_line)
