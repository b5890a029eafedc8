"""The processes that do the work.

``connection`` joins a cluster or starts one. A local cluster's workers ``start`` as copies of a process that has run
``preload``, and are kept within their ``memory``.
"""
