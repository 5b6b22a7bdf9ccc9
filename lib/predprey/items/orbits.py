"""The runs that panels draw."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Annotated

import numpy as np

from predprey.judging.objects.schemes import TITLES, method_of
from predprey.models.arithmetic import DOUBLE
from predprey.models.model import Array
from predprey.paper.language.names import pretty
from predprey.paper.records import Case, Run, Scheme
from predprey.paper.settings import RUNS, Window, switch
from predprey.solvers import transform
from predprey.solvers.driver import solve
from predprey.solvers.field import Field, vector
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import integrate

FEWEST_POINTS, MOST_POINTS = 200, 6000
FIXED_POINTS = 2000
Runs = Annotated[tuple[Run, ...], RUNS]


@dataclass(frozen=True, eq=False, kw_only=True)
class Orbits:
    runs: Runs
    window: Window = field(default_factory=dict)
    log: Annotated[bool, switch("Draw the logarithms.")] = False
    exact: Annotated[bool, switch("Also draw the exact solution or orbit.")] = False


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


def shown_values(solution: Solution, panel: Orbits) -> Array:
    if not panel.log:
        return solution.states
    return (
        np.log(solution.states) if solution.logarithms is None else solution.logarithms
    ) / np.log(10)


def axis_name(name: str, panel: Orbits) -> str:
    return f"log₁₀ {pretty(name)}" if panel.log else pretty(name)


def stops(panel: Orbits) -> str:
    early = (
        s.report() for run in panel.runs for s in solutions(run) if s.outcome != Outcome.FINISHED
    )
    return next(early, "")
