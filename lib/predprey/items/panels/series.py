"""Time series."""

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.invariants import exact_solution
from predprey.items.layers import LINES, Drawn, PanelKind, Sketch, Sources
from predprey.items.orbits import Orbits, axis_name, run_label, shown_values, solutions, stops
from predprey.models.model import exact, symbol
from predprey.models.program import Program
from predprey.paper.language.names import pretty


def series(panel: Orbits, _: Sources) -> Drawn:
    model, several = panel.runs[0].case.system.model, len(panel.runs) > 1
    names = [axis_name(name, panel) for name in model.names]
    time = dynamics_of(model).time_name
    plot = Sketch(
        time, ", ".join(names), ylim=next(iter(panel.window.values()), None), message=stops(panel)
    )
    measured = {}
    for r, run in enumerate(panel.runs):
        for solution in solutions(run):
            for i, (name, values) in enumerate(
                zip(solution.names, shown_values(solution, panel).T, strict=True)
            ):
                label = f"{pretty(name)}, {run_label(run)}" if several else pretty(name)
                dense = np.abs(np.diff(np.sign(np.diff(values)))).sum() > 200  # Dashes would blur.
                line, width = ("-", 0.7) if dense else (LINES[i % 4], 0.8 if r else 1.4)
                plot.add(
                    "line",
                    solution.times,
                    values,
                    label=label,
                    colour=r * len(names) + i,
                    line=line,
                    width=width,
                )
            if panel.exact:
                t, system = symbol("_t"), run.case.system
                formula = exact_solution(model, exact(solution.states[0, 0]), t)
                (truth,) = Program((t, *model.parameters), [formula])(
                    [solution.times, *system.doubles]
                )
                measured["error"] = float(np.abs(solution.states[:, 0] / truth - 1).max())
                few = slice(None, None, len(truth) // 12)
                plot.add(
                    "points",
                    solution.times[few],
                    truth[few],
                    label="exact",
                    colour="ink",
                    filled=False,
                    size=4,
                )
    return Drawn(plot, measured)


SERIES = PanelKind("series", Orbits, "each variable against time", series)
