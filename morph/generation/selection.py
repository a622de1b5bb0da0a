"""Turn what a caller asks for into the set of a model's tags that answers it."""

from __future__ import annotations

from functools import lru_cache

from morph.tags.inventory import read_request
from morph.tags.pattern import HOLE, Pattern, Slot
from morph.tags.positions import COLLOQUIAL_VARIANTS, GENDER, LENGTH, NUMBER, SPECIAL_VARIANTS, VARIANT

STANDARD = Slot(COLLOQUIAL_VARIANTS + SPECIAL_VARIANTS, negated=True)
SPECIAL = Slot(SPECIAL_VARIANTS)


def _variants(pattern: Pattern) -> tuple[Slot, ...]:
    """What to try, in order. Unless a variant is named: standard forms, then abbreviations."""
    return (STANDARD, SPECIAL) if pattern.slots[VARIANT] == HOLE else (pattern.slots[VARIANT],)


class TagIndex:
    """A model's tags by position. A set of tags is an integer with a bit for each, so `&` intersects."""

    def __init__(self, tags: list[str]) -> None:
        self._known = frozenset(tags)
        self._size = len(tags) // 8 + 1
        joined = "".join(reversed(tags))
        self._columns = [joined[position::LENGTH] for position in range(LENGTH)]
        self._values = [set(column) for column in self._columns]
        self._accepted = lru_cache(maxsize=4096)(self._tags_accepted)
        self._by_value = lru_cache(maxsize=4096)(
            lambda position, value: self._accepted(position, Slot(value))
        )
        self._qw = self._having(GENDER, {"Q"}) & self._having(NUMBER, {"W"})

    def select(self, request: str) -> list[bytes]:
        """For each attempt that a pattern or a compact tag stands for, the bits of its tags."""
        found = -1
        if request in self._known and "?" not in request:  # a whole tag needs no parsing
            for position, value in enumerate(request):
                found &= self._by_value(position, value)
            is_qw = request[GENDER : NUMBER + 1] in ("QW", "FS", "NP")
            return [(found if is_qw else found & ~self._qw).to_bytes(self._size, "little")]
        pattern = read_request(request, self._values)
        for position, slot in enumerate(pattern.slots[:VARIANT]):
            if slot is not HOLE:
                found &= self._accepted(position, slot)
        if found & self._qw and not pattern.accepts_qw():
            found &= ~self._qw
        return [
            (found & self._accepted(VARIANT, v)).to_bytes(self._size, "little") for v in _variants(pattern)
        ]

    def patterns(self, request: str) -> list[tuple[Pattern, Slot]]:
        """The same attempts, for tags that the model may lack: a pattern, and the variants to take."""
        pattern = read_request(request, self._values)
        return [(pattern, variants) for variants in _variants(pattern)]

    def _tags_accepted(self, position: int, slot: Slot) -> int:
        return self._having(
            position, {value for value in self._values[position] if slot.accepts(position, value)}
        )

    def _having(self, position: int, values: set[str]) -> int:
        digits = {ord(value): "01"[value in values] for value in self._values[position]}
        return int(self._columns[position].translate(digits) or "0", 2)
