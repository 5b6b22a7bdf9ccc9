"""Checks the parts of a paper file that name its claims: findings, index, hypotheses, errata."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from predprey.models import LIBRARY_NAMES
from predprey.outputs.errata import SEVERITIES
from predprey.paper.entry import Entry, Skip, choose, sound
from predprey.paper.specs import PaperSpec
from predprey.paper.text.problems import quoted


def _look_up(entry: Entry, what: str, names: Iterable[object], known: Mapping[str, object]) -> None:
    for name in names:
        with suppress(Skip):
            entry.named(what, str(name), known)


def check_references(top: Entry, spec: PaperSpec) -> None:
    sections, claims = top.sections, top.sections.claims
    for i, finding in enumerate(spec.findings):
        _look_up(top / "findings" / i / "claims", "claim", finding.claims, claims)
    for key, ids in spec.index.items():
        _look_up(top / "index" / key, "claim", () if isinstance(ids, str) else ids, claims)
    for name, hypothesis in sound(sections.hypotheses).items():
        at = top / "hypotheses" / name
        _look_up(
            at / "models",
            "model",
            hypothesis.models,
            dict.fromkeys(LIBRARY_NAMES) | sections.models,
        )
        _look_up(at / "contexts", "context", hypothesis.contexts, sections.contexts)
        _look_up(at, "claim", hypothesis.claims + hypothesis.but, claims)
        if not (hypothesis.models or hypothesis.contexts or hypothesis.claims):
            at.complain("a hypothesis needs a scope; add `models`, `contexts` or `claims`")
    rows = {name: [c.row_id(row) for row in c.printed] for name, c in sound(claims).items()}
    rows |= {row: [row] for own in rows.values() for row in own}
    owners: dict[str, str] = {}
    for i, erratum in enumerate(spec.errata):
        at, named = top / "errata" / i, erratum.claims + erratum.follows
        (at / "severity").attempt(choose, "severity", erratum.severity, SEVERITIES)
        _look_up(at, "claim", named, {**claims, **rows})
        if erratum.id in (other.id for other in spec.errata[:i]):
            (at / "id").complain(f"duplicate id {quoted(erratum.id)}; rename one")
        for row in (row for name in named for row in rows.get(name, ())):
            if row in owners:
                at.complain(
                    f"the row {quoted(row)} is in {quoted(owners[row])} already; "
                    "keep it in one erratum"
                )
            owners[row] = erratum.id
