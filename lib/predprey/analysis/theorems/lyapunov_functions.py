"""Global stability in any dimension, by a sum of functions of one variable each.

With u = x - x*, the growth rates are g(x) = A(x) u by divided differences. If V has the slopes
m_i(x_i) u_i / x_i, then V' = -u.Qu, where Q is the symmetric part of -diag(m) A. A constant m_i is
Volterra's function, and m_i = x_i the quadratic one.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain, islice, product

import sympy

from predprey.analysis.algebra.conditions import every
from predprey.analysis.algebra.domains import ZERO
from predprey.analysis.rest import equilibria
from predprey.analysis.theorems import plane
from predprey.analysis.theorems.domain import Domain, above, nonzero, zero
from predprey.analysis.theorems.family import (
    Family,
    Lemma,
    Proof,
    Unmet,
    first_that_works,
    remembered,
    require,
    shown,
)
from predprey.analysis.theorems.positivity import is_smooth, positive
from predprey.errors import ComputationError
from predprey.models.model import Model

LASALLE = Lemma("a Lyapunov function and LaSalle's principle", "LaSalle 1960; Goh 1977")
CASCADE = Lemma("variation of constants", "Perko 2001, section 1.10")


def has_equilibrium(family: Family) -> bool:
    """Whether every member has an interior one."""
    domain = family.domain
    solved = [family.star[x].xreplace(family.at_rest.change) for x in family.x]
    for point in (family.rest, solved):
        if point and (
            point is family.rest or not any(value.has(*family.star.values()) for value in point)
        ):
            at = dict(zip(family.x, point, strict=True))
            if domain.proves(every(*map(above, point), *(zero(g.xreplace(at)) for g in family.g))):
                return True
    with suppress(ComputationError, Unmet):
        if all(value.is_number for value in family.values.values()):
            system = family.model.at({p.name: family.values[p] for p in family.model.parameters})
            return any(
                all(x > 0 for x in found.enclosure)
                for found in equilibria(system, [1] * len(family.x))
                if (found.approximation > 0).all()
            )
        return bool(plane.persistent(family))  # Brouwer's theorem gives a permanent flow one.
    return False


@lru_cache(maxsize=16)
def _divided_differences(family: Family) -> sympy.Matrix:
    require(all(g.is_rational_function(*family.x) for g in family.g), "the model is rational")

    def entry(i: int, j: int) -> sympy.Expr:
        before, after = (
            family.g[i].xreplace({x: family.star[x] for x in family.x[:k]}) for k in (j, j + 1)
        )
        return sympy.factor((before - after) / (family.x[j] - family.star[family.x[j]]))

    return sympy.Matrix(len(family.x), len(family.x), entry)


def _grows_without_bound(m: sympy.Expr, x: sympy.Symbol, domain: Domain) -> tuple[bool, bool]:
    """Whether the integral of m (x - x*) / x does, towards 0 and towards infinity."""
    if not m.is_rational_function(x):
        return False, False
    top, bottom = (sympy.Poly(part, x) for part in sympy.fraction(sympy.cancel(m)))
    sound = domain.proves(every(*(nonzero(c) for p in (top, bottom) for c in (p.LC(), p.EC()))))
    return sound and top.monoms()[-1] <= bottom.monoms()[
        -1
    ], sound and top.degree() >= bottom.degree() - 1


def _determinant(matrix: sympy.Matrix) -> sympy.Expr:
    """By Laplace's expansion, left as it is: SymPy's own would simplify it without end."""
    if matrix.rows == 1:
        return matrix[0, 0]
    used = (j for j in range(matrix.cols) if matrix[0, j] != 0)
    return sympy.Add(
        *((-1) ** j * matrix[0, j] * _determinant(matrix.minor_submatrix(0, j)) for j in used)
    )


def with_slopes(family: Family, m: list[sympy.Expr]) -> Proof:
    kept, domain, a = positive(family), family.at_rest, _divided_differences(family)
    ends = [_grows_without_bound(slope, x, domain) for slope, x in zip(m, family.x, strict=True)]
    require(
        all(domain.proves(above(slope)) and far for slope, (_, far) in zip(m, ends, strict=True)),
        "V is positive and grows without bound",
    )
    # Where V stays finite at a face, orbits may end on it, so the argument has to hold there too.
    open_faces = [x for x, (near, _) in zip(family.x, ends, strict=True) if not near]
    closed = domain.closed(open_faces)
    require(all(is_smooth(f, closed) for f in family.f), "the field is smooth wherever V is finite")
    scaled = sympy.diag(*m) * a
    q = (-(scaled + scaled.T) / 2).applyfunc(
        lambda entry: ZERO if domain.proves(zero(entry), plainly=True) else sympy.factor(entry)
    )
    damped = [i for i in range(q.rows) if any(q[i, :])]
    minors = (_determinant(q[damped[:k], damped[:k]]) for k in range(1, len(damped) + 1))
    require(damped and all(closed.proves(above(minor)) for minor in minors), "V does not increase")
    # Where V' = 0 those variables are at rest. So their growth rates are zero, which pins others.
    pinned = list(damped)
    for i in pinned:
        at = {family.x[k]: family.star[family.x[k]] for k in pinned}
        loose = [j for j in range(q.rows) if j not in pinned and a[i, j].xreplace(at) != 0]
        if len(loose) == 1 and closed.proves(nonzero(a[i, loose[0]].xreplace(at))):
            pinned.append(loose[0])
    require(len(pinned) == q.rows, "no other orbit keeps V constant")
    require(has_equilibrium(family), "an interior equilibrium exists")
    u = sympy.Matrix([x - family.star[x] for x in family.x])
    slopes = ", ".join(
        f"dV/d{x} = {shown(slope * step / x)}"
        for x, slope, step in zip(family.x, m, u, strict=True)
    )
    rate = sympy.Add(
        *(-(2 - (i == j)) * q[i, j] * u[i] * u[j] for i in damped for j in damped if i <= j)
    )
    return Proof(
        LASALLE,
        f"V with {slopes} has V' = {shown(rate)} <= 0, and is constant on no other orbit",
        (kept,),
    )


def _slope_choices(family: Family) -> Iterator[list[sympy.Expr]]:
    """Each shape of function, with the weights that balance the cross terms at the equilibrium."""
    a, n = _divided_differences(family).xreplace(family.star), len(family.x)

    def shapes(x: sympy.Symbol) -> list[sympy.Expr]:
        bases = {p.base for g in family.g for p in g.atoms(sympy.Pow) if p.exp.is_negative}
        own = [b for b in bases if b.is_Add and b.has(x) and not b.has(*(set(family.x) - {x}))]
        return [sympy.S.One, x, 1 / x, *sorted(own, key=str)[:1]]

    options = (
        product(*map(shapes, family.x))
        if n <= 3
        else ([s[k] for s in map(shapes, family.x)] for k in (0, 1))
    )
    for shape in sorted(options, key=lambda shape: sum(s != 1 for s in shape))[:16]:
        weights, level = {0: sympy.S.One}, [s.xreplace(family.star) for s in shape]
        for i, j in list(product(range(n), repeat=2)) * n:
            if i in weights and j not in weights and a[i, j] != 0 != a[j, i]:
                ratio = sympy.factor(level[i] * a[i, j] / (level[j] * a[j, i]))
                weights[j] = weights[i] * ratio * (family.at_rest.sign(ratio) or -1)
        yield [weights.get(i, 1) * s for i, s in enumerate(shape)]


def by_cascade(family: Family, i: int) -> Proof:
    """A variable that affects no other, and decays at a constant rate, follows them to rest."""
    x, decay = family.x[i], -family.jacobian[i, i]
    others = {y: f for y, f in zip(family.x, family.model.rhs, strict=True) if y != x}
    require(others and not any(f.has(x) for f in others.values()), "the variable affects no other")
    require(
        not decay.has(*family.x) and family.domain.proves(above(decay)),
        "it decays at a constant rate",
    )
    require(family.domain.proves(above(family.f[i].xreplace({x: ZERO}))), "it is fed")
    rest = family.rest and tuple(value for k, value in enumerate(family.rest) if k != i)
    upstream = replace(family, model=Model(others), rest=rest, known={})
    return Proof(
        CASCADE,
        f"{x} affects no other variable, and decays at the rate {shown(decay)}",
        (positive(family), globally_stable(upstream)),
    )


@remembered
def globally_stable(family: Family) -> Proof:
    choices: Iterator[list[sympy.Expr]] = iter(())
    with suppress(Unmet):
        _divided_differences(family)
        choices = _slope_choices(family)
    functions = (partial(with_slopes, family, m) for m in choices)
    cascades = (partial(by_cascade, family, i) for i in range(len(family.x)))
    # The plane's own route is quicker than the rarer functions.
    attempts = chain(
        islice(functions, 1), [partial(plane.globally_stable, family)], cascades, functions
    )
    return first_that_works(attempts, "")
