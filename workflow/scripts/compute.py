"""PAPER.yaml OUT.json PATHS POINTS THREADS [SHARD.npz ...]: a paper's verdicts and chart data."""

import sys
from pathlib import Path

from predprey.archive.job import job

with job():
    from predprey.claims.reading import read_paper

    file, output, paths, points, threads, *shards = sys.argv[1:]
    paper = read_paper(file)

    from predprey.claims.engine import check_claims, split_outcomes
    from predprey.export.flows import flows
    from predprey.items.build import build_items
    from predprey.items.describe import describe
    from predprey.judging.workload import Workload
    from predprey.outputs.files import write_json

    workload = Workload(int(paths), int(points), int(threads))
    workload.merge(paper, map(Path, shards))
    rows, failures = split_outcomes(list(check_claims(paper, workload)))
    items = build_items(paper, workload, rows)
    for built in items:
        write_json(Path(output).with_name(f"{built.item.name}.json"), built.content)
    write_json(Path(output).with_name("flows.json"), flows(paper))
    write_json(output, describe(paper, rows, failures, items), indent=1)
