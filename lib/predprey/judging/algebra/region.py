"""Seeded samples of the region in which a formula or a statement is searched."""

from collections.abc import Collection, Iterator
from fractions import Fraction

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import TRUE, Condition
from predprey.analysis.roots import stacked
from predprey.judging.algebra.derivation import Derivation
from predprey.models.arithmetic import BALL, Number
from predprey.models.model import Array, symbol
from predprey.models.moments import low_monomials, moment
from predprey.models.program import Program
from predprey.paper.records import Context, Span

POSITIVE: Span = (0.1, 10)
SIGNED: Span = (-3, 3)
ROUGH, EXACT = 1e-10, 1e-45  # below which doubles, and intervals, take two sides as equal

Point = dict[str, Fraction]


class Region:
    """The points of one derivation. Samples are short decimals, so that a reader can rerun one."""

    def __init__(
        self, derivation: Derivation, conclusions: list[Condition], shown: Collection[str] = ()
    ) -> None:
        self.derivation, context = derivation, derivation.context
        self.hypotheses = Condition("and", tuple(derivation.hypotheses()))
        self.conclusion = Condition("and", tuple(conclusions))
        self.sides = list(
            dict.fromkeys(
                [*self.hypotheses.sides(), *self.conclusion.sides(), *derivation.solution.values()]
            )
        )
        moments = [moment(*factors).name for factors in low_monomials(context.model.variables)]
        self.signed = context.signed | set(moments)
        used = {s.name for side in self.sides for s in side.free_symbols}
        known = [*(context.scope.symbols or ()), *(moments if used & set(moments) else ())]
        self.free = [name for name in dict.fromkeys(known) if name not in context.solve]
        self.used = [name for name in self.free if name in used or name in shown]
        self.program = Program([symbol(name) for name in self.free], self.sides)

    @property
    def context(self) -> Context:
        return self.derivation.context

    def span(self, name: str) -> Span:
        return self.context.region.get(name, SIGNED if name in self.signed else POSITIVE)

    def __str__(self) -> str:
        groups: dict[Span, list[str]] = {}
        for name in self.used:
            groups.setdefault(self.span(name), []).append(name)
        return "; ".join(
            f"{', '.join(names)} in [{a:g}, {b:g}]" for (a, b), names in groups.items()
        )

    def draw(self, count: int, seed: int) -> Array:
        """(symbols, count): log-uniform if positive. The first tenth have one digit, others two."""
        rng, digits = np.random.default_rng(seed), np.where(np.arange(count) < count // 10, 1, 2)
        rows = []
        for low, high in map(self.span, self.free):
            exact = (
                np.exp(rng.uniform(np.log(low), np.log(high), count))
                if low > 0
                else rng.uniform(low, high, count)
            )
            unit = 10.0 ** (np.floor(np.log10(np.abs(exact))) + 1 - digits)
            short = np.round(exact / unit) * unit
            rows.append(np.where((low <= short) & (short <= high), short, exact))
        return np.array(rows).reshape(len(self.free), count)

    def screen(self, samples: Array) -> tuple[Array, Array]:
        """In doubles: which samples meet the hypotheses, and the conclusion's truth at each."""
        count = samples.shape[1]
        with np.errstate(all="ignore"):
            results = stacked(self.program(samples), count) if self.sides else np.empty((0, count))
            values = dict(zip(self.sides, results, strict=True))
            admitted = np.isfinite(results).all(axis=0) & (
                self.hypotheses.truth(values, ROUGH) == TRUE
            )
            return admitted, np.broadcast_to(self.conclusion.truth(values, ROUGH), count)

    def points(self, samples: Array, chosen: Array) -> Iterator[Point]:
        for column in samples.T[chosen]:
            yield {name: Fraction(f"{x:.6g}") for name, x in zip(self.free, column, strict=True)}

    def balls(self, point: Point) -> dict[sympy.Expr, Number]:
        values = self.program([BALL.constant(point[name]) for name in self.free], BALL)
        return dict(zip(self.sides, values, strict=True))

    def unknowns(self, point: Point) -> dict[str, float]:
        balls = self.balls(point)
        return {x.name: float(balls[value]) for x, value in self.derivation.solution.items()}
