"""The shape of a paper file. Every scalar is text here; `reader` gives it its meaning."""

from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

FORMAT = 1

# An editor sees YAML's own types, in which 0.2 is a number and `no` may be a boolean.
Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Values = dict[str, Text]
Range = Annotated[list[Text], Field(min_length=2, max_length=2)]
Nested = Annotated[Any, WithJsonSchema({"type": ["string", "number", "array", "object"]})]

METHODS = (
    "dormand_prince",
    "euler",
    "symplectic_euler",
    "rk4",
    "transform",
    "euler_maruyama",
    "milstein",
)


class Settings(NamedTuple):
    required: str = ""
    optional: str = ""


_AT_REST = "near interior"
_SCHEME = "method step implicit order"
_BIFURCATION = Settings("case vary between", "near")
_ALGEBRA = "context model let at solve given symbols signed region"

QUANTITIES = {
    "equilibrium": Settings("case", _AT_REST),
    "eigenvalues": Settings("case", _AT_REST),
    "moduli": Settings("case", _AT_REST),
    "stability": Settings("case", _AT_REST),
    "value": Settings("case of", f"{_AT_REST} point context let"),
    "state": Settings("case time", _SCHEME),
    "end_values": Settings("case time method steps variable", "implicit order"),
    "convergence_orders": Settings("case time method steps variable", "implicit order"),
    **dict.fromkeys(
        ("hopf", "fold", "transcritical", "flip", "neimark_sacker", "first_lyapunov"), _BIFURCATION
    ),
    "cycle_period": Settings("case"),
    "floquet_multiplier": Settings("case"),
    "lyapunov_exponents": Settings("case"),
    "behaviour": Settings("time", f"case {_SCHEME} logarithms {_ALGEBRA} starts samples seed"),
    "second_moments": Settings("ensemble"),
    "formula": Settings("of", f"{_ALGEBRA} each"),
    "statement": Settings("", f"{_ALGEBRA} case {_AT_REST} point seed somewhere"),
    "unstated": Settings("note"),
}

_RUNS = "runs title window"
PANELS = {
    "series": Settings("runs", f"{_RUNS} log exact"),
    "portrait": Settings("runs", f"{_RUNS} nullclines equilibria eigenvectors exact printed log"),
    "surface": Settings("of over label", "context case title runs"),
    "signs": Settings("of over label", "context case title marks"),
    "spectrum": Settings("printed", "title"),
    "diagram": Settings("case vary between", "near marks variable title window"),
    "exponent": Settings("case vary between time", "title"),
    "bands": Settings("ensemble", "title"),
    "distribution": Settings("ensemble", "title"),
    "moments": Settings("ensemble runs", "title"),
    "path_errors": Settings("case time steps seed error", "title"),
    "work_precision": Settings("case time", "title"),
    "drift": Settings("runs", "title"),
    "responses": Settings("parameters", "title"),
}
TABLES = {
    "printed_orders": Settings("printed"),
    "orders": Settings("runs steps", "variable"),
    "covariances": Settings("ensembles"),
}


def _choice(options: Any, about: str) -> Any:
    return Field("", description=about, json_schema_extra={"enum": list(options)})


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, defer_build=True)


class CitationSpec(Spec):
    authors: list[Text] = []
    """Each as `Family, Given`."""
    year: Text = ""
    source: Text = ""
    """The journal or the institution."""
    doi: Text = ""


class ModelSpec(Spec):
    kind: str = _choice(("ode", "map"), "A flow, which is the default, or a map.")
    equations: Annotated[Values, Field(min_length=1)]
    """Variable -> right-hand side. Every other name is a parameter."""
    noise: Values = {}
    """Variable -> the factor of its own Ito increment dW."""
    positive: bool = False
    """The variables are populations: a run stops if one turns negative."""


class CaseSpec(Spec):
    model: Text
    """A model of this file or of the library."""
    parameters: Values = {}
    initial: Values = {}
    label: Text = ""
    assumed: Text = ""
    """What the paper leaves unsaid, and was chosen."""


class AlgebraSpec(Spec):
    model: Text = ""
    context: Text = ""
    """A context to build on."""
    symbols: list[Text] = []
    """Further positive symbols."""
    signed: list[Text] = []
    """Symbols of either sign. All others are positive."""
    let: Values = {}
    """Abbreviations, written out before any derivative is taken."""
    at: Values = {}
    """Symbol -> value, put in after the derivatives are taken."""
    solve: Values = {}
    """Unknown -> the expression that is zero, solved in this order."""
    given: list[Text] = []
    """Hypotheses."""
    region: dict[str, Range] = {}
    """Symbol -> the range that is searched."""


