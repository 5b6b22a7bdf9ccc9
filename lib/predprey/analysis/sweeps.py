"""The attractor and the largest Lyapunov exponent over a range of one parameter."""

from dataclasses import dataclass

import numpy as np

from predprey.analysis.dynamics import dynamics_of
from predprey.analysis.lyapunov import windows
from predprey.errors import ComputationError
from predprey.models.model import Array, System
from predprey.solvers.driver import iterate

ITERATES = 48  # of a map, kept at each value


@dataclass(frozen=True, eq=False)
class Sweep:
    """Every value starts afresh from `start`, so the values can be computed in any order."""

    system: System
    parameter: str
    values: Array
    start: Array
    time: float

    def row(self, index: int) -> Array:
        """The exponent, then a map's late iterates of its first variable. NaN on failure."""
        system = self.system.replace({self.parameter: float(self.values[index])})
        kept = 0 if dynamics_of(system.model).continuous else ITERATES
        try:
            stream = windows(system, self.start, self.time)
            next(stream)  # The transient.
            exponents, end, _ = next(stream)
            if kept:
                end = np.maximum(end, 0) if system.model.positive else end
                return np.append(exponents[0], iterate(system, end, kept).finished().states[1:, 0])
            return exponents[:1]
        except ComputationError:
            return np.full(1 + kept, np.nan)
