"""Decides a condition over a context: a counterexample, a proof, or a search that found nothing.

It is also asked whether the condition is defined throughout.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import flint
import numpy as np

from predprey.analysis.algebra.conditions import (
    COMPARE,
    FALSE,
    TRUE,
    Condition,
    denied,
    either,
    every,
)
from predprey.analysis.algebra.domains import Partial
from predprey.analysis.algebra.proof import Attempt, Prover
from predprey.analysis.algebra.ratios import TooHard
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import Derivation, derivations
from predprey.judging.algebra.mpmath_route import MpmathRoute
from predprey.judging.algebra.region import Point, Region
from predprey.models.arithmetic import MPMATH, Number
from predprey.models.model import Array, symbol
from predprey.paper.language.syntax import Node
from predprey.paper.records import Context

SUSPECTS = 40  # samples that look false in doubles and are tried in intervals
TIES, CROSSINGS = 10, 24  # samples that are tried exactly, and that are moved onto each equation
FEWEST_SAMPLES = 100  # that must meet the hypotheses for a search to mean anything


def _decimal(value: Fraction) -> str:
    short = f"{float(value):.12g}"
    return (
        short
        if Fraction(short) == value
        else str(value)
        if value.denominator < 10**15
        else f"{short}..."
    )


@dataclass(frozen=True)
class Witness:
    """A point at which something is verified."""

    region: Region
    point: Point

    def __str__(self) -> str:
        return self.place

    @property
    def place(self) -> str:
        free = [f"{name} = {_decimal(self.point[name])}" for name in self.region.used]
        solved = [f"{name} = {x:.9g}" for name, x in self.region.unknowns(self.point).items()]
        return ", ".join(free) + (f" (so {', '.join(solved)})" if solved else "")

    def with_mpmath(self) -> tuple[MpmathRoute, dict[str, Number]]:
        route = MpmathRoute(self.region.context, self.region.unknowns(self.point))
        return route, route.placed({k: MPMATH.constant(v) for k, v in self.point.items()})


@dataclass(frozen=True)
class Counterexample(Witness):
    """`node` is the first of the conditions that fails. It is `borderline` if that takes a tie."""

    node: Node
    borderline: bool

    def sides(self) -> list[flint.arb]:
        """Intervals for the two sides of each comparison in the condition."""
        balls = self.region.balls(self.point)
        return [balls[side] for side in self.region.derivation.condition(self.node).sides()]


@dataclass(frozen=True)
class Gap(Witness):
    """The condition is undefined there, for want of `guard`. A pole leaves out only a thin set."""

    guard: Condition
    samples: int

    @property
    def is_pole(self) -> bool:
        return self.guard.op == "!="

    def __str__(self) -> str:
        counted = f", and at {self.samples} of the samples" if self.samples else ""
        needed = str(next(self.guard.comparisons(), ""))
        vague = "a denominator is not zero" if self.is_pole else "its roots and logarithms are real"
        where = f"for `{needed}`" if 0 < len(needed) < 80 else f"where {vague}"
        return f"only {where}: it is undefined at {self.place}{counted}"


@dataclass(frozen=True)
class Decision:
    counterexample: Counterexample | None = None
    proof: str = ""
    samples: int = 0
    searched: str = ""
    gap: Gap | None = None
    is_restricted: bool = False  # An identity's first side is not defined throughout.

    @property
    def grounds(self) -> str:
        if self.proof:
            return (
                f"proved by {self.proof}"
                + ", wherever the derived one is real" * self.is_restricted
            )
        return (
            f"no counterexample in {self.samples} samples, which is not a proof ({self.searched})"
        )


class _Question:
    """Conditions on one solution of the context's equations.

    The first side of an `identity` is the truth: where that is undefined, nothing is claimed.
    """

    def __init__(self, derivation: Derivation, nodes: Sequence[Node], identity: bool) -> None:
        self.nodes, self.parts = nodes, [derivation.partial(node) for node in nodes]
        self.fails = either(*(part.fails for part in self.parts))
        claimed = [
            every(*derivation.domain(node.args[0])) if identity else every() for node in nodes
        ]

        def undefined(keep: Callable[[Condition], bool]) -> Condition:
            parts = zip(claimed, (derivation.partial(node, keep) for node in nodes), strict=True)
            return either(*(every(where, _undefined(part)) for where, part in parts))

        self.guards = list(
            dict.fromkeys(
                g for node in nodes for side in _sides(node) for g in derivation.domain(side)
            )
        )
        # First where a root or a logarithm is at fault, since that is the wider gap.
        self.gaps = (
            [undefined(lambda guard: guard.op != "!="), undefined(lambda _: True)]
            if self.guards
            else []
        )
        self.region = Region(derivation, [self.fails, *self.guards])
        self.is_contested, self.unclaimed = False, denied(every(*claimed))

    def refutation(self, point: Point, exactly: bool) -> Counterexample | None:
        """A point counts only if intervals refute the condition there, and mpmath agrees."""
        holds = self.region.verifier(point, exactly)
        failing = (i for i, part in enumerate(self.parts) if holds(part.fails))
        if not holds(self.region.hypotheses) or (i := next(failing, None)) is None:
            return None
        borderline = exactly and not self.region.verifier(point, False)(self.parts[i].fails)
        return self._confirmed(Counterexample(self.region, point, self.nodes[i], borderline))

    def _confirmed(self, found: Counterexample) -> Counterexample | None:
        with suppress(ComputationError, ArithmeticError):
            route, values = found.with_mpmath()
            given = (
                route.could_be(TRUE, part, values) for part in self.region.context.given.values()
            )
            if route.could_be(FALSE, found.node, values) and all(given):
                return found
        self.is_contested = True
        return None

    def search(self, drawn: Array) -> tuple[Counterexample | None, int]:
        """A counterexample, and else at how many samples it is seen not to fail."""
        admitted, clearly, sound = self.region.screen(drawn, self.fails, denied(self.fails))
        # It may also be false among small numbers, or by less than doubles can show.
        faintly = self.region.screen(drawn, self.fails, floor=0)[1]
        chosen = [
            *np.flatnonzero(clearly)[:SUSPECTS],
            *np.flatnonzero(faintly)[-5:],
            *np.flatnonzero(admitted)[-2:],
        ]
        found = (
            self.refutation(point, False)
            for point in self.region.points(drawn, np.array(chosen, int))
        )
        return next(filter(None, found), None), int(sound.sum())

    def search_ties(self, drawn: Array) -> Counterexample | None:
        """Where two sides are equal, which a sample meets only by luck."""
        region = self.region
        admitted, fails, sound = region.screen(drawn, self.fails, denied(self.fails))
        for point in region.points(drawn, np.flatnonzero(admitted & ~fails & ~sound)[:TIES]):
            if found := self.refutation(point, True):
                return found
        starts = (
            drawn[:, np.flatnonzero(admitted)[-CROSSINGS:]]
            if admitted.any()
            else drawn[:, -CROSSINGS:]
        )
        comparisons = dict.fromkeys(every(region.hypotheses, self.fails).comparisons())
        for equation in (c for c in comparisons if c.op in ("==", "!=") and c not in self.guards):
            for ends in region.crossings(starts, equation):
                holds = region.between(ends, equation)
                failing = (
                    node
                    for node, part in zip(self.nodes, self.parts, strict=True)
                    if holds(part.fails)
                )
                if holds(region.hypotheses) and (node := next(failing, None)):
                    return self._confirmed(Counterexample(region, ends[0], node, False))
        return None

    @cached_property
    def prover(self) -> Prover:
        prover = Prover(map(symbol, self.region.free), self.region.signed)
        prover.assume(self.region.hypotheses)
        return prover

    def exclude(self, condition: Condition) -> tuple[str, Point | None]:
        """A proof that the condition holds nowhere, or a point where it may."""
        try:
            proof, against = self.prover.prove(denied(condition))
        except (TooHard, ComputationError):
            proof, against = Attempt()
        return proof, None if against is None else dict(zip(self.region.free, against, strict=True))

    def proof(self) -> str | Counterexample:
        proof, point = self.exclude(self.fails)
        found = None if point is None else self.refutation(point, True)
        if found and found.borderline:  # A wider failure is the better witness.
            strict = every(
                self.fails,
                *(
                    Condition("!=", c.args)
                    for c in self.fails.comparisons()
                    if c.op not in ("==", "!=")
                ),
            )
            wider = self.exclude(strict)[1]
            found = (wider and self.refutation(wider, True)) or found
        if point is not None and not (found or self.is_contested) and self.prover.is_algebraic:
            values = ", ".join(f"{name} = {float(point[name]):.9g}" for name in self.region.used)
            raise ComputationError(
                f"it fails only in a borderline case, near {values}; "
                "say under `given` whether that case is meant"
            )
        return found or proof

    def gap(self, drawn: Array) -> Gap | bool:
        """Where it is undefined, or else whether it is proved to be defined throughout."""
        proved = True
        for condition in self.gaps:
            sampled = np.flatnonzero(self.region.screen(drawn, condition)[1])
            for point in self._offered(condition, self.region.points(drawn, sampled[:5])):
                if isinstance(point, str):
                    proved &= bool(point)
                    continue
                holds = self.region.verifier(point, True)
                if holds(self.region.hypotheses) and holds(condition):
                    wanting = sorted(
                        (g for g in self.guards if holds(denied(g))), key=lambda g: g.op == "!="
                    )
                    return Gap(self.region, point, (wanting or self.guards)[0], len(sampled))
        return proved

    def _offered(self, condition: Condition, samples: Iterator[Point]) -> Iterator[Point | str]:
        yield from samples
        proof, point = self.exclude(condition)
        if point is not None:
            yield point
        yield proof


def _sides(node: Node) -> list[Node]:
    return (
        list(node.args)
        if node.op in COMPARE
        else [side for part in node.args for side in _sides(part)]
    )


def _undefined(part: Partial) -> Condition:
    """For one comparison that is just its domain's denial, which spares the prover the rest."""
    if part.holds.op == part.fails.op == "and" and part.fails.args[-1:] == (
        denied(part.holds.args[-1]),
    ):
        return denied(every(*part.holds.args[:-1]))
    return denied(either(part.holds, part.fails))


