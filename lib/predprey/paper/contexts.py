"""Reads the context of a formula or a statement."""

from dataclasses import replace

from predprey.errors import InputError
from predprey.paper.entry import Entry, Skip, sound
from predprey.paper.language import names
from predprey.paper.language.expressions import Scope
from predprey.paper.records import Case, Context
from predprey.paper.specs import AlgebraSpec
from predprey.paper.text.problems import quoted


def read_context(entry: Entry, spec: AlgebraSpec, case: Case | None = None) -> Context:
    """The context that `spec` names, with what `spec` adds to it."""
    base = Context(Scope())
    if spec.context:
        base = (entry / "context").named("context", spec.context, entry.sections.contexts)
    if case and not spec.context:
        base = Context(Scope(model=case.system.model), case.model_name)
    if spec.model:
        scope = replace(base.scope, model=(entry / "model").model(spec.model))
        base = replace(base, scope=scope, model_name=spec.model)
    if base.scope.model is None:
        raise InputError("no model is named; add `model` or `context`")
    if case and base.model is not case.system.model:
        raise InputError("the context and the case have different models; use one")

    signed = [(entry / "signed").need(names.clean, name) for name in spec.signed]
    extra = [(entry / "symbols").need(names.clean, name) for name in spec.symbols]
    own = [symbol.name for symbol in base.model.variables + base.model.parameters]
    known = tuple(dict.fromkeys([*own, *(base.scope.symbols or ()), *extra, *signed]))
    helpers = entry.sections.helpers.get(base.model, {})
    scope = replace(base.scope, symbols=known, definitions={**helpers, **base.scope.definitions})
    for key, text in spec.let.items():
        place = entry / "let" / key
        if names.lookup(key, known):
            place.complain(f"{quoted(key)} is already a symbol; give it a value under `at`")
        scope = scope.define(place.need(names.clean, key), place.need(scope.either, text))
    at = (entry / "at").by_name("symbol", spec.at, known, scope.expression)
    solve = (entry / "solve").by_name("symbol", spec.solve, known, scope.expression)
    given = {
        text: (entry / "given" / i).attempt(scope.condition, text)
        for i, text in enumerate(spec.given)
    }
    if None in (*at.values(), *solve.values(), *given.values()):
        raise Skip
    return Context(
        scope,
        base.model_name,
        base.signed | set(signed),
        base.at | sound(at),
        base.solve | sound(solve),
        base.given | sound(given),
        base.region | (entry / "region").spans(spec.region, known),
        base.abbreviations | spec.let,
        (
            *base.placing,
            *(f"{name} is `{text}`" for name, text in spec.at.items()),
            *(f"{name} makes `{text}` zero" for name, text in spec.solve.items()),
        ),
        base.lineage | {spec.context} - {""},
    )


def with_hypotheses(entry: Entry, context: Context, claim: str) -> Context:
    """With those of the paper's hypotheses in whose scope the claim lies."""
    for name, spec in sound(entry.sections.hypotheses).items():
        reaches = context.model_name in spec.models or context.lineage & {*spec.contexts}
        if (reaches or claim in spec.claims) and claim not in spec.but:
            place, scope = Entry(entry.sections, ("hypotheses", name)), context.scope
            for key, text in spec.let.items():
                at = place / "let" / key
                scope = scope.define(at.need(names.clean, key), at.need(scope.either, text))
            given = {
                text: (place / "given" / i).need(scope.condition, text)
                for i, text in enumerate(spec.given)
            }
            context = replace(
                context,
                given=given | context.given,
                abbreviations=spec.let | context.abbreviations,
                standing=(*context.standing, f"the paper's hypothesis {name} ({spec.where})"),
            )
    return context
