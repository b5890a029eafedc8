"""The tests on other platforms, run against the zip for all platforms: ``make test-platforms``.

``catalogue`` lists the platforms and installs each, with ``wine`` for Windows. ``__main__`` unpacks the zip, puts the
tests beside it, and runs them.
"""
