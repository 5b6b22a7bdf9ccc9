"""Rewrites what is generated: the schema, the manual's two tables, and the README's results."""

import json
import re
from collections.abc import Iterable
from pathlib import Path

from predprey.claims.reading import PANELS, QUANTITIES, json_schema
from predprey.paper.keys import Form, key_names, required_keys
from predprey.paper.settings import ALGEBRA_KEYS

ROOT = Path(__file__).resolve().parents[1]
SUMMARY = re.compile(r"<!-- summary -->\n(.*?)<!-- /summary -->", re.DOTALL)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def table(forms: Iterable[Form], first: str, last: str) -> str:
    """Forms that differ only in name share a row."""
    rows: dict[str, list[str]] = {}
    for form in forms:
        needed = required_keys(form.settings)
        others = _listed(key for key in key_names(form.settings) if key not in needed)
        others = others.replace(_listed(ALGEBRA_KEYS.split()), "the keys of a context")
        rows.setdefault(f"{_listed(needed)} | {others} | {form.manual}", []).append(form.name)
    lines = (f"| {_listed(names)} | {rest} |\n" for rest, names in rows.items())
    return f"| {first} | needs | may have | {last} |\n| --- | --- | --- | --- |\n{''.join(lines)}"


def readme() -> str:
    """With the marked parts of results/README.md, which a clone has without running anything."""
    results = (ROOT / "results" / "README.md").read_text(encoding="utf-8")
    block = "\n".join(SUMMARY.findall(results)).replace("](", "](results/")
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    return SUMMARY.sub(lambda _: f"<!-- summary -->\n{block}<!-- /summary -->", text)


def generated() -> dict[Path, str]:
    def with_table(file: Path, new: str) -> str:
        header = re.escape(new.partition("\n")[0])
        return re.sub(rf"{header}\n(\|.*\n)*", lambda _: new, file.read_text(encoding="utf-8"))

    tables = {
        ROOT / "docs" / "check.md": table(QUANTITIES.values(), "quantity", "printed"),
        ROOT / "config" / "README.md": table(PANELS.values(), "`show`", "draws"),
    }
    schema = {ROOT / "config" / "paper.schema.json": json.dumps(json_schema(), indent=1) + "\n"}
    return schema | {file: with_table(file, new) for file, new in tables.items()}


if __name__ == "__main__":
    for path, text in (generated() | {ROOT / "README.md": readme()}).items():
        path.write_text(text, encoding="utf-8")
