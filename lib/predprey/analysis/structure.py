"""What the form of a model's equations shows: clocks, invariant faces and conserved totals."""

from fractions import Fraction
from functools import cache, lru_cache
from math import gcd, lcm

import numpy as np
import sympy

from predprey.analysis.dynamics import dynamics_of
from predprey.models.cancellation import zeroed
from predprey.models.model import Array, Model, System

TRIGONOMETRIC = (sympy.sin, sympy.cos, sympy.tan)
FACE_SAMPLES = 64
WIDELY = 12  # the standard deviation of the logarithms of samples that are to reach any size
LOG = sympy.Dummy("log")


@cache
def changes(model: Model) -> tuple[sympy.Expr, ...]:
    """What is zero at rest: the rates of a flow, or the steps of a map."""
    pairs = zip(model.variables, model.rhs, strict=True)
    return tuple(f - dynamics_of(model).unchanged(x) for x, f in pairs)


@cache
def clocks(model: Model) -> Array:
    """Which variables are time: they advance steadily, and are `t` or drive the others."""

    def is_clock(x: sympy.Symbol, change: sympy.Expr) -> bool:
        drives = x.name == "t" or any(other.has(x) for other in changes(model))
        return change != 0 and not change.has(*model.variables) and drives

    found = np.array(list(map(is_clock, model.variables, changes(model))))
    return found & ~found.all()


def is_defined(expression: sympy.Expr) -> bool:
    return not expression.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo)


def at_zero(expression: sympy.Expr, *variables: sympy.Symbol) -> sympy.Expr:
    """One variable after another, which resolves 0/0 in x y / (x + y). x^p and x log x give 0."""
    for x in variables:
        expression = zeroed(with_logarithm(expression, x, LOG), [x]).xreplace({LOG: sympy.zoo})
    return expression


@cache
def vanishing(model: Model) -> Array:
    """Which variables stay at zero once they are there."""
    return np.array([at_zero(f, x) == 0 for x, f in zip(model.variables, model.rhs, strict=True)])


def _per_head(x: sympy.Symbol, f: sympy.Expr) -> sympy.Expr | None:
    quotient = sympy.Add(*(sympy.factor_terms(term) / x for term in sympy.Add.make_args(f)))
    powers = (p for p in quotient.atoms(sympy.Pow) if p.base == x)
    bounded = is_defined(at_zero(quotient, x)) and all(p.exp.is_positive for p in powers)
    return quotient if bounded else None


@cache
def growth_rates(model: Model) -> tuple[sympy.Expr | None, ...]:
    """f_i / x_i, where that is bounded near x_i = 0, so that zero is not reached in finite time."""
    return tuple(map(_per_head, model.variables, model.rhs))


def with_logarithm(expression: sympy.Expr, x: sympy.Symbol, log_x: sympy.Expr) -> sympy.Expr:
    """With log(c x^p) as log(c) + p log_x."""

    def split(log: sympy.Expr) -> sympy.Expr:
        factor, power = log.args[0].as_independent(x, as_Add=False)
        base, p = power.as_base_exp()
        return sympy.log(factor) + p * log_x if base == x and not p.has(x) else log

    return expression.xreplace({log: split(log) for log in expression.atoms(sympy.log)})


@cache
def fades_gently(model: Model) -> Array:
    """Which variables cannot reach zero in finite time: f_i is at most like x_i log x_i there.

    Unlike a growth rate, f_i / x_i may be 0/0, as under an Ivlev response.
    """

    def is_gentle(x: sympy.Symbol, rate: sympy.Expr) -> bool:
        f = with_logarithm(rate, x, LOG)
        vanishes = at_zero(rate, x) == 0 and not f.diff(LOG).has(LOG)
        return vanishes and _per_head(x, x * f.diff(x).xreplace({LOG: 1})) is not None

    triples = zip(model.variables, model.rhs, growth_rates(model), strict=True)
    return np.array([rate is not None or is_gentle(x, f) for x, f, rate in triples])


@cache
def staged(model: Model) -> Array:
    """Which variables feed each other and can only fade together, like the stages of one species.

    Each loses at most in proportion to itself.
    """

    def loses_gently(x: sympy.Symbol, f: sympy.Expr) -> bool:
        own = (term for term in summands(f, model.variables) if at_zero(term, x) == 0)
        return is_defined(at_zero(f, x)) and _per_head(x, sympy.Add(*own)) is not None

    triples = zip(model.variables, model.rhs, vanishing(model), strict=True)
    group = {x: f for x, f, vanishes in triples if not vanishes}
    while others := [x for x, f in group.items() if at_zero(f, *group) != 0]:
        group = {x: f for x, f in group.items() if x not in others}
    for x in [*group] * 2:  # One that only follows the others, like the recovered, is no stage.
        rest = {y: f for y, f in group.items() if y != x}
        group = rest if rest and all(at_zero(f, *rest) == 0 for f in rest.values()) else group
    return np.array([x in group and loses_gently(x, group[x]) for x in model.variables])


def stages_can_regrow(system: System, sizes: Array) -> bool:
    """Whether they stay positive, and can grow when rare. If they cannot, no trough matters."""
    if not keeps_orthant(system, sizes, WIDELY):
        return False
    stages = staged(system.model)
    factors = np.exp(np.random.default_rng(0).normal(0, WIDELY, (len(sizes), FACE_SAMPLES)))
    points = sizes[:, None] * np.where(stages[:, None], 1e-30, factors)
    blocks = np.nan_to_num(system.jacobian(points)[stages][:, stages].T, posinf=0, neginf=0)
    values = np.linalg.eigvals(blocks)
    return bool((values.real.max(axis=1) > 1e-9 * np.abs(values).max(axis=1)).any())


