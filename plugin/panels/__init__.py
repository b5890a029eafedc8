"""The parts of the dock.

``form`` stacks the ``inputs``, the ``smoothing`` slider and the ``parameter_groups``. Below it are ``fit_summary``,
with its ``plot``, and the ``footer`` with Run. ``sample_data`` loads the sample lake.
"""
