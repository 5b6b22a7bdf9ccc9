"""A table as CSV, Markdown and LaTeX."""

from collections.abc import Sequence

from predprey.figures.chart import Table
from predprey.outputs.files import read_json, write
from predprey.outputs.rows import delimited
from predprey.report import markup


def as_csv(table: Table) -> str:
    return delimited(table.header, table.rows)


def as_markdown(table: Table) -> str:
    lines = [" | ".join(map(markup.markdown, row)) for row in [table.header, *table.rows]]
    lines.insert(1, " | ".join("---" for _ in table.header))
    return "".join(f"| {line} |\n" for line in lines)


def as_latex(table: Table) -> str:
    """A `tabular` to `\\input`. It needs no package."""
    header, *rows = (
        " & ".join(map(markup.latex, row)) + r" \\" for row in [table.header, *table.rows]
    )
    lines = [
        rf"\begin{{tabular}}{{{'l' * len(table.header)}}}",
        r"\hline",
        header,
        r"\hline",
        *rows,
    ]
    return "\n".join([*lines, r"\hline", r"\end{tabular}", ""])


def write_table(data: str, outputs: Sequence[str]) -> None:
    table = Table(**read_json(data))
    for output, form in zip(outputs, (as_csv, as_markdown, as_latex), strict=True):
        write(output, form(table))
