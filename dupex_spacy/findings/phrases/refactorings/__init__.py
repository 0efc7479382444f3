"""The definitions and acronyms that would shorten a text."""
