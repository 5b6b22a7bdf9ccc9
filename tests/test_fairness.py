"""Standing hypotheses, other readings, and errata under the gate."""

import re

import pytest

from predprey.claims.reading import read_paper
from predprey.errors import InputError
from predprey.items.describe import describe

PAPER = """
hypotheses:
  large: {says: Prey grow fast., where: page 2, given: [a > floor], let: {floor: 2*d},
    contexts: [plane], but: [early]}
contexts:
  plane: {model: lotka_volterra}
  rest: {context: plane, solve: {N: growth(P), P: growth(N)}}
errata:
  - {id: sign, where: (3), severity: Result, title: A sign.,
     claims: [entries.1], follows: [product]}
  - {id: bound, where: (5), severity: conclusion, title: A bound., claims: [early, late]}
claims:
  - {id: early, quantity: statement, context: rest, printed: det > d^2, expect: discrepant}
  - {id: inherits, quantity: statement, context: rest, printed: det > d^2}
  - {id: late, quantity: statement, context: rest, printed: det > 3*d^2, expect: discrepant}
  - id: entries
    quantity: formula
    context: rest
    of: [J12, J21]
    printed: [b*d/c, a*c/b]
    expect: {1: discrepant}
  - {id: product, quantity: formula, context: rest, of: det, printed: -a*d, expect: discrepant,
     cause: {says: with that sign, of: J12*J21}}
  - id: loose
    quantity: statement
    context: rest
    printed: N > P
    readings: [{says: never, replace: {N > P: N < 0}}, {says: it can be so, somewhere: true}]
  - {id: mine, ours: true, quantity: statement, context: rest, printed: trace > 0,
     expect: discrepant}
"""


def test_a_hypothesis_is_inherited_and_binds_every_counterexample(check):
    rows, _ = check(PAPER)
    assert [row.id for row in rows.values() if row.moved] == []
    assert "under the paper's hypothesis large (page 2)" in rows["inherits"].evidence
    a, d = (float(re.search(rf"{name} = ([\d.]+)", rows["late"].computed)[1]) for name in "ad")
    assert 2 * d < a <= 3 * d


def test_a_claim_holds_on_its_fair_reading_and_says_which(check):
    row = check(PAPER)[0]["loose"]
    assert (row.verdict, row.printed, row.note) == ("reproduced", "N > P", "read as: it can be so")
    assert "on the first reading: fails" in row.evidence


def test_discrepant_rows_are_grouped_by_root_error(check, paper_file):
    rows, _ = check(PAPER)
    assert {row.id: row.erratum for row in rows.values() if row.verdict == "discrepant"} == {
        "early": "bound",
        "late": "bound",
        "entries.1": "sign",
        "product": "sign",
        "mine": "",
    }
    first, _ = describe(read_paper(paper_file(PAPER)), list(rows.values()), [], [])["errata"]
    assert (first["severity"], first["printed"], first["correct"]) == ("result", "b*d/c", "-b*d/c")
    assert (first["claims"], first["follows"]) == (["entries.1", "product"], ["product"])


@pytest.mark.parametrize(
    ("old", "new", "row", "complaint"),
    [
        ("claims: [early, late]", "claims: [early]", "late", "in no erratum"),
        ("claims: [early, late]", "claims: [early, late, inherits]", "inherits", "not discrepant"),
        ("claims: [early, late]", "claims: [early, late, mine]", "mine", "it is ours"),
        (
            "cause: {says: with that sign, of: J12*J21}",
            "note: n",
            "product",
            "has no cause to show",
        ),
        ("of: J12*J21", "of: J12*J12", "product", "cause does not give"),
    ],
)
def test_the_gate_holds_the_errata(check, old, new, row, complaint):
    assert complaint in check(PAPER.replace(old, new))[0][row].moved


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("severity: Result", "severity: grave", "unknown severity"),
        ("claims: [early, late]", "claims: [early, late, entries]", "in `sign` already"),
        ("contexts: [plane], but: [early]", "but: [early]", "needs a scope"),
        ("but: [early]", "but: [erly]", "did you mean `early`"),
        ("given: [a > floor]", "given: [a > flor]", "yaml:3: unknown name `flor`"),
    ],
)
def test_faults_in_these_sections_are_named(paper_file, old, new, message):
    with pytest.raises(InputError, match=message):
        read_paper(paper_file(PAPER.replace(old, new)))


def test_a_cause_that_stacks_guesses_says_so(check):
    rows, _ = check(PAPER.replace("says: with that sign,", "says: with that sign, guess: true,"))
    assert rows["product"].cause == "a guess: with that sign"
