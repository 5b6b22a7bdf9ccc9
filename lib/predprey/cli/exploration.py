"""`predprey explore`: what a model does, with no claims written."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.counting import census, type_of
from predprey.analysis.periodic.branches import Ending
from predprey.analysis.periodic.kinds import CycleBifurcation
from predprey.analysis.rest import Equilibrium
from predprey.analysis.surveys.line import Line, survey_line
from predprey.analysis.surveys.plane import Plane, survey_plane
from predprey.errors import ComputationError
from predprey.figures.chart import Figure, Table
from predprey.items.panels import diagrams, parameter_plane
from predprey.models.arithmetic import in_ball_precision
from predprey.models.model import Array, as_point
from predprey.paper.records import Case, Span

Record = dict[str, Any]
MOST_PANELS = 4


@dataclass
class Exploration:
    """If `complete`, it is proved that no equilibrium is missing from the list."""

    case: str
    complete: bool = False
    method: str = ""
    equilibria: list[Record] = field(default_factory=list)
    bifurcations: list[Record] = field(default_factory=list)
    curves: list[Record] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    figure: str | None = None


def _named(names: Any, values: Array) -> dict[str, float]:
    return dict(zip(names, map(float, values + 0.0), strict=False))


def _equilibrium(found: Equilibrium) -> Record:
    record: Record = {
        "state": _named(found.system.model.names, found.approximation),
        "type": type_of(found),
        "eigenvalues": [],
    }
    with suppress(ComputationError):
        record["eigenvalues"] = [[z.real, z.imag] for z in found.eigenvalues.tolist()]
    return record


def _record(
    kind: str, values: Mapping[str, float], state: Mapping[str, float], basis: str, detail: str
) -> Record:
    return {"kind": kind, "parameters": values, "state": state, "basis": basis, "detail": detail}


def _of_rest(point: Bifurcation) -> Record:
    period, n = point.condition.period, len(point.state)
    details = [f"of the {period}-cycle"] * (period > 1)
    *state, value = (0.0 if x.contains(0) else float(x) for x in point.enclosure[: n + 1])
    with suppress(ComputationError):
        if "first_lyapunov" in point.definition.coefficients:
            l1 = point.first_lyapunov
            sense = "supercritical" if l1 < 0 else "subcritical" if l1 > 0 else "degenerate"
            shown = 0 if l1.contains(0) else float(l1)
            details.append(f"{sense}, first Lyapunov coefficient {shown:.6g}")
    place = _named(point.system.model.names, np.array(state))
    return _record(point.kind, {point.parameter: value}, place, "enclosure", "; ".join(details))


def _of_cycle(point: CycleBifurcation, line: Line) -> Record:
    state = _named(line.system.model.names, point.state)
    return _record(
        point.kind, {line.parameter: point.value}, state, "estimate", f"period {point.period:.6g}"
    )


def _along(case: Case, parameter: str, between: Span, found: Exploration) -> Figure:
    line = survey_line(case.system, case.start, parameter, between)
    found.bifurcations = [
        *(_of_rest(p) for p in line.points if p.is_verified),
        *(_of_cycle(p, line) for p in line.cycle_points),
    ]
    doubtful = (p for p in line.points if not p.is_verified)
    if places := dict.fromkeys(f"{p.definition.title} near {p.value:.3g}" for p in doubtful):
        found.remarks.append(f"not verified, so degenerate or an artefact: {', '.join(places)}")
    for family in line.families:
        for i in (0, -1):
            value, ending = float(family.values[i]), family.endings[i]
            if ending is Ending.UNBOUNDED:
                state = _named(case.system.model.names, family.highest[i])
                found.bifurcations.append(
                    _record(
                        "unbounded_period",
                        {parameter: value},
                        state,
                        "estimate",
                        "the state is the cycle's highest",
                    )
                )
            elif ending is Ending.LOST:
                found.remarks.append(
                    f"a branch of cycles could not be followed beyond {parameter} = {value:.6g}"
                )
    if not all(branch.complete for _, branch in line.branches):
        found.remarks.append("a branch of equilibria could not be followed through the range")
    found.bifurcations.sort(key=lambda record: record["parameters"][parameter])
    panels = (
        diagrams.Diagram(case=case, vary=parameter, between=between, variable=i)
        for i in range(min(len(case.start), MOST_PANELS))
    )
    plots = [diagrams.sketch(panel, line)[0] for panel in panels]
    return Figure([*plots], min(len(plots), 2))


def _curves(plane: Plane, box: Mapping[str, Span]) -> list[Record]:
    return [
        {
            "kind": c.kind,
            "complete": c.complete,
            "parameters": dict(zip(box, c.values.T.tolist(), strict=True)),
        }
        for c in plane.curves
    ]


def _across(case: Case, box: dict[str, Span], found: Exploration) -> Figure:
    plane = survey_plane(case.system, case.start, box)
    found.curves = _curves(plane, box)
    found.remarks += [
        f"a {c.title} curve could not be followed to its end"
        for c in plane.curves
        if not c.complete
    ]
    for point in plane.points:
        basis = "enclosure" if point.is_verified else "estimate"
        found.bifurcations.append(
            _record(
                point.kind,
                _named(box, point.values),
                _named(case.system.model.names, point.state),
                basis,
                "",
            )
        )
    inside = all(low <= case.system.parameters[p] <= high for p, (low, high) in box.items())
    panel = parameter_plane.ParameterPlane(case=case, over=box, marks=(case,) * inside)
    return Figure([parameter_plane.sketch(panel, plane)[0]], 1)


@in_ball_precision
@np.errstate(all="ignore")
def explore(case: Case, box: dict[str, Span]) -> tuple[Exploration, Figure | None]:
    found = Exploration(case.name)
    try:
        counted = census(case.system, case.start)
        found.complete, found.method = counted.proved, counted.method
        found.equilibria = list(map(_equilibrium, counted.equilibria))
        found.remarks += [f"the model is 0/0 at {as_point(x)}" for x in counted.undefined]
    except ComputationError as error:
        found.remarks.append(str(error))
    if len(box) == 1:
        return found, _along(case, *next(iter(box.items())), found)
    return found, _across(case, box, found) if box else None


def _listed(values: Mapping[str, float], digits: int = 6) -> str:
    return ", ".join(f"{name} = {value:.{digits}g}" for name, value in values.items())


def tables(found: Exploration) -> list[Table]:
    def spectrum(pairs: list[list[float]]) -> str:
        real = (
            f"{a:.5g}" if abs(b) <= 1e-25 * abs(a) else f"{a:.5g} ± {b:.5g}i"
            for a, b in pairs
            if b >= -1e-25 * abs(a)
        )
        return ", ".join(real)

    def end(curve: Record, i: int) -> str:
        return _listed({name: values[i] for name, values in curve["parameters"].items()}, 4)

    every = (
        Table(
            ["equilibrium", "type", "eigenvalues"],
            [
                [_listed(e["state"]), e["type"], spectrum(e["eigenvalues"])]
                for e in found.equilibria
            ],
        ),
        Table(["curve", "from", "to"], [[c["kind"], end(c, 0), end(c, -1)] for c in found.curves]),
        Table(
            ["bifurcation", "at", "state", "detail"],
            [
                [b["kind"], _listed(b["parameters"], 9), _listed(b["state"]), b["detail"]]
                for b in found.bifurcations
            ],
        ),
    )
    return [table for table in every if table.rows]
