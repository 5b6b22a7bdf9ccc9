"""The project's own claims about itself: its layers, its metadata and its documents."""

import ast
import csv
import json
import re
import runpy
from collections import Counter

import pytest
import yaml
from conftest import PAPERS, ROOT, python

from predprey import __version__
from predprey.claims.reading import PANELS, QUANTITIES, read_paper
from predprey.outputs.errata import SEVERITIES
from predprey.outputs.rows import VERDICTS
from predprey.paper import limits

STACK = ("models", "solvers", "analysis", "paper", "judging", "quantities", "items", "claims")
BELOW = {layer: set(STACK[:i]) for i, layer in enumerate(STACK)}
BELOW["items"].add("figures")
BELOW |= {"figures": set(), "report": {"figures"}, "export": {"models", "analysis", "paper"}}
DOCUMENTS = [
    ROOT / "README.md",
    ROOT / "config" / "README.md",
    *sorted((ROOT / "docs").glob("*.md")),
]


@pytest.mark.parametrize("layer", BELOW)
def test_imports_point_one_way(layer):
    for file in (ROOT / "lib" / "predprey" / layer).rglob("*.py"):
        nodes = list(ast.walk(ast.parse(file.read_text())))
        modules = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
        modules += [
            alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names
        ]
        used = {module.split(".")[1] for module in modules if module.startswith("predprey.")}
        assert used & set(BELOW) <= BELOW[layer] | {layer}, file
        assert not any(module.startswith("snakemake") for module in modules), file
        called = {
            ast.unparse(node.func).split(".")[-1] for node in nodes if isinstance(node, ast.Call)
        }
        assert not called & {"exec", "sympify", "lambdify", "parse_expr"}, file
        assert not any(isinstance(node, ast.Name) and node.id == "eval" for node in nodes), file


def test_drawing_and_reporting_load_no_mathematics():
    code = "import sys, predprey.figures.write, predprey.report.pages, "
    code += "predprey.archive.steps, predprey.export.sbml, "
    code += "predprey.archive.settings, predprey.paper.outline;"
    loaded = python("-c", code + "print(*sys.modules)").stdout.split()
    assert "matplotlib" in loaded
    assert not {"sympy", "numba", "scipy", "seaborn", "pandas"} & set(loaded)


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    """Each file of a full run, and its rule."""
    folder = tmp_path_factory.mktemp("summary")
    summary = python("-m", "snakemake", "--summary", "--directory", folder, cwd=ROOT).stdout
    files = [line.split("\t")[0] for line in summary.splitlines() if line.startswith("results/")]
    rules = python(
        "-m", "snakemake", "--list-rules", "--directory", folder, cwd=ROOT
    ).stdout.split()
    return files, rules


def test_the_codecheck_manifest_equals_the_real_outputs(outputs):
    main = re.compile(
        r"results/(\w+/(figure_\w+\.png|table_\w+\.csv|errata\.md)"
        r"|(claims|errata)\.tsv|README\.md|report\.html)"
    )
    manifest = yaml.safe_load((ROOT / "codecheck.yml").read_text())["manifest"]
    assert sorted(entry["file"] for entry in manifest) == sorted(filter(main.fullmatch, outputs[0]))


def test_the_replicators_table_has_every_published_item(outputs):
    rows = re.findall(
        r"\| `(\w+)` \| `(results/.*)` \|", (ROOT / "docs" / "replication.md").read_text()
    )
    assert len(set(rows)) == 39
    assert all(rule in outputs[1] and file in outputs[0] for rule, file in rows)


def test_the_metadata_agree_with_the_papers_and_each_other():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text())
    zenodo = json.loads((ROOT / ".zenodo.json").read_text())
    assert citation["version"] == zenodo["version"] == __version__
    assert (citation["title"], citation["license"]) == (zenodo["title"], zenodo["license"])
    for key, reference in zip(PAPERS, citation["references"], strict=True):
        paper = read_paper(ROOT / "config" / "papers" / f"{key}.yaml")
        authors = [f"{a['family-names']}, {a['given-names']}" for a in reference["authors"]]
        assert (reference["title"], authors) == (paper.title, paper.citation.authors)


def test_the_readme_example_runs():
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    result = python("-c", code)
    assert result.stdout.splitlines() == re.findall(r"print\(.*\)  # (.*)", code), result.stderr


def test_the_readme_has_the_committed_results():
    readme = (ROOT / "README.md").read_text()
    current = runpy.run_path(ROOT / "docs" / "update.py")["readme"]()
    assert readme == current, "README.md is stale: run docs/update.py"

    def table(name):
        with (ROOT / "results" / name).open() as file:
            return list(csv.DictReader(file, delimiter="\t"))

    errata = {(row["paper"], row["id"]): row["severity"] for row in table("errata.tsv")}
    counts = Counter((paper, severity) for (paper, _), severity in errata.items())
    for row in table("claims.tsv"):
        queried = errata.get((row["paper"], row["erratum"])) == "extraction"
        counts[row["paper"], row["ours"] or ("query" if queried else row["verdict"])] += 1
    for key in PAPERS:
        for page, columns in (("errata", SEVERITIES), ("README", (*VERDICTS, "query", "ours"))):
            cells = "".join(f"| {counts[key, column]} " for column in columns)
            assert f"{cells}|\n" in re.findall(rf"\(results/{key}/{page}.md\).*?(\|.*\n)", readme)


def test_the_schema_and_the_manuals_tables_are_current():
    for file, text in runpy.run_path(ROOT / "docs" / "update.py")["generated"]().items():
        assert file.read_text() == text, f"{file.name} is stale: run docs/update.py"
    tables = (ROOT / "docs" / "check.md").read_text() + (ROOT / "config" / "README.md").read_text()
    assert [name for name in (*QUANTITIES, *PANELS) if f"`{name}`" not in tables] == []


def test_the_manual_lists_the_limits():
    manual = (ROOT / "docs" / "check.md").read_text()
    for value in (
        limits.FILE_BYTES,
        limits.YAML_NODES,
        limits.CLAIMS,
        limits.EXPRESSION_LENGTH,
        limits.STEPS,
    ):
        assert f"{value:,}" in manual


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda file: file.name)
def test_links_lead_somewhere(document):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", document.read_text())
    assert [target for target in targets if not (document.parent / target).exists()] == []
