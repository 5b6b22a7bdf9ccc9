"""The keys that no quantity or panel owns. Every scalar is text here; `reader` gives it meaning."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from predprey.analysis.dynamics import DYNAMICS
from predprey.outputs.errata import SEVERITIES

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
    kind: str = _choice(DYNAMICS, "A flow, which is the default, or a map.")
    equations: Annotated[Values, Field(min_length=1)]
    """Variable -> right-hand side. Every other name is a parameter, but a flow's `t` is time."""
    let: Values = {}
    """Name -> an expression, for use in the equations and in claims."""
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


class CauseSpec(Spec):
    """Changes under which the claim reproduces. They are tried, never taken on trust."""

    says: Text = ""
    parameters: Values = {}
    initial: Values = {}
    replace: Values = {}
    """Printed text -> its amendment."""
    guess: bool = False
    """It stacks several slips, or is one of several that give the same value."""


class ClaimSpec(Spec):
    """The keys of every claim. Its quantity has more."""

    id: Text
    where: Text = ""
    """The place in the paper."""
    item: Text = ""
    """The figure or table that the claim belongs to."""
    quantity: str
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
    cause: Any = None
    readings: list[Any] = []
    """Other fair readings, each with `says` and its changes. If one holds, the claim holds."""
    ours: bool = False
    """The paper does not claim this, so it is not in the paper's score."""
    note: Text = ""


class PanelSpec(Spec):
    """The keys of every panel. Its kind has more."""

    show: str
    title: Text = ""


class ItemSpec(Spec):
    caption: Text
    ours: bool = False
    """An addition of the archive, which the paper does not have."""
    assumed: Text = ""
    columns: Text = ""
    panels: Annotated[list[Any], Field(min_length=1, max_length=16)]
    checks: dict[str, Range] = {}
    """Measurement -> the range in which the gate requires it."""


class FindingSpec(Spec):
    says: Text
    claims: Annotated[list[Text], Field(min_length=1)]


class HypothesisSpec(Spec):
    """What a paper assumes throughout. Every claim in its scope inherits it."""

    says: Text
    where: Text
    given: Annotated[list[Text], Field(min_length=1)]
    let: Values = {}
    models: list[Text] = []
    """Its scope: the claims on these models, in or under these `contexts`, or in `claims`."""
    contexts: list[Text] = []
    claims: list[Text] = []
    but: list[Text] = []
    """Claims that it does not reach, such as those made before it."""


class ErratumSpec(Spec):
    """One root error."""

    id: Text
    where: Text
    severity: str = Field(json_schema_extra={"enum": list(SEVERITIES)})
    title: Text
    """What is wrong, in one line."""
    says: Text = ""
    """What follows from it, and what does not."""
    claims: Annotated[list[Text], Field(min_length=1)]
    """The claims or rows that print the slip. The first gives `printed` and `correct`."""
    follows: list[Text] = []
    """Those whose `cause` puts the slip in, and gets their printed value."""
    printed: Text = ""
    correct: Text = ""


class PaperSpec(Spec):
    """A predprey paper file."""

    format: Text = str(FORMAT)
    title: Text = ""
    citation: CitationSpec | None = None
    note: Text = ""
    models: dict[str, ModelSpec] = {}
    cases: dict[str, CaseSpec] = {}
    hypotheses: dict[str, HypothesisSpec] = {}
    contexts: dict[str, AlgebraSpec] = {}
    ensembles: dict[str, SchemeSpec] = {}
    items: dict[str, ItemSpec] = {}
    claims: list[ClaimSpec]
    errata: list[ErratumSpec] = []
    """If there are any, every discrepant row must belong to one."""
    findings: list[FindingSpec] = []
    """What changes the paper's conclusions, in plain words."""
    index: dict[str, Nested] = {}
    """Numbered equation or theorem -> its claims, or the reason why it has none."""
