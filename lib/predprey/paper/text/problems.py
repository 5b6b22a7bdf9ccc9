"""Collects everything that is wrong with a file, to report it all at once."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from predprey.errors import InputError
from predprey.paper import limits

Path = tuple[str | int, ...]


def fold(word: str) -> str:
    """A key or a word, whatever its case and separators: `Neimark-Sacker` is `neimark_sacker`."""
    return re.sub(r"[\s_\-–—]+", "_", unicodedata.normalize("NFKC", word).strip().casefold())


def printable(text: str) -> str:
    """Text from a file on one line, with no character that a terminal would obey."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in " ".join(text.split()))


def quoted(text: str) -> str:
    return f"`{text if len(text) <= 60 else text[:57] + '...'}`"


def closest(word: str, choices: Iterable[str]) -> str | None:
    folded = {fold(choice): choice for choice in choices}
    near = difflib.get_close_matches(fold(word)[:100], folded, n=1)
    return folded[near[0]] if near else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    options = sorted(choices)
    if near := closest(word, options):
        return f"did you mean {quoted(near)}?"
    more = ", ..." if len(options) > 20 else ""
    return f"use one of: {', '.join(options[:20])}{more}" if options else "none is defined"


def unknown(what: str, word: str, choices: Iterable[str]) -> InputError:
    return InputError(f"unknown {what} {quoted(word)}; {suggestion(word, choices)}")


@dataclass
class Problems:
    filename: str
    lines: dict[Path, int] = field(default_factory=dict)
    found: list[tuple[int, str]] = field(default_factory=list)

    def at_line(self, line: int, message: str) -> None:
        self.found.append((line, message))
        if len(self.found) >= limits.PROBLEMS:
            self.found.append((line, f"stopped after {limits.PROBLEMS} problems"))
            raise TooManyProblems

    def line(self, path: Path) -> int:
        """The line of the entry at `path`, or of the nearest one that holds it."""
        known: Path = ()
        for step in path:
            if (*known, step) in self.lines:
                known = (*known, step)
        return self.lines.get(known, 1)

    def at(self, path: Path, message: str) -> None:
        self.at_line(self.line(path), message)

    @contextmanager
    def catching(self, *path: str | int) -> Iterator[None]:
        """Records an InputError against `path` and carries on after the block."""
        try:
            yield
        except InputError as error:
            self.at(path, str(error))

    def error(self) -> InputError:
        ordered = sorted(dict.fromkeys(self.found), key=lambda problem: problem[0])
        return InputError(
            "\n".join(printable(f"{self.filename}:{line}: {message}") for line, message in ordered)
        )


class TooManyProblems(Exception):
    pass


@contextmanager
def collecting(filename: str) -> Iterator[Problems]:
    """Raises one InputError at the end, with a line for each problem."""
    problems = Problems(filename)
    try:
        yield problems
    except TooManyProblems:
        raise problems.error() from None
    if problems.found:
        raise problems.error()
