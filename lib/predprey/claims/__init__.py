"""Verdicts on what a paper prints."""

from predprey.claims.engine import check_file
from predprey.outputs.rows import Row

__all__ = ["Row", "check_file"]
