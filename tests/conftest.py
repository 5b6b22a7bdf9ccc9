import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from predprey.archive.job import tune_memory
from predprey.claims.engine import check_claims, split_outcomes
from predprey.claims.reading import read_paper
from predprey.judging.workload import Workload
from predprey.outputs.rows import VERDICTS

ROOT = Path(__file__).resolve().parents[1]
PAPERS = ("thapa", "jawad", "nixon", "sadhukhan", "lakshmi")
LONGEST = ("test_workflow", "test_papers")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The longest files go first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: item.path.stem not in LONGEST)


def pytest_collection_finish():
    tune_memory()


@pytest.fixture
def paper_file(tmp_path):
    def write(text, name="paper.yaml"):
        file = tmp_path / name
        file.write_bytes(text if isinstance(text, bytes) else text.encode())
        return file

    return write


@pytest.fixture
def check(paper_file):
    """The rows by id, and the messages of the failed claims by id."""

    def run(text):
        outcomes = list(check_claims(read_paper(paper_file(text)), Workload()))
        rows, failures = split_outcomes(outcomes)
        return {row.id: row for row in rows}, {failure.id: failure.message for failure in failures}

    return run


@pytest.fixture
def one_claim(check):
    """The rows of one claim on one model, or the message with which it failed."""

    def run(equations, claim, parameters="", initial="", kind="ode"):
        rows, failures = check(
            f"models: {{m: {{kind: {kind}, equations: {{{equations}}}}}}}\n"
            f"cases: {{c: {{model: m, parameters: {{{parameters}}}, initial: {{{initial}}}}}}}\n"
            f"claims: [{{id: it, case: c, {claim}}}]\n"
        )
        return failures.get("it") or list(rows.values())

    return run


def verdicts(check, equations, parameters, initial, claims, kind="ode"):
    """Each claim's worst verdict on one case, or None where it is refused."""
    listed = "".join(
        f"- {{id: c{i}, case: c, quantity: {claim}}}\n" for i, claim in enumerate(claims)
    )
    rows, _ = check(
        f"models: {{m: {{kind: {kind}, equations: {{{equations}}}}}}}\n"
        f"cases: {{c: {{model: m, parameters: {{{parameters}}}, initial: {{{initial}}}}}}}\n"
        f"claims:\n{listed}"
    )
    found = [
        [row.verdict for name, row in rows.items() if name.split(".")[0] == f"c{i}"]
        for i in range(len(claims))
    ]
    return {
        claim: max(own, key=VERDICTS.index, default=None)
        for claim, own in zip(claims, found, strict=True)
    }


def python(*arguments, cwd=None):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=600)


def copy_project(target, papers):
    """A checkout without results, whose config lists only `papers`: name -> text."""
    skipped = shutil.ignore_patterns(".venv", ".git", ".snakemake", "results", "logs", ".*_cache")
    shutil.copytree(ROOT, target, ignore=skipped)
    for name, text in papers.items():
        (target / "config" / "papers" / f"{name}.yaml").write_text(text)
    (target / "config" / "config.yaml").write_text(
        f"papers: [{', '.join(papers)}]\nsweep_points: 7\n"
    )
    return target
