"""Quantities of an attractor: a cycle's period and multiplier, and Lyapunov exponents."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from predprey.analysis import lyapunov
from predprey.analysis.cycles import Cycle, find_cycle, refine, shoot
from predprey.claims.digits import uncertain
from predprey.claims.measurement import Measurement, one_by_one, parameters_of
from predprey.claims.schemes import Textbook
from predprey.errors import ComputationError
from predprey.models.model import Array, System, as_point
from predprey.paper.records import Case, Claim
from predprey.solvers.driver import solve
from predprey.solvers.general import integrate_otherwise

SEARCHED_STEPS = 2_000  # A longer cycle is not shot hundreds of times to find a cause.
SECOND_ROUTE_STEPS = 4_000  # of the first route in a window: SciPy is far slower
SECOND_ROUTE_ITERATES = 20_000


@lru_cache(maxsize=64)
def _cycles(case: Case) -> tuple[Cycle, Cycle]:
    loose = refine(find_cycle(case.system, case.start), 1e-12)
    return loose, refine(loose, 1e-14)


def cycle(claim: Claim) -> Iterator[Measurement]:
    loose, tight = _cycles(claim.case)
    wanted = complex(claim.printed[""])

    def read(found: Cycle) -> complex:
        if claim.quantity == "cycle_period":
            return found.period
        largest = complex(found.multipliers[0])
        return largest.conjugate() if wanted.imag * largest.imag < 0 else largest

    def rough(system: System, _: Array) -> list[complex]:
        near = (
            abs(np.log(np.abs(np.array(system.doubles) / claim.case.system.doubles) + 1e-9)) < 1.2
        )
        if not np.all(near | (np.array(claim.case.system.doubles) == 0)):
            raise ComputationError("too far for shooting")
        return [read(shoot(system, tight.point, tight.period, 1e-9))]

    value = read(tight)
    floor = 1e-13 * (
        abs(value)
        if claim.quantity == "cycle_period" or len(tight.point) == 2
        else max(1, abs(value))
    )
    kind = "stable" if tight.stable else "unstable"
    if abs(abs(tight.multipliers[0]) - 1) < 1e-6:
        kind = "neutral"
    yield Measurement(
        [uncertain(value, abs(value - read(loose)) + floor + 1e-300)],
        f"shooting at two tolerances, on the {kind} cycle through {as_point(tight.point, 4)}",
        lambda: ("SciPy", [read(refine(tight, 1e-12, integrate_otherwise))]),
        inputs=parameters_of(claim.case.system),
        variants=one_by_one(claim.case.system, 1, rough)
        if tight.orbit().steps < SEARCHED_STEPS
        else None,
    )


def _map_exponents(case: Case) -> tuple[Array, Array]:
    """By LAPACK's QR along a stored orbit, with plain averages."""
    orbit = solve(
        case.system, case.start, SECOND_ROUTE_ITERATES, Textbook(1, "iteration")
    ).finished()
    frame, logs = np.linalg.qr(np.tri(len(case.start)) + 0.3)[0], []
    for jacobian in case.system.jacobian(orbit.states[1:].T).transpose(2, 0, 1):
        frame, triangle = np.linalg.qr(jacobian @ frame)
        logs.append(np.log(np.abs(np.diag(triangle))))
    batches = np.array(logs).reshape(20, -1, len(case.start)).mean(axis=1)[4:]
    order = np.argsort(-batches.mean(axis=0))
    error = lyapunov.CONFIDENCE * batches.std(axis=0, ddof=1) / np.sqrt(len(batches))
    return batches.mean(axis=0)[order], error[order] + 10 / SECOND_ROUTE_ITERATES


def lyapunov_exponents(claim: Claim) -> Iterator[Measurement]:
    case = claim.case
    for spectrum in lyapunov.ever_longer(case.system, case.start):

        def second_route(first: lyapunov.Spectrum = spectrum) -> tuple[str, list[object]]:
            if case.system.model.kind == "map":
                return "LAPACK's QR", list(map(uncertain, *_map_exponents(case)))
            time = first.time * min(1, SECOND_ROUTE_STEPS / first.steps)
            again = lyapunov.lyapunov_spectrum(case.system, case.start, time, integrate_otherwise)
            return "SciPy", list(map(uncertain, again.exponents, again.errors))

        yield Measurement(
            list(map(uncertain, spectrum.exponents, spectrum.errors)),
            f"the average over a time of {spectrum.time:.3g}, with 99.9% confidence",
            second_route,
        )
