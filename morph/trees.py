"""Trees as lists of heads: words are numbered from 1, and 0 is the root."""

from __future__ import annotations

from collections.abc import Sequence

ROOT = "root"
UNSPECIFIED = "dep"
NO_HEAD = -1
Edge = tuple[int, str]  # a word's head and relation


def dependents(heads: Sequence[int]) -> list[list[int]]:
    """Those of the root, and then of each word, in the sentence's order."""
    below: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for number, head in enumerate(heads, 1):
        if head != NO_HEAD:
            below[head].append(number)
    return below


def fault(heads: Sequence[int]) -> str | None:
    """Why the heads are not one tree, or None if they are. A word with NO_HEAD starts a tree of its own."""
    if any(not NO_HEAD <= head <= len(heads) for head in heads):
        return "a head is outside the sentence"
    below = dependents(heads)
    if len(below[0]) > 1:
        return f"it has {len(below[0])} roots"
    reached = [number for number, head in enumerate(heads, 1) if head <= 0]
    for number in reached:
        reached.extend(below[number])
    return None if len(reached) == len(heads) else "its heads form a cycle"
