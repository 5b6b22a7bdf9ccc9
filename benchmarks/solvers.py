"""Our solvers against their peers, on the same problems and at the same accuracy."""

import ctypes
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import diffrax
import heyoka
import jax
import jax.numpy as jnp
import lineax
import numpy as np
from scipy.integrate import solve_ivp
from timing import Comparison, Work, seconds, side_by_side

from predprey.analysis import ensemble
from predprey.models import Model, library, symbols
from predprey.models.model import exact
from predprey.solvers import AdaptiveTransform, DormandPrince, Euler, precise, solve

jax.config.update("jax_enable_x64", True)

A1, R1, B1, START, HORIZON = 0.3, 0.1, 0.05, (0.7, 0.6), 2000  # Nixon's Figure 3.7
ALPHA, B, BETA, SIGMA, NOISY_START = 0.8, 0.1, 0.2, 0.01, (0.8, 0.5)  # Thapa's Result 2
TANNER = library("holling_tanner_nixon").at(a1=A1, r1=R1, b1=B1)
NOISY = library("holling_tanner_noisy").at(alpha=ALPHA, b=B, beta=BETA, sigma1=SIGMA, sigma2=SIGMA)
PATHS, STEP, NOISY_HORIZON = 4096, 0.005, 100

TOLERANCES = (1e-12, 5e-13, 2e-13, 1e-13)

compile_times: dict[str, float] = {}


def _warm(name: str, work: Work) -> Any:
    """The first call less the second is the time to compile."""
    first, results = seconds(work), []
    compile_times[name] = max(0, first - seconds(lambda: results.append(work())))
    return np.asarray(results[0])


@contextmanager
def _one_core() -> Iterator[None]:
    """JAX has threads of its own, so every thread of the process is pinned."""
    cores = os.sched_getaffinity(0)

    def pin(allowed: set[int]) -> None:
        for thread in Path("/proc/self/task").iterdir():
            os.sched_setaffinity(int(thread.name), allowed)

    pin({min(cores)})
    yield
    pin(cores)


def _diffrax(term: Any, solver: Any, time: float, step: Any, start: Any, **more: Any) -> Any:
    return diffrax.diffeqsolve(term, solver, 0.0, time, step, start, max_steps=None, **more).ys


def _tanner(u: Any, v: Any) -> tuple[Any, Any]:
    return u * (1 - u) - u * v / (A1 + u), v * (R1 - B1 * v / u)


def _drift(x: Any, y: Any) -> tuple[Any, Any]:
    return x * (1 - x) - ALPHA * x * y / (B + x), BETA * y * (1 - y / x)


@cache
def _truth() -> Any:
    end = precise.taylor_end(TANNER, [exact(x) for x in START], exact(HORIZON), 20)
    return np.array(end, float)


def _error(end: Any) -> float:
    return float(np.abs(end.ravel() - _truth()).max())


def _errors(ours: Any, theirs: Any) -> str:
    return f"errors {_error(ours):.1e} and {_error(theirs):.1e}"


def euler(repeats: int) -> Iterator[Comparison]:
    n, p = symbols("N P")  # Nixon's (3.22), with its constants written in, as in both peers.
    steps, system = 19_200_000, Model({n: n * (1 - p), p: p * (n - 2)}, positive=True).at()
    h = 30 / steps
    with TemporaryDirectory() as scratch:
        source, built = Path(__file__).with_name("euler.c"), f"{scratch}/euler.so"
        subprocess.run(
            ["cc", "-O2", "-ffp-contract=off", "-shared", "-fPIC", source, "-o", built], check=True
        )
        in_c = ctypes.CDLL(built).euler
    in_c.restype, in_c.argtypes = ctypes.c_double, [ctypes.c_double] * 3 + [ctypes.c_long]

    def in_jax(pack: Any) -> Work:
        term = diffrax.ODETerm(lambda t, y, _: pack([y[0] * (1 - y[1]), y[1] * (y[0] - 2)]))
        run = jax.jit(lambda y: _diffrax(term, diffrax.Euler(), 30.0, h, y)[0].ravel()[0])
        return lambda: float(run(pack([2.0, 2.0])))

    works: dict[str, Work] = {
        "Euler": lambda: solve(system, [2, 2], 30, Euler(h), keep="end").end[0],
        "C at -O2": lambda: in_c(2, 2, h, steps),
        "diffrax Euler, array state": in_jax(jnp.array),
        "diffrax Euler, scalar state": in_jax(tuple),
    }
    our_end, *ends = [_warm(name, work) for name, work in works.items()]
    ours, *peers = side_by_side(list(works.values()), 3 * repeats)
    targets = [(1.2, False), (2.5, True), (2.5, True)]
    for name, time, end, target in zip(list(works)[1:], peers, ends, targets, strict=True):
        note = f"N(30) differs by {abs(end - our_end):.0e}" if end != our_end else "the same N(30)"
        yield Comparison("Euler, 19.2 million steps", name, ours, time, *target, note)


