"""The type of an equilibrium, decided in interval arithmetic from its linearisation."""

from dataclasses import dataclass

import flint

from predprey.analysis.dynamics import Dynamics
from predprey.analysis.words import ATTRACTING, NONLINEAR_TYPES
from predprey.errors import ComputationError

ZERO = 1e-15  # An interval within this share of the Jacobian's size from zero is taken as zero.


@dataclass(frozen=True)
class Stability:
    """`name` is the most specific of the `words` that apply. `open` are those left undecided."""

    name: str
    words: frozenset[str]
    open: frozenset[str] = frozenset()

    def __str__(self) -> str:
        return self.name


def ball_eigenvalues(matrix: flint.arb_mat) -> list[flint.acb]:
    """Enclosures of all eigenvalues, by decreasing real and then imaginary part."""
    if not all(entry.is_finite() for entry in matrix.entries()):
        raise ComputationError("the Jacobian is undefined at the equilibrium")
    values = flint.acb_mat(matrix).eig(multiple=True, nonstop=True)
    if not all(value.rad() < 1e-40 for value in values):
        values = _clustered_eigenvalues(matrix)
    return sorted(values, key=lambda value: (-float(value.real), -float(value.imag)))


def _clustered_eigenvalues(matrix: flint.arb_mat) -> list[flint.acb]:
    """For a defective matrix, the roots of its characteristic polynomial.

    Each connected group of Smith's discs, of radius n |p(z_i)| / prod |z_i - z_j|, holds as many
    roots as it has discs. Every disc is widened to cover the group that it could belong to.
    """
    polynomial, n = flint.acb_poly(matrix.charpoly()), matrix.nrows()
    size = max(1, *(abs(entry).mid() for entry in matrix.entries()))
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


def classify(
    dynamics: Dynamics, jacobian: flint.arb_mat, eigenvalues: list[flint.acb]
) -> Stability:
    size = max(abs(entry).mid() for entry in jacobian.entries())
    zero = ZERO * (size if size > 1e-40 else 1)

    def sign(value: flint.arb) -> int:
        if not (value > zero or value < -zero or abs(value) < zero):
            raise ComputationError("the eigenvalues are too ill-conditioned to classify")
        return 1 if value > zero else -1 if value < -zero else 0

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
    if len(eigenvalues) == 2 and sign(abs(eigenvalues[0] - eigenvalues[1])) == 0:
        diagonal = sign(jacobian[0, 1]) == sign(jacobian[1, 0]) == 0
        shapes.insert(0, "star node" if diagonal else "improper node")
    words = {sense, "sink" if sense == "stable" else "source", *shapes}
    return Stability(f"{sense} {shapes[0]}", frozenset(words | {f"{sense} {s}" for s in shapes}))
