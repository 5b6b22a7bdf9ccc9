"""The frame of a workflow job: a quick start, a plain error, and a quick end."""

import ctypes
import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from predprey.errors import ComputationError, InputError

EXTRA = ("libsbml", "rocrate")
M_TRIM_THRESHOLD, M_MMAP_THRESHOLD = -1, -3  # from glibc's malloc.h


def without_extra(error: ModuleNotFoundError) -> str:
    """What to do about a missing package of the `export` extra. Any other is raised again."""
    if error.name not in EXTRA:
        raise error
    return f"{error.name} is not installed: install predprey with its `export` extra"


def tune_memory() -> None:
    """For a process of our own, and never a caller's.

    Importing makes many objects and no garbage, so collecting is made rare. And glibc is to keep
    freed memory: NumPy and Z3 want it back at once, and fresh pages cost a sixth of their time.
    """
    gc.freeze()
    gc.set_threshold(100_000)
    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):
        mallopt(M_MMAP_THRESHOLD, 2**25)
        mallopt(M_TRIM_THRESHOLD, 2**27)


@contextmanager
def job() -> Iterator[None]:
    """Ends the process after the block, which is quicker than taking its objects apart."""
    tune_memory()
    try:
        yield
    except (InputError, ComputationError) as error:
        sys.exit(str(error))
    except ModuleNotFoundError as error:
        sys.exit(without_extra(error))
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(0)
