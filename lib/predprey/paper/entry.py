"""One place in a paper file, from which values are read and at which their faults are recorded."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import sympy

from predprey.analysis.structure import clocks
from predprey.errors import InputError, explained
from predprey.models import LIBRARY_NAMES, library
from predprey.models.model import Array, Model
from predprey.paper import limits
from predprey.paper.language import names
from predprey.paper.language.expressions import exact_value
from predprey.paper.language.syntax import Node
from predprey.paper.records import AnyClaim, Case, Context, Run, Span, TypedModel, first_of
from predprey.paper.specs import HypothesisSpec
from predprey.paper.text.problems import Path, Problems, TooManyProblems, fold, quoted, unknown
from predprey.paper.text.shapes import validated

T = TypeVar("T")


class Skip(Exception):
    """An entry cannot be read on, for a reason that is already recorded."""


def choose(what: str, text: str, choices: Iterable[str], synonyms: Mapping[str, str] = {}) -> str:
    """One of a fixed list of words, in any case."""
    options = {fold(choice): choice for choice in choices}
    word = fold(text)
    if (chosen := options.get(word) or options.get(synonyms.get(word, ""))) is None:
        raise unknown(what, text, options.values())
    return chosen


def whole(text: str, least: int, most: int) -> int:
    value = exact_value(text)
    if not (value.is_Integer and least <= value <= most):
        raise InputError(
            f"{quoted(text)} must be a whole number from {least} to the limit of {most}"
        )
    return int(value)


def positive(text: str, most: float = 1e300) -> sympy.Expr:
    value = exact_value(text)
    if not 1e-300 < float(value) <= most:
        raise InputError(f"{quoted(text)} must be above 0, and within the limit of {most:g}")
    return value


def span(ends: list[str]) -> Span:
    low, high = sorted(float(exact_value(end)) for end in ends)
    if low == high:
        raise InputError("the two ends of the range are equal; give [lowest, highest]")
    return low, high


def check_step(time: sympy.Expr, step: sympy.Expr) -> sympy.Expr:
    count = float(time / step)
    if count > limits.STEPS:
        raise InputError(
            f"{count:.3g} steps are past the limit of {limits.STEPS}; lengthen the step"
        )
    if abs(count - round(count)) > 1e-12 * count:
        raise InputError(
            f"the time {float(time):g} is no multiple of the step {float(step):g}; change one"
        )
    return step


@dataclass
class Sections:
    """What the file has defined so far. An entry that could not be read is None."""

    problems: Problems
    models: dict[str, Model | None] = field(default_factory=dict)
    cases: dict[str, Case | None] = field(default_factory=dict)
    contexts: dict[str, Context | None] = field(default_factory=dict)
    ensembles: dict[str, Run | None] = field(default_factory=dict)
    helpers: dict[Model, dict[str, Node]] = field(default_factory=dict)  # each model's `let`
    typed: dict[Model, TypedModel] = field(default_factory=dict)
    hypotheses: dict[str, HypothesisSpec | None] = field(default_factory=dict)
    claims: dict[str, AnyClaim | None] = field(default_factory=dict)


@dataclass(frozen=True)
class Entry:
    """In a claim or a panel, `given` has its keys as typed and `earlier` its settings so far."""

    sections: Sections
    path: Path
    given: Mapping[str, Any] = field(default_factory=dict)
    earlier: Mapping[str, object] = field(default_factory=dict)

    def __truediv__(self, step: str | int) -> "Entry":
        return replace(self, path=(*self.path, step))

    def shaped(self, value: Any, shape: type[T]) -> T:
        if (checked := validated(value, shape, self.path, self.sections.problems)) is None:
            raise Skip
        return checked

    def setting(self, kind: type[T]) -> T:
        """The earlier setting of this type. Without it, this one cannot be read."""
        if (found := first_of(kind, self.earlier.values())) is None:
            raise Skip
        return found

    def complain(self, message: str) -> None:
        self.sections.problems.at(self.path, message)

    def attempt(self, read: Callable[..., T], *arguments: Any) -> T | None:
        """None if reading fails, so that the entry's other settings are still checked."""
        try:
            return read(*arguments)
        except Skip:
            pass
        except TooManyProblems:
            raise
        except Exception as error:
            self.complain(explained(error))
        return None

    def need(self, read: Callable[..., T], *arguments: Any) -> T:
        if (value := self.attempt(read, *arguments)) is None:
            raise Skip
        return value

    def named(self, what: str, name: str, known: Mapping[str, T | None]) -> T:
        if name not in known:
            self.complain(str(unknown(what, name, known)))
        if (found := known.get(name)) is None:
            raise Skip
        return found

    def model(self, name: str) -> Model:
        if name not in self.sections.models and fold(name) in LIBRARY_NAMES:
            self.sections.models[name] = library(fold(name))
        return self.named("model", name, dict.fromkeys(LIBRARY_NAMES) | self.sections.models)

    def case(self, name: str) -> Case:
        return self.named("case", name, self.sections.cases)

    def by_name(
        self, what: str, typed: Mapping[str, Any], known: Collection[str], read: Callable[[Any], T]
    ) -> dict[str, T | None]:
        """A mapping from known names, each with its value read."""
        values: dict[str, T | None] = {}
        for key, text in typed.items():
            name = (self / key).attempt(names.find, what, key, known)
            value = (self / key).attempt(read, text)
            if name in values:
                (self / key).complain(f"{quoted(key)} is given twice; keep one spelling")
            if name is not None:
                values[name] = value
        return values

    def point(
        self, typed: Mapping[str, str], model: Model, default: Any = ()
    ) -> tuple[sympy.Expr, ...]:
        pairs = zip(model.names, clocks(model), strict=True)
        values = {name: sympy.S.Zero for name, is_clock in pairs if is_clock and name == "t"}
        values |= dict(zip(model.names, default, strict=False))
        values |= self.by_name("variable", typed, model.names, exact_value)
        if missing := [name for name in model.names if name not in values]:
            self.complain(
                f"no value for the variable {', '.join(missing)}; add `{missing[0]}: ...`"
            )
        if missing or None in values.values():
            raise Skip
        return tuple(values[name] for name in model.names)

    def array(self, typed: Mapping[str, str], case: Case) -> Array:
        return np.array(self.point(typed, case.system.model, case.initial), dtype=float)

    def spans(self, typed: Mapping[str, list[str]], known: Collection[str]) -> dict[str, Span]:
        return sound(self.by_name("name", typed, known, span))

    def variable(self, text: str, model: Model) -> int:
        return (
            model.names.index(self.need(names.find, "variable", text, model.names)) if text else 0
        )

    def started(self, name: str) -> Case:
        case = self.case(name)
        if not case.initial:
            self.complain(f"the case {quoted(name)} has no `initial`; add it there")
            raise Skip
        return case


def sound(values: Mapping[str, T | None]) -> dict[str, T]:
    """Those that could be read."""
    return {key: value for key, value in values.items() if value is not None}
