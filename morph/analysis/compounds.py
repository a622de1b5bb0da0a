"""New words made of a head and a known word: super-rychlý, 32-letý, česko-slovenský.

Compiled; compounds.pxd has the types.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from morph.errors import FormatError, Place, TagError
from morph.image.ranking import new_reading
from morph.lemmas import bare_lemma
from morph.reading import GUESS, Reading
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
        self.heads = [(head.least_tail, head.expression.fullmatch, head.tags) for head in heads]
        self.look_up = look_up

    def splits(self, word: str) -> Iterator[tuple[str, list[Reading]]]:
        """Each head that the word may have, the shortest first, with the readings of the rest."""
        for cut in range(1, len(word) - 1):
            if found := self.tails(word, cut):
                yield word[:cut], found

    def analyze(self, word: str) -> list[Reading]:
        for cut in range(1, len(word) - 1):
            if found := self.tails(word, cut):
                return [
                    new_reading(word, _lemma(word[:cut], r.lemma), r.tag, r.weight + COMPOUND_COST, GUESS)
                    for r in found
                ]
        return []

    def tails(self, word: str, cut: int) -> list[Reading]:
        readings = self.look_up(word[cut:])
        if not readings:
            return readings
        head = word[:cut].lower()
        allowed = [tags for least, fits, tags in self.heads if len(word) - cut >= least and fits(head)]
        return [r for r in readings if _can_be_tail(r, allowed)] if allowed else []


def _can_be_tail(reading: Reading, allowed: list[Pattern]) -> bool:
    # A form that starts otherwise than its lemma has a prefix (ne-), whose place is before the head.
    return (
        reading.form[0].lower() == reading.lemma[0].lower()
        and reading.tag[VARIANT] not in SPECIAL_VARIANTS
        and any(pattern.matches(reading.tag) for pattern in allowed)
    )


def _lemma(head: str, tail: str) -> str:
    return (head if tail[0].isupper() else head.lower()) + bare_lemma(tail)
