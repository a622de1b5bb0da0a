"""New words made of a head and a known word: super-rychlý, 32-letý, česko-slovenský."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from morph.errors import FormatError, Place, TagError
from morph.reading import GUESS, Reading
from morph.sources import bare_lemma
from morph.tags.pattern import Pattern
from morph.tags.positions import SPECIAL_VARIANTS, VARIANT

COMPOUND_COST = 6.0


class Head(NamedTuple):
    expression: re.Pattern[str]
    tags: Pattern
    least_tail: int


def parse_heads(records: Iterable[tuple[Place, str]]) -> list[Head]:
    heads = []
    for place, record in records:
        try:
            expression, tags, least = record.split()
            heads.append(Head(re.compile(f"(?:{expression})"), Pattern(tags), max(int(least), 1)))
        except (ValueError, re.error, TagError) as error:
            raise FormatError("expected an expression, a tag pattern and a length", place) from error
    return heads


class Compounds:
    def __init__(self, heads: list[Head], look_up: Callable[[str], list[Reading]]) -> None:
        self._heads = heads
        self._look_up = look_up

    def splits(self, word: str) -> Iterator[tuple[str, list[Reading]]]:
        """Each head that the word may have, the shortest first, with the readings of the rest."""
        for cut in range(1, len(word) - 1):
            tail = word[cut:]
            if readings := self._look_up(tail):
                head = word[:cut].lower()
                allowed = [
                    h.tags for h in self._heads if len(tail) >= h.least_tail and h.expression.fullmatch(head)
                ]
                if allowed and (found := [r for r in readings if _can_be_tail(r, allowed)]):
                    yield word[:cut], found

    def analyze(self, word: str) -> list[Reading]:
        for head, readings in self.splits(word):
            return [
                Reading(word, _lemma(head, bare_lemma(r.lemma)), r.tag, r.weight + COMPOUND_COST, GUESS)
                for r in readings
            ]
        return []


def _can_be_tail(reading: Reading, allowed: list[Pattern]) -> bool:
    # A form that starts otherwise than its lemma has a prefix (ne-), whose place is before the head.
    return (
        reading.form[0].lower() == reading.lemma[0].lower()
        and reading.tag[VARIANT] not in SPECIAL_VARIANTS
        and any(pattern.matches(reading.tag) for pattern in allowed)
    )


def _lemma(head: str, tail: str) -> str:
    return (head if tail[0].isupper() else head.lower()) + tail
