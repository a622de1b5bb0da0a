"""Words inflected at run time, from the paradigms that the image carries: a user's, and guessed ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property
from os.path import commonprefix
from pathlib import Path

from morph.errors import FormatError
from morph.files import read_records
from morph.image.morphology import Image, without_diacritics
from morph.reading import LEXICON, Reading
from morph.sources import Entry, Grammar, Word, bare_lemma, read_entries
from morph.sources.language import NO_WORD
from morph.sources.lexicon import parse_entry
from morph.tags.positions import GENDER, POS

LIKE = "like"
OWN_WORD_COST = 9.0  # that of a common word: the user listed it because it occurs
UNSEEN_TAG_COST = 10.0
RANK_COST = 0.5


def entries_of(image: Image, lemma: str) -> list[Entry]:
    lemmas = image.lemmas_of(lemma)
    return [
        parse_entry(f"{each}\t{row}") for each in lemmas for row in sorted(image.entries.get(each)) if row
    ]


def modelled_on(known: Entry, lemma: str, grammar: Grammar) -> Entry:
    """An entry that inflects as a known one does, its irregular stems and forms included."""
    old, new = bare_lemma(known.lemma), bare_lemma(lemma)
    shared = len(commonprefix([old[::-1], new[::-1]]))
    old_head, new_head = old[: len(old) - shared], new[: len(new) - shared]

    def moved(form: str) -> str:
        return new_head + form[len(old_head) :] if form.startswith(old_head) and "+" not in form else form

    attributes = []
    for key, value in known.attributes:
        if key not in grammar.declared.attributes:
            attributes.append((key, value if value == "none" else ",".join(map(moved, value.split(",")))))
        elif grammar.declared.attributes[key]:  # one with free values says something of that word alone
            attributes.append((key, value))
    return Entry(lemma, known.paradigm, tuple(attributes))


def resolved(entry: Entry, entries: Callable[[str], list[Entry]], grammar: Grammar) -> list[Entry]:
    """The entry itself, or for `LEMMA like=WORD` one for each entry of that word."""
    key, _, word = entry.paradigm.partition("=")
    if key != LIKE:
        return [entry]
    known = entries(word)
    if not known:
        raise FormatError(f"{word!r} is not a lemma of the lexicon", entry.place)
    if len({each.lemma for each in known}) > 1:
        raise FormatError(f"{word!r} is ambiguous: say {' or '.join(e.lemma for e in known)}", entry.place)
    made = (modelled_on(each, entry.lemma, grammar) for each in known)
    return [
        Entry(entry.lemma, e.paradigm, tuple(dict(e.attributes + entry.attributes).items()), entry.place)
        for e in made
    ]


class OwnWords:
    def __init__(self, image: Image, paths: Iterable[Path] = (), encoding: str | None = None) -> None:
        self._image = image
        self._paths = list(paths)
        self._encoding = encoding
        self.entries: dict[str, list[Entry]] = defaultdict(list)  # by lemma, numbered and bare
        self.forms: dict[str, list[Reading]] = defaultdict(list)  # likewise
        self._by_letters: dict[str, list[Reading]] = defaultdict(list)
        self._hidden: set[tuple[str, str]] = set()  # lemmas, each with a class of words or NO_WORD
        for path in self._paths:
            if path.suffix != ".par":
                for entry in read_entries(path, encoding):
                    self.add(entry)
        for lemma in list(self.forms):  # the numbered homonyms of a bare lemma are amended with it
            for each in (bare_lemma(lemma), *image.lemmas_of(lemma)):
                self.forms.setdefault(each, [])

    @cached_property
    def grammar(self) -> Grammar:
        own = [r for path in self._paths if path.suffix == ".par" for r in read_records(path, self._encoding)]
        return Grammar([*self._image.container.records("paradigms"), *own])

    def add(self, entry: Entry) -> list[Word]:
        """An entry hides the model's words of its lemma, part of speech and gender; `none` hides all."""
        if entry.paradigm == NO_WORD:
            self._hidden.add((entry.lemma, NO_WORD))
            self.forms.setdefault(entry.lemma, [])
            return []
        words = [self.grammar.inflect(each) for each in resolved(entry, self._model_words, self.grammar)]
        for word in words:
            self._hidden |= {(entry.lemma, _word_class(cell.tag)) for cell in word.table.cells}
            readings = self.readings(word, OWN_WORD_COST, LEXICON)
            for lemma in {entry.lemma, bare_lemma(entry.lemma)}:
                self.entries[lemma].append(word.entry)
                self.forms[lemma] += readings
            for reading in readings:
                self._by_letters[_letters(reading.form)].append(reading)
        return words

    def readings(self, word: Word, cost: float, source: str) -> list[Reading]:
        entry, stem, table = word
        costs = self._image.tag_costs
        readings = []
        for prefix, ending, tag, rank in table.cells:
            weight = cost + costs.get(tag, UNSEEN_TAG_COST) + RANK_COST * rank
            readings.append(Reading(prefix + stem + ending, entry.lemma, tag, weight, source))
        return sorted(readings, key=lambda reading: reading.weight)

    def entries_with_shipped(self, lemma: str) -> list[Entry]:
        shipped = entries_of(self._image, lemma)
        if lemma in self.forms:
            shipped = [
                e for e in shipped if not self._hides(e.lemma, self.grammar.inflect(e).table.cells[0].tag)
            ]
        return [*self.entries.get(lemma, ()), *shipped]

    def before(self, own: list[Reading], shipped: list[Reading]) -> list[Reading]:
        """The user's readings, and then those of the model that no entry hides."""
        return own + [reading for reading in shipped if not self._hides(reading.lemma, reading.tag)]

    def analyze(
        self, word: str, shown: str, shipped: list[Reading], restore_diacritics: bool = False
    ) -> list[Reading]:
        def typed_as(letter: str, typed: str) -> bool:
            spellings = (letter, without_diacritics(letter)) if restore_diacritics else (letter,)
            return any(typed in (spelling, spelling.upper()) for spelling in spellings)

        own = [
            Reading(shown, r.lemma, r.tag, r.weight)
            for r in self._by_letters.get(_letters(word), ())
            if len(r.form) == len(word) and all(map(typed_as, r.form, word))
        ]
        return self.before(own, shipped)

    def _model_words(self, lemma: str) -> list[Entry]:
        return self.entries.get(lemma) or entries_of(self._image, lemma)

    def _hides(self, lemma: str, tag: str) -> bool:
        return any(
            (each, kind) in self._hidden
            for each in (lemma, bare_lemma(lemma))
            for kind in (NO_WORD, _word_class(tag))
        )


def _word_class(tag: str) -> str:
    return tag[POS] + (tag[GENDER] if tag[POS] == "N" else "")


def _letters(word: str) -> str:
    return without_diacritics(word).lower()
