"""The accuracy of the deterministic methods: error against work, and drift of an invariant."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from predprey.analysis.invariants import first_integral
from predprey.items.layers import LINES, MARKERS, Drawn, PanelKind, Sketch, Sources
from predprey.items.orbits import Runs, run_label
from predprey.judging.objects.schemes import TITLES, method_of
from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Model
from predprey.paper.records import Case
from predprey.paper.settings import STARTED_CASE, Time
from predprey.solvers import methods, precise
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.solution import Outcome
from predprey.solvers.tracing import count_operations

DRIFT_WINDOWS, DRIFT_SAMPLES = 100, 20_000


@dataclass(frozen=True, eq=False, kw_only=True)
class Horizon:
    case: Annotated[Case, STARTED_CASE]
    time: Time


@dataclass(frozen=True, eq=False, kw_only=True)
class Drifting:
    runs: Runs


def _cost(model: Model, method: Any) -> int:
    """The arithmetic operations of one step."""
    n = len(model.variables)

    def step(arithmetic: Arithmetic, values: list[Number]) -> Any:
        f, y, h = Field(model, values[n + 1 :], arithmetic), vector(values[:n]), values[n]
        return (
            method.attempt(f, y, y, h, h, h)
            if isinstance(method, methods.Adaptive)
            else method.advance(f, y, h)
        )

    return count_operations(step, n + 1 + len(model.parameters))


def _contenders(time: Any) -> Iterator[tuple[str, list[Any]]]:
    low, high = ([time / (300 * factor**k) for k in range(7)] for factor in (4, 2))
    tolerances = [10.0**-k for k in range(4, 14)]
    yield "explicit Euler", [methods.Euler(h / 16) for h in low[:5]]
    yield "symplectic Euler", [methods.SymplecticEuler(h) for h in low]
    yield "RK4", [methods.RK4(h) for h in high]
    yield "transform, order 4", [methods.Transform(h, 4) for h in high]
    yield "Dormand-Prince", [methods.DormandPrince(tolerance) for tolerance in tolerances]
    yield (
        "transform, adaptive",
        [methods.AdaptiveTransform(tolerance, order=13) for tolerance in tolerances],
    )


def work_precision(panel: Horizon, _: Sources) -> Drawn:
    case = panel.case
    truth = np.array(precise.taylor_end(case.system, case.initial, panel.time, 20), dtype=float)
    plot = Sketch(
        "arithmetic operations", f"error at t = {float(panel.time):g}", xlog=True, ylog=True
    )
    for i, (name, settings) in enumerate(_contenders(panel.time)):
        runs = [
            solve(case.system, case.start, panel.time, method, keep="end") for method in settings
        ]
        finished = [run for run in runs if run.outcome == Outcome.FINISHED]
        work = _cost(case.system.model, settings[0]) * np.array([run.steps for run in finished])
        errors = [np.abs(run.end - truth).max() for run in finished]
        plot.add("line", work, errors, colour=i, width=0.8)
        plot.add("points", work, errors, label=name, colour=i, marker=MARKERS[i], size=3.5)
    return Drawn(plot)


def drift(panel: Drifting, _: Sources) -> Drawn:
    plot, measured = Sketch("t", "largest |H − H(0)| so far", xlog=True, ylog=True), {}
    for i, run in enumerate(panel.runs):
        system, scheme = run.case.system, run.scheme
        solution = solve(
            system, run.case.start, scheme.time, method_of(scheme), keep=DRIFT_SAMPLES
        ).finished()
        (values,) = system.evaluate(
            system.model.program([first_integral(system.model)]), solution.states.T
        )
        worst = np.maximum.accumulate(np.abs(values - values[0]))
        measured[f"growth.{i + 1}"] = float(worst[-1] / worst[len(worst) // 10])
        shown = np.unique(np.geomspace(len(worst) / 300, len(worst) - 1, DRIFT_WINDOWS).astype(int))
        label = run_label(run) if scheme.method != "dormand_prince" else TITLES[scheme.method]
        label = label.replace("differential ", "")
        plot.add(
            "line", solution.times[shown], worst[shown], label=label, colour=i, line=LINES[i % 4]
        )
    return Drawn(plot, measured)


WORK = PanelKind("work_precision", Horizon, "error against work, for each method", work_precision)
DRIFT = PanelKind("drift", Drifting, "the drift of the first integral", drift)
