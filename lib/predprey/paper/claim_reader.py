"""Reads one claim: its settings, its printed rows, and what is expected of them."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise, product
from typing import Any

from predprey.errors import InputError
from predprey.paper import limits, names
from predprey.paper.expressions import exact_value
from predprey.paper.numerals import Numeral, read_numerals
from predprey.paper.problems import fold, quoted, unknown
from predprey.paper.records import Case, Claim, Context, Written
from predprey.paper.schema import QUANTITIES, CauseSpec, ClaimSettings, ClaimSpec
from predprey.paper.settings import (
    STOCHASTIC,
    Entry,
    Skip,
    check_step,
    choose,
    positive,
    span,
    whole,
)
from predprey.paper.syntax import Node, number
from predprey.rows import VERDICTS
from predprey.words import BEHAVIOURS, STABILITY_TYPES

COMMON = set(ClaimSpec.model_fields) - set(ClaimSettings.model_fields)
BY_VARIABLE = ("equilibrium", "state")
COMPLEX = ("eigenvalues", "floquet_multiplier")
LISTS = ("eigenvalues", "moduli", "lyapunov_exponents", "end_values", "convergence_orders")
ONLY_FOR = {
    **dict.fromkeys(("hopf", "cycle_period", "floquet_multiplier"), "ode"),
    **dict.fromkeys(("flip", "neimark_sacker"), "map"),
}
WORDS = {
    "stability": STABILITY_TYPES,
    "behaviour": BEHAVIOURS,
    "second_moments": {"bounded", "diverges"},
}
OTHER_WORDS = {
    r"(local(ly)?|asymptotic(ally)?|linear(ly)?)_|_point$|^an?_": "",
    r"spiral(?=$|_point)|spiral_node": "focus",
    r"center": "centre",
    r"(focus|spiral|node)_sink": r"stable_\1",
    r"(focus|spiral|node)_source": r"unstable_\1",
    r"spiral$": "focus",
    r"degenerate_node": "improper_node",
    r"nonhyperbolic": "non_hyperbolic",
}


def _leaves(value: Any, row: str = "") -> Iterator[tuple[str, tuple[str | int, ...], str]]:
    """Each scalar in nested lists and mappings, with its row and its path."""
    if isinstance(value, str):
        yield row, (), value
        return
    for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
        label = step if isinstance(step, str) else str(step + 1)
        for name, path, text in _leaves(inner, f"{row}.{label}" if row else label):
            yield name, (step, *path), text


def _rows(entry: Entry, value: Any, read: Callable[[str], Any]) -> dict[str, Any]:
    rows = {
        row: Entry(entry.sections, entry.path + path).attempt(read, text)
        for row, path, text in _leaves(value)
    }
    if not rows:
        entry.complain("there is no value here; add one")
    if not rows or None in rows.values():
        raise Skip
    return rows


def _word(quantity: str, text: str) -> str:
    word = fold(text)
    for pattern, meaning in OTHER_WORDS.items() if quantity == "stability" else ():
        word = re.sub(pattern, meaning, word)
    if word not in map(fold, WORDS[quantity]):
        raise unknown(quantity, text, WORDS[quantity])
    return choose(quantity, word, WORDS[quantity])


def _one_numeral(text: str, may_be_complex: bool = True) -> Numeral:
    first, *others = read_numerals(text)
    if others or (first.imaginary.value and not may_be_complex):
        raise InputError(f"{quoted(text)} must be one real number")
    return first


def _numbers(entry: Entry, claim: Claim, value: Any) -> dict[str, Numeral]:
    quantity = claim.quantity
    if quantity == "eigenvalues":
        numerals = [n for pair in _rows(entry, value, read_numerals).values() for n in pair]
        rows = {str(i): numeral for i, numeral in enumerate(numerals, 1)}
    else:
        rows = _rows(entry, value, lambda text: _one_numeral(text, quantity in COMPLEX))
    if claim.case is None:
        raise Skip
    variables = claim.case.system.model.names
    if quantity in BY_VARIABLE and isinstance(value, dict):
        entry.by_name("variable", value, variables, str)
    elif quantity in BY_VARIABLE and len(rows) != len(variables):
        raise InputError(f"name the variables, as {{{variables[0]}: ...}}")
    elif quantity in LISTS:
        most = (
            len(claim.steps) - 2 * (quantity == "convergence_orders")
            if claim.steps
            else len(variables)
        )
        if len(rows) > most or isinstance(value, dict):
            raise InputError(f"expected a list of at most {most} numbers; a decimal takes a point")
    elif quantity not in (*BY_VARIABLE, "value") and list(rows) != [""]:
        raise InputError(f"{quantity} has one printed number; remove the brackets")
    return {"": rows["1"]} if isinstance(value, str) and list(rows) == ["1"] else rows


def _written(entry: Entry, spec: ClaimSpec, context: Context) -> Callable[[str], Written]:
    ranges = [
        [
            (entry.need(names.clean, name), entry.need(whole, v, 0, limits.DERIVATIVE_DEPTH))
            for v in values[:10]
        ]
        for name, values in list(spec.each.items())[:2]
    ]
    scopes = [
        replace(
            context.scope,
            definitions={**context.scope.definitions, **{k: number(v) for k, v in pairs}},
        )
        for pairs in product(*ranges)
    ]

    def read(text: str) -> Written:
        logical = fold(spec.quantity) == "statement"
        nodes = ((scope.condition if logical else scope.expression)(text) for scope in scopes)
        return Written(" ".join(text.split()), tuple(nodes))

    return read


def _derived(
    entry: Entry, of: Any, rows: dict[str, Any], read: Callable[[str], Written]
) -> dict[str, Written]:
    if of == "butcher":
        if bad := [row for row in rows if not re.fullmatch(r"a[2-7][1-6]|(b|bhat|c)[1-7]", row)]:
            raise InputError(
                f"{quoted(bad[0])} is no entry of the tableau; use a21, c2, b1 or bhat1"
            )
        return {row: Written(row, (Node("butcher", value=row),)) for row in rows}
    if of == "jacobian":
        of = {row: "J" + row.replace(".", "") for row in rows}
    derived = _rows(entry, of, read)
    if missing := [row for row in rows if row not in derived]:
        raise InputError(
            f"`of` has no entry for the printed {quoted(missing[0])}; give both one shape"
        )
    return derived


def _with_settings(entry: Entry, spec: ClaimSpec, claim: Claim, case: Case | None) -> Claim:
    """Every setting is tried, so that all their faults are reported."""
    quantity, problems = claim.quantity, entry.sections.problems
    before = len(problems.found)
    values: dict[str, Any] = {"case": case, "interior": spec.interior, "somewhere": spec.somewhere}

    def setting(name: str, read: Callable[..., Any], *arguments: Any) -> Any:
        values[name] = (entry / name).attempt(read, *arguments)
        return values[name]

    if "context" in QUANTITIES[quantity].optional and not (quantity == "behaviour" and case):
        values["context"] = entry.need(entry.context, spec, case)
    model = case.system.model if case else getattr(values.get("context"), "model", None)
    if model and ONLY_FOR.get(quantity, model.kind) != model.kind:
        other = "neimark_sacker" if quantity == "hopf" else "another quantity"
        (entry / "quantity").complain(
            f"{quantity} is not for a model of kind {model.kind}; use {other}"
        )
    if case and spec.near:
        setting("near", (entry / "near").array, spec.near, case)
    elif case and not case.initial:
        entry.complain(
            f"the case {quoted(case.name)} has no `initial`; add it there, or `near` here"
        )
    if spec.time and model:
        scheme = values["scheme"] = entry.attempt(entry.scheme, spec, model, bool(spec.steps))
        if scheme and scheme.method in STOCHASTIC:
            (entry / "method").complain("one random path has no value to check; use another method")
        if scheme:
            setting(
                "steps",
                lambda: tuple(check_step(scheme.time, positive(h)) for h in spec.steps[:50]),
            )
        setting("variable", (entry / "variable").variable, spec.variable, model)
    if case and spec.vary:
        setting("vary", (entry / "vary").varied, spec.vary, case)
        setting("between", span, spec.between)
    if spec.point:
        values["at_start"] = (entry / "point").attempt(
            choose, "point", spec.point, ("equilibrium", "initial")
        ) == "initial"
    if quantity == "behaviour" and (spec.samples or not case):
        setting(
            "starts",
            lambda ends: span([str(float(positive(end))) for end in ends]),
            spec.starts or ["0.05", "5"],
        )
        setting("samples", whole, spec.samples or "100", 1, limits.SAMPLES)
    if spec.ensemble:
        setting(
            "ensemble",
            (entry / "ensemble").named,
            "ensemble",
            spec.ensemble,
            entry.sections.ensembles,
        )
    if spec.sampling_error:
        setting("sampling_error", lambda: Fraction(float(positive(spec.sampling_error))))
    setting("seed", whole, spec.seed or "0", 0, 2**63)
    steps = values.get("steps") or ()
    if quantity == "convergence_orders" and any(a != 2 * b for a, b in pairwise(steps)):
        (entry / "steps").complain("each step must be half the one before")
    if len(problems.found) > before or any(values[key] is None for key in set(values) - {"case"}):
        raise Skip
    return replace(claim, **values)


def _resolved(
    entry: Entry, spec: ClaimSpec, bare: Claim, case: Case | None
) -> tuple[Claim, Callable[[str], Any]]:
    """The claim with its printed rows, and the reader of a value like them."""
    quantity, printed = bare.quantity, entry / "printed"
    claim = (
        None
        if spec.case and case is None
        else entry.attempt(_with_settings, entry, spec, bare, case)
    )
    read: Callable[[str], Any] = _one_numeral
    if quantity in (*WORDS, "unstated"):
        read = str if quantity == "unstated" else lambda text: _word(quantity, text)
        rows = _rows(printed, spec.printed, read)
    elif quantity not in ("formula", "statement"):
        rows = printed.need(
            _numbers,
            printed,
            claim or replace(bare, case=None if spec.steps else case),
            spec.printed,
        )
    if claim is None:
        raise Skip
    if quantity in ("formula", "statement", "value"):
        written = _written(entry / "each", spec, claim.context)
        if quantity != "value":
            read, rows = written, _rows(printed, spec.printed, written)
        if quantity != "statement":
            claim = replace(
                claim, of=(entry / "of").need(_derived, entry / "of", spec.of, rows, written)
            )
    return replace(claim, printed=rows), read


def _amended(value: Any, edits: dict[str, str]) -> Any:
    if isinstance(value, str):
        value = " ".join(value.split())
        for old, new in edits.items():
            value = value.replace(old, new)
        return value
    if isinstance(value, list):
        return [_amended(inner, edits) for inner in value]
    return {key: _amended(inner, edits) for key, inner in value.items()}


def _cause(entry: Entry, spec: ClaimSpec, cause: CauseSpec, claim: Claim) -> Claim:
    """The claim as its cause changes it."""
    changes = {
        key: getattr(cause, key) for key in cause.model_fields_set & set(ClaimSettings.model_fields)
    }
    if not (changes or cause.parameters or cause.initial or cause.replace):
        raise InputError(
            "a cause must change something that can be tried; put mere words in `note`"
        )
    if absent := [
        old
        for old in cause.replace
        if _amended(spec.printed, {old: "?"}) == _amended(spec.printed, {})
    ]:
        raise InputError(f"{quoted(absent[0])} is not in the printed text; copy it exactly")
    for key in {"let", "at", "solve", "given"} & set(changes):
        mine = getattr(spec, key)
        changes[key] = mine + changes[key] if key == "given" else mine | changes[key]
    changed = spec.model_copy(update=changes | {"printed": _amended(spec.printed, cause.replace)})
    case = (entry / "case").case(cause.case) if cause.case else claim.case
    if case and (cause.parameters or cause.initial):
        values = (entry / "parameters").by_name(
            "parameter", cause.parameters, case.system.parameters, exact_value
        )
        if None in values.values():
            raise Skip
        initial = (entry / "initial").point(cause.initial, case.system.model, case.initial)
        typed = case.typed | cause.parameters | cause.initial
        case = replace(case, system=case.system.replace(values), initial=initial, typed=typed)
    described = [
        f"{name} = {text} gives the printed values"
        for name, text in (cause.parameters | cause.initial).items()
    ]
    described += [f"holds if also `{text}`" for text in cause.given if not cause.says]
    if not (cause.says or described or cause.replace):
        raise InputError("say what the cause is, under `says`")
    says = "; ".join(filter(None, [cause.says, *described]))
    bare = Claim(
        claim.id, claim.where, claim.item, claim.quantity, {}, claim.line, says, edits=cause.replace
    )
    return _resolved(entry, changed, bare, case)[0]


def _by_row(entry: Entry, value: Any, claim: Claim, read: Callable[[str], Any]) -> dict[str, Any]:
    rows = _rows(entry, value, read)
    if isinstance(value, str):
        return dict.fromkeys(claim.printed, rows[""])
    return {entry.need(names.find, "row", row, claim.printed): v for row, v in rows.items()}


def read_claim(entry: Entry, spec: ClaimSpec) -> Claim:
    quantity = (entry / "quantity").attempt(choose, "quantity", spec.quantity, QUANTITIES)
    case = (entry / "case").attempt((entry / "case").case, spec.case) if spec.case else None
    if quantity is None:
        raise Skip
    entry.check_keys(spec, quantity, QUANTITIES[quantity], COMMON)
    line = entry.sections.problems.line(entry.path)
    bare = Claim(spec.id, spec.where, spec.item, quantity, {}, line, spec.says, spec.note)
    verdicts = (entry / "expect").attempt(
        _rows, entry / "expect", spec.expect or "reproduced", _verdict
    )
    claim, read = _resolved(entry, spec, bare, case)
    if spec.expect and verdicts:
        expect = _by_row(entry / "expect", spec.expect, claim, _verdict)
        claim = replace(claim, expect=dict.fromkeys(claim.printed, "reproduced") | expect)
    if spec.correct:
        is_text = quantity == "statement"
        claim = replace(
            claim,
            correct=_by_row(
                entry / "correct", spec.correct, claim, str if is_text else _or_none(read)
            ),
        )
    if spec.cause:
        claim = replace(
            claim, cause=(entry / "cause").need(_cause, entry / "cause", spec, spec.cause, claim)
        )
    return claim


def _verdict(text: str) -> str:
    return choose("verdict", text, VERDICTS)


def _or_none(read: Callable[[str], Any]) -> Callable[[str], Any]:
    """`correct: none` records that the printed object does not exist."""
    return lambda text: "none" if fold(text) == "none" else read(text)
