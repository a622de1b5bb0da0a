"""Generate forms from a lemma and a priority list of patterns. Compiled; generator.pxd has the types."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import TYPE_CHECKING

from morph.generation.selection import TagIndex
from morph.image.morphology import Image
from morph.reading import Reading
from morph.tags.pattern import Pattern, Slot
from morph.tags.positions import CASE, VARIANT
from morph.text import clean_form

if TYPE_CHECKING:
    from morph.analysis.own_words import OwnWords

CACHE_SIZE = 4096


class Generator:
    def __init__(self, image: Image, own_words: OwnWords | None) -> None:
        index = TagIndex(image.tags)
        self.transducer = image.generator
        self.homonyms, self.lemmas_of = image.homonyms, image.lemmas_of
        self.own_words = own_words
        self.own_forms = own_words.forms if own_words else {}
        self.select = lru_cache(CACHE_SIZE)(index.select)
        self.patterns = lru_cache(CACHE_SIZE)(index.patterns)

    def generate(self, lemma: str, requests: tuple[str, ...]) -> list[Reading]:
        is_plain = lemma not in self.homonyms and lemma not in self.own_forms
        if len(requests) > 1:
            for request in requests:  # so that a bad pattern is an error wherever it stands
                self.select(request)
        for request in requests:
            attempts = self.select(request)
            for attempt in range(len(attempts)):
                if is_plain:
                    found = self.transducer.generate(lemma, attempts[attempt])
                else:
                    found = self.merged(lemma, request, attempt)
                if found:
                    return found
        clean = clean_form(lemma)
        return self.generate(clean, requests) if clean != lemma else []

    def merged(self, lemma: str, request: str, attempt: int) -> list[Reading]:
        """The forms of a lemma with several entries, the user's first."""
        found = []
        for each in self.lemmas_of(lemma):
            found += self.transducer.generate(each, self.select(request)[attempt])
        found.sort(key=_declined_first)
        if self.own_words is not None and lemma in self.own_forms:
            own = _matching(self.own_forms[lemma], *self.patterns(request)[attempt])
            found = self.own_words.before(own, found)
        distinct: dict[tuple[str, str, str], Reading] = {}
        for reading in found:
            distinct.setdefault((reading.form, reading.lemma, reading.tag), reading)
        return list(distinct.values())

    def choose(self, tables: Iterable[list[Reading]], requests: tuple[str, ...]) -> list[Reading]:
        """The forms that the requests pick from the first of the tables that has any."""
        for table in tables:
            for request in requests:
                for pattern, variants in self.patterns(request):
                    if found := _matching(table, pattern, variants):
                        return found
        return []


def _declined_first(reading: Reading) -> tuple[bool, float]:
    """A name may have an undeclined twin: Davise, but Davis Cupu."""
    return reading.tag[CASE] == "X", reading.weight


def _matching(readings: list[Reading], pattern: Pattern, variants: Slot) -> list[Reading]:
    return [r for r in readings if pattern.matches(r.tag) and variants.accepts(VARIANT, r.tag[VARIANT])]
