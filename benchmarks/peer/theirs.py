"""The special points that AUTO finds, driven as a careful user would drive it."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from auto import Auto, Solution, compiled
from fortran import TURNS
from points import Point, distinct
from problems import Problem
from seeds import Seeds

from predprey.models.model import Array

OF_REST = {1: "BP", 2: "LP", 3: "HB", 7: "flip", 8: "NS"}
OF_CYCLES = {5: "LPC", 7: "PD", 8: "TR"}
OF_CURVES = {-21: "BT", -31: "BT", -22: "CP", -32: "GH", -13: "ZH", -23: "ZH", -33: "ZH"}
PERIOD = 11  # its entry of PAR
DOUBLINGS, LONGER = 2, 30  # As in our survey: doubled families, and the growth of a period.

Found = dict[Point, Solution]


def _stepping(problem: Problem, sense: int = 1, longest: float = 0.005) -> dict[str, Any]:
    step = longest * max(problem.size, float(problem.widths.max()))
    stops = {i + 1: ends for i, ends in enumerate(problem.ends.tolist())}
    return {"DS": sense * step / 10, "DSMIN": step * 1e-6, "DSMAX": step, "UZSTOP": stops}


def _kept(found: Found, problem: Problem) -> Found:
    inside = [point for point in found if problem.admits(point.values, point.orbit)]
    return {point: found[point] for point in distinct(inside, problem)}


def of_rest(auto: Auto, low: Array, high: Array) -> Found:
    """On the branches over a segment along which one parameter varies."""
    problem, seeds, found = auto.problem, Seeds(auto.problem), Found()
    for values, state, period in seeds.along(low, high):
        start = {
            "IPS": -1 if problem.is_map else 1,
            "ICP": [int(np.argmax(high - low)) + 1],
            "U": dict(enumerate(state.tolist(), 1)),
            "PAR": dict(enumerate(values.tolist(), 1)) | {TURNS: period},
        }
        for solution in (
            s
            for way in (1, -1)
            for s in auto.run(**start, **_stepping(problem, way, 0.005 / period))
        ):
            there, place = solution.par[: len(low)], solution.rows[0, 1:]
            # A cycle that collapses meets the flip of a shorter one, which is listed there.
            if solution.code in OF_REST and (
                period == 1 or seeds.period(place, there, 1e-3) == period
            ):
                found[Point(OF_REST[solution.code], there, seeds.orbit(place, there, period))] = (
                    solution
                )
    return _kept(found, problem)


def _of_family(problem: Problem, period: float, sense: int = 1) -> dict[str, Any]:
    constants = _stepping(problem, sense, 0.01)
    constants["UZSTOP"][PERIOD] = LONGER * float(period)
    return constants | {"IPS": 2, "ICP": [1, PERIOD], "NMX": 1000, "THL": {PERIOD: 0.0}}


def family(auto: Auto, start: Solution, **changes: Any) -> list[Solution]:
    """The cycles born at a Hopf point or a period doubling."""
    switch = {"ISW": -1 if start.code == 7 else 1}
    return auto.run(start, **_of_family(auto.problem, start.par[PERIOD - 1]) | switch | changes)


def _from_orbits(auto: Auto) -> Iterator[Solution]:
    """A family need not have a Hopf point in the range."""
    problem, seeds = auto.problem, Seeds(auto.problem)
    (name,), (ends,) = problem.box, problem.ends
    for value in (float(problem.system.parameters[name]), float(ends.mean())):
        if (rows := seeds.attracting_cycle(np.array([value]))) is not None:
            np.savetxt(auto.folder / "cycle.dat", rows)
            for way in (1, -1):
                yield from auto.run(
                    dat="'cycle'", PAR={1: value}, **_of_family(problem, rows[-1, 0], way)
                )


def _of_cycles(auto: Auto, starts: list[Solution]) -> list[Point]:
    solutions = [*(s for start in starts for s in family(auto, start)), *_from_orbits(auto)]
    found = Found()
    for level in range(DOUBLINGS + 1):
        known = set(found)
        for solution in (s for s in solutions if s.code in OF_CYCLES):
            mesh = solution.rows[::4]
            times = mesh[:, 0] * solution.par[PERIOD - 1]
            found[Point(OF_CYCLES[solution.code], solution.par[:1], mesh[:-1, 1:], times)] = (
                solution
            )
        found = _kept(found, auto.problem)
        starts = [found[point] for point in found if point.kind == "PD" and point not in known]
        solutions = [s for start in starts if level < DOUBLINGS for s in family(auto, start)]
    return list(found)


def _slices(problem: Problem) -> Iterator[tuple[Array, Array]]:
    for share in (0.03, 0.27, 0.52, 0.97):
        for fixed in (0, 1):
            low, high = problem.ends.T.copy()
            low[fixed] = high[fixed] = low[fixed] + share * problem.widths[fixed]
            yield low, high


def _of_curves(auto: Auto) -> list[Point]:
    problem, found = auto.problem, Found()
    curve = {"IPS": -1 if problem.is_map else 1, "ICP": [1, 2], "ISW": 2}
    for segment in _slices(problem):
        for start in (s for p, s in of_rest(auto, *segment).items() if p.kind in ("LP", "HB")):
            for way in (1, -1):
                for s in auto.run(start, **curve, **_stepping(problem, way)):
                    if s.code in OF_CURVES:
                        state = s.rows[:, 1 : len(problem.start) + 1]
                        found[Point(OF_CURVES[s.code], s.par[:2], state)] = s
    return list(_kept(found, problem))


@np.errstate(all="ignore")
def special_points(problem: Problem) -> list[Point]:
    with compiled(problem) as auto:
        if len(problem.box) == 2:
            return _of_curves(auto)
        found = of_rest(auto, *problem.ends.T)
        if problem.is_map or len(problem.start) == 1:
            return list(found)
        return [*found, *_of_cycles(auto, [s for p, s in found.items() if p.kind == "HB"])]
