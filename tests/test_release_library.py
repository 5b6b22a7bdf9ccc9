"""What docs/library.md offered in release 1.0.0, and the paths that its seeds gave."""

import csv
import inspect
from math import e, exp, log, pi

import numpy as np
import pytest
import sympy
from conftest import ROOT
from numpy.testing import assert_allclose, assert_array_equal

from predprey.analysis import (
    continue_cycle,
    continue_equilibrium,
    ensemble,
    equilibria,
    equilibrium,
    exact_solution,
    experimental_orders,
    find_cycle,
    first_integral,
    lyapunov_spectrum,
    stationary_covariance,
)
from predprey.claims import Row, check_file
from predprey.errors import ComputationError, InputError
from predprey.models import LIBRARY_NAMES, Model, System, library, symbols
from predprey.solvers import (
    RK4,
    AdaptiveTransform,
    DormandPrince,
    Euler,
    EulerMaruyama,
    Milstein,
    Outcome,
    Solution,
    SymplecticEuler,
    Transform,
    iterate,
    solve,
)

x, y, a, s = symbols("x y a s")
VOLTERRA = Model({x: x * (a - y), y: y * (x - 1)}, positive=True)
NOISY = Model({x: x * (a - y), y: y * (x - 1)}, noise={x: s * x, y: s * y}).at(a=2, s=0.25)
DECAY = Model({x: -a * x}, "ode", {x: s}, True).at(a=1, s=0.5)
LOGISTIC = Model(equations={x: a * x * (1 - x)}, kind="map", noise=None, positive=False).at(a=2.5)
TANNER = library("holling_tanner").at(alpha=0.8952, b=0.1, beta=0.2)
# r' = (a - 1) r - r^3, turning at unit speed
CIRCLE = Model({x: (a - 1 - x**2 - y**2) * x - y, y: (a - 1 - x**2 - y**2) * y + x})

# The function, the arguments that may go by position, and the defaults.
SIGNATURES = [
    (library, "name", {}),
    (Model, "equations kind noise positive", {"kind": "ode", "noise": None, "positive": False}),
    (DECAY.rhs, "state", {}),
    (DECAY.jacobian, "state", {}),
    (DECAY.replace, "changes", {}),
    (solve, "system initial time method", {"method": None, "keep": "steps", "logarithms": False}),
    (iterate, "system initial steps", {"keep": "steps"}),
    (Euler, "step", {}),
    (SymplecticEuler, "step implicit", {"implicit": 0}),
    (RK4, "step", {}),
    (Transform, "step order", {"order": 4}),
    (DormandPrince, "tolerance absolute", {"tolerance": 1e-10, "absolute": 1e-14}),
    # The page has `order` third, but the release took it only by keyword.
    (
        AdaptiveTransform,
        "tolerance absolute",
        {"tolerance": 1e-10, "absolute": 1e-14, "order": None},
    ),
    (EulerMaruyama, "step rng", {}),
    (Milstein, "step rng", {}),
    (equilibrium, "system near", {}),
    (equilibria, "system near", {}),
    (continue_equilibrium, "system parameter between near", {}),
    (find_cycle, "system initial", {}),
    (continue_cycle, "hopf between", {}),
    (lyapunov_spectrum, "system initial time", {}),
    (first_integral, "model", {}),
    (exact_solution, "model start time", {}),
    (experimental_orders, "values", {}),
    (ensemble, "system initial time step paths seed", {}),
    (stationary_covariance, "system point", {}),
    (check_file, "file", {}),
]


@pytest.mark.parametrize(
    ("function", "arguments", "defaults"), SIGNATURES, ids=[f.__name__ for f, *_ in SIGNATURES]
)
def test_arguments_keep_their_names_places_and_defaults(function, arguments, defaults):
    signature, names = inspect.signature(function), arguments.split()
    by_name = {name: name for name in names}
    assert signature.bind(*names).arguments == signature.bind(**by_name).arguments == by_name
    assert signature.bind(**by_name | defaults).arguments == by_name | defaults
    least = signature.bind(*(name for name in names if name not in defaults))
    least.apply_defaults()
    assert defaults.items() <= least.arguments.items()


def test_the_library_keeps_its_models():
    with (ROOT / "tests" / "data" / "format_1" / "library.tsv").open() as file:
        _, *released = csv.reader(file, delimiter="\t")
    assert {name for name, *_ in released} <= set(LIBRARY_NAMES)
    for name, kind, variables, parameters in released:
        model = library(name)
        assert model.kind == kind, name
        assert list(map(str, model.variables)) == variables.split(), name
        assert list(map(str, model.parameters)) == parameters.split(), name


