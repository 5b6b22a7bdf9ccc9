"""The words in which stability and behaviour are claimed and found."""

_SENSES = ("", "stable ", "unstable ")

# What the nonlinear terms decide when the linearisation does not.
NONLINEAR_TYPES = frozenset(
    {"stable", "unstable", "sink", "source"}
    | {sense + shape for sense in _SENSES for shape in ("node", "focus")}
)
ATTRACTING = frozenset({"stable", "stable node", "stable focus", "sink"})
STABILITY_TYPES = (
    NONLINEAR_TYPES
    | {"centre", "saddle", "saddle focus", "non-hyperbolic"}
    | {sense + shape for sense in _SENSES for shape in ("star node", "improper node")}
)

FATES = frozenset({"converges", "limit cycle", "diverges", "bounded"})
SPIRALS = frozenset({"spirals inward", "spirals outward"})
BEHAVIOURS = FATES | SPIRALS | {"breaks down", "closed orbit"}
