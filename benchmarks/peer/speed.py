"""Times Thapa's branch of cycles, from one Hopf point over its fold to the other, by CPU time."""

from itertools import product
from time import process_time
from typing import Any

import auto
import click
import ours
import shooting
import theirs
from problems import PROBLEMS

from predprey.analysis import continue_cycle, continue_equilibrium

THAPA = PROBLEMS[0]
PRINTED = 1e-10  # AUTO writes eleven digits, so no smaller error can be seen.
# Degree, intervals, longest step, and Newton's tolerance.
GRID = (4, 5, 6, 7), (10, 15, 20, 30, 45, 60), (0.2, 0.5, 1.0), (1e-5, 1e-8)
Settings = dict[str, Any]


def _candidates(end: float, multipliers: bool) -> list[Settings]:
    """Each stops where our branch does, which is the second time that alpha is `end`."""
    common = {"UZR": {1: end}, "STOP": ["UZ2"], "NMX": 200, "ISP": 2 * multipliers}
    return [
        {"NCOL": degree, "NTST": count, "DS": 0.02, "DSMAX": step, "EPSL": eps, "EPSU": eps}
        | {"EPSS": 1e-6, **common}
        for degree, count, step, eps in product(*GRID)
    ]


@click.command()
@click.option("--repeats", default=7, help="Rounds, of which the best counts.")
def main(repeats: int) -> None:
    """Search for AUTO's cheapest settings at our accuracy, and time both."""
    auto.require()
    between = THAPA.box["alpha"]
    points = continue_equilibrium(THAPA.system, "alpha", between, [0.4, 0.4]).bifurcations
    hopf = min((p for p in points if p.kind == "hopf"), key=lambda p: p.value)
    branch = continue_cycle(hopf, between)
    (fold,) = branch.bifurcations
    truth = shooting.settle(THAPA, ours.of_cycle(fold))
    our_error = abs(fold.value - truth[0])

    with auto.compiled(THAPA) as program:
        found = theirs.of_rest(program, *THAPA.ends.T)
        start = min((s for p, s in found.items() if p.kind == "HB"), key=lambda s: s.par[0])

        def run(settings: Settings) -> tuple[float, int, float, bool]:
            """Seconds, steps, the error of the best fold, and whether it came to our end."""
            solutions = theirs.family(program, start, **settings)
            errors = [abs(s.par[0] - truth[0]) for s in solutions if s.code == 5]
            last = solutions[-1]
            ended = last.code == -4 and abs(last.par[10] / branch.periods[-1] - 1) < 0.01
            return program.seconds, last.step, min(errors, default=float("inf")), ended

        def cheapest(multipliers: bool) -> Settings:
            tried = [(run(s), s) for s in _candidates(float(branch.values[-1]), multipliers)]
            good = [(r[0], s) for r, s in tried if r[3] and r[2] <= max(our_error, PRINTED)]
            if not good:
                raise SystemExit("no setting of the grid gives AUTO our accuracy")
            best = [s for _, s in sorted(good, key=lambda pair: pair[0])[:5]]
            return min(best, key=lambda s: min(run(s)[0] for _ in range(3)))

        rivals = {
            "AUTO, cheapest with multipliers": cheapest(True),
            "AUTO, cheapest without": cheapest(False),
            "AUTO, 600 steps": {"NCOL": 4, "NTST": 60, "DSMAX": 0.02, "EPSL": 1e-9, "NMX": 600},
        }
        our_times, runs = [], {name: [] for name in rivals}
        for _ in range(repeats):  # They take turns, so that a slow spell of the machine hits all.
            before = process_time()
            continue_cycle(hopf, between)
            our_times.append(process_time() - before)
            for name, settings in rivals.items():
                runs[name].append(run(settings))

    print(f"The fold is at alpha = {truth[0]:.13g}.\n")
    print("| program | settings | steps | error of the fold | CPU time | ours / this |")
    print("| --- " * 6 + "|")
    best = min(our_times)
    print(f"| ours | default | {len(branch.members)} | {our_error:.0e} | {best * 1e3:.0f} ms | |")
    for name, settings in rivals.items():
        seconds, steps, error, _ = min(runs[name])
        shown = ", ".join(f"{key} {settings[key]:g}" for key in ("NTST", "NCOL", "DSMAX", "EPSL"))
        cells = (
            name,
            shown,
            steps,
            f"{error:.0e}",
            f"{seconds * 1e3:.0f} ms",
            f"{best / seconds:.2g}",
        )
        print(f"| {' | '.join(map(str, cells))} |")


if __name__ == "__main__":
    main()
