"""An edge that a rule proposes."""

from __future__ import annotations

from typing import NamedTuple


class Link(NamedTuple):
    """Words count from 1, and the head 0 is the root. A lower `priority` is safer."""

    dependent: int
    head: int
    relation: str
    priority: int
    rule: str
