"""Equilibria, stability, invariants, orders, bifurcations, cycles, exponents and noise."""

from predprey.analysis.bifurcations.branches import continue_equilibrium
from predprey.analysis.bifurcations.curves import continue_bifurcation
from predprey.analysis.convergence import experimental_orders
from predprey.analysis.counting import census
from predprey.analysis.cycles import find_cycle
from predprey.analysis.invariants import exact_solution, first_integral
from predprey.analysis.lyapunov import lyapunov_spectrum
from predprey.analysis.noise import ensemble, stationary_covariance
from predprey.analysis.periodic.branches import continue_cycle, family_of
from predprey.analysis.periodic.curves import continue_cycle_bifurcation
from predprey.analysis.rest import equilibria, equilibrium
from predprey.analysis.theorems.decision import theorem

__all__ = [
    "census",
    "continue_bifurcation",
    "continue_cycle",
    "continue_cycle_bifurcation",
    "continue_equilibrium",
    "ensemble",
    "equilibria",
    "equilibrium",
    "exact_solution",
    "experimental_orders",
    "family_of",
    "find_cycle",
    "first_integral",
    "lyapunov_spectrum",
    "stationary_covariance",
    "theorem",
]
