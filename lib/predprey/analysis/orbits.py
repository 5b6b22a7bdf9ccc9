"""An accurate run of an ordinary model, in any units, through deep troughs and past extinctions."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import compress

import numpy as np

from predprey.analysis.charts import Chart
from predprey.analysis.scales import time_scale
from predprey.analysis.structure import (
    WIDELY,
    at_zero,
    clocks,
    is_defined,
    keeps_orthant,
    staged,
    vanishing,
)
from predprey.errors import ComputationError
from predprey.models.model import Array, Model, System
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import Integrator, integrate

EXTINCT = 1e-9  # of its unit: a population that stops a run below this has reached zero
FIRST_LEG = 1e-3  # of the time scale: by then an empty stage has begun to fill
RUNAWAY = 1e6  # times its unit: one that stops a run above this has blown up


@dataclass(frozen=True)
class Orbit:
    """states, logs: (m, n). Where a variable is `logged`, its `logs` survive any underflow."""

    system: System
    times: Array
    states: Array
    logs: Array
    logged: Array
    outcome: Outcome
    steps: int
    deaths: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        # Each variable's history in one piece: NumPy then reduces along time ten times as fast.
        for name in ("states", "logs"):
            object.__setattr__(self, name, np.asfortranarray(getattr(self, name)))

    @staticmethod
    @np.errstate(divide="ignore")
    def of(system: System, run: Solution) -> "Orbit":
        logs = np.log(np.abs(run.states)) if run.logarithms is None else run.logarithms
        logged = np.full(len(run.names), run.logarithms is not None)
        return Orbit(system, run.times, run.states, logs, logged, run.outcome, run.steps)

    def __getitem__(self, part: slice | Array) -> "Orbit":
        return replace(self, times=self.times[part], states=self.states[part], logs=self.logs[part])

    @cached_property
    def between(self) -> Callable[[float, float], "Orbit"]:
        """The part between two shares of the run's time. Its ends are interpolated."""
        return cache(replace(self)._between)  # A copy, so that no cycle of references is left.

    def _between(self, first: float, last: float) -> "Orbit":
        ends = np.array([first, last]) * self.times[-1]
        i, j = np.searchsorted(self.times, ends[0], "right"), np.searchsorted(self.times, ends[1])
        logs, states = (
            np.array([np.interp(ends, self.times, row) for row in rows.T]).T
            for rows in (self.logs, self.states)
        )
        with np.errstate(all="ignore"):
            states = np.where(self.logged, np.exp(logs), states)
            logs = np.where(self.logged, logs, np.log(np.abs(states)))

        def joined(edges: Array, whole: Array) -> Array:
            return np.concatenate([edges[:1], whole[i:j], edges[1:]])

        return replace(
            self,
            times=joined(ends, self.times),
            states=joined(states, self.states),
            logs=joined(logs, self.logs),
        )

    @property
    def end(self) -> Array:
        if self.outcome != Outcome.FINISHED:
            raise ComputationError(self.report())
        return self.states[-1]

    def then(self, later: "Orbit") -> "Orbit":
        return Orbit(
            self.system,
            np.append(self.times[:-1], self.times[-1] + later.times),
            np.vstack([self.states[:-1], later.states]),
            np.vstack([self.logs[:-1], later.logs]),
            self.logged & later.logged,
            later.outcome,
            self.steps + later.steps,
            self.deaths + later.deaths,
        )

    def report(self) -> str:
        if self.outcome == Outcome.BLOW_UP and np.abs(self.states[-1]).max() > 1e100:
            return f"the solution passes 1e100 by t = {self.times[-1]:.6g}"  # Perhaps no blow-up.
        return f"{self.outcome} at t = {self.times[-1]:.6g}"

    @cached_property
    def dying(self) -> Array:
        """Which variables have all but vanished, and are still falling."""
        whole, before, late = (
            o.logs.max(axis=0) for o in (self, self.between(0.5, 0.75), self.between(0.75, 1))
        )
        return (late < whole - 9) & ((late < before - 0.1) | (late < whole - 30) & ~self.logged)

    def chart(self, dying: Array | bool = False, magnitudes: Array | float = 0) -> Chart:
        """One in which this part of the orbit has size 1. Deep troughs get logarithms."""
        magnitudes = np.maximum(np.abs(self.states).max(axis=0), magnitudes)
        magnitudes = np.where(magnitudes > 0, magnitudes, 1)
        swings = np.ptp(self.states, axis=0)
        # A variable that hardly moves is measured by the relative swing of the one that moves most.
        liveliest = max((swings / magnitudes)[~clocks(self.system.model)].max(), 1e-12)
        with np.errstate(invalid="ignore"):
            deep = self.logged & ~np.array(dying) & (np.ptp(self.logs, axis=0) > 3)
        return Chart.of(self.system, np.maximum(swings, liveliest * magnitudes), deep)


