"""Decides a theorem for a family: a proof, or a witness, or a search that found neither."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import Condition, either, from_sympy
from predprey.analysis.algebra.domains import domain_of
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.analysis.structure import clocks
from predprey.analysis.theorems.domain import Budget, Domain, above
from predprey.analysis.theorems.family import Family, Proof, Unmet, first_that_works, shown
from predprey.analysis.theorems.members import Member, Members
from predprey.analysis.theorems.statements import STATEMENTS, Search, Statement
from predprey.analysis.theorems.witnesses import Inspection, Witness
from predprey.errors import ComputationError, InputError
from predprey.models.arithmetic import in_ball_precision
from predprey.models.model import Model, System, exact
from predprey.outputs.rows import Basis

SUSPECTS = 4  # of each kind that the survey of equilibria points to
WEAKLY_DAMPED, SPREAD = 16, 12  # members whose orbits are run


@dataclass(frozen=True)
class Theorem:
    """`reason` is the proof with its certificate, the witness, or the extent of the search.

    `witness` has the system in which it fails. `own_proof` is the fate of the given certificate.
    """

    holds: bool
    basis: Basis
    reason: str
    lemma: str = ""
    witness: System | None = None
    second_route: str = ""
    own_proof: str = ""
    own_proof_fails: bool = False


def _proof(statement: Statement, family: Family) -> Proof | None:
    with suppress(Unmet):
        return first_that_works((partial(lemma, family) for lemma in statement.lemmas), "")
    return None


def _refuted(member: Member, witness: Witness) -> Theorem:
    place = f"at {member}, " if member.point else ""
    basis = Basis.PROOF if witness.is_verified else Basis.ESTIMATE
    return Theorem(
        False, basis, place + witness.text, witness=member.system, second_route=witness.second_route
    )


def _first_witness(members: Iterable[Member], searches: Sequence[Search]) -> Theorem | None:
    for member in members if searches else ():
        look = Inspection(member.system, member.start, thorough=not member.point)
        with suppress(ComputationError):
            if witness := next(chain.from_iterable(search(look) for search in searches), None):
                return _refuted(member, witness)
    return None


def _to_watch(members: Members) -> list[Member]:
    """Where a second attractor hides: round a weakly damped equilibrium, or where there is none."""
    damping, spread = members.damping, np.linspace(0, len(members) - 1, SPREAD)
    weak = np.argsort(np.where(damping > 0.004, damping, np.inf), kind="stable")[:WEAKLY_DAMPED]
    odd = (
        np.flatnonzero(flags)[:SUSPECTS]
        for flags in (damping < -0.02, ~members.has_interior, members.has_several)
    )
    return list(members.chosen(chain(*odd, spread[:1], weak[damping[weak] < 1], spread)))


def _witness_at_rest(statement: Statement, members: Members) -> Theorem | None:
    flags = members.boundary_attracts, members.is_unstable, members.has_several, members.damping < 2
    suspects = members.chosen(chain.from_iterable(np.flatnonzero(f)[:SUSPECTS] for f in flags))
    return _first_witness(suspects, statement.at_rest)


def _without_equilibrium(statement: Statement, family: Family, members: Members) -> Theorem | None:
    """A bounded flow that is persistent has an interior one, by Brouwer's theorem."""
    must_be_bounded = statement is STATEMENTS["persistent"]
    if must_be_bounded or statement is STATEMENTS["globally stable"]:
        for member in islice(
            members.chosen(np.argsort(members.has_interior, kind="stable")), SUSPECTS
        ):
            one = family.at(member.point)
            if one.at_rest.proves(either()) and (
                not must_be_bounded or _proof(STATEMENTS["bounded"], one)
            ):
                text = "there is no interior equilibrium, by exact algebra"
                text += ", and a bounded flow that is persistent has one" * must_be_bounded
                if not Inspection(member.system, member.start).interior:
                    return _refuted(member, Witness(text, "Newton's method finds none", True))
    return None


def _proved_cycle(statement: Statement, family: Family, members: Members) -> Theorem | None:
    """Just past a Hopf point, an orbit takes too long to reach the cycle."""
    unstable = np.flatnonzero(members.is_unstable & (statement is STATEMENTS["no cycles"]))
    for member in members.chosen(unstable[:SUSPECTS]):
        repelling = next(Inspection(member.system, member.start).unstable_interior(), None)
        if repelling and (proof := _proof(STATEMENTS["has a cycle"], family.at(member.point))):
            text = f"there is a cycle. {proof}"
            return _refuted(member, Witness(text, repelling.second_route, True))
    return None


