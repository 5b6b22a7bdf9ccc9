"""The times at which a forced flow's step must end, so that no pulse is stepped over.

A step that ends on a peak or a corner of the forcing evaluates it, and error control does the
rest. They are the zeros and extrema of the parts of the equations that depend on time alone. The
innermost parts come first, because their landmarks show where the outer ones can change quickly.
"""

from functools import cache, lru_cache

import numpy as np
import sympy

from predprey.errors import ComputationError
from predprey.models.model import Array, Model, System, symbol
from predprey.models.program import Program

TIME = symbol("_time")
GRID = 256
MOST_LANDMARKS = 1_000_000
BISECTIONS = 52


@cache
def steady_variables(model: Model) -> dict[sympy.Symbol, sympy.Expr]:
    """Those that change at a constant rate, and their rates."""
    pairs = zip(model.variables, model.rhs, strict=True)
    return {x: f for x, f in pairs if f != 0 and not f.has(*model.variables)}


@cache
def _timed_parts(model: Model) -> list[tuple[Program, bool]]:
    """Each with its slope, of time, the start and the parameters. And whether it is an angle."""
    steady = steady_variables(model)
    moving = {x: x + rate * TIME for x, rate in steady.items()}
    others = set(model.variables) - set(steady)
    # A polynomial in time has no pulse.
    forced = (f for f in model.rhs if steady and not f.is_polynomial(*steady))
    nodes = [node for f in forced for node in sympy.postorder_traversal(f)]
    angles = {n.args[0] for n in nodes if isinstance(n, sympy.sin | sympy.cos | sympy.tan)}
    timed = (n for n in dict.fromkeys(nodes) if n.has(*steady) and not n.free_symbols & others)
    inputs = (TIME, *model.variables, *model.parameters)
    parts = ((node.xreplace(moving), node in angles) for node in timed)
    return [(Program(inputs, [part, part.diff(TIME)]), is_angle) for part, is_angle in parts]


def landmarks(system: System, start: Array, time: float) -> Array:
    """Increasing, and ending with `time`."""
    if not _timed_parts(system.model):
        return np.array([time], dtype=float)
    # Runs that differ only in the other variables share their landmarks.
    steady = steady_variables(system.model)
    timed = (y if x in steady else 0.0 for x, y in zip(system.model.variables, start, strict=True))
    return _landmarks(system, tuple(timed), time)


@lru_cache(maxsize=256)
@np.errstate(all="ignore")
def _landmarks(system: System, start: tuple[float, ...], time: float) -> Array:
    marks = np.array([0, time], dtype=float)
    for program, is_angle in _timed_parts(system.model):

        def signs(t: Array, row: int, program: Program = program) -> Array:
            return np.broadcast_to(program([t, *start, *system.doubles])[row] > 0, t.shape)

        grid = np.union1d(
            np.linspace(0, time, GRID), np.append(marks, marks[1:] - np.diff(marks) / 2)
        )
        found = [marks]
        if is_angle:
            turned = np.cumsum(np.abs(np.diff(program([grid, *start, *system.doubles])[0])))
            if not turned[-1] < MOST_LANDMARKS:
                raise ComputationError("the forcing turns too often to follow; shorten `time`")
            found.append(np.interp(np.arange(0, turned[-1], 1.0), np.append(0, turned), grid))
        for row in (0, 1):
            changes = np.flatnonzero(np.diff(signs(grid, row)))
            low, high = grid[changes], grid[changes + 1]
            before = signs(low, row)
            for _ in range(BISECTIONS if len(changes) else 0):
                middle = (low + high) / 2
                same = signs(middle, row) == before
                low, high = np.where(same, middle, low), np.where(same, high, middle)
            found.append(high)
        marks = np.unique(np.concatenate(found))
        marks = marks[np.append(np.diff(marks) > 1e-13 * time, True)]
    return marks[marks > 1e-13 * time]
