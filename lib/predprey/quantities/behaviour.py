"""What one orbit, or every orbit of a sample, is seen to do."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated

import numpy as np

from predprey.analysis.behaviour import Behaviour, Runner, watch
from predprey.analysis.orbits import Orbit, run_orbit
from predprey.analysis.structure import clocks
from predprey.analysis.words import BEHAVIOURS
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import derivations
from predprey.judging.algebra.region import Region
from predprey.judging.findings import Cause, Finding, Reason, on_word
from predprey.judging.objects.schemes import TITLES, Textbook, method_of
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.models.model import Array, System
from predprey.outputs.rows import Basis
from predprey.paper import limits
from predprey.paper.entry import Entry, positive, span, whole
from predprey.paper.keys import Key
from predprey.paper.printed import Words
from predprey.paper.records import Case, Claim, Context, Scheme, Span
from predprey.paper.settings import CASE, Seed, context_keys, scheme_keys
from predprey.paper.specs import AlgebraSpec, Range
from predprey.solvers.driver import solve
from predprey.solvers.hairer import integrate_by_hairer
from predprey.solvers.stiffness import Integrator, integrate

UNSEEN = Cause(Reason.COARSE, "it drifts, but by less than a figure would show")
STARTS = (0.05, 5)
TOLERANCE = 1e-9
MOST_STEPS, MOST_FIXED_STEPS = (
    500_000,
    50_000_000,
)  # of a run that is lengthened while a word is open
MOST_KEPT = 1_000_000  # states of a fixed-step run


def _starts(entry: Entry, ends: list[str]) -> Span:
    unused = "case" in entry.earlier and "samples" not in entry.given
    return STARTS if unused else span([str(float(positive(end))) for end in ends])


def _context(entry: Entry, spec: AlgebraSpec) -> object:
    """A case has all its values, and leaves a context nothing to say."""
    has_case = "case" in {*entry.given, *entry.earlier}
    return context_keys().read(entry, AlgebraSpec() if has_case else spec)


@dataclass(frozen=True, eq=False, kw_only=True)
class Watching:
    """With `samples`, or with no case, orbits are drawn at random."""

    case: Annotated[Case | None, CASE] = None
    context: Annotated[Context, replace(context_keys(), read=_context)]
    scheme: Annotated[Scheme, scheme_keys("time method step implicit order logarithms")]
    starts: Annotated[Span, Key(_starts, Range)] = STARTS
    samples: Annotated[int, Key(lambda _, text: whole(text, 1, limits.SAMPLES))] = 0
    seed: Seed = 0


def _runner(system: System, start: Array, scheme: Scheme, solver: Integrator) -> Runner:
    if (step := scheme.step) is None:
        return partial(run_orbit, system, start, tolerance=TOLERANCE, solver=solver)
    method = method_of(scheme)
    if solver is not integrate and scheme.method != "transform":
        method = Textbook(scheme.step, scheme.method, scheme.implicit)

    def run(time: float) -> Orbit:
        steps = round(time / float(step))
        keep = min(MOST_KEPT, steps)
        return Orbit.of(
            system,
            solve(system, start, steps * step, method, keep=keep, logarithms=scheme.logarithms),
        )

    return run


def _watch(system: System, start: Array, scheme: Scheme, word: str) -> tuple[Behaviour, str]:
    """What the orbit does, watched until `word` is decided. A denial is confirmed."""
    adaptive = scheme.step is None

    def watched(solver: Integrator, most_steps: int) -> Behaviour:
        run = _runner(system, start, scheme, solver)
        most_steps = most_steps if adaptive else MOST_FIXED_STEPS
        return watch(
            run,
            float(scheme.time),
            solver if adaptive else None,
            most_steps,
            lambda seen: word not in seen.open - seen.nearly,
        )

    seen = watched(integrate, MOST_STEPS)
    if word in seen.words | seen.nearly:
        return seen, seen.detail
    if word in seen.open:
        raise ComputationError(f"undecided whether `{word}` fits the orbit: {seen.detail}")
    again = watched(integrate_by_hairer, min(MOST_STEPS // 5, max(4 * seen.orbit.steps, 2000)))
    if word in again.open:
        raise ComputationError(f"the second route can neither confirm nor deny `{seen.name}`")
    if word in again.words:
        raise ComputationError(f"two routes disagree: {seen.name} against {again.name}")
    route = "SciPy" if adaptive else "the scheme written out again"
    return seen, f"{seen.detail}; second route, {route}: {again.name}"


def _systems(at: Watching, samples: int) -> tuple[list[System], str]:
    """The case's own parameters, or seeded ones from the context. And where they come from."""
    if at.case:
        return [at.case.system] * samples, "the case's parameters"
    model, systems = at.context.model, []
    for derivation in derivations(at.context):
        region = Region(derivation, [], shown=[p.name for p in model.parameters])
        drawn = region.draw(200 * samples, at.seed)
        for point in region.points(drawn, np.flatnonzero(region.screen(drawn)[0])[-samples:]):
            known = {**point, **region.unknowns(point)}
            systems.append(model.at({p.name: known[p.name] for p in model.parameters}))
    return systems, "; ".join(
        [str(region), *(f"given `{text}`" for text in at.context.given), *at.context.standing]
    )


