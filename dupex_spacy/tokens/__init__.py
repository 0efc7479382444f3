"""Strings and ranges in, integer arrays with offsets and boundaries out."""
