"""What an orbit is seen to do, in the words that captions use."""

from dataclasses import dataclass

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import growth_rate, rest_equations
from predprey.analysis.roots import newton
from predprey.analysis.words import BEHAVIOURS, FATES
from predprey.errors import ComputationError
from predprey.models.model import Array, System, as_point
from predprey.solvers.solution import Outcome, Solution
from predprey.solvers.stiffness import spectral_radius

ARRIVED = 1e-5  # the distance left to an attracting equilibrium, by the size of the orbit
CLOSED = 1e-3  # the change in the swing of a closed orbit over the run: about a line's width
SETTLED = 0.01  # the change in the swing over the last quarter of the run, by the whole change
ESCAPED = 1e9  # growth of the state


@dataclass(frozen=True)
class Behaviour:
    """`name` is the most specific of the `words` that apply. A longer run may decide the `open`."""

    name: str
    detail: str
    words: frozenset[str]
    open: frozenset[str] = frozenset()


def time_scale(system: System, state: Array) -> float:
    return 1 / (spectral_radius(system, state) or 1)


def attracting_point(system: System, states: Array) -> Array | None:
    """The linearly stable equilibrium at which these states have arrived, if there is one."""
    point = newton(rest_equations(system.model), states[-1][:, None], system.doubles)[:, 0]
    size = max(np.ptp(states, axis=0).max(), np.abs(states).max() / 10)
    if not np.abs(states[-1] - point).max() <= ARRIVED * size:
        return None
    if not np.isfinite(system.jacobian(point)).all():
        return None
    attracts = growth_rate(system, point) < -1e-12 * spectral_radius(system, point)
    return np.where(np.abs(point) < 1e-12 * size, 0, point) if attracts else None


def _peaks(times: Array, values: Array) -> Array:
    """The local maxima, each the top of the parabola through three samples."""
    i = np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:])) + 1
    before, after = times[i] - times[i - 1], times[i + 1] - times[i]
    rise, fall = (values[i] - values[i - 1]) / before, (values[i + 1] - values[i]) / after
    slope = (rise * after + fall * before) / (before + after)
    return values[i] - slope**2 * (before + after) / (4 * (fall - rise))


def _swings(run: Solution) -> Array:
    """From each peak of the first variable to the trough after it."""
    values = (run.states if run.logarithms is None else run.logarithms)[:, 0]
    tops, bottoms = _peaks(run.times, values), -_peaks(run.times, -values)
    count = min(len(tops), len(bottoms))
    return tops[:count] - bottoms[:count]


def observe(system: System, run: Solution) -> Behaviour:
    when = f"by t = {run.times[-1]:.6g}"
    if run.outcome in (Outcome.NEGATIVE, Outcome.UNDEFINED):
        return Behaviour("breaks down", run.report(), frozenset({"breaks down"}))
    if run.outcome == Outcome.BLOW_UP:
        return Behaviour("diverges", run.report(), frozenset({"diverges", "breaks down"}))
    if run.outcome != Outcome.FINISHED:
        raise ComputationError(run.report())

    swings, sizes = _swings(run), np.abs(run.states).max(axis=1)
    changes = np.diff(swings)
    if (point := attracting_point(system, run.states)) is not None:
        spiral = {"spirals inward"} if len(swings) > 1 and changes[0] < 0 else set()
        return Behaviour(
            "converges",
            f"at {as_point(point)} {when}",
            frozenset({"converges", "bounded", *spiral}),
        )
    if sizes[-1] > ESCAPED * max(sizes[0], 1e-300) and sizes[-1] > ESCAPED:
        spiral = {"spirals outward"} if len(swings) > 1 and (changes > 0).all() else set()
        return Behaviour(
            "diverges", f"grows past {ESCAPED:g} {when}", frozenset({"diverges", *spiral})
        )
    if len(swings) < 3:
        return Behaviour("undecided", f"fewer than three swings {when}", frozenset(), BEHAVIOURS)

    detail = f"the swing of {run.names[0]} goes from {swings[0]:.4g} to {swings[-1]:.4g} {when}"
    late = np.ptp(swings[-max(3, len(swings) // 4) :])
    if np.ptp(swings) < CLOSED * swings[-1]:
        words = frozenset({"closed orbit", "bounded"})
        return Behaviour("closed orbit", detail, words, frozenset({"limit cycle", "converges"}))
    if (
        late < min(CLOSED * swings[-1], SETTLED * np.ptp(swings))
        and dynamics_of(system.model).continuous
    ):
        spiral = {"spirals inward" if swings[-1] < swings[0] else "spirals outward"}
        return Behaviour("limit cycle", detail, frozenset({"limit cycle", "bounded", *spiral}))
    if (changes < 0).all():
        words = frozenset({"spirals inward", "bounded"})
        return Behaviour("spirals inward", detail, words, FATES - {"diverges", "bounded"})
    if (changes > 0).all():
        return Behaviour("spirals outward", detail, frozenset({"spirals outward"}), FATES)
    half = len(sizes) // 2
    bounded = frozenset({"bounded"} if sizes[half:].max() <= 1.05 * sizes[:half].max() else ())
    return Behaviour("oscillates", detail, bounded, BEHAVIOURS - bounded)
