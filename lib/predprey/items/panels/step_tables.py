"""Tables of end values and orders at several step sizes."""

from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Annotated

import numpy as np

from predprey.analysis.convergence import experimental_orders
from predprey.figures.chart import Table
from predprey.items.layers import Drawn, PanelKind, Sources
from predprey.items.orbits import Runs, run_label
from predprey.judging.objects.schemes import method_of
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Claim
from predprey.paper.settings import Steps, Variable, printed_claims
from predprey.quantities.step_tables import StepTable
from predprey.solvers.driver import solve


@dataclass(frozen=True, eq=False, kw_only=True)
class PrintedTables:
    printed: Annotated[
        tuple[Claim[StepTable, Numeral], ...], printed_claims("end_values", "convergence_orders")
    ]


@dataclass(frozen=True, eq=False, kw_only=True)
class Orders:
    runs: Runs
    steps: Steps
    variable: Variable = 0


def printed_orders(panel: PrintedTables, sources: Sources) -> Drawn:
    by_id, first = {row.id: row for row in sources.rows}, panel.printed[0]
    header = ["step size"]
    columns = [[np.format_float_positional(float(h)) for h in first.settings.steps]]
    for claim in panel.printed:
        name = (
            "EOC"
            if claim.quantity == "convergence_orders"
            else claim.settings.case.system.model.names[claim.settings.variable]
        )
        rows = [by_id.get(claim.row_id(row)) for row in claim.printed]
        for column in ("printed", "computed", "verdict"):
            header.append(f"{name} {column}")
            columns.append([getattr(row, column, "failed") for row in rows])
    return Drawn(Table(header, [list(row) for row in zip_longest(*columns, fillvalue="")]))


def orders(panel: Orders, _: Sources) -> Drawn:
    table = Table(["model and order", "step size", "end value", "EOC"], [])
    measured: dict[str, float] = {}
    for number, run in enumerate(panel.runs, 1):
        case, scheme = run.case, run.scheme
        ends = [
            solve(
                case.system, case.start, scheme.time, method_of(replace(scheme, step=h)), keep="end"
            ).end[panel.variable]
            for h in panel.steps
        ]
        found = [float(order) for order in experimental_orders(ends)]
        for h, end, order in zip_longest(panel.steps, ends, found):
            table.rows.append(
                [
                    run_label(run),
                    f"{float(h):g}",
                    f"{end:.14f}",
                    "" if order is None else f"{order:.3f}",
                ]
            )
        measured |= {f"order.{number}": order for order in found[-1:]}
    return Drawn(table, measured)


PRINTED = PanelKind(
    "printed_orders",
    PrintedTables,
    "a table of printed beside computed values",
    printed_orders,
    is_table=True,
)
ORDERS = PanelKind("orders", Orders, "a table of measured orders", orders, is_table=True)
