"""Where the project's files are, in a checkout or in a wheel."""

from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the workflow inside the package. A checkout has it two folders up.
ROOT = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[1]

PROJECT = (
    *("Snakefile", "run", "pyproject.toml", "requirements.lock", "requirements-dev.lock"),
    *("README.md", "LICENSE", "CITATION.cff", ".zenodo.json", "codecheck.yml"),
    *(".gitignore", ".ci/run", ".ci/locks.py"),
    *("workflow", "profiles", "config", "docs", "tests", "benchmarks"),
)


def config_folder() -> Path:
    """The working directory's own `config`, or else the archive's."""
    return Path("config") if Path("config/config.yaml").exists() else ROOT / "config"


def project_files(paper_files: Iterable[Path]) -> dict[str, Path]:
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
    papers = {f"config/papers/{file.name}": file for file in paper_files}
    return files | papers | {"config/config.yaml": config_folder() / "config.yaml"}
