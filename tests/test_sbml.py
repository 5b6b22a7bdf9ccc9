import platform

import libsbml
import numpy as np
import pytest
from conftest import PAPERS, ROOT

from predprey.analysis.scales import time_scale
from predprey.claims.reading import read_paper
from predprey.export.flows import flows
from predprey.export.sbml import as_sbml
from predprey.solvers import solve

AWKWARD = """\
title: <a> & "b"
models:
  m:
    equations:
      θ: -λ*tanh(θ) + abs(time)*log(2 + time^2)/e
      time: atan(θ) - sqrt(1 + time^2)*time
cases: {../c: {model: m, parameters: {λ: 2, e: 3}, initial: {θ: 1, time: 0.5}}}
claims: [{id: a, quantity: unstated, printed: a, note: b}]
"""


def sbml_files(paper):
    return [(flow["file"], paper.cases[flow["case"]], as_sbml(flow)) for flow in flows(paper)]


def agrees_with_roadrunner(case, text):
    document = libsbml.readSBMLFromString(text)
    document.checkConsistency()
    assert (
        document.getNumErrors(libsbml.LIBSBML_SEV_ERROR)
        == document.getNumErrors(libsbml.LIBSBML_SEV_FATAL)
        == 0
    )
    if (platform.system(), platform.machine()) == ("Linux", "aarch64"):
        pytest.skip("libRoadRunner has no wheel for Linux on ARM")
    import roadrunner

    names = [rule.getVariable() for rule in document.getModel().getListOfRules()]
    engine, time = roadrunner.RoadRunner(text), 10 * time_scale(case.system, case.start)
    engine.integrator.relative_tolerance, engine.integrator.absolute_tolerance = 1e-11, 1e-18
    engine.integrator.variable_step_size = False
    theirs = np.array(engine.simulate(0, time, 21, names))
    ours = solve(case.system, case.start, time, keep=20).finished().states
    return np.abs(theirs - ours).max() < 1e-7 * np.abs(ours).max()


@pytest.mark.parametrize(("key", "count"), list(zip(PAPERS, (4, 2, 25, 9, 0), strict=True)))
def test_every_ode_case_is_valid_and_runs_the_same_in_roadrunner(key, count):
    files = sbml_files(read_paper(ROOT / "config" / "papers" / f"{key}.yaml"))
    assert len(files) == count
    assert [name for name, case, text in files if not agrees_with_roadrunner(case, text)] == []


def test_awkward_names(paper_file):
    ((name, case, text),) = sbml_files(read_paper(paper_file(AWKWARD)))
    assert name == "___c.xml"
    assert 'id="time_" name="time"' in text
    assert agrees_with_roadrunner(case, text)
