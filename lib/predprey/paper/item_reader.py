"""Reads the description of one figure or table."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from predprey.errors import InputError
from predprey.models.catalogue import holling_responses
from predprey.paper import limits
from predprey.paper.expressions import exact_value
from predprey.paper.records import Claim, Item, Panel, Run
from predprey.paper.schema import PANELS, TABLES, AlgebraSpec, ItemSpec, PanelSpec, RunSpec
from predprey.paper.settings import Entry, Skip, check_step, choose, positive, span, whole

PRINTED = {
    "portrait": ({"equilibrium"}, "equilibrium claims"),
    "spectrum": ({"eigenvalues", "moduli"}, "eigenvalues or moduli claims"),
    "printed_orders": ({"end_values", "convergence_orders"}, "end_values and convergence_orders"),
}


def _run(entry: Entry, spec: RunSpec, stepped_elsewhere: bool) -> Run:
    run = entry.run(spec, stepped_elsewhere)
    starts = [(entry / "starts" / i).array(start, run.case) for i, start in enumerate(spec.starts)]
    return replace(run, label=spec.label, starts=tuple(starts))


def _panel(
    entry: Entry, spec: PanelSpec, kinds: Mapping[str, Any], claims: Mapping[str, Claim | None]
) -> Panel:
    show = (entry / "show").need(choose, "kind of panel", spec.show, kinds)
    entry.check_keys(spec, show, kinds[show], {"show"})
    runs = tuple(_run(entry / "runs" / i, run, bool(spec.steps)) for i, run in enumerate(spec.runs))
    case = (entry / "case").started(spec.case) if spec.case else None
    ensembles = [spec.ensemble] if spec.ensemble else spec.ensembles
    panel = Panel(
        show,
        spec,
        runs,
        case,
        ensembles=tuple(
            entry.named("ensemble", name, entry.sections.ensembles) for name in ensembles
        ),
        printed=tuple((entry / "printed").named("claim", name, claims) for name in spec.printed),
        marks=tuple((entry / "marks").started(name) for name in spec.marks),
        seed=(entry / "seed").need(whole, spec.seed or "0", 0, 2**63),
        time=(entry / "time").need(positive, spec.time, limits.TIME) if spec.time else None,
    )
    if any(claim.quantity not in PRINTED[show][0] for claim in panel.printed):
        raise InputError(f"{show} shows only {PRINTED[show][1]}")
    if spec.error:
        (entry / "error").need(choose, "error", spec.error, ("strong", "weak"))
    if spec.of:
        context = entry.need(entry.context, AlgebraSpec(context=spec.context), case)
        over = (entry / "over").spans(spec.over, context.scope.symbols or ())
        if len(over) != 2:
            raise InputError("`over` needs two names with their ranges")
        panel = replace(
            panel,
            context=context,
            over=over,
            of=(entry / "of").need(context.scope.expression, spec.of),
        )
    if spec.parameters:
        wanted = {
            s.name for response in holling_responses.values() for s in response.free_symbols
        } - {"N"}
        values = (entry / "parameters").by_name(
            "parameter", spec.parameters, wanted, lambda text: float(exact_value(text))
        )
        if set(values) != wanted:
            raise InputError(f"the responses need values for {', '.join(sorted(wanted))}")
        panel = replace(panel, parameters={name: value or 0.0 for name, value in values.items()})
    if shown := case or (runs[0].case if runs else None):
        model = shown.system.model
        if show == "portrait" and len(model.names) < 2:
            raise InputError("a portrait needs two variables; use `series`")
        horizon = panel.time or (runs[0].scheme.time if runs else None)
        panel = replace(
            panel,
            window=(entry / "window").spans(spec.window, [*model.names, *shown.system.parameters]),
            near=(entry / "near").array(spec.near, shown),
            variable=(entry / "variable").variable(spec.variable, model),
            steps=tuple(
                (entry / "steps").need(lambda h=h: check_step(horizon, positive(h)))
                for h in spec.steps
            ),
        )
    if case and spec.vary:
        vary, between = (
            (entry / "vary").varied(spec.vary, case),
            (entry / "between").need(span, spec.between),
        )
        panel = replace(panel, vary=vary, between=between)
    return panel


def read_item(entry: Entry, name: str, spec: ItemSpec, claims: Mapping[str, Claim | None]) -> Item:
    kinds = TABLES if name.startswith("table_") else PANELS
    if kinds is TABLES and len(spec.panels) > 1:
        raise InputError("a table has one panel; make an item for each")
    places = [entry / "panels" / i for i in range(len(spec.panels))]
    panels = [
        at.attempt(_panel, at, panel, kinds, claims)
        for at, panel in zip(places, spec.panels, strict=True)
    ]
    checks = {key: (entry / "checks" / key).need(span, ends) for key, ends in spec.checks.items()}
    columns = (entry / "columns").need(whole, spec.columns or "0", 0, 4)
    if None in panels:
        raise Skip
    return Item(
        name, spec.caption, tuple(filter(None, panels)), spec.ours, spec.assumed, columns, checks
    )
