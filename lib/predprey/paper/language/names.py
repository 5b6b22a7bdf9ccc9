"""Names of variables and parameters, as typed and as shown."""

import re
import unicodedata
from collections.abc import Collection

from predprey.errors import InputError
from predprey.paper.text.problems import quoted, unknown

GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items() if letter in "γδθλξπσφψω"}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
NAME = re.compile(rf"[^\W\d_{SUPERSCRIPTS}](?:[^\W{SUPERSCRIPTS}]|[\u0300-\u036f])*")
_SPELT = str.maketrans({letter: name for name, letter in GREEK.items()})
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def clean(text: str) -> str:
    """The one form of a name: the micro sign is mu, and a subscript digit is a digit."""
    name = unicodedata.normalize("NFKC", text)
    if not (NAME.fullmatch(text) and name.isidentifier() and len(name) <= 60):
        raise InputError(f"{quoted(text)} is no name; use a letter, then letters, digits or `_`")
    return name


def spelt(name: str) -> str:
    return unicodedata.normalize("NFKC", name).translate(_SPELT)


def lookup(text: str, known: Collection[str]) -> str | None:
    """The known name that `text` stands for. `α` and `alpha` are the same; `K` and `k` are not."""
    if text in known:
        return text
    return next((name for name in known if spelt(name) == spelt(text)), None)


def find(what: str, text: str, known: Collection[str]) -> str:
    if (name := lookup(text, known)) is None:
        raise unknown(what, text, known)
    return name


def pretty(name: str) -> str:
    """For an axis: `alpha` as α, `n1` as n₁, `mean_XX` as ⟨X²⟩."""
    if moment := re.fullmatch(r"mean_(\w)(\w?)", name):
        return f"⟨{moment[1]}{'²' if moment[1] == moment[2] else moment[2]}⟩"
    stem = name.rstrip("0123456789")
    return GREEK.get(stem, stem) + name[len(stem) :].translate(_SUBSCRIPTS)
