"""The type of an equilibrium."""

from dataclasses import replace
from functools import lru_cache

import flint
import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.probing import probed_stability
from predprey.analysis.rest import Equilibrium, NoJacobian, search
from predprey.analysis.scales import distance
from predprey.analysis.stability import Stability, classify
from predprey.analysis.words import STABILITY_TYPES
from predprey.errors import ComputationError
from predprey.judging.findings import Finding, on_word, verdict_of
from predprey.judging.numbers.digits import as_ball, show
from predprey.judging.numbers.measurement import rounded_inputs
from predprey.judging.objects.candidates import AtRest, Neighbourhood, neighbourhood
from predprey.judging.objects.rest import MPMATH_ROUTE, eigenvalues_with_mpmath
from predprey.judging.quantity import Quantity
from predprey.judging.readings import Reading, kindest
from predprey.judging.workload import Workload
from predprey.outputs.rows import Basis, Verdict
from predprey.paper.printed import Words
from predprey.paper.records import Claim
from predprey.solvers.stiffness import integrate, integrate_otherwise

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


@lru_cache(maxsize=64)
def _type_of(about: Neighbourhood, found: Equilibrium) -> tuple[Stability, str, Basis]:
    try:
        stability, spectrum = found.stability, ", ".join(show(value, 9) for value in found.modes)
    except NoJacobian:
        probed = probed_stability(found, about.of_populations, integrate)
        return (
            probed,
            f"the model has no Jacobian at {found}, so it was probed from beside it",
            Basis.SAMPLE,
        )
    evidence = f"the linearisation at {found} has the verified eigenvalues {spectrum}"
    if found.condition.dynamic.all():
        return stability, evidence, Basis.ENCLOSURE
    # Across the totals it is neutral.
    stability = replace(stability, words=stability.words | {"non-hyperbolic"})
    return stability, f"{evidence} within the conserved total", Basis.ENCLOSURE


def _second_route(about: Neighbourhood, found: Equilibrium, basis: Basis) -> tuple[str, Stability]:
    about.confirm_choice(found)
    if basis is Basis.SAMPLE:
        return "SciPy", probed_stability(found, about.of_populations, integrate_otherwise)
    values = sorted(eigenvalues_with_mpmath(found), key=lambda z: -abs(z - found.condition.neutral))
    noise = flint.arb(
        0, 1e-15 * np.abs(found.eigenvalues).min() + 1e-22 * np.abs(found.eigenvalues).max()
    )
    modes = [as_ball(value) + flint.acb(noise, noise) for value in values[: len(found.modes)]]
    return MPMATH_ROUTE, classify(dynamics_of(found.system.model), found.jacobian_enclosure, modes)


def _finding(claim: Claim[AtRest, str], row: str, word: str) -> Finding:
    about = neighbourhood(claim.settings)

    def weigh(reading: Reading[Equilibrium]) -> Verdict:
        stability, evidence, _ = _type_of(about, reading.subject)
        # At a bifurcation within the rounding, a word may hold on the other side.
        if word in stability.open and not (
            reading.excuse and _holds_beside(word, reading.subject, about)
        ):
            raise ComputationError(f"{evidence}; that leaves open whether it is {word}")
        return verdict_of(word in stability.words | stability.open)

    best = kindest(about.readings(), weigh)
    stability, evidence, basis = _type_of(about, best.subject)
    evidence += best.remark
    if (
        best.excuse
        and about.found
        and distance(best.subject.approximation, about.found[0].approximation, about.floors) < 0.1
    ):
        stability = _type_of(about, about.found[0])[0]  # What it is at the stated values.
    elif word not in stability.words and not best.excuse:
        route, again = _second_route(about, best.subject, basis)
        if word in again.words:
            raise ComputationError(f"two routes disagree on the type of {best.subject}")
        evidence += f"; second route, {route}: not {word}"
    found = on_word(claim, row, stability.name, stability.words, evidence, basis, best.excuse)
    return replace(found, subject=best.name)


def _holds_beside(word: str, critical: Equilibrium, about: Neighbourhood) -> bool:
    stated, halves = about.system.parameters, rounded_inputs(about.at.case)
    name = next((p for p, value in critical.system.parameters.items() if value != stated[p]), None)
    for side in (-1, 1) if name else ():
        system = about.system.replace(
            {str(name): float(stated[str(name)]) + side * halves[str(name)]}
        )
        for found in search(system, critical.condition, critical.approximation, about.sizes)[:2]:
            if (
                distance(found.approximation, critical.approximation, about.floors) < 0.1
                and about.admits(found.approximation)
                and word in found.stability.words
            ):
                return True
    return False


def check_stability(claim: Claim[AtRest, str], _: Workload) -> list[Finding]:
    return [_finding(claim, row, word) for row, word in claim.printed.items()]


STABILITY = Quantity(
    "stability",
    AtRest,
    "`stable`, `unstable`, `saddle`, `centre`, `stable node`, `unstable spiral`, ...",
    printed=Words("stability", STABILITY_TYPES, RESPELLINGS),
    judge=check_stability,
)
