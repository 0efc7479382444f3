"""Passages that were copied, and perhaps edited."""
