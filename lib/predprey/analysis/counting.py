"""All equilibria with no negative coordinate. For a rational model, the list is proved complete."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

import numpy as np
import sympy
from numpy.typing import ArrayLike

from predprey.analysis.algebra.proof import EFFORT
from predprey.analysis.algebra.ratios import TooHard
from predprey.analysis.linearisation import RestCondition
from predprey.analysis.rest import CONTINUUM, Equilibrium, faces_of, reached_from, search
from predprey.analysis.rest_condition import rest_condition
from predprey.analysis.roots import Equations, newton
from predprey.analysis.scales import distance, nonlinear_sizes, sizes_at
from predprey.analysis.structure import clocks, fades_gently, vanishing
from predprey.errors import ComputationError
from predprey.models.arithmetic import Arithmetic
from predprey.models.cancellation import without_cancellation
from predprey.models.model import Array, System
from predprey.models.program import Program

LARGEST = 6  # variables, beyond which the faces are too many to prove a count
STARTS, STARTS_ON_A_FACE = 1500, 200
REMOTE_STARTS = 24  # on each face
RARE = 1e-15  # of the guess
DECADES = 4  # searched on each side of the model's own sizes


@dataclass(frozen=True)
class Census:
    """`box` has the ranges in which the search started, if there is no proof.

    At the `undefined` points the model is 0/0, and some would count them.
    """

    equilibria: list[Equilibrium]
    undefined: list[Array]
    box: dict[str, Array] | None

    @property
    def proved(self) -> bool:
        return self.box is None

    @property
    def interior(self) -> list[Equilibrium]:
        return [found for found in self.equilibria if found.approximation.all()]

    @property
    def method(self) -> str:
        if self.box is None:
            return "proved complete by Z3's decision procedure for real arithmetic, face by face"
        sides = ", ".join(
            f"{x} from {low:.0e} to {high:.0e}" for x, (low, high) in self.box.items()
        )
        return f"from a search by Newton's method, started in the box with {sides} and on its faces"


def type_of(found: Equilibrium) -> str:
    try:
        return found.stability.name
    except ComputationError:
        return "of undecided type"


def listed(equilibria: list[Equilibrium]) -> str:
    return "; ".join(f"{found}, {type_of(found)}" for found in equilibria) or "none"


def _positive_zeros(
    rows: list[sympy.Expr], poles: list[sympy.Expr], free: list[sympy.Symbol]
) -> Iterator[list[float]]:
    """Z3 offers one exact zero after another, until it proves that none is left."""
    import z3  # Slow to import.

    context = z3.Context()
    unknowns = [z3.Real(f"v{i}", context) for i in range(len(free))]
    exact = Arithmetic(lambda value: z3.Q(value.numerator, value.denominator, context), {})

    def factors(polynomial: sympy.Expr) -> list[z3.ArithRef]:
        parts = (factor for factor, _ in sympy.factor_list(polynomial)[1])
        mixed = [p for p in parts if len({c > 0 for c in p.as_coefficients_dict().values()}) > 1]
        return Program(free, mixed)(unknowns, exact)

    alternatives = [factors(row) for row in rows if row != 0]
    if not all(alternatives):
        return
    solver = z3.Then(
        "simplify", "propagate-values", "solve-eqs", "qfnra-nlsat", ctx=context
    ).solver()
    solver.set("rlimit", EFFORT)
    solver.add(*(x > 0 for x in unknowns), *(f != 0 for pole in poles for f in factors(pole)))
    solver.add(*(z3.Or([f == 0 for f in parts]) for parts in alternatives))
    while (result := solver.check()) == z3.sat:
        values = [solver.model().eval(x, model_completion=True) for x in unknowns]
        yield [
            float((v.approx(60) if z3.is_algebraic_value(v) else v).as_fraction()) for v in values
        ]
        solver.add(z3.Or([x != v for x, v in zip(unknowns, values, strict=True)], context))
    if result != z3.unsat:
        raise TooHard


def _exactly(system: System, condition: RestCondition) -> Iterator[Array]:
    model, rational = system.model, all(value.is_Rational for value in system.values)
    if not (rational and model.rhs_program.is_rational and len(model.names) <= LARGEST):
        raise TooHard
    values = dict(zip(model.parameters, system.values, strict=True))
    ratios = [
        sympy.fraction(sympy.cancel(f.xreplace(values))) for f in condition.equations.expressions
    ]
    for present in map(np.array, product([False, True], repeat=len(model.names))):
        free = [x for x, is_there in zip(model.variables, present, strict=True) if is_there]
        zeros = {x: sympy.S.Zero for x in model.variables if x not in free}
        rows, poles = (
            [part.xreplace(zeros) for part in parts] for parts in zip(*ratios, strict=True)
        )
        if 0 not in poles:
            for zero in _positive_zeros(rows, poles, free) if free else [[]][: not any(rows)]:
                point = np.zeros(len(present))
                point[present] = zero
                yield point


def searched(
    system: System, condition: RestCondition, guess: Array
) -> tuple[list[Equilibrium], Array]:
    """From starts that are spread evenly in logarithms over a box, which is returned too."""
    sizes = sizes_at(system, guess)
    # What happens among a few individuals does not show at a guess of millions.
    nonlinear = (nonlinear_sizes(system, x) for x in (guess, RARE * guess))
    both = np.column_stack([sizes, *(np.where(own, own, sizes) for own in nonlinear)])
    ends = np.column_stack([both.min(axis=1), both.max(axis=1)])
    box = 10 ** (np.round(np.log10(ends)) + np.array([-DECADES, DECADES]))
    faces = faces_of(vanishing(system.model) & condition.dynamic)
    held = np.repeat(faces, [STARTS, *[STARTS_ON_A_FACE] * (len(faces) - 1)], axis=0)
    # Half of them keep to the middle, where most equilibria are.
    shares = (
        0.5
        + np.random.default_rng(0).uniform(-0.5, 0.5, held.shape)
        / (1 + np.arange(len(held)) % 2)[:, None]
    )
    starts = box[:, 0] * (box[:, 1] / box[:, 0]) ** shares
    found = reached_from(system, condition, starts, held, guess, sizes)
    points = (
        np.where(np.abs(f.approximation) < 1e-13 * both.min(axis=1), 0, f.approximation)
        for f in found
    )
    return [Equilibrium(system, x, condition, sizes) for x in points if (x >= 0).all()], box


@lru_cache(maxsize=64)
def _with_all_digits(equations: Equations) -> Equations:
    rows = (without_cancellation(f, equations.unknowns) for f in equations.expressions)
    return replace(equations, expressions=tuple(rows))


@np.errstate(all="ignore")
def remote(
    system: System, condition: RestCondition, box: Array, known: list[Equilibrium]
) -> Iterator[Equilibrium]:
    """Verified ones far outside the box. A logarithm or a power near 1 can put one at 1e-20."""
    model = system.model
    can_vanish, middle = vanishing(model) & condition.dynamic, np.sqrt(box.prod(axis=1))
    held = np.repeat(faces_of(can_vanish), REMOTE_STARTS, axis=0)
    starts = middle * 10 ** np.random.default_rng(0).normal(0, DECADES, held.shape)
    roots = newton(
        _with_all_digits(condition.equations),
        np.where(held, 1e-200 * middle, starts).T,
        system.doubles,
        held.T,
        (fades_gently(model) & condition.dynamic)[:, None],
        in_logarithms=True,
    ).T
    seen = [found.approximation for found in known]
    for x in np.where(held, 0, roots)[((roots > 1e-150) | held).all(axis=1)]:
        is_outside = ((x > 0) & (x < box[:, 0]) | (x > box[:, 1])).any()
        if is_outside and not any(np.allclose(x, y, rtol=1e-3, atol=0) for y in seen):
            seen.append(x)
            found = Equilibrium(system, x, condition, np.where(x, x, middle))
            if found.is_verified and np.allclose(found.point, x, rtol=1e-6, atol=0):
                yield found


def _isolated(found: Iterator[Equilibrium]) -> list[Equilibrium]:
    kept, singular = [], 0
    for point in found:
        kept.append(point)
        if (singular := singular + point.is_singular) > CONTINUUM:
            raise ComputationError(
                f"the equilibria are not isolated: a continuum passes through {point}"
            )
    return sorted(kept, key=lambda f: (np.count_nonzero(f.approximation), *f.approximation))


def census(system: System, near: ArrayLike) -> Census:
    """`near` gives the variables their sizes, and each conserved total its value."""
    if clocks(system.model).any():
        raise ComputationError("a forced model has no equilibria to count")
    return _census(system, tuple(system.state(near)))


@lru_cache(maxsize=64)
def _census(system: System, near: tuple[float, ...]) -> Census:
    guess = np.array(near)
    condition, sizes = rest_condition(system, guess), sizes_at(system, guess)
    try:
        points = _exactly(system, condition)
        found, box = _isolated(Equilibrium(system, x, condition, sizes) for x in points), None
    except TooHard:
        reached, ends = searched(system, condition, guess)
        reached += remote(system, condition, ends, reached)
        box = dict(zip(system.model.names, ends, strict=True))
        found = [
            f for f in _isolated(iter(reached)) if np.isfinite(system.rhs(f.approximation)).all()
        ]
    undefined: list[Array] = []
    for x in (0 * guess, *(f.approximation for f in search(system, condition, guess, sizes))):
        is_new = all(
            distance(x, y, sizes) > 1e-6 for y in [*undefined, *(f.approximation for f in found)]
        )
        if is_new and (x >= 0).all() and np.isnan(system.rhs(x)).any():
            undefined.append(x)
    return Census(found, undefined, box)
