"""The frame of a workflow job: a quick start, a plain error, and a quick end."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from predprey.errors import ComputationError, InputError

EXTRA = ("libsbml", "rocrate")


def without_extra(error: ModuleNotFoundError) -> str:
    """What to do about a missing package of the `export` extra. Any other is raised again."""
    if error.name not in EXTRA:
        raise error
    return f"{error.name} is not installed: install predprey with its `export` extra"


@contextmanager
def job() -> Iterator[None]:
    """Ends the process after the block.

    Most of a short job is importing, which makes many objects and no garbage. Collecting among
    them, and taking them apart at exit, would add a third to its time.
    """
    gc.set_threshold(100_000)
    try:
        yield
    except (InputError, ComputationError) as error:
        sys.exit(str(error))
    except ModuleNotFoundError as error:
        sys.exit(without_extra(error))
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(0)
