"""All that the reports say of a paper, as plain data."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from predprey.analysis.dynamics import dynamics_of
from predprey.figures.chart import Table
from predprey.items.build import Built
from predprey.items.typeset import typeset
from predprey.models.model import Model
from predprey.outputs.errata import Erratum
from predprey.outputs.rows import Failure, Row
from predprey.paper.language.names import pretty
from predprey.paper.records import Case, Paper

LONGEST_EQUATION = 60  # operations; a longer one is derived, and of no use to read


class _Printer(LatexPrinter):
    """Writes gains before losses, and parameters before variables, as papers do."""

    def __init__(self, model: Model) -> None:
        moments = (x for x in model.variables if x.name.startswith("mean_"))
        names = {x: rf"\langle {x.name.removeprefix('mean_')} \rangle" for x in moments}
        super().__init__({"order": "none", "symbol_names": names})
        self.variables = set(model.variables)

    def _print_Add(self, total: sympy.Add, order: Any = None) -> str:
        terms = sorted(total.args, key=lambda term: term.could_extract_minus_sign())
        return str(super()._print_Add(sympy.Add(*terms, evaluate=False), order))

    def _print_Mul(self, product: sympy.Mul) -> str:
        def place(factor: sympy.Expr) -> tuple[bool, ...]:
            return not factor.is_number, factor.is_Add, bool(factor.free_symbols & self.variables)

        return str(super()._print_Mul(sympy.Mul(*sorted(product.args, key=place), evaluate=False)))


def _equations(model: Model) -> list[str]:
    """In LaTeX."""
    tex, dynamics = _Printer(model).doprint, dynamics_of(model)

    def equation(i: int, x: sympy.Symbol) -> str:
        f, g = model.rhs[i], model.diffusion[i]
        if g != 0 and dynamics.continuous:
            noise = f"({tex(g)})" if g.is_Add else tex(g)
            return rf"d{tex(x)} = \left({tex(f)}\right) dt + {noise} \, dW_{{{i + 1}}}"
        return dynamics.equation.format(tex(x), tex(f))

    if any(sympy.count_ops(f) > LONGEST_EQUATION for f in model.rhs):
        return []
    return [equation(i, x) for i, x in enumerate(model.variables)]


def _case(case: Case) -> dict[str, str]:
    def listed(names: Iterable[str]) -> str:
        return ", ".join(
            f"{pretty(name)} = {case.typed[name]}" for name in names if name in case.typed
        )

    model = case.system.model
    return {
        "label": case.label,
        "model": case.model_name,
        "parameters": listed(name for name in case.typed if name not in model.names),
        "initial": listed(model.names),
        "assumed": case.assumed,
    }


def _item(built: Built) -> dict[str, Any]:
    item = built.item
    checks = [
        {
            "name": name,
            "value": f"{built.measured.get(name, float('nan')):.10g}",
            "range": f"{low:.12g} to {high:.12g}",
        }
        for name, (low, high) in item.checks.items()
    ]
    return {
        "name": item.name,
        "caption": item.caption,
        "ours": item.ours,
        "assumed": item.assumed,
        "checks": checks,
        "problems": built.problems,
        "table": asdict(built.content) if isinstance(built.content, Table) else None,
    }


def _errata(paper: Paper, rows: Sequence[Row]) -> Iterator[Erratum]:
    owner = {claim.row_id(row): claim.id for claim in paper.claims for row in claim.printed}

    def discrepant(names: list[str]) -> list[Row]:
        return [
            row for name in names for row in rows if row.erratum and name in (row.id, owner[row.id])
        ]

    for spec in paper.errata:
        if own := discrepant(spec.claims):
            follows = [row.id for row in discrepant(spec.follows)]
            first = [row for row in own if owner[row.id] == owner[own[0].id]]
            printed, correct = (
                "; ".join(dict.fromkeys(getattr(row, column) for row in first))
                for column in ("printed", "computed")
            )
            ids = [row.id for row in own] + follows
            yield Erratum(
                paper.key,
                spec.id,
                spec.where,
                spec.severity,
                spec.printed or printed,
                spec.correct or correct,
                ids,
                follows,
                spec.title,
                spec.says,
            )


def _typeset(rows: Sequence[Row], errata: Sequence[Erratum]) -> dict[str, Any]:
    formulas = {row.id: row for row in rows if row.kind == "formula"}

    def worded(erratum: Erratum) -> dict[str, list[str]] | None:
        """An erratum's own wording is a formula if its root is one, or if it is in backticks."""
        sides = erratum.printed, erratum.correct
        if erratum.claims[0] not in formulas and not all(side[:1] == "`" for side in sides):
            return None
        return typeset(*(side.strip("`").replace(" = ", " == ") for side in sides))

    return {
        "rows": {name: typeset(row.printed, row.computed) for name, row in formulas.items()},
        "errata": {erratum.id: worded(erratum) for erratum in errata},
    }


def describe(
    paper: Paper, rows: Sequence[Row], failures: Sequence[Failure], items: Sequence[Built]
) -> dict[str, Any]:
    errata = list(_errata(paper, rows))
    return {
        "key": paper.key,
        "title": paper.title,
        "citation": paper.citation and paper.citation.model_dump(),
        "note": paper.note,
        "models": {name: _equations(model) for name, model in paper.models.items()},
        "cases": [_case(case) for case in paper.cases.values()],
        "items": [_item(built) for built in items],
        "rows": [asdict(row) for row in rows],
        "failures": [asdict(failure) for failure in failures],
        "claims": {
            claim.id: [claim.row_id(row) for row in claim.printed] for claim in paper.claims
        },
        "findings": [finding.model_dump() for finding in paper.findings],
        "index": paper.index,
        "hypotheses": {
            name: spec.model_dump(include={"says", "where", "given", "let"})
            for name, spec in paper.hypotheses.items()
        },
        "errata": [asdict(erratum) for erratum in errata],
        "typeset": _typeset(rows, errata),
    }
