"""Checks thousands of claims whose truth is known, and counts wrong verdicts and refusals."""

import sys
import tempfile
from collections import Counter
from multiprocessing import Pool

import click
from known_truths.trial import SOURCES, trial

MOST_REFUSED = 0.02


@click.command(help=__doc__)
@click.argument("families", nargs=-1, type=click.Choice(list(SOURCES)))
@click.option("--turns", default=9, show_default=True, help="Papers of each family.")
@click.option("--seed", default=0, show_default=True)
@click.option(
    "--keep", type=click.Path(exists=True, file_okay=False), help="A folder for the papers."
)
def main(families, turns, seed, keep):
    with tempfile.TemporaryDirectory() as scratch, Pool() as pool:
        jobs = [
            (keep or scratch, name, turn, seed)
            for turn in range(turns)
            for name in families or SOURCES
        ]
        outcomes = [
            outcome for paper in pool.starmap(trial, jobs, chunksize=1) for outcome in paper
        ]
    for outcome in sorted(o for o in outcomes if o.result != "right"):
        print(*outcome)
    counts = Counter((outcome.quantity, outcome.result) for outcome in outcomes)
    counts += Counter(("all", outcome.result) for outcome in outcomes)
    print("\n| quantity | right | wrong | refused |\n| --- | ---: | ---: | ---: |")
    for quantity in [*sorted({outcome.quantity for outcome in outcomes}), "all"]:
        print(
            f"| {quantity} |",
            *(f"{counts[quantity, result]} |" for result in ("right", "wrong", "refused")),
        )
    sys.exit(counts["all", "wrong"] > 0 or counts["all", "refused"] >= MOST_REFUSED * len(outcomes))


if __name__ == "__main__":
    main()
