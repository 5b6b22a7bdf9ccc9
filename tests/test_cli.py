import json
import time

import pytest
from click.testing import CliRunner

from predprey.archive.layout import PACKAGE
from predprey.cli import main, terminal
from predprey.outputs.rows import COLUMNS

STARTER = (PACKAGE / "cli" / "starter.yaml").read_text()
HOPELESS = "  - {id: none, case: base, quantity: cycle_period, printed: 7.0}\n"


def predprey(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def test_the_starter_passes_and_is_never_written_over_a_file(tmp_path):
    file = tmp_path / "my paper.yaml"
    assert predprey("new", file).exit_code == 0
    result = predprey("check", file)
    assert (result.exit_code, result.stdout.splitlines()[-1]) == (0, "6 reproduced")

    file.write_text("mine")
    result = predprey("new", file)
    assert (result.exit_code, file.read_text()) == (2, "mine")
    assert "exists already" in result.stderr


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("printed: 3.000", "printed: 3.000", 0),
        ("printed: 3.000", "printed: 3.100", 1),
        ("printed: 3.000", "printed: 3.100\n    expect: discrepant", 0),
        ("printed: 3.000", "printed: 3.000\n    expect: discrepant", 1),
        ("0.384i", "0.3840i", 0),
    ],
)
def test_exit_codes_and_json(paper_file, old, new, code):
    result = predprey("check", paper_file(STARTER.replace(old, new)), "--json")
    rows = json.loads(result.stdout)
    assert result.exit_code == code
    assert [row["id"] for row in rows][:3] == ["coexistence.x", "coexistence.y", "eigenvalues.1"]
    assert tuple(rows[0]) == COLUMNS


def test_a_failed_claim_leaves_the_other_rows(paper_file):
    result = predprey("check", paper_file(STARTER + HOPELESS), "--json")
    assert (result.exit_code, len(json.loads(result.stdout))) == (2, 6)
    assert "paper.yaml:45: no verdict on none: no cycle" in result.stderr


def test_bad_input_exits_with_2(paper_file, tmp_path):
    for arguments, message in [
        ([tmp_path / "absent.yaml"], "No such file"),
        ([tmp_path], "directory"),
        ([paper_file(STARTER.replace("2.5", "2,5"), "comma.yaml")], "decimal comma"),
        ([paper_file(STARTER), "--report", tmp_path / "paper.yaml"], "would overwrite"),
    ]:
        result = predprey("check", *arguments)
        assert (result.exit_code, result.stdout) == (2, "")
        assert message in result.stderr
    assert (tmp_path / "paper.yaml").read_text() == STARTER


def test_text_from_the_file_cannot_steer_the_terminal(paper_file):
    result = predprey("check", paper_file(STARTER.replace("id: type", r'id: "[bold]\e[2J:smile:"')))
    assert r"[bold]\x1b[2J:smile:" in result.stdout
    assert "\x1b" not in result.stdout


def test_progress_goes_to_standard_error(monkeypatch, capsys):
    monkeypatch.setattr(terminal, "PATIENCE", 0.001)
    asked = []
    with terminal.progress(lambda: asked.append(1) or "claim 3 of 9"):
        while not asked:
            time.sleep(0.001)
    out, err = capsys.readouterr()
    assert (out, err.splitlines()[0]) == ("", "claim 3 of 9")


def test_the_terminal_names_the_object_beside_a_discrepancy(paper_file):
    result = predprey("check", paper_file(STARTER.replace("printed: 3.000", "printed: 3.100")))
    assert (
        "enrichment: judged on the Hopf point K = 3 at (1, 1.33333); 1 of 4 digits agree"
        in result.stdout
    )
