"""The verdict on a word: the type of an equilibrium, or what orbits and ensembles do."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from predprey.analysis.behaviour import Behaviour, observe
from predprey.analysis.rest import equilibrium
from predprey.analysis.stability import classify
from predprey.claims.at_rest import MPMATH_ROUTE, eigenvalues_with_mpmath, locate
from predprey.claims.derivation import derivations
from predprey.claims.digits import as_ball, show
from predprey.claims.findings import Finding, verdict_of
from predprey.claims.region import Region
from predprey.claims.schemes import TITLES, Textbook, method_of
from predprey.claims.statements import rounded_threshold
from predprey.claims.workload import Workload
from predprey.errors import ComputationError
from predprey.models.derived import in_logarithms
from predprey.models.model import Array, System
from predprey.paper.records import Claim, Scheme
from predprey.solvers.driver import solve
from predprey.solvers.fixed import count_steps
from predprey.solvers.general import Integrator, integrate, integrate_otherwise
from predprey.solvers.solution import Solution

TOLERANCE = 1e-9
EXTENSIONS = 5  # of the horizon, fourfold each, while the fate of an orbit is still open
MOST_KEPT = 1_000_000  # states of a fixed-step run
STEADY, GROWING = 1.3, 1.8  # ratios of the second moments over the later half of a run


def _finding(
    claim: Claim, row: str, name: str, words: Collection[str], evidence: str, cause: str = ""
) -> Finding:
    word = claim.printed[row]
    as_recorded = claim.correct.get(row, name) in (name, *words)
    return Finding(
        row, claim.says or word, name, verdict_of(word in words), evidence, cause, as_recorded
    )


def check_stability(claim: Claim) -> list[Finding]:
    found = locate(claim)
    stability, kind = found.stability, found.system.model.kind
    spectrum = ", ".join(show(value, 9) for value in found.eigenvalue_enclosures)
    evidence = f"the linearisation at {found} has the verified eigenvalues {spectrum}"

    def growth(system: System, point: Array) -> float:
        values = np.linalg.eigvals(system.jacobian(point))
        return float((np.abs(values) - 1 if kind == "map" else values.real).max())

    def finding(row: str, word: str) -> Finding:
        if word in stability.open:
            raise ComputationError(f"{evidence}, which leave open whether it is {word}")
        if word in stability.words:
            return _finding(claim, row, stability.name, stability.words, evidence)
        again = [as_ball(value) for value in eigenvalues_with_mpmath(found)]
        if word in classify(kind, found.jacobian_enclosure, again).words:
            raise ComputationError(f"two routes disagree on the type of {found}")
        threshold = rounded_threshold(claim.case, found, growth) if word == "centre" else ""
        cause = (
            f"the linearisation is a centre at {threshold}"
            if threshold and "focus" in stability.words
            else ""
        )
        confirmed = f"{evidence}; second route, {MPMATH_ROUTE}: not {word}"
        return _finding(claim, row, stability.name, stability.words, confirmed, cause)

    return [finding(row, word) for row, word in claim.printed.items()]


def _orbit(system: System, start: Array, scheme: Scheme, solver: Integrator) -> Solution:
    if scheme.step is not None:
        method = method_of(scheme)
        if solver is not integrate and scheme.method != "transform":
            method = Textbook(scheme.step, scheme.method, scheme.implicit)
        keep = min(MOST_KEPT, count_steps(scheme.time, scheme.step))
        return solve(system, start, scheme.time, method, keep=keep, logarithms=scheme.logarithms)
    if not scheme.logarithms:
        return solver(system, start, float(scheme.time), TOLERANCE, True)
    if not (start > 0).all():
        raise ComputationError("a run in logarithms needs a positive start")
    run = solver(
        system.carry_to(in_logarithms(system.model)),
        np.log(start),
        float(scheme.time),
        TOLERANCE,
        True,
    )
    return replace(run, states=np.exp(np.minimum(run.states, 300)), logarithms=run.states)


def _watch(system: System, start: Array, scheme: Scheme, word: str) -> tuple[Behaviour, str]:
    """What the orbit does, watched until `word` is decided. A denial is confirmed."""
    for _ in range(EXTENSIONS + 1):
        seen = observe(system, _orbit(system, start, scheme, integrate))
        if word not in seen.open:
            break
        scheme = replace(scheme, time=4 * scheme.time)
    else:
        raise ComputationError(
            f"undecided whether the orbit {word}: {seen.detail}; lengthen `time`"
        )
    if word in seen.words:
        return seen, seen.detail
    again = observe(system, _orbit(system, start, scheme, integrate_otherwise))
    if word in again.words:
        raise ComputationError(f"two routes disagree: {seen.name} against {again.name}")
    route = "SciPy" if scheme.step is None else "the scheme written out again"
    return seen, f"{seen.detail}; second route, {route}: {again.name}"


def _systems(claim: Claim) -> tuple[list[System], str]:
    """The case's own parameters, or seeded ones from the context. And where they come from."""
    if claim.case:
        return [claim.case.system] * claim.samples, "the case's parameters"
    model, systems = claim.context.model, []
    for derivation in derivations(claim.context):
        region = Region(derivation, [], shown=[p.name for p in model.parameters])
        drawn = region.draw(200 * claim.samples, claim.seed)
        for point in region.points(
            drawn, np.flatnonzero(region.screen(drawn)[0])[-claim.samples :]
        ):
            known = {**point, **region.unknowns(point)}
            systems.append(model.at({p.name: known[p.name] for p in model.parameters}))
    return systems, "; ".join([str(region), *(f"given `{text}`" for text in claim.context.given)])


