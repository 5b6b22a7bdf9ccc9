"""A paper's results, as the computing job stores them, and the gate on them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from predprey.outputs.files import read_json
from predprey.outputs.rows import Failure, Row, summary, tally


def item_title(name: str) -> str:
    """`figure_3_7` as Figure 3.7, and `figure_time_series` as Figure: time series."""
    kind, _, rest = name.partition("_")
    if re.fullmatch(r"[\d_]+[a-z]?", rest):
        return f"{kind.title()} {rest.replace('_', '.')}"
    return f"{kind.title()}: {rest.replace('_', ' ')}"


@dataclass(frozen=True)
class Results:
    """`data` is what `items.describe` gives."""

    data: dict[str, Any]

    @staticmethod
    def load(path: Path | str) -> "Results":
        return Results(read_json(path))

    def __getitem__(self, key: str) -> Any:
        return self.data[key]

    @cached_property
    def rows(self) -> list[Row]:
        return [Row(**row) for row in self["rows"]]

    @property
    def counts(self) -> dict[str, int]:
        return tally(self.rows)

    @property
    def name(self) -> str:
        """The first author and the year, or else the key."""
        citation = self["citation"] or {}
        if not citation.get("authors"):
            return str(self["key"])
        name = citation["authors"][0].partition(",")[0] + (
            " et al." if citation["authors"][1:] else ""
        )
        return f"{name} ({citation['year']})" if citation["year"] else name

    @property
    def reference(self) -> str:
        citation = self["citation"] or {}
        parts = [
            "; ".join(citation.get("authors", [])),
            citation.get("year"),
            self["title"],
            citation.get("source"),
        ]
        parts.append(citation.get("doi") and f"doi:{citation['doi']}")
        return ". ".join(part.rstrip(".") for part in parts if part) + "."

    def rows_of(self, claim: str) -> list[Row]:
        return [row for row in self.rows if row.id in self["claims"][claim]]

    def rows_on(self, item: str) -> list[Row]:
        return [row for row in self.rows if row.item == item]

    def complaints(self) -> list[str]:
        """Why the gate fails, if it does."""
        return [
            *(row.complaint() for row in self.rows if row.moved),
            *(Failure(**failure).complaint() for failure in self["failures"]),
            *(
                f"{self['key']} {item['name']}: {text}"
                for item in self["items"]
                for text in item["problems"]
            ),
        ]


def all_rows(papers: Iterable[Results]) -> list[Row]:
    return [row for paper in papers for row in paper.rows]


def gate_text(papers: Sequence[Results]) -> tuple[str, bool]:
    """The closing summary of a run, and whether the gate passes."""
    width = max(len(paper["key"]) for paper in papers)
    lines = [f"{paper['key']:{width}}  {summary(paper.rows)}" for paper in papers]
    complaints = [text for paper in papers for text in paper.complaints()]
    if complaints:
        lines += [
            "",
            f"The gate fails, for {len(complaints)} reason(s):",
            *(f"  {text}" for text in complaints),
        ]
    else:
        lines += ["", f"The gate passes: all {len(all_rows(papers))} verdicts are as recorded."]
    return "".join(
        c for c in "\n".join(lines) + "\n" if c.isprintable() or c == "\n"
    ), not complaints
