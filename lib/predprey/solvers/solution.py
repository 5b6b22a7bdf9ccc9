"""What a solver returns: the states it reached, and why it stopped."""

from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from predprey.errors import ComputationError, InputError
from predprey.models.model import Array

if TYPE_CHECKING:
    import pandas

HUGE = 1e150  # A state this large has blown up: its square is about to overflow.


class Outcome(IntEnum):
    FINISHED = 0
    BLOW_UP = 1
    NEGATIVE = 2
    UNDEFINED = 3
    STEP_TOO_SMALL = 4
    TOO_MANY_STEPS = 5

    def __str__(self) -> str:
        return (
            "the run finishes",
            "the solution blows up",
            "a population turns negative",
            "the next step is undefined (no real value, or an implicit step with no solution)",
            "the step size falls to round-off level (a singularity or a blow-up)",
            "the limit on steps is reached",
        )[self]


@dataclass(frozen=True)
class Solution:
    """A run. It ends at the last sound state, so it never holds a NaN.

    times: (m,). states: (m, n). logarithms: (m, n), if the run was made in logarithms, where it
    keeps the populations that underflow in `states`. pieces: (m - 1, degree + 1, n), the dense
    output of an adaptive run as polynomials in the time since each step began.
    """

    names: tuple[str, ...]
    times: Array
    states: Array
    outcome: Outcome
    steps: int
    logarithms: Array | None = None
    pieces: Array | None = None

    @property
    def end(self) -> Array:
        """The state at the time asked for. A run that stopped early has none, and says why."""
        return self.finished().states[-1]

    def finished(self) -> "Solution":
        if self.outcome != Outcome.FINISHED:
            raise ComputationError(self.report())
        return self

    def report(self) -> str:
        return f"{self.outcome} at t = {self.times[-1]:.6g}"

    def __call__(self, times: ArrayLike) -> Array:
        """The dense output: the states at any times within the run."""
        values = self.interpolate(times)
        return values if self.logarithms is None else np.exp(values)

    def interpolate(self, times: ArrayLike) -> Array:
        """The dense output of what was integrated: the states, or their logarithms."""
        at = np.asarray(times, dtype=float)
        if self.pieces is None:
            raise InputError('dense output needs an adaptive method and keep="steps"')
        if not ((at >= 0) & (at <= self.times[-1])).all():
            raise InputError(f"the run covers only the times from 0 to {self.times[-1]:g}")
        step = np.minimum(np.searchsorted(self.times, at, side="right"), len(self.pieces)) - 1
        elapsed = (at - self.times[step])[..., None]
        values = np.zeros(())
        for power in reversed(range(self.pieces.shape[1])):
            values = values * elapsed + self.pieces[step, power]
        return values

    def to_frame(self) -> "pandas.DataFrame":
        import pandas  # Slow to import, and only notebooks ask for it.

        return pandas.DataFrame(self.states, pandas.Index(self.times, name="t"), list(self.names))
