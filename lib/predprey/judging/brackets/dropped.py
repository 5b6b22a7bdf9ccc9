"""Expressions and models as they are with one pair of their typed brackets lost."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from predprey.analysis.rest import Equilibrium
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.roots import newton
from predprey.errors import ComputationError, InputError
from predprey.models.model import Model, symbol
from predprey.paper.language import names
from predprey.paper.language.brackets import without_a_pair
from predprey.paper.language.expressions import Scope, to_sympy
from predprey.paper.language.syntax import Node
from predprey.paper.records import Case, TypedModel

MOST_PAIRS = 16  # of one model, and of one claim's expressions
MOST_ROOTS = 2  # of each changed model
FACTORS = (1, 0.5, 2, 0.2, 5, 0.05)  # of the stated equilibrium, from which the changed is sought
ZERO = 1e-9  # of a variable's size
UNUSABLE = (ArithmeticError, ComputationError, InputError, np.linalg.LinAlgError)


class Drop(NamedTuple):
    """`new` stands in the place of `old`, which a `let` shares among all that use it."""

    text: str
    old: Node
    new: Node

    def applied(self, node: Node) -> Node:
        @cache
        def swap(part: Node) -> Node:
            args = tuple(map(swap, part.args))
            kept = part if args == part.args else replace(part, args=args)
            return self.new if part is self.old else kept

        return swap(node)


def _drops(place: str, text: str, old: Node, scope: Scope) -> Iterator[Drop]:
    for bare in without_a_pair(text):
        with suppress(*UNUSABLE):
            says = f"brackets dropped from {place} give the printed values: it then reads `{bare}`"
            yield Drop(says, old, scope.expression(bare))


def drops(
    scope: Scope, typed: Mapping[str, tuple[str, Node]], lets: Mapping[str, str]
) -> Iterator[Drop]:
    """From the `typed` expressions, which go by their place, and from the `lets` that they use."""
    used, unread = set[Node](), [node for _, node in typed.values()]
    while unread:
        if (node := unread.pop()) not in used:
            used.add(node)
            unread += node.args
    for place, (text, node) in typed.items():
        yield from _drops(place, text, node, scope)
    for key, text in lets.items():
        name = names.lookup(key, scope.definitions)
        if name and scope.definitions[name] in used:
            yield from _drops(f"`{key}`", text, scope.definitions[name], scope)


@lru_cache(maxsize=32)
def _models(model: Model, typed: TypedModel) -> list[tuple[Drop, Model]]:
    nodes = {name: typed.scope.expression(text) for name, text in typed.equations.items()}
    places = {f"the equation of {x}": (typed.equations[x], node) for x, node in nodes.items()}
    changed = []
    for drop in islice(drops(typed.scope, places, typed.let), MOST_PAIRS):
        with suppress(*UNUSABLE):
            rows = {symbol(x): to_sympy(drop.applied(node)) for x, node in nodes.items()}
            if (equations := {**model.equations, **rows}) != model.equations:
                changed.append((drop, replace(model, equations=equations)))
    return changed


def _counterparts(case: Case, point: tuple[float, ...]) -> Iterator[Equilibrium]:
    """The equilibria nearest to `point` at which each variable has the same sign, or none."""
    stated, condition = np.array(point), rest_condition(case.system, case.initial)
    sizes = np.where(stated, np.abs(stated), np.abs(stated).max() or 1)
    roots = newton(condition.equations, np.outer(stated, FACTORS), case.system.doubles).T
    roots[np.abs(roots) < ZERO * sizes] = 0
    alike = roots[(np.sign(roots) == np.sign(stated)).all(axis=1)]
    distinct = {tuple((root / sizes).round(6)): root for root in alike}
    for root in sorted(distinct.values(), key=lambda x: np.abs((x - stated) / sizes).max()):
        yield Equilibrium(case.system, root, condition, sizes)


@lru_cache(maxsize=64)
def _cases(
    case: Case, point: tuple[float, ...] | None
) -> list[tuple[Drop, Case, Equilibrium | None]]:
    changed: list[tuple[Drop, Case, Equilibrium | None]] = []
    for drop, model in _models(case.system.model, case.typed_model) if case.typed_model else ():
        with suppress(*UNUSABLE):
            other = replace(case, system=case.system.carry_to(model))
            sites = islice(_counterparts(other, point), MOST_ROOTS) if point else [None]
            changed += [(drop, other, site) for site in sites]
    return changed


def changed_cases(
    case: Case, found: Equilibrium | None
) -> list[tuple[Drop, Case, Equilibrium | None]]:
    """The case under each drop from its model, with what `found` becomes there."""
    return _cases(case, tuple(found.point) if found else None)