def _sampled(claim: Claim[Watching, str], row: str, word: str) -> Finding:
    at, samples = claim.settings, claim.settings.samples or 100
    (systems, source), (low, high) = _systems(at, samples), at.starts
    rng, tried = np.random.default_rng(at.seed), 0
    for system in systems:
        drawn = np.exp(rng.uniform(np.log(low), np.log(high), len(system.model.names)))
        start = np.array([float(f"{x:.2g}") for x in drawn]) * ~clocks(system.model)
        try:
            seen, detail = _watch(system, start, at.scheme, word)
        except ComputationError:
            continue
        tried += 1
        if word not in seen.words | seen.nearly:
            values = [f"{name} = {float(value):.9g}" for name, value in system.parameters.items()]
            values += [
                f"{name}(0) = {x:g}" for name, x in zip(system.model.names, start, strict=True)
            ]
            computed = f"fails: counterexample {', '.join(values)}"
            return on_word(
                claim, row, computed, [], f"the orbit there: {seen.name}, {detail}", Basis.ESTIMATE
            )
    undecided = len(systems) - tried
    if tried < samples / 2 or undecided > tried / 10:
        raise ComputationError(
            f"{tried} samples were decided and {undecided} not; change `region` or `time`"
        )
    evidence = f"not a proof: `{word}` fits every orbit (seed {at.seed}; {source}; "
    evidence += f"starts in [{low:g}, {high:g}])"
    evidence += f"; {undecided} more stayed undecided" if undecided else ""
    return on_word(
        claim, row, f"holds: no counterexample in {tried} samples", [word], evidence, Basis.SAMPLE
    )


def check_behaviour(claim: Claim[Watching, str], _: Workload) -> list[Finding]:
    at = claim.settings

    def finding(row: str, word: str) -> Finding:
        if at.samples or not at.case:
            return _sampled(claim, row, word)
        seen, detail = _watch(at.case.system, at.case.start, at.scheme, word)
        cause = UNSEEN if word in seen.nearly else None
        return on_word(
            claim,
            row,
            seen.name,
            seen.words,
            f"{TITLES[at.scheme.method]}: {detail}",
            Basis.ESTIMATE,
            cause,
        )

    return [finding(row, word) for row, word in claim.printed.items()]


BEHAVIOUR = Quantity(
    "behaviour",
    Watching,
    ", ".join(f"`{word}`" for word in sorted(BEHAVIOURS)),
    printed=Words("behaviour", BEHAVIOURS),
    judge=check_behaviour,
    synonyms=("behavior",),
)
