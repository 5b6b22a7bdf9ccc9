"""What a numerical quantity gives: values with their errors, and ways to question them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import flint
import numpy as np

from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import Number
from predprey.models.model import Array, System
from predprey.paper.language import names
from predprey.paper.language.numerals import read_decimal
from predprey.paper.records import Case

SecondRoute = Callable[[], tuple[str, Sequence[Number] | Array]]  # its name, and the same values
Rewrite = tuple[str, Array]  # a slip in the text of an expression, and the values that it gives
Variants = Callable[[Array], Array]  # inputs (inputs, m) -> values (values, m), NaN on failure


@dataclass(frozen=True)
class Measurement:
    """A quantity yields ever more precise measurements, until one decides every printed digit.

    `labels` name the values, for printed rows that go by name.
    `variants` is the quantity in doubles at other `inputs`, for the search for a cause.
    `shortcuts` are the values that result when a rounded intermediate result is used.
    `rewrites` are those that result when a pair of brackets is lost.
    `round_off` is, for each value, how far a run in doubles can be from it.
    `sizes` are what each value would be compared with, to call it zero.
    `scatter` is by how much an average over any other finite run can differ.
    """

    values: Sequence[flint.acb]
    method: str
    second_route: SecondRoute
    verified: bool = False
    ordered: bool = True
    labels: Sequence[str] = ()
    inputs: dict[str, float] | None = None
    variants: Variants | None = None
    shortcuts: Callable[[], Iterable[tuple[str, Array]]] = tuple
    rewrites: Callable[[], Iterable[Rewrite]] = tuple
    round_off: Sequence[float] = ()
    sizes: Sequence[float] | Array = ()
    scatter: float = 0


def positions(rows: Iterable[str], labels: Sequence[str]) -> dict[str, int]:
    """Where each printed row is among values that have an order."""

    def position(row: str) -> int:
        name = names.lookup(row, labels)
        return labels.index(name) if name else int(row or 1) - 1

    return {row: position(row) for row in rows}


def parameters_of(system: System) -> dict[str, float]:
    return {name: float(value) for name, value in system.parameters.items()}


def rounded_inputs(case: Case) -> dict[str, float]:
    """Half the last digit of each input that looks rounded, not chosen: it has three or more."""
    halves = {}
    for name, text in case.typed.items():
        with suppress(InputError):
            typed = read_decimal(text)
            if len(typed.digits) >= 3 and not typed.bare and typed.unit > 1e-11 * abs(typed.value):
                halves[name] = float(typed.reach)
    return halves


def one_by_one(system: System, size: int, compute: Callable[[System, Array], Any]) -> Variants:
    """Variants from a function of one system and of the inputs that follow its parameters."""
    count = len(system.values)

    def columns(inputs: Array) -> Iterator[Any]:
        for column in inputs.T:
            result: Any = np.full(size, np.nan)
            with suppress(ComputationError, InputError, np.linalg.LinAlgError):
                changed = system.replace(
                    dict(zip(system.parameters, column.tolist(), strict=False))
                )
                result = compute(changed, column[count:])
            yield result

    return lambda inputs: np.array(list(columns(inputs)), dtype=complex).reshape(-1, size).T
