"""The entry class and the dock: the only place with widgets."""
