"""Generate forms from a lemma and a priority list of patterns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from morph.generation.selection import Selection, TagIndex
from morph.image.morphology import Image
from morph.reading import Reading
from morph.text import clean_form


class Generator:
    def __init__(self, image: Image, own_forms: Mapping[str, list[Reading]]) -> None:
        self._transducer = image.generator
        self._homonyms = image.homonyms
        self._own_forms = own_forms
        self._select = lru_cache(maxsize=2048)(TagIndex(image.tags).select)

    def generate(self, lemma: str, requests: Sequence[str]) -> list[Reading]:
        is_plain = lemma not in self._homonyms and lemma not in self._own_forms
        # All are read first, so that a bad pattern is an error wherever it stands.
        for selections in list(map(self._select, requests)):
            for selection in selections:
                found = (
                    self._transducer.generate(lemma, selection.wanted)
                    if is_plain
                    else self._merged(lemma, selection)
                )
                if found:
                    return found
        clean = clean_form(lemma)
        return self.generate(clean, requests) if clean != lemma else []

    def choose(self, tables: Iterable[list[Reading]], requests: Sequence[str]) -> list[Reading]:
        """The forms that the requests pick from the first of the tables that has any."""
        for table in tables:
            for selection in (selection for request in requests for selection in self._select(request)):
                if found := [reading for reading in table if selection.accepts(reading.tag)]:
                    return found
        return []

    def _merged(self, lemma: str, selection: Selection) -> list[Reading]:
        """The forms of a lemma with several entries, the user's first."""
        lemmas = self._homonyms.get(lemma, [lemma])
        shipped = [
            reading for each in lemmas for reading in self._transducer.generate(each, selection.wanted)
        ]
        own = [reading for reading in self._own_forms.get(lemma, ()) if selection.accepts(reading.tag)]
        distinct: dict[tuple[str, str, str], Reading] = {}
        for reading in own + sorted(shipped, key=lambda reading: reading.weight):
            distinct.setdefault((reading.form, reading.lemma, reading.tag), reading)
        return list(distinct.values())
