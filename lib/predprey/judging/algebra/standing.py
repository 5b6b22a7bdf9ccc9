"""How a statement stands, and the record of that in a paper file."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum


class Standing(Enum):
    """The value is how the column `computed` begins."""

    HOLDS = "holds: "
    PROVED = "holds: proved"
    SHOWN = "holds: proved by the example "
    UNREFUTED = "holds: no counterexample in "
    PARTIAL = "holds where it is defined: "
    FAILS = "fails: "
    FALSE = "fails"
    REFUTED = "fails: counterexample "
    IMPOSSIBLE = "fails: proved impossible"


@dataclass(frozen=True)
class Recorded:
    """`correct` of a statement: the standings that it admits, and leading digits of the sides."""

    text: str
    standings: frozenset[Standing]
    sides: tuple[str, ...]

    @staticmethod
    def read(text: str) -> "Recorded":
        def admits(words: str) -> bool:
            return words.startswith(text) or (words[-1] == " " and text.startswith(words))

        sides = re.findall(r"-?\d[\d.]*(?:e[-+]?\d+)?", text)
        return Recorded(text, frozenset(s for s in Standing if admits(s.value)), tuple(sides))

    def fits(self, standing: Standing, sides: Sequence[float]) -> bool:
        pairs = zip(self.sides, (f"{x:.12g}" for x in sides), strict=False)
        return standing in self.standings and all(x[: len(lead)] == lead for lead, x in pairs)

    def __str__(self) -> str:
        return self.text
