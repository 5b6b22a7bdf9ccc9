"""The verdict on printed numbers."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, cast

import flint
import numpy as np

from predprey.analysis.rest import Equilibrium
from predprey.errors import ComputationError
from predprey.judging.brackets.rewrites import of_equilibrium
from predprey.judging.findings import Cause, Finding, Reason, verdict_of
from predprey.judging.numbers.causes import find_cause
from predprey.judging.numbers.digits import (
    MOST_SHOWN,
    as_ball,
    digits_agreeing,
    rounds_to,
    show,
    truncates_to,
)
from predprey.judging.numbers.measurement import Measurement, positions, rounded_inputs
from predprey.judging.numbers.rounding import within_rounding
from predprey.judging.numbers.slips import slip_of_the_pen
from predprey.judging.numbers.target import Target
from predprey.judging.objects.candidates import AtRest
from predprey.judging.readings import Fit, Reading, T, kindest
from predprey.models.arithmetic import BALL
from predprey.models.model import Array
from predprey.outputs.rows import Basis, Verdict
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Case, Claim, S, first_of

DOUBLE_DIGITS = 13  # The search for a cause works in doubles, and can match no more.
TRUNCATED = Cause(Reason.TRUNCATION, "truncated instead of rounded")
WHOLE = Cause(Reason.COARSE, "rounded to a whole number, which is off by more than 5%")
FAR = 3  # times an estimated error: a miss by less is no accusation
WIDEST_BAR = 0.1  # of a value's size: with a wider error bar nothing is known
NEGLIGIBLE, SMALL = (
    1e-6,
    1e-3,
)  # of its size: a run's value that is a bare 0, and any that nearly is
TIE = 1e-5  # of the last digit: a value this near to halfway may be rounded either way
TELLING = 3  # digits, with which printed numbers identify their object
AGREEMENT = 0.1  # The two routes must differ by less than this share of the paper's miss.


def _nearest(wanted: Array, values: Array) -> Array:
    """A different one of `values` for each of `wanted`, at the least total distance."""
    from scipy.optimize import linear_sum_assignment  # Slow to import.

    # The root favours exact pairs over a spread of near ones.
    return linear_sum_assignment(
        np.sqrt(np.nan_to_num(np.abs(wanted[:, None] - values), nan=1e300))
    )[1]


class _Comparison:
    """The printed rows of a claim against one measurement."""

    def __init__(self, claim: Claim[object, Numeral], measurement: Measurement) -> None:
        self.claim, self.measurement = claim, measurement
        self.numerals: list[Numeral] = list(claim.printed.values())
        self.printed = np.array([complex(numeral) for numeral in self.numerals])
        self.places = self._places(np.array([complex(value) for value in measurement.values]))
        self.values = [measurement.values[i] for i in self.places]
        self.doubles = np.array([complex(value) for value in self.values])
        self.digits = max(len(numeral.real.digits) for numeral in self.numerals)
        self.sizes = [measurement.sizes[i] if len(measurement.sizes) else 0.0 for i in self.places]
        self.far = 1 if measurement.verified else FAR
        self.rounds = [self._rounds(i) for i in range(len(self.values))]

    def _rounds(self, i: int) -> bool | None:
        numeral, exact = self.numerals[i], self.measurement.verified
        zero = 0 if numeral.real.reach or exact else NEGLIGIBLE * self.sizes[i]
        rounds = rounds_to(numeral, self.values[i], zero, self.far)
        is_tie = (
            rounds is None and not exact and self.values[i].rad() < TIE * float(numeral.real.reach)
        )
        return is_tie or rounds

    def _places(self, values: Array) -> Sequence[int]:
        if not self.measurement.ordered:
            return list(_nearest(self.printed, values))
        return list(positions(self.claim.printed, self.measurement.labels).values())

    def select(self, values: Array) -> Array:
        if self.measurement.ordered:
            return values[list(self.places)]
        return np.array([column[self._places(column)] for column in values.T]).T

    def excuse(self, i: int) -> Cause | None:
        """The bounded reason, if there is one, why row i misses its last digit."""
        numeral, value, error = self.numerals[i], self.values[i], self.claim.sampling_error
        if self.measurement.round_off:
            bound = self.measurement.round_off[self.places[i]]
            if rounds_to(numeral, value, bound):
                miss = abs(complex(value - BALL.constant(numeral.real.value)))
                text = (
                    f"round-off: off by {miss:.1e}, and a run in doubles can be off by {bound:.1e}"
                )
                return Cause(Reason.ROUND_OFF, text)
        if error and rounds_to(numeral, value, error):
            return Cause(Reason.SAMPLING, f"within the stated sampling error of {error:g}")
        if self.rounds[i] is None:
            return Cause(
                Reason.SAMPLING,
                f"it agrees within {self.far} times our error bar of {float(value.rad()):.1g}",
            )
        if (scatter := self.measurement.scatter) and rounds_to(
            numeral, value, scatter
        ) is not False:
            return Cause(Reason.SAMPLING, f"within the {scatter:.1g} by which finite runs scatter")
        if not numeral.real.reach and abs(value) < SMALL * self.sizes[i]:
            return Cause(
                Reason.COARSE, f"it is not zero, but less than {SMALL:g} of its usual size"
            )
        if truncates_to(numeral, value):
            return TRUNCATED
        part = numeral.real
        slack = min(part.reach, part.unit / 2 - part.reach) if part.bare else 0
        return WHOLE if slack and rounds_to(numeral, value, float(slack)) else None

    @cached_property
    def causes(self) -> dict[int, Cause | None]:
        """For each row that misses, its excuse. A row that has none is discrepant."""
        causes = {i: self.excuse(i) for i, rounds in enumerate(self.rounds) if not rounds}
        if None not in causes.values():
            return causes
        case, found = first_of(Case, vars(self.claim.settings).values()), None
        if case and self.digits <= DOUBLE_DIGITS and np.isfinite(self.doubles).all():
            found = within_rounding(
                self.target, self.measurement, self.select, rounded_inputs(case)
            )
        # An excuse that does not account for the whole claim is as likely to be chance.
        weak = (Reason.TRUNCATION, Reason.COARSE)
        return {
            i: cause if cause and cause.reason not in weak else found for i, cause in causes.items()
        }

    @property
    def target(self) -> Target:
        return Target.of(self.numerals, self.doubles)

    @property
    def verdict(self) -> Verdict:
        if None in self.causes.values():
            return Verdict.DISCREPANT
        return Verdict.APPROXIMATE if self.causes else Verdict.REPRODUCED

    def confirm(self, wrong: list[int]) -> dict[int, str]:
        name, values = self.measurement.second_route()
        doubles = np.array([complex(value) for value in values])
        places = self.places if self.measurement.ordered else _nearest(self.doubles, doubles)
        for i in wrong:
            first, second, printed = self.values[i], as_ball(values[places[i]]), self.numerals[i]
            miss = abs(
                first
                - flint.acb(*map(BALL.constant, (printed.real.value, printed.imaginary.value)))
            )
            same = complex(first) == complex(second)  # Both may be minus infinity.
            if not (same or abs(first - second).lower() <= AGREEMENT * miss + FAR * first.rad()):
                raise ComputationError(
                    f"two routes disagree: {show(self.values[i])} "
                    f"against {_short(values[places[i]])} by {name}"
                )
        return {i: f"; second route, {name}: {_short(values[places[i]])}" for i in wrong}

    def sought_cause(self) -> Cause | None:
        if self.digits > DOUBLE_DIGITS or not np.isfinite(self.doubles).all():
            return None
        if self.claim.seeks_cause:
            return find_cause(self.target, self.numerals, self.measurement, self.select)
        slip = slip_of_the_pen(self.numerals, self.doubles)
        return Cause(Reason.SLIP, slip) if slip else None

    def findings(self, reading: Reading[object]) -> list[Finding]:
        causes, confirmed = dict(self.causes), dict[int, str]()
        if wrong := [i for i, cause in causes.items() if cause is None]:
            confirmed = self.confirm(wrong)
            causes |= dict.fromkeys(wrong, self.sought_cause())
        elif rounded := [i for i, c in causes.items() if c and c.reason is Reason.ROUNDED_INPUT]:
            simpler = self.sought_cause()  # Such as 1/3 for 0.333.
            if simpler and simpler.reason is Reason.ROUNDED_INPUT:
                causes |= dict.fromkeys(rounded, simpler)

        def finding(i: int, row: str) -> Finding:
            numeral, value, recorded = self.numerals[i], self.values[i], self.claim.correct.get(row)
            cause, missed = causes.get(i) or reading.excuse, self.rounds[i] is False
            verdict = cause.verdict if cause else verdict_of(i not in causes)
            error, basis = f"estimated error below {_power_above(value)}", Basis.ESTIMATE
            if self.measurement.verified:
                error = f"verified interval of radius below {_power_above(value)}"
                basis = Basis.ENCLOSURE
                error += ", which excludes the printed value" * missed
            agreement = digits_agreeing(numeral, self.doubles[i]) if missed else ""
            parts = (
                self.measurement.method + reading.remark,
                agreement,
                error + confirmed.get(i, ""),
            )
            holds = recorded is None or (
                isinstance(recorded, Numeral) and rounds_to(recorded, value) is not False
            )
            computed = show(value, max(MOST_SHOWN, self.digits + 1))
            evidence = "; ".join(filter(None, parts))
            return Finding(
                row,
                numeral.text,
                computed,
                verdict,
                evidence,
                basis,
                cause,
                holds,
                "",
                reading.name,
                agreement,
            )

        return [finding(i, row) for i, row in enumerate(self.claim.printed)]


def _power_above(value: flint.acb) -> str:
    return f"1e{int(np.floor(np.log10(max(float(value.rad()), 1e-51)))) + 1}"


def _short(value: Any) -> str:
    number = complex(value)
    if abs(number.imag) <= 1e-20 * abs(number):
        return f"{number.real:.12g}"
    return f"{number.real:.12g}{number.imag:+.12g}i"


def _compare(claim: Claim[object, Numeral], measurements: Iterable[Measurement]) -> _Comparison:
    """Raises the precision until every printed digit is decided, or no method is left."""
    last, reason = None, "no more precise method is available"
    try:
        for measurement in measurements:
            last = _Comparison(claim, measurement)
            if None not in last.rounds:
                break
    except ComputationError as error:
        if last is None:
            raise
        reason = str(error)
    if last is None:
        raise ComputationError(
            "the value is too uncertain: round-off grows too fast, as on a chaotic orbit"
        )
    for numeral, value, size, rounds in zip(
        last.numerals, last.values, last.sizes, last.rounds, strict=True
    ):
        if rounds is None and not value.rad() <= WIDEST_BAR * max(abs(complex(value)), size):
            raise ComputationError(
                f"the value is {_short(value)} with an error of {float(value.rad()):.1g}, "
                f"too uncertain to judge {numeral}, and {reason}"
            )
    return last


def by_readings(
    readings: Callable[[Claim[S, Numeral]], Iterable[Reading[T]]],
    measure: Callable[[Claim[S, Numeral], T], Iterable[Measurement]],
) -> Callable[[Claim[S, Numeral], object], list[Finding]]:
    """The judge of a numerical quantity of an object that has to be identified first."""

    def judge(claim: Claim[S, Numeral], _: object) -> list[Finding]:
        compared: dict[int, _Comparison] = {}
        tried: list[Reading[T]] = []  # Kept, so that no id is used twice.

        def weigh(reading: Reading[T]) -> Verdict:
            tried.append(reading)
            compared[id(reading.subject)] = comparison = _compare(
                claim, measure(claim, reading.subject)
            )
            remote = reading.fit is not Fit.MEANT and comparison.verdict is not Verdict.REPRODUCED
            return (
                Verdict.DISCREPANT if remote and reading.fit is Fit.REMOTE else comparison.verdict
            )

        parts = {
            abs(p.value): p.digits
            for n in claim.printed.values()
            for p in (n.real, n.imaginary)
            if p.value
        }
        best = kindest(readings(claim), weigh, sum(map(len, parts.values())) >= TELLING)
        chosen = compared[id(best.subject)]
        at, found = cast(object, claim.settings), cast(object, best.subject)
        if type(at) is AtRest and type(found) is Equilibrium:  # Nothing else enters the measure.
            rewrites = partial(of_equilibrium, at.case, found, lambda e: measure(claim, cast(T, e)))
            chosen.measurement = replace(chosen.measurement, rewrites=rewrites)
        return chosen.findings(cast(Reading[object], best))

    return judge


def by_digits(
    measure: Callable[[Claim[S, Numeral]], Iterable[Measurement]],
) -> Callable[[Claim[S, Numeral], object], list[Finding]]:
    """The judge of a numerical quantity that has one reading."""
    return by_readings(lambda _: [Reading("", None)], lambda claim, _: measure(claim))
