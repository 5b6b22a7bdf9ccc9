"""Where an equilibrium is."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import flint
import numpy as np

from predprey.analysis.rest import Equilibrium, equilibria, rest_equations, rest_slopes
from predprey.errors import ComputationError
from predprey.judging.numbers.comparison import by_digits
from predprey.judging.numbers.digits import rounds_to
from predprey.judging.numbers.measurement import Measurement, positions
from predprey.judging.objects.rest import AtRest, locate, measured_at, point_with_mpmath
from predprey.judging.quantity import Quantity
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.printed import ByVariable
from predprey.paper.records import Claim


def place(claim: Claim[AtRest, Numeral]) -> Iterator[Measurement]:
    labels = claim.settings.case.system.model.names
    found, rows = locate(claim.settings), positions(claim.printed, labels)

    def is_printed(other: Equilibrium) -> bool:
        with suppress(ComputationError):
            return all(
                rounds_to(claim.printed[row], flint.acb(other.enclosure[i]))
                for row, i in rows.items()
            )
        return False

    printed = found.point.copy()
    printed[list(rows.values())] = [float(n.real.value) for n in claim.printed.values()]
    if claim.settings.near is None and not claim.settings.interior and not is_printed(found):
        # A start is no claim about which equilibrium is meant: any that is printed will do.
        found = next(filter(is_printed, equilibria(found.system, printed)[:1]), found)
    measurement = measured_at(
        found, found.enclosure, lambda: point_with_mpmath(found), lambda x, _: x, printed
    )
    yield replace(measurement, labels=labels, shortcuts=lambda: _from_one_coordinate(claim, found))


def _from_one_coordinate(
    claim: Claim[AtRest, Numeral], found: Equilibrium
) -> Iterator[tuple[str, Array]]:
    """The other coordinates, from all equations but one, given one coordinate as printed."""
    system, n = found.system, len(found.point)
    residual = rest_equations(system.model).residual
    for row, known in positions(claim.printed, system.model.names).items() if n > 1 else ():
        for dropped in range(n):
            x, free, kept = found.point.copy(), np.arange(n) != known, np.arange(n) != dropped
            x[known] = float(claim.printed[row].real.value)
            with suppress(np.linalg.LinAlgError):
                for _ in range(6):
                    slopes = rest_slopes(system, x)[kept][:, free]
                    x[free] -= np.linalg.solve(slopes, system.evaluate(residual, x)[kept])
                if rounds_to(claim.printed[row], flint.acb(found.enclosure[known])):
                    yield f"the rounded {system.model.names[known]}, {claim.printed[row]}", x


EQUILIBRIUM = Quantity(
    "equilibrium",
    AtRest,
    "variable to number",
    printed=ByVariable(),
    judge=by_digits(place),
    synonyms=("fixed_point",),
)
