"""The manual's generated pages.

``reference`` describes the algorithms and ``publish_benchmarks`` gives the measured figures. Both rewrite marked
``sections`` of a page.
"""
