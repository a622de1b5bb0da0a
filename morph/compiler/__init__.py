"""Compile paradigms and lexicons into an image. Only this package imports pynini."""
