"""Put back the diacritics of text typed without them: each word's spellings compete in the tagger."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import lru_cache
from operator import attrgetter

from morph.image.morphology import without_diacritics
from morph.reading import LEXICON, Reading

CACHE_SIZE = 1 << 15

Analyze = Callable[[str], list[Reading]]
Pick = Callable[[list[list[Reading]]], list[Reading]]


class Spellings:
    def __init__(
        self, analyze: Analyze, analyze_plain: Analyze, generate: Callable[[str, str], list[Reading]]
    ) -> None:
        self._analyze = analyze
        self._analyze_plain = analyze_plain
        self._generate = generate
        self.readings = lru_cache(CACHE_SIZE)(self._readings)

    def restore(self, text: str, sentences: Iterable[list[tuple[int, int]]], pick: Pick) -> str:
        pieces, done = [], 0
        for spans in sentences:
            chosen = pick([self.readings(text[start:end]) for start, end in spans])
            for (start, end), reading in zip(spans, chosen, strict=True):
                pieces += text[done:start], reading.form
                done = end
        return "".join(pieces) + text[done:]

    def _readings(self, typed: str) -> list[Reading]:
        """The readings of every spelling of a word, best first, each with that spelling as its form."""
        if not (typed.isascii() and typed.isalpha()):
            return self._analyze(typed)
        found = [
            Reading(_in_case_of(typed, made.form), made.lemma, made.tag, made.weight)
            for reading in self._analyze_plain(typed)
            if reading.source == LEXICON
            for made in self._generate(reading.lemma, reading.tag)
            if made.tag == reading.tag and without_diacritics(made.form).lower() == typed.lower()
        ]
        return sorted(found, key=attrgetter("weight")) or self._analyze(typed)


def _in_case_of(typed: str, form: str) -> str:
    return "".join(new.upper() if old.isupper() else new for old, new in zip(typed, form, strict=True))
