"""Decides a condition over a context: a counterexample, a proof, or a search that found nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from predprey.analysis.algebra.conditions import FALSE, TRUE
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.algebra.ratios import TooHard
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import derivations
from predprey.judging.algebra.mpmath_route import MpmathRoute
from predprey.judging.algebra.region import EXACT, Point, Region
from predprey.models.arithmetic import MPMATH, Number
from predprey.models.model import symbol
from predprey.paper.language.syntax import Node
from predprey.paper.records import Context

SUSPECTS = 100  # samples that look false in doubles and are tried in intervals
FEWEST_SAMPLES = 100  # that must meet the hypotheses for a search to mean anything


@dataclass(frozen=True)
class Counterexample:
    """`node` is the first of the conditions that fails, and `index` its place."""

    region: Region
    point: Point
    node: Node
    index: int

    def __str__(self) -> str:
        free = [f"{name} = {_decimal(self.point[name])}" for name in self.region.used]
        solved = [f"{name} = {x:.9g}" for name, x in self.region.unknowns(self.point).items()]
        return ", ".join(free) + (f" (so {', '.join(solved)})" if solved else "")

    def with_mpmath(self) -> tuple[MpmathRoute, dict[str, Number]]:
        route = MpmathRoute(self.region.context, self.region.unknowns(self.point))
        return route, route.placed({k: MPMATH.constant(v) for k, v in self.point.items()})

    def sides(self) -> list[Any]:
        """Intervals for the two sides of each comparison in the condition."""
        balls = self.region.balls(self.point)
        return [balls[side] for side in self.region.conclusion.args[self.index].sides()]


def _decimal(value: Any) -> str:
    short = f"{float(value):.12g}"
    return short if type(value)(short) == value else str(value)


@dataclass(frozen=True)
class Decision:
    counterexample: Counterexample | None = None
    proof: str = ""
    samples: int = 0
    searched: str = ""

    @property
    def grounds(self) -> str:
        if self.proof:
            return f"proved by {self.proof}"
        return (
            f"no counterexample in {self.samples} samples, which is not a proof ({self.searched})"
        )


def _refutation(region: Region, nodes: Sequence[Node], point: Point) -> Counterexample | None:
    """A point counts only if intervals refute the condition there, and mpmath agrees."""
    balls = region.balls(point)
    if region.hypotheses.truth(balls, EXACT) != TRUE:
        return None
    for index, (node, condition) in enumerate(zip(nodes, region.conclusion.args, strict=True)):
        if condition.truth(balls, EXACT) == FALSE:
            found = Counterexample(region, point, node, index)
            route, values = found.with_mpmath()
            given = [route.truth(part, values) for part in region.context.given.values()]
            if route.truth(node, values) != FALSE or any(truth != TRUE for truth in given):
                raise ComputationError(f"two routes disagree on the counterexample {found}")
            return found
    return None


def _proof(region: Region, nodes: Sequence[Node]) -> str | Counterexample | None:
    prover = Prover(map(symbol, region.free), region.signed)
    try:
        prover.assume(region.hypotheses)
        proof, against = prover.prove(region.conclusion)
    except TooHard:
        return None
    if against is None:
        return proof or None
    point = dict(zip(region.free, against, strict=True))
    found = _refutation(region, nodes, point)
    if prover.is_algebraic and not found:
        values = ", ".join(f"{name} = {point[name]}" for name in region.used)
        raise ComputationError(
            f"it fails only in a borderline case, such as {values}; "
            "say under `given` whether that case is meant"
        )
    return found


def decide(context: Context, nodes: Sequence[Node], samples: int, seed: int) -> Decision:
    """Whether all of `nodes` hold, on every solution of the context's equations."""
    regions = [Region(d, [d.condition(node) for node in nodes]) for d in derivations(context)]
    admitted_count = 0
    for region in regions:
        drawn = region.draw(samples, seed)
        admitted, truth = region.screen(drawn)
        admitted_count += int(admitted.sum())
        suspects = np.flatnonzero(admitted & (truth == FALSE))[:SUSPECTS]
        # The last sample is tried as well: it may be false by less than doubles can show.
        for point in region.points(drawn, np.append(suspects, np.flatnonzero(admitted)[-1:])):
            if found := _refutation(region, nodes, point):
                return Decision(found)
    if admitted_count == 0:
        raise ComputationError("no sample meets the hypotheses; check them, or change `region`")

    proofs = [_proof(region, nodes) for region in regions]
    for proof in proofs:
        if isinstance(proof, Counterexample):
            return Decision(proof)
    if all(proofs):
        return Decision(proof=min(map(str, proofs)), samples=admitted_count)
    if admitted_count < FEWEST_SAMPLES:
        raise ComputationError(
            f"no proof, and only {admitted_count} samples meet the hypotheses; change `region`"
        )
    return Decision(samples=admitted_count, searched=f"seed {seed}; {regions[0]}")
