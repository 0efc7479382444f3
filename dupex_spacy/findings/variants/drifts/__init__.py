"""Long contexts: places that repeat a passage but for a few tokens."""
