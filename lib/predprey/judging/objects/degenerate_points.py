"""Which point of codimension two a claim is about."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from predprey.analysis.bifurcations.degenerate import (
    Degeneracy,
    DegeneratePoint,
    degenerate_points,
    distinct,
    ends_a_fold,
    is_genuine,
    starts_for,
)
from predprey.analysis.continuation import ZeroSet
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import search
from predprey.analysis.surveys.line import Line
from predprey.analysis.surveys.plane import COARSE, survey_plane
from predprey.errors import InputError
from predprey.judging.findings import Absent
from predprey.judging.numbers.measurement import positions
from predprey.judging.objects.candidates import AtRest, Neighbourhood
from predprey.judging.readings import Reading
from predprey.models.model import Array, System, as_point
from predprey.outputs.rows import Basis
from predprey.paper.entry import Entry
from predprey.paper.keys import Key
from predprey.paper.language import names
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Case, Claim
from predprey.paper.settings import CASE, Near, case_of
from predprey.paper.specs import Text

SCIPY_STARTS, SCIPY_LIMITS = 8, {"max_nfev": 40, "gtol": 1e-15, "xtol": 1e-15}
CLOUD = 24  # starts about the guess
REACH = 4  # times the parameters: the box in which curves are followed
CLOSE = 0.1  # relative: a point this near to the printed one needs no wider search


def _pair(entry: Entry, texts: list[str]) -> tuple[str, ...]:
    pair = tuple(names.find("parameter", text, case_of(entry).system.parameters) for text in texts)
    if len(set(pair)) != 2 or len(pair) != 2:
        raise InputError("give two different parameters, as [p, q]")
    return pair


@dataclass(frozen=True, eq=False)
class InPlane:
    case: Annotated[Case, CASE]
    vary: Annotated[tuple[str, str], Key(_pair, list[Text])]
    near: Near = None

    @property
    def labels(self) -> tuple[str, ...]:
        return (*self.vary, *self.case.system.model.names)


Printed = Claim[InPlane, Numeral]


class _Search:
    """A place is a state and the two parameters. `printed` is NaN where nothing is."""

    def __init__(self, kind: Degeneracy, claim: Printed) -> None:
        self.kind, self.at = kind, (at := claim.settings)
        self.about, self.system = Neighbourhood(AtRest(at.case, at.near)), at.case.system
        self.rest = self.about.condition_for(at.vary[0])
        self.own = np.array([float(self.system.parameters[p]) for p in at.vary])
        printed, reach = np.full((2, len(at.labels)), np.nan)
        for row, i in positions(claim.printed, at.labels).items():
            printed[i] = float(claim.printed[row].real.value)
            reach[i] = float(claim.printed[row].real.reach)
        self.printed, self.reach = np.roll(printed, -2), np.roll(reach, -2)
        self.wanted = np.where(
            np.isnan(self.printed), np.append(self.about.guess, self.own), self.printed
        )
        self.widths = np.abs([a or b or 1 for a, b in zip(self.wanted[-2:], self.own, strict=True)])
        self.places = np.vstack([self._places(self.wanted[-2:]), self._places(self.own)])

    def _places(self, values: Array) -> Array:
        """The equilibria there and nearby, for a printed point may lie just past the fold."""
        about, state, rng = self.about, self.wanted[:-2], np.random.default_rng(0)
        states = [state, about.guess]
        for nudge in ((0, 0), (0.02, 0), (-0.02, 0), (0, 0.02), (0, -0.02)):
            there = self._at(values + nudge * self.widths)
            states += [f.approximation for f in search(there, self.rest, state, about.sizes)[:8]]
        states += [
            *np.where(state, state, about.sizes) * np.exp(rng.normal(0, 1.2, (CLOUD, len(state))))
        ]
        return np.array([[*x, *values] for x in states])

    def miss(self, point: DegeneratePoint) -> float:
        place = np.append(point.state, point.values)
        sizes = np.append(np.abs(self.wanted[:-2]) + 0.1 * self.about.sizes, self.widths)
        return float(np.nanmax(np.abs(place - self.printed) / np.maximum(sizes, np.abs(place))))

    def ranked(self, points: list[DegeneratePoint]) -> list[DegeneratePoint]:
        def is_admissible(point: DegeneratePoint) -> bool:
            same_signs = ((point.values * self.wanted[-2:] >= 0) | ~self.about.of_populations).all()
            return self.miss(point) < 1e-3 or bool(
                same_signs and self.about.admits(point.state, 1e-7)
            )

        # Newton's method also stalls at singular zeros, which count only where the paper points.
        kept = sorted(filter(is_admissible, points), key=self.miss)
        kept = distinct(kept, self.widths)
        sound = [p for p in kept if p.is_verified and not ends_a_fold(p, self.rest)]
        limit = min(CLOSE / 10, *(self.miss(point) / 2 for point in sound), np.inf)
        return [point for point in kept if point in sound or self.miss(point) < limit]

    def by_newton(self, places: Array) -> list[DegeneratePoint]:
        sizes = self.about.sizes / 10
        return degenerate_points(self.kind, self.system, self.rest, self.at.vary, places, sizes)

    def _at(self, values: Array) -> System:
        return self.system.replace(dict(zip(self.at.vary, values.tolist(), strict=True)))

    def on_lines(self) -> Array:
        """The bifurcations in one parameter, with the other at its printed value."""
        places, values = [], self.wanted[-2:]
        for i in np.flatnonzero(np.isfinite(self.printed[-2:][::-1])):
            ends = (1e-3 * values[i], REACH * values[i]) if values[i] else (-REACH, REACH)
            line = Line(
                self._at(values), self.about.guess, self.at.vary[i], (min(ends), max(ends)), COARSE
            )
            for share in (0.002, 0.02, 0.2, 0.9):
                line.add_equilibria(ends[0] + share * (ends[1] - ends[0]))
            places += [
                [*p.state, *np.where(np.arange(2) == i, p.value, values)] for p in line.points
            ]
        return np.array(places)

    def on_curves(self) -> list[DegeneratePoint]:
        def side(a: float, b: float, width: float) -> tuple[float, float]:
            return (
                (min(a, b) / REACH, max(a, b) * REACH)
                if min(a, b) > 0
                else (-REACH * width, REACH * width)
            )

        box = dict(
            zip(self.at.vary, map(side, self.own, self.wanted[-2:], self.widths), strict=True)
        )
        return survey_plane(self.system, self.about.guess, box, cycles=False).points

    def _is_critical(self, point: DegeneratePoint) -> bool:
        system = self._at(point.values)
        here, beside = (
            np.linalg.eigvals(self.rest.linearisation(self.rest.slopes(system, x)))
            for x in (point.state, point.state + point.sizes)
        )
        return bool(
            np.abs(dynamics_of(system.model).growth(here)).min() < 1e-3 * np.abs(beside).max()
        )

    def by_scipy(self) -> Iterator[DegeneratePoint]:
        """Second route: SciPy's least squares, with the parameters kept to the printed digits."""
        from scipy.optimize import least_squares  # Slow to import.

        n, sizes = len(self.about.guess), self.about.sizes / 10
        reach = np.where(np.isnan(self.reach[-2:]), np.inf, self.reach[-2:] + 1e-12 * self.widths)
        starts = starts_for(
            self.kind, self.system, self.rest, self.at.vary, self.places[:SCIPY_STARTS], sizes
        )
        for equations, start in ((key, u) for key in starts for u in starts[key]):
            bounds = np.outer([-np.inf, np.inf], np.ones(len(start)))
            bounds[:, n : n + 2] = self.wanted[-2:] + np.outer([-1, 1], reach)
            scale = np.maximum(
                np.abs(start), np.pad(sizes, (0, len(start) - n), constant_values=0.1)
            )
            zeros = ZeroSet.near(equations, self.system, start, scale)
            with suppress(ValueError, np.linalg.LinAlgError):
                best = least_squares(
                    lambda u, f=zeros: f(u)[0],
                    start,
                    lambda u, f=zeros: f(u)[1],
                    bounds,
                    x_scale=scale,
                    **SCIPY_LIMITS,
                )
                point = DegeneratePoint(
                    self.kind, self.system, self.at.vary, equations, best.x, sizes
                )
                if np.abs(best.fun).max() < 1e-10 and is_genuine(point, self.rest):
                    # Newton's method can fail on a degenerate point, which is still critical.
                    polished = self.by_newton(best.x[None, : n + 2])
                    yield from polished or [point] * self._is_critical(point)


def _named(point: DegeneratePoint) -> Reading[DegeneratePoint]:
    values = f"({', '.join(point.parameters)}) = {as_point(point.values)}"
    return Reading(f"the {point.definition.title} point {values} at {as_point(point.state)}", point)


def readings(kind: Degeneracy, claim: Printed) -> Iterator[Reading[DegeneratePoint]]:
    search = _Search(kind, claim)
    found = search.ranked(search.by_newton(search.places))
    others: list[DegeneratePoint] = []
    if found and search.miss(found[0]) < CLOSE:
        yield _named(found[0])
    found = search.ranked([*found, *search.by_newton(search.on_lines()), *search.by_scipy()])
    if not found or search.miss(found[0]) > CLOSE:
        others = search.on_curves()
        found = search.ranked([*found, *(point for point in others if point.definition is kind)])
    if not found:
        instead = (f"; there is {_named(point).name}" for point in others[:3])
        evidence = (
            "by Newton's method and along the bifurcation curves; second route, SciPy: "
            "none at the printed values"
        )
        raise Absent(f"no {kind.title} point{''.join(instead)}", evidence, Basis.ESTIMATE)
    yield from map(_named, found[:4])
