"""PAPER.json OUT.md: the page of one paper."""

import sys

from predprey.outputs.files import write
from predprey.report.pages import paper_page
from predprey.report.results import Results

data, output = sys.argv[1:]
write(output, paper_page(Results.load(data)))