def _witness(
    statement: Statement, family: Family, members: Members, watched: list[Member]
) -> Theorem | None:
    return (
        _first_witness(watched, statement.at_rest)
        or _first_witness(watched, statement.on_orbits)
        or _without_equilibrium(statement, family, members)
        or _proved_cycle(statement, family, members)
    )


def _borders(family: Family) -> Iterator[Family]:
    """Where a hypothesis with <= or >= is an equality, which no random sample meets."""
    parts = [part for whole in family.domain.hypotheses for part in _conjuncts(whole)]
    for part in parts:
        if part.op in ("<=", ">="):
            changed = (Condition("==", part.args) if other == part else other for other in parts)
            domain = replace(family.domain, hypotheses=tuple(changed))
            yield _without_equations(replace(family, domain=domain, known={}))


def _refuse_holes(family: Family, watched: list[Member]) -> None:
    """Samples of orbits say nothing for a field that is undefined inside the orthant."""
    for member in watched[:SUSPECTS]:
        guards = (
            c
            for f in family.at(member.point).f
            for guard in domain_of(f)
            for c in guard.comparisons()
        )
        for guard in guards:
            gap = guard.args[0] - guard.args[1]
            below, over = (Domain().sample([*family.x], 400, above(sign * gap)) for sign in (-1, 1))
            if guard.op in ("!=", ">", ">=") and gap.has(*family.x) and below.size and over.size:
                place = f" at {member}" * bool(member.point)
                raise ComputationError(
                    f"the model is undefined inside the orthant{place}, "
                    f"where {shown(gap)} changes sign"
                )


def _refuse_cancelled_holes(family: Family) -> None:
    """A lemma would speak of the simplified equations, and not of the paper's."""
    for part in family.model.cancelled:
        guards = domain_of(part.xreplace(family.values))
        for guard in (g for g in guards if any(side.has(*family.x) for side in g.sides())):
            if not family.domain.proves(guard):
                raise ComputationError(
                    f"{shown(part)} cancels, but may be undefined inside the orthant; "
                    "write the equations without it"
                )


def _search(statement: Statement, family: Family, members: Members) -> Theorem:
    watched = _to_watch(members)
    for border in islice(_borders(family), SUSPECTS):
        if len(few := Members(border)) and (
            found := _witness_at_rest(statement, few)
            or _witness(statement, border, few, _to_watch(few)[:SUSPECTS])
        ):
            return found
    if found := _witness(statement, family, members, watched):
        return found
    _refuse_holes(family, watched)
    for member in watched[: SUSPECTS * (statement is STATEMENTS["no cycles"])]:
        if Inspection(member.system, member.start).restless:
            place = f" at {member}" * bool(member.point)
            raise ComputationError(f"an orbit keeps swinging{place}, but no cycle was located")
    extent = f"the equilibria of {len(members)} seeded systems and the orbits of {len(watched)}"
    extent = extent if members.symbols else "its equilibria and several orbits"
    if any(Inspection(member.system, member.start).has_fixed_totals for member in watched):
        extent += ", with each conserved total at its initial value"
    return Theorem(True, Basis.SAMPLE, f"no lemma applies, and no witness was found among {extent}")


def _search_for_cycles(family: Family, members: Members) -> Theorem:
    """That a cycle exists is refuted only by a proof that there is none."""
    order = chain(
        np.argsort(-members.damping, kind="stable")[:SUSPECTS],
        np.linspace(0, len(members) - 1, SPREAD),
    )
    on_borders = (
        member
        for border in islice(_borders(family), SUSPECTS)
        for member in Members(border).chosen([0])
    )
    seen, unseen = [], []
    for member in chain(on_borders, members.chosen(order)):
        if cycle := next(Inspection(member.system, member.start).cycle(), None):
            seen.append(cycle)
        elif proof := _proof(STATEMENTS["no cycles"], Family.of(member.system)):
            return _refuted(
                member,
                Witness(
                    f"there is no cycle, by {proof.lemma.name}",
                    f"orbits from several starts find none. {proof}",
                    True,
                ),
            )
        else:
            unseen.append(member)
    if unseen or not seen:
        raise ComputationError(
            f"no cycle was found at {unseen[0] if unseen else 'any sample'}, "
            "and none could be proved absent"
        )
    if not members.symbols:
        return Theorem(True, Basis.ESTIMATE, seen[0].text, second_route=seen[0].second_route)
    return Theorem(
        True, Basis.SAMPLE, f"no lemma applies, but each of {len(seen)} seeded systems has a cycle"
    )


