"""OUT.zip SETTINGS RESULT ...: the deposit."""

import json
import sys
from pathlib import Path

from predprey.archive.job import job

with job():
    from predprey.archive.layout import config_folder, project_files
    from predprey.archive.settings import read_settings
    from predprey.export.deposit import deposit
    from predprey.outputs.files import write

    output, used, *results = sys.argv[1:]
    settings = read_settings(config_folder(), json.loads(used))
    sources = project_files(settings.papers.values()) | {name: Path(name) for name in results}
    # Settings from the command line go into the deposit's config, to rebuild these results.
    as_filed = read_settings(config_folder(), {}).as_json() == used
    write(output, deposit(sources, {} if as_filed else {"config/config.yaml": used.encode()}))
