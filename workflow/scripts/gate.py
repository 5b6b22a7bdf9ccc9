"""OUT.txt PAPER.json ...: fails if a verdict or a recorded value has moved."""

import sys

from predprey.outputs.files import write
from predprey.report.closing import gate_text
from predprey.report.results import Results

output, *data = sys.argv[1:]
text, passes = gate_text([Results.load(file) for file in data])
sys.stderr.buffer.write(text.encode())
if not passes:
    sys.exit(1)
write(output, text)
