"""The status of an item, the order of every summary, and the errata as pages."""

import shutil
import subprocess
from dataclasses import replace

import pytest
from conftest import ROOT

from predprey.claims.engine import check_claims, split_outcomes
from predprey.claims.reading import read_paper
from predprey.items.build import build_items
from predprey.items.describe import describe
from predprey.judging.workload import Workload
from predprey.report.closing import gate_text
from predprey.report.pages import errata_pages, html_report, overview, paper_page
from predprey.report.results import Results
from predprey.report.status import outcome

DATA = ROOT / "tests" / "data"


@pytest.fixture(scope="module")
def paper():
    read, workload = read_paper(DATA / "errata_paper.yaml"), Workload()
    rows, failures = split_outcomes(list(check_claims(read, workload)))
    results = Results(describe(read, rows, failures, build_items(read, workload, rows)))
    assert results.complaints() == []
    return results


@pytest.fixture
def released():
    return Results.load(DATA / "format_1/directory/results/small/data/paper.json")


def in_order(text, *parts):
    places = [text.index(part) for part in parts]
    return places == sorted(places)


def test_neither_our_rows_nor_queries_count_against_an_item(paper):
    assert [(item.status, item.why, item.queries) for item in paper.published] == [
        ("reproduces", "", 0),
        ("differs", "The rate is another.", 0),
        ("reproduces", "", 1),
        ("redrawn", "", 0),
    ]
    assert list(paper.counts.values()) == [2, 0, 2, 0, 1]


@pytest.mark.parametrize(
    ("verdicts", "status"),
    [
        ("reproduced approximate", "approximately"),
        ("approximate discrepant", "differs"),
        ("not_checkable", "redrawn"),
    ],
)
def test_the_worst_row_decides(paper, verdicts, status):
    rows = [replace(paper.rows[0], verdict=verdict) for verdict in verdicts.split()]
    assert outcome("figure_1", "Figure 1", rows, {}).status == status


def test_every_summary_has_items_then_errata_then_rows(paper):
    for page in (overview([paper]), paper_page(paper)):
        assert in_order(page, "The rate is another", "## Errata", "A sign", "A point", "## Rows")
    assert in_order(gate_text([paper])[0], "Figure 2: The rate", "1 result, 1 step", "Rows", "gate")
    report = html_report([paper], lambda *_: b"picture")
    assert in_order(report, 'id="gallery"', "-seventh", "-sign", "-point", 'id="scoreboard"')
    assert report.count("cGljdHVyZQ==") == 4
    assert all("Growth is fast" in page for page in (report, paper_page(paper)))


def test_the_errata_say_how_they_were_read_and_keep_queries_apart(paper):
    for page in errata_pages(paper):
        assert in_order(page, "model-transcribed", "0.28571", r"\boxed{-}", "Queries", "A point")
        assert not any(text in page for text in ("7.7", "0.285714", "<i>", "<b>"))


def test_a_released_paper_without_errata_lists_its_discrepant_rows(released):
    assert all("slope" in page and "-k" in page for page in errata_pages(released))
    assert "not grouped" in paper_page(released)
    assert "not grouped" in overview([released])
    assert 'href="#claim-small-slope"' in html_report([released], lambda *_: b"")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="install texlive-latex-base")
def test_the_errata_compile_whatever_the_text(paper, released, tmp_path):
    for results in (paper, released):
        (tmp_path / "errata.tex").write_text(errata_pages(results)[1])
        command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "errata.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stdout
