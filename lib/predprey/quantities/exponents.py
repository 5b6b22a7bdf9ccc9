"""Lyapunov exponents."""

from collections.abc import Iterator

import numpy as np

from predprey.analysis import lyapunov
from predprey.analysis.dynamics import MAP, dynamics_of
from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.digits import uncertain
from predprey.judging.numbers.measurement import Measurement
from predprey.judging.objects.schemes import Textbook
from predprey.judging.quantity import Quantity
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import NumberList
from predprey.paper.records import Case, Claim
from predprey.paper.settings import OnCase
from predprey.solvers.driver import solve
from predprey.solvers.stiffness import integrate_otherwise

SECOND_ROUTE_STEPS = 4_000  # of the first route in a window: SciPy is far slower
SECOND_ROUTE_ITERATES = 20_000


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


def lyapunov_exponents(claim: Claim[OnCase, Numeral]) -> Iterator[Measurement]:
    case = claim.settings.case
    for spectrum in lyapunov.ever_longer(case.system, case.start):

        def second_route(first: lyapunov.Spectrum = spectrum) -> tuple[str, list[object]]:
            if dynamics_of(case.system.model) is MAP:
                return "LAPACK's QR", list(map(uncertain, *_map_exponents(case)))
            time = first.time * min(1, SECOND_ROUTE_STEPS / first.steps)
            again = lyapunov.lyapunov_spectrum(case.system, case.start, time, integrate_otherwise)
            return "SciPy", list(map(uncertain, again.exponents, again.errors))

        yield Measurement(
            list(map(uncertain, spectrum.exponents, spectrum.errors)),
            f"the average over a time of {spectrum.time:.3g}, with 99.9% confidence",
            second_route,
        )


EXPONENTS = Quantity(
    "lyapunov_exponents",
    OnCase,
    "a list, largest first",
    printed=NumberList(),
    judge=by_digits(lyapunov_exponents),
)
