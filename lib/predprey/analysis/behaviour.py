"""What an orbit is seen to do, in the words that captions use. Every variable has its say."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.loops import cycle_beside
from predprey.analysis.map_orbits import contraction_onto_curve, is_neutral, period_of
from predprey.analysis.orbits import Orbit, run_orbit
from predprey.analysis.rest import growth_rate
from predprey.analysis.rest_condition import plain_rest, rest_condition
from predprey.analysis.roots import newton
from predprey.analysis.scales import sizes_at, time_scale
from predprey.analysis.shooting import SEARCH_TOLERANCE, Cycle
from predprey.analysis.structure import clocks, staged, vanishing
from predprey.analysis.swings import Swings, stays_level, still, sustained_growth
from predprey.analysis.words import BEHAVIOURS, FATES, SPIRALS
from predprey.errors import ComputationError
from predprey.models.model import Array, System, as_point
from predprey.solvers.driver import iterate
from predprey.solvers.solution import Outcome
from predprey.solvers.stiffness import Integrator, integrate, spectral_radius

ARRIVED = 1e-5  # the distance left to an attracting equilibrium, by each variable's range
LINEAR = 0.2  # the relative distance within which a linear rate of decay is believed
ARRIVING = 8  # of Newton's steps, which are ample from so near
LOOKS = 40  # each four times as long as the one before

Runner = Callable[[float], Orbit]


class Underflow(ComputationError):
    """A population has left the range of doubles, though it would come back."""


@dataclass(frozen=True)
class Behaviour:
    """`name` is the most specific of the `words` that apply. A longer run may decide the `open`.

    `nearly` are false, but by less than a figure would show. An orbit that has settled has the
    `rest` point or the `cycle` that it tends to.
    """

    orbit: Orbit
    name: str
    detail: str
    words: frozenset[str]
    open: frozenset[str] = frozenset()
    nearly: frozenset[str] = frozenset()
    rest: Array | None = None
    cycle: Cycle | None = None


def attracting_point(orbit: Orbit) -> Array | None:
    """The linearly stable equilibrium at which the orbit has arrived, if there is one."""
    system, last = orbit.system, orbit.states[-1]
    rest = rest_condition(system, orbit.states[0])
    point = newton(rest.equations, last[:, None], system.doubles, most=ARRIVING)[:, 0]
    sizes = np.maximum(np.ptp(orbit.states, axis=0), np.abs(orbit.states).max(axis=0) / 10)
    # A start far above the equilibrium must not make every later state look near to it.
    nearby = np.where(np.abs(point) > 1e-12 * sizes, np.minimum(sizes, 10 * np.abs(point)), sizes)
    if not (np.abs(last - point) <= ARRIVED * nearby).all():
        return None
    point = np.where(np.abs(point) < 1e-6 * np.abs(last), 0, point)
    attracts = growth_rate(system, point, rest) < -1e-12 * spectral_radius(system, point)
    return point if attracts else None


def _slowly_attracting_point(orbit: Orbit) -> Array | None:
    """A weak focus, if the orbit is near and has long been closing in at the linear rate."""
    system, late = orbit.system, orbit.between(0.75, 1)
    rest = rest_condition(system, orbit.states[0])
    point = newton(rest.equations, late.states.mean(axis=0)[:, None], system.doubles)[:, 0]
    if not (np.abs(late.states - point) < LINEAR * np.abs(point)).all():
        return None
    parts = (orbit.between(k / 16, (k + 1) / 16) for k in range(12, 16))
    falls = np.diff([np.log(np.abs(part.states / point - 1).max()) for part in parts])
    linear = growth_rate(system, point, rest) * orbit.times[-1] / 16
    return point if linear < -0.1 and (np.abs(falls / linear - 1) < 0.1).all() else None


def _resting_place(orbit: Orbit) -> Array | None:
    """Where an orbit that has stopped will stay. None if it is only in a trough or a lull."""
    system, last, timed = orbit.system, orbit.states[-1], clocks(orbit.system.model)
    point, residual = np.where(orbit.dying, 0, last), plain_rest(system.model).equations.residual
    later = np.where(
        timed, last + np.outer(np.geomspace(1e-3, 1e3, 2000), last - orbit.states[0]), point
    )
    pushes = np.abs(np.nan_to_num(system.evaluate(residual, later.T))).max(axis=1)
    quiet = np.where(orbit.dying, 1e-12 * np.abs(system.evaluate(residual, last)), np.inf)
    quiet = (
        np.minimum(quiet, 1e-6 * np.abs(orbit.states).max(axis=0) / time_scale(system, last))
        if timed.any()
        else quiet
    )
    if not timed.any():  # One fast variable can make a run too short for a slow one to move.
        slopes = np.nan_to_num(np.abs(plain_rest(system.model).slopes(system, point)), posinf=0)
        terms = slopes @ np.abs(point)
        quiet = np.where(orbit.dying | (terms == 0), quiet, 1e-2 * terms)
    if (pushes > quiet)[~timed].any():
        return None
    # A population that is all but gone comes back if it can invade, unless it has truly died out.
    stages = (point == 0) & staged(system.model) & orbit.logged
    present = (point == 0) & vanishing(system.model) & (orbit.states[0] != 0) | stages
    growth, jacobian = dynamics_of(system.model).growth, system.jacobian(point)
    together = np.linalg.eigvals(np.nan_to_num(jacobian[stages][:, stages], posinf=0, neginf=0))
    invasion = np.where(stages, (growth(together) > 0).any(), growth(jacobian.diagonal()) > 0)
    if (present & invasion & ~orbit.logged & (last == 0)).any() and not orbit.deaths:
        raise Underflow("round-off takes the orbit to exactly zero, which repels it")
    invasion &= ~(timed.any() & orbit.logged)  # One season says nothing, and the trend does.
    rising = orbit.logged & (orbit.logs[-1] > orbit.between(0.9, 1).logs[0])
    return None if (present & np.isfinite(orbit.logs[-1]) & (invasion | rising)).any() else point


def _swings_before_underflow(orbit: Orbit) -> Swings:
    """In logarithms, since the last can be many powers of ten larger than the first."""
    present = orbit.states[0] > 0
    return Swings(replace(orbit, logged=present)[: (orbit.states[:, present] <= 0).any(1).argmax()])


def observe(orbit: Orbit, solver: Integrator | None, is_last: bool) -> Behaviour:
    """With a `solver` the orbit is the flow's own, and a cycle is confirmed by shooting."""
    system, when = orbit.system, f"by t = {orbit.times[-1]:.6g}"

    def seen(name: str, detail: str, *words: str, left: frozenset[str] = frozenset()) -> Behaviour:
        known = frozenset({name, *words}) & BEHAVIOURS
        return Behaviour(orbit, name, "; ".join([*orbit.deaths, detail]), known, left - known)

    if orbit.outcome in (Outcome.NEGATIVE, Outcome.UNDEFINED):
        return seen("breaks down", orbit.report())
    if orbit.outcome not in (Outcome.FINISHED, Outcome.BLOW_UP, Outcome.TOO_MANY_STEPS):
        raise ComputationError(orbit.report())
    swings = Swings(orbit)
    if orbit.outcome == Outcome.BLOW_UP:
        return seen(
            "diverges",
            orbit.report(),
            *swings.sense,
            "breaks down",
            left=frozenset(SPIRALS if swings.has_turned and not swings.sense else ()),
        )
    forced, continuous = clocks(system.model).any(), dynamics_of(system.model).continuous
    point = None if forced else attracting_point(orbit)
    if point is None and is_last and not forced:
        point = _slowly_attracting_point(orbit)
    if point is None and still(orbit).all():
        try:
            point = _resting_place(orbit)
        except Underflow:  # Nicholson and Bailey's oscillations end so.
            if "spirals outward" not in (early := _swings_before_underflow(orbit)).sense:
                raise
            detail = f"in logarithms {early}, until a population underflows"
            return seen("spirals outward", detail, left=BEHAVIOURS - SPIRALS)
    if point is not None:
        turns = np.iscomplex(
            np.linalg.eigvals(np.nan_to_num(system.jacobian(point), posinf=0, neginf=0))
        ).any()
        inward = ["spirals inward"] * bool(
            swings.shrink_at_last or (turns and np.ptp(orbit.states, axis=0).any())
        )
        return replace(
            seen(
                "converges",
                f"at {as_point(point[~clocks(system.model)])} {when}",
                "bounded",
                *inward,
            ),
            rest=point,
        )
    detail = f"{swings} {when}"
    with suppress(ComputationError):
        if solver and swings:
            sizes = sizes_at(system, orbit.states[0])
            cycle = cycle_beside(
                orbit.between(0.25, 1)[::-1], solver, orbit.dying, sizes * orbit.dying
            )
            detail = f"of period {cycle.period:.6g}; {detail}"
            if cycle.is_neutral and abs(cycle.multipliers[0]) < 1 + 1e-6:
                return replace(seen("closed orbit", detail, "bounded"), cycle=cycle)
            if cycle.stable:
                mixed = frozenset(() if swings.sense or swings.are_steady else SPIRALS)
                return replace(
                    seen(
                        "limit cycle", detail, "bounded", "closed orbit", *swings.sense, left=mixed
                    ),
                    cycle=cycle,
                )
    if not continuous and (period := period_of(orbit)):
        name = "closed orbit" if is_neutral(orbit, period) else "limit cycle"
        return seen(name, f"of period {period} {when}", "bounded", "closed orbit", left=SPIRALS)
    if not (continuous or forced) and (rate := contraction_onto_curve(orbit)) is not None:
        name = "limit cycle" if rate else "closed orbit"
        return seen(name, f"an invariant curve {when}", "bounded", "closed orbit", left=SPIRALS)
    if is_last and (name := sustained_growth(orbit)):
        return seen("diverges", f"{name} keeps growing {when}", *swings.sense)
    level = ["bounded"] * (is_last and stays_level(orbit))
    unsure = BEHAVIOURS - {"diverges"} if level else BEHAVIOURS
    if not (swings and swings.is_alone):
        return seen("wanders", f"it is still on its way {when}", *level, left=unsure)
    if swings.are_steady and not solver:
        return seen("closed orbit", detail, "bounded", left=frozenset({"limit cycle", "converges"}))
    if swings.have_settled and not solver:
        return seen("limit cycle", detail, "bounded", "closed orbit", *swings.sense)
    if swings.are_monotone:
        (sense,) = swings.sense
        shrinks = sense == "spirals inward"
        left = FATES - {"diverges"} if shrinks else FATES
        found = seen(
            sense,
            detail,
            *["bounded"] * shrinks,
            left=left | ({"closed orbit"} if solver and not is_last else set()),
        )
        return replace(found, nearly=frozenset({"closed orbit"} if swings.are_steady else ()))
    return seen("oscillates", detail, *level, left=unsure)


def watch(
    run: Runner,
    time: float,
    solver: Integrator | None,
    most_steps: int,
    enough: Callable[[Behaviour], bool],
) -> Behaviour:
    """Ever longer runs, until one shows `enough` or the next would be too long."""
    for look in range(LOOKS):
        orbit = run(time * 4**look)
        is_last = (
            4 * orbit.steps > most_steps or look == LOOKS - 1 or orbit.outcome != Outcome.FINISHED
        )
        seen = observe(orbit, solver, is_last)
        if is_last or enough(seen):
            break
    return seen


def fate(
    system: System, start: Array, solver: Integrator = integrate, most_steps: int = 300_000
) -> Behaviour:
    """Where the orbit goes, as far as that can be seen in so many steps."""

    def has_ended(seen: Behaviour) -> bool:
        return not seen.open & FATES

    if dynamics_of(system.model).continuous:
        run = partial(run_orbit, system, start, tolerance=SEARCH_TOLERANCE, solver=solver)
        return watch(run, 10 * time_scale(system, start), solver, most_steps, has_ended)
    return watch(
        lambda time: Orbit.of(system, iterate(system, start, int(time))),
        256,
        None,
        most_steps,
        has_ended,
    )
