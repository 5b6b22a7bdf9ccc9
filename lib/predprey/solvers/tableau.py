"""Explicit Runge-Kutta methods as tableaux that check their own order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import prod

from predprey.models.arithmetic import Number
from predprey.models.model import Array
from predprey.solvers.field import Field

Row = tuple[Fraction, ...]
Tree = tuple["Tree", ...]  # a rooted tree is the sorted tuple of its subtrees


def row(entries: str) -> Row:
    return tuple(map(Fraction, entries.split()))


def _grown(tree: Tree) -> Iterator[Tree]:
    yield tuple(sorted((*tree, ())))
    for i, child in enumerate(tree):
        for larger in _grown(child):
            yield tuple(sorted((*tree[:i], larger, *tree[i + 1 :])))


@cache
def trees(order: int) -> frozenset[Tree]:
    if order == 1:
        return frozenset({()})
    return frozenset(larger for tree in trees(order - 1) for larger in _grown(tree))


def _size(tree: Tree) -> int:
    return 1 + sum(map(_size, tree))


def _density(tree: Tree) -> int:
    return _size(tree) * prod(map(_density, tree))


def _dot(left: Sequence[Fraction], right: Sequence[Fraction]) -> Fraction:
    return sum((p * q for p, q in zip(left, right, strict=False)), Fraction(0))


@dataclass(frozen=True)
class Tableau:
    """`a` holds the rows below the diagonal, from the second stage on; c_i is the sum of row i."""

    a: tuple[Row, ...]
    b: Row
    order: int
    b_embedded: Row = ()

    def __post_init__(self) -> None:
        if not self.has_order(self.b, self.order):
            raise ValueError(f"the weights do not have order {self.order}")
        if self.b_embedded and not self.has_order(self.b_embedded, self.order - 1):
            raise ValueError(f"the embedded weights do not have order {self.order - 1}")

    def has_order(self, weights: Row, order: int) -> bool:
        """Butcher's conditions: one equation for each rooted tree with at most `order` nodes."""

        @cache
        def stage_weights(tree: Tree) -> list[Fraction]:
            return [
                prod((_dot(a_i, stage_weights(child)) for child in tree), start=Fraction(1))
                for a_i in ((), *self.a)
            ]

        return all(
            _dot(weights, stage_weights(tree)) * _density(tree) == 1
            for size in range(1, order + 1)
            for tree in trees(size)
        )

    def stages(self, f: Field, y: Array, h: Number, first: Array) -> list[Array]:
        k = [first]
        for a_i in self.a:
            k.append(f(y + f.combine(a_i, k) * h))
        return k

    def __call__(self, f: Field, y: Array, h: Number) -> Array:
        return y + f.combine(self.b, self.stages(f, y, h, f(y))) * h


EULER = Tableau(a=(), b=row("1"), order=1)

CLASSICAL = Tableau(a=(row("1/2"), row("0 1/2"), row("0 0 1")), b=row("1/6 1/3 1/3 1/6"), order=4)

# Dormand and Prince's pair. The last stage is f at the new state, so it is the next step's first.
DORMAND_PRINCE = Tableau(
    a=(
        row("1/5"),
        row("3/40 9/40"),
        row("44/45 -56/15 32/9"),
        row("19372/6561 -25360/2187 64448/6561 -212/729"),
        row("9017/3168 -355/33 46732/5247 49/176 -5103/18656"),
        row("35/384 0 500/1113 125/192 -2187/6784 11/84"),
    ),
    b=row("35/384 0 500/1113 125/192 -2187/6784 11/84 0"),
    b_embedded=row("5179/57600 0 7571/16695 393/640 -92097/339200 187/2100 1/40"),
    order=5,
)

# Adding h theta^2 (1 - theta)^2 sum(d_i k_i) to the step's cubic Hermite interpolant gives order 4.
DORMAND_PRINCE_DENSE = row(
    "-12715105075/11282082432 0 87487479700/32700410799 -10690763975/1880347072"
    " 701980252875/199316789632 -1453857185/822651844 69997945/29380423"
)
