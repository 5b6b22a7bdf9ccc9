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
    is_genuine,
    starts_for,
)
from predprey.analysis.continuation import ZeroSet
from predprey.analysis.rest import search
from predprey.analysis.surveys.plane import survey_plane
from predprey.errors import ComputationError, InputError
from predprey.judging.findings import Absent
from predprey.judging.numbers.measurement import positions
from predprey.judging.objects.candidates import AtRest, Neighbourhood
from predprey.judging.readings import Reading
from predprey.models.model import Array, as_point
from predprey.outputs.rows import Basis
from predprey.paper.entry import Entry
from predprey.paper.keys import Key
from predprey.paper.language import names
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Case, Claim
from predprey.paper.settings import CASE, Near, case_of
from predprey.paper.specs import Text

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
        self.widths = np.maximum(np.abs(self.wanted[-2:]), np.abs(self.own)) + (
            self.wanted[-2:] == 0
        ) * (self.own == 0)
        self.places = np.vstack([self._places(self.wanted[-2:]), self._places(self.own)])

    def _places(self, values: Array) -> Array:
        """The equilibria there and nearby, for a printed point may lie just past the fold."""
        about, state, rng = self.about, self.wanted[:-2], np.random.default_rng(0)
        states = [state, about.guess]
        for nudge in ((0, 0), (0.02, 0), (-0.02, 0), (0, 0.02), (0, -0.02)):
            there = self.system.replace(
                dict(zip(self.at.vary, (values + nudge * self.widths).tolist(), strict=True))
            )
            states += [f.approximation for f in search(there, self.rest, state, about.sizes)[:8]]
        states += [
            *np.where(state, state, about.sizes) * np.exp(rng.normal(0, 1.2, (CLOUD, len(state))))
        ]
        return np.array([[*x, *values] for x in states])

    def miss(self, point: DegeneratePoint) -> float:
        sizes = np.append(np.abs(self.wanted[:-2]) + 0.1 * self.about.sizes, self.widths)
        return float(np.nanmax(np.abs(np.append(point.state, point.values) - self.printed) / sizes))

    def ranked(self, points: list[DegeneratePoint]) -> list[DegeneratePoint]:
        def is_admissible(point: DegeneratePoint) -> bool:
            same_signs = ((point.values * self.wanted[-2:] >= 0) | ~self.about.of_populations).all()
            return self.miss(point) < 1e-3 or bool(
                same_signs and self.about.admits(point.state, 1e-7) and self.miss(point) < 100
            )

        # Newton's method also stalls at singular zeros, which count only where the paper points.
        kept = distinct(list(filter(is_admissible, points)), self.widths)
        return sorted(
            (p for p in kept if self.miss(p) < CLOSE / 10 or p.is_verified), key=self.miss
        )

    def by_newton(self) -> list[DegeneratePoint]:
        return degenerate_points(
            self.kind, self.system, self.rest, self.at.vary, self.places, self.about.sizes / 10
        )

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

    def confirm_none(self) -> None:
        """Second route: SciPy's least squares, with the parameters kept to the printed digits."""
        from scipy.optimize import least_squares  # Slow to import.

        n, sizes = len(self.about.guess), self.about.sizes / 10
        reach = np.where(np.isnan(self.reach[-2:]), np.inf, self.reach[-2:] + 1e-12 * self.widths)
        places = self.places[: len(self.places) // 2][:8]
        for equations, starts in starts_for(
            self.kind, self.system, self.rest, self.at.vary, places, sizes
        ).items():
            for start in starts:
                bounds = np.full((2, len(start)), np.inf) * [[-1], [1]]
                start[n : n + 2] = self.wanted[-2:]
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
                        max_nfev=40,
                        gtol=1e-15,
                        xtol=1e-15,
                    )
                    point = DegeneratePoint(
                        self.kind, self.system, self.at.vary, equations, best.x, sizes
                    )
                    is_there = self.about.admits(point.state, 1e-7) and self.miss(
                        point
                    ) < 1e-9 + np.nanmax(self.reach / (np.abs(self.printed) + 1e-300))
                    if np.abs(best.fun).max() < 1e-10 and is_there and is_genuine(point, self.rest):
                        raise ComputationError(
                            f"SciPy finds a {self.kind.title} point at the printed "
                            "values that cannot be verified; it may be degenerate"
                        )


def _named(point: DegeneratePoint) -> Reading[DegeneratePoint]:
    values = f"({', '.join(point.parameters)}) = {as_point(point.values)}"
    return Reading(f"the {point.definition.title} point {values} at {as_point(point.state)}", point)


def readings(kind: Degeneracy, claim: Printed) -> Iterator[Reading[DegeneratePoint]]:
    search = _Search(kind, claim)
    found = search.ranked(search.by_newton())
    others: list[DegeneratePoint] = []
    if found and search.miss(found[0]) < CLOSE:
        yield _named(found[0])
    else:
        others = search.on_curves()
        found = search.ranked([*found, *(point for point in others if point.definition is kind)])
    if not found or search.miss(found[0]) > 1e-3:
        search.confirm_none()
    if not found:
        instead = (f"; there is {_named(point).name}" for point in others[:3])
        evidence = (
            "by Newton's method and along the bifurcation curves; second route, SciPy: "
            "none at the printed values"
        )
        raise Absent(f"no {kind.title} point{''.join(instead)}", evidence, Basis.ESTIMATE)
    yield from map(_named, found[:4])
