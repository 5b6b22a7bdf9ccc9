"""Predator-prey models, the solvers that five papers use, and a checker of printed results."""

__version__ = "1.0.0"