def _sampled(claim: Claim, row: str, word: str) -> Finding:
    (systems, source), (low, high) = _systems(claim), claim.starts
    rng, tried = np.random.default_rng(claim.seed), 0
    for system in systems:
        drawn = np.exp(rng.uniform(np.log(low), np.log(high), len(system.model.names)))
        start = np.array([float(f"{x:.2g}") for x in drawn])
        try:
            seen, detail = _watch(system, start, claim.scheme, word)
        except ComputationError:
            continue
        tried += 1
        if word not in seen.words:
            values = [f"{name} = {float(value):.9g}" for name, value in system.parameters.items()]
            values += [
                f"{name}(0) = {x:g}" for name, x in zip(system.model.names, start, strict=True)
            ]
            computed = f"fails: counterexample {', '.join(values)}"
            return _finding(
                claim, row, computed, ["fails"], f"the orbit there: {seen.name}, {detail}"
            )
    undecided = len(systems) - tried
    if tried < claim.samples / 2 or undecided > tried / 10:
        raise ComputationError(
            f"{tried} samples were decided and {undecided} not; change `region` or `time`"
        )
    evidence = f"not a proof: `{word}` fits every orbit (seed {claim.seed}; {source}; "
    evidence += f"starts in [{low:g}, {high:g}])"
    evidence += f"; {undecided} more stayed undecided" if undecided else ""
    return _finding(claim, row, f"holds: no counterexample in {tried} samples", [word], evidence)


def check_behaviour(claim: Claim) -> list[Finding]:
    def finding(row: str, word: str) -> Finding:
        seen, detail = _watch(claim.case.system, claim.case.start, claim.scheme, word)
        return _finding(
            claim, row, seen.name, seen.words, f"{TITLES[claim.scheme.method]}: {detail}"
        )

    return [
        _sampled(claim, row, word) if claim.samples else finding(row, word)
        for row, word in claim.printed.items()
    ]


def check_second_moments(claim: Claim, workload: Workload) -> list[Finding]:
    from scipy.linalg import solve_continuous_lyapunov  # Slow to import.

    paths, tally = workload.ensemble(claim.ensemble)
    moments, _ = paths.second_moments(tally)
    total, half = np.einsum("tii->t", moments), len(moments) // 2
    earlier, later = total[half - 5 : half + 1].mean(), total[-6:].mean()
    if STEADY * earlier <= later <= GROWING * earlier:
        raise ComputationError(
            "the second moments neither settle nor clearly grow; lengthen `time`"
        )
    name = "bounded" if later < STEADY * earlier else "diverges"
    point = equilibrium(paths.system, paths.centre[-1]).point
    linear = solve_continuous_lyapunov(paths.system.jacobian(point), -np.eye(len(point)))
    if (np.linalg.eigvalsh(linear) > 0).all() != (name == "bounded"):
        raise ComputationError("two routes disagree: the ensemble, and the linearised system")
    evidence = (
        f"over {tally.paths} paths the mean square deviation is {earlier:.3g} half way "
        f"and {later:.3g} at the end; "
        f"second route, SciPy's Lyapunov equation: "
        f"{'a' if name == 'bounded' else 'no'} stationary covariance exists"
    )
    return [_finding(claim, row, name, [name], evidence) for row in claim.printed]
