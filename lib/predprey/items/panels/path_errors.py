"""The orders of the stochastic methods."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any

import numpy as np

from predprey.analysis.convergence import fitted_order, path_errors
from predprey.items.layers import LINES, MARKERS, Drawn, PanelKind, Sketch, Sources
from predprey.judging.objects.schemes import TITLES
from predprey.paper.entry import choose
from predprey.paper.keys import Key
from predprey.paper.records import Case
from predprey.paper.settings import STARTED_CASE, Seed, Steps, Time

ORDER_PATHS = 4000


@dataclass(frozen=True, eq=False, kw_only=True)
class PathErrors:
    case: Annotated[Case, STARTED_CASE]
    time: Time
    steps: Steps
    seed: Seed
    error: Annotated[
        str,
        Key(lambda _, text: choose("error", text, ("strong", "weak")), about="`strong` or `weak`."),
    ]


@lru_cache(maxsize=4)
def _path_errors(case: Case, time: Any, steps: tuple[Any, ...], seed: int) -> Any:
    return path_errors(
        case.system, case.start, time, steps, ORDER_PATHS, np.random.default_rng(seed)
    )


def stochastic_orders(panel: PathErrors, _: Sources) -> Drawn:
    steps, kind = np.array(panel.steps, dtype=float), panel.error
    errors = _path_errors(panel.case, panel.time, panel.steps, panel.seed)
    plot, measured = Sketch("step size", f"{kind} error", xlog=True, ylog=True), {}
    for i, (name, result) in enumerate(
        zip(("euler_maruyama", "milstein"), errors.values(), strict=True)
    ):
        values = result.strong if kind == "strong" else result.weak
        measured[name] = fitted_order(steps, values)
        label = f"{TITLES[name]}, order {measured[name]:.2f}"
        plot.add("line", steps, values, colour=i, line=LINES[i], width=0.9)
        if kind == "strong":
            plot.add("points", steps, values, label=label, colour=i, marker=MARKERS[i], size=4.5)
        else:
            plot.add(
                "bars",
                steps,
                values,
                2 * result.weak_standard_error,
                label=label,
                colour=i,
                marker=MARKERS[i],
            )
    return Drawn(plot, measured)


PATH_ERRORS = PanelKind(
    "path_errors", PathErrors, "errors of the stochastic methods", stochastic_orders
)
