"""Sets, patterns and targets as lists of numbers and strings, and back.

A set is the number of its record, so that a named one is stored and made only once.
"""

from __future__ import annotations

from functools import cache
from itertools import starmap
from typing import Any

from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Absence, Item, Pattern
from cz_sk_transfer.storage.records import Records
from cz_sk_transfer.words import NO_MARKS, Government, Part, Target

Packed = list[Any]


class Packer:
    def __init__(self) -> None:
        self.set = cache(self._new_set)
        self.set_records: list[Packed] = []

    def pattern(self, pattern: Pattern) -> Packed:
        """Without its guards."""
        packed = []
        for each in pattern:
            if isinstance(each, Absence):
                packed.append([each.origin, self.pattern(each.items)])
            elif isinstance(each, Item):
                until = each.until and self.set(each.until)
                packed.append(
                    [each.origin, each.place, self.set(each.words), each.repeat, until, each.is_named]
                )
        return packed

    def _new_set(self, words: WordSet) -> int:
        kind, text, operands, on_target = words.recipe
        self.set_records.append([kind, text, list(map(self.set, operands)), on_target])
        return len(self.set_records) - 1


class Unpacker:
    def __init__(self, set_records: Records, sets: SourceSets) -> None:
        self._set_records, self._sets = set_records, sets
        self.set = cache(self._new_set)

    def pattern(self, packed: Packed) -> Pattern:
        pattern: Pattern = []
        for origin, *rest in packed:
            if len(rest) == 1:
                pattern.append(Absence(origin, self.pattern(rest[0])))
            else:
                place, words, repeat, until, is_named = rest
                stop = None if until is None else self.set(until)
                pattern.append(Item(place, origin, self.set(words), repeat, stop, is_named))
        return pattern

    def _new_set(self, number: int) -> WordSet:
        kind, text, operands, on_target = self._set_records.at(number)
        return self._sets.make(kind, text, list(map(self.set, operands)), on_target)


def pack_parts(parts: tuple[Part, ...]) -> Packed:
    return [[part.text, part.tag, part.space] for part in parts]


def unpack_parts(packed: Packed) -> tuple[Part, ...]:
    return tuple(starmap(Part, packed))


def pack_target(target: Target) -> Packed:
    plain = [target.head, target.origin, target.changes, target.clitic]
    return [pack_parts(target.parts), *plain, target.government, sorted(target.marks)]


def unpack_target(packed: Packed) -> Target:
    parts, head, origin, changes, clitic, government, marks = packed
    governed = tuple(starmap(Government, government))
    return Target(unpack_parts(parts), head, origin, changes, clitic, governed, frozenset(marks) or NO_MARKS)
