"""All orbits enter one bounded set: a weighted sum W of variables has W' + mu W <= M.

A sum of one variable is one side of a trapping box. Later sums may use the earlier ceilings.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import combinations

import sympy

from predprey.analysis.structure import summands
from predprey.analysis.theorems.domain import Change, Domain, above, at_least
from predprey.analysis.theorems.estimates import ceilings, floor, powers
from predprey.analysis.theorems.family import (
    Family,
    Lemma,
    Proof,
    Unmet,
    remembered,
    require,
    shown,
)
from predprey.analysis.theorems.positivity import positive
from predprey.models import corners
from predprey.models.model import symbol

# Then W(t) <= M / mu + W(0) exp(-mu t), so every orbit ends below M / mu + 1.
COMPARISON = Lemma(
    "a differential inequality for weighted sums", "Birkhoff and Rota 1989, chapter 1"
)
Terms = dict[sympy.Expr, sympy.Expr]  # the part that has variables -> its coefficient


def _terms(expression: sympy.Expr, variables: tuple[sympy.Symbol, ...]) -> Terms:
    terms: Terms = defaultdict(lambda: sympy.S.Zero)
    for term in summands(expression, variables):
        weight, part = term.as_independent(*variables, as_Add=False)
        terms[part] += weight
    return {part: sympy.factor(weight) for part, weight in terms.items()}


def _majorant(
    terms: Terms, variables: tuple[sympy.Symbol, ...], bounds: Change, domain: Domain
) -> Terms:
    """A polynomial, in the variables that have no bound, that is at least as large."""
    free, result = tuple(x for x in variables if x not in bounds), list[sympy.Expr]()
    for part, weight in terms.items():
        split = powers(part, free)
        if (
            split
            and not part.has(*bounds)
            and all(p.is_Integer and p > 0 for p in split[1].values())
        ):
            result.append(weight * part)
        elif domain.proves(at_least(-weight)) and domain.proves(at_least(part)):
            result.append(weight * (floor(part, variables, bounds, domain) or 0))
        else:
            options = list(ceilings(part, variables, bounds, domain))
            require(options, "each gain is at most a monomial")
            least = min(
                options, key=lambda m: sympy.total_degree(m.as_independent(*free)[1], *free)
            )
            result.append(
                (weight if domain.proves(at_least(weight)) else corners.Abs(weight)) * least
            )
    return _terms(sympy.Add(*result), free)


def _without_products(terms: Terms, free: Sequence[sympy.Symbol], domain: Domain) -> Terms:
    """k x y <= k (r x^2 + y^2 / r) / 2, with r such that neither square's loss is used up."""
    mixed = {
        p: w
        for p, w in terms.items()
        if len(p.free_symbols) > 1 and not domain.proves(at_least(-w))
    }
    result = {part: weight for part, weight in terms.items() if len(part.free_symbols) <= 1}
    for part, k in mixed.items():
        x, y, *_ = sorted(part.free_symbols, key=str)
        require(
            part == x * y and x**2 in terms and y**2 in terms,
            "the losses outweigh each product of variables",
        )
        a, b = (-terms[z**2] / sum(other.has(z) for other in mixed) for z in (x, y))
        r = sympy.factor(k / (4 * b) + a / k)
        require(
            domain.proves(above(k)) and domain.proves(above(r)),
            "the losses outweigh each product of variables",
        )
        result[x**2], result[y**2] = (
            sympy.factor(result[x**2] + k * r / 2),
            sympy.factor(result[y**2] + k / (2 * r)),
        )
    return result


