"""Wordings that stand several times within sentences."""
