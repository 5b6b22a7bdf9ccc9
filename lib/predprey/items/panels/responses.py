"""Holling's functional responses."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from predprey.errors import InputError
from predprey.items.layers import LINES, Drawn, PanelKind, Sketch, Sources, layer
from predprey.models.catalogue import holling_responses
from predprey.models.model import symbol
from predprey.models.program import Program
from predprey.paper.entry import Entry, sound
from predprey.paper.keys import Key
from predprey.paper.language.expressions import exact_value
from predprey.paper.specs import Values


def _parameters(entry: Entry, typed: Values) -> dict[str, float]:
    wanted = {s.name for form in holling_responses.values() for s in form.free_symbols} - {"N"}
    values = entry.by_name("parameter", typed, wanted, lambda text: float(exact_value(text)))
    if set(values) != wanted:
        raise InputError(f"the responses need values for {', '.join(sorted(wanted))}")
    return sound(values)


@dataclass(frozen=True, eq=False, kw_only=True)
class Responses:
    parameters: Annotated[dict[str, float], Key(_parameters, Values)]


def responses(panel: Responses, _: Sources) -> Drawn:
    known = {"N": np.linspace(0, 5, 201)} | panel.parameters
    curves = Program([symbol(name) for name in known], holling_responses.values())(known.values())
    layers = [
        layer("line", known["N"], curve, label=name, colour=i, line=LINES[i])
        for i, (name, curve) in enumerate(zip(holling_responses, curves, strict=True))
    ]
    return Drawn(
        Sketch("N", "prey per predator and time", layers, ylim=(0, 1.5 * float(curves[1].max())))
    )


RESPONSES = PanelKind("responses", Responses, "Holling's four responses", responses)
