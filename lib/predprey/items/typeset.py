"""A printed formula and the correct one in LaTeX, with what differs in boxes.

Both are set from the parse tree. SymPy would reorder and combine terms, and a reader must be able
to hold the result against the paper.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction
from itertools import groupby

from predprey.errors import InputError
from predprey.paper import limits
from predprey.paper.language.names import GREEK, spelt
from predprey.paper.language.syntax import CONNECTIVES, Node, parse

RELATIONS = {"<": "<", ">": ">", "==": "=", "<=": r"\leq", ">=": r"\geq", "!=": r"\neq"}
SIGN_WEIGHT = 0.1  # against 1 for a symbol: two terms are not alike for both being added


@dataclass(frozen=True, eq=False)
class Box:
    """LaTeX with a `%s` for each of its `slots`."""

    form: str
    slots: tuple[list["Box"], ...] = ()


def _name(name: str) -> str:
    name = spelt(name)
    if not name.isascii():
        raise InputError("LaTeX has no letter for this name")
    if parts := re.fullmatch(r"([^_]+)_(.+)|([^_\d]+)(\d+)", name):
        stem, index = filter(None, parts.groups())
        return f"{{{_name(stem)}}}_{{{index if index.isdigit() else _name(index)}}}"
    if accented := re.fullmatch(r"(.+)(hat|bar)", name):
        return rf"\{accented[2]}{{{_name(accented[1])}}}"
    if name in GREEK:
        return rf"\{name}"
    return name if name.isalpha() and len(name) == 1 else _word(name)


def _word(name: str) -> str:
    return r"\,\mathrm{" + name.replace("_", r"\_") + r"}\,"


def _number(value: Fraction) -> str:
    exact = Context(prec=limits.DIGITS + 2)
    decimal = exact.divide(Decimal(value.numerator), Decimal(value.denominator))
    if abs(decimal.adjusted()) < 7:
        return f"{decimal:f}"
    digits, _, exponent = f"{decimal.normalize(exact):e}".partition("e")
    return rf"{digits} \times 10^{{{int(exponent)}}}"


def _bracketed(row: list[Box]) -> Box:
    return Box(r"\left( %s \right)", (row,))


def _call(name: str, args: tuple[Node, ...]) -> list[Box]:
    rows = tuple(map(_row, args))
    match name, len(args):
        case "sqrt", 1:
            return [Box(r"\sqrt{%s}", rows)]
        case "mean", 1:
            return [Box(r"\langle %s \rangle", rows)]
        case "diff", 2 if args[0].op == "name":
            return [Box(r"\frac{\partial %s}{\partial %s}", rows)]
        case "diff", 2:
            return [Box(r"\frac{\partial}{\partial %s}", rows[1:]), _bracketed(rows[0])]
        case "transform", 2 if args[0].op == "name" and len(args[0].value) == 1:
            return [Box(_name(args[0].value.upper())), _bracketed(rows[1])]  # u(t) becomes U(k)
        case "sum", 4:
            return [Box(r"\sum_{%s = %s}^{%s}", rows[1:]), _bracketed(rows[0])]
    listed = [box for row in rows for box in (Box(","), *row)][1:]
    return [Box(_name(name).removesuffix(r"\,")), _bracketed(listed)]


def _factor(node: Node) -> list[Box]:
    match node.op:
        case "number":
            return [Box(_number(node.value))]
        case "name":
            return [Box(_name(node.value))]
        case "call":
            return _call(node.value, node.args)
        case "*":
            return [_bracketed(_row(node))] if _is_negated(node) else _product(node.args)
        case "^":
            base, exponent = node.args
            bare = base.op == "name" or (base.op == "number" and "^" not in _number(base.value))
            bare |= base.op == "call" and base.value == "mean"
            inner = _factor(base) if bare else [_bracketed(_row(base))]
            return [Box("{%s}^{%s}", (inner, _row(exponent)))]
    return [_bracketed(_row(node))]


def _joined(factors: Iterable[list[Box]]) -> list[Box]:
    """Side by side, with a dot where 2 3 or a mixed fraction could be read."""
    row: list[Box] = []
    for factor in factors:
        first = factor[0].slots[0][0] if factor[0].form == "{%s}^{%s}" else factor[0]
        mixed = row and row[-1].form[0].isdigit() and first.form.startswith(r"\frac")
        row += [Box(r"\cdot"), *factor] if mixed or (row and first.form[0].isdigit()) else factor
    return row


def _product(factors: Iterable[Node]) -> list[Box]:
    """`a*b/c*d` keeps its order: ab over c, and then d."""

    def side(nodes: list[Node]) -> list[Box]:
        return _row(nodes[0]) if len(nodes) == 1 else [Box("%s", (_joined(map(_factor, nodes)),))]

    done: list[list[Box]] = []
    above: list[Node] = []
    for divides, run in groupby(factors, lambda node: node.op == "1/"):
        if divides:
            below = [node.args[0] for node in run]
            done.append([Box(r"\frac{%s}{%s}", (side(above), side(below)))])
            above = []
        else:
            above = list(run)
    return _joined([*done, *map(_factor, above)])


def _is_negated(node: Node) -> bool:
    return node.op == "*" and node.args[0].op == "-"


def _term(node: Node, first: bool) -> Box:
    sign = [] if first else [Box("+")]
    if node.op == "-":
        sign, body = [Box("-")], _factor(node.args[0])
    elif _is_negated(node):
        sign, body = [Box("-")], _product([*node.args[0].args, *node.args[1:]])
    else:
        body = _factor(node)
    return Box("%s", (sign + body,))


def _row(node: Node) -> list[Box]:
    if node.op in RELATIONS:
        return [*_row(node.args[0]), Box(RELATIONS[node.op]), *_row(node.args[1])]
    if node.op in (*CONNECTIVES, "not"):
        raise InputError("a condition is no formula")
    terms = node.args if node.op == "+" else (node,)
    return [_term(term, i == 0) for i, term in enumerate(terms)]


Match = tuple[float, tuple[Box, ...]]  # how much two parts share, and the boxes that they share


def _match(one: Box, other: Box) -> Match:
    if one.form != other.form:
        return 0, ()
    if not one.slots:
        return SIGN_WEIGHT if one.form in "+-" else 1, (one, other)
    inner = [_align(*rows) for rows in zip(one.slots, other.slots, strict=True)]
    weight = sum(weight for weight, _ in inner)
    return weight, (one, other, *(box for _, boxes in inner for box in boxes))


def _align(one: list[Box], other: list[Box]) -> Match:
    """The heaviest common subsequence, in which two boxes may match in part."""
    best: list[Match] = [(0, ())] * (len(other) + 1)
    for box in one:
        above, best = best, [(0, ())]
        for j, candidate in enumerate(other):
            weight, boxes = _match(box, candidate)
            paired = above[j][0] + weight, above[j][1] + boxes
            best.append(max(above[j + 1], best[j], paired, key=lambda match: match[0]))
    return best[-1]


def _pieces(row: list[Box], shared: set[Box] | None) -> Iterator[str]:
    """`shared` is None where nothing is to be marked."""
    for same, run in groupby(row, lambda box: shared is None or box in shared):
        if same:
            for box in run:
                yield box.form % tuple(" ".join(_pieces(slot, shared)) for slot in box.slots)
        else:
            yield rf"\boxed{{{' '.join(_pieces(list(run), None))}}}"


def typeset(printed: str, correct: str) -> dict[str, list[str]] | None:
    """Each formula term by term, so that a line can break. None if either is no formula."""
    try:
        rows = {"printed": _row(parse(printed)), "correct": _row(parse(correct))}
    except InputError:
        return None
    shared = set(_align(*rows.values())[1])
    return {
        side: [piece for term in row for piece in _pieces([term], shared)]
        for side, row in rows.items()
    }
