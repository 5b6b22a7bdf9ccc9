"""Panels and the table that set ensembles against their predictions."""

from dataclasses import dataclass
from itertools import combinations_with_replacement
from statistics import NormalDist
from typing import Annotated

import numpy as np

from predprey.analysis.noise import predict, stationary_covariance
from predprey.analysis.rest import equilibrium
from predprey.figures.chart import Table
from predprey.items.layers import MARKERS, Drawn, PanelKind, Sketch, Sources, joined, layer
from predprey.items.orbits import Runs, solutions
from predprey.models.model import Array
from predprey.models.moments import moment
from predprey.paper.keys import Key
from predprey.paper.language.names import pretty
from predprey.paper.records import Run
from predprey.paper.settings import ensemble_named
from predprey.paper.specs import Text
from predprey.quantities.second_moments import Paths
from predprey.solvers.ensemble import Ensemble

BANDS = ((0.05, 0.95, 0.2), (0.25, 0.75, 0.45))  # two quantiles, and the band's opacity
MERGED_BINS = 4


@dataclass(frozen=True, eq=False, kw_only=True)
class Closure(Paths):
    runs: Runs  # of the moment equations


@dataclass(frozen=True, eq=False, kw_only=True)
class Several:
    ensembles: Annotated[
        list[Run],
        Key(lambda entry, names: [ensemble_named(entry, name) for name in names], list[Text]),
    ]


def _stationary(paths: Ensemble, step: float = 0) -> tuple[Array, Array]:
    point = equilibrium(paths.system, paths.centre[-1]).point
    return point, stationary_covariance(paths.system, point, step)


def bands(panel: Paths, sources: Sources) -> Drawn:
    """About the noise-free path, whose own movement would hide the bands."""
    run = panel.ensemble
    paths, tally = sources.workload.ensemble(run)
    times, name = paths.times, pretty(paths.system.model.names[0])
    plot = Sketch("t", f"{name} − noise-free {name}", title=run.label)
    for low, high, opacity in BANDS:
        lower, upper = (
            (paths.quantile(tally, level) - paths.centre)[:, 0] for level in (low, high)
        )
        plot.add("band", times, lower, upper, label=f"{low:.0%} to {high:.0%}", opacity=opacity)
    spread = np.sqrt(
        predict(paths.system, paths.start, paths.time)[1][:, 0, 0]
    ) * NormalDist().inv_cdf(0.95)
    limits = joined([np.column_stack([times, sign * spread]) for sign in (-1, 1)])
    plot.add("line", *limits, label="linear noise, 5% and 95%", colour="ink", line="--", width=0.9)
    return Drawn(plot)


def distribution(panel: Paths, sources: Sources) -> Drawn:
    run = panel.ensemble
    paths, tally = sources.workload.ensemble(run)
    edges = paths.edges()[-1, 0, ::MERGED_BINS]
    density = tally.counts[-1, 0].reshape(-1, MERGED_BINS).sum(axis=1) / (
        tally.paths * np.diff(edges)
    )
    point, covariance = _stationary(paths)
    normal = NormalDist(point[0], np.sqrt(covariance[0, 0]))
    grid, steps = np.linspace(edges[0], edges[-1], 200), np.repeat(density, 2)
    layers = [
        layer(
            "band",
            np.repeat(edges, 2)[1:-1],
            0 * steps,
            steps,
            label=f"{tally.paths} paths",
            opacity=0.45,
        ),
        layer(
            "line",
            grid,
            [normal.pdf(x) for x in grid],
            label="linear noise, stationary",
            colour="ink",
            line="--",
            width=0.9,
        ),
    ]
    name = pretty(paths.system.model.names[0])
    variance = (
        paths.second_moments(tally)[0][-1, 0, 0] - (paths.mean(tally) - paths.centre)[-1, 0] ** 2
    )
    occupied = np.flatnonzero(density)
    xlim = (edges[max(0, occupied[0] - 2)], edges[min(len(density), occupied[-1] + 3)])
    plot = Sketch(f"{name} at t = {float(paths.time):g}", "density", layers, run.label, xlim=xlim)
    return Drawn(plot, {"variance_ratio": float(variance / covariance[0, 0])})


def moments(panel: Closure, sources: Sources) -> Drawn:
    run = panel.ensemble
    paths, tally = sources.workload.ensemble(run)
    (means, errors), (_, stationary) = paths.second_moments(tally), _stationary(paths)
    closure, few = solutions(panel.runs[0])[0].finished(), slice(5, None, 5)
    plot = Sketch("t", "second moment", title=run.label, ylog=True)
    for i, x in enumerate(paths.system.model.variables):
        name = moment(x, x).name
        plot.add(
            "bars",
            paths.times[few],
            means[few, i, i],
            2 * errors[few, i, i],
            label=f"{pretty(name)}, {tally.paths} paths",
            colour=i,
            marker=MARKERS[i],
        )
        if name in closure.names:
            late = closure.times >= paths.times[3]
            plot.add(
                "line",
                closure.times[late],
                closure.states[late, closure.names.index(name)],
                label=f"{pretty(name)}, moment equations",
                colour=i,
                width=0.9,
            )
    levels = joined(
        [np.array([[0, value], [paths.times[-1], value]]) for value in np.diag(stationary)]
    )
    plot.add("line", *levels, label="stationary covariance", colour="ink", line=":", width=1)
    return Drawn(plot)


def covariances(panel: Several, sources: Sources) -> Drawn:
    table = Table(
        [
            "ensemble",
            "moment",
            "Monte Carlo",
            "standard error",
            "stationary",
            "stationary for the scheme",
        ],
        [],
    )
    ratios = []
    for run in panel.ensembles:
        paths, tally = sources.workload.ensemble(run)
        means, errors = (values[-1] for values in paths.second_moments(tally))
        exact, biased = (_stationary(paths, step)[1] for step in (0, float(paths.step)))
        for (i, x), (j, y) in combinations_with_replacement(
            enumerate(paths.system.model.variables), 2
        ):
            numbers = [
                f"{means[i, j]:.3e}",
                f"{errors[i, j]:.1e}",
                f"{exact[i, j]:.3e}",
                f"{biased[i, j]:.3e}",
            ]
            table.rows.append([run.label, pretty(moment(x, y).name), *numbers])
        ratios += [*np.diag(means) / np.diag(exact), *np.diag(exact) / np.diag(means)]
    return Drawn(table, {"worst_ratio": float(max(ratios))})


QUANTILES = PanelKind("bands", Paths, "quantiles about the noise-free path", bands)
DISTRIBUTION = PanelKind("distribution", Paths, "the last histogram", distribution)
MOMENTS = PanelKind("moments", Closure, "second moments, with runs of their equations", moments)
COVARIANCES = PanelKind(
    "covariances", Several, "a table of covariances", covariances, is_table=True
)
