"""Each concept has one home, and a new one needs nothing else."""

import re
from dataclasses import replace

import numpy as np
import pytest
from conftest import ROOT, python

from predprey.analysis import continue_bifurcation, continue_equilibrium, equilibrium
from predprey.analysis.dynamics import Dynamics
from predprey.archive.layout import PACKAGE
from predprey.errors import ComputationError, InputError
from predprey.judging.algebra.standing import Recorded, Standing
from predprey.models import Model, symbols

x, y, a, b = symbols("x y a b")
BRUSSELATOR = Model({x: a - (b + 1) * x + x**2 * y, y: b * x - x**2 * y})


def test_the_manuals_new_quantity_is_one_file(tmp_path):
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/architecture.md").read_text(), re.S)
    (tmp_path / "return_time.py").write_text(code)
    (tmp_path / "paper.yaml").write_text(
        "models: {m: {equations: {x: x*(4 - x)}}}\ncases: {c: {model: m, initial: {x: 3}}}\n"
        "claims: [{id: a, case: c, quantity: return time, foldings: 3, printed: 0.750},"
        " {id: b, case: c, quantity: return_time, printed: 0.750}]"
    )
    start = "import predprey.quantities as q; q.__path__.append('.'); import predprey.__main__"
    checked = python("-c", start, "check", "paper.yaml", cwd=tmp_path)
    assert checked.stdout.splitlines()[-1] == "1 reproduced, 1 discrepant", checked.stderr
    assert '"foldings"' in python("-c", start, "schema", cwd=tmp_path).stdout


def test_a_new_kind_of_dynamics_gets_no_stability_test_by_default():
    assert {"growth", "unchanged", "advance"} <= Dynamics.__abstractmethods__
    with pytest.raises(InputError, match="no model is of kind 'delay'"):
        equilibrium(replace(BRUSSELATOR, kind="delay").at(a=1, b=1), [1, 1])


def test_only_the_dynamics_ask_for_a_models_kind():
    asking = re.compile(r'kind\s*[!=]=\s*"(map|ode)"')
    files = [file for file in PACKAGE.rglob("*.py") if asking.search(file.read_text())]
    # These two lie below the dynamics, and refuse every kind but the one that they serve.
    assert sorted(file.name for file in files) == ["derived.py", "methods.py"]


def test_what_is_no_bifurcation_has_no_defining_system():
    system = Model({x: y, y: x + a * y}).at(a=-1)
    (point,) = continue_equilibrium(system, "a", (-1, 1), [0, 0]).bifurcations
    with pytest.raises(ComputationError, match="neutral saddle is no bifurcation"):
        float(point.value_enclosure)


def test_a_hopf_point_is_continued_in_two_parameters():
    system = BRUSSELATOR.at(a=1, b=1)
    (hopf,) = continue_equilibrium(system, "b", (1, 3), [1, 1]).bifurcations
    values_b, values_a = continue_bifurcation(hopf, {"b": (1, 3), "a": (0.5, 2)}).values[1:-1].T
    assert np.ptp(values_a) > 0.5
    assert values_b == pytest.approx(1 + values_a**2)


@pytest.mark.parametrize(
    ("text", "standing", "sides", "fits"),
    [
        ("fails", Standing.REFUTED, [], True),
        ("fails", Standing.PROVED, [], False),
        ("holds: proved", Standing.UNREFUTED, [], False),
        ("fails: counterexample a = 2", Standing.REFUTED, [], True),
        ("fails: counterexample", Standing.IMPOSSIBLE, [], False),
        ("fails: 0.12 against -3.1", Standing.FAILS, [0.12, -3.19e-5], True),
        ("fails: 0.12", Standing.FAILS, [0.131, 0], False),
        ("wrong", Standing.FAILS, [], False),
    ],
)
def test_a_recorded_standing_is_read_once_and_then_compared(text, standing, sides, fits):
    assert Recorded.read(text).fits(standing, sides) == fits
