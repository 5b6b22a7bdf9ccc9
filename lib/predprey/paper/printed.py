"""The shapes of what is printed: numbers, words or expressions, by row."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, Generic, TypeVar

from predprey.errors import InputError
from predprey.paper.entry import Entry, Skip, choose, sound
from predprey.paper.language.numerals import Numeral, read_numerals
from predprey.paper.settings import model_of
from predprey.paper.text.problems import fold, quoted, unknown

P = TypeVar("P")


def leaves(value: Any, row: str = "") -> Iterator[tuple[str, tuple[str | int, ...], str]]:
    """Each scalar in nested lists and mappings, with its row and its path."""
    if isinstance(value, str):
        yield row, (), value
        return
    for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
        label = step if isinstance(step, str) else str(step + 1)
        for name, path, text in leaves(inner, f"{row}.{label}" if row else label):
            yield name, (step, *path), text


def read_rows(entry: Entry, value: Any, read: Callable[[str], P]) -> dict[str, P]:
    rows = {
        row: replace(entry, path=entry.path + path).attempt(read, text)
        for row, path, text in leaves(value)
    }
    if not rows:
        entry.complain("there is no value here; add one")
    if not rows or None in rows.values():
        raise Skip
    return sound(rows)


class Shape(ABC, Generic[P]):
    """An entry has the settings that could be read, on which the rows may depend."""

    kind: ClassVar[str] = "statement"  # the column of claims.tsv

    @abstractmethod
    def one(self, entry: Entry, text: str) -> P: ...

    def rows(self, entry: Entry, value: Any) -> dict[str, P]:
        return read_rows(entry, value, lambda text: self.one(entry, text))

    def correct(self, entry: Entry, text: str) -> object:
        """A recorded right value."""
        return self.one(entry, text)


class AnyText(Shape[str]):
    def one(self, entry: Entry, text: str) -> str:
        return text


@dataclass(frozen=True)
class Words(Shape[str]):
    """`respellings` take a pattern in a word to what it means."""

    what: str
    words: Collection[str]
    respellings: Mapping[str, str] = field(default_factory=dict)

    def one(self, entry: Entry, text: str) -> str:
        word = fold(text)
        for pattern, meaning in self.respellings.items():
            word = re.sub(pattern, meaning, word)
        if word not in map(fold, self.words):
            raise unknown(self.what, text, self.words)
        return choose(self.what, word, self.words)


@dataclass(frozen=True)
class Numbers(Shape[Numeral]):
    """In lists or mappings of any shape."""

    kind = "number"
    may_be_complex: bool = field(default=False, kw_only=True)

    def one(self, entry: Entry, text: str) -> Numeral:
        first, *others = read_numerals(text)
        if others or (first.imaginary.value and not self.may_be_complex):
            raise InputError(f"{quoted(text)} must be one real number")
        return first

    def correct(self, entry: Entry, text: str) -> Numeral:
        return Numbers(may_be_complex=True).one(entry, text)


class OneNumber(Numbers):
    def rows(self, entry: Entry, value: Any) -> dict[str, Numeral]:
        if list(rows := super().rows(entry, value)) != [""]:
            raise InputError(
                f"{entry.given['quantity']} has one printed number; remove the brackets"
            )
        return rows


class ByVariable(Numbers):
    def rows(self, entry: Entry, value: Any) -> dict[str, Numeral]:
        rows, variables = super().rows(entry, value), model_of(entry).names
        if isinstance(value, dict):
            entry.by_name("variable", value, variables, str)
        elif len(rows) not in (len(variables), len(variables) - (variables[-1] == "t")):
            raise InputError(f"name the variables, as {{{variables[0]}: ...}}")
        return rows


@dataclass(frozen=True)
class NumberList(Numbers):
    """Of no more than `most` numbers. If they may be complex, `a ± bi` is two."""

    most: Callable[[Entry], int] = lambda entry: len(model_of(entry).names)

    def rows(self, entry: Entry, value: Any) -> dict[str, Numeral]:
        if self.may_be_complex:
            numerals = [n for pair in read_rows(entry, value, read_numerals).values() for n in pair]
            rows = {str(i): numeral for i, numeral in enumerate(numerals, 1)}
        else:
            rows = super().rows(entry, value)
        if len(rows) > (most := self.most(entry)) or isinstance(value, dict):
            raise InputError(f"expected a list of at most {most} numbers; a decimal takes a point")
        return {"": rows["1"]} if isinstance(value, str) and list(rows) == ["1"] else rows
