"""The work that grows with the settings, ensembles and sweeps, and its split into shards."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

import numpy as np

from predprey.analysis import noise
from predprey.analysis.sweeps import Sweep
from predprey.models.model import Array
from predprey.paper.records import Case, Paper, Run
from predprey.paper.settings import STARTED_CASE, Between, Time, Varied
from predprey.solvers.ensemble import Ensemble, Tally


@dataclass(frozen=True, eq=False)
class SweepPlan:
    case: Annotated[Case, STARTED_CASE]
    vary: Varied
    between: Between
    time: Time


def _sweep_plans(paper: Paper) -> dict[str, SweepPlan]:
    return {
        f"{item.name}.{i}": panel.settings
        for item in paper.items.values()
        for i, panel in enumerate(item.panels)
        if isinstance(panel.settings, SweepPlan)
    }


@dataclass
class Workload:
    """What no shard has supplied is computed when first asked for."""

    paths: int = 1024
    sweep_points: int = 120
    threads: int = 1
    _ensembles: dict[Run, Ensemble] = field(default_factory=dict)
    _tallies: dict[Run, Tally] = field(default_factory=dict)
    _rows: dict[SweepPlan, Array] = field(default_factory=dict)

    def _paths_of(self, run: Run) -> Ensemble:
        if run not in self._ensembles:
            case, scheme = run.case, run.scheme
            self._ensembles[run] = noise.ensemble(
                case.system, case.start, scheme.time, scheme.step, self.paths, scheme.seed
            )
        return self._ensembles[run]

    def _sweep_of(self, plan: SweepPlan) -> Sweep:
        values = np.linspace(*plan.between, self.sweep_points)
        return Sweep(plan.case.system, plan.vary, values, plan.case.start, float(plan.time))

    def ensemble(self, run: Run) -> tuple[Ensemble, Tally]:
        paths = self._paths_of(run)
        if run not in self._tallies:
            self._tallies[run] = paths.run(threads=self.threads)
        return paths, self._tallies[run]

    def sweep(self, plan: SweepPlan) -> tuple[Array, Array]:
        """The parameter values, and a row for each."""
        sweep = self._sweep_of(plan)
        if plan not in self._rows:
            self._rows[plan] = np.array([sweep.row(i) for i in range(self.sweep_points)])
        return sweep.values, self._rows[plan]

    def shard(self, paper: Paper, index: int, count: int) -> dict[str, Array]:
        """Every `count`th block of paths and point of a sweep, from the `index`th on."""
        arrays: dict[str, Array] = {}
        for i, run in enumerate(paper.ensembles.values()):
            paths = self._paths_of(run)
            tally = paths.run(paths.blocks[index::count], self.threads)
            arrays |= {
                f"ensemble.{i}.{name}": np.asarray(value) for name, value in vars(tally).items()
            }
        for name, plan in _sweep_plans(paper).items():
            sweep = self._sweep_of(plan)
            arrays[name] = np.array([sweep.row(i) for i in range(index, self.sweep_points, count)])
        return arrays

    def merge(self, paper: Paper, files: Iterable[Path]) -> None:
        """Takes in all the shards, in their order."""
        files = list(files)
        rows: dict[SweepPlan, dict[int, Array]] = {}
        for index, file in enumerate(files):
            with np.load(file) as arrays:
                for i, run in enumerate(paper.ensembles.values()):
                    paths, *sums = (
                        arrays[f"ensemble.{i}.{name}"] for name in Tally.__annotations__
                    )
                    tally = Tally(int(paths), *sums)
                    self._tallies[run] = self._tallies[run] + tally if index else tally
                for name, plan in _sweep_plans(paper).items():
                    places = range(index, self.sweep_points, len(files))
                    rows.setdefault(plan, {}).update(zip(places, arrays[name], strict=True))
        self._rows |= {
            plan: np.array([known[i] for i in sorted(known)]) for plan, known in rows.items()
        }
