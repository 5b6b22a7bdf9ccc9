"""Fills the templates: the one-file HTML report, the Markdown pages, and the errata."""

from base64 import b64encode
from collections.abc import Callable, Sequence
from typing import Any

import jinja2
from markupsafe import Markup, escape

from predprey import __version__
from predprey.figures.chart import Table
from predprey.outputs.errata import MEANINGS
from predprey.report import letter, markup
from predprey.report.mathml import mathml
from predprey.report.results import STANDINGS, Results, all_rows, item_title
from predprey.report.status import WORDS, Outcome, in_words
from predprey.report.tables import as_markdown

SIGNS = dict(zip(STANDINGS, "✓≈✗–?", strict=True))
# Braces and percent signs are LaTeX's own.
LATEX_TAGS: dict[str, Any] = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}


def _listed(items: Sequence[Outcome]) -> str:
    """Such as "Figures 1, 2; Table 3"."""
    numbers: dict[str, list[str]] = {}
    for item in items:
        kind, _, number = item.title.partition(" ")
        numbers.setdefault(kind.rstrip(":"), []).append(number)
    return "; ".join(f"{kind}{'s' * (len(n) > 1)} {', '.join(n)}" for kind, n in numbers.items())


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
        **(LATEX_TAGS if template.endswith(".tex") else {}),
    )
    environment.filters |= {
        "md": markup.markdown,
        "code": markup.markdown_code,
        "md_table": lambda table: as_markdown(Table(**table)),
        "prose": _prose,
        "item_title": item_title,
        "words": lambda verdict: verdict.replace("_", " "),
        "mathml": mathml,
        "tex": markup.latex_prose,
        "listed": _listed,
        "in_words": in_words,
        "sentence": markup.sentence,
    }
    rows = all_rows(papers)
    complaints = [text for paper in papers for text in paper.complaints()]
    return environment.get_template(template).render(
        papers=papers,
        rows=rows,
        totals={name: sum(paper.counts[name] for paper in papers) for name in STANDINGS},
        published=[item for paper in papers for item in paper.published],
        statuses=WORDS,
        severities=MEANINGS,
        complaints=complaints,
        signs=SIGNS,
        letter=letter,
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


def errata_pages(paper: Results) -> tuple[str, str]:
    """In Markdown, and as a whole LaTeX document."""
    return _render("errata.md", [paper], paper=paper), _render("errata.tex", [paper], paper=paper)
