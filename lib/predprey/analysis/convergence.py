"""Measured orders of convergence."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import flint
import numpy as np

from predprey.models.arithmetic import DOUBLE, in_ball_precision
from predprey.models.model import Array, System
from predprey.solvers.field import Field, vector
from predprey.solvers.fixed import count_steps
from predprey.solvers.methods import EulerMaruyama, Milstein

REFINEMENT = 16  # of the reference path, beyond the finest step that is measured


@in_ball_precision
def experimental_orders(values: Sequence[Any]) -> list[flint.arb]:
    """Nixon (3.1), for results at steps h, h/2, h/4, ...: one order for each three in a row."""
    changes = [abs(flint.arb(a) - flint.arb(b)) for a, b in pairwise(values)]
    return [(a / b).log_base(2) for a, b in pairwise(changes)]


def fitted_order(steps: Array, errors: Array) -> float:
    return float(np.polyfit(np.log(steps), np.log(errors), 1)[0])


@dataclass(frozen=True)
class PathErrors:
    """At each step size: the mean distance from the true end state, and the error of its mean."""

    strong: Array
    weak: Array
    weak_standard_error: Array


def path_errors(
    system: System, start: Array, time: Any, steps: Sequence[Any], paths: int, rng: Any
) -> dict[type[EulerMaruyama], PathErrors]:
    """Both stochastic methods against a fine Milstein run, all on the same Brownian paths."""
    f = Field(system.model, system.doubles, DOUBLE)
    fine = min(steps) / REFINEMENT
    initial = vector(np.full(paths, value) for value in start)
    states = {(method, h): initial for method in (EulerMaruyama, Milstein) for h in steps}
    strides = {h: count_steps(h, fine) for h in steps}
    truth, brownian = initial, np.zeros((len(start), paths))
    last_seen = dict.fromkeys(steps, brownian)
    # The Milstein terms that Euler-Maruyama leaves out have mean zero. Added back at the end, they
    # leave its mean as it is and cancel most of the sampling error, which would hide the bias.
    controls = dict.fromkeys(steps, 0 * initial)
    for k in range(1, count_steps(time, fine) + 1):
        increment = rng.standard_normal(brownian.shape) * np.sqrt(float(fine))
        truth = Milstein.advance(f, truth, float(fine), vector(increment))
        brownian = brownian + increment
        for h in (h for h in steps if k % strides[h] == 0):
            dw, last_seen[h] = vector(brownian - last_seen[h]), brownian
            controls[h] = controls[h] + Milstein.correction(
                f, states[EulerMaruyama, h], float(h), dw
            )
            for method in (EulerMaruyama, Milstein):
                states[method, h] = method.advance(f, states[method, h], float(h), dw)

    def measure(method: type[EulerMaruyama]) -> PathErrors:
        errors = np.array([np.stack(list(states[method, h] - truth)) for h in steps])
        controlled = errors + (method is EulerMaruyama) * np.array(
            [list(controls[h]) for h in steps]
        )
        return PathErrors(
            np.linalg.norm(errors, axis=1).mean(axis=-1),
            np.linalg.norm(controlled.mean(axis=-1), axis=1),
            np.linalg.norm(controlled.std(axis=-1), axis=1) / np.sqrt(paths),
        )

    return {method: measure(method) for method in (EulerMaruyama, Milstein)}
