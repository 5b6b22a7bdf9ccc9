"""Files as people type them, and files that are wrong."""

import json
import re

import jsonschema
import pytest
import yaml
from conftest import PAPERS, ROOT

from predprey.archive.settings import read_settings
from predprey.claims.reading import json_schema, read_paper
from predprey.errors import InputError
from predprey.paper.text.source import EncodingGuess

CLEAN = """\
title: Prédateurs
models:
  m:
    kind: ode
    equations:
      x: r*x*(1 - x/K) - x*y/(1 + x)
      y: y*(x/(1 + x) - d) - 0.001*0*y^2
cases:
  c:
    model: m
    parameters: {r: 1, K: 2.5, d: 0.5}
    initial: {x: 1, y: 1}
claims:
  - id: point
    case: c
    quantity: equilibrium
    printed: {x: 1.00, y: 1.20}
  - id: values
    case: c
    quantity: eigenvalues
    printed: [-0.050+0.384i, -0.050-0.384i]
  - id: type
    case: c
    quantity: stability
    printed: stable focus
"""


def renamed(old, new):
    return lambda text: re.sub(rf"\b{old}\b", new, text)


def replaced(old, new):
    assert old in CLEAN
    return lambda text: text.replace(old, new)


def outcome(check, text):
    rows, failures = check(text)
    return [(row.computed, row.verdict) for row in rows.values()], failures


SAME = {
    "double star": replaced("y^2", "y**2"),
    "exponent": replaced("K: 2.5", "K: 25e-1"),
    "fraction": replaced("d: 0.5", "d: 1/2"),
    "unicode minus": lambda text: text.replace(" - x", " − x").replace("-0.050", "−0.050"),
    "plus or minus": replaced("[-0.050+0.384i, -0.050-0.384i]", "-0.050 ± 0.384i"),
    "j": replaced("384i", "384j"),
    "other order": replaced("{x: 1, y: 1}", "{y: 1, x: 1}"),
    "quoted": replaced("1.00, y: 1.20", "'1.00', y: \"1.20\""),
    "letter case": lambda text: (
        text.replace("stable focus", "Stable Spiral")
        .replace("quantity: eq", "Quantity: Eq")
        .replace("models:", "MODELS:")
        .replace("kind: ode", "Kind: ODE")
    ),
    "greek both ways": lambda text: text.replace("r*x", "α*x").replace("r: 1", "alpha: 1"),
    "no-break space": replaced("  case: c", "\u00a0 case:\u00a0c"),
    "document marks": lambda text: f"---\n{text}...\n",
    "windows lines": lambda text: text.replace("\n", "\r\n"),
    "old mac lines": lambda text: text.replace("\n", "\r"),
    **{
        codec: lambda text, codec=codec: text.encode(codec)
        for codec in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
    },
    **{
        f"variable {n}": renamed("x", n) for n in ("E", "I", "S", "N", "n", "no", "ξ", "on", "null")
    },
    **{
        f"parameter {n}": renamed("d", n) for n in ("e", "gamma", "lambda", "δ", "i", "det", "exp1")
    },
}


@pytest.mark.parametrize("name", SAME)
def test_the_same_result_as_a_clean_file(check, name):
    expected = outcome(check, CLEAN)
    assert [verdict for _, verdict in expected[0]] == ["reproduced"] * 5
    assert outcome(check, SAME[name](CLEAN)) == expected


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("cp1252", CLEAN),
        ("cp1253", renamed("r", "ρ")(CLEAN).replace("é", "e")),
        ("cp932", CLEAN.replace("Prédateurs", "捕食者")),
        ("cp936", CLEAN.replace("Prédateurs", "捕食者")),
    ],
)
def test_windows_code_pages(check, paper_file, page, text):
    text = SAME["plus or minus"](text)
    with pytest.warns(EncodingGuess, match=page[2:]):
        paper = read_paper(paper_file(text.encode(page)))
    clean = read_paper(paper_file(text))
    assert (paper.title, paper.cases["c"].typed) == (clean.title, clean.cases["c"].typed)
    assert paper.claims[1].printed == clean.claims[1].printed


def problems(paper_file, text):
    with pytest.raises(InputError) as raised:
        read_paper(paper_file(text))
    return str(raised.value)


