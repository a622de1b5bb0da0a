"""A user's own terms, which come before the dictionary."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from cz_sk_transfer.dictionary.entries import Term
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import GLOSSARY
from morph import FormatError, Reading
from morph.tags.positions import CASE, NUMBER
from morph.text import clean_form


class Glossary:
    def __init__(self, paths: Sequence[Path], encoding: str | None, pair: Pair) -> None:
        self.terms: dict[str, list[Term]] = defaultdict(list)  # by the key of the first word
        self._new_forms: dict[str, list[Reading]] = defaultdict(list)
        if paths:
            self._read(paths, encoding, pair)

    def _read(self, paths: Sequence[Path], encoding: str | None, pair: Pair) -> None:
        from cz_sk_transfer.dictionary.glossary_table import read_glossaries
        from cz_sk_transfer.dictionary.phrases import readers_of
        from cz_sk_transfer.dictionary.terms import parse_term

        readers = readers_of(pair)
        for place, fields in read_glossaries(paths, encoding, pair):
            try:
                self._add(parse_term(fields, GLOSSARY, readers), pair)
            except FormatError as error:
                raise FormatError(error.cause, place) from error

    def _add(self, term: Term, pair: Pair) -> None:
        model = pair.source
        self.terms[term.keys[0]].append(term)
        for part in term.source:
            if part.tag and not model.entries(part.text) and not model.entries(part.text.lower()):
                for reading in model.generate(
                    part.text, part.tag[: 3 if pair.tag_is("noun", part.tag) else 1], guess=True
                ):
                    self._new_forms[reading.form.lower()].append(reading)

    def reread(self, reading: Reading) -> Reading:
        """A form of a glossary word that the lexicon lacks, with that word's lemma in place of a guess."""
        own = self._new_forms.get(clean_form(reading.form).lower()) if reading.source != "lexicon" else None
        if not own:
            return reading
        best = max(
            own, key=lambda r: (r.tag[CASE] == reading.tag[CASE], r.tag[NUMBER] == reading.tag[NUMBER])
        )
        return Reading(reading.form, best.lemma, best.tag, best.weight, best.source)
