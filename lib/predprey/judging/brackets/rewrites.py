"""The numbers that result when one pair of brackets is lost."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np

from predprey.analysis.rest import Equilibrium
from predprey.judging.brackets.dropped import MOST_PAIRS, UNUSABLE, Drop, changed_cases, drops
from predprey.judging.numbers.measurement import Measurement, Rewrite
from predprey.judging.objects.rest import Site
from predprey.paper.records import Case, Context, Written


def of_equilibrium(
    case: Case, found: Equilibrium, measure: Callable[[Equilibrium], Iterable[Measurement]]
) -> Iterator[Rewrite]:
    """For a quantity that depends on the equilibrium alone."""
    for drop, _, other in changed_cases(case, found):
        with suppress(*UNUSABLE):
            for measurement in islice(measure(other), 1) if other else ():
                yield drop.text, np.array([complex(value) for value in measurement.values])


def of_expressions(
    case: Case, context: Context, site: Site, written: Sequence[Written]
) -> Iterator[Rewrite]:
    """Lost from the expressions, from a `let` that they use, or from the model."""

    def rewrite(drop: Drop, at: Site) -> Iterator[Rewrite]:
        with suppress(*UNUSABLE):
            nodes = [drop.applied(w.nodes[0]) for w in written]
            program = at.program([at.derivation.expression(node) for node in nodes])
            point = at.found.approximation if at.found else case.start
            yield drop.text, at.system.evaluate(program, point)

    typed = {f"`{w.text}`": (w.text, w.nodes[0]) for w in written}
    lets = (case.typed_model.let if case.typed_model else {}) | context.abbreviations
    for drop in islice(drops(context.scope, typed, lets), MOST_PAIRS):
        yield from rewrite(drop, site)
    for drop, other, found in changed_cases(case, site.found):
        changed = replace(context, scope=replace(context.scope, model=other.system.model))
        yield from rewrite(drop, Site(other, changed, found))
