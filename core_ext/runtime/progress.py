"""Progress and cancelling, as one plain callback.

A callback takes the fraction done and stops the work by raising, usually ``Cancelled``. Long
computations call it at least twice a second, and only from the thread that started them.
"""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The callback that reports nothing and never cancels."""


def stage(progress: Progress, start: float, stop: float) -> Progress:
    """A callback whose 0 to 1 is ``start`` to ``stop`` of ``progress``."""
    return lambda fraction: progress(start + (stop - start) * min(max(fraction, 0.0), 1.0))


def open_ended(progress: Progress, expected_steps: float) -> Callable[[], Progress]:
    """For an unknown number of steps: each call reports, and gives a stage with a share of what is left."""
    left = 1.0

    def next_stage() -> Progress:
        nonlocal left
        before, left = left, left * (1 - 2 / expected_steps)
        progress(1 - before)
        return stage(progress, 1 - before, 1 - left)

    return next_stage