@cache
def _without(model: Model, dead: tuple[bool, ...]) -> Model | None:
    """The model on the face where these variables are zero."""
    rates = [at_zero(f, *compress(model.variables, dead)) for f in model.rhs]
    if not all(map(is_defined, rates)):
        return None
    return Model(dict(zip(model.variables, rates, strict=True)), positive=model.positive)


def run_orbit(
    system: System,
    start: Array,
    time: float,
    tolerance: float,
    solver: Integrator = integrate,
    chart: Chart | None = None,
    dense: bool = True,
) -> Orbit:
    """A stage that starts empty gets its logarithm as soon as it has one."""
    chart, stages = chart or Chart.starting(system, start), staged(system.model)
    if not ((stages & chart.logged).any() and (empty := stages & (start == 0)).any()):
        return _run_in(chart, start, time, tolerance, solver, dense)
    leg = FIRST_LEG * min(time, time_scale(system, start))
    first = _run_in(chart, start, leg, tolerance, solver, dense)
    if first.outcome != Outcome.FINISHED:
        return first
    filled = replace(chart, logged=chart.logged | empty & (first.end > 0))
    later = _run_in(filled, first.end, time - leg, tolerance, solver, dense)
    logs = np.where(filled.logged & ~(first.states > 0), later.logs[0], first.logs)
    whole = replace(first, logs=logs, logged=first.logged | filled.logged & empty).then(later)
    if whole.outcome == Outcome.FINISHED:
        whole.times[-1] = time
    return whole


def _run_in(
    chart: Chart, start: Array, time: float, tolerance: float, solver: Integrator, dense: bool
) -> Orbit:
    """A population that reaches zero, as under a square-root response, stays there."""
    system = chart.original
    run = solver(chart.system, chart.place(start), time, tolerance, dense)
    places = np.asfortranarray(run.states)
    states, logs = chart.states(places), chart.logs(places)
    orbit = Orbit(system, run.times, states, logs, chart.logged, run.outcome, run.steps)
    if run.outcome in (Outcome.FINISHED, Outcome.TOO_MANY_STEPS):
        return orbit
    sizes = np.abs(states[-1]) / chart.units
    if (sizes > RUNAWAY)[~clocks(system.model)].any():
        has_crossed = (start >= 0).all() and (states[-1] < -chart.units).any()
        if has_crossed and keeps_orthant(system, chart.units, WIDELY):
            raise ComputationError("round-off in a deep trough takes a population below zero")
        return replace(orbit, outcome=Outcome.BLOW_UP)
    # A logarithm never reaches zero, but its underflow can leave the equations at 0/0.
    underflow = (
        0 if np.isfinite(system.rhs(np.where(sizes < 1e-100, 0, states[-1]))).all() else 1e-100
    )
    dead = vanishing(system.model) & (sizes < np.where(chart.logged, underflow, EXTINCT))
    frozen = np.array([f == 0 for f in system.model.rhs])
    if not ((dead & ~frozen).any() and (face := _without(system.model, tuple(dead)))):
        return orbit
    later = run_orbit(
        system.carry_to(face),
        np.where(dead, 0, states[-1]),
        time - run.times[-1],
        tolerance,
        solver,
        dense=dense,
    )
    names = np.array(system.model.names)[dead & ~frozen & ~chart.logged & (start != 0)]
    deaths = tuple(f"{name} dies out at t = {run.times[-1]:.6g}" for name in names)
    return replace(orbit, deaths=deaths).then(later)
