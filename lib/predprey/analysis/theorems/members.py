"""Seeded members of a family, and a survey of their equilibria that says which to look at first."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import TRUE, Condition, by_sign, every
from predprey.analysis.rest_condition import plain_rest
from predprey.analysis.roots import newton, stacked
from predprey.analysis.structure import vanishing
from predprey.analysis.theorems.domain import Change, at_least, symbols_in
from predprey.analysis.theorems.family import Family
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL
from predprey.models.model import Array, System
from predprey.models.program import Program, constant

DRAWS, MEMBERS, STARTS = 40_000, 1200, 8


@dataclass(frozen=True)
class Member:
    point: Change
    system: System
    start: tuple[float, ...] | None

    def __str__(self) -> str:
        return ", ".join(
            f"{name} = {float(value):.12g}" for name, value in self.system.parameters.items()
        )


class Members:
    """Each array has one entry for each member."""

    def __init__(self, family: Family) -> None:
        self.family, model = family, family.model
        values = [family.values[p] for p in model.parameters]
        self.symbols = symbols_in(*family.domain.hypotheses, *map(at_least, values))
        drawn = family.domain.sample(self.symbols, DRAWS if self.symbols else 1)
        self.points = drawn[
            :,
            np.unique(np.linspace(0, drawn.shape[1] - 1, min(MEMBERS, drawn.shape[1])).astype(int)),
        ]
        count = self.points.shape[1]
        self.parameters = (
            stacked(Program(self.symbols, values)(self.points), count)
            if values
            else np.empty((0, count))
        )
        if count:
            self._survey(count)

    def __len__(self) -> int:
        return int(self.points.shape[1])

    @np.errstate(all="ignore")
    def _survey(self, count: int) -> None:
        model, rng = self.family.model, np.random.default_rng(0)
        n, can_vanish = len(model.names), vanishing(model).reshape(-1, 1)
        tries = 2 * STARTS * count
        held = can_vanish & (rng.random((n, tries)) < 0.5) & (np.arange(tries) >= tries // 2)
        starts = np.where(held, 1e-60, np.exp(rng.normal(-0.5, 2, (n, tries))))
        parameters = np.tile(self.parameters, 2 * STARTS)
        roots = newton(plain_rest(model).equations, starts, list(parameters), held, can_vanish)
        jacobians = stacked(model.jacobian_program([*roots, *parameters]), tries).T.reshape(
            -1, n, n
        )
        sound = np.asarray(np.isfinite(jacobians).all(axis=(1, 2)) & (roots > -1e-12).all(axis=0))
        values = np.linalg.eigvals(np.where(sound[:, None, None], jacobians, 0))
        damping = (-values.real / np.maximum(np.abs(values), 1e-300)).min(axis=1).reshape(-1, count)
        inside: Array = np.reshape(sound & (roots > 1e-9).all(axis=0), (-1, count))
        sums = np.log(roots).sum(axis=0).reshape(-1, count)
        self.has_interior: Array = np.asarray(inside.any(axis=0))
        self.has_several = (
            np.where(inside, sums, -np.inf).max(axis=0)
            > np.where(inside, sums, np.inf).min(axis=0) + 1e-4
        )
        self.boundary_attracts = (sound.reshape(-1, count) & ~inside & (damping > 0)).any(axis=0)
        # Of the least damped interior equilibrium that is no saddle: from -1, repelling, to 1.
        turning = inside & (np.abs(values.imag) > 0).any(axis=1).reshape(-1, count)
        self.damping = np.where(
            turning | inside & (values.real > 0).all(axis=1).reshape(-1, count), damping, 1
        ).min(axis=0)
        self.is_unstable: Array = (inside & (damping < 0)).sum(axis=0) > 0

    def member(self, i: int) -> Member | None:
        """None unless intervals confirm the hypotheses there."""
        point = {
            s: sympy.Rational(Fraction(f"{x:.6g}"))
            for s, x in zip(self.symbols, self.points[:, i], strict=True)
        }

        def decide(comparison: Condition) -> float:
            gap = constant((comparison.args[0] - comparison.args[1]).xreplace(point), BALL)
            return by_sign(
                comparison.op, 1 if gap > 0 else -1 if gap < 0 else 0 if gap == 0 else None
            )

        with suppress(ComputationError):
            if every(*self.family.domain.hypotheses).evaluate(decide) == TRUE:
                model = self.family.model
                return Member(
                    point,
                    System(
                        model,
                        tuple(self.family.values[p].xreplace(point) for p in model.parameters),
                    ),
                    self.family.start,
                )
        return None

    def chosen(self, indices: Iterable[int]) -> Iterator[Member]:
        present = (i for i in dict.fromkeys(map(int, indices)) if i < len(self))
        return filter(None, map(self.member, present))
