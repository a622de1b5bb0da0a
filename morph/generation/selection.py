"""Turn what a caller asks for into the set of a model's tags that answers it."""

from __future__ import annotations

from typing import NamedTuple

from morph.tags.inventory import read_request
from morph.tags.pattern import HOLE, Pattern, Slot
from morph.tags.positions import COLLOQUIAL_VARIANTS, GENDER, LENGTH, NUMBER, SPECIAL_VARIANTS, VARIANT

STANDARD = Slot(COLLOQUIAL_VARIANTS + SPECIAL_VARIANTS, negated=True)
SPECIAL = Slot(SPECIAL_VARIANTS)


class Selection(NamedTuple):
    pattern: Pattern
    variants: Slot
    wanted: bytes  # a flag for each tag of the model

    def accepts(self, tag: str) -> bool:
        return self.variants.accepts(VARIANT, tag[VARIANT]) and self.pattern.matches(tag)


class TagIndex:
    """A model's tags by position. A set of tags is an integer with a byte for each, so `&` intersects."""

    def __init__(self, tags: list[str]) -> None:
        self._count = len(tags)
        joined = "".join(tags)
        self._columns = [joined[position::LENGTH] for position in range(LENGTH)]
        self._values = [set(column) for column in self._columns]
        self._qw = self._having(GENDER, {"Q"}) & self._having(NUMBER, {"W"})

    def select(self, request: str) -> list[Selection]:
        """What to try, in order. Unless a variant is named: standard forms, then abbreviations."""
        pattern = read_request(request, self._values)
        found = -1 if pattern.accepts_qw() else ~self._qw
        for position, slot in enumerate(pattern.slots[:VARIANT]):
            if slot != HOLE:
                found &= self._accepted(position, slot)
        named = pattern.slots[VARIANT]
        return [
            Selection(pattern, slot, (found & self._accepted(VARIANT, slot)).to_bytes(self._count))
            for slot in ((STANDARD, SPECIAL) if named == HOLE else (named,))
        ]

    def _accepted(self, position: int, slot: Slot) -> int:
        return self._having(position, {v for v in self._values[position] if slot.accepts(position, v)})

    def _having(self, position: int, values: set[str]) -> int:
        flags = {ord(value): value in values for value in self._values[position]}
        return int.from_bytes(self._columns[position].translate(flags).encode())
