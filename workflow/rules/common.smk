import fcntl
import os
import sys
from importlib.util import find_spec
from pathlib import Path

from snakemake.utils import min_version

min_version("9.20")

# A checkout runs its own lib, even in an environment that has another installed.
CHECKOUT_LIB = Path(workflow.basedir, "lib")
if CHECKOUT_LIB.is_dir():
    sys.path.insert(0, str(CHECKOUT_LIB))
    os.environ.update(PYTHONPATH=str(CHECKOUT_LIB))

from predprey.archive import steps
from predprey.archive.job import tune_memory
from predprey.archive.layout import PACKAGE, ROOT, config_folder, project_files
from predprey.archive.settings import read_settings
from predprey.errors import InputError
from predprey.paper.outline import outline
from predprey.report.markup import restructured

try:
    SETTINGS = read_settings(config_folder(), config)
    ITEMS = {key: outline(file) for key, file in SETTINGS.papers.items()}
except InputError as error:
    print(error, file=sys.stderr)
    os._exit(2)  # An exception would add Snakemake's traceback to the list of faults.

# Not among a rule's params, where a checkout that moved would rerun every job.
PYTHON = sys.executable
CAN_EXPORT = find_spec("libsbml") is not None
FORMATS = {"figure": ("png", "pdf", "csv"), "table": ("csv", "md", "tex")}


def nearby(path):
    """Relative if it is under the working directory, so that a moved checkout stays up to date."""
    return os.path.relpath(path) if Path(path).is_relative_to(Path.cwd()) else str(path)


def code(*patterns):
    """The files of lib that a job runs. As inputs, they rerun the job when they change."""
    files = [
        file
        for pattern in ("__init__.py", "errors.py", "outputs/*.py", "archive/job.py", *patterns)
        for file in PACKAGE.glob(pattern)
    ]
    return [nearby(file) for file in [*sorted(files), ROOT / "requirements.lock"]]


def script(name):
    return nearby(ROOT / "workflow" / "scripts" / f"{name}.py")


LAYERS = ("models", "solvers", "analysis", "paper", "judging", "quantities", "items", "claims")
CHARTS = ("figures/__init__.py", "figures/chart.py")
FLOWS = ("export/__init__.py", "export/flows.py")
STEPS = "archive/steps.py"
COMPUTING = code(*CHARTS, *FLOWS, *(f"{layer}/**/*.py" for layer in LAYERS))
DRAWING = code(*CHARTS, STEPS, "figures/draw.py", "figures/write.py")
REPORTING = code(*CHARTS, STEPS, "report/*.py", "report/templates/*")


def paper_file(wildcards):
    return nearby(SETTINGS.papers[wildcards.key])


def paper_data(key):
    return f"results/{key}/data/paper.json"


def item_files(key, name):
    return [f"results/{key}/{name}.{suffix}" for suffix in FORMATS[name.partition("_")[0]]]


def paper_results(key):
    files = [file for name in ITEMS[key] for file in item_files(key, name)]
    files += [f"results/{key}/{name}" for name in ("README.md", "errata.md", "errata.tex")]
    return [*files, *([f"results/{key}/sbml"] if CAN_EXPORT else [])]


ALL_RESULTS = [
    *(file for key in ITEMS for file in paper_results(key)),
    "results/claims.tsv",
    "results/errata.tsv",
    "results/README.md",
    "results/report.html",
    "results/provenance.json",
]


def lock_directory():
    """Stands in for Snakemake's lock, which outlives a killed run. The system releases this one."""
    guard = os.open(".snakemake/predprey.lock", os.O_CREAT | os.O_WRONLY)
    try:
        fcntl.flock(guard, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        print("Another run is using this directory. Wait for it to end.", file=sys.stderr)
        os._exit(2)
    except OSError:
        print("This file system has no locks: start one run at a time.", file=sys.stderr)
    for stale in Path("logs").glob("gate*.log"):
        stale.unlink()


def show_gate():
    for log in sorted(Path("logs").glob("gate*.log")):
        print(f"\n{log.read_text(encoding='utf-8')}", file=sys.stderr)


wildcard_constraints:
    key="|".join(ITEMS),
    shard=r"\d+",


onstart:
    lock_directory()
    tune_memory()  # Figures are drawn in this process.


onsuccess:
    show_gate()


onerror:
    show_gate()
