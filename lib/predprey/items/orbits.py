"""Panels of orbits: time series and phase portraits."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product

import numpy as np

from predprey.analysis.invariants import exact_solution, first_integral
from predprey.analysis.rest import Equilibrium, equilibria, rest_equations
from predprey.claims.measurement import positions
from predprey.claims.schemes import TITLES, method_of
from predprey.errors import ComputationError
from predprey.figures.chart import Layer, Plot
from predprey.items.layers import LINES, Drawn, Sources, joined, layer, padded, zero_level
from predprey.models.arithmetic import DOUBLE
from predprey.models.model import Array, System, exact, symbol
from predprey.models.program import Program
from predprey.paper.names import pretty
from predprey.paper.records import Case, Panel, Run, Scheme, Span
from predprey.solvers import transform
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.general import integrate
from predprey.solvers.solution import Outcome, Solution

FEWEST_POINTS, MOST_POINTS = 200, 6000
FIXED_POINTS = 2000
GRID = 150


@lru_cache(maxsize=32)
def _solution(case: Case, scheme: Scheme, start: tuple[float, ...]) -> Solution:
    system, y = case.system, np.array(start)
    if scheme.method == "transform" and scheme.step == scheme.time:  # One step: show its series.
        terms = transform.coefficients(
            Field(system.model, system.doubles, DOUBLE), vector(y), scheme.order or 4
        )
        times = np.linspace(0, float(scheme.time), FEWEST_POINTS)
        return Solution(
            system.model.names,
            times,
            np.polynomial.polynomial.polyval(times, np.array(terms, float)).T,
            Outcome.FINISHED,
            1,
        )
    if scheme.step is not None:
        return solve(
            system,
            y,
            scheme.time,
            method_of(scheme),
            keep=FIXED_POINTS,
            logarithms=scheme.logarithms,
        )
    if scheme.method == "dormand_prince" and not scheme.logarithms:
        run = integrate(system, y, float(scheme.time), 1e-10, dense=True)
    else:
        run = solve(system, y, scheme.time, method_of(scheme), logarithms=scheme.logarithms)
    if run.pieces is None:
        return run
    # The solver's own steps follow the spikes. An even grid keeps the calm stretches smooth.
    even = np.linspace(0, run.times[-1], np.clip(run.steps, FEWEST_POINTS, MOST_POINTS))
    times = np.union1d(even, run.times[:: 1 + run.steps // (MOST_POINTS // 3)])
    logs = None if run.logarithms is None else run.interpolate(times)
    return replace(run, times=times, states=run(times), logarithms=logs, pieces=None)


def solutions(run: Run) -> list[Solution]:
    return [
        _solution(run.case, run.scheme, tuple(start)) for start in run.starts or [run.case.start]
    ]


def run_label(run: Run) -> str:
    if run.label or run.scheme.method in ("dormand_prince", "iteration"):
        return run.label or "orbit"
    step = f", h = {float(run.scheme.step):g}" if run.scheme.step else ", adaptive"
    return TITLES[run.scheme.method] + step


def _values(solution: Solution, panel: Panel) -> Array:
    if not panel.spec.log:
        return solution.states
    return (
        np.log(solution.states) if solution.logarithms is None else solution.logarithms
    ) / np.log(10)


def _name(name: str, panel: Panel) -> str:
    return f"log₁₀ {pretty(name)}" if panel.spec.log else pretty(name)


def _stops(panel: Panel) -> str:
    early = (
        s.report() for run in panel.runs for s in solutions(run) if s.outcome != Outcome.FINISHED
    )
    return next(early, "")


def series(panel: Panel, _: Sources) -> Drawn:
    model, several = panel.runs[0].case.system.model, len(panel.runs) > 1
    names = [_name(name, panel) for name in model.names]
    time = "generation" if model.kind == "map" else "t"
    plot = Plot(
        time, ", ".join(names), ylim=next(iter(panel.window.values()), None), message=_stops(panel)
    )
    measured = {}
    for r, run in enumerate(panel.runs):
        for solution in solutions(run):
            for i, (name, values) in enumerate(
                zip(solution.names, _values(solution, panel).T, strict=True)
            ):
                label = f"{pretty(name)}, {run_label(run)}" if several else pretty(name)
                dense = np.abs(np.diff(np.sign(np.diff(values)))).sum() > 200  # Dashes would blur.
                line, width = ("-", 0.7) if dense else (LINES[i % 4], 0.8 if r else 1.4)
                plot.layers.append(
                    layer(
                        "line",
                        solution.times,
                        values,
                        label=label,
                        colour=r * len(names) + i,
                        line=line,
                        width=width,
                    )
                )
            if panel.spec.exact:
                t, system = symbol("_t"), run.case.system
                formula = exact_solution(model, exact(solution.states[0, 0]), t)
                (truth,) = Program((t, *model.parameters), [formula])(
                    [solution.times, *system.doubles]
                )
                measured["error"] = float(np.abs(solution.states[:, 0] / truth - 1).max())
                few = slice(None, None, len(truth) // 12)
                plot.layers.append(
                    layer(
                        "points",
                        solution.times[few],
                        truth[few],
                        label="exact",
                        colour="ink",
                        filled=False,
                        size=4,
                    )
                )
    return Drawn(plot, measured)


def _arrows(paths: list[Array], spans: list[Span]) -> Array:
    """One arrow on each path, a little way into the part of it that is in view."""
    low, high = np.array(spans).T
    arrows = []
    for path in paths:
        inside = ((path >= low) & (path <= high)).all(axis=1)
        lengths = np.linalg.norm(np.diff(path, axis=0) / (high - low), axis=1) * (
            inside[1:] & inside[:-1]
        )
        if (total := lengths.sum()) > 0.02:
            i = int(np.searchsorted(np.cumsum(lengths), min(0.45 * total, 0.4)))
            arrows += [
                path[i + 1] - (path[i + 1] - path[i]) * 0.02 / max(lengths[i], 0.02),
                path[i + 1],
            ]
    return np.array(arrows).reshape(-1, 2).T


def _equilibria_in(system: System, start: Array, spans: list[Span]) -> list[Equilibrium]:
    found: dict[tuple[float, ...], Equilibrium] = {}
    for corner in np.array([start[:2], *product(*spans)]):
        for point in equilibria(system, np.append(corner, start[2:]))[:12]:
            if all(
                low <= x <= high for x, (low, high) in zip(point.approximation, spans, strict=False)
            ):
                found.setdefault(tuple(point.approximation.round(6) + 0.0), point)
    return list(found.values())


def _equilibrium_layers(points: list[Equilibrium]) -> Iterator[Layer]:
    kinds: dict[str, list[Array]] = {}
    for point in points:
        try:
            words = point.stability.words
        except ComputationError:
            continue
        kind = next((word for word in ("stable", "unstable") if word in words), "neutral")
        kinds.setdefault(kind, []).append(point.point[:2])
    for kind, places in sorted(kinds.items()):
        noun = "fixed point" if points[0].system.model.kind == "map" else "equilibrium"
        yield layer(
            "points",
            *np.array(places).T,
            label=f"{kind} {noun}",
            colour="ink",
            filled=kind == "stable",
        )


def _guides(panel: Panel, spans: list[Span]) -> Iterator[Layer]:
    """What goes under the orbits: nullclines, the exact orbit and eigenvectors."""
    case = panel.runs[0].case
    system, model = case.system, case.system.model
    x, y = (
        np.linspace(max(low, 1e-9 * high) if model.positive else low, high, GRID)
        for low, high in spans
    )
    grid = np.array(
        [*np.meshgrid(x, y), *(np.full((GRID, GRID), value) for value in case.start[2:])]
    )
    if panel.spec.nullclines:
        rates = system.evaluate(model.program(rest_equations(model).expressions), grid)
        for i in (0, 1):
            curve = zero_level(x, y, rates[i] / grid[i] if model.positive else rates[i])
            yield layer(
                "line",
                *curve,
                label=f"{pretty(model.names[i])} nullcline",
                colour=1 + i,
                line=LINES[1 + i],
            )
    if panel.spec.exact:
        integral = model.program([first_integral(model)])
        level = system.evaluate(integral, case.start)[0]
        curve = zero_level(x, y, system.evaluate(integral, grid)[0] - level)
        yield layer("line", *curve, label=f"exact orbit, H = {level:.6g}", colour=1, width=3.2)
    if panel.spec.eigenvectors:
        point = equilibria(system, case.start)[0]
        values, vectors = np.linalg.eig(system.jacobian(point.point))
        directions = {
            tuple(np.round(v / v[np.abs(v).argmax()], 5)) for v in vectors.T.real[values.imag == 0]
        }
        reach = max(high - low for low, high in spans)
        lines = [point.point[:2] + np.outer([-reach, reach], v[:2]) for v in sorted(directions)]
        if lines:
            yield layer("line", *joined(lines), label="eigenvector", colour=3, line="--", width=1.6)


def portrait(panel: Panel, _: Sources) -> Drawn:
    case = panel.runs[0].case
    model = case.system.model
    paths = [[_values(solution, panel)[:, :2] for solution in solutions(run)] for run in panel.runs]
    shown = [path for group in paths for path in group]
    if panel.spec.equilibria and model.positive:
        shown.append(np.zeros((1, 2)))
    spans = [
        panel.window.get(name) or padded(values)
        for name, values in zip(model.names, np.vstack(shown).T, strict=False)
    ]
    plot = Plot(
        _name(model.names[0], panel), _name(model.names[1], panel), list(_guides(panel, spans))
    )
    plot.xlim, plot.ylim, plot.message = spans[0], spans[1], _stops(panel)
    plot.square = spans[0] == spans[1]

    for r, (run, group) in enumerate(zip(panel.runs, paths, strict=True)):
        colour = 2 * r + (r > 0 and panel.spec.nullclines)
        if model.kind == "map":
            plot.layers.append(
                layer("line", *joined([path[:40] for path in group]), colour="grey", width=0.4)
            )
            plot.layers.append(
                layer("points", *joined(group), label=run_label(run), colour=colour, size=2.5)
            )
            continue
        width = 0.6 if r or len(group[0]) > MOST_POINTS / 2 else 1.1
        plot.layers.append(
            layer("line", *joined(group), label=run_label(run), colour=colour, width=width)
        )
        if not run.case.system.model.noise:
            plot.layers.append(layer("arrows", *_arrows(group, spans), colour=colour))
    starts = np.array([path[0] for group in paths for path in group])
    if not panel.window or (
        len(starts) == 1 and all(a <= x <= b for x, (a, b) in zip(starts[0], spans, strict=True))
    ):
        plot.layers.append(
            layer(
                "points", *starts.T, label="start", colour="ink", marker="s", filled=False, size=4
            )
        )
    if panel.spec.equilibria:
        plot.layers += _equilibrium_layers(_equilibria_in(case.system, case.start, spans))
    for claim in panel.printed:
        by_place = {place: claim.printed[row] for row, place in positions(claim).items()}
        if 0 in by_place and 1 in by_place:
            x, y = (float(by_place[i].real.value) for i in (0, 1))
            label = f"printed ({by_place[0]}, {by_place[1]})"
            plot.layers.append(layer("points", x, y, label=label, colour=3, marker="x", size=9))
    return Drawn(plot)


def phase_line(panel: Panel, _: Sources) -> Drawn:
    """For one variable: the right-hand side, and on it the orbit."""
    run = panel.runs[0]
    system, name = run.case.system, pretty(run.case.system.model.names[0])
    visited = solutions(run)[0].states[:200, 0]
    x, is_map = np.linspace(*padded(visited, 0.2), GRID), system.model.kind == "map"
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
    return Drawn(Plot(name, f"next {name}" if is_map else f"d{name}/dt", layers))
