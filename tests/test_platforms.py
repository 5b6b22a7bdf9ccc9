"""What is promised about installing: the platforms, the locks, and the settings of a site."""

import json
import mimetypes
import re
import runpy
import sys
import tomllib
import zipfile
from importlib.metadata import requires
from io import BytesIO

import pytest
import yaml
from conftest import ROOT, python
from packaging.requirements import Requirement
from snakemake.cli import parse_args

from predprey.export.deposit import deposit

RUN = runpy.run_path(str(ROOT / "run"))
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def locked(lock):
    return set(re.findall(r"^([\w-]+)==", RUN[lock].read_text(), re.MULTILINE))


def names(requirements):
    return {Requirement(text).name for text in requirements}


def test_the_archive_installs_no_test_tool_and_the_tests_add_the_rest():
    extras = PROJECT["optional-dependencies"]
    assert names(PROJECT["dependencies"] + extras["export"]) <= locked("LOCK")
    assert names(extras["dev"]) <= locked("LOCK") | locked("DEV_LOCK")
    assert {"pytest", "libroadrunner", "selenium", "mypy", "ruff"} <= locked("DEV_LOCK")
    assert not locked("LOCK") & locked("DEV_LOCK")
    assert "://" not in RUN["LOCK"].read_text() + RUN["DEV_LOCK"].read_text()


@pytest.mark.parametrize(
    ("command", "dev"),
    [
        ("snakemake --cores 4", False),
        ("python -m snakemake", False),
        ("predprey check pytest", False),
        ("pytest -k x", True),
        ("python -m pytest", True),
        ("snakefmt .", True),
        (".ci/locks.py check", True),
    ],
)
def test_run_knows_which_commands_need_the_test_tools(command, dev):
    assert RUN["needs_dev"](command.split()) == dev


@pytest.mark.parametrize(
    ("where", "reason"),
    [
        (("3.11", "Linux", "x86_64", "2.36", True), ""),
        (("3.13", "Darwin", "arm64", "14.7.1", False), ""),
        (("3.13", "Darwin", "arm64", "14.7.1", True), "test tools have no wheels for macOS 14.7.1"),
        (("3.14", "Linux", "x86_64", "2.36", False), "needs Python 3.11 to 3.13, and this is 3.14"),
        (("3.12", "Darwin", "x86_64", "15.1", False), "no wheels for macOS 15.1 on x86_64"),
        (("3.12", "Linux", "aarch64", "2.36", False), "Linux on aarch64 with glibc 2.38"),
        (("3.12", "Linux", "x86_64", "", False), "Linux on x86_64 with no glibc"),
    ],
)
def test_an_unsupported_platform_is_explained(where, reason):
    said = RUN["unsupported"](*where)
    assert reason in said
    assert bool(said) == bool(reason)


def test_run_refuses_an_unsupported_platform_before_it_installs(tmp_path, monkeypatch):
    monkeypatch.delenv(RUN["ANYWAY"], raising=False)
    for name in ("run", "requirements.lock", "requirements-dev.lock", "pyproject.toml"):
        (tmp_path / name).write_bytes((ROOT / name).read_bytes())
    code = "import platform, runpy; platform.machine = lambda: 'riscv64';"
    result = python("-c", code + "runpy.run_path('run')['main'](['true'])", cwd=tmp_path)
    assert result.returncode == 1
    assert "riscv64" in result.stderr
    assert not (tmp_path / ".venv").exists()


@pytest.mark.parametrize("name", ["PIP_INDEX_URL", "PIP_NO_INDEX"])
def test_a_sites_own_index_is_left_to_pip(monkeypatch, tmp_path, name):
    monkeypatch.setitem(RUN["install"].__globals__, "PIP", (sys.executable, "-m", "pip"))
    monkeypatch.setenv(name, tmp_path.as_uri() if "URL" in name else "1")
    assert RUN["pip_has_own_index"]()


def test_the_manual_states_the_platforms_of_run():
    manual = (ROOT / "docs" / "replication.md").read_text()
    for (system, _), releases in RUN["PLATFORMS"].items():
        name = "glibc" if system == "Linux" else "macOS"
        assert "".join(f"| {name} {release.removesuffix('.0')} " for release in releases) in manual
    for text in (manual, (ROOT / "README.md").read_text()):
        assert f"Python {RUN['PYTHONS'][0]} to {RUN['PYTHONS'][-1]}" in text


def test_the_lower_bounds_suit_snakemake_and_the_slurm_profile():
    declared = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["cluster"]
    ours = {wanted.name: wanted.specifier for wanted in map(Requirement, declared)}
    (theirs,) = (r for r in map(Requirement, requires("sqlmodel")) if r.name == "pydantic")
    assert next(iter(ours["pydantic"])).version in theirs.specifier
    assert "2.0.2" not in ours["snakemake-executor-plugin-slurm"]


def test_the_actions_run_on_node_24():
    oldest = {"actions/checkout": 5, "actions/setup-python": 6, "actions/upload-artifact": 6}
    workflow = yaml.safe_load((ROOT / ".github/workflows/reproduce.yml").read_text())
    steps = workflow["jobs"]["reproduce"]["steps"]
    used = dict(step["uses"].split("@v") for step in steps if "uses" in step)
    assert all(int(used[name]) >= oldest[name] for name in {*used, *oldest})


@pytest.mark.parametrize("through", ["flag", "variable", "nothing"])
def test_a_sites_profile_wins_and_the_other_defaults_stay(tmp_path, monkeypatch, through):
    (tmp_path / "config.yaml").write_text("resources: {mem_mb: 900}\nkeep-going: false\n")
    arguments = ["--snakefile", str(ROOT / "Snakefile")]
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)
    if through == "flag":
        arguments += ["--profile", str(tmp_path)]
    elif through == "variable":
        monkeypatch.setenv("SNAKEMAKE_PROFILE", str(tmp_path))
    monkeypatch.setattr("sys.argv", ["snakemake", *arguments])
    _, parsed = parse_args(arguments)
    ours = through == "nothing"
    assert set(parsed.resources.keys()) == ({"papers", "figures"} if ours else {"mem_mb"})
    assert (parsed.keep_going, parsed.rerun_incomplete) == (ours, True)


def test_a_folder_may_be_called_default(tmp_path):
    result = python("-m", "predprey", "run", "default", "--dry-run", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert "jawad_compute" in result.stdout


def test_the_deposit_does_not_depend_on_pythons_media_types(monkeypatch):
    sources = {name: ROOT / name for name in ("CITATION.cff", "Snakefile", "README.md")}
    first = deposit(sources, {})
    monkeypatch.setattr(mimetypes.MimeTypes, "guess_type", lambda *_, **__: ("other/type", None))
    assert deposit(sources, {}) == first
    crate = json.loads(zipfile.ZipFile(BytesIO(first)).read("predprey/ro-crate-metadata.json"))
    (readme,) = (entity for entity in crate["@graph"] if entity["@id"] == "README.md")
    assert readme["encodingFormat"] == "text/markdown"
