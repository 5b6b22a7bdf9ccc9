"""A paper file once it is read: every name resolved, every number exact."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
import sympy

from predprey.models.model import Array, Model, System
from predprey.outputs.rows import Verdict
from predprey.paper.language.expressions import Scope
from predprey.paper.language.names import NAME
from predprey.paper.language.syntax import Node
from predprey.paper.specs import CitationSpec, ErratumSpec, FindingSpec, HypothesisSpec

Span = tuple[float, float]
T = TypeVar("T")
S = TypeVar("S", covariant=True)
P = TypeVar("P", covariant=True)


def first_of(kind: type[T], values: Iterable[object]) -> T | None:
    return next((value for value in values if isinstance(value, kind)), None)


@dataclass(frozen=True, eq=False)
class TypedModel:
    """A model's text in the file, which has the brackets that SymPy does not keep."""

    equations: dict[str, str]
    let: dict[str, str]
    scope: Scope


@dataclass(frozen=True, eq=False)
class Case:
    """`typed` has each parameter and starting value as the file gives it."""

    name: str
    model_name: str
    system: System
    initial: tuple[sympy.Expr, ...]
    typed: dict[str, str]
    label: str = ""
    assumed: str = ""
    typed_model: TypedModel | None = None  # A built-in model has no text.

    @cached_property
    def start(self) -> Array:
        return np.array([float(value) for value in self.initial])


@dataclass(frozen=True, eq=False)
class Context:
    """The setting of a formula or a statement: its symbols, substitutions and hypotheses."""

    scope: Scope
    model_name: str = ""
    signed: frozenset[str] = frozenset()
    at: dict[str, Node] = field(default_factory=dict)
    solve: dict[str, Node] = field(default_factory=dict)
    given: dict[str, Node] = field(default_factory=dict)  # by their text
    region: dict[str, Span] = field(default_factory=dict)
    abbreviations: dict[str, str] = field(default_factory=dict)  # the `let` entries as typed
    placing: tuple[str, ...] = ()  # `at` and `solve`, in words
    lineage: frozenset[str] = frozenset()  # the named contexts that it builds on
    standing: tuple[str, ...] = ()  # the paper's hypotheses that it inherits, in words

    @property
    def model(self) -> Model:
        assert self.scope.model is not None
        return self.scope.model

    def explain(self, *texts: str) -> str:
        """What a reader needs besides `texts`: the place, and the abbreviations that they use."""
        used, unread = {}, list(texts)
        while unread:
            for name in NAME.findall(unread.pop(0)):
                if name in self.abbreviations and name not in used:
                    used[name] = " ".join(self.abbreviations[name].split())
                    unread.append(used[name])
        parts = [*self.placing, *(f"`{name}` is `{text}`" for name, text in used.items())]
        under = f"; under {' and '.join(self.standing)}" if self.standing else ""
        return under + (f"; here {', '.join(parts)}" if parts else "")


@dataclass(frozen=True)
class Scheme:
    """How a run is made. With no `step`, it is adaptive."""

    time: sympy.Expr
    method: str = "dormand_prince"
    step: sympy.Expr | None = None
    implicit: int = 0
    order: int | None = None
    logarithms: bool = False
    seed: int = 0


@dataclass(frozen=True, eq=False)
class Run:
    case: Case
    scheme: Scheme
    label: str = ""
    starts: tuple[Array, ...] = ()


@dataclass(frozen=True)
class Written:
    """A formula or a condition as typed. It has a node for each value of an `each` index."""

    text: str
    nodes: tuple[Node, ...]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Nothing:
    """`correct: none`, which records that the printed object does not exist."""

    def __str__(self) -> str:
        return "none"


@dataclass(frozen=True, eq=False)
class Claim(Generic[S, P]):
    """The quantity decides the type S of its settings and the type P of a printed value.

    `printed`, `expect` and `correct` go by row: "" for the only one, else "x", "1", ...
    """

    id: str
    quantity: str
    settings: S
    printed: Mapping[str, P]
    line: int
    where: str = ""
    item: str = ""
    says: str = ""
    note: str = ""
    sampling_error: float = 0
    expect: Mapping[str, Verdict] = field(default_factory=dict)
    correct: Mapping[str, object] = field(default_factory=dict)  # as the quantity's shape reads it
    cause: "Amendment[S, P] | None" = None
    readings: tuple["Amendment[S, P]", ...] = ()
    seeks_cause: bool = True
    ours: bool = False

    def row_id(self, row: str) -> str:
        return f"{self.id}.{row}" if row else self.id


@dataclass(frozen=True)
class Amendment(Generic[S, P]):
    """A recorded cause or another reading: the claim changed, with the edits to its text."""

    claim: Claim[S, P]
    says: str
    edits: Mapping[str, str]
    is_guess: bool = False


AnyClaim = Claim[object, object]


@dataclass(frozen=True, eq=False)
class Panel:
    show: str
    settings: object  # of the type that the kind of panel declares
    title: str = ""


@dataclass(frozen=True)
class Item:
    """A figure or a table."""

    name: str
    caption: str
    panels: tuple[Panel, ...]
    ours: bool = True
    assumed: str = ""
    columns: int = 0
    checks: dict[str, Span] = field(default_factory=dict)


@dataclass(frozen=True)
class Paper:
    key: str
    title: str
    citation: CitationSpec | None
    note: str
    models: dict[str, Model]
    cases: dict[str, Case]
    ensembles: dict[str, Run]
    items: dict[str, Item]
    claims: list[AnyClaim]
    findings: list[FindingSpec]
    index: dict[str, str | list[str]]
    hypotheses: dict[str, HypothesisSpec]
    errata: list[ErratumSpec]
