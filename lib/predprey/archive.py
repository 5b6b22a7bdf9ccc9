"""The archive's files and run settings. The Snakefile imports this, so it must load quickly."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from predprey.errors import InputError
from predprey.paper import source
from predprey.paper.problems import Problems, collecting, fold, quoted, suggestion

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the workflow inside the package. A checkout has it two folders up.
ROOT = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[1]

PROJECT = (
    *("Snakefile", "run", "pyproject.toml", "requirements.lock", "README.md", "LICENSE"),
    *("CITATION.cff", ".zenodo.json", "codecheck.yml", ".gitignore", ".ci/run"),
    *("workflow", "profiles", "config", "docs", "tests", "benchmarks"),
)

KEY = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,59}")
RULE_NAMES = (
    "all",
    "archive",
    "gate",
    "page",
    "palette",
    "paper_gate",
    "provenance",
    "sbml",
    "shard",
    "verdicts",
)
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


def config_folder() -> Path:
    """The working directory's own `config`, or else the archive's."""
    return Path("config") if Path("config/config.yaml").exists() else ROOT / "config"


def project_files(settings: Settings) -> dict[str, Path]:
    """What a deposit holds besides the results, by its place in a checkout."""
    places = {name: ROOT / name for name in PROJECT} | {"lib/predprey": PACKAGE}
    files = {
        (name / file.relative_to(place)).as_posix(): file
        for name, place in places.items()
        for file in (place, *place.rglob("*"))
        if file.is_file()
        and not any(
            part.startswith((".", "__pycache__", "bundle"))
            for part in file.relative_to(place).parts
        )
    }
    papers = {f"config/papers/{file.name}": file for file in settings.papers.values()}
    return files | papers | {"config/config.yaml": config_folder() / "config.yaml"}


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
            if not KEY.fullmatch(name) or name in RULE_NAMES:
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