def decide(
    context: Context, nodes: Sequence[Node], samples: int, seed: int, identity: bool = False
) -> Decision:
    """Whether all of `nodes` hold, on every solution of the context's equations.

    An identity is about isolated solutions: where every value solves an equation, it is silent.
    """
    solutions = [
        d
        for d in derivations(context, generic=False)
        if not identity or len(d.solution) == len(context.solve)
    ]
    questions, count = [_Question(derivation, nodes, identity) for derivation in solutions], 0
    draws = [
        question.region.draw(samples if question.region.derivation.is_generic else 1, seed)
        for question in questions
    ]
    for question, drawn in zip(questions, draws, strict=True):
        found, admitted = question.search(drawn)
        if found:
            return Decision(found)
        count += admitted
    if count == 0 and all(question.exclude(every())[0] for question in questions):
        raise ComputationError(
            "no sample meets the hypotheses, which contradict each other; check them"
        )
    proofs = []
    for question in questions:
        if isinstance(proof := question.proof(), Counterexample):
            return Decision(proof)
        proofs.append(proof)
    gaps = [question.gap(drawn) for question, drawn in zip(questions, draws, strict=True)]
    for question, drawn, proof, gap in zip(questions, draws, proofs, list(gaps), strict=True):
        if question.region.derivation.is_generic and not (proof and gap):
            found, admitted = question.search(far := question.region.draw_far(samples, seed))
            if found := found or (None if proof else question.search_ties(drawn)):
                return Decision(found)
            count += admitted
            gaps.append(gap or question.gap(far))
    if any(question.is_contested for question in questions):
        raise ComputationError("two routes disagree on a counterexample")
    widest = min(
        (gap for gap in gaps if isinstance(gap, Gap)), key=lambda gap: gap.is_pole, default=None
    )
    if widest and all(
        question.exclude(either(*(part.holds for part in question.parts)))[0]
        for question in questions
    ):
        raise ComputationError(f"it is defined nowhere; it would be {widest}")
    restricted = any(
        q.region.screen(drawn, q.unclaimed)[1].mean() > 0.01
        for q, drawn in zip(questions, draws, strict=True)
    )
    if all(proofs) and (widest or all(gaps)):
        if count == 0 and not any(
            question.exclude(every())[1] is not None for question in questions
        ):
            raise ComputationError("no sample meets the hypotheses; check them, or change `region`")
        return Decision(proof=min(proofs), samples=count, gap=widest, is_restricted=restricted)
    if count < FEWEST_SAMPLES:
        raise ComputationError(
            f"no proof, and only {count} samples meet the hypotheses and can be decided; "
            "change `region`"
        )
    return Decision(
        samples=count,
        searched=f"seed {seed}; {questions[0].region}; and far outside that",
        gap=widest,
    )
