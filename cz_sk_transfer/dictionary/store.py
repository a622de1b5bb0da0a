"""The shipped dictionary, compiled into rows that are parsed when a text needs them."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Iterator
from functools import lru_cache
from pathlib import Path

from cz_sk_transfer.dictionary.phrases import PhraseReader
from cz_sk_transfer.dictionary.terms import Term, parse_term
from cz_sk_transfer.dictionary.words import Sense, parse_sense
from cz_sk_transfer.units import ALIGNED, COGNATE, REVIEWED
from morph import FormatError, Model, MorphError, load
from morph.errors import Place
from morph.files import read_records
from morph.image.container import Container, StringTable, write_container
from morph.resources import BUILT, TAGGED_LANGUAGES, data_path
from morph.shipped import is_stale
from morph.sources.lexicon import bare_lemma

KIND = "dictionary"
FORMAT_VERSION = 1
IMAGE = BUILT / "cs-sk.dictionary"
SOURCES = data_path("lexicon/cs-sk")
# In the order of their priority.
WORD_FILES = {REVIEWED: "words/*.tsv", ALIGNED: "generated/aligned.tsv", COGNATE: "generated/cognates.tsv"}
ORIGINS = list(WORD_FILES)
TERM_FILES = "terms/*.tsv"


def source_rows(glob: str) -> Iterator[tuple[Place, list[str]]]:
    for path in sorted(SOURCES.glob(glob)):
        for place, record in read_records(path):
            yield place, [field.strip() for field in record.split("\t")]


def build_dictionary() -> None:
    print("Compiling the cs-sk dictionary from its sources...", file=sys.stderr)
    readers = PhraseReader(load("cs")), PhraseReader(load("sk"))
    words, terms = [], []
    seen: dict[Hashable, Place] = {}
    try:
        for rank, (origin, glob) in enumerate(WORD_FILES.items()):
            for place, fields in source_rows(glob):
                sense = parse_sense(fields, origin, readers[1])
                _refuse_double(seen, (origin, *fields[:2], sense.neighbours), place)
                lemma = bare_lemma(sense.lemma)
                words.append("\t".join([lemma, str(rank), fields[0].removeprefix(lemma), *fields[1:]]))
        for place, fields in source_rows(TERM_FILES):
            _refuse_double(seen, fields[0], place)
            first, second, *_ = *parse_term(fields, REVIEWED, readers).keys, ""
            terms.append("\t".join([first, second, *fields]))
    except MorphError as error:
        raise FormatError(error.cause, place) from error
    sections = {"words": StringTable.pack(words), "terms": "\n".join(sorted(terms)).encode()}
    write_container(IMAGE, KIND, FORMAT_VERSION, sections)


def _refuse_double(seen: dict[Hashable, Place], key: Hashable, place: Place) -> None:
    if seen.setdefault(key, place) != place:
        raise FormatError(f"the same Czech side and conditions as {seen[key]}")


def _sources() -> Iterator[Path]:
    yield from SOURCES.rglob("*.tsv")
    yield from Path(__file__).parent.glob("*.py")
    yield from (load(language).path for language in TAGGED_LANGUAGES)


class Dictionary:
    def __init__(self, czech: Model, slovak: Model) -> None:
        if is_stale(IMAGE, _sources()):
            build_dictionary()
        container = Container(IMAGE, KIND, FORMAT_VERSION)
        self._words = container.table("words")
        # The rows of the terms by their first word, and then by their second.
        self.terms: dict[str, dict[str, list[str]]] = {}
        for first, second, row in (line.split("\t", 2) for line in container.lines("terms")):
            self.terms.setdefault(first, {}).setdefault(second, []).append(row)
        self.readers = PhraseReader(czech), PhraseReader(slovak)
        self.senses = lru_cache(maxsize=1 << 15)(self._senses)
        self.term = lru_cache(maxsize=1 << 12)(self._term)

    def _senses(self, lemma: str) -> list[Sense]:
        """The senses of a bare lemma: by origin, and then the more particular first."""
        senses = []
        for row in sorted(self._words.get(lemma)):
            rank, rest, *fields = row.split("\t")
            senses.append(parse_sense([lemma + rest, *fields], ORIGINS[int(rank)], self.readers[1]))
        return sorted(senses, key=_priority) if len(senses) > 1 else senses

    def _term(self, row: str) -> Term:
        return parse_term(row.split("\t"), REVIEWED, self.readers)


def _priority(sense: Sense) -> tuple[int, ...]:
    named = sum(bool(slot.values) for slot in sense.tags.slots)
    return (
        ORIGINS.index(sense.target.origin),
        -len(sense.neighbours),
        -len(sense.reflexive),
        -len(sense.lemma),
        -named,
    )