def test_a_model_and_its_system():
    assert (tuple(VOLTERRA.variables), tuple(VOLTERRA.parameters)) == ((x, y), (a,))
    assert VOLTERRA.jacobian == sympy.Matrix([[a - y, -x], [y, x - 1]])
    system = VOLTERRA.at(a=2)
    assert isinstance(system, System)
    assert_array_equal(system.rhs([3, 1]), [3, 2])
    assert_array_equal(system.jacobian([3, 1]), [[1, -3], [1, 2]])
    assert system.replace({"a": 0.1}).parameters == {"a": sympy.Rational(1, 10)}
    assert system.parameters == {"a": 2}


def test_the_readme_example():
    assert str(equilibrium(TANNER, near=[0.3, 0.3]).stability) == "stable focus"
    assert solve(TANNER, [0.3, 0.3], 50, RK4(step=0.01)).end.round(4).tolist() == [0.3429, 0.3357]
    (hopf,) = continue_equilibrium(TANNER, "alpha", (0.5, 2), near=[0.3, 0.3]).bifurcations
    assert f"{hopf.value:.6f} {float(hopf.first_lyapunov):.3f}" == "0.895245 -4.531"
    assert f"{find_cycle(TANNER.replace({'alpha': 1}), [0.5, 0.3]).period:.3f}" == "20.817"


@pytest.mark.parametrize(
    ("method", "end"),
    [
        (Euler(0.5), 0.25),
        (RK4(1), 0.375),
        (Transform(1), 0.375),
        (Transform(1, 2), 0.5),
        (None, 1 / e),
        (DormandPrince(1e-11, 1e-15), 1 / e),
        (AdaptiveTransform(), 1 / e),
        (AdaptiveTransform(1e-11, 1e-15, order=8), 1 / e),
    ],
)
def test_a_method_gives_its_own_end(method, end):
    assert_allclose(solve(DECAY, [1], 1, method).end, [end], rtol=1e-9)


def test_symplectic_euler_is_implicit_in_the_chosen_variable():
    system = VOLTERRA.at(a=2)
    assert_allclose(solve(system, [2, 1], 0.5, SymplecticEuler(0.5)).end, [4, 2.5])
    assert_allclose(solve(system, [2, 1], 0.5, SymplecticEuler(0.5, 1)).end, [2, 2])


def test_a_solution_holds_what_was_kept():
    run = solve(DECAY, [1], 1, Euler(0.25))
    assert isinstance(run, Solution)
    assert (run.steps, run.outcome, run.logarithms) == (4, Outcome.FINISHED, None)
    assert_array_equal(run.times, [0, 0.25, 0.5, 0.75, 1])
    assert_array_equal(run.states, [[0.75**k] for k in range(5)])
    assert run.to_frame()["x"].to_dict() == {k / 4: 0.75**k for k in range(5)}
    assert_array_equal(solve(DECAY, [1], 1, Euler(0.25), keep="end").times, [0, 1])
    assert_array_equal(solve(DECAY, [1], 1, Euler(0.25), keep=2).times, [0, 0.5, 1])
    assert_allclose(solve(DECAY, [1], 1)(0.3), [exp(-0.3)], rtol=1e-8)
    underflowing = solve(Model({x: -x}).at(), [1], 1000, logarithms=True)
    assert_allclose(underflowing.logarithms[-1], [-1000])


def test_a_map_is_iterated():
    assert_allclose(iterate(LOGISTIC, [0.2], 2).states, [[0.2], [0.4], [0.6]])
    assert_allclose(iterate(LOGISTIC, [0.2], 2, keep="end").states, [[0.2], [0.6]])


def test_a_run_that_stops_says_why_and_has_no_end():
    names = "FINISHED BLOW_UP NEGATIVE UNDEFINED STEP_TOO_SMALL TOO_MANY_STEPS"
    assert set(names.split()) <= set(Outcome.__members__)
    assert iterate(LOGISTIC, [2], 50).outcome == Outcome.BLOW_UP
    run = solve(DECAY, [1], 4, Euler(2))
    assert run.outcome == Outcome.NEGATIVE
    with pytest.raises(ComputationError):
        _ = run.end


def test_bad_arguments_raise_input_errors():
    assert issubclass(InputError, ValueError)
    assert issubclass(ComputationError, RuntimeError)
    assert Transform(1, 60).order == 60
    for call in (lambda: library("none"), VOLTERRA.at, lambda: solve(DECAY, [1, 2], 1)):
        with pytest.raises(InputError):
            call()


