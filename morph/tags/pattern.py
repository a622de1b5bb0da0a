"""Tag patterns: tags with holes."""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from typing import NamedTuple

from morph.errors import TagError
from morph.tags.positions import COVERS, GENDER, LENGTH, NUMBER, QW_MEMBERS, members

SLOT = re.compile(r"\[[^\[\]\s]+\]|[^\[\]\s]")


class Slot(NamedTuple):
    """What one position accepts: the values listed, or all but those."""

    values: str
    negated: bool = False

    def accepts(self, position: int, value: str) -> bool:
        if value in self.values:
            return not self.negated
        return any((member in self.values) != self.negated for member in members(position, value))


HOLE = Slot("", negated=True)


@lru_cache(maxsize=4096)
def _test(position: int, slot: Slot) -> tuple[int, str, bool]:
    """The slot with cover values worked in: the values that it accepts, or if negated, refuses."""
    values = (*slot.values, *COVERS.get(position, ()))
    return position, "".join(v for v in values if slot.accepts(position, v) != slot.negated), slot.negated


@lru_cache(maxsize=4096)
def _slot(text: str) -> Slot:
    # In the second position "?" is a value too (C?, kolik); a set names it: [?].
    if text in ".?":
        return HOLE
    is_negated = text.startswith("[^") and len(text) > len("[^]")
    return Slot(text[1 + is_negated : -1] or text, is_negated)


def parse_slots(text: str) -> list[Slot]:
    if rest := SLOT.sub("", text):
        raise TagError(f"bad pattern {text!r}: unexpected {rest[0]!r}")
    slots = list(map(_slot, SLOT.findall(text)))
    if len(slots) > LENGTH:
        raise TagError(f"bad pattern {text!r}: {len(slots)} positions, and a tag has {LENGTH}")
    return slots


class Pattern:
    """`.` and `?` are any value, `[abc]` and `[^abc]` are sets, and a short pattern leaves the rest open.

    An atomic value also matches a cover value that holds it: `VpM` matches `VpYS---XR-AA---`.
    """

    def __init__(self, text: str) -> None:
        slots = parse_slots(text)
        self.text = text
        self.slots = (*slots, *[HOLE] * (LENGTH - len(slots)))

    @cached_property
    def _tests(self) -> list[tuple[int, str, bool]]:
        return [_test(position, slot) for position, slot in enumerate(self.slots) if slot is not HOLE]

    def matches(self, tag: str) -> bool:
        if len(tag) != LENGTH:
            raise TagError(f"bad tag {tag!r}: {len(tag)} positions, and a tag has {LENGTH}")
        for position, listed, negated in self._tests:
            if (tag[position] in listed) == negated:
                return False
        return tag[GENDER : NUMBER + 1] != "QW" or self.accepts_qw()

    def accepts_qw(self) -> bool:
        gender, number = self.slots[GENDER], self.slots[NUMBER]
        if "Q" in gender.values or "W" in number.values:
            return True
        return any(gender.accepts(GENDER, g) and number.accepts(NUMBER, n) for g, n in map(tuple, QW_MEMBERS))

    def __repr__(self) -> str:
        return f"Pattern({self.text!r})"
