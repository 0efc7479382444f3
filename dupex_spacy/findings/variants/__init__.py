"""Places that repeat a passage but for a few words."""
