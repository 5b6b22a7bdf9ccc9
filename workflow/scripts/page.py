"""PAPER.json README.md errata.md errata.tex: the pages of one paper."""

import sys

from predprey.outputs.files import write
from predprey.report.pages import errata_pages, paper_page
from predprey.report.results import Results

data, *outputs = sys.argv[1:]
paper = Results.load(data)
for output, text in zip(outputs, (paper_page(paper), *errata_pages(paper)), strict=True):
    write(output, text)
