"""A bifurcation of equilibria as a curve in two parameters, and the degenerate points on it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations, islice

import numpy as np

from predprey.analysis.bifurcations import normal_form
from predprey.analysis.bifurcations.defining import (
    ON_AXIS,
    ComplexPair,
    Crossing,
    defining_equations,
)
from predprey.analysis.bifurcations.degenerate import (
    BAUTIN,
    BOGDANOV_TAKENS,
    CUSP,
    NULL,
    ZERO_HOPF,
    Degeneracy,
    DegeneratePoint,
    degenerate_points,
    distinct,
    ends_a_fold,
)
from predprey.analysis.bifurcations.kinds import FOLD
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.continuation import Point, ZeroSet, follow, gap_from_segments
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest_condition import zeros_of
from predprey.analysis.structure import keeps_orthant
from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import COMPLEX
from predprey.models.model import Array

LONGEST_STEP, LONGEST_IN_BOX = 0.15, 0.015  # in all the unknowns, and in the parameters by the box
MOST_STEPS = 1200
OUTGROWN = 30  # times the pivot: with a larger entry, a mode is given another pivot

Box = Mapping[str, tuple[float, float]]


@dataclass(frozen=True)
class BifurcationCurve:
    """values: (m, 2), in the order of the box. states: (m, n). `points` have codimension two.

    It is `complete` unless it was lost inside the box.
    """

    kind: str
    title: str
    values: Array
    states: Array
    points: list[DegeneratePoint]
    complete: bool

    def passes(self, values: Array, state: Array, widths: Array, sizes: Array) -> bool:
        states = self.states[:, : len(state)]
        scale = np.append(widths, 10 * np.maximum(np.abs(states).max(axis=0), sizes))
        path = np.column_stack([self.values, states]) / scale
        place = np.append(values, state) / scale
        return bool((gap_from_segments(place, path[:-1], path[1:]) < 0.25).any())


def sides(box: Box) -> Array:
    """(2, 2): each parameter's ends."""
    ends = np.sort(np.array(list(box.values()), dtype=float))
    if ends.shape != (2, 2) or not (np.isfinite(ends).all() and np.ptp(ends, axis=1).all()):
        raise InputError("a plane needs two parameters, each with two different finite ends")
    return ends


