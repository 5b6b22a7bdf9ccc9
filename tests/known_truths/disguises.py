"""Changes that must move no verdict: names, order, units, the pace of time, an idle variable."""

import re
from dataclasses import dataclass
from math import log

from known_truths.facts import Planted

NAMES = ["prey", "N1", "lambda", "E", "ξ", "host", "V_2", "beta0"]
DECAY = 17  # of the idle variable in a unit of time: faster than any planted mode
SHRINKAGE = 0.001  # its factor in each step of a map


@dataclass
class Disguise:
    planted: Planted
    names: dict  # in the order of the file
    units: dict
    pace: float
    idle: float | None  # where the idle variable comes to rest
    has_clock: bool  # Time is a variable with a name of its own.

    @staticmethod
    def drawn(planted, rng, is_plain):
        variables = list(planted.equations)
        if is_plain:
            return Disguise(
                planted, {x: x for x in variables}, dict.fromkeys(variables, 1), 1, None, False
            )
        idle = None if planted.noise else [None, 0, 1][rng.integers(3)]
        variables += [] if idle is None else ["idle"]
        order = [variables[i] for i in rng.permutation(len(variables))]
        names = dict(zip(order, map(str, rng.permutation(NAMES)), strict=False))
        units = {x: float(f"{rng.choice([1, 2, 5])}e{rng.integers(-9, 9)}") for x in variables}
        pace = 10.0 ** rng.integers(-6, 7) if planted.kind == "ode" else 1
        return Disguise(planted, names, units, pace, idle, rng.random() < 0.5)

    @property
    def idle_eigenvalue(self):
        return -DECAY if self.planted.kind == "ode" else SHRINKAGE

    @property
    def idle_exponent(self):
        return -DECAY if self.planted.kind == "ode" else log(SHRINKAGE)

    def point(self, values, idle=None):
        """With the idle variable at rest, or at `idle`."""
        whole = {**values, "idle": self.idle if idle is None else idle}
        return {new: f"({whole[x]})*{self.units[x]}" for x, new in self.names.items()}

    def file(self):
        """The sections `models` and `cases`. The old names become helpers."""
        planted, rest = self.planted, self.idle
        flow = planted.kind == "ode"
        idle = f"{DECAY}*({rest} - idle)" if flow else f"{rest} + {SHRINKAGE}*(idle - {rest})"
        equations = {**planted.equations, "idle": idle}
        forced = any(re.search(r"\bt\b", f) for f in equations.values())
        clock = "clock" if self.has_clock else f"(t*{self.pace})"
        model = {
            "kind": planted.kind,
            "let": {x: f"{new}/{self.units[x]}" for x, new in self.names.items() if x != new},
            "equations": {
                new: f"({re.sub(TIME, clock, equations[x])})*{self.units[x]}*{self.pace}"
                for x, new in self.names.items()
            },
            "noise": {
                self.names[x]: f"({g})*{self.units[x]}*sqrt({self.pace})"
                for x, g in planted.noise.items()
            },
        }
        initial = self.point(planted.initial, idle=2)
        if forced and self.has_clock:
            model["equations"] = {"clock": self.pace, **model["equations"]}
            initial["clock"] = 0
        case = {"model": "m", "parameters": planted.parameters, "initial": initial}
        sections = {"models": {"m": model}, "cases": {"c": case}}
        if planted.noise:
            sections["ensembles"] = {
                "e": {
                    "case": "c",
                    "time": f"20/{self.pace}",
                    "step": f"0.02/{self.pace}",
                    "seed": 1,
                }
            }
        return sections

    def settings(self, fact):
        settings = {
            k: v
            for k, v in fact.settings.items()
            if k not in ("avoid", "frequency", "false_within")
        }
        for key in {"time", "step"} & set(settings):
            settings[key] = f"{settings[key]}/{self.pace}"
        if "steps" in settings:
            settings |= {
                "steps": [f"{h}/{self.pace}" for h in settings["steps"]],
                "variable": self.names["x"],
            }
        if "near" in settings:  # As someone would type it: a little off.
            settings["near"] = self.point(
                {x: f"{1.02 * v:.3g}" for x, v in settings["near"].items()}
            )
        return settings | (
            {"ensemble": "e"} if fact.quantity == "second_moments" else {"case": "c"}
        )

    def factor(self, fact):
        """By how much the change of units multiplies a value."""
        if fact.quantity == "first_lyapunov":  # It is that of an eigenvector of length 1.
            return 2 / (self.units["x"] ** 2 + self.units["y"] ** 2)
        rates = dict.fromkeys(("eigenvalues", "moduli", "lyapunov_exponents"), self.pace)
        return (rates | {"cycle_period": 1 / self.pace, "end_values": self.units.get("x")}).get(
            fact.quantity, 1
        )

    def value(self, fact):
        value, factor = fact.value, self.factor(fact)
        if fact.quantity == "stability" and isinstance(value, list):
            return _types(
                value + [self.idle_eigenvalue] * (self.idle is not None), self.planted.kind
            )
        if fact.quantity == "lyapunov_exponents" and self.idle is not None:
            value = sorted([*value, self.idle_exponent], reverse=True)[: len(value)]
        if isinstance(value, dict):
            return {self.names[x]: v * self.units[x] for x, v in value.items()}
        if isinstance(value, list):
            return [v * factor for v in value]
        return value if value is None or isinstance(value, tuple) else value * factor


TIME = re.compile(r"\bt\b")


def _types(eigenvalues, kind):
    """The true and the false words."""
    grows = {abs(z) > 1 if kind == "map" else z.real > 0 for z in eigenvalues}
    if len(grows) == 2:
        return ["unstable", "saddle"], ["stable", "stable node"]
    sense, other = ("unstable", "stable") if True in grows else ("stable", "unstable")
    shapes = ("focus", "node") if any(z.imag for z in eigenvalues) else ("node", "focus")
    return [sense, f"{sense} {shapes[0]}"], [other, f"{sense} {shapes[1]}", "centre"]
