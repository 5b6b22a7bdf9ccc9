"""What refutes a theorem in one system. Each witness is confirmed by a second route."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np
import sympy

from predprey.analysis.behaviour import Behaviour, fate
from predprey.analysis.counting import census
from predprey.analysis.rest import Equilibrium, equilibria
from predprey.analysis.scales import nonlinear_sizes, time_scale
from predprey.analysis.shooting import backward
from predprey.analysis.structure import totals_of, vanishing
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, MPMATH, mp
from predprey.models.model import Array, System, as_point, exact
from predprey.models.program import constant
from predprey.solvers.stiffness import integrate_otherwise

MOST_STEPS = 20_000  # of one orbit
FAR = (30, 300)  # times the usual size: the starts of orbits that have to come back


class Witness(NamedTuple):
    text: str
    second_route: str
    is_verified: bool  # in intervals, and not only seen on an orbit


def _short(point: Array) -> Array:
    return np.array([float(f"{x:.3g}") for x in point])


class Inspection:
    """Each method gives the witnesses of one kind."""

    def __init__(self, system: System, thorough: bool = False) -> None:
        self.system, self.n, self.thorough = system, len(system.model.names), thorough
        self._fates: dict[tuple[System, tuple[float, ...]], Behaviour | None] = {}

    @cached_property
    def rests(self) -> list[Equilibrium]:
        """The verified ones with no negative coordinate."""
        found, every = [], equilibria(self.system, np.ones(self.n))
        with suppress(ComputationError):
            every = census(self.system, np.ones(self.n)).equilibria if self.thorough else every
        for rest in every[:16]:
            with suppress(ComputationError):
                found += [rest] * bool((rest.point >= 0).all() and rest.stability)
        return found

    @cached_property
    def interior(self) -> list[Equilibrium]:
        return [rest for rest in self.rests if rest.point.all()]

    @cached_property
    def sizes(self) -> Array:
        largest = (
            np.max([rest.point for rest in self.rests], axis=0, initial=0)
            if self.rests
            else np.zeros(self.n)
        )
        nonlinear = nonlinear_sizes(self.system, np.zeros(self.n))
        return np.where(largest, largest, np.where(nonlinear, nonlinear, 1))

    def _growth_in_mpmath(self, rest: Equilibrium) -> float:
        numbers = self.system.numbers(MPMATH)
        jacobian = mp.jacobian(
            lambda *x: self.system.model.rhs_program([*x, *numbers], MPMATH), rest.point.tolist()
        )
        return float(max(mp.re(z) for z in (mp.eig(jacobian)[0] if self.n > 1 else [jacobian[0]])))

    def attracting_boundary(self) -> Iterator[Witness]:
        for rest in self.rests:
            if (
                not rest.point.all()
                and "stable" in rest.stability.words
                and (growth := self._growth_in_mpmath(rest)) < 1e-9
            ):
                yield Witness(
                    f"the boundary equilibrium {rest} is a {rest.stability}",
                    f"mpmath: its slowest rate is {growth:.6g}",
                    True,
                )

    def unstable_interior(self) -> Iterator[Witness]:
        for rest in self.interior:
            if "unstable" in rest.stability.words and (growth := self._growth_in_mpmath(rest)) > 0:
                yield Witness(
                    f"the interior equilibrium {rest} is unstable",
                    f"mpmath: its fastest rate is {growth:.6g}",
                    True,
                )

    def second_equilibrium(self) -> Iterator[Witness]:
        if (
            len(self.interior) > 1
            and np.abs([self.system.rhs(rest.point) for rest in self.interior]).max() < 1e-8
        ):
            yield Witness(
                f"there are the interior equilibria {' and '.join(map(str, self.interior[:2]))}",
                "the rates there are zero in doubles",
                True,
            )

    def outflow(self) -> Iterator[Witness]:
        """A point on a face where the field is defined and points out."""
        rng = np.random.default_rng(0)
        for i in np.flatnonzero(~vanishing(self.system.model)):
            points = np.array(
                [_short(p) for p in self.sizes * np.exp(rng.normal(0, 3, (64, self.n)))]
            )
            points[:, i] = 0
            for point in points[self.system.rhs(points.T)[i] < 0][:1]:
                rates = self.system.model.rhs_program(
                    [*(constant(exact(x), BALL) for x in point), *self.system.numbers(BALL)], BALL
                )
                if rates[i] < 0 and all(rate.is_finite() for rate in rates):
                    name = self.system.model.names[i]
                    yield Witness(
                        f"at {as_point(point)} the rate of {name} is "
                        f"{float(rates[i]):.6g}, so orbits cross {name} = 0",
                        "in doubles it is negative too",
                        True,
                    )

    def conserved_total(self) -> Iterator[Witness]:
        values = dict(zip(self.system.model.parameters, self.system.values, strict=True))
        for weights in totals_of(self.system).values():
            c = np.array(weights.xreplace(values), dtype=float)[:, 0]
            if (c >= 0).all() and abs(
                c @ (rates := self.system.rhs(self.sizes * 1.3))
            ) <= 1e-9 * c @ np.abs(rates):
                yield Witness(
                    f"the total with the weights {as_point(c)} is conserved, "
                    "and can start at any size",
                    "its rate is zero in doubles",
                    True,
                )

    def _orbits(
        self, starts: list[Array], shows: Callable[[Behaviour], str], way: System | None = None
    ) -> Iterator[Witness]:
        system = way or self.system
        for start in map(_short, starts):
            if (key := (system, tuple(start))) not in self._fates:
                self._fates[key] = None
                with suppress(ComputationError):
                    self._fates[key] = fate(system, start, most_steps=MOST_STEPS)
            if (seen := self._fates[key]) and (text := shows(seen)):
                with suppress(ComputationError):
                    if again := shows(fate(system, start, integrate_otherwise, MOST_STEPS // 2)):
                        yield Witness(
                            f"{'backward in time ' * bool(way)}the "
                            f"orbit from {as_point(start)} {text}",
                            f"SciPy: it {again}",
                            False,
                        )

    @cached_property
    def starts(self) -> list[Array]:
        """Beside each interior equilibrium, and then further and further from them."""
        factors = np.resize([[1, 1], [1, 0.02], [0.02, 1], [0.02, 4]], (4, 2))[
            :, np.arange(self.n) % 2
        ]
        spread = self.sizes * factors * np.linspace(1.1, 1.7, self.n)
        return [
            *(rest.point * np.linspace(1.05, 0.97, self.n) for rest in self.interior[:2]),
            *spread,
        ]

    def cycle(self) -> Iterator[Witness]:
        def shows(seen: Behaviour) -> str:
            if not (
                seen.cycle
                and (seen.orbit.between(0.5, 1).logs.min(axis=0) > -np.inf).all()
                and not seen.orbit.dying.any()
                and (seen.orbit.between(0.5, 1).states >= 0).all()
            ):
                return ""
            return (
                f"{'lies on' if seen.cycle.is_neutral else 'tends to'} "
                f"a cycle of period {seen.cycle.period:.6g}"
            )

        yield from self._orbits(self.starts[: len(self.interior[:2]) + 2], shows)
        if self.n == 2:
            yield from self._orbits(
                self.starts[: len(self.interior[:2])], shows, backward(self.system)
            )

    def escape(self) -> Iterator[Witness]:
        def shows(seen: Behaviour) -> str:
            return f"grows without bound ({seen.detail})" if "diverges" in seen.words else ""

        yield from self._orbits([*self.starts[-4:], self.sizes * FAR[0]], shows)

    def no_return(self) -> Iterator[Witness]:
        """Orbits that stay as far out as they start, however far that is."""

        def shows(seen: Behaviour) -> str:
            reach = (np.abs(seen.orbit.between(0.25, 1).states) / seen.orbit.states[0]).max()
            # One large attractor would also reach that far, but from every start alike.
            stays = seen.cycle.is_neutral if seen.cycle else seen.rest is not None and reach < 3
            return "keeps coming back to that size" if stays and reach > 0.5 else ""

        found = [next(self._orbits([self.sizes * factor], shows), None) for factor in FAR]
        if found[0] and found[1]:
            yield found[1]._replace(text=f"{found[0].text}, and {found[1].text}")

    def extinction(self) -> Iterator[Witness]:
        """An orbit that reaches the boundary in finite time."""

        def shows(seen: Behaviour) -> str:
            return f"reaches the boundary: {seen.orbit.deaths[0]}" if seen.orbit.deaths else ""

        yield from self._orbits(
            [*self.starts[-4:], *(self.sizes * np.where(row, 1e-3, 30) for row in np.eye(self.n))],
            shows,
        )

    def _holds_down(self, rest: Array) -> bool:
        """Whether a variable is zero there, and not just tiny, as under Gompertz's growth."""
        tiny, pace = mp.mpf(10) ** -(10**9), 1 / time_scale(self.system, self.sizes)
        point = [mp.mpf(x) or tiny for x in rest.tolist()]
        with suppress(ZeroDivisionError):
            rates = self.system.model.rhs_program([*point, *self.system.numbers(MPMATH)], MPMATH)
            falling = [mp.re(rate) <= 1e-9 * pace * tiny for rate in rates]
            return bool(((rest == 0) & falling).any())
        return False

    def outgrowth(self) -> Iterator[Witness]:
        """A lone variable whose rate is positive for all large values."""
        model = self.system.model
        if (
            self.n == 1
            and model.rhs_program.is_rational
            and all(v.is_Rational for v in self.system.values)
        ):
            rate = model.rhs[0].xreplace(
                dict(zip(model.parameters, self.system.values, strict=True))
            )
            top, bottom = (
                sympy.Poly(part, model.variables) for part in sympy.fraction(sympy.cancel(rate))
            )
            far = model.rhs_program([mp.mpf(10) ** 30, *self.system.numbers(MPMATH)], MPMATH)[0]
            if top.LC() * bottom.LC() > 0 and far > 0:
                yield Witness(
                    "the rate is positive for all large values, by its leading terms",
                    "mpmath: it is so at 1e30",
                    True,
                )

    def fading(self) -> Iterator[Witness]:
        """An orbit on which a population tends to zero, or has ever deeper troughs without end."""

        def shows(seen: Behaviour) -> str:
            if seen.rest is not None:
                return f"tends to {as_point(seen.rest)}" if self._holds_down(seen.rest) else ""
            lows = [seen.orbit.between(a, 4 * a).logs.min() for a in (1 / 64, 1 / 16, 1 / 4)]
            sinks = (
                not seen.cycle and lows[2] < -1000 and lows[2] < 2 * lows[1] < 4 * lows[0] < -100
            )
            return "comes ever nearer to the boundary" if sinks else ""

        yield from self._orbits(self.starts, shows)

    def neutral_family(self) -> Iterator[Witness]:
        """Closed orbits that come as near to the boundary as they start."""

        def shows(seen: Behaviour) -> str:
            return "is closed" if seen.cycle and seen.cycle.is_neutral else ""

        first = np.arange(self.n) == vanishing(self.system.model).argmax()
        found = [
            next(self._orbits([self.sizes * np.where(first, depth, 1)], shows), None)
            for depth in (1e-3, 1e-12)
        ]
        if found[0] and found[1]:
            yield found[1]._replace(text=f"{found[0].text}, and {found[1].text}")
