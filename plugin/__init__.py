"""The entry class and the dock: the only place with widgets.

QGIS loads ``entry``, which registers the provider and the ``dock``. The dock is made of ``panels``, built from
``widgets``. Its ``controller`` starts ``runs`` of the Processing algorithms, and ``saved_settings`` keeps the form in
the project file.
"""
