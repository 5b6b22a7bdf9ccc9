"""Panels and tables on the accuracy of the solvers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest
from typing import Any

import numpy as np

from predprey.analysis.convergence import experimental_orders, fitted_order, path_errors
from predprey.analysis.invariants import first_integral
from predprey.claims.schemes import TITLES, method_of
from predprey.figures.chart import Plot, Table
from predprey.items.layers import LINES, MARKERS, Drawn, Sources, layer
from predprey.items.orbits import run_label
from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Model
from predprey.paper.problems import fold
from predprey.paper.records import Case, Panel
from predprey.solvers import methods, precise
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.solution import Outcome
from predprey.solvers.tracing import count_operations

ORDER_PATHS = 4000
DRIFT_WINDOWS, DRIFT_SAMPLES = 100, 20_000


def printed_orders(panel: Panel, sources: Sources) -> Drawn:
    by_id, first = {row.id: row for row in sources.rows}, panel.printed[0]
    header, columns = ["step size"], [[np.format_float_positional(float(h)) for h in first.steps]]
    for claim in panel.printed:
        name = (
            "EOC"
            if claim.quantity == "convergence_orders"
            else claim.case.system.model.names[claim.variable]
        )
        rows = [by_id.get(claim.row_id(row)) for row in claim.printed]
        for field in ("printed", "computed", "verdict"):
            header.append(f"{name} {field}")
            columns.append([getattr(row, field, "failed") for row in rows])
    return Drawn(Table(header, [list(row) for row in zip_longest(*columns, fillvalue="")]))


def orders(panel: Panel, _: Sources) -> Drawn:
    table = Table(["model and order", "step size", "end value", "EOC"], [])
    measured: dict[str, float] = {}
    for number, run in enumerate(panel.runs, 1):
        case, scheme = run.case, run.scheme
        ends = [
            solve(
                case.system, case.start, scheme.time, method_of(replace(scheme, step=h)), keep="end"
            ).end[panel.variable]
            for h in panel.steps
        ]
        found = [float(order) for order in experimental_orders(ends)]
        for h, end, order in zip_longest(panel.steps, ends, found):
            table.rows.append(
                [
                    run_label(run),
                    f"{float(h):g}",
                    f"{end:.14f}",
                    "" if order is None else f"{order:.3f}",
                ]
            )
        measured |= {f"order.{number}": order for order in found[-1:]}
    return Drawn(table, measured)


@lru_cache(maxsize=4)
def _path_errors(case: Case, time: Any, steps: tuple[Any, ...], seed: int) -> Any:
    return path_errors(
        case.system, case.start, time, steps, ORDER_PATHS, np.random.default_rng(seed)
    )


def stochastic_orders(panel: Panel, _: Sources) -> Drawn:
    steps, kind = np.array(panel.steps, dtype=float), fold(panel.spec.error)
    errors = _path_errors(panel.case, panel.time, panel.steps, panel.seed)
    plot, measured = Plot("step size", f"{kind} error", xlog=True, ylog=True), {}
    for i, (name, result) in enumerate(
        zip(("euler_maruyama", "milstein"), errors.values(), strict=True)
    ):
        values = result.strong if kind == "strong" else result.weak
        measured[name] = fitted_order(steps, values)
        label = f"{TITLES[name]}, order {measured[name]:.2f}"
        plot.layers.append(layer("line", steps, values, colour=i, line=LINES[i], width=0.9))
        if kind == "strong":
            plot.layers.append(
                layer("points", steps, values, label=label, colour=i, marker=MARKERS[i], size=4.5)
            )
        else:
            plot.layers.append(
                layer(
                    "bars",
                    steps,
                    values,
                    2 * result.weak_standard_error,
                    label=label,
                    colour=i,
                    marker=MARKERS[i],
                )
            )
    return Drawn(plot, measured)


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


def work_precision(panel: Panel, _: Sources) -> Drawn:
    case = panel.case
    truth = np.array(precise.taylor_end(case.system, case.initial, panel.time, 20), dtype=float)
    plot = Plot(
        "arithmetic operations", f"error at t = {float(panel.time):g}", xlog=True, ylog=True
    )
    for i, (name, settings) in enumerate(_contenders(panel.time)):
        runs = [
            solve(case.system, case.start, panel.time, method, keep="end") for method in settings
        ]
        finished = [run for run in runs if run.outcome == Outcome.FINISHED]
        work = _cost(case.system.model, settings[0]) * np.array([run.steps for run in finished])
        errors = [np.abs(run.end - truth).max() for run in finished]
        plot.layers.append(layer("line", work, errors, colour=i, width=0.8))
        plot.layers.append(
            layer("points", work, errors, label=name, colour=i, marker=MARKERS[i], size=3.5)
        )
    return Drawn(plot)


def drift(panel: Panel, _: Sources) -> Drawn:
    plot, measured = Plot("t", "largest |H − H(0)| so far", xlog=True, ylog=True), {}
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
        plot.layers.append(
            layer(
                "line",
                solution.times[shown],
                worst[shown],
                label=label,
                colour=i,
                line=LINES[i % 4],
            )
        )
    return Drawn(plot, measured)
