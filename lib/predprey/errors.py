"""The two ways in which work fails. Neither is ever a verdict."""


class InputError(ValueError):
    """A file or an argument is wrong. The message names the cause."""


class ComputationError(RuntimeError):
    """A computation gave no answer that can be trusted. The message says why."""


def explained(error: Exception) -> str:
    """The message of one of ours. Any other is a fault of predprey's, and says so."""
    if isinstance(error, InputError | ComputationError):
        return str(error)
    return f"predprey failed on this input ({type(error).__name__}: {error})"
