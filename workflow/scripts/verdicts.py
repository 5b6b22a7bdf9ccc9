"""claims.tsv errata.tsv README.md report.html PAPER.json ...: the verdicts of all papers."""

import sys
from pathlib import Path

from predprey.outputs.errata import errata_tsv
from predprey.outputs.files import write
from predprey.outputs.rows import as_tsv
from predprey.report.pages import html_report, overview
from predprey.report.results import Results, all_rows

claims, errata, readme, report, *data = map(Path, sys.argv[1:])
papers = [Results.load(file) for file in data]
write(claims, as_tsv(all_rows(papers)))
write(errata, errata_tsv(erratum for paper in papers for erratum in paper.errata.values()))
write(readme, overview(papers))
write(
    report,
    html_report(papers, lambda key, item: (report.parent / key / f"{item}.png").read_bytes()),
)
