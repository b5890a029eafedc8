"""The errors that Lamina raises on purpose. Each message names the cause and the remedy."""


class LaminaError(Exception):
    """The base of every error that is meant for a user to read."""


class InputError(LaminaError, ValueError):
    """The data or the settings cannot give a surface."""


class LimitError(LaminaError):
    """The job is past a stated limit. Raised before the memory is allocated."""


class SolverError(LaminaError):
    """A solver diverged, stalled or met a singular system."""


class MissingKernelError(LaminaError):
    """The method needs a compiled kernel that this installation lacks."""


class Cancelled(LaminaError):
    """Raised by a progress callback to stop the work."""
