"""The five papers: their files are complete, and the gate on them can fail."""

import re
from dataclasses import replace

import pytest
from conftest import PAPERS, ROOT

from predprey import models
from predprey.claims.engine import check_claim, check_claims
from predprey.claims.reading import read_paper
from predprey.items.build import build_item
from predprey.judging.workload import Workload
from predprey.outputs.rows import NO_CAUSE

PUBLISHED = {
    "thapa": [f"figure_{i}" for i in range(1, 7)],
    "jawad": ["figure_1", "figure_2"],
    "nixon": [
        *(f"figure_2_{i}" for i in range(1, 10)),
        *(f"figure_3_{i}" for i in range(1, 13)),
        "table_3_1",
        "table_3_2",
        "table_3_3",
    ],
    "sadhukhan": [f"figure_{i}" for i in range(1, 4)],
    "lakshmi": [f"figure_{i}" for i in range(1, 5)],
}
NUMBERED = {
    "thapa": {"": 4},
    "jawad": {"": 11},
    "nixon": {"1.": 15, "2.": 34, "3.": 22},
    "sadhukhan": {"": 35},
    "lakshmi": {"": 7},
}


def source(key):
    return (ROOT / "config" / "papers" / f"{key}.yaml").read_text()


@pytest.fixture(scope="module", params=PAPERS)
def paper(request):
    return read_paper(ROOT / "config" / "papers" / f"{request.param}.yaml")


def test_every_published_item_is_there_with_a_claim(paper):
    assert {name for name, item in paper.items.items() if not item.ours} == set(
        PUBLISHED[paper.key]
    )
    assert {claim.item for claim in paper.claims} >= set(PUBLISHED[paper.key])


def test_every_numbered_equation_is_in_the_index(paper):
    labels = {
        f"({chapter}{i + 1})"
        for chapter, count in NUMBERED[paper.key].items()
        for i in range(count)
    }
    assert labels <= set(paper.index)


def test_every_row_is_as_recorded_and_every_discrepancy_is_supported(paper):
    for claim, rows in zip(paper.claims, check_claims(paper, Workload()), strict=True):
        for name, row in zip(claim.printed, rows, strict=True):
            assert (row.id, row.moved, row.verdict) == (row.id, "", row.expected)
            if row.verdict in ("approximate", "discrepant"):
                assert row.cause, row.id
                assert name in claim.correct or (row.kind == "formula" and row.cause != NO_CAUSE), (
                    row.id
                )
            if row.verdict == "discrepant":
                assert "second route" in row.evidence, row.id
            if (
                claim.quantity in ("formula", "statement")
                and row.verdict == "reproduced"
                and not getattr(claim.settings, "case", None)
            ):
                assert "proved" in row.computed + row.evidence, row.id
            if row.kind == "number" and re.match(r"-?\d*\.", row.computed):
                assert len(re.sub(r"\D", "", row.computed).lstrip("0")) >= 12, row.id


def moved(paper_file, key, claim_id, old="", new=""):
    assert old in source(key)
    (claim,) = (
        c for c in read_paper(paper_file(source(key).replace(old, new))).claims if c.id == claim_id
    )
    return [row.complaint() for row in check_claim(key, claim, Workload()) if row.moved]


@pytest.mark.parametrize(
    ("key", "claim", "old", "new", "complaint"),
    [
        (
            "thapa",
            "result_1_point",
            "x: 0.7747",
            "x: 0.7748",
            "result_1_point.x: printed 0.7748, computed 0.774656272",
        ),
        (
            "thapa",
            "result_2_point",
            "alpha: 0.8, b",
            "alpha: 0.81, b",
            "discrepant, expected reproduced",
        ),
        (
            "nixon",
            "rk4_ends",
            "1.71170593239339",
            "1.71170593239439",
            "rk4_ends.3: printed 1.71170593239439",
        ),
        (
            "jawad",
            "windy_point",
            "14.02, n2: 11.2",
            "14.39, n2: 10.5",
            "reproduced, expected discrepant",
        ),
        (
            "jawad",
            "windy_point",
            "k: 20,",
            "k: 20.001,",
            "correct value 14.3899444808 no longer holds",
        ),
        ("jawad", "e3_trace", "correct: -r*n1/k - (s", "correct: -r*n1/k + (s", "no longer holds"),
        (
            "sadhukhan",
            "example_2_p1",
            "printed: -1.4172",
            "printed: -1.4182",
            "recorded cause does not give",
        ),
        (
            "lakshmi",
            "proposition_1",
            "(alpha < m implies",
            "(alpha < 2*m implies",
            "counterexample",
        ),
    ],
)
def test_the_gate_fails_on_a_changed_digit_or_parameter(
    paper_file, key, claim, old, new, complaint
):
    assert complaint in moved(paper_file, key, claim, old, new)[0]


@pytest.mark.parametrize("claim", ["result_1_point", "jacobian"])
def test_the_gate_fails_on_a_wrong_term_in_a_model(paper_file, monkeypatch, claim):
    right = models.library("holling_tanner")
    x, y = right.variables
    wrong = replace(right, equations={x: right.equations[x] + x * y / 100, y: right.equations[y]})
    monkeypatch.setitem(models._WRITTEN, "holling_tanner", wrong)
    assert moved(paper_file, "thapa", claim)


def test_the_gate_fails_on_a_measurement_out_of_its_range(paper_file):
    text = source("jawad").replace("b.largest: [-3.1, -2.9]", "b.largest: [0, 1]")
    item = read_paper(paper_file(text)).items["figure_bifurcation"]
    (problem,) = build_item(item, Workload(sweep_points=3), []).problems
    assert problem.startswith("b.largest is -3.030")
