"""The verdict on a chaotic flow's exponents, against the checkout that RELEASE names."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from resource import RUSAGE_CHILDREN, getrusage
from tempfile import TemporaryDirectory

from timing import Comparison

HERE = Path(__file__).resolve().parent

# A right claim needs a long run, a wrong one the second route, and a near miss needs both.
CLAIMS = {
    "right": "printed: [0.0068]",
    "wrong": "printed: [0.0211], expect: discrepant",
    "a near miss": "printed: [0.0085], expect: discrepant",
}


def _check(checkout: Path, paper: Path) -> tuple[float, int]:
    """The processor time of a cold check, and its exit status."""
    before = getrusage(RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, "-m", "predprey", "check", paper],
        env=os.environ | {"PYTHONPATH": str(checkout / "lib")},
        capture_output=True,
        check=False,
    )
    after = getrusage(RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.returncode


def chaos(repeats: int) -> Iterator[Comparison]:
    release = Path(os.environ.get("RELEASE", "")).resolve()
    if "RELEASE" not in os.environ or not (release / "lib" / "predprey").is_dir():
        print("chaos is skipped: set RELEASE to a checkout of release 1.0.0", file=sys.stderr)
        return
    with TemporaryDirectory() as scratch:
        paper, cases = Path(scratch, "paper.yaml"), (HERE / "food_chain.yaml").read_text()
        for name, claim in CLAIMS.items():
            paper.write_text(
                f"{cases}claims: [{{id: it, case: teacup, quantity: lyapunov_exponents, {claim}}}]"
            )
            rounds = [[_check(at, paper) for at in (HERE.parent, release)] for _ in range(repeats)]
            (a, ours), (b, theirs) = map(min, zip(*rounds, strict=True))
            work, note = f"Hastings-Powell exponent, {name}", f"exit status {ours} and {theirs}"
            yield Comparison(work, "release 1.0.0", a, b, 5, True, f"processor time; {note}")
