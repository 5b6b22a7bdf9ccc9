"""OUT.json: the colours of all figures."""

import sys

from predprey.archive.job import job

with job():
    from predprey.figures.palette import palette
    from predprey.outputs.files import write_json

    write_json(sys.argv[1], palette())
