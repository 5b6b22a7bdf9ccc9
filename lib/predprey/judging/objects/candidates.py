"""Which equilibrium a claim is about."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Annotated

import flint
import numpy as np
import sympy

from predprey.analysis.algebra.conditions import Condition
from predprey.analysis.algebra.domains import domain_of
from predprey.analysis.algebra.proof import Prover
from predprey.analysis.behaviour import fate
from predprey.analysis.bifurcations.branches import branch_through
from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.counting import remote
from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.rest import CONTINUUM, Equilibrium, search
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.roots import newton
from predprey.analysis.scales import distance, sizes_at
from predprey.analysis.structure import clocks, keeps_orthant, vanishing
from predprey.errors import ComputationError
from predprey.judging.findings import Absent
from predprey.judging.numbers.measurement import rounded_inputs
from predprey.judging.numbers.rounding import rounded_cause
from predprey.judging.objects.scipy_route import roots_about
from predprey.judging.readings import Fit, Reading
from predprey.models.arithmetic import BALL
from predprey.models.model import Array, System, as_point
from predprey.outputs.rows import Basis
from predprey.paper.records import Case, Claim
from predprey.paper.settings import CASE, Near, switch

CLOSE, TOO_FAR = 0.1, 0.87  # in `scales.distance`
RIVAL = 1.25  # times the least distance: a guess does not tell two such equilibria apart
USUAL = 1e-6, 1e6  # times its size: where the plain search finds a variable
LIMIT_STEPS = 20_000
INTERIOR = switch("Only an equilibrium with every variable positive will do.")


@dataclass(frozen=True, eq=False)
class AtRest:
    case: Annotated[Case, CASE]
    near: Near = None
    interior: Annotated[bool, INTERIOR] = False

    @property
    def guess(self) -> Array:
        return self.case.start if self.near is None else self.near


@dataclass(frozen=True, eq=False)
class Critical(Equilibrium):
    """The equilibrium at a bifurcation, where one parameter is known only as an interval."""

    bifurcation: Bifurcation

    @cached_property
    def enclosure(self) -> list[flint.arb]:
        return self.bifurcation.enclosure[: len(self.approximation)]

    @cached_property
    def parameter_enclosures(self) -> list[flint.arb]:
        return self.bifurcation.numbers(self.bifurcation.value_enclosure, BALL)


class Neighbourhood:
    """The equilibria about a claim's guess, and the rules by which one is taken as meant."""

    def __init__(self, at: AtRest) -> None:
        self.at, self.system, self.guess = at, at.case.system, at.guess
        self.noun = dynamics_of(self.system.model).rest_name
        if clocks(self.system.model).any():
            raise ComputationError(
                "rest points of a forced model are not checked; claim a state or a cycle"
            )
        self.condition = self.condition_for("")
        start = at.case.start if at.case.initial else self.guess
        self.sizes = np.where(self.guess, np.abs(self.guess), sizes_at(self.system, start))
        self.of_populations = bool((self.guess >= 0).all()) and (
            self.system.model.positive or keeps_orthant(self.system, self.sizes)
        )

    def condition_for(self, varied: str) -> RestCondition:
        return rest_condition(self.system, self.at.case.initial or self.guess, varied)

    def admits(self, x: Array, slack: float = 1e-9) -> bool:
        if self.at.interior:
            return bool((x > 1e-12 * self.sizes).all())
        return not self.of_populations or bool((x > -slack * self.sizes).all())

    def named(self, found: Equilibrium, fit: Fit = Fit.MEANT) -> Reading[Equilibrium]:
        return Reading(f"the {self.noun} {found}", found, fit)

    @cached_property
    def everything(self) -> list[Equilibrium]:
        found = search(self.system, self.condition, self.guess, self.sizes)
        if self.of_populations and self.system.model.rhs_program.uses("log", "pow"):
            found += remote(self.system, self.condition, np.outer(self.sizes, USUAL), found)
        return found

    @cached_property
    def has_continuum(self) -> bool:
        return (
            len(self.everything) > CONTINUUM
            and sum(found.is_singular for found in self.everything) > CONTINUUM
        )

    @cached_property
    def floors(self) -> Array:
        """What is small in each variable is judged by its equilibria, not by a small guess."""
        points = [np.abs(f.approximation) for f in self.everything if self.admits(f.approximation)]
        return np.clip(
            np.max(points, axis=0, initial=0) if points else 0, self.sizes, 100 * self.sizes
        )

    def away(self, x: Array) -> float:
        return distance(x, self.guess, self.floors)

    @cached_property
    def found(self) -> list[Equilibrium]:
        """The admissible ones, nearest first. Of a continuum, only the guess itself."""
        kept = (
            found
            for found in self.everything
            if self.admits(found.approximation)
            and not (
                self.has_continuum and found.is_singular and self.away(found.approximation) > 1e-9
            )
        )
        return sorted(kept, key=lambda found: self.away(found.approximation))

    def is_pointed_at(self, x: Array) -> bool:
        """Whether the guess is so near that no other can be meant."""
        return distance(x, self.guess, np.where(self.guess, 0, self.sizes)) < CLOSE

    def rank(self, x: Array) -> tuple[int, float]:
        """A start with every population present speaks of a state where the fewest are absent."""
        can_vanish = vanishing(self.system.model)  # The recovered of an epidemic may start at zero.
        present = self.guess[can_vanish].all() if can_vanish.any() else self.guess.all()
        coexisting = self.of_populations and self.at.near is None and present
        return bool(coexisting) * int((x <= 1e-9 * self.sizes).sum()), self.away(x)

    def limit(self) -> Array | None:
        with suppress(ComputationError):
            return fate(self.system, self.guess, most_steps=LIMIT_STEPS).rest
        return None

    def at_bifurcations(self, x: Array) -> Iterator[Reading[Equilibrium]]:
        """Those next to x, at parameters that round to the stated ones."""
        for name, half in rounded_inputs(self.at.case).items():
            if name not in self.system.parameters:
                continue
            value, rest = float(self.system.parameters[name]), self.condition_for(name)
            ends = [self.system.replace({name: value + side * half}) for side in (-1, 1)]
            points = [newton(rest.equations, x[:, None], end.doubles)[:, 0] for end in ends]
            near = [
                (end, y)
                for end, y in zip(ends, points, strict=True)
                if distance(x, y, self.floors) < CLOSE
            ]
            if not near or (
                len(near) == 2 and len({unstable_modes(end, rest, y) for end, y in near}) == 1
            ):
                continue
            end, y = near[0]
            for point in branch_through(
                end, rest, name, (value - half, value + half), y, self.sizes, 0
            ).bifurcations:
                if point.definition.singularity and distance(x, point.state, self.floors) < CLOSE:
                    there = Critical(
                        self.system.replace({name: point.value}),
                        point.state,
                        rest,
                        self.sizes,
                        point,
                    )
                    cause = rounded_cause({name: point.value})
                    yield Reading(
                        f"the {point.definition.title} point {there}", there, excuse=cause
                    )

    def readings(self) -> Iterator[Reading[Equilibrium]]:
        """The first is the one that an accusation would be about. Later ones cost more to find."""
        at, found = self.at, self.found
        is_pointed_at = bool(found) and self.is_pointed_at(found[0].approximation)
        if not is_pointed_at and (ghosts := list(self.at_bifurcations(self.guess))):
            yield from ghosts  # The stated parameters lie just past a fold.
            yield from (self.named(other, Fit.REMOTE) for other in found if at.near is None)
            return
        if not found or (
            at.near is not None
            and not at.interior
            and self.away(found[0].approximation) > TOO_FAR * len(self.guess) ** 0.125
        ):
            raise self.absence()
        is_fixed = at.near is not None or is_pointed_at
        first = found[0] if is_fixed else min(found, key=lambda f: self.rank(f.approximation))
        yield self.named(first)
        yield from self.at_bifurcations(first.approximation)
        limit = None if is_fixed or (len(found) == 1 and not self.has_continuum) else self.limit()
        for other in (other for other in found if other is not first):
            x, away = other.approximation, self.away(other.approximation)
            if not is_fixed and (
                away < CLOSE or (limit is not None and distance(x, limit, self.floors) < 1e-3)
            ):
                yield self.named(other)
            elif away < RIVAL * self.away(first.approximation) and (
                is_fixed
                or other is found[0]
                or self.rank(x)[0] <= self.rank(first.approximation)[0]
            ):
                yield self.named(other, Fit.POSSIBLE)
            elif at.near is None:
                yield self.named(other, Fit.REMOTE)

    def listed(self) -> str:
        return ", ".join(map(str, self.found[:CONTINUUM])) or "none"

    def absence(self) -> Exception:
        if self.has_continuum:
            return ComputationError(
                "the equilibria are not isolated; give the one meant, exactly, as `near`"
            )
        if not self.at.interior:
            where = (
                f"near the guess; there is {self.listed()}"
                if self.found
                else f"found near {as_point(self.guess)}"
            )
            return ComputationError(f"no {self.noun} {where}")
        model = self.system.model
        values = dict(zip(model.parameters, self.system.values, strict=True))
        rows = [row.xreplace(values) for row in self.condition.equations.expressions]
        parts = [
            part for row in rows for part in (*domain_of(row), Condition("==", (row, sympy.S.Zero)))
        ]
        proof = (
            Prover(model.variables, ())
            .prove(Condition("not", (Condition("and", tuple(parts)),)))
            .proof
        )
        if not proof:
            return ComputationError(
                f"no positive {self.noun} found, and none could be proved absent"
            )
        if self.second_search():
            return ComputationError(f"SciPy finds a positive {self.noun} that the proof excludes")
        return Absent(
            f"no positive {self.noun}",
            f"proved by {proof}; second route: SciPy finds none",
            Basis.PROOF,
        )

    def second_search(self) -> list[Array]:
        roots = roots_about(self.system, self.condition, self.guess, self.sizes)
        return [x for x in roots if self.admits(np.where(np.abs(x) < 1e-6 * self.sizes, 0, x))]

    def confirm_choice(self, chosen: Equilibrium) -> None:
        """The second route searches for itself. What it would rank higher stops the verdict."""
        for x in self.second_search():
            is_known = any(
                distance(x, found.approximation, self.floors) < 1e-3 for found in self.everything
            )
            if not (is_known or self.has_continuum) and self.rank(x) < self.rank(
                chosen.approximation
            ):
                raise ComputationError(
                    f"two routes disagree on the {self.noun}: "
                    f"{chosen} against {as_point(x)}; give `near`"
                )


def unstable_modes(system: System, rest: RestCondition, x: Array) -> int:
    jacobian = np.nan_to_num(rest.linearisation(rest.slopes(system, x)), posinf=0, neginf=0)
    return int((dynamics_of(system.model).growth(np.linalg.eigvals(jacobian)) > 0).sum())


@lru_cache(maxsize=64)
def neighbourhood(at: AtRest) -> Neighbourhood:
    return Neighbourhood(at)


def candidates(claim: Claim[AtRest, object]) -> Iterator[Reading[Equilibrium]]:
    return neighbourhood(claim.settings).readings()


def locate(at: AtRest) -> Equilibrium:
    return next(neighbourhood(at).readings()).subject
