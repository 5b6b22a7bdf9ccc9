"""The compiled loop of the stochastic methods, over any number of paths at once."""

from math import sqrt
from typing import Any

import numba
import numpy as np

from predprey.models.arithmetic import Arithmetic, Number
from predprey.models.model import Array, Model, System
from predprey.solvers.field import Field, vector
from predprey.solvers.fixed import compiled, diagnose, floor, sampled
from predprey.solvers.methods import EulerMaruyama
from predprey.solvers.normals import drawing
from predprey.solvers.solution import HUGE, Outcome, Solution
from predprey.solvers.tracing import on_columns


def _compile(model: Model, method: type[EulerMaruyama], draw: Any) -> Any:
    n = len(model.variables)

    def step(arithmetic: Arithmetic, y: list[Number], z: list[Number], constants: Any) -> Any:
        h, root_h, *parameters = constants
        return method.advance(
            Field(model, parameters, arithmetic), vector(y), h, vector(z) * root_h
        )

    advance = on_columns(step, n)

    @numba.njit(nogil=True, no_cfunc_wrapper=True)
    def march(y: Array, z: Array, constants: Any, steps: int, lowest: float, source: Any) -> int:
        """Advances the paths y (n, paths) in place. Stops after a step that spoils one."""
        for done in range(steps):
            draw(source, z)
            sound = True
            for path in range(y.shape[1]):  # The paths are independent, so LLVM vectorises this.
                advance(y, z, path, constants)
                for i in range(n):
                    sound &= (y[i, path] >= lowest) & (y[i, path] < HUGE)
            if not sound:
                return done
        return steps

    return march


def advance_paths(system: System, paths: Array, steps: int, method: EulerMaruyama) -> int:
    """Advances `paths` (n, paths) in place, and returns how many steps left all of them sound."""
    model, h = system.model, float(method.step)
    constants = (h, sqrt(h), *map(float, system.doubles))
    with drawing(method.rng) as (draw, source):
        march = compiled((model, method.scheme, draw), lambda: _compile(model, type(method), draw))
        return int(march(paths, np.empty(paths.size), constants, steps, floor(model), source))


def run(system: System, start: Array, steps: int, method: EulerMaruyama, every: int) -> Solution:
    out, path = [start], start[:, None].copy()
    done, outcome = 0, Outcome.FINISHED
    while done < steps and outcome == Outcome.FINISHED:
        wanted, random_state = min(every, steps - done), method.rng.bit_generator.state
        made = advance_paths(system, path, wanted, method)
        if made < wanted:
            outcome = diagnose(system.model, path)
            # The last sound state was overwritten: replay the same numbers up to it.
            path[:, 0], method.rng.bit_generator.state = out[-1], random_state
            advance_paths(system, path, made, method)
        done += made
        out.append(path[:, 0].copy())
    return sampled(system.model, np.array(out), done, every, float(method.step), outcome)
