"""Resolves the settings that claims and panels share, recording what is wrong with each."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import sympy

from predprey.errors import InputError
from predprey.models import LIBRARY_NAMES, library
from predprey.models.model import Array, Model
from predprey.paper import limits, names
from predprey.paper.expressions import Scope, exact_value
from predprey.paper.problems import Path, Problems, fold, quoted, unknown
from predprey.paper.records import Case, Context, Run, Scheme, Span
from predprey.paper.schema import METHODS, AlgebraSpec, SchemeSpec, Settings, Spec

T = TypeVar("T")

FIXED_STEP = ("euler", "symplectic_euler", "rk4", "euler_maruyama", "milstein")
STOCHASTIC = ("euler_maruyama", "milstein")
SYNONYMS = {
    "explicit_euler": "euler",
    "forward_euler": "euler",
    "runge_kutta": "rk4",
    "ode45": "dormand_prince",
    "rk45": "dormand_prince",
    "dopri5": "dormand_prince",
    "fixed_point": "equilibrium",
    "eigenvalue": "eigenvalues",
    "saddle_node": "fold",
    "period_doubling": "flip",
    "behavior": "behaviour",
}


class Skip(Exception):
    """An entry cannot be read on, for a reason that is already recorded."""


def choose(what: str, text: str, choices: Iterable[str]) -> str:
    """One of a fixed list of words, in any case."""
    options = {fold(choice): choice for choice in choices}
    word = fold(text)
    if (chosen := options.get(word) or options.get(SYNONYMS.get(word, ""))) is None:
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


@dataclass(frozen=True)
class Entry:
    """One place in the file, from which settings are read."""

    sections: Sections
    path: Path

    def __truediv__(self, step: str | int) -> "Entry":
        return Entry(self.sections, (*self.path, step))

    def complain(self, message: str) -> None:
        self.sections.problems.at(self.path, message)

    def attempt(self, read: Callable[..., T], *arguments: Any) -> T | None:
        """None if reading fails, so that the entry's other settings are still checked."""
        try:
            return read(*arguments)
        except InputError as error:
            self.complain(str(error))
        except Skip:
            pass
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

    def check_keys(
        self, spec: Spec, owner: str, settings: Settings, always: Collection[str]
    ) -> None:
        allowed = f"{settings.required} {settings.optional}".split()
        for key in sorted(spec.model_fields_set - {*allowed, *always}):
            (self / key).complain(
                f"{owner} takes no `{key}`; it takes {', '.join(dict.fromkeys(allowed))}"
            )
        missing = [key for key in settings.required.split() if not getattr(spec, key)]
        if missing:
            self.complain(f"{owner} needs {' and '.join(f'`{key}`' for key in missing)}; add it")
            raise Skip

    def by_name(
        self, what: str, typed: Mapping[str, Any], known: Collection[str], read: Callable[[Any], T]
    ) -> dict[str, T | None]:
        """A mapping from known names, each with its value read."""
        values: dict[str, T | None] = {}
        for key, text in typed.items():
            name, value = (
                (self / key).attempt(names.find, what, key, known),
                (self / key).attempt(read, text),
            )
            if name in values:
                (self / key).complain(f"{quoted(key)} is given twice; keep one spelling")
            if name is not None:
                values[name] = value
        return values

    def point(
        self, typed: Mapping[str, str], model: Model, default: Any = ()
    ) -> tuple[sympy.Expr, ...]:
        values = dict(zip(model.names, default, strict=False))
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
        return {
            name: ends for name, ends in self.by_name("name", typed, known, span).items() if ends
        }

    def variable(self, text: str, model: Model) -> int:
        return (
            model.names.index(self.need(names.find, "variable", text, model.names)) if text else 0
        )

    def varied(self, text: str, case: Case) -> str:
        return self.need(names.find, "parameter", text, case.system.parameters)

    def scheme(self, spec: SchemeSpec, model: Model, stepped_elsewhere: bool = False) -> Scheme:
        if not spec.time:
            raise InputError("a run needs `time`; add it")
        if model.kind == "map":
            if spec.method or spec.step or spec.logarithms:
                raise InputError("a map has no `method`, `step` or `logarithms`; remove it")
            iterations = (self / "time").need(whole, spec.time, 1, limits.STEPS)
            return Scheme(sympy.Integer(iterations), "iteration", sympy.S.One)
        method = (self / "method").attempt(choose, "method", spec.method or METHODS[0], METHODS)
        step = (self / "step").need(positive, spec.step) if spec.step else None
        time = (self / "time").need(positive, spec.time, limits.TIME)
        if method is None:
            raise Skip
        if step is not None:
            (self / "step").need(check_step, time, step)
        if method in FIXED_STEP and step is None and not stepped_elsewhere:
            raise InputError(f"the method {method} needs `step`; add it")
        if method == METHODS[0] and (step is not None or stepped_elsewhere):
            raise InputError("a step needs a fixed-step `method`, such as euler or rk4; add one")
        if method in STOCHASTIC and not (model.noise and spec.seed):
            raise InputError(f"the method {method} needs a model with `noise`, and a `seed`")
        if method == "symplectic_euler" and len(model.names) != 2:
            raise InputError("symplectic Euler needs a model of two variables; use another method")
        return Scheme(
            time,
            method,
            step,
            (self / "implicit").variable(spec.implicit, model),
            (self / "order").need(whole, spec.order, 1, 30) if spec.order else None,
            spec.logarithms,
            (self / "seed").need(whole, spec.seed or "0", 0, 2**63),
        )

    def run(self, spec: SchemeSpec, stepped_elsewhere: bool = False) -> Run:
        case = (self / "case").started(spec.case)
        return Run(case, self.need(self.scheme, spec, case.system.model, stepped_elsewhere))

    def started(self, name: str) -> Case:
        case = self.case(name)
        if not case.initial:
            self.complain(f"the case {quoted(name)} has no `initial`; add it there")
            raise Skip
        return case

    def context(self, spec: AlgebraSpec, case: Case | None = None) -> Context:
        """The context that `spec` names, with what `spec` adds to it."""
        base = Context(Scope())
        if spec.context:
            base = (self / "context").named("context", spec.context, self.sections.contexts)
        if case and not spec.context:
            base = Context(Scope(model=case.system.model), case.model_name)
        if spec.model:
            scope = replace(base.scope, model=(self / "model").model(spec.model))
            base = replace(base, scope=scope, model_name=spec.model)
        if base.scope.model is None:
            raise InputError("no model is named; add `model` or `context`")
        if case and base.model is not case.system.model:
            raise InputError("the context and the case have different models; use one")

        signed = [(self / "signed").need(names.clean, name) for name in spec.signed]
        extra = [(self / "symbols").need(names.clean, name) for name in spec.symbols]
        own = [symbol.name for symbol in base.model.variables + base.model.parameters]
        known = tuple(dict.fromkeys([*own, *(base.scope.symbols or ()), *extra, *signed]))
        scope = replace(base.scope, symbols=known)
        for key, text in spec.let.items():
            entry = self / "let" / key
            if names.lookup(key, known):
                entry.complain(f"{quoted(key)} is already a symbol; give it a value under `at`")
            scope = scope.define(entry.need(names.clean, key), entry.need(scope.either, text))
        at = (self / "at").by_name("symbol", spec.at, known, scope.expression)
        solve = (self / "solve").by_name("symbol", spec.solve, known, scope.expression)
        given = {
            text: (self / "given" / i).attempt(scope.condition, text)
            for i, text in enumerate(spec.given)
        }
        if None in (*at.values(), *solve.values(), *given.values()):
            raise Skip
        return Context(
            scope,
            base.model_name,
            base.signed | set(signed),
            base.at | _complete(at),
            base.solve | _complete(solve),
            base.given | _complete(given),
            base.region | (self / "region").spans(spec.region, known),
            base.abbreviations | spec.let,
            (
                *base.placing,
                *(f"{name} is `{text}`" for name, text in spec.at.items()),
                *(f"{name} makes `{text}` zero" for name, text in spec.solve.items()),
            ),
        )


def _complete(values: Mapping[str, T | None]) -> dict[str, T]:
    return {key: value for key, value in values.items() if value is not None}
