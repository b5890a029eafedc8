"""The errors that Lamina raises on purpose. Each message names the cause and the remedy."""


class LaminaError(Exception):
    """The base of every error that is meant for a user to read. Any other exception is a bug.

    Examples
    --------
    >>> from lamina.core_ext import LaminaError, SmoothSurface
    >>> try:
    ...     SmoothSurface(smoothing=-1)
    ... except LaminaError as error:
    ...     print(type(error).__name__)
    InputError
    """


class InputError(LaminaError, ValueError):
    """The data or the settings cannot give a surface. It is also a ``ValueError``.

    Examples
    --------
    >>> from lamina.core_ext import InputError, ThinPlateSpline
    >>> try:
    ...     ThinPlateSpline(smoothing=-1)
    ... except InputError as error:
    ...     print("must be 0 or more" in str(error))
    True
    """


class LimitError(LaminaError):
    """The job is past a limit in docs/limits.md, or would not fit in memory. It is raised before allocating.

    Examples
    --------
    >>> from lamina.core_ext import Grid, LimitError
    >>> try:
    ...     Grid.covering(0, 0, 1e6, 1e6, 0.01)
    ... except LimitError:
    ...     print("too many pixels")
    too many pixels
    """


class SolverError(LaminaError):
    """A solver diverged, stalled or met a singular system. More smoothing, or another solver, usually mends it.

    Examples
    --------
    A Gaussian that is far wider than the survey cannot follow rough values.

    >>> import numpy as np
    >>> from lamina.core_ext import RadialBasis, Samples, SolverError, Window
    >>> from lamina.core_ext.solvers.radial_function import Kernel
    >>> rows = np.random.default_rng(0).random((60, 3))
    >>> method = RadialBasis(kernel=Kernel.GAUSSIAN, shape=100, smoothing=0)
    >>> try:
    ...     method.fit(Samples(rows[:, :2], rows[:, 2]), Window.rectangle((0, 0), (1, 1)))
    ... except SolverError:
    ...     print("singular")
    singular
    """


class MissingKernelError(LaminaError):
    """A compiled kernel did not load. Lamina then uses the kernel's NumPy twin, so a fit does not raise this.

    Examples
    --------
    >>> from lamina.core_ext import MissingKernelError, kernels
    >>> try:
    ...     kernels.kernel("unknown")
    ... except MissingKernelError:
    ...     print("neither a binary nor a twin")
    neither a binary nor a twin
    """


class Cancelled(LaminaError):
    """Raise it from a progress callback to stop the work.

    Examples
    --------
    >>> from lamina.core_ext import Cancelled, Samples, ThinPlateSpline, Window
    >>> def stop(fraction):
    ...     raise Cancelled
    >>> samples = Samples([[0, 0], [1, 0], [0, 1], [1, 1]], [1, 2, 3, 5])
    >>> try:
    ...     ThinPlateSpline().fit(samples, Window.rectangle((0, 0), (1, 1)), stop)
    ... except Cancelled:
    ...     print("stopped")
    stopped
    """
