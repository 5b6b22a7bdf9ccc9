"""Typed settings, and how they are read from the keys of a claim or a panel.

Settings are a dataclass. Each field is annotated with the `Key` or the `Group` of keys that it is
read from, and is required unless it has a default. The reader, the schema and the manual all
follow from that.
"""

import pkgutil
from collections.abc import Callable, Iterator, Mapping
from dataclasses import MISSING, dataclass, fields, replace
from importlib import import_module
from typing import Any, Generic, TypeVar, get_args

from pydantic import Field

from predprey.paper.entry import Entry, Skip
from predprey.paper.specs import Spec, Text
from predprey.paper.text.shapes import known_keys

S = TypeVar("S")
Common = TypeVar("Common", bound=Spec)


@dataclass(frozen=True)
class Key:
    """The key of the field's name. `read(entry, value)` gets a value of this `shape`."""

    read: Callable[[Entry, Any], object] = lambda _, value: value
    shape: Any = Text
    about: str | None = None


@dataclass(frozen=True)
class Group:
    """Several `keys` of a `spec`, which `read(entry, spec)` makes one setting of."""

    read: Callable[[Entry, Any], object]
    spec: type[Spec]
    keys: str
    required: str = ""


@dataclass(frozen=True)
class Form(Generic[S]):
    """A quantity or a kind of panel, as a file has to write it. `manual` is its line there."""

    name: str
    settings: type[S]
    manual: str


Forms = Mapping[str, Form]
F = TypeVar("F", bound=Form)


def discover(package: str, kind: type[F]) -> dict[str, F]:
    """All that the modules of a package define, so that a new one needs no entry in a list."""
    found = pkgutil.iter_modules(import_module(package).__path__)
    modules = [import_module(f"{package}.{module.name}") for module in found]
    return {v.name: v for module in modules for v in vars(module).values() if isinstance(v, kind)}


def _declared(settings: Any) -> Iterator[tuple[str, Key | Group, bool]]:
    """Each field's name, its source, and whether it has a default."""
    for field in fields(settings):
        yield (
            field.name,
            get_args(field.type)[-1],
            field.default is not MISSING or field.default_factory is not MISSING,
        )


def keys_of(settings: type) -> dict[str, tuple[Any, Any]]:
    """Each key, as the annotation and the field that pydantic takes."""
    keys: dict[str, tuple[Any, Any]] = {}
    for name, source, _ in _declared(settings):
        if isinstance(source, Key):
            keys[name] = source.shape, Field(None, description=source.about)
        else:
            own = source.spec.model_fields
            keys |= {key: (own[key].annotation, own[key]) for key in source.keys.split()}
    return keys


def required_keys(settings: type) -> list[str]:
    lists = (
        source.required.split() if isinstance(source, Group) else [] if optional else [name]
        for name, source, optional in _declared(settings)
    )
    return [key for keys in lists for key in keys]


def opened(entry: Entry, value: Any, common: type[Common], forms: Forms) -> tuple[Entry, Common]:
    """The entry with its keys, and those of them that every form has."""
    if not isinstance(value, dict):
        return entry, entry.shaped(value, common)
    keys = {*common.model_fields, *(key for f in forms.values() for key in key_names(f.settings))}
    given = known_keys(value, keys, entry.path, entry.sections.problems)
    own = {key: given[key] for key in given if key in common.model_fields}
    return replace(entry, given=given, earlier={}), entry.shaped(own, common)


def key_names(settings: type) -> list[str]:
    sources = _declared(settings)
    return [
        k for name, s, _ in sources for k in (s.keys.split() if isinstance(s, Group) else [name])
    ]


def check_keys(entry: Entry, form: Form, common: type[Spec]) -> None:
    allowed = key_names(form.settings)
    for key in sorted(entry.given.keys() - {*allowed, *common.model_fields}):
        (entry / key).complain(f"{form.name} takes no `{key}`; it takes {', '.join(allowed)}")
    if missing := [key for key in required_keys(form.settings) if not entry.given.get(key)]:
        entry.complain(f"{form.name} needs {' and '.join(f'`{key}`' for key in missing)}; add it")
        raise Skip


def read_settings(entry: Entry, settings: type[S], **known: object) -> tuple[Entry, S | None]:
    """Every setting is tried, so that all faults are reported. The entry keeps the sound ones."""
    values, problems = dict(known), entry.sections.problems
    entry, before, complete = replace(entry, earlier=values), len(problems.found), True

    def read(at: Entry, name: str, source: Key | Group) -> bool:
        if isinstance(source, Group):
            keys = {key: at.given[key] for key in source.spec.model_fields if key in at.given}
            values[name] = source.read(at, at.shaped(keys, source.spec))
        elif name in at.given and (value := at.shaped(at.given[name], source.shape)):
            values[name] = source.read(at, value)
        return True

    for name, source, _ in _declared(settings):
        at = entry / name if isinstance(source, Key) else entry
        complete &= name in known or bool(at.attempt(read, at, name, source))
    sound = complete and len(problems.found) == before
    return entry, entry.attempt(lambda: settings(**values)) if sound else None
