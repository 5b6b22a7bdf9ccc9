"""The workflow, in a copy of the project that has a space in its path and two small papers."""

import csv
import hashlib
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
import zipfile

import pytest
from conftest import copy_project, python
from rocrate.rocrate import ROCrate

from predprey.archive.layout import PACKAGE

SIXTH = (PACKAGE / "cli" / "starter.yaml").read_text()
NOISY = """\
cases:
  noisy:
    model: holling_tanner_noisy
    parameters: {alpha: 0.8, b: 0.1, beta: 0.2, sigma1: 0.01, sigma2: 0.01}
    initial: {x: 0.4, y: 0.4}
  map:
    model: nicholson_bailey_holling
    parameters: {alpha: 35, gamma: 15, beta: 0.5, m: 5}
    initial: {x: 2, y: 3}
ensembles: {e: {case: noisy, time: 10, step: 0.01, seed: 1}}
items:
  figure_1:
    caption: "A *caption* with {braces}, `ticks` and {{ 1 + 1 }}"
    panels:
      - {show: bands, ensemble: e}
      - {show: exponent, case: map, vary: alpha, between: [6, 40], time: 200}
  table_1: {caption: Moments, panels: [{show: covariances, ensembles: [e]}]}
claims: [{id: point, case: noisy, quantity: equilibrium, printed: [0.3702, 0.3702]}]
"""
SNAKEMAKE = ("-m", "snakemake", "--cores", 2)


def snakemake(project, *arguments, passes=True):
    result = python(*SNAKEMAKE, *arguments, cwd=project)
    assert (result.returncode == 0) == passes, result.stderr
    return result.stdout + result.stderr


def planned(project, *targets):
    return set(
        re.findall(r"^(\w+) +\d+$", snakemake(project, "--dry-run", *targets), re.MULTILINE)
    ) - {"total"}


def contents(folder):
    files = (file for file in (folder / "results").rglob("*") if file.is_file())
    return {
        str(file.relative_to(folder)): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in files
        if file.suffix not in (".npz", ".zip")
    }


def append(file, text="\n# edited\n"):
    file.write_text(file.read_text() + text)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = copy_project(
        tmp_path_factory.mktemp("built") / "a project", {"sixth": SIXTH, "noisy": NOISY}
    )
    assert "The gate passes: all 8 verdicts" in snakemake(project)
    return project


@pytest.fixture
def project(built, tmp_path):
    return shutil.copytree(built, tmp_path / "a copy")


def test_a_new_paper_gets_figures_rows_and_a_place_in_the_report(built):
    with (built / "results" / "claims.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert [row["paper"] for row in rows] == ["sixth"] * 6 + ["noisy"] * 2
    for name in ("time_series", "portrait", "diagram"):
        assert (built / f"results/sixth/figure_{name}.pdf").read_bytes().startswith(b"%PDF")
    assert "<rateRule" in next((built / "results/sixth/sbml").glob("*.xml")).read_text()
    assert "Hopf at 3" in (built / "results/sixth/figure_diagram.csv").read_text()
    assert 'id="claim-sixth-enrichment"' in (built / "results" / "report.html").read_text()


def test_a_second_run_does_nothing(built):
    assert "Nothing to be done" in snakemake(built)


def test_a_moved_checkout_and_interpreter_rerun_nothing(project, tmp_path):
    (tmp_path / "moved").symlink_to(sys.prefix)
    command = [tmp_path / "moved/bin/python", *map(str, SNAKEMAKE), "--dry-run"]
    result = subprocess.run(command, cwd=project, capture_output=True, text=True, timeout=600)
    assert "Nothing to be done" in result.stdout + result.stderr


def test_an_edit_to_a_paper_reruns_that_paper_only(project):
    append(project / "config/papers/sixth.yaml")
    rules = planned(project)
    assert {"sixth_compute", "sixth_figure_portrait", "verdicts", "gate"} <= rules
    assert not any(rule.startswith("noisy") for rule in rules)


@pytest.mark.parametrize(
    ("module", "reruns", "spares"),
    [
        ("figures/draw.py", "noisy_figure_1", "noisy_compute"),
        ("report/templates/report.css", "verdicts", "noisy_figure_1"),
        ("models/catalogue.py", "noisy_compute", "palette"),
        ("archive/steps.py", "noisy_table_1", "noisy_compute"),
        ("export/sbml.py", "sbml", "noisy_compute"),
    ],
)
def test_an_edit_in_lib_reruns_what_depends_on_it(project, module, reruns, spares):
    append(project / "lib/predprey" / module)
    rules = planned(project)
    assert reruns in rules
    assert spares not in rules


def test_a_clone_with_committed_results_recomputes_everything(project):
    committed = re.compile(r".*\.png|table_.*\.csv|.*\.md|claims\.tsv")
    shutil.rmtree(project / ".snakemake")
    for file in [file for file in (project / "results").rglob("*") if file.is_file()]:
        file.touch() if committed.fullmatch(file.name) else file.unlink()
    assert planned(project) >= {
        "sixth_compute",
        "noisy_compute",
        "noisy_table_1",
        "noisy_figure_1",
        "page",
        "verdicts",
    }
    assert planned(project, "noisy_table_1") == {"noisy_compute", "noisy_table_1"}


def test_the_gate_names_what_moved_and_leaves_the_results(project):
    file = project / "config/papers/sixth.yaml"
    file.write_text(SIXTH.replace("printed: 3.000", "printed: 3.100"))
    for target in ("all", "sixth"):
        assert "sixth enrichment: printed 3.100, computed 3.0000" in snakemake(
            project, target, passes=False
        )
    assert "\tdiscrepant\t" in (project / "results/claims.tsv").read_text()
    assert "The gate fails" in (project / "results/report.html").read_text()
    assert not (project / "results/gate.txt").exists()
    assert (project / "results/sixth/figure_portrait.png").exists()


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        (
            "papers/sixth.yaml",
            SIXTH.replace("2.5", "2,5"),
            "sixth.yaml:15: `2,5` has a decimal comma",
        ),
        (
            "config.yaml",
            "papers: [sixt]",
            "config.yaml:1: there is no file papers/sixt.yaml; did you mean `sixth`?",
        ),
    ],
    ids=["paper", "config"],
)
def test_bad_config_is_reported_without_a_traceback(project, file, text, message):
    (project / "config" / file).write_text(text)
    output = snakemake(project, passes=False)
    assert message in output
    assert "Traceback" not in output


