"""A theorem on all the orbits that start with every population present."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from operator import methodcaller
from typing import Annotated

from predprey.analysis.algebra.conditions import either
from predprey.analysis.dynamics import FLOW
from predprey.analysis.theorems.decision import Theorem, decide
from predprey.analysis.theorems.domain import Domain
from predprey.analysis.theorems.family import Family, starred
from predprey.analysis.theorems.statements import STATEMENTS
from predprey.errors import ComputationError
from predprey.judging.algebra.derivation import Derivation, derivations
from predprey.judging.algebra.standing import Recorded, Standing
from predprey.judging.findings import Finding, verdict_of
from predprey.judging.quantity import Quantity
from predprey.judging.workload import Workload
from predprey.models.model import symbol
from predprey.outputs.rows import Basis
from predprey.paper.entry import Entry
from predprey.paper.keys import Key
from predprey.paper.language.syntax import Node
from predprey.paper.printed import Words
from predprey.paper.records import Case, Claim, Context
from predprey.paper.settings import context_keys

RESPELLINGS = {
    r"uniformly_|ultimately_|asymptotically_": "",
    r"limit_cycle|periodic_orbit|closed_orbit": "cycle",
    r"^no_cycle$": "no_cycles",
}


def _certificate(entry: Entry, text: str) -> Node:
    """It may name the interior equilibrium, as `x_star`."""
    context = entry.setting(Context)
    stars = (starred(x).name for x in context.model.variables)
    return replace(context.scope, symbols=(*(context.scope.symbols or ()), *stars)).expression(text)


@dataclass(frozen=True, eq=False, kw_only=True)
class Hypotheses:
    case: Annotated[Case | None, Key(Entry.case)] = None
    context: Annotated[Context, context_keys()]
    certificate: Annotated[
        Node | None, Key(_certificate, about="The paper's own function, which is tried too.")
    ] = None


class Theorems(Words):
    def correct(self, entry: Entry, text: str) -> Recorded:
        return Recorded.read(text)


def _family(derivation: Derivation) -> Family:
    """In a context a variable's name stands for a point, such as the equilibrium, not the state."""
    context, model = derivation.context, derivation.context.model
    names = {x: symbol(f"{x.name}_0") for x in model.variables}
    renamed = methodcaller("xreplace", names)
    spans = {names.get(symbol(k), symbol(k)).name: span for k, span in context.region.items()}
    signed = frozenset(names.get(symbol(k), symbol(k)).name for k in context.signed)
    domain = Domain(tuple(h.map(renamed) for h in derivation.hypotheses()), signed, spans)
    values = {p: renamed(derivation.placed(p)) for p in model.parameters}
    return Family(
        model,
        values,
        domain,
        tuple(renamed(derivation.placed(x)) for x in model.variables) if context.solve else None,
    )


def _families(at: Hypotheses) -> Iterator[Family]:
    if at.case:
        yield Family.of(at.case.system, tuple(at.case.start) if at.case.initial else None)
        return
    families = [_family(derivation) for derivation in derivations(at.context, generic=False)]
    # A root that is never positive is no case at all.
    yield from (f for f in families if len(families) == 1 or not f.domain.proves(either()))


def _decided(at: Hypotheses, word: str) -> Theorem:
    function = at.certificate and Derivation(at.context).raw(at.certificate)
    found: list[Theorem] = []
    doubts: list[ComputationError] = []
    for family in _families(at):
        try:
            found.append(decide(family, word, function))
        except ComputationError as error:
            doubts.append(error)
        if found and not found[-1].holds:
            return found[-1]
    if doubts or not found:
        raise doubts[0] if doubts else ComputationError("the hypotheses contradict each other")
    return max(found, key=lambda theorem: list(Basis).index(theorem.basis))


def _finding(claim: Claim[Hypotheses, str], row: str, word: str) -> Finding:
    at = claim.settings
    found = _decided(at, word)
    if not found.holds:
        standing, detail = Standing.FAILS, found.reason
    elif found.basis is Basis.PROOF:
        standing, detail = Standing.PROVED, f" by {found.lemma}"
    else:
        standing, detail = (
            (Standing.UNREFUTED, "a search")
            if found.basis is Basis.SAMPLE
            else (Standing.HOLDS, found.reason)
        )
    given = "" if at.case else " and ".join(f"`{text}`" for text in at.context.given)
    if given:
        given = f", given {given}{at.context.explain(*at.context.given)}"
    evidence = f"`{word}`{given}. {found.reason[0].upper()}{found.reason[1:]}"
    evidence += f"; second route, {found.second_route}" * bool(found.second_route)
    verdict = (
        "the theorem is false"
        if not found.holds
        else "it is true"
        if found.basis is Basis.PROOF
        else "it may be true"
    )
    remark = (
        f"{verdict}, {'but' if found.holds else 'and'} this proof fails: {found.own_proof}"
        if found.own_proof_fails
        else found.own_proof
    )
    record, computed = claim.correct.get(row), standing.value + detail
    as_recorded = record.fits(standing, ()) if isinstance(record, Recorded) else not record
    return Finding(
        row,
        claim.says or word,
        computed,
        verdict_of(found.holds),
        evidence,
        found.basis,
        None,
        as_recorded,
        computed.partition(": ")[2],
        remark=remark,
    )


def check_theorem(claim: Claim[Hypotheses, str], _: Workload) -> list[Finding]:
    return [_finding(claim, row, word) for row, word in claim.printed.items()]


THEOREM = Quantity(
    "theorem",
    Hypotheses,
    f"{', '.join(f'`{word}`' for word in STATEMENTS)}; see [theorems](theorems.md)",
    printed=Theorems("theorem", STATEMENTS, RESPELLINGS),
    dynamics=(FLOW,),
    judge=check_theorem,
)
