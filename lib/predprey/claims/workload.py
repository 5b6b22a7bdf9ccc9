"""The work that grows with the settings, ensembles and sweeps, and its split into shards."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from predprey.analysis import noise
from predprey.analysis.sweeps import Sweep
from predprey.models.model import Array
from predprey.paper.records import Panel, Paper, Run
from predprey.solvers.ensemble import Ensemble, Tally


def _sweep_panels(paper: Paper) -> dict[str, Panel]:
    return {
        f"{item.name}.{i}": panel
        for item in paper.items.values()
        for i, panel in enumerate(item.panels)
        if panel.show == "exponent"
    }


@dataclass
class Workload:
    """What no shard has supplied is computed when first asked for."""

    paths: int = 1024
    sweep_points: int = 120
    threads: int = 1
    _ensembles: dict[Run, Ensemble] = field(default_factory=dict)
    _tallies: dict[Run, Tally] = field(default_factory=dict)
    _rows: dict[Panel, Array] = field(default_factory=dict)

    def _paths_of(self, run: Run) -> Ensemble:
        if run not in self._ensembles:
            case, scheme = run.case, run.scheme
            self._ensembles[run] = noise.ensemble(
                case.system, case.start, scheme.time, scheme.step, self.paths, scheme.seed
            )
        return self._ensembles[run]

    def _sweep_of(self, panel: Panel) -> Sweep:
        values = np.linspace(*panel.between, self.sweep_points)
        return Sweep(panel.case.system, panel.vary, values, panel.case.start, float(panel.time))

    def ensemble(self, run: Run) -> tuple[Ensemble, Tally]:
        paths = self._paths_of(run)
        if run not in self._tallies:
            self._tallies[run] = paths.run(threads=self.threads)
        return paths, self._tallies[run]

    def sweep(self, panel: Panel) -> tuple[Array, Array]:
        """The parameter values, and a row for each."""
        sweep = self._sweep_of(panel)
        if panel not in self._rows:
            self._rows[panel] = np.array([sweep.row(i) for i in range(self.sweep_points)])
        return sweep.values, self._rows[panel]

    def shard(self, paper: Paper, index: int, count: int) -> dict[str, Array]:
        """Every `count`th block of paths and point of a sweep, from the `index`th on."""
        arrays: dict[str, Array] = {}
        for i, run in enumerate(paper.ensembles.values()):
            paths = self._paths_of(run)
            tally = paths.run(paths.blocks[index::count], self.threads)
            arrays |= {
                f"ensemble.{i}.{name}": np.asarray(value) for name, value in vars(tally).items()
            }
        for name, panel in _sweep_panels(paper).items():
            sweep = self._sweep_of(panel)
            arrays[name] = np.array([sweep.row(i) for i in range(index, self.sweep_points, count)])
        return arrays

    def merge(self, paper: Paper, files: Iterable[Path]) -> None:
        """Takes in all the shards, in their order."""
        files = list(files)
        rows: dict[Panel, dict[int, Array]] = {}
        for index, file in enumerate(files):
            with np.load(file) as arrays:
                for i, run in enumerate(paper.ensembles.values()):
                    paths, *sums = (
                        arrays[f"ensemble.{i}.{name}"] for name in Tally.__annotations__
                    )
                    tally = Tally(int(paths), *sums)
                    self._tallies[run] = self._tallies[run] + tally if index else tally
                for name, panel in _sweep_panels(paper).items():
                    places = range(index, self.sweep_points, len(files))
                    rows.setdefault(panel, {}).update(zip(places, arrays[name], strict=True))
        self._rows |= {
            panel: np.array([known[i] for i in sorted(known)]) for panel, known in rows.items()
        }
