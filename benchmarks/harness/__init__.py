"""What the benchmarks share: data, the tools to compare, timing, and the record of results."""

from .bench import Bench
from .jobs import Job
from .records import main
from .timing import Row
from .tools import lamina

__all__ = ["Bench", "Job", "Row", "lamina", "main"]
