"""`predprey explore`, on models whose bifurcations are known in closed form."""

import json
import re

import numpy as np
import pytest
from click.testing import CliRunner
from conftest import ROOT

from predprey.analysis.bifurcations.curves import sides
from predprey.analysis.surveys.regions import PIXELS, regions
from predprey.cli import main

# The predator invades at k = d / (1 - d), and cycles begin at k = (1 + d) / (1 - d).
MODEL = """
models: {m: {equations: {x: x*(1 - x/k) - x*y/(1 + x), y: y*(x/(1 + x) - d)}}}
cases: {"[b]c": {model: m, parameters: {k: 2, d: 0.5}}}
"""


@pytest.fixture
def explore(paper_file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*options, text=MODEL):
        return CliRunner().invoke(main, ["explore", str(paper_file(text)), *options])

    return run


def test_it_lists_every_equilibrium_with_no_claims(explore):
    (found,) = json.loads(explore("--json").stdout)
    assert found["complete"]
    assert [(*e["state"].values(), e["type"]) for e in found["equilibria"]] == [
        (0, 0, "saddle"),
        (2, 0, "saddle"),
        (1, 1, "stable focus"),
    ]
    assert "Case [b]c" in explore().stdout


def test_one_parameter_gives_a_table_and_a_figure_that_overwrites_nothing(explore, tmp_path):
    (found,) = json.loads(explore("--vary", "k", "0.5", "5", "--json").stdout)
    assert [(b["kind"], b["parameters"]["k"], b["basis"]) for b in found["bifurcations"]] == [
        ("transcritical", 1, "enclosure"),
        ("hopf", 3, "enclosure"),
    ]
    assert re.search(r"hopf +k = 3 .* supercritical", explore("--vary", "k", "0.5", "5").stdout)
    assert len(list(tmp_path.glob("*.png"))) == 2


def test_two_parameters_give_the_curves(explore, tmp_path):
    options = [
        "--vary",
        "k",
        "0.5",
        "5",
        "--vary",
        "d",
        "0.2",
        "0.7",
        "--figure",
        "a.pdf",
        "--json",
    ]
    (found,) = json.loads(explore(*options).stdout)
    assert sorted(curve["kind"] for curve in found["curves"]) == ["hopf", "transcritical"]
    for curve in found["curves"]:
        k, d = (np.array(values) for values in curve["parameters"].values())
        assert k == pytest.approx((d + (curve["kind"] == "hopf")) / (1 - d), rel=1e-3)
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--vary q 0 1", "parameter"),
        ("--vary k 1 1", "equal"),
        ("--vary k 1 2 --vary k 2 3", "two different"),
        ("--case other", "case"),
        ("--figure a.png", "needs --vary"),
    ],
)
def test_bad_arguments_name_their_cause(explore, options, cause):
    result = explore(*options.split())
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_border_with_no_curve_is_still_drawn():
    names = regions(
        [], sides({"p": (0, 1), "q": (0, 1)}), lambda at: "in" if at[0] < 0.3 else "out"
    )
    assert (names[: PIXELS // 5] == "in").all()
    assert (names[2 * PIXELS // 5 :] == "out").all()


def test_the_lines_of_the_librarys_manual_run(capsys):
    (code,) = (
        block
        for block in re.findall(
            r"```python\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.S
        )
        if "census" in block
    )
    exec(code, {})
    assert "cycle_fold 6.40290302" in capsys.readouterr().out


def test_a_pitchfork_is_listed(explore):
    text = "models: {m: {equations: {x: a*x - x^3}}}\ncases: {c: {model: m, parameters: {a: 1}}}"
    (found,) = json.loads(explore("--vary", "a", "-1", "2", "--json", text=text).stdout)
    assert [(b["kind"], b["parameters"]["a"]) for b in found["bifurcations"]] == [("pitchfork", 0)]


def test_a_branch_that_runs_to_zero_lists_no_bifurcation(explore):
    """The only positive equilibrium is exp(-1/(2r)), and is always stable."""
    text = (
        "models: {m: {equations: {x: r*x*log(K/x) - x/2}}}\n"
        "cases: {c: {model: m, parameters: {r: 0.01, K: 1}}}"
    )
    (found,) = json.loads(explore("--vary", "r", "0.003", "0.03", "--json", text=text).stdout)
    assert found["bifurcations"] == []
