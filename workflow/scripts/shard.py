"""PAPER.yaml OUT.npz PATHS POINTS THREADS INDEX COUNT: one share of the ensembles and sweeps."""

import sys
from io import BytesIO

from predprey.job import job

with job():
    import numpy as np

    from predprey.claims.workload import Workload
    from predprey.files import write
    from predprey.paper.reader import read_paper

    file, output, *numbers = sys.argv[1:]
    paths, points, threads, index, count = map(int, numbers)
    arrays = Workload(paths, points, threads).shard(read_paper(file), index, count)
    np.savez_compressed(buffer := BytesIO(), allow_pickle=False, **arrays)
    write(output, buffer.getvalue())
