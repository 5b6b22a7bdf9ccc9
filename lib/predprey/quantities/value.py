"""The value of an expression at the equilibrium or the start of a case."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated

import flint
import numpy as np

from predprey.analysis.roots import stacked
from predprey.errors import ComputationError
from predprey.judging.brackets.rewrites import of_expressions
from predprey.judging.numbers.comparison import by_readings
from predprey.judging.numbers.measurement import Measurement, parameters_of
from predprey.judging.objects.candidates import AtRest
from predprey.judging.objects.rest import MPMATH_ROUTE, POINT, Site, measured_at, sites
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading
from predprey.models.arithmetic import Number
from predprey.models.model import Array
from predprey.paper.formulas import Derived
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import Numbers
from predprey.paper.records import Claim, Context
from predprey.paper.settings import context_keys


@dataclass(frozen=True, eq=False, kw_only=True)
class Value(AtRest):
    context: Annotated[Context, context_keys("context let")]
    of: Derived
    point: Annotated[bool, POINT] = False  # True at the start


def readings(claim: Claim[Value, Numeral]) -> Iterator[Reading[Site]]:
    return sites(claim.settings, claim.settings.context, claim.settings.point)


def value(claim: Claim[Value, Numeral], site: Site) -> Iterator[Measurement]:
    nodes = [claim.settings.of[row].nodes[0] for row in claim.printed]
    program = site.program([site.derivation.expression(node) for node in nodes])

    balls = site.balls(program)
    if not all(
        ball.is_finite() and (ball.rad() < 1e-25 or ball.rel_accuracy_bits() > 30) for ball in balls
    ):
        raise ComputationError(f"the expression is undefined {site}")

    def evaluate(points: Array, parameters: Array) -> Array:
        with np.errstate(all="ignore"):
            return stacked(program([*points, *parameters]), points.shape[1])

    def second() -> list[Number]:
        route, values = site.with_mpmath()
        return [route.value(node, values) for node in nodes]

    written = [claim.settings.of[row] for row in claim.printed]
    rewrites = partial(of_expressions, claim.settings.case, claim.settings.context, site, written)
    if site.found:
        measurement = measured_at(claim.settings, site.found, balls, second, evaluate)
        yield replace(measurement, labels=list(claim.printed), rewrites=rewrites)
        return
    model, count = site.system.model, len(site.system.values)
    yield Measurement(
        [flint.acb(ball) for ball in balls],
        str(site),
        lambda: (MPMATH_ROUTE, second()),
        verified=True,
        labels=list(claim.printed),
        inputs=parameters_of(site.system)
        | dict(zip(model.names, claim.settings.case.start, strict=True)),
        variants=lambda inputs: evaluate(inputs[count:], inputs[:count]),
        rewrites=rewrites,
    )


VALUE = Quantity(
    "value",
    Value,
    "the value of [an expression](../config/README.md#expressions), such as `trace`",
    printed=Numbers(),
    judge=by_readings(readings, value),
)
