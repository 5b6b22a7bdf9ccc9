"""The figures of a paper whose file describes none: time series, portraits and diagrams."""

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.scales import time_scale
from predprey.items.orbits import Orbits
from predprey.items.panels.diagrams import Diagram
from predprey.items.panels.portrait import Portrait
from predprey.judging.objects.thresholds import Varying
from predprey.models.model import exact
from predprey.paper.outline import DEFAULT_FIGURES
from predprey.paper.records import Case, Item, Panel, Paper, Run, Scheme, first_of

MOST_CASES = 6
HORIZON = 100  # time scales of the start, or iterations


def _run(case: Case, paper: Paper) -> Run:
    """As long as the longest run that a claim makes of the case."""
    settings = (vars(claim.settings).values() for claim in paper.claims)
    schemes = [first_of(Scheme, own) for own in settings if first_of(Case, own) is case]
    times, dynamics = [scheme.time for scheme in schemes if scheme], dynamics_of(case.system.model)
    if not dynamics.continuous:
        return Run(case, Scheme(max(times, default=exact(HORIZON)), dynamics.method, exact(1)))
    usual = exact(f"{HORIZON * time_scale(case.system, case.start):.1g}")
    return Run(case, Scheme(max(times, default=usual)))


def _portrait(run: Run) -> Panel:
    n, runs = len(run.case.initial), (run,)
    if n == 1:
        return Panel("phase_line", Orbits(runs=runs), run.case.label)
    return Panel(
        "portrait", Portrait(runs=runs, nullclines=n == 2, equilibria=n == 2), run.case.label
    )


def _diagram(case: Case, paper: Paper) -> Panel:
    """Over the range of a claim on a bifurcation, or else around the first parameter."""
    varying = (claim.settings for claim in paper.claims if isinstance(claim.settings, Varying))
    vary, value = next(iter(case.system.parameters.items()))
    ends, near = [0.5 * value, 1.5 * value] if value else [-1, 1], None
    if asked := next((settings for settings in varying if settings.case is case), None):
        vary = asked.vary
        near = asked.near
        ends = [*asked.between, case.system.parameters[asked.vary]]
    between = float(min(ends)), float(max(ends))
    return Panel(
        "diagram",
        Diagram(case=case, vary=vary, between=between, near=near, marks=(case,)),
        case.label,
    )


def default_items(paper: Paper) -> dict[str, Item]:
    cases = [case for case in paper.cases.values() if case.initial][:MOST_CASES]
    runs = [_run(case, paper) for case in cases]
    contents = (
        [Panel("series", Orbits(runs=(run,)), run.case.label) for run in runs],
        [_portrait(run) for run in runs],
        [_diagram(case, paper) for case in cases if case.system.values],
    )
    return {
        name: Item(name, caption, tuple(panels), assumed="The horizons and the ranges.")
        for (name, caption), panels in zip(DEFAULT_FIGURES.items(), contents, strict=True)
    }
