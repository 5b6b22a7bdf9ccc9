"""OUT.json PATHS POINTS: the versions and the platform, which no other result mentions."""

import platform
import sys
from importlib.metadata import distributions

from predprey import __version__
from predprey.outputs.files import write_json

output, paths, points = sys.argv[1:]
packages = {package.name.lower(): package.version for package in distributions()}
provenance = {
    "predprey": __version__,
    "python": f"{platform.python_implementation()} {platform.python_version()}",
    "platform": platform.platform(),
    "ensemble_paths": int(paths),
    "sweep_points": int(points),
    "packages": dict(sorted(packages.items())),
}
write_json(output, provenance, indent=1)
