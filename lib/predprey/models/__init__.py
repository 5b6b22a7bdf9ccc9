"""Models, each written once in SymPy. `library("lotka_volterra")` gives one by name."""

from collections.abc import Callable

from predprey.errors import InputError
from predprey.models import catalogue, fluctuations
from predprey.models.model import Model, System, symbols

__all__ = ["LIBRARY_NAMES", "Model", "System", "library", "symbols"]

_WRITTEN = {name: item for name, item in vars(catalogue).items() if isinstance(item, Model)}
_DERIVED: dict[str, Callable[[], Model]] = {
    derive.__name__: derive
    for derive in (
        fluctuations.holling_iv_polynomial,
        fluctuations.holling_iv_langevin,
        fluctuations.holling_iv_moments,
        fluctuations.holling_iv_second_moments,
        fluctuations.langevin,
        fluctuations.second_moments,
    )
}

LIBRARY_NAMES = tuple(sorted(_WRITTEN | _DERIVED))


def library(name: str) -> Model:
    if name not in LIBRARY_NAMES:
        raise InputError(f"the library has no model {name!r}; it has {', '.join(LIBRARY_NAMES)}")
    return _WRITTEN[name] if name in _WRITTEN else _DERIVED[name]()
