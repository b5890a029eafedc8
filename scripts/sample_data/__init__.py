"""Invented data.

``make_sample_lake`` and ``make_sample_land`` write ``samples/``, and ``make_surface_fixtures`` writes the saved
surfaces that tests load.
"""
