"""Reads one claim: its settings, its printed rows, and what is expected of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from predprey.analysis.dynamics import DYNAMICS, Dynamics, dynamics_of
from predprey.errors import InputError
from predprey.outputs.rows import VERDICTS, Verdict
from predprey.paper.entry import Entry, Skip, choose, positive
from predprey.paper.keys import Form, check_keys, key_names, opened, read_settings
from predprey.paper.language import names
from predprey.paper.language.expressions import exact_value
from predprey.paper.printed import Shape, read_rows
from predprey.paper.records import Amendment, AnyClaim, Case, Claim, Nothing, first_of
from predprey.paper.settings import model_of
from predprey.paper.specs import CauseSpec, ClaimSpec
from predprey.paper.text.problems import fold, quoted

S = TypeVar("S")
P = TypeVar("P")
T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class ClaimForm(Form[S], Generic[S, P]):
    """`instead` is the quantity to suggest for a model whose dynamics this one does not suit."""

    printed: Shape[P]
    dynamics: tuple[Dynamics, ...] = tuple(DYNAMICS.values())
    instead: str = "another quantity"
    synonyms: tuple[str, ...] = ()


def _resolved(
    entry: Entry, form: ClaimForm[S, P], name: str, **known: object
) -> tuple[Entry, Claim[S, P]]:
    entry, settings = read_settings(entry, form.settings, **known)
    model, printed = entry.attempt(model_of, entry), entry / "printed"
    if model and dynamics_of(model) not in form.dynamics:
        (entry / "quantity").complain(
            f"{form.name} is not for a model of kind {model.kind}; use {form.instead}"
        )
    rows = printed.need(form.printed.rows, printed, entry.given["printed"])
    if settings is None:
        raise Skip
    return entry, Claim(name, form.name, settings, rows, entry.sections.problems.line(entry.path))


def _amended(value: Any, edits: dict[str, str]) -> Any:
    if isinstance(value, str):
        value = " ".join(value.split())
        for old, new in edits.items():
            value = value.replace(old, new)
        return value
    if isinstance(value, list):
        return [_amended(inner, edits) for inner in value]
    return {key: _amended(inner, edits) for key, inner in value.items()}


def _changed_case(entry: Entry, cause: CauseSpec, case: Case) -> Case:
    values = (entry / "parameters").by_name(
        "parameter", cause.parameters, case.system.parameters, exact_value
    )
    if None in values.values():
        raise Skip
    initial = case.initial
    if cause.parameters or cause.initial:
        initial = (entry / "initial").point(cause.initial, case.system.model, initial)
    typed = case.typed | cause.parameters | cause.initial
    return replace(case, system=case.system.replace(values), initial=initial, typed=typed)


def _cause(entry: Entry, cause: CauseSpec, of: Entry, form: ClaimForm[S, P]) -> Amendment[S, P]:
    """`of` is the claim's entry."""
    changes = {
        key: value
        for key, value in entry.given.items()
        if key not in {*CauseSpec.model_fields, "note"}
    }
    if not (changes or cause.parameters or cause.initial or cause.replace):
        raise InputError(
            "a cause must change something that can be tried; put mere words in `note`"
        )
    printed = of.given["printed"]
    hypotheses = (entry / "given").shaped(changes.get("given", []), list[str])
    for old in cause.replace:
        if _amended(printed, {old: "?"}) == _amended(printed, {}):
            raise InputError(f"{quoted(old)} is not in the printed text; copy it exactly")
    changes["given"] = [*of.given.get("given", []), *hypotheses]
    for key in {"let", "at", "solve"} & changes.keys():
        changes[key] = of.given.get(key, {}) | (entry / key).shaped(changes[key], dict[str, str])
    case, at = first_of(Case, of.earlier.values()), entry / "case"
    if "case" in changes:
        name = at.shaped(changes.pop("case"), str)
        case = at.case(name) if "near" in {*of.given, *changes} else at.started(name)
    known = (
        {"case": _changed_case(entry, cause, case)}
        if case and "case" in key_names(form.settings)
        else {}
    )
    inputs = cause.parameters | cause.initial
    described = [f"{name} = {text} gives the printed values" for name, text in inputs.items()]
    described += [f"holds if also `{text}`" for text in hypotheses if not cause.says]
    if not (cause.says or described or cause.replace):
        raise InputError("say what the cause is, under `says`")
    given = {**of.given, **changes, "printed": _amended(printed, cause.replace)}
    _, claim = _resolved(replace(entry, given=given), form, of.given["id"], **known)
    says = "; ".join(filter(None, [cause.says, *described]))
    return Amendment(replace(claim, seeks_cause=False), says, cause.replace, cause.guess)


def _by_row(entry: Entry, value: Any, claim: AnyClaim, read: Callable[[str], T]) -> dict[str, T]:
    rows = read_rows(entry, value, read) if value else {}
    if value and isinstance(value, str):
        return dict.fromkeys(claim.printed, rows[""])
    return {entry.need(names.find, "row", row, claim.printed): v for row, v in rows.items()}


def _verdict(text: str) -> Verdict:
    return Verdict(choose("verdict", text, VERDICTS))


def read_claim(entry: Entry, spec: ClaimSpec, forms: Mapping[str, ClaimForm]) -> AnyClaim:
    synonyms = {word: form.name for form in forms.values() for word in form.synonyms}
    if isinstance(case := entry.given.get("case"), str):
        (entry / "case").attempt((entry / "case").case, case)
    (entry / "expect").attempt(read_rows, entry / "expect", spec.expect or "reproduced", _verdict)
    at = entry / "cause"
    cause = None if spec.cause is None else at.attempt(opened, at, spec.cause, CauseSpec, forms)
    error = spec.sampling_error and (entry / "sampling_error").attempt(
        positive, spec.sampling_error
    )
    form = forms[(entry / "quantity").need(choose, "quantity", spec.quantity, forms, synonyms)]
    # A word can be a quantity of flows, and for a map the synonym of another.
    known = (
        entry.sections.cases.get(names.lookup(case, entry.sections.cases) or "")
        if isinstance(case, str)
        else None
    )
    if known and dynamics_of(known.system.model) not in form.dynamics:
        form = forms[synonyms.get(form.name, form.name)]
    check_keys(entry, form, ClaimSpec)
    entry, claim = _resolved(entry, form, spec.id)
    expect = entry.attempt(_by_row, entry / "expect", spec.expect, claim, _verdict) or {}

    def reading(i: int) -> Amendment[object, object]:
        place = entry / "readings" / i
        place, changes = opened(place, spec.readings[i], CauseSpec, forms)
        if not changes.says:
            place.complain("say what the reading is, under `says`")
        return replace(place.need(_cause, place, changes, entry, form), says=changes.says)

    def recorded(text: str) -> object:
        return Nothing() if fold(text) == "none" else form.printed.correct(entry, text)

    return replace(
        claim,
        **spec.model_dump(include={"where", "item", "says", "note", "ours"}),
        sampling_error=float(error or 0),
        expect=expect and dict.fromkeys(claim.printed, Verdict.REPRODUCED) | expect,
        correct=_by_row(entry / "correct", spec.correct, claim, recorded),
        cause=at.need(_cause, *cause, entry, form) if cause else None,
        readings=tuple(map(reading, range(len(spec.readings)))),
        seeks_cause=not cause,
    )
