"""The pair of brackets that makes a wrong formula right."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from predprey.errors import ComputationError, InputError
from predprey.judging.algebra.decision import Counterexample, Decision
from predprey.judging.findings import Cause, one_of
from predprey.paper.language.brackets import with_a_pair
from predprey.paper.language.expressions import Scope
from predprey.paper.records import Written

MOST_SCREENED, MOST_CONFIRMED = 300, 4
SAME = 1e-12
UNUSABLE = (ArithmeticError, ComputationError, InputError, TypeError, ValueError)


def _screened(text: str, scope: Scope, found: Counterexample) -> Iterator[str]:
    """The texts that have the derived value at the counterexample."""
    route, values = found.with_mpmath()
    derived, printed = map(float, found.sides())
    for candidate in islice(with_a_pair(text), MOST_SCREENED):
        with suppress(*UNUSABLE):
            value = route.value(scope.expression(candidate), values)
            if abs(value - derived) <= SAME * (abs(derived) or abs(printed)):
                yield candidate


def restored(
    printed: Written,
    derived: Written,
    scopes: Sequence[Scope],
    found: Counterexample,
    identity: Callable[[Written], Decision],
) -> tuple[str, Cause | None]:
    """The mended formula and the cause, or neither. There is a scope for each value of an index."""
    scope, mended = scopes[derived.nodes.index(found.node.args[0])], []
    for text in islice(_screened(printed.text, scope, found), MOST_CONFIRMED):
        with suppress(*UNUSABLE):
            decision = identity(Written(text, tuple(s.expression(text) for s in scopes)))
            if not decision.counterexample and (not decision.gap or decision.gap.is_pole):
                mended.append(text)
    edits = [f"brackets are missing: `{printed.text}` should read `{text}`" for text in mended]
    return next(iter(mended), ""), one_of(edits)
