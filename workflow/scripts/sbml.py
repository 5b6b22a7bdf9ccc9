"""PAPER.yaml FOLDER: the paper's ODE cases as SBML, with a list of them."""

import sys
from pathlib import Path

from predprey.archive.job import job

with job():
    from predprey.claims.reading import read_paper
    from predprey.export.sbml import sbml_files
    from predprey.outputs.files import write
    from predprey.outputs.rows import delimited

    file, folder = map(Path, sys.argv[1:])
    listed = []
    for name, case, text in sbml_files(read_paper(file)):
        write(folder / name, text)
        listed.append([name, case.name, case.label])
    write(folder / "cases.csv", delimited(["file", "case", "label"], listed))
