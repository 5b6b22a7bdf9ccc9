"""`read_paper`: from a file to a `Paper`, or to one error that lists all that is wrong with it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any, TypeVar

from predprey.analysis.dynamics import DYNAMICS, FLOW, dynamics_of
from predprey.errors import InputError
from predprey.models.model import Model, exact, symbol
from predprey.paper import limits
from predprey.paper.claim_reader import ClaimForm, read_claim
from predprey.paper.contexts import read_context
from predprey.paper.entry import Entry, Sections, Skip, choose, sound
from predprey.paper.item_reader import PanelForm, read_item
from predprey.paper.keys import opened
from predprey.paper.language import names
from predprey.paper.language.expressions import FUNCTIONS, Scope, exact_value, to_sympy
from predprey.paper.language.syntax import TOKEN, Node, plain
from predprey.paper.outline import DEFAULT_FIGURES, check_item_name
from predprey.paper.records import Case, Paper, Run, TypedModel
from predprey.paper.references import check_references
from predprey.paper.runs import read_run
from predprey.paper.specs import (
    FORMAT,
    AlgebraSpec,
    CaseSpec,
    ClaimSpec,
    HypothesisSpec,
    ItemSpec,
    ModelSpec,
    PaperSpec,
    SchemeSpec,
)
from predprey.paper.text import source
from predprey.paper.text.problems import closest, collecting, fold, quoted, unknown
from predprey.paper.text.shapes import Shape, known_keys, validated

T = TypeVar("T")

SECTIONS = ("models", "cases", "hypotheses", "contexts", "ensembles", "items", "claims")
MISSING_HINTS = {
    "e": "for the exponential write `exp(...)`",
    "t": "`t` is time only in a flow to which no case gives a parameter `t`",
}


def _expression(entry: Entry, text: str, scope: Scope, parts: dict[Node, Any]) -> Any:
    """After a fault, a stand-in with the same names, so that the cases can still be checked."""
    value = entry.attempt(lambda: to_sympy(scope.expression(text), seen=parts))
    if value is not None:
        return value
    words = TOKEN.findall(plain(text[: limits.EXPRESSION_LENGTH]))[:200]
    used = {word for word in words if word.isidentifier() and word[0].isalpha()}
    return sum(map(symbol, used - {*FUNCTIONS, "pi"}), exact(0))


def _helpers(entry: Entry, texts: dict[str, str], scope: Scope) -> dict[str, Node]:
    """In any order, so long as none depends on itself."""
    typed = {(entry / key).need(names.clean, key): key for key in texts}
    if clash := next(
        (key for name, key in typed.items() if names.lookup(name, scope.definitions)), None
    ):
        (entry / clash).complain(f"{quoted(clash)} is a variable; give the helper another name")
    words = {
        name: TOKEN.findall(plain(texts[key][: limits.EXPRESSION_LENGTH]))
        for name, key in typed.items()
    }
    needs = {name: {names.lookup(word, typed) for word in words[name]} - {None} for name in typed}
    try:
        order = [str(name) for name in TopologicalSorter(needs).static_order()]
    except CycleError as error:
        (entry / typed[error.args[1][0]]).complain(
            f"{' uses '.join(map(quoted, error.args[1][::-1]))}; break the circle"
        )
        raise Skip from None
    for name in order:
        scope = scope.define(name, (entry / typed[name]).need(scope.expression, texts[typed[name]]))
    return {name: scope.definitions[name] for name in order}


def _gives_t(cases: Any, model: str) -> bool:
    """Whether a case of this model has a parameter `t`."""
    entries = (
        [case for case in cases.values() if isinstance(case, dict)]
        if isinstance(cases, dict)
        else []
    )
    folded = ({fold(key): value for key, value in case.items()} for case in entries)
    return any(
        case.get("model") == model and "t" in list(case.get("parameters", ())) for case in folded
    )


def _model(cases: Any, entry: Entry, name: str, spec: ModelSpec) -> Model:
    if len(spec.equations) > limits.VARIABLES:
        raise InputError(f"more variables than the limit of {limits.VARIABLES}")
    kind = (entry / "kind").attempt(choose, "kind", spec.kind or FLOW.name, DYNAMICS)
    variables = [(entry / "equations" / key).need(names.clean, key) for key in spec.equations]
    if len(set(map(names.spelt, variables))) < len(variables):
        raise InputError("one variable has two equations, under two spellings; keep one")
    scope = Scope(None, definitions={name: Scope((name,)).expression(name) for name in variables})
    helpers = _helpers(entry / "let", spec.let, scope)
    scope = Scope(None, definitions={**scope.definitions, **helpers})
    parts: dict[Node, Any] = {}
    equations = {
        symbol(name): _expression(entry / "equations" / key, text, scope, parts)
        for name, (key, text) in zip(variables, spec.equations.items(), strict=True)
    }
    noise = (entry / "noise").by_name(
        "variable", spec.noise, variables, lambda text: to_sympy(scope.expression(text))
    )
    terms = {symbol(name): term for name, term in noise.items() if term is not None}
    partial_parts = (part for node, part in parts.items() if node.op in ("1/", "sqrt", "log", "^"))
    cancelled = (part for part in partial_parts if not any(f.has(part) for f in equations.values()))
    model = Model(equations, kind or FLOW.name, terms or None, spec.positive, tuple(cancelled))
    if (
        symbol("t") in model.parameters
        and dynamics_of(model).continuous
        and not _gives_t(cases, name)
    ):
        model = replace(model, equations={**equations, symbol("t"): 1})
    entry.sections.helpers[model] = helpers
    texts = dict(zip(variables, spec.equations.values(), strict=True))
    entry.sections.typed[model] = TypedModel(texts, spec.let, scope)
    if len(model.parameters) > limits.PARAMETERS:
        raise InputError(f"more parameters than the limit of {limits.PARAMETERS}")
    return model


def _case(entry: Entry, name: str, spec: CaseSpec) -> Case:
    model = (entry / "model").attempt((entry / "model").model, spec.model)
    if model is None:
        for section in ("parameters", "initial"):
            for key, text in getattr(spec, section).items():
                (entry / section / key).attempt(exact_value, text)
        raise Skip
    wanted = [parameter.name for parameter in model.parameters]
    if clash := [key for key in spec.parameters if names.spelt(key) == "pi"]:
        (entry / "parameters" / clash[0]).complain(
            "`pi` is the constant 3.14...; rename the parameter"
        )
    given = {key: text for key, text in spec.parameters.items() if key not in clash}
    values = (entry / "parameters").by_name("parameter", given, wanted, exact_value)
    for missing in (parameter for parameter in wanted if parameter not in values):
        advice = f"add `{missing}: ...` under `parameters`"
        if near := closest(missing, [*model.names, *spec.parameters]):
            advice += f", or if the equations misspell {quoted(near)}, mend them"
        if missing in MISSING_HINTS:
            advice += f"; {MISSING_HINTS[missing]}"
        (entry / "parameters").complain(f"no value for the parameter {quoted(missing)}; {advice}")
    initial = entry.attempt((entry / "initial").point, spec.initial, model) if spec.initial else ()
    if model.positive and any(value < 0 for value in initial or ()):
        (entry / "initial").complain("a population cannot start below zero; change the sign")
    # A stand-in for a faulty value lets the claims on this case be checked too.
    system = model.at(
        {
            parameter: 1 if values.get(parameter) is None else values[parameter]
            for parameter in wanted
        }
    )
    known = [*wanted, *model.names]
    typed = {
        names.lookup(key, known) or key: plain(text)
        for key, text in (spec.parameters | spec.initial).items()
    }
    start = (exact_value("1"),) * len(model.names) if initial is None else initial
    label, text = spec.label or name, entry.sections.typed.get(model)
    return Case(name, spec.model, system, start, typed, label, spec.assumed, text)


def _ensemble(entry: Entry, name: str, spec: SchemeSpec) -> Run:
    run = read_run(entry, spec.model_copy(update={"method": "euler_maruyama"}), name)
    if spec.method and fold(spec.method) != "euler_maruyama":
        raise InputError("an ensemble is made by Euler-Maruyama; remove `method`")
    return run


def _section(
    top: Entry,
    tree: dict[str, Any],
    key: str,
    shape: type[Shape],
    read: Callable[[Entry, str, Shape], T],
) -> Iterator[tuple[str, T | None]]:
    entries = tree.get(key, {})
    if not isinstance(entries, dict):
        (top / key).complain(f"`{key}` must be a mapping from names; remove the `- ` before each")
        return
    for name, value in entries.items():
        entry = top / key / name
        spec = validated(value, shape, entry.path, top.sections.problems)
        yield name, entry.attempt(read, entry, name, spec) if spec else None


def _claims(
    top: Entry, entries: Any, item_names: list[str], forms: Mapping[str, ClaimForm]
) -> None:
    if not (isinstance(entries, list) and 0 < len(entries) <= limits.CLAIMS):
        (top / "claims").complain(
            f"`claims` must be a list of 1 to {limits.CLAIMS} claims; begin each with `- id:`"
        )
        return
    problems = top.sections.problems
    lines: dict[str, int] = {}
    for i, value in enumerate(entries):
        entry = top / "claims" / i
        entry, spec = entry.attempt(opened, entry, value, ClaimSpec, forms) or (entry, None)
        claim = entry.attempt(read_claim, entry, spec, forms) if spec else None
        if spec and spec.item and spec.item not in item_names:
            (entry / "item").complain(str(unknown("item", spec.item, item_names)))
        if claim is None and not problems.found:  # No claim may go missing in silence.
            entry.complain("this claim cannot be read")
        name = spec.id if spec else value.get("id") if isinstance(value, dict) else None
        if not isinstance(name, str):
            continue
        ids = dict.fromkeys(
            [name, *(claim.row_id(row) for row in claim.printed)] if claim else [name]
        )
        if twice := next((row for row in ids if row in lines), None):
            (entry / "id").complain(
                f"duplicate id {quoted(twice)}, first in line {lines[twice]}; rename one"
            )
        lines |= dict.fromkeys(ids, problems.line((*entry.path, "id")))
        top.sections.claims.setdefault(name, claim)


def read_paper(
    file: Path | str,
    quantities: Mapping[str, ClaimForm],
    panels: Mapping[str, PanelForm],
    needs_claims: bool = True,
) -> Paper:
    file = Path(file)
    with collecting(str(file)) as problems:
        tree = known_keys(source.load(file, problems), PaperSpec.model_fields, (), problems)
        sections = Sections(problems)
        top = Entry(sections, ())
        if tree.get("format", str(FORMAT)) != str(FORMAT):
            (top / "format").complain(f"this version reads format {FORMAT}; upgrade predprey")
            raise problems.error()
        plain_keys = {key: value for key, value in tree.items() if key not in SECTIONS}
        spec = validated(plain_keys | {"claims": []}, PaperSpec, (), problems)

        sections.models.update(
            _section(top, tree, "models", ModelSpec, partial(_model, tree.get("cases")))
        )
        sections.cases.update(_section(top, tree, "cases", CaseSpec, _case))
        sections.hypotheses.update(
            _section(top, tree, "hypotheses", HypothesisSpec, lambda _, __, s: s)
        )
        for name, context in _section(
            top, tree, "contexts", AlgebraSpec, lambda at, _, s: read_context(at, s)
        ):
            sections.contexts[name] = context
        sections.ensembles.update(_section(top, tree, "ensembles", SchemeSpec, _ensemble))
        item_names = list(tree["items"]) if isinstance(tree.get("items"), dict) else []
        if needs_claims or tree.get("claims"):
            _claims(top, tree.get("claims"), item_names or list(DEFAULT_FIGURES), quantities)
        items = dict(
            _section(
                top,
                tree,
                "items",
                ItemSpec,
                lambda at, name, s: read_item(at, check_item_name(name), s, panels),
            )
        )
        if spec:
            check_references(top, spec)
    assert spec is not None
    return Paper(
        file.stem,
        spec.title or file.stem,
        spec.citation,
        spec.note,
        sound(sections.models),
        sound(sections.cases),
        sound(sections.ensembles),
        sound(items),
        list(sound(sections.claims).values()),
        spec.findings,
        spec.index,
        sound(sections.hypotheses),
        [e.model_copy(update={"severity": fold(e.severity)}) for e in spec.errata],
    )
