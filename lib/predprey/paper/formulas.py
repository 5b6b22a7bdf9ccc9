"""Reads a printed formula or condition, and the expression `of` which it claims to be."""

import re
from dataclasses import replace
from itertools import product
from typing import Annotated, Any

from predprey.errors import InputError
from predprey.paper import limits
from predprey.paper.entry import Entry, whole
from predprey.paper.keys import Key
from predprey.paper.language import names
from predprey.paper.language.expressions import Scope
from predprey.paper.language.syntax import Node, number
from predprey.paper.printed import Shape, leaves
from predprey.paper.records import Context, Written
from predprey.paper.specs import Nested, Text
from predprey.paper.text.problems import quoted

Indices = tuple[dict[str, Node], ...]  # one for each combination of values


def _each(_: Entry, ranges: dict[str, list[str]]) -> Indices:
    choices = [
        [(names.clean(name), number(whole(v, 0, limits.DERIVATIVE_DEPTH))) for v in values[:10]]
        for name, values in list(ranges.items())[:2]
    ]
    return tuple(map(dict, product(*choices)))


def scopes(entry: Entry) -> list[Scope]:
    scope, each = entry.setting(Context).scope, entry.earlier.get("each")
    return indexed(scope, each if isinstance(each, tuple) else ({},))


def indexed(scope: Scope, indices: Indices) -> list[Scope]:
    return [replace(scope, definitions={**scope.definitions, **index}) for index in indices]


class Formulas(Shape[Written]):
    kind = "formula"

    def one(self, entry: Entry, text: str) -> Written:
        return Written(" ".join(text.split()), tuple(s.expression(text) for s in scopes(entry)))


def _of(entry: Entry, of: Any) -> dict[str, Written]:
    rows = [row for row, _, _ in leaves(entry.given["printed"])]
    if of == "butcher":
        if bad := [row for row in rows if not re.fullmatch(r"a[2-7][1-6]|(b|bhat|c)[1-7]", row)]:
            raise InputError(
                f"{quoted(bad[0])} is no entry of the tableau; use a21, c2, b1 or bhat1"
            )
        return {row: Written(row, (Node("butcher", value=row),)) for row in rows}
    if of == "jacobian":
        of = {row: "J" + row.replace(".", "") for row in rows}
    derived = Formulas().rows(entry, of)
    if missing := [row for row in rows if row not in derived]:
        raise InputError(
            f"`of` has no entry for the printed {quoted(missing[0])}; give both one shape"
        )
    return derived


Each = Annotated[
    Indices,
    Key(_each, dict[str, list[Text]], "An index, and the values for which a formula must hold."),
]
Derived = Annotated[
    dict[str, Written],
    Key(_of, Nested, "What is derived from the model, to compare with `printed`."),
]