class SchemeSpec(Spec):
    case: Text = ""
    time: Text = ""
    """The horizon; for a map, the number of iterations."""
    method: str = _choice(METHODS, "The default is an accurate adaptive run.")
    step: Text = ""
    implicit: Text = ""
    """The variable in which symplectic Euler is implicit; the first by default."""
    order: Text = ""
    """Of the differential transform."""
    logarithms: bool = False
    seed: Text = ""


class RunSpec(SchemeSpec):
    label: Text = ""
    starts: list[Values] = []
    """Several starts in place of the case's own."""


class ClaimSettings(AlgebraSpec, SchemeSpec):
    near: Values = {}
    """Where to look for the equilibrium; the case's `initial` by default."""
    interior: bool = False
    """Only an equilibrium with every variable positive will do."""
    point: str = _choice(("equilibrium", "initial"), "Where an expression is evaluated.")
    somewhere: bool = False
    """The statement is that the condition holds at some point, not at all."""
    vary: Text = ""
    between: Range | None = None
    steps: list[Text] = []
    variable: Text = ""
    of: Nested = ""
    """What is derived from the model, to compare with `printed`."""
    each: dict[str, list[Text]] = {}
    """An index, and the values for which a formula must hold."""
    starts: Range | None = None
    samples: Text = ""
    ensemble: Text = ""


class CauseSpec(ClaimSettings):
    """Changes under which the claim reproduces. They are tried, never taken on trust."""

    says: Text = ""
    parameters: Values = {}
    initial: Values = {}
    replace: Values = {}
    """Printed text -> its amendment."""


class ClaimSpec(ClaimSettings):
    id: Text
    where: Text = ""
    """The place in the paper."""
    item: Text = ""
    """The figure or table that the claim belongs to."""
    quantity: str = Field(json_schema_extra={"enum": list(QUANTITIES)})
    printed: Nested
    """As printed, with its trailing zeros. A list or a mapping gives a row for each entry."""
    says: Text = ""
    """A statement in words."""
    sampling_error: Text = ""
    """The paper's own error bar."""
    expect: Nested = ""
    """A verdict, or row -> verdict with the other rows reproduced."""
    correct: Nested = ""
    """The right value, or row -> right value, which the gate then holds fixed."""
    cause: CauseSpec | None = None
    note: Text = ""


class PanelSpec(Spec):
    show: str = Field(json_schema_extra={"enum": [*PANELS, *TABLES]})
    title: Text = ""
    runs: list[RunSpec] = []
    case: Text = ""
    context: Text = ""
    ensemble: Text = ""
    ensembles: list[Text] = []
    printed: list[Text] = []
    """Claims whose printed values are shown."""
    marks: list[Text] = []
    """Cases to mark."""
    of: Text = ""
    label: Text = ""
    over: dict[str, Range] = {}
    window: dict[str, Range] = {}
    near: Values = {}
    parameters: Values = {}
    vary: Text = ""
    between: Range | None = None
    variable: Text = ""
    time: Text = ""
    steps: list[Text] = []
    seed: Text = ""
    error: str = _choice(("strong", "weak"), "Which error of the stochastic methods.")
    log: bool = False
    exact: bool = False
    nullclines: bool = False
    equilibria: bool = False
    eigenvectors: bool = False


class ItemSpec(Spec):
    caption: Text
    ours: bool = False
    """An addition of the archive, which the paper does not have."""
    assumed: Text = ""
    columns: Text = ""
    panels: Annotated[list[PanelSpec], Field(min_length=1, max_length=16)]
    checks: dict[str, Range] = {}
    """Measurement -> the range in which the gate requires it."""


class FindingSpec(Spec):
    says: Text
    claims: Annotated[list[Text], Field(min_length=1)]


class PaperSpec(Spec):
    """A predprey paper file."""

    format: Text = str(FORMAT)
    title: Text = ""
    citation: CitationSpec | None = None
    note: Text = ""
    models: dict[str, ModelSpec] = {}
    cases: dict[str, CaseSpec] = {}
    contexts: dict[str, AlgebraSpec] = {}
    ensembles: dict[str, SchemeSpec] = {}
    items: dict[str, ItemSpec] = {}
    claims: list[ClaimSpec]
    findings: list[FindingSpec] = []
    """What changes the paper's conclusions, in plain words."""
    index: dict[str, Nested] = {}
    """Numbered equation or theorem -> its claims, or the reason why it has none."""


def json_schema() -> dict[str, Any]:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema"
    } | PaperSpec.model_json_schema()
