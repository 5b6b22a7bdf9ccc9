"""Reads how a run is made."""

import sympy

from predprey.analysis.dynamics import dynamics_of
from predprey.errors import InputError
from predprey.models.model import Model
from predprey.paper import limits
from predprey.paper.entry import Entry, Skip, check_step, choose, positive, whole
from predprey.paper.records import Run, Scheme
from predprey.paper.specs import METHODS, SchemeSpec

FIXED_STEP = ("euler", "symplectic_euler", "rk4", "euler_maruyama", "milstein")
STOCHASTIC = ("euler_maruyama", "milstein")
SYNONYMS = {
    "explicit_euler": "euler",
    "forward_euler": "euler",
    "runge_kutta": "rk4",
    "ode45": "dormand_prince",
    "rk45": "dormand_prince",
    "dopri5": "dormand_prince",
}


def read_scheme(
    entry: Entry, spec: SchemeSpec, model: Model, stepped_elsewhere: bool = False
) -> Scheme:
    if not spec.time:
        raise InputError("a run needs `time`; add it")
    if not (dynamics := dynamics_of(model)).continuous:
        if spec.method or spec.step or spec.logarithms:
            raise InputError("a map has no `method`, `step` or `logarithms`; remove it")
        iterations = (entry / "time").need(whole, spec.time, 1, limits.STEPS)
        return Scheme(sympy.Integer(iterations), dynamics.method, sympy.S.One)
    method = (entry / "method").attempt(
        choose, "method", spec.method or dynamics.method, METHODS, SYNONYMS
    )
    step = (entry / "step").need(positive, spec.step) if spec.step else None
    time = (entry / "time").need(positive, spec.time, limits.TIME)
    if method is None:
        raise Skip
    if step is not None:
        (entry / "step").need(check_step, time, step)
    if method in FIXED_STEP and step is None and not stepped_elsewhere:
        raise InputError(f"the method {method} needs `step`; add it")
    if method == dynamics.method and (step is not None or stepped_elsewhere):
        raise InputError("a step needs a fixed-step `method`, such as euler or rk4; add one")
    if method in STOCHASTIC and not (model.noise and spec.seed):
        raise InputError(f"the method {method} needs a model with `noise`, and a `seed`")
    if method == "symplectic_euler" and len(model.names) != 2:
        raise InputError("symplectic Euler needs a model of two variables; use another method")
    return Scheme(
        time,
        method,
        step,
        (entry / "implicit").variable(spec.implicit, model),
        (entry / "order").need(whole, spec.order, 1, 30) if spec.order else None,
        spec.logarithms,
        (entry / "seed").need(whole, spec.seed or "0", 0, 2**63),
    )


def read_run(entry: Entry, spec: SchemeSpec, label: str, stepped_elsewhere: bool = False) -> Run:
    case = (entry / "case").started(spec.case)
    return Run(
        case, entry.need(read_scheme, entry, spec, case.system.model, stepped_elsewhere), label
    )
