"""The first member of a family of cycles: beside a Hopf point, a known cycle or a doubled one."""

from dataclasses import replace

import numpy as np

from predprey.analysis.bifurcations.points import Bifurcation
from predprey.analysis.periodic import mesh as meshes
from predprey.analysis.periodic.collocation import Loop
from predprey.analysis.periodic.family import Member
from predprey.analysis.periodic.field import LoopField
from predprey.analysis.shooting import Cycle, backward
from predprey.errors import ComputationError, InputError
from predprey.models.model import Array
from predprey.solvers.stiffness import integrate

FIRST_STEPS = (1e-2, 3e-3, 1e-3, 1e-4)
FIRST_SHIFT = 2e-3  # of the range: the most that the first step may move the parameter


def _first(start: Member) -> Member:
    found = None
    for length in FIRST_STEPS:
        found = start.step(None, length, length**2 * 1e-2) or found
        if (
            found
            and abs(found.loop.values[0] - start.loop.values[0]) < FIRST_SHIFT * start.widths[0]
        ):
            break
    if found is None:
        raise ComputationError("no cycle could be found beside the bifurcation")
    return found


def beside_hopf(hopf: Bifurcation, width: float) -> Member:
    if hopf.kind != "hopf":
        raise InputError(f"no cycles are born at a {hopf.definition.title} point")
    n, zero = len(hopf.state), hopf.polished[1]
    state, mode = zero[:n], zero[n + 1 : 2 * n + 1] + 1j * zero[2 * n + 1 : -1]
    system, present = hopf.system.replace({hopf.parameter: zero[n]}), state > 1e-9 * hopf.sizes
    field = LoopField(
        system, (hopf.parameter,), state, np.maximum(np.abs(state), hopf.sizes), present
    )
    mesh = np.linspace(0, 1, meshes.FEWEST + 1)
    swing = (np.exp(2j * np.pi * meshes.times(mesh))[..., None] * mode).real
    swing *= 1e-6 / np.abs(mode / np.where(present, state, field.sizes)).max()
    loop = Loop.of(
        field, mesh, field.places(state + 0 * swing), 2 * np.pi / zero[-1], zero[n : n + 1]
    )
    direction = np.append(field.places(state + swing) - loop.nodes, [0, 0])
    return _first(Member(loop, direction[None], np.array([width])))


def at_cycle(cycle: Cycle, parameter: str, width: float) -> Member:
    if cycle.is_neutral and not (np.abs(cycle.multipliers - 1) > 1e-9).all():
        raise ComputationError("the cycle is one of a family of closed orbits, which has no branch")
    chart = cycle.chart
    flow = backward(chart.system) if cycle.repels else chart.system
    run = integrate(flow, cycle.place, cycle.period, 1e-10, True).finished()
    steps = np.sort(np.abs(cycle.repels - run.times / run.times[-1]))
    mesh = meshes.equidistributed(steps, 1 / (4 * np.maximum(np.diff(steps), 1e-300)))
    places = run(np.abs(cycle.repels - meshes.times(mesh)) * run.times[-1])
    states = chart.states(places)
    sizes, present = np.abs(states).max(axis=(0, 1)), chart.logged | (states > 0).all(axis=(0, 1))
    field = LoopField(
        cycle.system,
        (parameter,),
        cycle.point,
        np.maximum(sizes, chart.units * ~chart.logged),
        present,
    )
    value = np.array([float(cycle.system.parameters[parameter])])
    loop = Loop.of(field, mesh, field.places(states, chart.logs(places)), cycle.period, value)
    found: Member | None = Member(loop, np.eye(1, len(loop.u), len(loop.u) - 1), np.array([width]))
    for _ in range(2):
        found = found and found.rescaled().step(None, 0)
    if found is None:
        raise ComputationError("collocation does not converge to the cycle")
    return found


def beside_doubling(member: Member) -> Member:
    """On the family of twice the period, which leaves along the mode of the multiplier -1."""
    loop, n = member.loop, member.loop.nodes.shape[-1]
    flow = loop.condensed[..., :n]
    carried = [np.eye(n)]
    for transfer in flow[:, -1]:
        carried.append(transfer @ carried[-1])
    critical = np.linalg.svd(carried[-1] + np.eye(n))[2][-1]
    mode = np.einsum("jaik,jk->jai", flow[:, :-1], np.array(carried[:-1]) @ critical)
    mesh = np.append(loop.mesh[:-1], 1 + loop.mesh) / 2
    theta = loop.theta + np.array([np.log(2), 0])
    twice = replace(loop, mesh=mesh, u=np.append([loop.nodes, loop.nodes], theta))
    direction: Array = np.append([mode, -mode], [0, 0])
    return _first(Member(twice, direction[None], member.widths))


def freeing(member: Member, parameter: str, width: float) -> Member:
    """The same cycle with a second free parameter, along which it heads."""
    loop = member.loop
    field = replace(loop.field, free=(*loop.field.free, parameter))
    u = np.append(loop.u, float(field.system.parameters[parameter]))
    directions = np.array([np.eye(1, len(u), len(u) - 1)[0], np.append(member.directions[0], 0)])
    return Member(Loop(field, loop.mesh, u), directions, np.append(member.widths, width))
