"""The special points that predprey finds."""

import numpy as np
from points import Point
from problems import Problem

from predprey.analysis.periodic.kinds import CycleBifurcation
from predprey.analysis.surveys.line import survey_line
from predprey.analysis.surveys.plane import survey_plane

KINDS = {
    "fold": "LP",
    "transcritical": "BP",
    "pitchfork": "BP",
    "hopf": "HB",
    "flip": "flip",
    "neimark_sacker": "NS",
    "cycle_fold": "LPC",
    "period_doubling": "PD",
    "torus": "TR",
    "bogdanov_takens": "BT",
    "bautin": "GH",
    "cusp": "CP",
    "zero_hopf": "ZH",
}


def of_cycle(point: CycleBifurcation) -> Point:
    loop = point.member.loop
    orbit = loop.field.states(loop.nodes[:, 0], loop.values)
    return Point(KINDS[point.kind], np.array([point.value]), orbit, loop.mesh * loop.period)


def special_points(problem: Problem) -> list[Point]:
    start, n = np.array(problem.start, float), len(problem.start)
    if len(problem.box) == 2:
        plane = survey_plane(problem.system, start, problem.box, cycles=False)
        return [Point(KINDS[p.kind], p.values, p.state.reshape(-1, n)) for p in plane.points]
    ((parameter, between),) = problem.box.items()
    line = survey_line(problem.system, start, parameter, between)
    found = []
    for point in line.points:  # A claim is judged by the polished value, too.
        state, value = np.split(point.polished[1][: len(point.state) + 1], [-1])
        found.append(Point(KINDS[point.kind], value, state.reshape(-1, n)))
    return found + [of_cycle(point) for point in line.cycle_points]