def _inequality(family: Family, weights: Change, bounds: Change) -> tuple[sympy.Expr, sympy.Expr]:
    """mu and M."""
    domain, free = family.domain, [x for x in family.x if x not in bounds]
    require(all(domain.proves(above(c)) for c in weights.values()), "the weights are positive")
    rate = sympy.Add(
        *(
            c * term
            for x, c in weights.items()
            for term in summands(family.f[family.x.index(x)], family.x)
        )
    )
    terms = _without_products(
        _majorant(_terms(rate, family.x), family.x, bounds, domain), free, domain
    )
    rates, curved = [], {}
    for x in free:
        own = {int(sympy.degree(p, x)): w for p, w in terms.items() if p.has(x) and w != 0}
        if x not in weights:
            require(
                all(domain.proves(at_least(-w)) for w in own.values()),
                "no variable outside the sum feeds it",
            )
            continue
        require(
            own and domain.proves(above(-own[max(own)])),
            "a loss outweighs the gains when a variable is large",
        )
        if max(own) == 1:
            rates.append(sympy.factor(-own[1] / weights[x]))
        else:
            curved[x] = own
    mu = reduce(corners.Min, dict.fromkeys(rates)) if rates else sympy.S.One
    most = terms.get(sympy.S.One, sympy.S.Zero)
    for x, own in curved.items():
        most += _greatest(own | {1: own.get(1, 0) + mu * weights[x]}, domain)
    return mu, most


def _greatest(polynomial: dict[int, sympy.Expr], domain: Domain) -> sympy.Expr:
    """A ceiling for a polynomial in x > 0 that has a negative leading and no constant term."""
    degree = max(polynomial)
    loss = -polynomial[degree]
    if degree == 2:
        return polynomial[1] ** 2 / (4 * loss)
    gains = {
        j: w if domain.proves(at_least(w), True) else corners.Abs(w)
        for j, w in polynomial.items()
        if j < degree
    }
    reach = 1 + sum(gains.values()) / loss  # Beyond this it is negative.
    return sum(w * reach**j for j, w in gains.items())


def _weightings(family: Family, chosen: tuple[sympy.Symbol, ...]) -> Iterator[Change]:
    """Those that cancel what one variable takes from another, and then all ones."""
    terms = {x: _terms(family.f[family.x.index(x)], family.x) for x in chosen}
    weights: Change = {chosen[0]: sympy.S.One}
    for _ in chosen:
        for x, y in ((x, y) for x in list(weights) for y in chosen if y not in weights):
            shared = (p for p in terms[x] if p in terms[y] and not p.is_Symbol and p != 1)
            if y not in weights and (part := next(shared, None)) is not None:
                ratio = sympy.factor(terms[x][part] / terms[y][part])
                weights[y] = weights[x] * ratio * (family.domain.sign(ratio) or -1)
    ones = dict.fromkeys(chosen, sympy.S.One)
    yield ones | weights
    if ones | weights != ones:
        yield ones


def _step(family: Family, weights: Change, bounds: Change) -> tuple[Change, str]:
    mu, most = _inequality(family, weights, bounds)
    total = sympy.Add(*(c * x for x, c in weights.items()))
    given = (
        " once "
        f"{' and '.join(f'{x} <= {b}' for x, b in bounds.items() if most.has(b) or mu.has(b))}"
    )
    text = f"W = {shown(total)} has W' + mu W <= M with mu = {shown(mu)} and M = {shown(most)}"
    return {x: symbol(f"{x.name}_max") for x in weights}, text + given * bool(
        most.has(*bounds.values()) or mu.has(*bounds.values())
    )


def with_weights(family: Family, weights: Change) -> Proof:
    return Proof(COMPARISON, _step(family, weights, {})[1], (positive(family),))


def _next_sum(family: Family, bounds: Change) -> tuple[Change, str]:
    """One that has a new variable. It may have old ones too, which cancel its gains."""
    n, failure = len(family.x), Unmet("there is a weighted sum")
    for size in range(1, n + 1) if n <= 4 else (1, 2, n):
        for chosen in (c for c in combinations(family.x, size) if not bounds.keys() >= {*c}):
            for weights in _weightings(family, chosen):
                try:
                    return _step(
                        family, weights, {x: b for x, b in bounds.items() if x not in chosen}
                    )
                except Unmet as unmet:
                    failure = unmet
    raise failure


@remembered
def bounded(family: Family) -> Proof:
    kept, steps = positive(family), list[tuple[Change, str]]()
    while len(bounds := {x: b for more, _ in steps for x, b in more.items()}) < len(family.x):
        steps.append(_next_sum(family, bounds))
    # A last sum of all the variables needs none of the earlier ones.
    needed = steps[-1:] if len(steps[-1][0]) == len(family.x) else steps
    return Proof(COMPARISON, "; ".join(text for _, text in needed), (kept,))
