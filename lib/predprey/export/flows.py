"""A paper's ODE cases as plain data, from which SBML is written with no mathematics loaded."""

import re
from typing import Any

import sympy

from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.paper.language.names import spelt
from predprey.paper.records import Case, Paper


def _identifiers(names: list[str], reserved: tuple[str, ...] = ()) -> list[str]:
    """Names as distinct SBML identifiers, which are also safe as file names."""
    taken: list[str] = []
    for name in names:
        plain = re.sub(r"\W|^(?=\d)", "_", spelt(name), flags=re.ASCII)[:60] or "_"
        while plain in taken or plain.lower() in reserved:
            plain += "_"
        taken.append(plain)
    return taken


def _tree(expression: sympy.Expr, ids: dict[sympy.Symbol, str]) -> Any:
    """An identifier, a number, or a list of an operation and its operands."""
    if expression.is_Symbol:
        return ids[expression]
    if expression.is_number:
        return float(expression)
    return [type(expression).__name__.lower(), *(_tree(part, ids) for part in expression.args)]


def _flow(file: str, case: Case, title: str) -> dict[str, Any]:
    model = case.system.model
    symbols = model.variables + model.parameters
    # Simulators take a column called `time` for their clock.
    names = _identifiers([symbol.name for symbol in symbols], reserved=("time",))
    ids = dict(zip(symbols, names, strict=True))
    values = zip(symbols, case.initial + case.system.values, strict=True)
    rates = zip(model.variables, model.rhs, strict=True)
    return {
        "file": file,
        "case": case.name,
        "label": case.label,
        "title": title,
        "values": {ids[symbol]: [symbol.name, float(value)] for symbol, value in values},
        "rates": {ids[variable]: _tree(rate, ids) for variable, rate in rates},
    }


def flows(paper: Paper) -> list[dict[str, Any]]:
    """Each flow that has a start and no noise."""
    cases = [
        case
        for case in paper.cases.values()
        if case.initial and dynamics_of(case.system.model) is FLOW and not case.system.model.noise
    ]
    names = _identifiers([case.name.lower() for case in cases])
    return [
        _flow(f"{name}.xml", case, paper.title) for name, case in zip(names, cases, strict=True)
    ]
