"""PAPER.yaml OUT.npz PATHS POINTS THREADS INDEX COUNT: one share of the ensembles and sweeps."""

import sys
from io import BytesIO

from predprey.archive.job import job

with job():
    import numpy as np

    from predprey.claims.reading import read_paper
    from predprey.judging.workload import Workload
    from predprey.outputs.files import write

    file, output, *numbers = sys.argv[1:]
    paths, points, threads, index, count = map(int, numbers)
    arrays = Workload(paths, points, threads).shard(read_paper(file), index, count)
    np.savez_compressed(buffer := BytesIO(), allow_pickle=False, **arrays)
    write(output, buffer.getvalue())
