"""Where a cycle of a flow folds, doubles its period or gives way to a torus."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

import numpy as np

from predprey.analysis.cycles import find_cycle, other_cycles
from predprey.analysis.dynamics import FLOW
from predprey.analysis.periodic import kinds
from predprey.analysis.periodic.branches import Ending
from predprey.analysis.periodic.kinds import CycleBifurcation, CycleKind
from predprey.analysis.periodic.shooting_route import value_by_shooting
from predprey.analysis.surveys.line import Line
from predprey.errors import ComputationError
from predprey.judging.findings import Absent
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement, one_by_one, parameters_of
from predprey.judging.objects.thresholds import Varying
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading
from predprey.models.model import Array, System
from predprey.outputs.rows import Basis
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import OneNumber
from predprey.paper.records import Claim
from predprey.solvers.hairer import integrate_by_hairer

Printed = Claim[Varying, Numeral]
BESIDE = (0.004, 0.03)  # of the range: where, beside the printed value, orbits are run
MARGIN = 0.05  # of the range, by which it is widened
SECOND_ROUTE_STEPS = 4_000


def _name(point: CycleBifurcation, vary: str) -> str:
    return (
        f"the {point.definition.title} at {vary} = {point.value:.6g}, of period {point.period:.5g}"
    )


def _widen(line: Line, value: float, reach: float) -> None:
    """Adds the cycles at the printed value, those born at Hopf points, and later doublings."""
    own = float(line.system.parameters[line.parameter])
    offsets = [side * max(share * line.width, 2 * reach) for share in BESIDE for side in (-1, 1)]
    for place in (own, value + offsets[0], value + offsets[1]):
        line.add_equilibria(place)
    line.add_cycles_of_hopf_points()
    for offset in offsets:
        line.add_attracting_cycle(value + offset)
    with suppress(ComputationError):
        for cycle in other_cycles(line.system, line.start) if not line.families else ():
            line.add_cycle(cycle)
    line.add_doubled_cycles(3)


def _confirm_none(line: Line, value: float, reach: float) -> None:
    """SciPy's own orbits must not change their cycle across the printed value unexplained."""
    gap = max(BESIDE[0] * line.width, 2 * reach)
    events = [p.value for p in line.cycle_points] + [p.value for p in line.points]
    events += [x for family in line.families for x in family.values[[0, -1]]]
    if any(abs(event - value) < 2 * gap for event in events):
        return
    periods = []
    for place in (value - gap, value + gap):
        with suppress(ComputationError):
            periods.append(
                find_cycle(
                    line.at(place), line.start, integrate_by_hairer, SECOND_ROUTE_STEPS
                ).period
            )
    if len(periods) == 2 and max(periods) > 1.5 * min(periods):
        raise ComputationError(
            "two routes disagree: SciPy sees the cycle change at the printed value"
        )


def _absence(line: Line, kind: CycleKind) -> Absent:
    others = [f"at {p.value:.6g} there is a {p.definition.title}" for p in line.cycle_points[:4]]
    ends = [
        f"at {value:.6g} {ending.value}"
        for family in line.families[:2]
        for value, ending in zip(family.values[[0, -1]], family.endings, strict=True)
        if ending in (Ending.SHRINKS, Ending.UNBOUNDED)
    ]
    evidence = (
        f"by collocation along {len(line.families)} branch(es) of cycles; "
        "second route, SciPy: no such change of the cycle at the printed value"
    )
    return Absent("; ".join([f"no {kind.title}", *others, *ends]), evidence, Basis.ESTIMATE)


def _readings(kind: CycleKind, claim: Printed) -> Iterator[Reading[CycleBifurcation]]:
    at, printed = claim.settings, claim.printed[""].real
    value = float(printed.value)
    reach = float(printed.reach)
    own = float(at.case.system.parameters[at.vary])
    low, high = min(*at.between, value, own), max(*at.between, value, own)
    margin = MARGIN * (high - low)
    between = max(low - margin, low / 2 if low > 0 else -np.inf), high + margin
    line = Line(
        at.case.system,
        at.case.start if at.case.initial or at.near is None else at.near,
        at.vary,
        between,
    )

    def nearest() -> list[Reading[CycleBifurcation]]:
        points = sorted(
            (p for p in line.cycle_points if p.definition is kind),
            key=lambda p: abs(p.value - value),
        )
        return [Reading(_name(point, at.vary), point) for point in points]

    with suppress(ComputationError):
        line.add_cycle(find_cycle(line.system, line.start))
    yield from (reading for reading in nearest()[:1] if abs(reading.subject.value - value) < reach)
    _widen(line, value, reach)
    found = nearest()
    if not line.families:
        find_cycle(line.system, line.start)  # It says why there is none.
        raise ComputationError("the cycle could not be followed")
    if not (found and abs(found[0].subject.value - value) < max(2 * reach, BESIDE[1] * line.width)):
        if lost := [
            f.values[[0, -1]][f.endings.index(Ending.LOST)]
            for f in line.families
            if Ending.LOST in f.endings
        ]:
            raise ComputationError(
                f"no {kind.title} found at the printed value, "
                f"but a branch of cycles was lost at {lost[0]:.6g}"
            )
        _confirm_none(line, value, reach)
    if not found:
        raise _absence(line, kind)
    yield from found[:4]


def threshold(claim: Printed, point: CycleBifurcation) -> Iterator[Measurement]:
    system, vary = point.member.loop.field.system, claim.settings.vary

    def elsewhere(changed: System, _: object) -> list[float]:
        return [point.at(changed).value]

    def variants(inputs: Array) -> Array:
        return one_by_one(system, 1, elsewhere)(
            np.insert(inputs, [*system.parameters].index(vary), point.value, axis=0)
        )

    yield Measurement(
        [uncertain(point.refined.value, point.error)],
        f"by collocation on two meshes, at a cycle of period {point.period:.6g}",
        lambda: ("multiple shooting with SciPy", [value_by_shooting(point)]),
        inputs={name: value for name, value in parameters_of(system).items() if name != vary},
        variants=variants,
        sizes=[np.ptp(claim.settings.between)],
    )


def _threshold_of(kind: CycleKind, instead: str, *synonyms: str) -> Quantity[Varying, Numeral]:
    return Quantity(
        kind.name,
        Varying,
        "the parameter's value, for the cycle that `initial` lies on or tends to",
        printed=OneNumber(),
        dynamics=(FLOW,),
        instead=instead,
        synonyms=synonyms,
        judge=by_readings(partial(_readings, kind), threshold),
    )


CYCLE_FOLD = _threshold_of(kinds.CYCLE_FOLD, "fold, with `period`", "fold_of_cycles")
PERIOD_DOUBLING = _threshold_of(kinds.PERIOD_DOUBLING, "flip")
TORUS = _threshold_of(kinds.TORUS, "neimark_sacker")
