"""Periodic piecewise polynomials on [0, 1], and the mesh that suits one.

A function is its values (N, DEGREE, ...) at the nodes of N intervals. The last node of an interval
is the first of the next.
"""

from math import factorial

import numpy as np
from numpy.polynomial import legendre

from predprey.models.model import Array

DEGREE = 6  # Even, so that the method's stability function has no real pole.
FEWEST, MOST = 8, 160  # intervals
STIFFNESS = 10_000  # of a mesh against stretching
NODES = (1 - np.cos(np.pi * np.arange(DEGREE + 1) / DEGREE)) / 2
_ROOTS, _WEIGHTS = legendre.leggauss(DEGREE)
GAUSS, WEIGHTS = (_ROOTS + 1) / 2, _WEIGHTS / 2
_COEFFICIENTS = np.linalg.inv(legendre.legvander(2 * NODES - 1, DEGREE))
ERROR_CONSTANT = 2 / (4**DEGREE * factorial(DEGREE + 1))


def basis(places: Array, derivative: int = 0) -> Array:
    """(places, DEGREE + 1): Lagrange's polynomials of the nodes, or a derivative of them."""
    coefficients = legendre.legder(_COEFFICIENTS, derivative, scl=2)
    return legendre.legvander(2 * places - 1, DEGREE - derivative) @ coefficients


AT_GAUSS, SLOPE_AT_GAUSS, SLOPE_AT_NODES = basis(GAUSS), basis(GAUSS, 1), basis(NODES[:-1], 1)
FINELY, _HIGHEST = basis(np.linspace(0, 1, 32)), basis(np.zeros(1), DEGREE)[0]


def closed(values: Array) -> Array:
    """(N, DEGREE + 1, n): with each interval's last node."""
    return np.concatenate([values, np.concatenate([values[1:, :1], values[:1, :1]])], axis=1)


def times(mesh: Array, places: Array = NODES[:-1]) -> Array:
    return mesh[:-1, None] + np.diff(mesh)[:, None] * places


def resampled(values: Array, mesh: Array, new: Array) -> Array:
    wanted = times(new).ravel()
    j = np.clip(np.searchsorted(mesh, wanted, side="right") - 1, 0, len(mesh) - 2)
    weights = basis((wanted - mesh[j]) / np.diff(mesh)[j])
    return np.einsum("kb,kbi->ki", weights, closed(values)[j]).reshape(len(new) - 1, DEGREE, -1)


def needed_density(values: Array, mesh: Array, tolerance: float) -> Array:
    """Intervals per unit time, from the jumps of the highest derivative (de Boor 1974)."""
    widths = np.diff(mesh)[:, None]
    highest = _HIGHEST @ closed(values) / widths**DEGREE
    jumps = 2 * np.abs(np.roll(highest, -1, 0) - highest) / (widths + np.roll(widths, -1, 0))
    next_derivative = np.maximum(jumps, np.roll(jumps, 1, 0)).max(axis=1)
    return (ERROR_CONSTANT * next_derivative / tolerance) ** (1 / (DEGREE + 1))


def equidistributed(mesh: Array, density: Array) -> Array:
    counts = np.append(0, np.cumsum(np.maximum(density, FEWEST) * np.diff(mesh)))
    intervals = min(int(np.ceil(counts[-1])), MOST)
    return np.interp(np.linspace(0, counts[-1], intervals + 1), counts, mesh)


def halved(mesh: Array) -> Array:
    return np.interp(np.arange(2 * len(mesh) - 1) / 2, np.arange(len(mesh)), mesh)


def drift(values: Array, change: Array, mesh: Array) -> tuple[Array, Array]:
    """Splits a `change` into a shift of the mesh's points (N + 1,) and what remains at the nodes.

    The shift takes up as much as it can, by least squares with a penalty on stretching.
    """
    count, widths = len(values), np.diff(mesh)[:, None]
    slopes = SLOPE_AT_NODES @ closed(values) / widths[..., None]
    left, right = np.eye(count), np.roll(np.eye(count), 1, axis=1)
    hats = left[:, None] * (1 - NODES[:-1, None]) + right[:, None] * NODES[:-1, None]
    effect = -(slopes[..., None] * hats[:, :, None]).reshape(-1, count)
    stretch = (right - left) / widths
    normal = effect.T @ effect + STIFFNESS * stretch.T @ stretch + 1e-6 * left
    shift = np.linalg.solve(normal, effect.T @ change.ravel())
    return np.append(shift, shift[0]) - shift[0], change - (effect @ shift).reshape(change.shape)
