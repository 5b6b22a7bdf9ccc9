"""Nixon's Tables 3.1 to 3.3 are what the appendix's programs give in double precision.

The archive compares each entry with the scheme's value free of round-off, and 13 are approximate.
Here the schemes run in doubles, with the operations grouped as in the appendix, and without the
library. Showing a result to 16 digits and cutting that to 15 gives the printed entry.
"""

from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from itertools import pairwise
from math import log2

import pytest
import yaml
from conftest import ROOT
from numba import njit

PAPER = ROOT / "config" / "papers" / "nixon.yaml"
END = 30.0
SHOWN, KEPT = Context(prec=16), Context(prec=15, rounding=ROUND_DOWN)
# Six entries, all reproduced, are rounded again: to these many digits, by their row.
SHORTER = {"euler": {8: 10}, "symplectic": {8: 10, 9: 10, 10: 10}, "rk4": {6: 14, 8: 14}}


@njit
def node(k, count, step):
    """Point k of a MATLAB range, whose second half is counted back from the end."""
    return k * step if 2 * k <= count else END - (count - k) * step


@njit
def euler(step, count):
    prey = predator = 2.0
    for k in range(count):
        width = node(k + 1, count, step) - node(k, count, step)
        met = prey * predator
        prey, predator = prey + (prey - met) * width, predator + (met - 2 * predator) * width
    return prey


def symplectic(step, count):
    prey = predator = 2.0
    for start, stop in pairwise(node.py_func(k, count, step) for k in range(count + 1)):
        prey /= 1 - (stop - start) * (1 - predator)
        predator += predator * (prey - 2) * (stop - start)
    return prey


def rk4(step, count):
    def change(prey, predator):
        met = prey * predator
        return step * (prey - met), step * (met - 2 * predator)

    prey = predator = 2.0
    for _ in range(count):
        n1, p1 = change(prey, predator)
        n2, p2 = change(prey + n1 / 2, predator + p1 / 2)
        n3, p3 = change(prey + n2 / 2, predator + p2 / 2)
        n4, p4 = change(prey + n3, predator + p3)
        prey += (n1 + 2 * n2 + 2 * n3 + n4) / 6
        predator += (p1 + 2 * p2 + 2 * p3 + p4) / 6
    return prey


@pytest.fixture(scope="module")
def claims():
    # The base loader keeps each number as it is typed.
    paper = yaml.load(PAPER.read_text(), yaml.BaseLoader)
    return {claim["id"]: claim for claim in paper["claims"]}


@pytest.mark.parametrize("scheme", [euler, symplectic, rk4], ids=lambda scheme: scheme.__name__)
def test_doubles_give_every_printed_end_value_and_order(claims, scheme):
    name = scheme.__name__
    ends, orders = claims[f"{name}_ends"], claims[f"{name}_orders"]
    doubles = [scheme(step, round(END / step)) for step in map(float, ends["steps"])]
    kept = [KEPT.plus(SHOWN.create_decimal(double)) for double in doubles]
    digits = [SHORTER[name].get(row + 1, KEPT.prec) for row in range(len(kept))]
    shown = [Context(n, ROUND_HALF_UP).plus(x) for n, x in zip(digits, kept, strict=True)]
    assert shown == [Decimal(text) for text in ends["printed"]]

    changes = [coarse - fine for coarse, fine in pairwise(kept)]
    for (first, second), text in zip(pairwise(changes), orders["printed"], strict=True):
        assert Decimal(log2(first / second)).quantize(Decimal(text)) == Decimal(text)
