"""Hints that change only speed. Compiled modules declare C functions of these names in their place."""

from __future__ import annotations


def prefetch(table: memoryview, place: int) -> None:
    """Start loading a number that will be read soon."""


def untrack(lasting: object) -> None:
    """Hide an object that is in no cycle from the garbage collector, which would visit it again and again."""


def read_as_slot(sample: object, name: bytes) -> None:
    """Make a read-only field of the sample's class a slot, which Python reads without a call.

    Cython makes it a property. The name is a literal, and no other field of the sample has its value.
    """


def spliced(head: str, text: str, start: int, end: int, tail: str) -> str:
    """Join a part of a text with two strings, with no string made on the way."""
    return head + text[max(start, 0) : max(end, 0)] + tail
