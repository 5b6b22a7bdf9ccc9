"""What refutes a theorem in one system. Each witness is confirmed by a second route."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
import sympy

from predprey.analysis.behaviour import Behaviour, fate
from predprey.analysis.counting import census
from predprey.analysis.loops import cycles_shadowed
from predprey.analysis.orbits import Orbit
from predprey.analysis.rest import Equilibrium, equilibria
from predprey.analysis.scales import nonlinear_sizes, time_scale
from predprey.analysis.shooting import SEARCH_TOLERANCE, backward, refine
from predprey.analysis.structure import at_zero, growth_rates, totals_of, vanishing
from predprey.analysis.swings import Swings, peaks
from predprey.errors import ComputationError
from predprey.models.arithmetic import BALL, MPMATH, mp
from predprey.models.model import Array, System, as_point, exact
from predprey.models.program import constant
from predprey.solvers.hairer import integrate_by_hairer

MOST_STEPS = 20_000  # of one orbit
RARER = 10.0 ** -np.arange(0, 40, 2)
FAR = (30, 300)  # times the usual size: the starts of orbits that have to come back


class Witness(NamedTuple):
    text: str
    second_route: str
    is_verified: bool  # in intervals, and not only seen on an orbit


def _short(point: Array) -> Array:
    return np.array([float(f"{x:.3g}") for x in point])


def _sinks(orbit: Orbit) -> bool:
    """One deep trough is not enough: the population may come back when its predator is gone."""
    lows = [orbit.between(a, 4 * a).logs.min() for a in (1 / 64, 1 / 16, 1 / 4)]
    if not (lows[2] < -1000 and lows[2] < 2 * lows[1] < 4 * lows[0] < -100):
        return False
    for logs in orbit.logs.T[orbit.logged]:
        troughs = -peaks(orbit.times, -logs)
        deep = troughs[troughs < -10][-3:]
        if len(deep) == 3 and (deep[1:] < 1.02 * deep[:-1]).all():
            return True
    swings = Swings(orbit)  # Or the others live on without it, and go nowhere.
    return bool(swings and swings.is_alone and orbit.dying.any())


def _dwindles(orbit: Orbit) -> bool:
    """Like a power of time: a rare population has no growth of first order, and its rate is < 0."""
    model, late = orbit.system.model, orbit.between(0.5, 1)
    highs = [orbit.between(a, 4 * a).logs.max(axis=0) for a in (1 / 64, 1 / 16, 1 / 4)]
    for i, (x, growth) in enumerate(zip(model.variables, growth_rates(model), strict=True)):
        first, second, third = (high[i] for high in highs)
        if growth is not None and at_zero(growth, x) == 0 and third + 0.6 < second + 0.3 < first:
            rarer = (late.states * np.where(np.arange(len(model.names)) == i, k, 1) for k in RARER)
            if all(np.trapezoid(orbit.system.rhs(s.T)[i], late.times) < 0 for s in rarer):
                return True
    return False


class Inspection:
    """Each method gives the witnesses of one kind. With a `start`, conserved totals keep theirs."""

    def __init__(
        self, system: System, start: Sequence[float] | None = None, thorough: bool = False
    ) -> None:
        self.system, self.n, self.thorough = system, len(system.model.names), thorough
        self.has_fixed_totals = start is not None and bool(self.totals)
        self.guess = np.array(start if self.has_fixed_totals else np.ones(self.n))
        self._fates: dict[tuple[System, tuple[float, ...]], Behaviour | None] = {}

    @cached_property
    def totals(self) -> list[Array]:
        """The weights of each conserved total that has no negative one."""
        values = dict(zip(self.system.model.parameters, self.system.values, strict=True))
        weights = (
            np.array(c.xreplace(values), float)[:, 0] for c in totals_of(self.system).values()
        )
        return [c for c in weights if (c >= 0).all()]

    def _admissible(self, start: Array) -> Array:
        start = _short(start)
        for c in self.totals * 50 * self.has_fixed_totals:  # Several may share a variable.
            start = np.where(c > 0, start * (c @ self.guess) / (c @ start), start)
        return start

    @cached_property
    def rests(self) -> list[Equilibrium]:
        """The verified ones with no negative coordinate."""
        found, every = [], equilibria(self.system, self.guess)
        with suppress(ComputationError):
            every = census(self.system, self.guess).equilibria if self.thorough else every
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
        rates = self.system.rhs(self.sizes * 1.3)
        for c in [] if self.has_fixed_totals else self.totals:
            if abs(c @ rates) <= 1e-9 * c @ np.abs(rates):
                yield Witness(
                    f"the total with the weights {as_point(c)} is conserved, "
                    "and can start at any size",
                    "its rate is zero in doubles",
                    True,
                )

    def _fate(self, system: System, start: Array) -> Behaviour | None:
        if (key := (system, tuple(start))) not in self._fates:
            self._fates[key] = None
            with suppress(ComputationError):
                self._fates[key] = fate(system, start, most_steps=MOST_STEPS)
        return self._fates[key]

    def _orbits(
        self, starts: list[Array], shows: Callable[[Behaviour], str], way: System | None = None
    ) -> Iterator[Witness]:
        system = way or self.system
        for start in map(self._admissible, starts):
            if (seen := self._fate(system, start)) and (text := shows(seen)):
                with suppress(ComputationError):
                    if again := shows(fate(system, start, integrate_by_hairer, MOST_STEPS // 2)):
                        yield Witness(
                            f"{'backward in time ' * bool(way)}the "
                            f"orbit from {as_point(start)} {text}",
                            f"SciPy: it {again}",
                            False,
                        )

    def _both(self, starts: list[Array], shows: Callable[[Behaviour], str]) -> Iterator[Witness]:
        for first in self._orbits(starts[:1], shows):
            for second in self._orbits(starts[1:], shows):
                yield second._replace(text=f"{first.text}, and {second.text}")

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
        else:
            yield from self._cycle_in_chaos()

    @cached_property
    def restless(self) -> Orbit | None:
        """An orbit that oscillates for good, well inside, with no equilibrium to go to."""
        if not self.interior or any("unstable" not in r.stability.words for r in self.interior):
            return None
        seen = self._fate(self.system, self._admissible(self.starts[0]))
        swings = seen and seen.name == "oscillates" and "bounded" in seen.words
        return (
            seen.orbit if seen and swings and np.ptp(seen.orbit.logs, axis=0).max() < 100 else None
        )

    def _cycle_in_chaos(self) -> Iterator[Witness]:
        for cycle in cycles_shadowed(self.restless) if self.restless else ():
            with suppress(ComputationError):
                again = refine(cycle, SEARCH_TOLERANCE, integrate_by_hairer)
                text = (
                    f"a cycle of period {cycle.period:.6g} passes through {as_point(cycle.point)}"
                )
                yield Witness(text, f"shooting with SciPy: its period is {again.period:.6g}", False)

    def escape(self) -> Iterator[Witness]:
        def shows(seen: Behaviour) -> str:
            size, time = np.abs(seen.orbit.states[-1]).max(), seen.orbit.times[-1]
            text = f"grows without bound, to {size:.2g} by t = {time:.3g}"
            return text if "diverges" in seen.words else ""

        yield from self._orbits([*self.starts[-4:], self.sizes * FAR[0], np.ones(self.n)], shows)

    def no_return(self) -> Iterator[Witness]:
        """Orbits that stay as far out as they start, however far that is."""

        def shows(seen: Behaviour) -> str:
            reach = (np.abs(seen.orbit.between(0.25, 1).states) / seen.orbit.states[0]).max()
            # One large attractor would also reach that far, but from every start alike.
            stays = seen.cycle.is_neutral if seen.cycle else seen.rest is not None and reach < 3
            return "keeps coming back to that size" if stays and reach > 0.5 else ""

        if not self.has_fixed_totals:
            yield from self._both([self.sizes * factor for factor in FAR], shows)

    def extinction(self) -> Iterator[Witness]:
        """An orbit that reaches the boundary in finite time."""

        def shows(seen: Behaviour) -> str:
            return f"reaches the boundary: {seen.orbit.deaths[0]}" if seen.orbit.deaths else ""

        rare = (np.where(row, depth, 30) for depth in (1e-3, 1e-24) for row in np.eye(self.n))
        yield from self._orbits([*self.starts[-4:], *(self.sizes * low for low in rare)], shows)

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
            if seen.cycle:
                is_on_face = seen.cycle.stable and seen.orbit.dying.any()
                return "tends to a cycle on the boundary" if is_on_face else ""
            sinks = _sinks(seen.orbit) or _dwindles(seen.orbit)
            return "comes ever nearer to the boundary" if sinks else ""

        yield from self._orbits(self.starts, shows)

    def neutral_family(self) -> Iterator[Witness]:
        """Closed orbits, or points of rest, that are as near to the boundary as the start."""

        def shows(i: int, seen: Behaviour) -> str:
            if seen.rest is not None and 1e-2 < seen.rest[i] / seen.orbit.states[0, i] < 1e2:
                return f"tends to {as_point(seen.rest)}"
            return "is closed" if seen.cycle and seen.cycle.is_neutral else ""

        for i in np.flatnonzero(vanishing(self.system.model))[:3]:
            rare = [np.where(np.arange(self.n) == i, depth, 1) for depth in (1e-3, 1e-12)]
            yield from self._both([self.sizes * low for low in rare], partial(shows, i))
