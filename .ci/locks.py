#!/usr/bin/env python3
"""`write` makes the two locks. `check` tests their wheels, and the lower bounds of pyproject.toml.

Both ask the package index. Start this as `./run .ci/locks.py check`.
"""

import os
import re
import runpy
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement
from packaging.version import Version

ROOT = Path(__file__).resolve().parents[1]
RUN = runpy.run_path(str(ROOT / "run"))
LOCK, DEV_LOCK, PYTHONS = RUN["LOCK"], RUN["DEV_LOCK"], RUN["PYTHONS"]
COMPILE = ("compile", "pyproject.toml", "--python-version", PYTHONS[0], "--no-header")
# connection-pool is published as source only, but it is pure Python.
WHEELS = ("--only-binary", ":all:", "--no-binary", "connection-pool")


def uv(*words: object, **variables: str) -> subprocess.CompletedProcess[str]:
    command = ["uv", "pip", *map(str, words)]
    return subprocess.run(
        command, cwd=ROOT, env=os.environ | variables, capture_output=True, text=True
    )


def entries(lock: Path) -> list[str]:
    return re.findall(r"^\w.*\n(?: .*\n)*", lock.read_text(), re.MULTILINE)


def write() -> None:
    """uv keeps the versions that it finds in its output, so both locks start from the same."""
    locked = (*COMPILE, "--universal", "--generate-hashes", "--no-annotate", "--extra", "export")
    DEV_LOCK.write_text(LOCK.read_text() + DEV_LOCK.read_text())
    if (done := uv(*locked, "--extra", "dev", "-o", DEV_LOCK)).returncode:
        sys.exit(done.stderr)
    LOCK.write_text(DEV_LOCK.read_text())
    if (done := uv(*locked, "--group", "build", "-o", LOCK)).returncode:
        sys.exit(done.stderr)
    shared = entries(LOCK)
    DEV_LOCK.write_text("".join(entry for entry in entries(DEV_LOCK) if entry not in shared))


def missing_wheels(scratch: str) -> Iterator[str]:
    for ((system, machine), oldest), python in product(RUN["PLATFORMS"].items(), PYTHONS):
        for lock, release in zip((LOCK, DEV_LOCK), oldest, strict=True):
            linux = f"{machine}-manylinux_{release.replace('.', '_')}"
            target = linux if system == "Linux" else "aarch64-apple-darwin"
            done = uv(
                *("install", "--dry-run", "--no-deps", "--target", scratch, "-r", lock, *WHEELS),
                *("--python-platform", target, "--python-version", python),
                MACOSX_DEPLOYMENT_TARGET=release,
            )
            if done.returncode:
                yield f"{lock.name}, Python {python}, {target}:\n{done.stderr}"


def false_bounds() -> Iterator[str]:
    """Each lower bound must be a version that can be installed with all the others."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    lowest = ("--resolution", "lowest-direct", "--extra", "export", "--extra", "cluster")
    done = uv(*COMPILE, *lowest, *WHEELS)
    if done.returncode:
        yield done.stderr
        return
    found = dict(re.findall(r"^([\w-]+)==(\S+)", done.stdout, re.MULTILINE))
    for wanted in map(Requirement, project["dependencies"] + extras["export"] + extras["cluster"]):
        (bound,) = (clause.version for clause in wanted.specifier if clause.operator == ">=")
        if Version(found[wanted.name]) != Version(bound):
            yield f"{wanted}: the oldest that can be installed is {found[wanted.name]}"


def check() -> None:
    with TemporaryDirectory() as scratch:
        if faults := [*missing_wheels(scratch), *false_bounds()]:
            sys.exit("\n".join(faults))
    print("Every supported platform has its wheels, and the lower bounds resolve.")


if __name__ == "__main__":
    {"write": write, "check": check}.get(" ".join(sys.argv[1:]), lambda: sys.exit(__doc__))()
