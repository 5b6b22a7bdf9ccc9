"""DATA.json OUT.csv OUT.md OUT.tex: writes one table."""

import sys

from predprey.figures.chart import Table
from predprey.files import read_json, write
from predprey.report.tables import as_csv, as_latex, as_markdown

data, *outputs = sys.argv[1:]
table = Table(**read_json(data))
for output, form in zip(outputs, (as_csv, as_markdown, as_latex), strict=True):
    write(output, form(table))
