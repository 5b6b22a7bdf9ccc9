import tracemalloc

import numpy as np
import pytest
from scipy.linalg import solve_continuous_lyapunov, solve_discrete_lyapunov
from scipy.stats import norm

from predprey.analysis import ensemble, stationary_covariance
from predprey.analysis.convergence import fitted_order, path_errors
from predprey.errors import InputError
from predprey.models import Model, symbols
from predprey.models.model import exact
from predprey.solvers import EulerMaruyama, Milstein, Outcome, solve
from predprey.solvers.stochastic import advance_paths

x, y = symbols("x y")
GEOMETRIC = Model({x: x}, noise={x: x * exact(0.8)}).at()
ORNSTEIN = Model({x: -x + y, y: -2 * y}, noise={x: exact(0.3), y: exact(0.5)}).at()


@pytest.mark.parametrize(("method", "order"), [(EulerMaruyama, 0.5), (Milstein, 1)])
def test_strong_order_on_a_brownian_path_shared_with_the_exact_solution(method, order):
    counts, errors = np.array([32, 64, 128, 256]), []
    for steps in counts:
        paths = np.ones((1, 4000))
        advance_paths(GEOMETRIC, paths, steps, method(1 / steps, np.random.default_rng(3)))
        brownian = np.random.default_rng(3).standard_normal((steps, 4000)).sum(axis=0) / np.sqrt(
            steps
        )
        errors.append(np.abs(paths[0] - np.exp(1 - 0.32 + 0.8 * brownian)).mean())
    assert fitted_order(1 / counts, errors) == pytest.approx(order, abs=0.07)


def test_measured_weak_errors_match_the_exact_bias():
    steps = [exact("1/8"), exact("1/16")]
    errors = path_errors(GEOMETRIC, np.ones(1), 1, steps, 20_000, np.random.default_rng(0))
    bias = np.array([(1 + 1 / 256) ** 256 - (1 + 1 / n) ** n for n in (8, 16)])
    for result in errors.values():
        assert (np.abs(result.weak - bias) < 4 * result.weak_standard_error).all()
        assert (result.weak_standard_error < 0.05 * bias).all()


def test_a_path_does_not_depend_on_how_much_of_it_is_kept():
    ends = [
        solve(ORNSTEIN, [1, 1], 2, EulerMaruyama(0.01, np.random.default_rng(5)), keep=k).end
        for k in ("steps", "end", 7)
    ]
    assert ends[0].tolist() == ends[1].tolist() == ends[2].tolist()


def test_a_path_that_turns_negative_ends_at_its_last_sound_state():
    system = Model({x: -x}, noise={x: exact(1)}, positive=True).at()
    whole, brief = (
        solve(system, [1], 50, EulerMaruyama(0.01, np.random.default_rng(2)), keep=k)
        for k in ("steps", "end")
    )
    assert whole.outcome == brief.outcome == Outcome.NEGATIVE
    assert (whole.times[-1], whole.states[-1, 0]) == (brief.times[-1], brief.states[-1, 0])
    assert whole.states.min() >= 0


def test_milstein_refuses_noise_that_needs_levy_areas():
    system = Model({x: -x, y: -y}, noise={x: y, y: x}).at()
    with pytest.raises(InputError, match="alone"):
        solve(system, [1, 1], 1, Milstein(0.1, np.random.default_rng(0)))


def test_stationary_covariance_matches_scipy():
    jacobian, noise = ORNSTEIN.jacobian([0, 0]), np.diag([0.09, 0.25])
    assert stationary_covariance(ORNSTEIN, np.zeros(2)) == pytest.approx(
        solve_continuous_lyapunov(jacobian, -noise)
    )
    discrete = solve_discrete_lyapunov(np.eye(2) + 0.1 * jacobian, 0.1 * noise)
    assert stationary_covariance(ORNSTEIN, np.zeros(2), 0.1) == pytest.approx(discrete)


def test_an_ensemble_has_the_moments_and_quantiles_of_its_gaussian():
    paths = ensemble(ORNSTEIN, [0, 0], 10, 0.01, 20_000, seed=4)
    tally, expected = paths.run(), stationary_covariance(ORNSTEIN, np.zeros(2), 0.01)
    moments, errors = (values[-1] for values in paths.second_moments(tally))
    assert (np.abs(moments - expected) < 4 * errors).all()
    assert np.diag(errors) == pytest.approx(np.diag(expected) * np.sqrt(2 / 20_000), rel=0.1)
    assert paths.quantile(tally, 0.9)[-1] == pytest.approx(
        norm.ppf(0.9) * np.sqrt(np.diag(expected)), rel=0.04
    )


def test_any_split_of_an_ensemble_gives_the_same_bits():
    paths = ensemble(ORNSTEIN, [1, 0], 1, 0.01, 2600, seed=4)
    whole = paths.run()
    assert whole.paths == 2600
    for other in (
        paths.run(threads=3),
        paths.run([5, 0]) + paths.run([]) + paths.run([3, 1, 2, 4], 2),
    ):
        assert all(np.array_equal(value, vars(other)[name]) for name, value in vars(whole).items())
    assert not np.array_equal(paths.run([0]).first, paths.run([1]).first)


def test_memory_grows_with_neither_steps_nor_paths():
    def peak(time, count):
        paths = ensemble(ORNSTEIN, [1, 0], time, 0.01, count, seed=4)
        tracemalloc.start()
        paths.run()
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    peak(1, 1024)
    assert max(peak(100, 1024), peak(1, 10_240)) < 1.2 * peak(1, 1024)
