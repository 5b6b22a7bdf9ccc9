"""Solvers, generic over the model and compiled with Numba."""

from predprey.solvers.driver import iterate, solve
from predprey.solvers.methods import (
    RK4,
    AdaptiveTransform,
    DormandPrince,
    Euler,
    EulerMaruyama,
    Milstein,
    SymplecticEuler,
    Transform,
)
from predprey.solvers.solution import Outcome, Solution

__all__ = [
    "RK4",
    "AdaptiveTransform",
    "DormandPrince",
    "Euler",
    "EulerMaruyama",
    "Milstein",
    "Outcome",
    "Solution",
    "SymplecticEuler",
    "Transform",
    "iterate",
    "solve",
]
