"""A Taylor-series integrator in mpmath. The series come from recurrences on the expressions."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import mpmath as mp
import sympy

ORDER, TOLERANCE = 18, 1e-17
Series = list[Any]


class Taylor:
    """For x' = f(x), where f has sums, products, whole powers and exponentials."""

    def __init__(self, variables: Sequence[sympy.Symbol], rates: Sequence[sympy.Expr]) -> None:
        self.series: dict[sympy.Expr, Series] = {x: [] for x in variables}
        self.states = list(self.series.values())
        self.steps: list[tuple[str, Series, list[Any]]] = []
        self.rates = [self._node(sympy.sympify(rate)) for rate in rates]

    def _step(self, operation: str, *arguments: Any) -> Series:
        self.steps.append((operation, [], list(arguments)))
        return self.steps[-1][1]

    def _product(self, factors: list[sympy.Expr]) -> Series:
        return reduce(lambda a, b: self._step("times", a, b), map(self._node, factors))

    def _node(self, e: sympy.Expr) -> Series:
        if e in self.series:
            return self.series[e]
        if e.is_number:
            node = self._step("constant", mp.mpf(e.evalf(mp.mp.dps)))
        elif e.is_Add or e.as_coeff_Mul()[0] != 1:
            pairs = (term.as_coeff_Mul() for term in sympy.Add.make_args(e))
            node = self._step(
                "sum", *((mp.mpf(c.evalf(mp.mp.dps)), self._node(t)) for c, t in pairs)
            )
        elif e.is_Mul:
            node = self._product(list(e.args))
        elif isinstance(e, sympy.exp):
            node = self._step("exp", self._node(e.args[0]))
        elif e.is_Pow and e.exp == -1:
            node = self._step("inverse", self._node(e.base))
        elif e.is_Pow and e.exp.is_Integer:
            node = self._product([e.base if e.exp > 0 else 1 / e.base] * abs(int(e.exp)))
        else:
            raise NotImplementedError(f"no Taylor recurrence for {e}")
        self.series[e] = node
        return node

    def _expand(self, state: Sequence[Any]) -> None:
        for series, value in zip(self.states, state, strict=True):
            series[:] = [value]
        for _, series, _ in self.steps:
            series.clear()
        for k in range(ORDER):
            for operation, own, arguments in self.steps:
                a = arguments[0]
                if operation == "times":
                    own.append(mp.fdot(a, arguments[1][::-1]))
                elif operation == "sum":
                    own.append(mp.fdot((c, term[k]) for c, term in arguments))
                elif operation == "constant":
                    own.append(mp.mpf(0) if k else a)
                elif operation == "inverse":
                    own.append(-mp.fdot(a[1:], own[::-1]) / a[0] if k else 1 / a[0])
                else:
                    slope = (j * a[j] for j in range(1, k + 1))
                    own.append(mp.fdot(slope, own[::-1]) / k if k else mp.exp(a[0]))
            following = [rate[k] / (k + 1) for rate in self.rates]
            for series, term in zip(self.states, following, strict=True):
                series.append(term)

    def end(self, state: Sequence[Any], time: Any) -> list[Any]:
        while time > 0:
            self._expand(state)
            tails = {k: max(abs(s[k]) for s in self.states) for k in (ORDER - 1, ORDER)}
            step = min([time, *(mp.root(TOLERANCE / tail, k) for k, tail in tails.items() if tail)])
            state, time = [mp.polyval(s[::-1], step) for s in self.states], time - step
        return list(state)
