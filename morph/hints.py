"""Hints that change only speed. Compiled modules declare C functions of these names in their place."""

from __future__ import annotations


def prefetch(table: memoryview, place: int) -> None:
    """Start loading a number that will be read soon."""


def untrack(lasting: object) -> None:
    """Hide an object that is in no cycle from the garbage collector, which would visit it again and again."""
