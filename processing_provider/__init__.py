"""Lamina's Processing provider: everything between QGIS and arrays.

``provider`` lists the ``algorithms``, which declare their ``parameters`` and hand the work to one of the ``jobs``. A
job goes through ``reading``, ``fitting`` and ``writing``. Start reading at ``jobs/fit.py``.
"""
