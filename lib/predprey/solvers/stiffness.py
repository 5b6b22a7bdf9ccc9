"""Switches on stiffness: Dormand-Prince, or SciPy's LSODA where stability holds its step down."""

import warnings
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from predprey.models.model import Array, Logarithm, System
from predprey.solvers.driver import solve
from predprey.solvers.fixed import diagnose
from predprey.solvers.landmarks import landmarks
from predprey.solvers.methods import DormandPrince
from predprey.solvers.solution import Outcome, Solution

PROBE_STEPS = 30_000  # explicit steps after which stiffness is looked for
MOST_DENSE_NUMBERS = 20_000_000  # of dense output: 160 MB
MOST_STEPS = 20_000_000
HOPELESS = 20  # times the limit: a run on course for that many steps is given up at once
MOST_SCIPY_STEPS = 200_000
FEWEST_FORCED_STEPS = 100
ABSOLUTE = 1e-8  # the absolute tolerance, as a share of the relative one
TIGHTEST_SCIPY = 3e-14  # SciPy refuses less than 100 machine epsilons

Integrator = Callable[[System, Array, float, float, bool], Solution]


def spectral_radius(system: System, state: Array) -> float:
    jacobian = np.nan_to_num(system.jacobian(state), posinf=0, neginf=0)
    return float(np.abs(np.linalg.eigvals(jacobian)).max())


def briefly(system: System, start: Array, time: float, tolerance: float, dense: bool) -> Solution:
    """The explicit method alone, which gives up soon."""
    method = DormandPrince(tolerance, tolerance * ABSOLUTE, PROBE_STEPS)
    return solve(system, start, time, method, keep="steps" if dense else "end")


def _held_down(system: System, probe: Solution, time: float) -> bool:
    """Whether stability holds the step down even at a loose tolerance, far below the horizon."""
    if probe.outcome != Outcome.TOO_MANY_STEPS:
        return False
    method = DormandPrince(1e-5, 1e-5 * ABSOLUTE, PROBE_STEPS // 10)
    loose = solve(system, probe.states[-1], time, method, keep="end")
    step = loose.times[-1] / max(loose.steps, 1)
    return bool(step * spectral_radius(system, loose.states[-1]) > 1.5 and step < time / 100_000)


def is_stiff(system: System, start: Array, time: float) -> bool:
    return _held_down(system, briefly(system, start, time, 1e-12, False), time)


def integrate(
    system: System, start: Array, time: float, tolerance: float, dense: bool = False
) -> Solution:
    run = briefly(system, start, time, tolerance, dense)
    if _held_down(system, run, time):
        # Tight tolerances are eased alike, so that two of them still give an error estimate.
        eased = max(tolerance, min(100 * tolerance, 1e-9))
        stiff = with_scipy("LSODA", system, start, time, eased, dense)
        if stiff.outcome != Outcome.UNDEFINED:  # LSODA does not retry a step that overflows.
            return stiff
    limit = MOST_DENSE_NUMBERS // (5 * len(start)) if dense else MOST_STEPS
    hopeless = run.steps * time > HOPELESS * limit * run.times[-1]
    if run.outcome == Outcome.TOO_MANY_STEPS and not hopeless:
        method = DormandPrince(tolerance, tolerance * ABSOLUTE, limit)
        run = solve(system, start, time, method, keep="steps" if dense else "end")
    return run


def integrate_otherwise(
    system: System, start: Array, time: float, tolerance: float, dense: bool = False
) -> Solution:
    """The same problem by a SciPy method that `integrate` never uses: a second route."""
    stiff = is_stiff(system, start, time)
    return with_scipy("Radau" if stiff else "DOP853", system, start, time, tolerance, dense)


def with_scipy(
    name: str, system: System, start: Array, time: float, tolerance: float, dense: bool
) -> Solution:
    import scipy.integrate  # Slow to import, and most checks never need it.
    from scipy.interpolate import CubicHermiteSpline

    model, values = system.model, system.doubles
    stops = landmarks(system, start, time)
    logged = [isinstance(x, Logarithm) for x in model.variables]
    options: dict[str, object] = {
        "rtol": max(tolerance, TIGHTEST_SCIPY),
        "atol": tolerance * np.where(logged, 1, ABSOLUTE),
    }
    if name != "DOP853":
        options["jac"] = lambda _, y: np.nan_to_num(system.jacobian(y), posinf=0, neginf=0)
    if len(stops) > 1:  # In case a pulse has no landmark.
        options["max_step"] = time / FEWEST_FORCED_STEPS

    def rhs(_: float, y: Array) -> list[float]:
        return model.rhs_program([*y, *values])

    times, states, outcome = [0.0], [np.array(start, dtype=float)], Outcome.FINISHED
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")  # The outcome says what went wrong.
        for stop in stops:
            stepper = getattr(scipy.integrate, name)(rhs, times[-1], states[-1], stop, **options)
            while stepper.status == "running" and outcome == Outcome.FINISHED:
                try:
                    stepper.step()
                except ValueError:  # Radau refuses to solve with an overflow.
                    stepper.status = "failed"
                if stepper.status == "failed" or stepper.t <= times[-1]:
                    outcome = Outcome.STEP_TOO_SMALL
                elif len(times) > MOST_SCIPY_STEPS:
                    outcome = Outcome.TOO_MANY_STEPS
                elif (outcome := diagnose(model, stepper.y)) == Outcome.FINISHED:
                    times.append(stepper.t)
                    states.append(stepper.y.copy())
            if outcome != Outcome.FINISHED:
                break
    run = Solution(system.model.names, np.array(times), np.array(states), outcome, len(times) - 1)
    if dense and run.steps:
        spline = CubicHermiteSpline(run.times, run.states, system.rhs(run.states.T).T)
        return replace(run, pieces=spline.c[::-1].transpose(1, 0, 2))
    return run