class _Tracer:
    def __init__(self, start: Bifurcation, box: Box) -> None:
        if start.definition.singularity is None:
            raise InputError(f"a {start.definition.title} is no bifurcation")
        self.start = start
        self.rest = start.condition
        self.n = len(start.state)
        self.ends = sides(box)
        self.system = start.system.replace({start.parameter: start.value})
        p, q = box
        self.free, self.widths = (p, q), np.ptp(self.ends, axis=1)
        self.rest.equations.freeing(self.free)  # It refuses a name that is no parameter.
        self.singularity = start.definition.singularity
        self.zeros = zeros_of(self.system, self.rest, start.state, start.sizes, 1e-5)
        if isinstance(self.singularity, Crossing) and any(self.zeros):  # An invasion rate is zero.
            self.singularity = NULL
        model = self.system.model
        self.of_populations = bool((start.state > -1e-5 * start.sizes).all()) and (
            model.positive or keeps_orthant(self.system, start.sizes[: len(model.names)])
        )

    def numbers(self, u: Array) -> list[float]:
        known = dict(zip(self.system.parameters, self.system.doubles, strict=True))
        return list((known | dict(zip(self.free, u[self.n :], strict=False))).values())

    def slopes(self, u: Array) -> Array:
        return np.reshape(
            self.rest.equations.jacobian([*u[: self.n], *self.numbers(u)]), (self.n, -1)
        )

    def begin(self, place: Array, heading: Array | None = None) -> Point | None:
        """Chooses a pivot at a `place`, which is a state and the two parameters."""
        n, sizes = self.n, np.maximum(self.start.sizes, np.abs(place[: self.n]))
        self.pivot, own = self.singularity.guess(self.rest, self.slopes(place), sizes)
        equations = defining_equations(
            self.singularity, self.rest, self.free, self.pivot, self.zeros, self.start.parameter
        )
        units = (sizes / sizes[self.pivot]) ** (-1 if isinstance(self.singularity, Crossing) else 1)
        has_extra = isinstance(self.singularity, Crossing | ComplexPair)
        extra = [abs(own[-1]) or 1] * has_extra
        self.units = np.tile(units, (len(own) - has_extra) // n)
        u, scale = np.append(place, own), np.concatenate([sizes, self.widths, self.units, extra])
        self.curve = ZeroSet.near(equations, self.system, u, scale)
        point = Point.on(self.curve, u, scale, (n, n + 1)).step(self.curve, 0)
        if point and heading is not None and point.tangent[: n + 2] @ heading < 0:
            return replace(point, tangent=-point.tangent)
        return point

    def tests(self, point: Point) -> dict[Degeneracy, float]:
        """Each changes sign at a degenerate point, and may at a false alarm too."""
        n, u, slopes = self.n, point.u, self.slopes(point.u)
        values = np.linalg.eigvals(self.rest.linearisation(slopes))
        found: dict[Degeneracy, float] = {}
        if self.singularity is ON_AXIS:
            try:
                found[BAUTIN] = normal_form.of_hopf(
                    self.rest, self.numbers(u), [*np.delete(u, n)], COMPLEX
                )
            except ComputationError:
                found[BAUTIN] = np.nan
            return found | {
                BOGDANOV_TAKENS: u[-1],
                ZERO_HOPF: np.prod(values).real if len(values) > 2 else 1,
            }
        if self.start.definition is FOLD:  # By Cramer's rule, the part of B(v, v) along v.
            quadratic = (point.jacobian * self.curve.weights[:, None])[n : 2 * n, :n] @ u[n + 2 :]
            found[CUSP] = np.linalg.det(
                np.where(np.arange(n) == self.pivot, quadratic[:, None], slopes)
            )
        if self.singularity is NULL and dynamics_of(self.system.model).continuous:
            others = values[np.argsort(np.abs(values))[1:]]
            found[BOGDANOV_TAKENS] = np.poly(values)[-2].real
            found[ZERO_HOPF] = np.prod([a + b for a, b in combinations(others, 2)]).real
        return found

    def between(
        self, kind: Degeneracy, before: Point, after: Point, share: float
    ) -> Iterator[DegeneratePoint]:
        n, place = self.n, ((1 - share) * before.u + share * after.u)[: self.n + 2]
        found = degenerate_points(
            kind, self.system, self.rest, self.free, place[None], self.start.sizes
        )
        found = [p for p in found if not ends_a_fold(p, self.rest)]
        return (
            p
            for p in found
            if p.is_beside(place[:n], place[n:], self.widths, 2 * LONGEST_IN_BOX + 0.1)
        )

    def longest(self, point: Point) -> float:
        return min(
            LONGEST_STEP, LONGEST_IN_BOX / (np.abs(point.tangent[[*point.free]]).max() + 1e-9)
        )

    def margins(self, u: Array) -> Array:
        """All are positive as long as the curve means something."""
        n, values = self.n, u[self.n : self.n + 2]
        state = u[:n] / self.start.sizes
        margins = [
            *(values - self.ends[:, 0]),
            *(self.ends[:, 1] - values),
            1e9 - np.abs(state).max(),
        ]
        margins += [*(state + 1e-9)[np.logical_not(self.zeros)]] * self.of_populations
        if isinstance(
            self.singularity, Crossing
        ):  # Its unfolding is zero only while branches cross.
            margins.append(1e-7 * self.curve.weights[self.pivot] - abs(u[-1]))
        if isinstance(self.singularity, ComplexPair):
            margins.append(u[-1] if self.singularity is ON_AXIS else np.sin(u[-1]))
        return np.array(margins)

    def one_way(
        self, first: Array, sense: int, found: list[DegeneratePoint]
    ) -> tuple[list[Array], bool]:
        n, path, point = self.n, list[Array](), self.begin(first)
        point = point and replace(point, tangent=sense * point.tangent)
        while point and len(path) < MOST_STEPS:
            tests, last, point = self.tests(point), point, None
            for before, _, after in islice(
                follow(self.curve, last, self.longest), MOST_STEPS - len(path)
            ):
                old, tests = tests, self.tests(after)
                for kind in (kind for kind in tests if tests[kind] * old[kind] < 0):
                    found += self.between(
                        kind, before, after, old[kind] / (old[kind] - tests[kind])
                    )
                inside, now = self.margins(before.u), self.margins(after.u)
                if (now < 0).any():
                    share = np.clip((inside / (inside - now))[now < 0].min(), 0, 1)
                    return [*path, (before.u + share * (after.u - before.u))[: n + 2]], True
                path.append(after.u[: n + 2])
                scale = before.scale[: n + 2]
                if (
                    len(path) > 10
                    and gap_from_segments(first / scale, path[-2] / scale, path[-1] / scale) < 0.1
                ):
                    return path, True
                if np.abs(after.u[n + 2 :][: len(self.units)] / self.units).max() > OUTGROWN:
                    point = self.begin(path[-1], after.tangent[: n + 2])
                    break
        return path, False


def distinct_in(box: Box, points: list[DegeneratePoint]) -> list[DegeneratePoint]:
    low, high = sides(box).T
    return distinct(
        [p for p in points if ((low <= p.values) & (p.values <= high)).all()], high - low
    )


@np.errstate(all="ignore")
def continue_bifurcation(point: Bifurcation, box: Box) -> BifurcationCurve:
    """Follows it both ways, through a box with ranges for its own parameter and another."""
    if point.parameter not in box:
        raise InputError(f"the box needs a range for {point.parameter}")
    tracer, n, found = _Tracer(point, box), len(point.state), list[DegeneratePoint]()
    state = np.where(tracer.zeros, 0, point.state)
    start = tracer.begin(np.append(state, [float(tracer.system.parameters[p]) for p in box]))
    if start is None:
        raise ComputationError(f"the {point.definition.title} point lies on no regular curve")
    first = start.u[: n + 2]
    (behind, whole), (ahead, complete) = (tracer.one_way(first, sense, found) for sense in (-1, 1))
    if (
        np.abs(np.array([first, *behind, *ahead])[:, n:] - first[n:]).max(axis=0)
        @ (1 / tracer.widths)
        < 1e-3
    ):
        raise ComputationError(f"the {point.definition.title} point is alone in this plane")
    path, kind = np.array([*behind[::-1], first, *ahead]), point.definition
    return BifurcationCurve(
        kind.name, kind.title, path[:, n:], path[:, :n], distinct_in(box, found), whole and complete
    )
