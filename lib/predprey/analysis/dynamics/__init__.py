"""The kinds of dynamics. All that differs between a flow and a map is behind `Dynamics`."""

from predprey.analysis.dynamics.flow import Flow
from predprey.analysis.dynamics.interface import Dynamics
from predprey.analysis.dynamics.map import Map
from predprey.errors import InputError
from predprey.models.model import Model

FLOW, MAP = Flow(), Map()
DYNAMICS: dict[str, Dynamics] = {kind.name: kind for kind in (FLOW, MAP)}


def dynamics_of(model: Model) -> Dynamics:
    if model.kind not in DYNAMICS:
        raise InputError(f"no model is of kind {model.kind!r}; use {' or '.join(DYNAMICS)}")
    return DYNAMICS[model.kind]
