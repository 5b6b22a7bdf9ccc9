import numba
import numpy as np
import pytest

from predprey.models import Model, symbols
from predprey.models.model import exact
from predprey.solvers import EulerMaruyama, Outcome, solve
from predprey.solvers.normals import TAIL, drawing
from predprey.solvers.stochastic import advance_paths

x, y = symbols("x y")
BROWNIAN = Model({x: 0 * x, y: 0 * y}, noise={x: exact(1), y: exact(1)}).at()


@numba.njit
def fill(draw, source, normals):
    draw(source, normals)


def drawn(rng, count):
    normals = np.empty(count)
    with drawing(rng) as (draw, source):
        fill(draw, source, normals)
    return normals


def twins(kind, seed):
    return np.random.Generator(kind(seed)), np.random.Generator(kind(seed))


def words_used(rng):
    return int(rng.bit_generator.state["state"]["state"][3])


@pytest.mark.parametrize("seed", range(3))
def test_the_bits_are_numpys_in_cores_wedges_and_tails(seed):
    (ours, numpys), count = twins(np.random.SFC64, seed), 2_000_000
    expected = numpys.standard_normal(count)
    assert drawn(ours, count).tobytes() == expected.tobytes()
    assert min((expected > TAIL).sum(), (expected < -TAIL).sum()) > 200
    assert words_used(ours) == words_used(numpys) > 1.02 * count  # Wedges take the extra words.


def test_an_array_may_end_on_any_kind_of_draw():
    (ours, numpys), costs = twins(np.random.SFC64, 0), set()
    assert drawn(ours, 0).size == 0
    for _ in range(20_000):
        before, expected = words_used(numpys), numpys.standard_normal()
        assert drawn(ours, 1)[0] == expected
        costs.add((words_used(ours) - before, abs(expected) > TAIL))
    # A core, a wedge, a wedge that refuses, and the tail.
    assert costs >= {(1, False), (2, False), (3, False), (3, True)}


@pytest.mark.parametrize("kind", [np.random.SFC64, np.random.PCG64, np.random.MT19937])
def test_paths_leave_the_generator_where_numpy_would(kind):
    ours, numpys = twins(kind, 7)
    for rng in (ours, numpys):
        rng.random(dtype=np.float32)  # Half of a word is now kept for later.
    paths = np.zeros((2, 37))
    advance_paths(BROWNIAN, paths, 100, EulerMaruyama(1, ours))
    assert paths.T.tolist() == numpys.standard_normal((100, 37, 2)).cumsum(axis=0)[-1].tolist()
    np.testing.assert_equal(ours.bit_generator.state, numpys.bit_generator.state)


def test_a_spoilt_path_is_replayed_from_the_same_numbers():
    system = Model({x: 0 * x}, noise={x: exact(1)}, positive=True).at()
    ours, numpys = twins(np.random.SFC64, 2)
    run = solve(system, [3], 10_000, EulerMaruyama(1, ours), keep="end")
    walk = np.append(3, numpys.standard_normal(run.steps)).cumsum()
    assert run.outcome == Outcome.NEGATIVE
    assert run.states[-1, 0] == walk[-1]
    assert ours.standard_normal() == numpys.standard_normal() < -walk[-1]
