"""Linear algebra and searches that methods share."""
