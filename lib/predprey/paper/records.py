"""A paper file once it is read: every name resolved, every number exact."""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
import sympy

from predprey.models.model import Array, Model, System
from predprey.paper.expressions import Scope
from predprey.paper.names import NAME
from predprey.paper.schema import CitationSpec, FindingSpec, PanelSpec
from predprey.paper.syntax import Node

Span = tuple[float, float]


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
        return f"; here {', '.join(parts)}" if parts else ""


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


@dataclass(frozen=True, eq=False)
class Claim:
    """`printed`, `of`, `expect` and `correct` go by row: "" for the only one, else "x", "1", ...

    A setting that the quantity does not take is None.
    """

    id: str
    where: str
    item: str
    quantity: str
    printed: dict[str, Any]
    line: int
    says: str = ""
    note: str = ""
    expect: dict[str, str] = field(default_factory=dict)
    correct: dict[str, Any] = field(default_factory=dict)
    cause: "Claim | None" = None  # the same claim, changed so as to reproduce
    edits: dict[str, str] = field(default_factory=dict)  # of a cause, to the printed text
    case: Any = None
    context: Any = None
    scheme: Any = None
    ensemble: Any = None
    of: dict[str, Written] = field(default_factory=dict)
    near: Array | None = None
    interior: bool = False
    at_start: bool = False
    somewhere: bool = False
    vary: str = ""
    between: Span = (0, 0)
    steps: tuple[sympy.Expr, ...] = ()
    variable: int = 0
    starts: Span = (0, 0)
    samples: int = 0
    seed: int = 0
    sampling_error: Fraction = Fraction(0)

    @property
    def guess(self) -> Array:
        return self.case.start if self.near is None else self.near

    def row_id(self, row: str) -> str:
        return f"{self.id}.{row}" if row else self.id


@dataclass(frozen=True, eq=False)
class Panel:
    """`spec` keeps the plain text and the switches. The rest is resolved."""

    show: str
    spec: PanelSpec
    runs: tuple[Run, ...] = ()
    case: Any = None
    context: Any = None
    ensembles: tuple[Run, ...] = ()
    printed: tuple[Claim, ...] = ()
    marks: tuple[Case, ...] = ()
    of: Any = None
    over: dict[str, Span] = field(default_factory=dict)
    window: dict[str, Span] = field(default_factory=dict)
    near: Any = None
    parameters: dict[str, float] = field(default_factory=dict)
    vary: str = ""
    between: Span = (0, 0)
    variable: int = 0
    time: Any = None
    steps: tuple[sympy.Expr, ...] = ()
    seed: int = 0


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
    claims: list[Claim]
    findings: list[FindingSpec]
    index: dict[str, str | list[str]]
