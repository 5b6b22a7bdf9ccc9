"""Fills the templates: the one-file HTML report, and the Markdown pages."""

from base64 import b64encode
from collections.abc import Callable, Sequence
from typing import Any

import jinja2
from latex2mathml.converter import convert
from markupsafe import Markup, escape

from predprey import __version__
from predprey.figures.chart import Table
from predprey.outputs.rows import VERDICTS, tally
from predprey.report import markup
from predprey.report.results import Results, all_rows, item_title
from predprey.report.tables import as_markdown

SIGNS = dict(zip(VERDICTS, "✓≈✗?", strict=True))


def _prose(text: str) -> Markup:
    parts = enumerate(markup.split_code(text))
    return Markup("").join(
        Markup("<code>%s</code>") % part if i % 2 else escape(part) for i, part in parts
    )


def _render(template: str, papers: Sequence[Results], **more: Any) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("predprey.report"),
        autoescape=template.endswith(".html"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "md": markup.markdown,
        "code": markup.markdown_code,
        "md_table": lambda table: as_markdown(Table(**table)),
        "prose": _prose,
        "item_title": item_title,
        "words": lambda verdict: verdict.replace("_", " "),
        "mathml": lambda latex: Markup(
            convert(latex, display="block").replace(
                ' xmlns="http://www.w3.org/1998/Math/MathML"', ""
            )
        ),
    }
    rows = all_rows(papers)
    complaints = [text for paper in papers for text in paper.complaints()]
    return environment.get_template(template).render(
        papers=papers,
        rows=rows,
        totals=tally(rows),
        complaints=complaints,
        signs=SIGNS,
        anchor=markup.anchor,
        version=__version__,
        **more,
    )


def html_report(
    papers: Sequence[Results], picture: Callable[[str, str], bytes], command: str = ""
) -> str:
    """`picture(key, item)` gives a PNG. `command` makes the page, if the workflow does not."""

    def embedded(key: str, item: str) -> str:
        return "data:image/png;base64," + b64encode(picture(key, item)).decode()

    return _render("report.html", papers, embedded=embedded, command=command)


def overview(papers: Sequence[Results]) -> str:
    return _render("overview.md", papers)


def paper_page(paper: Results) -> str:
    return _render("paper.md", [paper], paper=paper)