def dormand_prince(repeats: int) -> Iterator[Comparison]:
    relative, absolute = 1e-10, 1e-14
    term = diffrax.ODETerm(lambda t, y, _: _tanner(*y))
    controller = diffrax.PIDController(relative, absolute)
    in_jax = jax.jit(
        lambda y: _diffrax(term, diffrax.Dopri5(), HORIZON, None, y, stepsize_controller=controller)
    )
    works: dict[str, Work] = {
        "Dormand-Prince": lambda: (
            solve(TANNER, START, HORIZON, DormandPrince(relative, absolute), keep="end").end
        ),
        "SciPy RK45": lambda: solve_ivp(
            lambda t, y: _tanner(*y), (0, HORIZON), START, rtol=relative, atol=absolute
        ).y[:, -1],
        "diffrax Dopri5": lambda: np.array(in_jax(START)),
    }
    ends = [_warm(name, work) for name, work in works.items()]
    ours, *peers = side_by_side(list(works.values()), 3 * repeats)
    for name, time, end, target in zip(list(works)[1:], peers, ends[1:], (200, 2), strict=True):
        yield Comparison(
            "Dormand-Prince to t = 2000", name, ours, time, target, True, _errors(ends[0], end)
        )


def transform(repeats: int) -> Iterator[Comparison]:
    variables, built = heyoka.make_vars("u", "v"), []
    equations = list(zip(variables, _tanner(*variables), strict=True))
    building = seconds(lambda: built.append(heyoka.taylor_adaptive(equations, START, tol=1e-12)))

    def theirs() -> Any:
        built[0].time, built[0].state[:] = 0, START
        built[0].propagate_until(HORIZON)
        return built[0].state.copy()

    def ours_at(tolerance: float) -> Any:
        return solve(TANNER, START, HORIZON, AdaptiveTransform(tolerance), keep="end").end

    # The two read a tolerance differently, so ours is the loosest that is as accurate.
    _warm("adaptive transform", partial(ours_at, TOLERANCES[0]))
    tolerance = next(t for t in TOLERANCES if _error(ours_at(t)) <= _error(theirs()))
    ours = partial(ours_at, tolerance)
    note = f"{_errors(ours(), theirs())}, at our tolerance of {tolerance:g}"
    compile_times["heyoka"] = building
    a, b = side_by_side([ours, theirs], 30 * repeats)
    yield Comparison("adaptive transform to t = 2000", "heyoka", a, b, 1, note=note)


def _ours(paths: int, time: float, threads: int = 1) -> Any:
    paths_of = ensemble(NOISY, NOISY_START, time, STEP, paths, seed=1)
    return paths_of.mean(paths_of.run(threads=threads))[-1]


def _vectorised() -> Any:
    rng = np.random.Generator(np.random.SFC64(1))
    x, y = (np.full(PATHS, value) for value in NOISY_START)
    for _ in range(round(NOISY_HORIZON / STEP)):
        (dx, dy), noise = _drift(x, y), rng.standard_normal((2, PATHS)) * (SIGMA * STEP**0.5)
        x, y = x + dx * STEP + x * noise[0], y + dy * STEP + y * noise[1]
    return np.array([x.mean(), y.mean()])


def _diffrax_path(key: Any) -> Any:
    noise = diffrax.ControlTerm(
        lambda t, y, _: lineax.DiagonalLinearOperator(SIGMA * y),
        diffrax.UnsafeBrownianPath((2,), key),
    )
    terms = diffrax.MultiTerm(diffrax.ODETerm(lambda t, y, _: jnp.stack(_drift(*y))), noise)
    return _diffrax(
        terms,
        diffrax.Euler(),
        NOISY_HORIZON,
        STEP,
        jnp.array(NOISY_START),
        adjoint=diffrax.ForwardMode(),
    )


def euler_maruyama(repeats: int) -> Iterator[Comparison]:
    keys, in_jax = jax.random.split(jax.random.key(1), PATHS), jax.jit(jax.vmap(_diffrax_path))
    works: dict[str, Work] = {
        "Euler-Maruyama": lambda: _ours(PATHS, NOISY_HORIZON),
        "NumPy": _vectorised,
        "diffrax Euler-Maruyama": lambda: np.array(in_jax(keys)).mean(axis=0).ravel(),
    }
    with _one_core():
        means = [_warm(name, work) for name, work in works.items()]
        ours, *peers = side_by_side(list(works.values()), repeats)
    work = f"Euler-Maruyama, {PATHS} paths"
    for name, time, mean, target in zip(
        ("vectorised NumPy", "diffrax"), peers, means[1:], (5, 6), strict=True
    ):
        yield Comparison(
            work, name, ours, time, target, True, f"mean prey {means[0][0]:.4f} and {mean[0]:.4f}"
        )
    two, one = side_by_side(
        [lambda: _ours(PATHS, NOISY_HORIZON, 2), works["Euler-Maruyama"]], 3 * repeats
    )
    yield Comparison("the same on two cores", "one core", two, one, 1.7, True)


def scaling(repeats: int) -> Iterator[Comparison]:
    works: list[Work] = [
        # Ten runs, so that all three are exposed to a busy machine for as long.
        lambda: [_ours(1024, 50) for _ in range(10)],
        lambda: _ours(10240, 50),
        lambda: _ours(1024, 500),
    ]
    works[0]()
    ten, paths, steps = side_by_side(works, 3 * repeats)
    base = ten / 10
    yield Comparison("ten times the paths", "1024 paths of 10,000 steps", paths, base, 11)
    yield Comparison("ten times the steps", "1024 paths of 10,000 steps", steps, base, 11)
