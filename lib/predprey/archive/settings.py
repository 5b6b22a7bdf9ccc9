"""The settings of a run, from config.yaml and the command line."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from predprey.archive.layout import ROOT
from predprey.errors import InputError
from predprey.paper.text import source
from predprey.paper.text.problems import Problems, collecting, fold, quoted, suggestion

KEY = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,59}")
RANGES = {
    "ensemble_paths": (64, 10**9),
    "sweep_points": (2, 10**5),
    "shards": (1, 1000),
    "threads": (1, 1024),
}


@dataclass(frozen=True)
class Settings:
    papers: dict[str, Path]
    ensemble_paths: int = 1024
    sweep_points: int = 120
    shards: int = 1
    threads: int = 1

    def as_json(self) -> str:
        """Those that the results depend on. It is valid YAML too."""
        return json.dumps(
            {
                "papers": list(self.papers),
                "ensemble_paths": self.ensemble_paths,
                "sweep_points": self.sweep_points,
            }
        )


def _rule_names() -> list[str]:
    """Those written out in the workflow. Each paper gets a rule too, which must not clash."""
    files = (ROOT / "Snakefile", *(ROOT / "workflow" / "rules").glob("*.smk"))
    rule = re.compile(r"^(?:rule|use rule \w+ as) (\w+)", re.MULTILINE)
    return [name for file in files for name in rule.findall(file.read_text(encoding="utf-8"))]


def _papers(names: Any, folder: Path, problems: Problems) -> dict[str, Path]:
    if not (isinstance(names, list) and names and all(isinstance(name, str) for name in names)):
        problems.at(("papers",), "`papers` must list at least one name, such as [thapa, jawad]")
        return {}
    files = {
        file.stem: file
        for place in (ROOT / "config", folder)
        for file in sorted((place / "papers").glob("*.y*ml"))
    }
    papers: dict[str, Path] = {}
    for i, name in enumerate(names):
        with problems.catching("papers", i):
            if not KEY.fullmatch(name) or name in _rule_names():
                advice = "use letters, digits, `_` and `-`, with no `.yaml`, and not a rule's name"
                raise InputError(f"{quoted(name)} cannot name a paper; {advice}")
            if name in papers:
                raise InputError(f"{quoted(name)} is listed twice; keep one")
            if name not in files:
                raise InputError(f"there is no file papers/{name}.yaml; {suggestion(name, files)}")
            papers[name] = files[name]
    return papers


def read_settings(folder: Path, overrides: Mapping[str, Any]) -> Settings:
    """`overrides` are Snakemake's `--config` and `--configfile` values."""
    file, known = folder / "config.yaml", [field.name for field in fields(Settings)]
    with collecting(str(file)) as problems:
        values: dict[str, Any] = {}
        for key, value in [*source.load(file, problems).items(), *overrides.items()]:
            problems.lines.setdefault((fold(key),), problems.line((key,)))
            if fold(key) not in known:
                origin = " on the command line" if key in overrides else ""
                problems.at((key,), f"unknown key {quoted(key)}{origin}; {suggestion(key, known)}")
            elif fold(key) in values and key not in overrides:
                problems.at((key,), f"duplicate key {quoted(key)}; keep one of them")
            else:
                values[fold(key)] = value
        for key, (least, most) in RANGES.items():
            text = str(values.get(key, getattr(Settings, key)))
            number = (
                float(text)
                if re.fullmatch(r"\d[\d_]{0,12}(\.\d+)?([eE]\+?\d)?(?<!_)", text)
                else -1
            )
            if not (number == int(number) and least <= number <= most):
                problems.at(
                    (key,),
                    f"`{key}` is {quoted(text)}; write a whole number from {least} to {most}",
                )
            values[key] = int(number)
        values["papers"] = _papers(values.get("papers"), folder, problems)
    return Settings(**values)
