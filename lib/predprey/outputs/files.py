"""Writing results so that a killed job leaves a whole file or none."""

import json
from pathlib import Path
from typing import Any


def write(path: Path | str, content: str | bytes) -> None:
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_json(path: Path | str, value: Any, indent: int | None = None) -> None:
    write(path, json.dumps(value, ensure_ascii=False, indent=indent, default=vars) + "\n")


def read_json(path: Path | str) -> Any:
    return json.loads(Path(path).read_bytes())