FAULTS = [
    ("K: 2.5", "K: 2,5", 11, "decimal comma.*`2.5`"),
    ("printed: {x: 1.00, y: 1.20}", "printed: [1,00, 1,20]", 17, "decimal comma"),
    ("r*x*(1", "r*2x*(1", 6, r"write `2\*x`"),
    (
        "    kind: ode\n",
        "    kind: ode\n    kind: map\n",
        5,
        "duplicate key `kind`, first in line 4",
    ),
    ("    kind: ode\n", "    kind: ode\n    KIND: map\n", 5, "duplicate key `KIND`"),
    ("id: type", "id: values", 22, "duplicate id `values`, first in line 18"),
    ("id: type", "id: point.x", 22, "duplicate id `point.x`"),
    ("    initial:", "    intial:", 12, "did you mean `initial`"),
    ("quantity: stability", "quantity: stabilty", 24, "did you mean `stability`"),
    ("stable focus", "stable fokus", 25, "did you mean `stable focus`"),
    ("model: m", "model: lotka_voltera", 10, "did you mean `lotka_volterra`"),
    ("K: 2.5", "k: 2.5", 11, "did you mean `K`"),
    (", d: 0.5", "", 11, "no value for the parameter `d`"),
    ("- d)", "- e^d)", 11, r"write `exp\(\.\.\.\)`"),
    ("{x: 1, y: 1}", "{x: 1}", 12, "no value for the variable y"),
    ("{x: 1.00,", "{X: 1.00,", 17, "did you mean `x`"),
    ("    model: m", "\t\tmodel: m", 10, "a tab indents"),
    ("    printed: stable focus\n", "", 22, "`printed` is missing"),
    ("quantity: equilibrium", "quantity: state", 14, "needs `time`"),
    ("quantity: equilibrium", "quantity: equilibrium\n    time: 3", 17, "takes no `time`"),
    (
        "quantity: equilibrium",
        "quantity: state\n    time: 1\n    method: rk4\n    step: 0.3",
        19,
        "no multiple",
    ),
    (
        "quantity: equilibrium",
        "quantity: state\n    time: 1e9\n    method: rk4\n    step: 1e-9",
        19,
        "past the limit",
    ),
    ("-0.050+0.384i,", "-0.05 ± 0.01,", 21, "ambiguous"),
    ("{r: 1,", "{r: 1", 11, "not valid YAML"),
    ("title: Prédateurs", "title: !!python/object/apply:os.getcwd []", 1, "tag .* is not allowed"),
    ("title: Prédateurs", "```yaml\ntitle: P", 1, "Markdown fence"),
    ("title: Prédateurs", "format: 2", 1, "upgrade"),
]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"), FAULTS, ids=[fault[3] for fault in FAULTS]
)
def test_a_fault_gets_file_line_cause_and_suggestion(paper_file, old, new, line, message):
    assert re.search(
        rf"paper\.yaml:{line}: .*{message}", problems(paper_file, replaced(old, new)(CLEAN))
    )


@pytest.mark.parametrize("line", ["  c:", "    model: m", "      x: r*"])
def test_a_tab_is_one_fault_and_hides_no_other(paper_file, line):
    text = CLEAN.replace(line, "\t" + line.lstrip()).replace("stable focus", "stable fokus")
    tab, word = problems(paper_file, text).splitlines()
    assert "a tab indents" in tab
    assert "did you mean `stable focus`" in word


def test_all_faults_come_at_once(paper_file):
    text, chosen = CLEAN, [FAULTS[i] for i in (0, 2, 5, 7, 9, 12, 15, 16)]
    for old, new, _, _ in chosen:
        text = text.replace(old, new)
    report = problems(paper_file, text)
    assert len(report.splitlines()) == len(chosen)
    for _, _, line, message in chosen:
        assert re.search(rf":{line}: .*{message}", report)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)
DOUBLING = ", ".join(f"a{i + 1}: a{i}*a{i}" for i in range(60))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("just words", "expected `key: value`"),
        (b"\x89PNG\x81\x8d", "not text"),
        ("title: a\x07b", "control character"),
        ("# " + "x" * 2_000_000, "limit of 2000000 bytes"),
        ("title: " + "[" * 100_000, "nested deeper"),
        (BOMB, "aliases expanded"),
        ("a: &a [*a]", "names no anchor"),
        (CLEAN + f"contexts: {{k: {{model: m, let: {{a0: x, {DOUBLING}}}}}}}", "limit on size"),
        (
            "models: {m: {equations: {" + ", ".join(f"x{i}: 1" for i in range(11)) + "}}}",
            "limit of 10",
        ),
        (CLEAN + "items: {../../up: {caption: c, panels: [{show: series}]}}", "no item name"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_limits_and_nonsense_are_refused(paper_file, text, message):
    assert message in problems(paper_file, text)


def test_the_published_schema_is_current_and_accepts_real_files():
    schema = json.loads((ROOT / "config" / "paper.schema.json").read_text())
    assert schema == json_schema()
    files = [ROOT / "config" / "papers" / f"{key}.yaml" for key in PAPERS]
    for file in [
        *files,
        ROOT / "lib" / "predprey" / "cli" / "starter.yaml",
        ROOT / "tests" / "data" / "published.yaml",
    ]:
        jsonschema.validate(json.loads(json.dumps(yaml.safe_load(file.read_text()))), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(CLEAN.replace("initial", "intial")), schema)


def test_the_archive_config_is_read_by_the_same_rules(tmp_path):
    (tmp_path / "config.yaml").write_bytes(
        "Papers: [jawad]\r\nEnsemble_Paths: 1e4\r\n".encode("utf-16")
    )
    settings = read_settings(tmp_path, {"shards": 3})
    assert (list(settings.papers), settings.ensemble_paths, settings.shards) == (
        ["jawad"],
        10_000,
        3,
    )

    (tmp_path / "config.yaml").write_text("papers:\n  - jawda\n  - ../x\nshard: 2\nthreads: 1,5\n")
    with pytest.raises(InputError) as raised:
        read_settings(tmp_path, {})
    expected = [
        ":2: .*did you mean `jawad`",
        ":3: .*cannot name",
        ":4: .*did you mean `shards`",
        ":5: .*whole",
    ]
    assert all(map(re.search, expected, str(raised.value).splitlines()))
    assert len(str(raised.value).splitlines()) == 4


@pytest.mark.parametrize(
    "claim",
    [
        "quantity: formula, model: m, of: J11, printed: 2*r, cause: {says: z, case: c}",
        "quantity: behaviour, case: c, time: 9, starts: [0, 1], model: linear, printed: bounded",
    ],
)
def test_a_key_that_has_no_effect_loses_no_claim(paper_file, claim):
    assert read_paper(paper_file(f"{CLEAN}  - {{id: last, {claim}}}")).claims[-1].id == "last"
