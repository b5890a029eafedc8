"""The entry class and the dock: the only place with widgets.

QGIS loads ``entry``, which registers the provider and the ``dock``. The dock is made of ``panels``, built from
``widgets``. Its ``controller`` starts ``runs`` of the Processing algorithms, whose ``results`` go on the map, where
``result_actions`` restyles, copies and saves them. ``saved_settings`` keeps the form in the project file. ``toolbox``
adjusts Processing's own dialog.
"""