def test_cores_shards_threads_and_directory_change_no_byte(built, tmp_path):
    snakemake(
        built,
        "--cores",
        3,
        "--directory",
        tmp_path / "else where",
        "--config",
        "shards=3",
        "threads=2",
    )
    assert (tmp_path / "else where/results/noisy/data/shard_2.npz").exists()
    assert contents(tmp_path / "else where") == contents(built)


def test_a_killed_run_resumes(built, tmp_path):
    command = [sys.executable, *map(str, SNAKEMAKE), "--directory", str(tmp_path)]
    with subprocess.Popen(
        command, cwd=built, start_new_session=True, stderr=subprocess.DEVNULL
    ) as run:
        while not list(tmp_path.glob("results/*/data/*.json")):
            assert run.poll() is None
            time.sleep(0.01)
        os.killpg(run.pid, signal.SIGSTOP)
        try:
            assert "Another run is using" in snakemake(built, "--directory", tmp_path, passes=False)
        finally:
            os.killpg(run.pid, signal.SIGKILL)
    assert not (tmp_path / "results/gate.txt").exists()
    snakemake(built, "--directory", tmp_path)
    assert contents(tmp_path) == contents(built)


def test_snakemakes_own_report_has_captions_and_categories(project):
    snakemake(project, "--report", "own.html")
    page = (project / "own.html").read_text()
    assert "A *caption* with {braces}, `ticks` and {{ 1 + 1 }}" in page
    assert "published" in page


def test_the_deposit_is_deterministic_complete_and_rebuilds(project, tmp_path):
    snakemake(project, "archive")
    first = (project / "results/predprey.zip").read_bytes()
    (project / "README.md").touch()
    snakemake(project, "archive", "--force")
    assert (project / "results/predprey.zip").read_bytes() == first

    zipfile.ZipFile(project / "results/predprey.zip").extractall(tmp_path)
    unpacked = tmp_path / "predprey"
    sums = {
        name: digest
        for digest, name in map(str.split, (unpacked / "SHA256SUMS").read_text().splitlines())
    }
    assert {
        "requirements.lock",
        "requirements-dev.lock",
        "run",
        "lib/predprey/cli/commands.py",
        "results/claims.tsv",
        "LICENSE",
    } <= set(sums)
    assert all(
        hashlib.sha256((unpacked / name).read_bytes()).hexdigest() == sums[name] for name in sums
    )
    crate = ROCrate(unpacked)
    assert {entity.id for entity in crate.data_entities} == set(sums) - {"ro-crate-metadata.json"}
    assert crate.mainEntity.id == "Snakefile"
    assert json.loads((unpacked / "results/provenance.json").read_text())["packages"]["numba"]

    assert {"sixth_compute", "noisy_compute", "noisy_table_1", "verdicts"} <= planned(unpacked)
    assert "The gate passes" in snakemake(unpacked)
    assert contents(unpacked) == contents(project)
