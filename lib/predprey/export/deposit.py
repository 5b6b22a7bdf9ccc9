"""The deposit: a zip of the project and its results, with checksums, described as an RO-Crate.

Its bytes depend on nothing but the files in it.
"""

import hashlib
import json
import zipfile
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path

import yaml
from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

FOLDER = "predprey"
EPOCH = (1980, 1, 1, 0, 0, 0)  # the earliest date of the zip format
EXECUTABLE = ("run", ".ci/run")
LICENCE = "https://spdx.org/licenses/MIT"
# Python's own table differs between its versions, and the system's between machines.
MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".py": "text/x-python",
    ".tex": "application/x-tex",
    ".tsv": "text/tab-separated-values",
    ".xml": "text/xml",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}


def _crate(files: Mapping[str, bytes]) -> bytes:
    citation = yaml.safe_load(files["CITATION.cff"])
    crate = ROCrate()
    crate.name, crate.description = citation["title"], citation["abstract"]
    crate.datePublished = str(citation["date-released"])
    crate.root_dataset["version"] = citation["version"]
    crate.license = crate.add(
        ContextEntity(crate, LICENCE, {"@type": "CreativeWork", "name": "MIT License"})
    )
    authors = {"@type": "Organization", "name": citation["authors"][0]["name"]}
    crate.root_dataset["author"] = crate.add(ContextEntity(crate, "#maintainers", authors))
    crate.root_dataset["citation"] = [
        crate.add(
            ContextEntity(
                crate,
                f"https://doi.org/{paper['doi']}" if "doi" in paper else f"#paper-{number}",
                {"@type": "ScholarlyArticle", "name": paper["title"]},
            )
        )
        for number, paper in enumerate(citation["references"], 1)
    ]
    entities = {}
    for name, content in files.items():
        properties = {
            "contentSize": str(len(content)),
            "sha256": hashlib.sha256(content).hexdigest(),
        }
        properties["encodingFormat"] = MEDIA_TYPES.get(Path(name).suffix, "text/plain")
        if name == "Snakefile":
            properties["name"] = "The workflow that rebuilds every result"
            entities[name] = crate.add_workflow(
                BytesIO(content), name, properties=properties, main=True, lang="snakemake"
            )
        else:
            entities[name] = crate.add_file(BytesIO(content), name, properties=properties)
    run = {"@type": "CreateAction", "name": "snakemake --cores 4"}
    action = crate.add(ContextEntity(crate, "#run", run))
    action["instrument"] = entities["Snakefile"]
    action["object"] = [entity for name, entity in entities.items() if name.startswith("config/")]
    action["result"] = [entity for name, entity in entities.items() if name.startswith("results/")]
    crate.root_dataset["mentions"] = action
    return json.dumps(crate.metadata.generate(), indent=1, sort_keys=True).encode()


def deposit(sources: Mapping[str, Path], replacements: Mapping[str, bytes]) -> bytes:
    """`sources` maps each name in the deposit to its file, or to a folder of files."""
    files: dict[str, bytes] = {}
    for name, path in sources.items():
        inside = sorted(p for p in path.rglob("[!.]*") if p.is_file()) if path.is_dir() else [path]
        files |= {(name / file.relative_to(path)).as_posix(): file.read_bytes() for file in inside}
    files = dict(sorted({**files, **replacements}.items()))
    files["ro-crate-metadata.json"] = _crate(files)
    sums = (f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in files.items())
    files["SHA256SUMS"] = "".join(sums).encode()

    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(f"{FOLDER}/{name}", EPOCH)
            entry.create_system = 3  # Unix, so that the mode is kept.
            entry.external_attr = (0o100755 if name in EXECUTABLE else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
