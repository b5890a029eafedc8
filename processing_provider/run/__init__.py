"""One run of an algorithm.

``invocation`` gives its parameters as plain values, with its log and progress. ``layer_snapshots`` copies what the
worker thread needs of the project's layers. ``provenance`` keeps the log and settings for the report and the files'
metadata, and ``command_line`` writes the command that repeats the run. ``requirements`` checks the packages that a run
needs, and ``paths`` finds the plugin's files.
"""
