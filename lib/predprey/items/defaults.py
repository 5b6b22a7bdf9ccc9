"""The figures of a paper whose file describes none: time series, portraits and diagrams."""

import numpy as np

from predprey.analysis.behaviour import time_scale
from predprey.models.model import exact
from predprey.paper.outline import DEFAULT_FIGURES
from predprey.paper.records import Case, Item, Panel, Paper, Run, Scheme
from predprey.paper.schema import PanelSpec

MOST_CASES = 6
HORIZON = 100  # time scales of the start, or iterations


def _run(case: Case, paper: Paper) -> Run:
    """As long as the longest run that a claim makes of the case."""
    times = [claim.scheme.time for claim in paper.claims if claim.case is case and claim.scheme]
    if case.system.model.kind == "map":
        return Run(case, Scheme(max(times, default=exact(HORIZON)), "iteration", exact(1)))
    return Run(
        case,
        Scheme(max(times, default=exact(f"{HORIZON * time_scale(case.system, case.start):.1g}"))),
    )


def _orbits(show: str, run: Run) -> Panel:
    planar = len(run.case.initial) == 2
    if show == "portrait" and len(run.case.initial) == 1:
        return Panel("phase_line", PanelSpec(show="phase_line", title=run.case.label), (run,))
    spec = PanelSpec(show=show, title=run.case.label, nullclines=planar, equilibria=planar)
    return Panel(show, spec, (run,))


def _diagram(case: Case, paper: Paper) -> Panel:
    """Over the range of a claim on a bifurcation, or else around the first parameter."""
    claim = next((claim for claim in paper.claims if claim.case is case and claim.vary), None)
    name, value = next(iter(case.system.parameters.items()))
    vary, between = name, tuple(sorted(float(value) * np.array([0.5, 1.5]))) if value else (-1, 1)
    if claim:
        here = float(case.system.parameters[claim.vary])
        vary, between = claim.vary, (min(claim.between[0], here), max(claim.between[1], here))
    spec = PanelSpec(show="diagram", title=case.label)
    return Panel(
        "diagram",
        spec,
        case=case,
        near=claim.guess if claim else case.start,
        vary=vary,
        between=between,
        marks=(case,),
    )


def default_items(paper: Paper) -> dict[str, Item]:
    cases = [case for case in paper.cases.values() if case.initial][:MOST_CASES]
    runs = [_run(case, paper) for case in cases]
    contents = (
        [_orbits("series", run) for run in runs],
        [_orbits("portrait", run) for run in runs],
        [_diagram(case, paper) for case in cases if case.system.values],
    )
    return {
        name: Item(name, caption, tuple(panels), assumed="The horizons and the ranges.")
        for (name, caption), panels in zip(DEFAULT_FIGURES.items(), contents, strict=True)
    }
