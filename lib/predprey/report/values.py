"""A printed value and the correct one, as a reader is shown them."""

import re
from dataclasses import dataclass
from decimal import Decimal

EXTRA_DIGITS, FEWEST_DIGITS = 3, 5
_DIGITS = r"\d+\.?\d*"
_NUMBER = re.compile(rf"(?:[-+]?{_DIGITS}(?:e[-+]?\d+)?i?){{1,2}}")
_MANTISSA = re.compile(r"\d+\.\d+")


@dataclass(frozen=True)
class Values:
    """`typeset` has both as terms in LaTeX, if they are formulas."""

    label: str
    kind: str
    printed: str
    correct: str
    typeset: dict[str, list[str]] | None = None


def shortened(computed: str, printed: str) -> str:
    """A number to a few more digits than were printed. Anything else is left as it is."""
    if not _NUMBER.fullmatch(computed):
        return computed
    lengths = (len(part.replace(".", "").lstrip("0")) for part in re.findall(_DIGITS, printed))
    digits = max(max(lengths, default=0) + EXTRA_DIGITS, FEWEST_DIGITS)

    def rounded(match: re.Match[str]) -> str:
        value = Decimal(match[0])
        places = max(digits - 1 - value.adjusted(), 0)
        return f"{value:.{min(places, len(match[0].partition('.')[2]))}f}"

    return _MANTISSA.sub(rounded, computed)
