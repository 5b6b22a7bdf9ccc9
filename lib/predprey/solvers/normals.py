"""Normal numbers inside a compiled loop: exactly those of `rng.standard_normal`.

Numba reaches a generator through a pointer, once for each number. For SFC64, which ensembles use,
the generator and the ziggurat (Marsaglia and Tsang 2000) are written out here instead, so that the
state stays in registers.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from math import exp, log1p
from typing import Any

import numba
import numpy as np
from numba.np.random import _constants as ziggurat

from predprey.models.model import Array

# The low eight bits of a word choose a layer and the ninth a sign. A branch on that would be
# mispredicted half of the time, so the table holds each width with both signs.
WIDTHS = np.append(ziggurat.wi_double, -ziggurat.wi_double)
CORES = ziggurat.ki_double.astype(np.int64)  # Below these, a layer lies wholly under the density.
HEIGHTS = ziggurat.fi_double
TAIL, PER_TAIL = ziggurat.ziggurat_nor_r, ziggurat.ziggurat_nor_inv_r

State = tuple[Any, Any, Any, Any]  # SFC64's three words and its counter

_inner = numba.njit(nogil=True, no_cfunc_wrapper=True, no_cpython_wrapper=True)


@_inner
def _word(state: State) -> tuple[Any, State]:
    a, b, c, counter = state
    word = a + b + counter
    return word, (b ^ (b >> 11), c + (c << 3), (c << 24 | c >> 40) + word, counter + np.uint64(1))


@_inner
def _uniform(state: State) -> tuple[float, State]:
    word, state = _word(state)
    return (word >> 11) * 2.0**-53, state


@_inner
def _tail(state: State) -> tuple[float, State]:
    """By rejection from an exponential density."""
    while True:
        u, state = _uniform(state)
        v, state = _uniform(state)
        beyond = -PER_TAIL * log1p(-u)
        if -2 * log1p(-v) > beyond * beyond:
            return TAIL + beyond, state


@_inner
def _from_sfc64(words: Array, normals: Array) -> None:
    state, i = (words[0], words[1], words[2], words[3]), 0
    while i < len(normals):
        # 98.5% of draws fall in a core. A loop of their own, with no call in it, spills nothing.
        while True:
            word, state = _word(state)
            layer, place = word & 0xFF, np.int64(word >> 9) & (2**52 - 1)
            normals[np.uint64(i)] = x = place * WIDTHS[word & 0x1FF]
            i += 1
            if place >= CORES[layer] or i == len(normals):
                break
        if place < CORES[layer]:
            break
        if layer == 0:
            x, state = _tail(state)
            normals[i - 1] = -x if place & 0x100 else x
        else:  # In the layer's wedge, a point above the density is drawn again.
            u, state = _uniform(state)
            low, high = HEIGHTS[layer], HEIGHTS[layer - 1]
            i -= (high - low) * u + low >= exp(-0.5 * x * x)
    words[0], words[1], words[2], words[3] = state


@_inner
def _from_any(rng: np.random.Generator, normals: Array) -> None:
    for i in range(len(normals)):
        normals[i] = rng.standard_normal()


@contextmanager
def drawing(rng: np.random.Generator) -> Iterator[tuple[Any, Any]]:
    """`draw` and `source`, of which `draw(source, normals)` fills an array in compiled code.

    Afterwards `rng` is where it would be had it drawn the numbers itself.
    """
    if type(rng.bit_generator) is not np.random.SFC64:
        yield _from_any, rng
        return
    state = rng.bit_generator.state
    try:
        yield _from_sfc64, state["state"]["state"]
    finally:
        rng.bit_generator.state = state
