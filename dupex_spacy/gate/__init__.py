"""The gate: what is new against a baseline, and the boilerplate that users mean to keep."""
