"""Trains the ranker of variants, and counts the usage of English law."""
