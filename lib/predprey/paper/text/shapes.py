"""Validates one entry against its schema, and reports in the file's own terms."""

from collections.abc import Collection
from functools import cache
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, TypeAdapter, ValidationError

from predprey.paper.text.problems import Path, Problems, closest, fold, quoted, suggestion

Shape = TypeVar("Shape")
_adapter: Any = cache(TypeAdapter)

EXPECTED = {
    "string_type": "a single value (quote one that begins with a bracket)",
    "dict_type": "a mapping, such as {x: 1, y: 2}",
    "model_type": "a mapping of `key: value` lines",
    "list_type": "a list, such as [1, 2], or lines that begin with `- `",
    "bool_parsing": "`true` or `false`",
    "bool_type": "`true` or `false`",
}


def known_keys(
    entry: dict[str, Any], keys: Collection[str], path: Path, problems: Problems
) -> dict[str, Any]:
    """The entry with its keys in lower case. A misspelt key is reported, then read as meant."""
    tidy: dict[str, Any] = {}
    present = {fold(key) for key in entry}
    for key, value in entry.items():
        name: str | None = fold(key)
        if name not in keys:
            advice = suggestion(key, keys)
            if ":" in key:
                advice = "put a space after the colon"
            elif not value and " " in key:
                advice = "if it belongs to the text before it, put that text in quotes"
            problems.at((*path, key), f"unknown key {quoted(key)}; {advice}")
            name = closest(key, set(keys) - present)
        elif name in tidy:
            problems.at((*path, key), f"duplicate key {quoted(key)}; keep one of them")
        if name is None:
            continue
        if name != key:
            _move_lines(problems, (*path, key), (*path, name), value)
        if value != "":
            tidy[name] = value
    return tidy


def _move_lines(problems: Problems, old: Path, new: Path, value: Any) -> None:
    problems.lines[new] = problems.line(old)
    if isinstance(value, dict | list):
        for step in value if isinstance(value, dict) else range(len(value)):
            _move_lines(problems, (*old, step), (*new, step), value[step])


def _tidy(value: Any, annotation: Any, path: Path, problems: Problems) -> Any:
    """`known_keys` at every level."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if not isinstance(value, dict):
            return value
        return {
            key: _tidy(entry, annotation.model_fields[key].annotation, (*path, key), problems)
            for key, entry in known_keys(value, annotation.model_fields, path, problems).items()
        }
    inner = get_args(annotation)
    if get_origin(annotation) is list and isinstance(value, list):
        return [_tidy(entry, inner[0], (*path, i), problems) for i, entry in enumerate(value)]
    return _tidy(value, inner[0], path, problems) if type(None) in inner else value


def validated(value: Any, shape: type[Shape], path: Path, problems: Problems) -> Shape | None:
    try:
        return _adapter(shape).validate_python(_tidy(value, shape, path, problems))
    except ValidationError as failure:
        for error in failure.errors():
            place = (*path, *error["loc"])
            name = quoted(next((s for s in reversed(place) if isinstance(s, str)), "the file"))
            if error["type"] == "missing":
                problems.at(place, f"{name} is missing or empty; add it")
            elif error["type"] in EXPECTED:
                problems.at(place, f"{name} must be {EXPECTED[error['type']]}")
            else:
                problems.at(place, f"{name}: {error['msg'].replace(' after validation', '')}")
        return None
