"""Seeded samples of the region in which a formula or a statement is searched."""

from collections.abc import Callable, Collection, Iterator, Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import combinations_with_replacement, cycle

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import TRUE, Condition, by_sign, every
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.roots import stacked
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import Derivation
from predprey.models.arithmetic import BALL, Number
from predprey.models.model import Array, symbol
from predprey.models.moments import low_monomials, moment
from predprey.models.program import Program
from predprey.paper.records import Context, Span

POSITIVE: Span = (0.1, 10)
SIGNED: Span = (-3, 3)
ROUGH = 1e-10  # below which doubles take two sides as equal

Point = dict[str, Fraction]


def _real_covariance(variables: Sequence[sympy.Symbol]) -> list[Condition]:
    """Sylvester's test: the moments are those of a Gaussian that has a density."""
    covariance = sympy.Matrix(
        [[moment(x, y) - moment(x) * moment(y) for x in variables] for y in variables]
    )
    minors = (covariance[:k, :k].det(method="berkowitz") for k in range(1, len(variables) + 1))
    return [Condition(">", (minor, sympy.S.Zero)) for minor in minors]


class Region:
    """The points of one derivation. Samples are short decimals, so that a reader can rerun one."""

    def __init__(
        self, derivation: Derivation, conditions: Sequence[Condition], shown: Collection[str] = ()
    ) -> None:
        """`conditions` are all that will be asked about, besides the hypotheses."""
        self.derivation, context = derivation, derivation.context
        hypotheses, variables = derivation.hypotheses(), context.model.variables
        used = {
            s.name
            for c in (*hypotheses, *conditions)
            for side in c.sides()
            for s in side.free_symbols
        }
        monomials = [
            f
            for f in low_monomials(variables)
            if moment(*f).name not in (context.scope.symbols or ())
        ]
        self.random = tuple(
            x for x in variables if any(x in f and moment(*f).name in used for f in monomials)
        )
        moments = [moment(*factors).name for factors in low_monomials(self.random)]
        self.hypotheses = every(*hypotheses, *_real_covariance(self.random))
        sides = (side for c in (self.hypotheses, *conditions) for side in c.sides())
        self.sides = list(dict.fromkeys([*sides, *derivation.solution.values()]))
        self.signed, solved = context.signed | set(moments), {x.name for x in derivation.solution}
        used |= {s.name for side in self.sides for s in side.free_symbols}
        if unknown := used - {*(context.scope.symbols or ()), *moments}:
            raise ComputationError(f"{min(unknown)} is no symbol here; list it under `symbols`")
        self.free = [
            name
            for name in dict.fromkeys([*(context.scope.symbols or ()), *moments])
            if name not in solved
        ]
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
        return "a positive definite covariance; " * bool(self.random) + "; ".join(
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
        return self._with_covariance(np.array(rows).reshape(len(self.free), count), rng)

    def draw_far(self, count: int, seed: int) -> Array:
        """With more digits, and from a factor of 3 to one of 1e60 outside the region."""
        rng, shape = np.random.default_rng(seed + 1), (len(self.free), count)
        decades = (
            rng.uniform(-1, 1, shape)
            * np.sort(rng.choice([0.5, 1, 2, 2, 5, 5, 12, 60], count))
            * (rng.random(shape) < 0.75)
        )
        return self._with_covariance(
            self.draw(count, seed + 2) * 10**decades * rng.uniform(0.95, 1.05, shape), rng
        )

    def _with_covariance(self, samples: Array, rng: np.random.Generator) -> Array:
        factors = rng.normal(0, 1, (len(self.random),) * 2 + samples.shape[1:]).round(1)
        for (i, x), (j, y) in combinations_with_replacement(enumerate(self.random), 2):
            first, second, both = (
                self.free.index(m.name) for m in (moment(x), moment(y), moment(x, y))
            )
            samples[both] = samples[first] * samples[second] + (factors[i] * factors[j]).sum(axis=0)
        return samples

    @np.errstate(all="ignore")
    def screen(self, samples: Array, *conditions: Condition, floor: float = 1) -> list[Array]:
        """In doubles: at which samples the hypotheses hold, and then they and each condition."""
        count = samples.shape[1]
        results = stacked(self.program(samples), count) if self.sides else np.empty((0, count))
        if np.iscomplexobj(results):
            raise ComputationError("an expression is not real")
        values = dict(zip(self.sides, results, strict=True))

        @cache
        def truth(floor: float, comparison: Condition) -> Array:
            return comparison.truth(values, ROUGH, floor)

        def holds(condition: Condition, floor: float) -> Array:
            return np.broadcast_to(condition.evaluate(partial(truth, floor)) == TRUE, count)

        admitted = holds(self.hypotheses, 0) | holds(self.hypotheses, 1)
        return [admitted, *(admitted & holds(c, floor) for c in conditions)]

    def verifier(self, point: Point, exactly: bool) -> Callable[[Condition], bool]:
        """Whether a condition is shown to hold there: in intervals, or at a tie `exactly`."""
        balls = self.balls(point)

        @cache
        def decide(comparison: Condition) -> float:
            left, right = comparison.args
            gap = balls[left] - balls[right]
            sign = 1 if gap > 0 else -1 if gap < 0 else 0 if gap == 0 and exactly else None
            if sign is None and exactly:
                prover = Prover(map(symbol, self.free), self.signed)
                sign = prover.sign_at(left - right, [point[name] for name in self.free])
            return by_sign(comparison.op, sign)

        return lambda condition: bool(condition.evaluate(decide) == TRUE)

    def crossings(self, samples: Array, equation: Condition) -> Iterator[tuple[Point, Point]]:
        """Two points, 1e-40 apart in one symbol, between which the equation is shown to hold."""
        left, right = equation.args
        moving = [
            i for i, name in enumerate(self.free) if symbol(name) in (left - right).free_symbols
        ]
        program = Program([symbol(name) for name in self.free], [left - right])
        factors = 10 ** np.linspace(-4, 4, 81)
        for point, i in zip(
            self.points(samples, np.arange(samples.shape[1])), cycle(moving), strict=False
        ):
            name, values = self.free[i], list(map(float, point.values()))
            with np.errstate(all="ignore"):
                gaps = program([*values[:i], values[i] * factors, *values[i + 1 :]])[0]

            def sign(x: Fraction, point: Point = point, name: str = name) -> int:
                gap = program(map(BALL.constant, (point | {name: x}).values()), BALL)[0]
                return (gap > 0) - (gap < 0)

            for k in np.flatnonzero(gaps[:-1] * gaps[1:] < 0)[:2]:
                low, high = (point[name] * Fraction(factor) for factor in factors[k : k + 2])
                below = sign(low)
                for _ in range(135):
                    middle = low + (high - low) * Fraction(257, 512)
                    low, high = (middle, high) if sign(middle) == below else (low, middle)
                if below * sign(high) < 0 and low != high:
                    yield point | {name: low}, point | {name: high}

    def between(
        self, ends: tuple[Point, Point], equation: Condition
    ) -> Callable[[Condition], bool]:
        """Whether a condition is shown to hold at the equation's root between two points."""
        box = [
            BALL.constant(ends[0][name]).union(BALL.constant(ends[1][name])) for name in self.free
        ]
        balls = dict(zip(self.sides, self.program(box, BALL), strict=True))

        def decide(comparison: Condition) -> float:
            gap = balls[comparison.args[0]] - balls[comparison.args[1]]
            is_root = {*comparison.args} == {*equation.args} and gap.is_finite()
            return by_sign(
                comparison.op, 0 if is_root else 1 if gap > 0 else -1 if gap < 0 else None
            )

        return lambda condition: bool(condition.evaluate(decide) == TRUE)

    def points(self, samples: Array, chosen: Array) -> Iterator[Point]:
        for column in samples.T[chosen]:
            yield {name: Fraction(f"{x:.6g}") for name, x in zip(self.free, column, strict=True)}

    def balls(self, point: Point) -> dict[sympy.Expr, Number]:
        values = self.program([BALL.constant(point[name]) for name in self.free], BALL)
        return dict(zip(self.sides, values, strict=True))

    def unknowns(self, point: Point) -> dict[str, float]:
        balls = self.balls(point)
        return {x.name: float(balls[value]) for x, value in self.derivation.solution.items()}
