"""Try the units in order, and remember frequent words. Compiled; analyzer.pxd has the types."""

from __future__ import annotations

import re
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from morph.image.ranking import new_reading
from morph.image.walk import FormReader
from morph.reading import SHAPE, UNKNOWN, Reading
from morph.tags.positions import UNKNOWN_TAG, VARIANT
from morph.text import clean_form, shape_tag

CACHE_SIZE = 1 << 15
LONGEST_CACHED = 40
BATCH = 256  # few enough to stay in the processor's cache
ABBREVIATED = "8"
ROMAN_TAG = "C}-------------"
ROMAN_COST = 12.0
ROMAN_NUMERAL = re.compile(r"M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})")

Unit = Callable[[str, str], list[Reading]]  # of a clean word, and of the form to show in its readings
Amendment = Callable[[str, str, list[Reading]], list[Reading]]  # the same, and of the model's readings


class Analyzer:
    def __init__(self, lexicon: FormReader, own_words: Amendment | None, guesser: Unit | None) -> None:
        self.lexicon = lexicon
        self.own_words = own_words
        self.guesser = guesser
        self.cache: dict[str, tuple[Reading, ...]] = {}
        self.lemmas: dict[str, str] = {}

    def analyze(self, form: str) -> list[Reading]:
        cached = self.cache.get(form)
        if cached is not None:
            return list(cached)
        readings = self.read(form)
        _remember(self.cache, form, tuple(readings))
        return readings

    def lemmatize(self, forms: list[str]) -> list[str]:
        """The lemma that `analyze` puts first. Readings are made only where the lexicon cannot decide."""
        lemmas = []
        is_lexicon_alone = self.own_words is None and self.guesser is None
        for first in range(0, len(forms), BATCH):
            batch = forms[first : first + BATCH]
            found = self.lexicon.lemmas(batch) if self.own_words is None else [None] * len(batch)
            for at in range(len(batch)):
                form, lemma = batch[at], found[at]
                if lemma is None and is_lexicon_alone and form.isalpha() and clean_form(form) == form:
                    lemma = form
                elif lemma is None or _is_roman(form):
                    lemma = self.first_lemma(form)
                lemmas.append(lemma)
        return lemmas

    def first_lemma(self, form: str) -> str:
        lemma = self.lemmas.get(form)
        if lemma is None:
            lemma = self.read(form)[0].lemma
            _remember(self.lemmas, form, lemma)
        return lemma

    def look_up(self, word: str, shown: str) -> list[Reading]:
        readings = self.lexicon.analyze(word, shown)
        if self.own_words is not None:
            readings = self.own_words(word, shown, readings)
        return readings

    def known(self, word: str) -> list[Reading]:
        return self.look_up(word, word)

    def read(self, form: str) -> list[Reading]:
        word = form
        readings = self.look_up(word, form)
        if not readings and not (form.isascii() and form.isalpha()):
            word = clean_form(form)
            if word != form:
                readings = self.look_up(word, form)
        if not readings and len(word) > 1 and word.endswith("."):  # as other tokenizers leave it: tzv.
            readings = [r for r in self.look_up(word[:-1], form) if r.tag[VARIANT] == ABBREVIATED]
        if _is_roman(word):
            readings.append(new_reading(form, word, ROMAN_TAG, ROMAN_COST, SHAPE))
            readings.sort(key=attrgetter("weight"))
        if readings:
            return readings
        tag = shape_tag(word)
        if tag is not None:
            return [new_reading(form, word, tag, 0.0, SHAPE)]
        if self.guesser is not None:
            readings = self.guesser(word, form)
        return readings or [new_reading(form, word or form, UNKNOWN_TAG, 0.0, UNKNOWN)]


def _remember(cache: dict[str, Any], form: str, result: object) -> int:
    if len(form) <= LONGEST_CACHED:
        # Starting afresh is cheaper than tracking use, and the frequent words are back at once.
        if len(cache) >= CACHE_SIZE:
            cache.clear()
        cache[form] = result
    return 0


def _is_roman(word: str) -> bool:
    return len(word) > 0 and word[0] in "IVXLCDM" and word.isupper() and bool(ROMAN_NUMERAL.fullmatch(word))
