"""What one orbit, or every orbit of a sample, is seen to do."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from predprey.analysis.behaviour import Behaviour, observe
from predprey.analysis.words import BEHAVIOURS
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import derivations
from predprey.judging.algebra.region import Region
from predprey.judging.findings import Finding, on_word
from predprey.judging.objects.schemes import TITLES, Textbook, method_of
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.models.derived import in_logarithms
from predprey.models.model import Array, System
from predprey.paper import limits
from predprey.paper.entry import Entry, positive, span, whole
from predprey.paper.keys import Key
from predprey.paper.printed import Words
from predprey.paper.records import Case, Claim, Context, Scheme, Span
from predprey.paper.settings import CASE, Seed, context_keys, scheme_keys
from predprey.paper.specs import AlgebraSpec, Range
from predprey.solvers.driver import solve
from predprey.solvers.fixed import count_steps
from predprey.solvers.solution import Solution
from predprey.solvers.stiffness import Integrator, integrate, integrate_otherwise

STARTS = (0.05, 5)
TOLERANCE = 1e-9
EXTENSIONS = 5  # of the horizon, fourfold each, while the fate of an orbit is still open
MOST_KEPT = 1_000_000  # states of a fixed-step run


def _starts(entry: Entry, ends: list[str]) -> Span:
    unused = "case" in entry.earlier and "samples" not in entry.given
    return STARTS if unused else span([str(float(positive(end))) for end in ends])


def _context(entry: Entry, spec: AlgebraSpec) -> Context:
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
    return systems, "; ".join([str(region), *(f"given `{text}`" for text in at.context.given)])


def _sampled(claim: Claim[Watching, str], row: str, word: str) -> Finding:
    at, samples = claim.settings, claim.settings.samples or 100
    (systems, source), (low, high) = _systems(at, samples), at.starts
    rng, tried = np.random.default_rng(at.seed), 0
    for system in systems:
        drawn = np.exp(rng.uniform(np.log(low), np.log(high), len(system.model.names)))
        start = np.array([float(f"{x:.2g}") for x in drawn])
        try:
            seen, detail = _watch(system, start, at.scheme, word)
        except ComputationError:
            continue
        tried += 1
        if word not in seen.words:
            values = [f"{name} = {float(value):.9g}" for name, value in system.parameters.items()]
            values += [
                f"{name}(0) = {x:g}" for name, x in zip(system.model.names, start, strict=True)
            ]
            computed = f"fails: counterexample {', '.join(values)}"
            return on_word(claim, row, computed, [], f"the orbit there: {seen.name}, {detail}")
    undecided = len(systems) - tried
    if tried < samples / 2 or undecided > tried / 10:
        raise ComputationError(
            f"{tried} samples were decided and {undecided} not; change `region` or `time`"
        )
    evidence = f"not a proof: `{word}` fits every orbit (seed {at.seed}; {source}; "
    evidence += f"starts in [{low:g}, {high:g}])"
    evidence += f"; {undecided} more stayed undecided" if undecided else ""
    return on_word(claim, row, f"holds: no counterexample in {tried} samples", [word], evidence)


def check_behaviour(claim: Claim[Watching, str], _: Workload) -> list[Finding]:
    at = claim.settings

    def finding(row: str, word: str) -> Finding:
        if at.samples or not at.case:
            return _sampled(claim, row, word)
        seen, detail = _watch(at.case.system, at.case.start, at.scheme, word)
        return on_word(claim, row, seen.name, seen.words, f"{TITLES[at.scheme.method]}: {detail}")

    return [finding(row, word) for row, word in claim.printed.items()]


BEHAVIOUR = Quantity(
    "behaviour",
    Watching,
    ", ".join(f"`{word}`" for word in sorted(BEHAVIOURS)),
    printed=Words("behaviour", BEHAVIOURS),
    judge=check_behaviour,
    synonyms=("behavior",),
)
