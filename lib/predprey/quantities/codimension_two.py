"""Where two parameters make a bifurcation degenerate."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import flint
import numpy as np

from predprey.analysis.bifurcations import degenerate
from predprey.analysis.bifurcations.degenerate import Degeneracy, DegeneratePoint
from predprey.analysis.dynamics import DYNAMICS, FLOW, Dynamics
from predprey.analysis.roots import find_with_mpmath, newton
from predprey.errors import InputError
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.degenerate_points import InPlane, Printed, readings
from predprey.judging.objects.rest import MPMATH_ROUTE
from predprey.judging.quantity import Quantity
from predprey.models.model import as_point
from predprey.paper.entry import Entry
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import Numbers
from predprey.paper.settings import case_of


class ByParameter(Numbers):
    def rows(self, entry: Entry, value: Any) -> dict[str, Numeral]:
        rows, pair = super().rows(entry, value), entry.earlier.get("vary")
        if isinstance(value, dict) and isinstance(pair, tuple):
            entry.by_name(
                "parameter or variable", value, (*pair, *case_of(entry).system.model.names), str
            )
        elif isinstance(pair, tuple) and list(rows) != ["1", "2"]:
            raise InputError(f"name the parameters, as {{{pair[0]}: ..., {pair[1]}: ...}}")
        return rows


def place(claim: Printed, point: DegeneratePoint) -> Iterator[Measurement]:
    equations, n = point.equations, len(point.state)
    order = [n, n + 1, *range(n)]

    def second_route() -> tuple[str, list[Any]]:
        zero = find_with_mpmath(equations, list(point.zero), equations.values(point.system))
        return MPMATH_ROUTE, [zero[i] for i in order]

    yield Measurement(
        [flint.acb(point.enclosure[i]) for i in order],
        f"by its defining system, at {as_point(point.state)}",
        second_route,
        verified=True,
        labels=claim.settings.labels,
        inputs={p.name: float(point.system.parameters[p.name]) for p in equations.parameters},
        variants=lambda inputs: newton(
            equations, np.repeat(point.zero[:, None], inputs.shape[1], axis=1), list(inputs)
        )[order],
    )


def _point_of(
    kind: Degeneracy, *synonyms: str, dynamics: tuple[Dynamics, ...] = (FLOW,)
) -> Quantity[InPlane, Numeral]:
    return Quantity(
        kind.name,
        InPlane,
        "parameter, or variable, to number; `vary` names two",
        printed=ByParameter(),
        dynamics=dynamics,
        synonyms=synonyms,
        judge=by_readings(partial(readings, kind), place),
    )


BOGDANOV_TAKENS = _point_of(degenerate.BOGDANOV_TAKENS, "takens_bogdanov")
BAUTIN = _point_of(degenerate.BAUTIN, "generalized_hopf", "generalised_hopf")
CUSP = _point_of(degenerate.CUSP, dynamics=tuple(DYNAMICS.values()))
ZERO_HOPF = _point_of(degenerate.ZERO_HOPF, "fold_hopf")
