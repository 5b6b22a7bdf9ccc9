import numpy as np
import pytest

from predprey.analysis import lyapunov
from predprey.analysis.behaviour import fate
from predprey.models import Model, symbols
from predprey.solvers import Outcome, hairer
from predprey.solvers.hairer import integrate_by_hairer
from predprey.solvers.landmarks import landmarks

x, y, z = symbols("x y z")
LORENZ = Model({x: 10 * (y - x), y: x * (28 - z) - y, z: x * y - 8 * z / 3}).at()
CIRCLE = Model({x: -y, y: x}).at()
PULSE = Model({x: 1 / (1 + (1000 * (y - 7)) ** 2) ** 4, y: 1 + 0 * y}).at()
FOOD_CHAIN = """
models:
  m:
    let: {grazing: 5*x*y/(1 + 3*x), hunting: 0.1*y*z/(1 + 2*y)}
    equations: {x: x*(1 - x) - grazing, y: grazing - hunting - 0.4*y, z: hunting - 0.01*z}
cases: {c: {model: m, initial: {x: 0.8, y: 0.2, z: 8}}}
claims: [{id: it, case: c, quantity: lyapunov_exponents, printed: [0.021]}]
"""


def test_a_loose_tolerance_keeps_the_error_bars_honest():
    seen = fate(LORENZ, np.ones(3), most_steps=10_000)
    estimates = lyapunov.ever_longer(seen)
    *_, before, last = (next(estimates) for _ in range(3))
    care = lyapunov._care_after(seen, before)
    assert care.saving > 3
    assert care.legs > 1
    assert (np.abs(last.exponents - [0.9056, 0, -14.5723]) <= last.errors).all()
    # The sum has no sampling error, so it shows the integrator's alone.
    found = lyapunov._averaged(LORENZ, seen.orbit.states[-1], last.time, lyapunov.integrate, care)
    assert abs(found.exponents.sum() + 41 / 3) < lyapunov.BIAS * care.tolerance * 14.57 / 2


def test_equal_exponents_are_not_pushed_apart():
    focus = Model({x: -x - 9 * y, y: x - y}).at()
    spectrum = lyapunov.lyapunov_spectrum(focus, [1, 1], 10)
    assert (np.abs(spectrum.exponents + 1) < spectrum.errors).all()


def test_the_second_route_alone_excludes_a_wrong_exponent(check):
    row = check(FOOD_CHAIN)[0]["it.1"]
    assert row.verdict == "discrepant"
    assert float(row.evidence.split("of its own: ")[1]) == pytest.approx(0.0068, abs=0.003)


def test_hairers_method_gives_every_step():
    run = integrate_by_hairer(CIRCLE, np.array([1.0, 0]), 20, 1e-10)
    assert run.times[[0, -1]].tolist() == [0, 20]
    assert run.states @ [1, 1j] == pytest.approx(np.exp(1j * run.times), abs=1e-8)


def test_hairers_method_meets_a_pulse():
    run = hairer._attempt(PULSE, np.array([1.0, 0]), 10, 1e-10)
    assert run.end[0] - 1 == pytest.approx(5 * np.pi / 16_000, rel=1e-5)
    assert (np.diff(run.times) > 0).all()


def test_hairers_method_hands_over_a_run_that_fails():
    run = integrate_by_hairer(Model({x: x**2}).at(), np.ones(1), 2, 1e-6)
    assert run.outcome != Outcome.FINISHED
    assert run.times[-1] == pytest.approx(1, abs=1e-4)


def test_a_miscompiled_right_hand_side_is_not_trusted(monkeypatch):
    wrong = hairer._compile(Model({x: -y, y: 2 * x}))
    monkeypatch.setattr(hairer, "compiled", lambda *_: wrong)
    run = integrate_by_hairer(CIRCLE, np.array([1.0, 0]), 1, 1e-10)
    assert run.end == pytest.approx([np.cos(1), np.sin(1)])


def test_landmarks_depend_on_the_start_of_the_clock_alone():
    first, other, later = (landmarks(PULSE, np.array(at), 10) for at in ([1, 0], [2, 0], [1, 1]))
    assert first is other
    assert (first[0], later[0]) == pytest.approx((7, 6))


def test_exponents_in_bits_may_count_the_zero_of_time(check):
    rows, failures = check(
        "models: {m: {equations: {x: x*(1 - x) + 0.1*sin(s)*x, s: 1}}}\n"
        "cases: {c: {model: m, initial: {x: 1, s: 0}}}\n"
        "claims: [{id: it, case: c, quantity: lyapunov_exponents, printed: [0.123, -1.00]}]"
    )
    assert not failures
    assert [row.verdict for row in rows.values()] == ["discrepant", "reproduced"]
