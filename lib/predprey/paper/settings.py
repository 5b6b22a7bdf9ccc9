"""The settings that several quantities or kinds of panel have, as annotated types."""

from dataclasses import dataclass, replace
from typing import Annotated

import sympy

from predprey.errors import InputError
from predprey.models.model import Array, Model
from predprey.paper import limits
from predprey.paper.contexts import read_context, with_hypotheses
from predprey.paper.entry import Entry, check_step, positive, span, whole
from predprey.paper.keys import Group, Key
from predprey.paper.language import names
from predprey.paper.records import AnyClaim, Case, Context, Run, Scheme, Span, first_of
from predprey.paper.runs import STOCHASTIC, read_run, read_scheme
from predprey.paper.specs import AlgebraSpec, Range, RunSpec, SchemeSpec, Text, Values
from predprey.paper.text.problems import quoted

ALGEBRA_KEYS = "context model let at solve given symbols signed region"


def case_of(entry: Entry) -> Case:
    """The case of a claim or a panel, or else that of its first run."""
    runs = entry.earlier.get("runs")
    return runs[0].case if isinstance(runs, tuple) else entry.setting(Case)


def model_of(entry: Entry) -> Model:
    context = first_of(Context, entry.earlier.values())
    return context.model if context else case_of(entry).system.model


def _case(entry: Entry, name: str) -> Case:
    case = entry.case(name)
    if not (case.initial or entry.given.get("near")):
        entry.complain(f"the case {quoted(name)} has no `initial`; add it there, or `near` here")
    return case


def _near(entry: Entry, values: Values) -> Array | None:
    return (
        entry.array(values, case_of(entry))
        if {*entry.given, *entry.earlier} & {"case", "runs"}
        else None
    )


def _varied(entry: Entry, name: str) -> str:
    return names.find("parameter", name, case_of(entry).system.parameters)


def _context(entry: Entry, spec: AlgebraSpec) -> Context:
    has_case = "case" in entry.given.keys() | entry.earlier.keys()
    if has_case:
        return read_context(entry, spec, entry.setting(Case))
    context = read_context(entry, spec)
    return with_hypotheses(entry, context, entry.given["id"]) if "id" in entry.given else context


def _scheme(entry: Entry, spec: SchemeSpec) -> Scheme:
    scheme = read_scheme(entry, spec, model_of(entry), bool(entry.given.get("steps")))
    if scheme.method in STOCHASTIC:
        (entry / "method").complain("one random path has no value to check; use another method")
    return scheme


def _runs(entry: Entry, specs: list[RunSpec]) -> tuple[Run, ...]:
    def read(at: Entry, spec: RunSpec) -> Run:
        run = read_run(at, spec, spec.label, bool(entry.given.get("steps")))
        starts = ((at / "starts" / i).array(start, run.case) for i, start in enumerate(spec.starts))
        return replace(run, starts=tuple(starts))

    return tuple(read(entry / i, spec) for i, spec in enumerate(specs))


def _steps(entry: Entry, texts: list[str]) -> tuple[sympy.Expr, ...]:
    runs, time = entry.earlier.get("runs"), entry.earlier.get("time")
    time = time or (runs[0].scheme if isinstance(runs, tuple) else entry.setting(Scheme)).time
    return tuple(check_step(time, positive(text)) for text in texts[:50])


def _window(entry: Entry, ranges: dict[str, list[str]]) -> dict[str, Span]:
    system = case_of(entry).system
    return entry.spans(ranges, [*system.model.names, *system.parameters])


def ensemble_named(entry: Entry, name: str) -> Run:
    return entry.named("ensemble", name, entry.sections.ensembles)


def context_keys(keys: str = ALGEBRA_KEYS) -> Group:
    return Group(_context, AlgebraSpec, keys)


def scheme_keys(keys: str, required: str = "time") -> Group:
    return Group(_scheme, SchemeSpec, keys, required)


def printed_claims(*quantities: str) -> Key:
    def read(entry: Entry, ids: list[str]) -> tuple[AnyClaim, ...]:
        claims = tuple(entry.named("claim", name, entry.sections.claims) for name in ids)
        if any(claim.quantity not in quantities for claim in claims):
            raise InputError(f"{entry.given['show']} shows only {' or '.join(quantities)} claims")
        return claims

    return Key(read, list[Text], "Claims whose printed values are shown.")


def switch(about: str) -> Key:
    return Key(shape=bool, about=about)


CASE, STARTED_CASE, RUNS = Key(_case), Key(Entry.started), Key(_runs, list[RunSpec])
Near = Annotated[
    Array | None,
    Key(_near, Values, "Where to look for the equilibrium; the case's `initial` by default."),
]
Varied = Annotated[str, Key(_varied)]
Between = Annotated[Span, Key(lambda _, ends: span(ends), Range)]
Variable = Annotated[int, Key(lambda entry, name: entry.variable(name, model_of(entry)))]
Time = Annotated[sympy.Expr, Key(lambda _, text: positive(text, limits.TIME))]
Steps = Annotated[tuple[sympy.Expr, ...], Key(_steps, list[Text])]
Seed = Annotated[int, Key(lambda _, text: whole(text, 0, 2**63))]
Window = Annotated[dict[str, Span], Key(_window, dict[str, Range])]
NamedEnsemble = Annotated[Run, Key(ensemble_named)]
Marks = Annotated[
    tuple[Case, ...],
    Key(lambda entry, cases: tuple(map(entry.started, cases)), list[Text], "Cases to mark."),
]


@dataclass(frozen=True, eq=False)
class OnCase:
    case: Annotated[Case, CASE]
