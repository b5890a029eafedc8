"""Benchmarks, one a module, run from the checkout's root as ``python -m benchmarks.NAME [--quick]``."""

import scripts  # noqa: F401  (makes the checkout importable as ``lamina``)