def _with_certificate(
    statement: Statement, family: Family, function: sympy.Expr
) -> tuple[Proof | None, str, bool]:
    if statement.with_certificate is None:
        raise InputError("this theorem takes no `certificate`")
    named = f"the paper's function {shown(function)}"
    if (
        not function.has(*family.x)
        and statement is not STATEMENTS["no cycles"]
        and (function == 0 or len(family.x) != 2)
    ):
        return None, f"{named} fails: it is constant", True
    try:
        if failure := statement.certificate_fails(family, function):
            return None, f"{named} fails: {failure}", True
        return statement.with_certificate(family, function), f"{named} proves it", False
    except Unmet as unmet:
        return None, f"with {named} it was not shown that {unmet}", False
    except ComputationError as error:
        return None, f"{named} could not be tried: {error}", False


@in_ball_precision
def decide(family: Family, word: str, certificate: sympy.Expr | None = None) -> Theorem:
    if word not in STATEMENTS:
        raise InputError(f"no theorem is called {word!r}; use one of: {', '.join(STATEMENTS)}")
    if dynamics_of(family.model) is not FLOW or clocks(family.model).any():
        raise ComputationError("theorems are checked only for a flow that does not depend on time")
    statement, family = STATEMENTS[word], _without_equations(family)
    _refuse_cancelled_holes(family)
    members = Members(family)
    if not len(members):
        raise ComputationError("no sample meets the hypotheses; check them, or change `region`")
    own, own_text, own_fails = (
        (None, "", False)
        if certificate is None
        else _with_certificate(statement, family, certificate.xreplace(family.values))
    )
    # The one lemma for a cycle needs an equilibrium that repels.
    is_hopeless = not statement.on_orbits and (members.has_interior & ~members.is_unstable).all()
    if refuted := not own and _witness_at_rest(statement, members):  # It is quicker than a proof.
        found = refuted
    elif proof := own or (None if is_hopeless else _proof(statement, family)):
        found = Theorem(True, Basis.PROOF, str(proof), proof.lemma.name)
    else:
        family.domain.budget.questions = Budget.questions
        found = (
            _search(statement, family, members)
            if statement.on_orbits
            else _search_for_cycles(family, members)
        )
    return replace(found, own_proof=own_text, own_proof_fails=own_fails)


def _conjuncts(condition: Condition) -> list[Condition]:
    return (
        [c for part in condition.args for c in _conjuncts(part)]
        if condition.op == "and"
        else [condition]
    )


def _without_equations(family: Family) -> Family:
    """No sample would meet a hypothesis such as b == 0.1, so it is put in."""
    parts = [part for hypothesis in family.domain.hypotheses for part in _conjuncts(hypothesis)]
    domain = replace(family.domain, hypotheses=tuple(part for part in parts if part.op != "=="))
    domain = domain.solving(part.args[0] - part.args[1] for part in parts if part.op == "==")
    values = {p: value.xreplace(domain.change) for p, value in family.values.items()}
    rest = family.rest and tuple(value.xreplace(domain.change) for value in family.rest)
    return Family(family.model, values, replace(domain, change={}), rest, family.start)


def theorem(
    subject: Model | System,
    word: str,
    given: Iterable[sympy.Basic] = (),
    certificate: sympy.Expr | None = None,
) -> Theorem:
    """For one system, or for a model at all positive parameters that satisfy `given`."""
    model = subject.model if isinstance(subject, System) else subject
    values = dict(
        zip(
            model.parameters,
            subject.values if isinstance(subject, System) else model.parameters,
            strict=True,
        )
    )
    hypotheses = tuple(
        from_sympy(condition).map(lambda side: exact(side).xreplace(values)) for condition in given
    )
    if any(side.has(*model.variables) for hypothesis in hypotheses for side in hypothesis.sides()):
        raise InputError("a hypothesis is about the parameters, and names no variable")
    return decide(Family(model, values, Domain(hypotheses)), word, certificate)
