"""A paper's results, as the computing job stores them, and the gate on them."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from predprey.outputs.errata import SEVERITIES, Erratum
from predprey.outputs.files import read_json
from predprey.outputs.rows import Failure, Row, Verdict
from predprey.report.status import QUERY, Outcome, outcome, standing
from predprey.report.values import Values, shortened

STANDINGS = (*map(str, Verdict), QUERY)


def item_title(name: str) -> str:
    """`figure_3_7` as Figure 3.7, and `figure_time_series` as Figure: time series."""
    kind, _, rest = name.partition("_")
    if re.fullmatch(r"[\d_]+[a-z]?", rest):
        return f"{kind.title()} {rest.replace('_', '.')}"
    return f"{kind.title()}: {rest.replace('_', ' ')}"


@dataclass(frozen=True)
class Results:
    """`data` is what `items.describe` gives. That of an earlier release lacks some keys."""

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
    def ours(self) -> list[Row]:
        return [row for row in self.rows if row.ours]

    @property
    def hypotheses(self) -> list[dict[str, Any]]:
        return list(self.data.get("hypotheses", {}).values())

    @cached_property
    def errata(self) -> dict[str, Erratum]:
        """By id, the gravest first."""
        errata = [Erratum(**erratum) for erratum in self.data.get("errata", [])]
        return {e.id: e for e in sorted(errata, key=lambda e: SEVERITIES.index(e.severity))}

    def errata_of(self, severity: str) -> list[Erratum]:
        return [erratum for erratum in self.errata.values() if erratum.severity == severity]

    @property
    def ungrouped(self) -> list[Row]:
        """The paper's discrepant rows that are in no erratum."""
        missed = (row for row in self.rows if row.verdict == Verdict.DISCREPANT and not row.ours)
        return [row for row in missed if row.erratum not in self.errata]

    def standing(self, row: Row) -> str:
        return standing(row, self.errata)

    @property
    def counts(self) -> dict[str, int]:
        """The paper's score. Our own rows are not in it, and queries are counted apart."""
        counts = Counter(self.standing(row) for row in self.rows if not row.ours)
        return {name: counts[name] for name in STANDINGS}

    def outcome(self, item: str) -> Outcome:
        rows = [row for row in self.rows_on(item) if not row.ours]
        return outcome(item, item_title(item), rows, self.errata)

    @cached_property
    def published(self) -> list[Outcome]:
        return [self.outcome(item["name"]) for item in self["items"] if not item["ours"]]

    def values(self, row: Row) -> Values:
        correct = shortened(row.computed, row.printed) if row.kind == "number" else row.computed
        return Values(row.id, row.kind, row.printed, correct, self._typeset("rows", row.id))

    def _typeset(self, group: str, name: str) -> dict[str, list[str]] | None:
        return self.data.get("typeset", {}).get(group, {}).get(name)

    def rows_in(self, erratum: Erratum) -> list[Row]:
        by_id = {row.id: row for row in self.rows}
        return [by_id[name] for name in erratum.claims]

    def root_values(self, erratum: Erratum) -> list[Values]:
        """Those of its first claim, row by row, unless the paper file words them itself."""
        rows = self.rows_in(erratum)
        first = next(ids for ids in self["claims"].values() if rows[0].id in ids)
        pairs = {(row.printed, row.computed): row for row in rows if row.id in first}
        joined = tuple("; ".join(dict.fromkeys(side)) for side in zip(*pairs, strict=True))
        if joined == (erratum.printed, erratum.correct):
            return [self.values(row) for row in pairs.values()]
        typeset = self._typeset("errata", erratum.id)
        correct = shortened(erratum.correct, erratum.printed)
        return [Values(erratum.id, "statement", erratum.printed, correct, typeset)]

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

    def misses(self, claim: str) -> list[str]:
        found = dict.fromkeys(map(self.standing, self.rows_of(claim)))
        return [name for name in found if name != Verdict.REPRODUCED]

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
