"""Drivers that regenerate data and measure. Run them from the root: python -m scripts.NAME."""
