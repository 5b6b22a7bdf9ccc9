"""Panels of an expression over a rectangle, of eigenvalues, and of Holling's responses."""

from dataclasses import replace

import numpy as np

from predprey.analysis.conditions import TRUE, Condition
from predprey.analysis.rest import equilibrium
from predprey.claims.at_rest import locate
from predprey.claims.derivation import derivations
from predprey.claims.measurement import Absent, parameters_of
from predprey.errors import ComputationError
from predprey.figures.chart import Plot
from predprey.items.layers import LINES, MARKERS, Drawn, Sources, layer
from predprey.items.orbits import run_label, solutions
from predprey.models.catalogue import holling_responses
from predprey.models.model import Array, as_point, symbol
from predprey.models.program import Program
from predprey.paper.names import pretty
from predprey.paper.records import Case, Panel

SURFACE_GRID, SIGNS_GRID = 25, 90


def _numbers(case: Case | None) -> dict[str, float]:
    if case is None:
        return {}
    return parameters_of(case.system) | dict(zip(case.system.model.names, case.start, strict=True))


def _evaluate(panel: Panel, x: Array, y: Array) -> Array:
    """The panel's expression, on whichever solution of its context is admissible at each point."""
    known = _numbers(panel.case) | dict(zip(panel.over, (x, y), strict=True))
    result = np.full(x.shape, np.nan)
    for derivation in derivations(panel.context):
        expression, hypotheses = (
            derivation.expression(panel.of),
            Condition("and", tuple(derivation.hypotheses())),
        )
        sides = [expression, *hypotheses.sides()]
        if missing := {s.name for side in sides for s in side.free_symbols} - set(known):
            raise ComputationError(f"{min(missing)} has no value; name a `case`")
        values = Program([symbol(name) for name in known], sides)(known.values())
        admissible = hypotheses.truth(dict(zip(sides, values, strict=True)), 0) == TRUE
        result = np.where(admissible, values[0], result)
    return result


def _grid(panel: Panel, size: int) -> tuple[Array, Array, Array]:
    x, y = (np.linspace(low, high, size) for low, high in panel.over.values())
    return x, y, _evaluate(panel, *np.meshgrid(x, y))


def _plot(panel: Panel) -> Plot:
    (x, xlim), (y, ylim) = panel.over.items()
    return Plot(pretty(x), pretty(y), xlim=xlim, ylim=ylim)


def surface(panel: Panel, _: Sources) -> Drawn:
    label = panel.spec.label
    plot = replace(
        _plot(panel),
        zlabel=label,
        layers=[layer("surface", *_grid(panel, SURFACE_GRID), label=label)],
    )
    for run in panel.runs:
        for solution in solutions(run):
            if not set(panel.over) <= set(solution.names):
                raise ComputationError("an orbit can be drawn only on a surface over two variables")
            x, y = (solution.states[:, solution.names.index(name)] for name in panel.over)
            plot.layers.append(
                layer(
                    "points", x, y, _evaluate(panel, x, y), label=run_label(run), colour=3, size=2.5
                )
            )
    return Drawn(plot)


def signs(panel: Panel, _: Sources) -> Drawn:
    plot = replace(
        _plot(panel), layers=[layer("signs", *_grid(panel, SIGNS_GRID), label=panel.spec.label)]
    )
    for i, case in enumerate(panel.marks):
        x, y = (_numbers(case).get(name, np.nan) for name in panel.over)
        plot.layers.append(
            layer(
                "points",
                x,
                y,
                label=case.label,
                colour="ink",
                marker=MARKERS[i % 6],
                filled=False,
                size=5.5,
            )
        )
    return Drawn(plot)


def spectrum(panel: Panel, _: Sources) -> Drawn:
    first, circle = panel.printed[0], np.exp(2j * np.pi * np.linspace(0, 1, 181))
    plot = Plot(
        "Re λ",
        "Im λ",
        [layer("line", circle.real, circle.imag, label="unit circle", colour="ink", width=0.8)],
        square=True,
    )
    try:
        found = locate(first)
    except Absent as absent:
        found = equilibrium(first.case.system, first.guess)
        plot.message = f"The printed point does not exist: there is {absent.computed}."
    values = found.eigenvalues
    plot.layers.append(
        layer(
            "points",
            values.real,
            values.imag,
            label=f"computed at {as_point(found.point, 4)}",
            size=5,
        )
    )
    reach = max(1, *np.abs(values))
    for claim in panel.printed:
        printed = np.array([complex(numeral) for numeral in claim.printed.values()])
        reach = max(reach, *np.abs(printed))
        if claim.quantity == "eigenvalues":
            plot.layers.append(
                layer(
                    "points",
                    printed.real,
                    printed.imag,
                    label="printed",
                    colour=3,
                    marker="x",
                    size=9,
                )
            )
            continue
        for i, numeral in enumerate(claim.printed.values()):
            ring = circle * printed[i].real
            plot.layers.append(
                layer(
                    "line",
                    ring.real,
                    ring.imag,
                    label=f"printed |λ| = {numeral}",
                    colour=3,
                    line=LINES[1 + i % 3],
                    width=0.9,
                )
            )
    plot.xlim = plot.ylim = (-1.1 * reach, 1.1 * reach)
    if plot.message:
        plot.xlim, plot.ylim = (-1.7 * reach, 1.7 * reach), (-1.1 * reach, 1.65 * reach)
    return Drawn(plot)


def responses(panel: Panel, _: Sources) -> Drawn:
    known = {"N": np.linspace(0, 5, 201)} | panel.parameters
    curves = Program([symbol(name) for name in known], holling_responses.values())(known.values())
    layers = [
        layer("line", known["N"], curve, label=name, colour=i, line=LINES[i])
        for i, (name, curve) in enumerate(zip(holling_responses, curves, strict=True))
    ]
    return Drawn(
        Plot("N", "prey per predator and time", layers, ylim=(0, 1.5 * float(curves[1].max())))
    )
