"""The command line and the workflow of release 1.0.0, and a working directory that it left."""

import csv
import json
import os
import shutil
import time

import pytest
from conftest import ROOT, python

DATA = ROOT / "tests" / "data" / "format_1"
COLUMNS = [
    *("paper", "item", "id", "where", "kind", "printed", "computed", "verdict", "expected"),
    *("note", "quantity", "recorded", "cause", "evidence", "moved"),
]
PARABOLA = """\
models: {m: {equations: {x: a - x^2}}}
cases: {c: {model: m, parameters: {a: 4}, initial: {x: 1}}}
claims:
  - {id: root, where: page 1, case: c, quantity: equilibrium, printed: {x: %s}}
"""


def predprey(*arguments):
    return python("-m", "predprey", *arguments)


def snakemake(directory, *arguments):
    result = python("-m", "snakemake", "--cores", 1, "--directory", directory, *arguments, cwd=ROOT)
    assert result.returncode == 0, result.stderr
    return result.stdout


def verdicts(directory):
    with (directory / "results" / "claims.tsv").open(encoding="utf-8") as file:
        header, *rows = csv.reader(file, delimiter="\t")
    assert header[: len(COLUMNS)] == COLUMNS
    places = [COLUMNS.index(name) for name in ("paper", "item", "id", "verdict", "moved")]
    return [[row[place] for place in places] for row in rows]


@pytest.fixture
def directory(tmp_path):
    """The stored directory, newer than the code, so that Snakemake takes its results as current."""
    copy = shutil.copytree(DATA / "directory", tmp_path / "released")
    now = time.time()
    for path in copy.rglob("*"):
        os.utime(path, (now, now))
    return copy


@pytest.mark.parametrize("flag", ["-h", "--help"])
def test_the_help_lists_the_subcommands(flag):
    result = predprey(flag)
    assert result.returncode == 0
    listed = {line.split()[0] for line in result.stdout.splitlines() if line.strip()}
    assert {"check", "new", "run", "schema"} <= listed


def test_the_version_is_printed():
    result = predprey("--version")
    assert result.returncode == 0
    assert int(result.stdout.split()[-1].split(".")[0]) >= 1


def test_new_writes_a_paper_and_never_overwrites(tmp_path):
    file = tmp_path / "new.yaml"
    assert predprey("new", file).returncode == 0
    assert "claims:" in file.read_text(encoding="utf-8")
    file.write_text("mine")
    assert (predprey("new", file).returncode, file.read_text()) == (2, "mine")


def test_check_exits_with_0_and_writes_json_and_a_report(paper_file, tmp_path):
    report = tmp_path / "out.html"
    result = predprey("check", paper_file(PARABOLA % "2.00"), "--json", "--report", report)
    assert result.returncode == 0, result.stderr
    (row,) = json.loads(result.stdout)
    assert list(row)[: len(COLUMNS)] == COLUMNS
    wanted = {"paper": "paper", "id": "root.x", "where": "page 1", "kind": "number"}
    wanted |= {"printed": "2.00", "verdict": "reproduced", "quantity": "equilibrium", "moved": ""}
    assert wanted.items() <= row.items()
    assert float(row["computed"]) == 2
    assert "root.x" in report.read_text(encoding="utf-8")


def test_check_exits_with_1_for_an_unexpected_verdict(paper_file):
    result = predprey("check", paper_file(PARABOLA % "2.70"))
    assert result.returncode == 1
    assert "discrepant" in result.stdout


def test_check_exits_with_2_for_bad_input(paper_file, tmp_path):
    assert predprey("check", paper_file("claims: []")).returncode == 2
    assert predprey("check", tmp_path / "missing.yaml").returncode == 2


def test_check_exits_with_2_for_a_failed_computation_and_prints_the_other_rows(paper_file):
    undefined = "  - {id: pole, case: c, quantity: value, of: log(-x), printed: 1.0}\n"
    result = predprey("check", paper_file(PARABOLA % "2.00" + undefined), "--json")
    assert result.returncode == 2
    assert [row["id"] for row in json.loads(result.stdout)] == ["root.x"]


def test_the_rules_keep_their_names(tmp_path):
    released = set((DATA / "rules.txt").read_text().split())
    assert released - set(snakemake(tmp_path, "--list-rules").split()) == set()


def test_run_passes_a_directory_and_the_run_settings_to_snakemake(directory):
    settings = ["papers=[small,jawad]", "ensemble_paths=128", "sweep_points=3", "threads=2"]
    result = predprey(
        "run", directory, "--cores", 1, "--dry-run", "--config", *settings, "shards=2"
    )
    assert result.returncode == 0, result.stderr
    assert {"small_compute", "jawad_compute", "shard"} <= set(result.stdout.split())


@pytest.mark.parametrize("deleted", [[], ["report.html"]], ids=["whole", "without_the_report"])
def test_a_released_directory_rebuilds(directory, deleted):
    results, stored = directory / "results", DATA / "directory" / "results"
    for name in deleted:
        (results / name).unlink()
    snakemake(directory)
    assert verdicts(directory) == verdicts(DATA / "directory")
    assert "point.x" in (results / "report.html").read_text(encoding="utf-8")
    # A failed gate leaves no gate.txt. Only data/ and the palette are the workflow's own affair.
    for file in stored.rglob("*"):
        name = file.relative_to(stored)
        assert (results / name).exists() or {"data", "palette.json"} & set(name.parts), name
