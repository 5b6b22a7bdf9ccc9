"""The two ways in which work fails. Neither is ever a verdict."""


class InputError(ValueError):
    """A file or an argument is wrong. The message names the cause."""


class ComputationError(RuntimeError):
    """A computation gave no answer that can be trusted. The message says why."""


# What arithmetic on a user's model can raise. NumPy's LinAlgError is a ValueError.
FAILURES = (ComputationError, ValueError, ArithmeticError, RecursionError)
