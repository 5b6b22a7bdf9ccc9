"""Decides a theorem for a family: a proof, or a witness, or a search that found neither."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice

import numpy as np
import sympy

from predprey.analysis.algebra.conditions import Condition, either, from_sympy
from predprey.analysis.dynamics import FLOW, dynamics_of
from predprey.analysis.structure import clocks
from predprey.analysis.theorems.domain import Budget, Domain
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
        look = Inspection(member.system)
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


def _search(statement: Statement, family: Family, members: Members) -> Theorem:
    flags = (
        members.boundary_attracts,
        members.is_unstable,
        members.has_several,
        members.damping < 2,
    )
    suspects = members.chosen(chain.from_iterable(np.flatnonzero(f)[:SUSPECTS] for f in flags))
    watched = _to_watch(members)
    found = _first_witness(chain(suspects, watched), statement.at_rest) or _first_witness(
        watched, statement.on_orbits
    )
    if not found and statement is STATEMENTS["globally stable"]:
        for member in islice(members.chosen(np.flatnonzero(~members.has_interior)), SUSPECTS):
            if family.at(member.point).at_rest.proves(either()):
                return _refuted(
                    member,
                    Witness(
                        "there is no interior equilibrium, by exact algebra",
                        "Newton's method finds none",
                        True,
                    ),
                )
    extent = f"the equilibria of {len(members)} seeded systems and the orbits of {len(watched)}"
    return found or Theorem(
        True,
        Basis.SAMPLE,
        "no lemma applies, and no witness was found among "
        f"{extent if members.symbols else 'its equilibria and several orbits'}",
    )


def _search_for_cycles(family: Family, members: Members) -> Theorem:
    """That a cycle exists is refuted only by a proof that there is none."""
    order = chain(
        np.argsort(-members.damping, kind="stable")[:SUSPECTS],
        np.linspace(0, len(members) - 1, SPREAD),
    )
    seen, unseen = [], []
    for member in members.chosen(order):
        if cycle := next(Inspection(member.system).cycle(), None):
            seen.append(cycle)
        elif proof := _proof(STATEMENTS["no cycles"], family.at(member.point)):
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
    if failure := statement.certificate_fails(family, function):
        return None, f"{named} fails: {failure}", True
    try:
        return statement.with_certificate(family, function), f"{named} proves it", False
    except Unmet as unmet:
        return None, f"with {named} it was not shown that {unmet}", False


@in_ball_precision
def decide(family: Family, word: str, certificate: sympy.Expr | None = None) -> Theorem:
    if word not in STATEMENTS:
        raise InputError(f"no theorem is called {word!r}; use one of: {', '.join(STATEMENTS)}")
    if dynamics_of(family.model) is not FLOW or clocks(family.model).any():
        raise ComputationError("theorems are checked only for a flow that does not depend on time")
    statement, family = STATEMENTS[word], _without_equations(family)
    members = Members(family)
    if not len(members):
        raise ComputationError("no sample meets the hypotheses; check them, or change `region`")
    own, own_text, own_fails = (
        (None, "", False)
        if certificate is None
        else _with_certificate(statement, family, certificate.xreplace(family.values))
    )
    if proof := own or _proof(statement, family):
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
    return Family(family.model, values, replace(domain, change={}), rest)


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
