"""What the benchmarks share: data, the tools to compare, timing, and the record of results."""

from .bench import Bench, Row, main
from .jobs import Job
from .tools import lamina

__all__ = ["Bench", "Job", "Row", "lamina", "main"]
