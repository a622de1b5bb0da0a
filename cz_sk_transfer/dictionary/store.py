"""A pair's dictionary, compiled into rows that are parsed when a text needs them."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Iterator
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path

from cz_sk_transfer.dictionary.phrases import PhraseReader
from cz_sk_transfer.dictionary.senses import LOOSE_PLACES, Sense, parse_sense
from cz_sk_transfer.dictionary.shared import Row, SharedLines, read_rows
from cz_sk_transfer.dictionary.terms import Term, parse_term
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.sets import Names
from cz_sk_transfer.rules.syntax import read_names
from cz_sk_transfer.words import ALIGNED, COGNATE, REVIEWED
from morph import FormatError, MorphError
from morph.errors import Place
from morph.image.container import Container, StringTable, write_container
from morph.resources import BUILT
from morph.shipped import is_stale
from morph.sources.lexicon import bare_lemma

KIND = "dictionary"
FORMAT_VERSION = 2
# In the order of their priority.
WORD_FILES = {
    REVIEWED: ("senses/*.tsv", "words/*.tsv"),
    ALIGNED: ("generated/aligned.tsv",),
    COGNATE: ("generated/cognates.tsv",),
}
ORIGINS = list(WORD_FILES)
TERM_FILES = "terms/*.tsv"


def source_rows(pair: Pair, *globs: str) -> Iterator[Row]:
    return read_rows(path for glob in globs for path in sorted(pair.lexicon.glob(glob)))


class Dictionary:
    def __init__(self, pair: Pair, rebuild: bool = False) -> None:
        self._pair = pair
        self._names = cache(self._read_names)
        self.readers = PhraseReader(pair, pair.source), PhraseReader(pair, pair.target)
        image = BUILT / f"{pair.name}.dictionary"
        if rebuild or is_stale(image, self._sources()):
            print(f"Compiling the {pair.name} dictionary from its sources...", file=sys.stderr)
            write_container(image, KIND, FORMAT_VERSION, self._compile())
        container = Container(image, KIND, FORMAT_VERSION)
        self._words, self._terms = container.table("words"), container.table("terms")
        self.marks = container.text("marks").split()
        self.senses = lru_cache(maxsize=1 << 15)(self._senses)
        self.terms = lru_cache(maxsize=1 << 15)(self._term_rows)
        self.term = lru_cache(maxsize=1 << 12)(self._term)

    def _senses(self, lemma: str) -> list[Sense]:
        """The senses of a bare lemma: by origin, and then the more particular first."""
        senses = []
        for row in sorted(self._words.get(lemma)):
            order, rest, *fields = row.split("\t")
            senses.append(
                parse_sense([lemma + rest, *fields], ORIGINS[int(order[0])], self.readers, self._names)
            )
        return sorted(senses, key=_priority) if len(senses) > 1 else senses

    def _term_rows(self, first: str) -> dict[str, list[str]]:
        """The rows of the terms that start with a word, by their second word."""
        rows: dict[str, list[str]] = {}
        for second, row in (line.split("\t", 1) for line in sorted(self._terms.get(first))):
            rows.setdefault(second, []).append(row)
        return rows

    def _term(self, row: str) -> Term:
        return parse_term(row.split("\t"), REVIEWED, self.readers)

    def _read_names(self) -> Names:
        return read_names(
            sorted(self._pair.lexicon.glob("senses/*.sets")), self._pair.source, self._pair.names
        )

    def _sources(self) -> Iterator[Path]:
        yield from self._pair.lexicon.rglob("*.tsv")
        yield from SharedLines(self._pair, self.readers).paths()
        yield from Path(__file__).parent.glob("*.py")
        yield from (self._pair.source.path, self._pair.target.path)

    def _compile(self) -> dict[str, bytes]:
        words, terms = [], []
        marks: set[str] = set()
        seen: dict[Hashable, Place] = {}
        counts: dict[str, int] = {}
        shared = SharedLines(self._pair, self.readers)
        try:
            for rank, (origin, globs) in enumerate(WORD_FILES.items()):
                own = list(source_rows(self._pair, *globs))
                for place, fields in chain(own, shared.words(origin, own)):
                    sense = parse_sense(fields, origin, self.readers, self._names)
                    conditions = [field for field in fields[3:] if ":" in field]
                    _refuse_double(seen, (origin, *fields[: 2 + sense.is_doubt], *conditions), place)
                    lemma = bare_lemma(sense.lemma)
                    counts[lemma] = counts.get(lemma, 0) + 1  # keeps the order of a lemma's lines
                    order = f"{rank}{counts[lemma]:03}"
                    words.append("\t".join([lemma, order, fields[0].removeprefix(lemma), *fields[1:]]))
                    marks |= sense.target.marks
            own = list(source_rows(self._pair, TERM_FILES))
            for place, fields in chain(own, shared.terms(own)):
                _refuse_double(seen, fields[0], place)
                first, second, *_ = *parse_term(fields, REVIEWED, self.readers).keys, ""
                terms.append("\t".join([first, second, *fields]))
        except MorphError as error:
            raise FormatError(error.cause, error.place or place) from error
        tables = {"words": StringTable.pack(words), "terms": StringTable.pack(terms)}
        return {**tables, "marks": " ".join(sorted(marks)).encode()}


def _refuse_double(seen: dict[Hashable, Place], key: Hashable, place: Place) -> None:
    if seen.setdefault(key, place) != place:
        raise FormatError(f"the same source side and conditions as {seen[key]}")


def _priority(sense: Sense) -> tuple[int, ...]:
    """Lines with conditions keep the order of their files, but for those that look further."""
    rank = ORIGINS.index(sense.target.origin), not sense.is_doubt, not sense.clitic
    if sense.conditions:
        return *rank, sense.looseness
    named = sum(bool(slot.values) for slot in sense.tags.slots)
    return *rank, len(LOOSE_PLACES) + 1, -len(sense.lemma), -named