def test_equilibria_come_nearest_first():
    system = VOLTERRA.at(a=4)
    found = equilibrium(system, [1, 3])
    assert_allclose(found.point, [1, 4])
    assert all(ball.contains(v) for ball, v in zip(found.enclosure, (1, 4), strict=True))
    assert_allclose(sorted(found.eigenvalues, key=np.imag), [-2j, 2j], atol=1e-12)
    first, second = equilibria(system, [1, 3])
    assert_allclose([first.point, second.point], [[1, 4], [0, 0]])
    assert str(second.stability) == "saddle"


def test_a_hopf_point_and_its_cycles():
    branch = continue_equilibrium(CIRCLE.at(a=0.5), "a", (0.5, 1.25), [0.1, 0.1])
    assert_allclose(branch.states, np.zeros((len(branch.values), 2)), atol=1e-9)
    clear = abs(branch.values - 1) > 1e-6
    assert_array_equal(branch.stable[clear], branch.values[clear] < 1)
    (hopf,) = branch.bifurcations
    assert hopf.kind == "hopf"
    assert hopf.value_enclosure.contains(1)
    assert_allclose([hopf.value, float(hopf.first_lyapunov)], [1, -2])

    family = continue_cycle(hopf, (0.5, 1.25))
    assert family.values.max() > 1.2
    assert family.stable.all()
    assert_allclose(family.periods, 2 * pi, rtol=1e-6)
    radii = np.sqrt(np.abs(family.values - 1))[:, None] * [1, 1]
    assert_allclose([family.lowest, family.highest], [-radii, radii], atol=1e-2)

    cycle = find_cycle(CIRCLE.at(a=1.25), [0.5, 0])
    assert cycle.stable
    assert_allclose([np.hypot(*cycle.point), cycle.period], [0.5, 2 * pi], rtol=1e-8)
    assert_allclose(cycle.multipliers, [exp(-pi)], rtol=1e-6)


def test_lyapunov_exponents_have_errors():
    spectrum = lyapunov_spectrum(LOGISTIC, [0.7], 1600)
    assert_allclose(spectrum.exponents, [-log(2)])
    assert_allclose(spectrum.errors, [0], atol=1e-6)


def test_exact_results():
    integral = first_integral(VOLTERRA)
    assert sympy.expand(integral - (x - sympy.log(x) + y - a * sympy.log(y))) == 0
    solution = exact_solution(Model({x: x * (1 - x)}), sympy.Rational(1, 2), s)
    assert sympy.simplify(solution - 1 / (1 + sympy.exp(-s))) == 0
    assert_allclose([float(order) for order in experimental_orders([64, 16, 4, 1])], [2, 2])
    assert_allclose(stationary_covariance(DECAY, [0]), [[0.125]])


def test_check_file_gives_rows_or_raises(paper_file):
    file = paper_file("claims: [{id: it, quantity: unstated, printed: some, note: No more.}]")
    (row,) = check_file(file)
    assert isinstance(row, Row)
    assert (row.id, row.verdict) == ("it", "not_checkable")
    assert check_file(str(file)) == [row]
    with pytest.raises(InputError):
        check_file(paper_file("claims: []"))


# The model has only + - *, and the step is a power of 4, so every machine gives these bits.
@pytest.mark.parametrize(
    ("method", "seeded", "end"),
    [
        (EulerMaruyama, int, ["0x1.2037009bf7f47p+0", "0x1.31f3ea9ace119p+1"]),
        (EulerMaruyama, np.random.SFC64, ["0x1.e7f09957d22c7p-3", "0x1.6274d9c37a27cp+1"]),
        (Milstein, int, ["0x1.2533aea420670p+0", "0x1.322b66eb78164p+1"]),
        (Milstein, np.random.SFC64, ["0x1.f51e70722438fp-3", "0x1.620fdaba4315bp+1"]),
    ],
)
def test_a_seed_gives_the_released_path(method, seeded, end):
    rng = np.random.default_rng(seeded(7))
    assert [value.hex() for value in solve(NOISY, [1.5, 1], 2, method(1 / 64, rng)).end] == end


def test_a_seed_gives_the_released_ensemble():
    # More than two blocks of paths, the last one short.
    paths = ensemble(NOISY, [1.5, 1], 1, 0.01, 1100, 7)
    tally = paths.run()
    moments, errors = paths.second_moments(tally)
    assert errors.shape == moments.shape == (101, 2, 2)
    # Not to the bit: the tally is taken about an adaptive run, whose steps depend on `pow`.
    assert_allclose(paths.mean(tally)[-1], [2.0287755809366366, 2.8741581869854924], rtol=1e-12)
    assert_allclose(
        moments[-1],
        [[0.2585273956549259, -0.06835754576238827], [-0.06835754576238827, 0.5683590947118514]],
        rtol=1e-12,
    )
    assert_allclose(
        paths.quantile(tally, 0.9)[-1], [2.7193742848465603, 3.840784115894469], rtol=1e-12
    )
