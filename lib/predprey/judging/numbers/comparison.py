"""The verdict on printed numbers."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import flint
import numpy as np

from predprey.errors import ComputationError
from predprey.judging.findings import Cause, Finding, Reason, verdict_of
from predprey.judging.numbers.causes import find_cause, slip_of_the_pen
from predprey.judging.numbers.digits import MOST_SHOWN, as_ball, rounds_to, show, truncates_to
from predprey.judging.numbers.measurement import Measurement, positions
from predprey.models.arithmetic import BALL
from predprey.models.model import Array
from predprey.paper.language.numerals import Numeral
from predprey.paper.records import Claim, S

DOUBLE_DIGITS = 13  # The search for a cause works in doubles, and can match no more.
TRUNCATED = Cause(Reason.TRUNCATION, "truncated instead of rounded")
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
        self.rounds = list(map(rounds_to, self.numerals, self.values))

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
        return TRUNCATED if truncates_to(numeral, value) else None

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
            if not abs(first - second).lower() <= AGREEMENT * miss + first.rad():
                raise ComputationError(
                    f"two routes disagree: {show(self.values[i])} "
                    f"against {_short(values[places[i]])} by {name}"
                )
        return {i: f"; second route, {name}: {_short(values[places[i]])}" for i in wrong}

    def findings(self) -> list[Finding]:
        missed = [i for i, rounds in enumerate(self.rounds) if not rounds]
        causes = {i: self.excuse(i) for i in missed}
        confirmed: dict[int, str] = {}
        if wrong := [i for i in missed if causes[i] is None]:
            confirmed = self.confirm(missed)
            if self.digits > DOUBLE_DIGITS:
                found = None
            elif self.claim.seeks_cause:
                found = find_cause(self.numerals, self.doubles, self.measurement, self.select)
            else:
                slip = slip_of_the_pen(self.numerals, self.doubles)
                found = Cause(Reason.SLIP, slip) if slip else None
            # Truncation that does not account for the whole claim is as likely to be chance.
            wrong += [i for i in missed if causes[i] is TRUNCATED]
            causes |= dict.fromkeys(wrong, found)

        def finding(i: int, row: str) -> Finding:
            value, recorded = self.values[i], self.claim.correct.get(row)
            cause = causes.get(i)
            verdict = cause.verdict if cause else verdict_of(i not in missed)
            if self.measurement.verified:
                excludes = ", which excludes the printed value" if i in missed else ""
                error = f"verified interval of radius below {_power_above(value)}{excludes}"
            else:
                error = f"estimated error below {_power_above(value)}"
            holds = recorded is None or (
                isinstance(recorded, Numeral) and rounds_to(recorded, value) is not False
            )
            evidence = f"{self.measurement.method}; {error}{confirmed.get(i, '')}"
            computed = show(value, max(MOST_SHOWN, self.digits + 1))
            return Finding(row, self.numerals[i].text, computed, verdict, evidence, cause, holds)

        return [finding(i, row) for i, row in enumerate(self.claim.printed)]


def _power_above(value: flint.acb) -> str:
    return f"1e{int(np.floor(np.log10(max(float(value.rad()), 1e-51)))) + 1}"


def _short(value: Any) -> str:
    number = complex(value)
    if abs(number.imag) <= 1e-20 * abs(number):
        return f"{number.real:.12g}"
    return f"{number.real:.12g}{number.imag:+.12g}i"


def by_digits(
    measure: Callable[[Claim[S, Numeral]], Iterator[Measurement]],
) -> Callable[[Claim[S, Numeral], object], list[Finding]]:
    """The judge of a numerical quantity."""
    return lambda claim, _: _compare(claim, measure(claim))


def _compare(claim: Claim[object, Numeral], measurements: Iterator[Measurement]) -> list[Finding]:
    """Raises the precision until every printed digit is decided, or fails."""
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
            "round-off grows too fast to compute the value: the orbit is chaotic"
        )
    if None in last.rounds:
        i = last.rounds.index(None)
        raise ComputationError(
            f"the value is {_short(last.values[i])} "
            f"with an error of {float(last.values[i].rad()):.1g}, "
            f"too uncertain to judge the last digit of {last.numerals[i]}, and {reason}"
        )
    return last.findings()
