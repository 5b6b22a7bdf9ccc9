"""A bifurcation of cycles, or the place where their period has no bound, in two parameters."""

import numpy as np

from predprey.analysis.bifurcations.curves import BifurcationCurve, Box, sides
from predprey.analysis.periodic import starts
from predprey.analysis.periodic.branches import Ending, Walk
from predprey.analysis.periodic.family import Member, Test
from predprey.analysis.periodic.kinds import CycleBifurcation
from predprey.errors import ComputationError, InputError

SMALLEST = 0.02  # amplitude: a fold of smaller cycles is all but at its Bautin point
UNBOUNDED_PERIOD = "unbounded_period", "unbounded period"


def _curve(kind: str, title: str, member: Member, test: Test, box: Box) -> BifurcationCurve:
    (own,), ends = member.loop.field.free, sides(box)
    if own not in box:
        raise InputError(f"the box needs a range for {own}")
    order = slice(None, None, 1 if next(iter(box)) == own else -1)
    start = starts.freeing(member, [*box][order][1], np.ptp(ends[order][1])).step(test, 0)
    if start is None:
        raise ComputationError(f"the {title} lies on no regular curve")
    walks = [
        Walk(way, ends[order], min(SMALLEST, start.amplitude), test)
        for way in (start.turned(), start)
    ]
    behind, ahead = ([after.loop for _, _, after in walk] for walk in walks)
    loops = [*behind[::-1], start.loop, *ahead]
    values = np.array([loop.values[order] for loop in loops])
    states = np.array([loop.extremes[1] for loop in loops])
    return BifurcationCurve(
        kind, title, values, states, [], all(walk.ending is not Ending.LOST for walk in walks)
    )


def continue_cycle_bifurcation(point: CycleBifurcation, box: Box) -> BifurcationCurve:
    """The curve's `states` are the highest values on each cycle."""
    return _curve(point.kind, point.definition.title, point.member, point.definition.test, box)


def continue_long_cycle(last: Member, box: Box) -> BifurcationCurve:
    """Cycles of one very long period, which stand for the saddle loop that they tend to."""
    return _curve(*UNBOUNDED_PERIOD, last, lambda loop: loop.theta[0] - last.loop.theta[0], box)
