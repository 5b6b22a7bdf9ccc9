"""The type of an equilibrium."""

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.rest import growth_rate
from predprey.analysis.stability import classify
from predprey.analysis.words import STABILITY_TYPES
from predprey.errors import ComputationError
from predprey.judging.findings import Cause, Finding, Reason, on_word
from predprey.judging.numbers.digits import as_ball, show
from predprey.judging.objects.rest import (
    MPMATH_ROUTE,
    AtRest,
    eigenvalues_with_mpmath,
    locate,
    rounded_threshold,
)
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.paper.printed import Words
from predprey.paper.records import Claim

RESPELLINGS = {
    r"(local(ly)?|asymptotic(ally)?|linear(ly)?)_|_point$|^an?_": "",
    r"spiral(?=$|_point)|spiral_node": "focus",
    r"center": "centre",
    r"(focus|spiral|node)_sink": r"stable_\1",
    r"(focus|spiral|node)_source": r"unstable_\1",
    r"spiral$": "focus",
    r"degenerate_node": "improper_node",
    r"nonhyperbolic": "non_hyperbolic",
}


def check_stability(claim: Claim[AtRest, str], _: Workload) -> list[Finding]:
    found = locate(claim.settings)
    stability, dynamics = found.stability, dynamics_of(found.system.model)
    spectrum = ", ".join(show(value, 9) for value in found.eigenvalue_enclosures)
    evidence = f"the linearisation at {found} has the verified eigenvalues {spectrum}"

    def finding(row: str, word: str) -> Finding:
        if word in stability.open:
            raise ComputationError(f"{evidence}, which leave open whether it is {word}")
        if word in stability.words:
            return on_word(claim, row, stability.name, stability.words, evidence)
        again = [as_ball(value) for value in eigenvalues_with_mpmath(found)]
        if word in classify(dynamics, found.jacobian_enclosure, again).words:
            raise ComputationError(f"two routes disagree on the type of {found}")
        threshold = (
            rounded_threshold(claim.settings.case, found, growth_rate) if word == "centre" else ""
        )
        centre = Cause(Reason.SLIP, f"the linearisation is a centre at {threshold}")
        cause = centre if threshold and "focus" in stability.words else None
        confirmed = f"{evidence}; second route, {MPMATH_ROUTE}: not {word}"
        return on_word(claim, row, stability.name, stability.words, confirmed, cause)

    return [finding(row, word) for row, word in claim.printed.items()]


STABILITY = Quantity(
    "stability",
    AtRest,
    "`stable`, `unstable`, `saddle`, `centre`, `stable node`, `unstable spiral`, ...",
    printed=Words("stability", STABILITY_TYPES, RESPELLINGS),
    judge=check_stability,
)
