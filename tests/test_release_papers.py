"""Paper files of format 1 keep their rows. What they hold is frozen: add to it, never edit it."""

import csv
import json

import jsonschema
import pytest
import yaml
from click.testing import CliRunner
from conftest import ROOT

from predprey.claims import check_file
from predprey.cli import main

DATA = ROOT / "tests" / "data" / "format_1"
KEYS = yaml.safe_load((DATA / "keys.yaml").read_text())
# The schema offers one spelling of each key and word, so `spellings` is outside it.
CANONICAL = ("numbers", "algebra", "items")


def load(name):
    text = (DATA / "papers" / f"{name}.yaml").read_text(encoding="utf-8")
    return json.loads(json.dumps(yaml.safe_load(text)))  # JSON has only text for keys.


def sections(paper):
    items = list(paper.get("items", {}).values())
    panels = [panel for item in items for panel in item["panels"]]
    return {
        "paper": [paper],
        "citation": [paper.get("citation", {})],
        "model": paper.get("models", {}).values(),
        "case": paper.get("cases", {}).values(),
        "context": paper.get("contexts", {}).values(),
        "ensemble": paper.get("ensembles", {}).values(),
        "claim": paper["claims"],
        "cause": [claim.get("cause", {}) for claim in paper["claims"]],
        "item": items,
        "panel": panels,
        "run": [run for panel in panels for run in panel.get("runs", [])],
        "finding": paper.get("findings", []),
    }


@pytest.mark.parametrize("name", [*CANONICAL, "spellings"])
def test_a_paper_gives_the_released_rows_and_verdicts(name):
    with (DATA / "rows.tsv").open() as file:
        released = [line[1:] for line in csv.reader(file, delimiter="\t") if line[0] == name]
    rows = check_file(DATA / "papers" / f"{name}.yaml")
    assert [[row.id, row.verdict] for row in rows] == released
    assert {row.id: row.moved for row in rows if row.moved} == {}


def test_the_papers_use_every_key_and_word_of_the_format():
    papers = [sections(load(name)) for name in CANONICAL]
    for place, wanted in KEYS.items():
        section, _, key = place.partition(".")
        entries = [entry for paper in papers for entry in paper[section]]
        used = {entry.get(key) for entry in entries} if key else set().union(*entries)
        assert set(wanted) - used == set(), place


@pytest.mark.parametrize("name", CANONICAL)
def test_the_schema_still_accepts_a_paper(name):
    schema = json.loads(CliRunner().invoke(main, ["schema"]).stdout)
    validator = jsonschema.validators.validator_for(schema)(schema)
    assert [error.message for error in validator.iter_errors(load(name))] == []
    assert not validator.is_valid(load(name) | {"no_such_key": 1})
