"""What a long computation needs around it: errors, progress, threads and memory limits.

``errors`` holds the exceptions that users see, and ``checks`` raises them for bad settings. ``progress`` is the one
callback for progress and Cancel, which ``pacing`` and ``parallel`` call between batches of work. ``blas_threads`` stops
BLAS competing with our threads, and ``memory`` refuses a job that would not fit. QGIS imports this package when it
starts, so nothing here may load SciPy at import.
"""
