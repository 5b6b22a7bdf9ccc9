"""The type of an equilibrium, decided in interval arithmetic from its linearisation."""

from dataclasses import dataclass

import flint
import numpy as np

from predprey.analysis.dynamics import Dynamics
from predprey.analysis.words import ATTRACTING, NONLINEAR_TYPES
from predprey.errors import ComputationError
from predprey.models.arithmetic import in_ball_precision


@dataclass(frozen=True)
class Stability:
    """`name` is the most specific of the `words` that apply. `open` are those left undecided."""

    name: str
    words: frozenset[str]
    open: frozenset[str] = frozenset()

    def __str__(self) -> str:
        return self.name


def _balanced(matrix: flint.arb_mat) -> flint.arb_mat:
    """A similar matrix, by powers of two, from which the variables' units are gone (Osborne)."""
    entries = np.array(matrix.tolist())
    sizes = np.abs(entries.astype(float)) * (1 - np.eye(len(entries)))
    diagonal = np.abs(entries.diagonal().astype(float)).max(initial=0)
    for i in list(range(len(entries))) * 4:
        column, row = sizes[:, i].sum(), sizes[i].sum()
        if column or row:  # A variable that only drives, or is only driven, is set by the diagonal.
            lone = row / (diagonal or row) if row else (diagonal or column) / column
            ratio = np.sqrt(row / column) if column and row else lone
            factor = 2.0 ** round(np.log2(ratio))
            for array in (entries, sizes):
                array[:, i] = array[:, i] * factor
                array[i] = array[i] / factor
    return flint.arb_mat(entries.tolist())


@in_ball_precision
def ball_eigenvalues(matrix: flint.arb_mat) -> list[flint.acb]:
    """Enclosures of all eigenvalues, by decreasing real and then imaginary part."""
    matrix = _balanced(matrix)
    size = max(abs(entry).upper() for entry in matrix.entries())
    if size == 0:
        return [flint.acb(0)] * matrix.nrows()
    values = flint.acb_mat(matrix).eig(multiple=True, nonstop=True)
    if not all(value.rad() < 1e-40 * size for value in values):
        values = _clustered_eigenvalues(matrix, size.mid())
    return sorted(values, key=lambda value: (-float(value.real), -float(value.imag)))


def _clustered_eigenvalues(matrix: flint.arb_mat, size: flint.arb) -> list[flint.acb]:
    """For a defective matrix, the roots of its characteristic polynomial.

    Each connected group of Smith's discs, of radius n |p(z_i)| / prod |z_i - z_j|, holds as many
    roots as it has discs. Every disc is widened to cover the group that it could belong to.
    """
    polynomial, n = flint.acb_poly(matrix.charpoly()), matrix.nrows()
    roots = [flint.acb(0.4, 0.9) ** (k + 1) * size for k in range(n)]

    def correction(i: int) -> flint.acb:
        value = polynomial(roots[i])
        for j in range(n):
            value /= 1 if i == j else roots[i] - roots[j]
        return value

    for _ in range(1000):  # Weierstrass's iteration, which is linear at a repeated root.
        steps = [correction(i) for i in range(n)]
        if all(abs(step).lower() < size * 1e-60 for step in steps):
            break
        roots = [(root - step).mid() for root, step in zip(roots, steps, strict=True)]
    radius = flint.arb(0, 2 * n * n * max(abs(correction(i)).upper() for i in range(n)))
    return [root + flint.acb(radius, radius) for root in roots]


@in_ball_precision
def classify(
    dynamics: Dynamics, jacobian: flint.arb_mat, eigenvalues: list[flint.acb]
) -> Stability:
    """An interval that holds zero is taken as zero. A simple eigenvalue's is 1e-50 of it wide."""
    size = max(abs(value).upper() for value in eigenvalues)

    def sign(value: flint.arb) -> int:
        if value.contains(0) and 1e-6 * size < value.rad() and abs(eigenvalues[0]) > 0:
            raise ComputationError("the eigenvalues are too ill-conditioned to classify")
        return 1 if value > 0 else -1 if value < 0 else 0

    growth = {sign(dynamics.growth(value)) for value in eigenvalues}
    turning = [sign(value.imag) != 0 for value in eigenvalues]
    if growth == {0} and all(turning):
        return Stability("centre", frozenset({"centre", "non-hyperbolic"}), NONLINEAR_TYPES)
    if 0 in growth:
        words = {"non-hyperbolic", *(["unstable"] if 1 in growth else [])}
        undecided = (NONLINEAR_TYPES | {"saddle"}) - (ATTRACTING if 1 in growth else set())
        return Stability(", ".join(sorted(words)), frozenset(words), frozenset(undecided - words))
    if len(growth) == 2:
        name = "saddle focus" if any(turning) else "saddle"
        # Some call any unstable point whose growing directions turn an unstable focus.
        loose = frozenset({"unstable focus", "focus"} if any(turning) else ())
        return Stability(name, frozenset({name, "saddle", "unstable"}), loose)

    sense = "stable" if growth == {-1} else "unstable"
    shapes = ["focus" if any(turning) else "node"]
    if len(eigenvalues) == 2 and eigenvalues[0].overlaps(eigenvalues[1]):
        diagonal = jacobian[0, 1].contains(0) and jacobian[1, 0].contains(0)
        shapes.insert(0, "star node" if diagonal else "improper node")
    words = {sense, "sink" if sense == "stable" else "source", *shapes}
    return Stability(f"{sense} {shapes[0]}", frozenset(words | {f"{sense} {s}" for s in shapes}))
