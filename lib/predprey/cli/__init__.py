"""The `predprey` command."""

from predprey.cli.commands import main

__all__ = ["main"]
