"""The six theorems: for each its lemmas, its witnesses, and what a paper's own function is."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import sympy

from predprey.analysis.theorems import (
    boundedness,
    certificates,
    lyapunov_functions,
    plane,
    positivity,
)
from predprey.analysis.theorems.family import Family, Lemma, Proof, require
from predprey.analysis.theorems.witnesses import Inspection as Look
from predprey.analysis.theorems.witnesses import Witness

LINE = Lemma("the monotony of a flow on a line", "Perko 2001, section 3.2")
Search = Callable[[Look], Iterator[Witness]]


@dataclass(frozen=True)
class Statement:
    """`at_rest` are the quick searches, and `on_orbits` the slow ones."""

    lemmas: tuple[Callable[[Family], Proof], ...]
    at_rest: tuple[Search, ...]
    on_orbits: tuple[Search, ...]
    with_certificate: Callable[[Family, sympy.Expr], Proof] | None = None
    certificate_fails: Callable[[Family, sympy.Expr], str] = lambda *_: ""


def _on_a_line(family: Family) -> Proof:
    require(len(family.x) == 1, "there is one variable")
    return Proof(LINE, "an orbit of one variable never turns back")


_stable = lyapunov_functions.globally_stable  # It implies all but a cycle.
STATEMENTS = {
    "positive": Statement((positivity.positive,), (Look.outflow,), (Look.extinction,)),
    "bounded": Statement(
        (boundedness.bounded, _stable),
        (Look.conserved_total, Look.outgrowth),
        (Look.escape, Look.no_return),
        certificates.as_sum,
        certificates.sum_fails,
    ),
    "persistent": Statement(
        (plane.persistent, _stable),
        (Look.attracting_boundary, Look.outflow, Look.conserved_total),
        (Look.fading, Look.extinction, Look.neutral_family),
        certificates.as_average,
        certificates.average_fails,
    ),
    "globally stable": Statement(
        (_stable,),
        (
            Look.attracting_boundary,
            Look.unstable_interior,
            Look.second_equilibrium,
            Look.outflow,
            Look.conserved_total,
            Look.outgrowth,
        ),
        (Look.cycle, Look.fading, Look.escape, Look.extinction),
        certificates.as_stability_proof,
        certificates.stability_proof_fails,
    ),
    "no cycles": Statement(
        (plane.no_cycles, _on_a_line, _stable),
        (),
        (Look.cycle,),
        certificates.as_multiplier,
        certificates.multiplier_fails,
    ),
    "has a cycle": Statement((plane.has_a_cycle,), (), ()),
}
