"""The parts of the dock.

``form`` stacks the ``inputs``, the ``smoothing`` slider and the ``parameter_groups`` of ``parameter_widgets``. Below
it are the ``summary`` of the last run, and the ``footer`` with Run. ``sample_data`` loads the sample lake.
"""
