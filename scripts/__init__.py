"""Thin drivers, whose logic is in library/. Run them from the root: python -m scripts.NAME."""
