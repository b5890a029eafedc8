"""From arrays to files that take their names only when whole."""