def keeps_orthant(system: System, sizes: Array, spread: float = 3) -> bool:
    """Whether, at samples on each face, no variable is taken below zero.

    A map can jump over a face, so it is tried inside too, unless some variable can die out.
    """
    n = len(sizes)
    points = sizes[:, None] * np.exp(np.random.default_rng(0).normal(0, spread, (n, FACE_SAMPLES)))
    jumps = not (dynamics_of(system.model).continuous or vanishing(system.model).any())
    if jumps and (system.rhs(points) < 0).any():
        return False
    faces = (np.where(np.arange(n)[:, None] == i, 0, points) for i in range(n))
    return not any((system.rhs(face)[i] < 0).any() for i, face in enumerate(faces))


def summands(expression: sympy.Expr, variables: tuple[sympy.Symbol, ...]) -> list[sympy.Expr]:
    """With products of sums multiplied out, but no denominator or argument touched."""
    if expression.is_Add:
        return [term for part in expression.args for term in summands(part, variables)]
    terms = [sympy.S.One]
    for factor in sympy.Mul.make_args(expression):
        opens = factor.is_Add and factor.has(*variables) and len(terms) < 100
        terms = [a * b for a in terms for b in (summands(factor, variables) if opens else [factor])]
    return terms


@lru_cache(maxsize=256)
def conserved_totals(model: Model, zero: frozenset[sympy.Symbol]) -> dict[int, sympy.Matrix]:
    """The weights c for which c.x never changes while these parameters are `zero`.

    Each goes by a variable that it determines, and that no other total has.
    """
    rows: dict[sympy.Expr, list[sympy.Expr]] = {}
    for i, change in enumerate(changes(model)):
        for term in summands(at_zero(change, *zero), model.variables):
            weight, part = term.as_independent(*model.variables, as_Add=False)
            rows.setdefault(part, [sympy.S.Zero] * len(model.names))[i] += weight
    # A variable that can vanish keeps its own equation where there is a choice.
    order = sorted(range(len(model.names)), key=lambda i: not vanishing(model)[i])
    matrix = sympy.Matrix([[row[i] for i in order] for row in rows.values()])
    generic = {p: sympy.Rational(97 + 7 * k * k, 61) for k, p in enumerate(model.parameters)}
    if _has_full_rank(matrix.xreplace(generic)):
        return {}
    free = [k for k in range(len(order)) if k not in matrix.rref(simplify=True)[1]]
    vectors = (
        vector.permute(np.argsort(order).tolist()) for vector in matrix.nullspace(simplify=True)
    )
    return {order[k]: vector for k, vector in zip(free, vectors, strict=True)}


def _has_full_rank(matrix: sympy.Matrix) -> bool:
    """A quick test in doubles, which spares most models the symbolic one."""
    values = np.array(matrix.evalf().tolist(), dtype=complex)
    for axis in (1, 0):
        values = values / np.maximum(np.abs(values).max(axis=axis, keepdims=True), 1e-300)
    return bool(np.linalg.matrix_rank(np.nan_to_num(values), 1e-9) == matrix.cols)


def totals_of(system: System, varied: str = "") -> dict[int, sympy.Matrix]:
    pairs = zip(system.model.parameters, system.values, strict=True)
    zero = frozenset(p for p, value in pairs if value == 0 and p.name != varied)
    return conserved_totals(system.model, zero)


def forcing_period(system: System, state: Array) -> float | None:
    """The least time after which the equations repeat. None if they do not."""
    model, timed = system.model, clocks(system.model)
    rates = {
        x: f
        for x, f, is_clock in zip(model.variables, changes(model), timed, strict=True)
        if is_clock
    }
    waves = {wave for f in model.rhs for wave in f.atoms(*TRIGONOMETRIC) if wave.has(*rates)}
    speeds = [
        sympy.Add(*(wave.args[0].diff(x) * rate for x, rate in rates.items())) for wave in waves
    ]
    speeds = [speed for speed in speeds if not speed.has(*model.variables)]
    values = np.abs(system.evaluate(model.program([*speeds, *changes(model)]), state))
    if not len(frequencies := values[: len(speeds)][values[: len(speeds)] > 0]):
        return None
    ratios = [Fraction(f / frequencies.min()).limit_denominator(64) for f in frequencies]
    common = gcd(*(r.numerator for r in ratios)) / lcm(*(r.denominator for r in ratios))
    longest = 2 * np.pi / (frequencies.min() * common)
    advance = np.where(
        timed, system.rhs(state) - dynamics_of(model).unchanged(1) * state, 0
    ).astype(float)
    times = np.linspace(0, longest, 4099)

    def field(shift: float) -> Array:
        return system.rhs(state[:, None] * 1.1 + advance[:, None] * (times + shift))[~timed]

    now = field(0)
    noise = 1e-9 * np.abs(now).max(axis=1, keepdims=True)
    periods = (longest / k for k in (4, 2, 1))  # sin(t)^2 and |sin t| repeat sooner than sin t.
    return next((p for p in periods if (np.abs(field(p) - now) <= noise).all()), None)
