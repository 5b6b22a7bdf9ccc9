"""Computed and printed eigenvalues about the unit circle."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from predprey.analysis.rest import equilibrium
from predprey.items.layers import LINES, Drawn, PanelKind, Sketch, Sources, layer
from predprey.judging.findings import Absent
from predprey.judging.objects.candidates import AtRest, locate
from predprey.models.model import as_point
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Claim
from predprey.paper.settings import printed_claims


@dataclass(frozen=True, eq=False, kw_only=True)
class Printed:
    printed: Annotated[tuple[Claim[AtRest, Numeral], ...], printed_claims("eigenvalues", "moduli")]


def spectrum(panel: Printed, _: Sources) -> Drawn:
    first, circle = panel.printed[0].settings, np.exp(2j * np.pi * np.linspace(0, 1, 181))
    plot = Sketch(
        "Re λ",
        "Im λ",
        [layer("line", circle.real, circle.imag, label="unit circle", colour="ink", width=0.8)],
        square=True,
    )
    try:
        found = locate(first)
    except Absent as absent:
        found = equilibrium(first.case.system, first.guess)
        plot.message = f"The printed point does not exist: there is {absent.computed}."
    values = found.eigenvalues
    plot.add(
        "points", values.real, values.imag, label=f"computed at {as_point(found.point, 4)}", size=5
    )
    reach = max(1, *np.abs(values))
    for claim in panel.printed:
        printed = np.array([complex(numeral) for numeral in claim.printed.values()])
        reach = max(reach, *np.abs(printed))
        if claim.quantity == "eigenvalues":
            plot.add(
                "points", printed.real, printed.imag, label="printed", colour=3, marker="x", size=9
            )
            continue
        for i, numeral in enumerate(claim.printed.values()):
            ring = circle * printed[i].real
            plot.add(
                "line",
                ring.real,
                ring.imag,
                label=f"printed |λ| = {numeral}",
                colour=3,
                line=LINES[1 + i % 3],
                width=0.9,
            )
    plot.xlim = plot.ylim = (-1.1 * reach, 1.1 * reach)
    if plot.message:
        plot.xlim, plot.ylim = (-1.7 * reach, 1.7 * reach), (-1.1 * reach, 1.65 * reach)
    return Drawn(plot)


SPECTRUM = PanelKind("spectrum", Printed, "eigenvalues about the unit circle", spectrum)
