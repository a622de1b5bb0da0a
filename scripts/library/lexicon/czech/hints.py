"""Read the tables of lexicon/cs/induction, which say how to induce Czech paradigms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Set
from typing import NamedTuple

from morph.files import read_records
from morph.resources import data_path
from morph.sources import Entry, Grammar, Word
from morph.tags.pattern import Pattern
from scripts.library.lexicon.hunspell import Dictionary, Headword

NOTHING = "-"
LATIN = [chr(code) for code in range(0x250)]
LETTERS = {"<upper>": "".join(filter(str.isupper, LATIN)), "<lower>": "".join(filter(str.islower, LATIN))}


def read_rows(name: str) -> list[list[str]]:
    """The rows of a table, without its heading."""
    return [record.split("\t") for _, record in read_records(data_path(f"lexicon/cs/induction/{name}"))][1:]


def expression(text: str) -> re.Pattern[str]:
    for name, letters in LETTERS.items():
        text = text.replace(name, f"[{letters}]")
    return re.compile(text)


def names(text: str) -> list[str]:
    return [] if text == NOTHING else text.split()


class Hint(NamedTuple):
    kind: str
    flags: re.Pattern[str]
    word: re.Pattern[str]
    lemma: str
    paradigms: list[str]
    options: list[str]

    @property
    def derives(self) -> bool:
        """Whether the lemma is another word, made from the headword."""
        return ":" in self.lemma

    def lemmas(self, headword: Headword, dictionary: Dictionary) -> list[str]:
        if self.derives:
            flag, shape = self.lemma.split(":")
            forms = dictionary.forms(headword._replace(flags=flag)) - {headword.word}
            return sorted(form for form in forms if re.search(shape, form))
        if self.lemma == NOTHING:
            return [headword.word]
        old, new = self.lemma.split(">")
        return [re.sub(f"{old}$", new, headword.word)]


class Hints:
    """flags.tsv: the paradigms that a headword's flags suggest."""

    def __init__(self) -> None:
        self._rows = [
            Hint(kind, expression(flags), expression(word), lemma, names(paradigms), names(options))
            for kind, flags, word, lemma, paradigms, options in read_rows("flags.tsv")
        ]
        self._by_flags: dict[str, list[Hint]] = {}

    def of(self, headword: Headword) -> Iterator[Hint]:
        if headword.flags not in self._by_flags:
            self._by_flags[headword.flags] = [row for row in self._rows if row.flags.search(headword.flags)]
        settled = set()
        for hint in self._by_flags[headword.flags]:
            if hint.kind not in settled and hint.word.search(headword.word):
                settled.add(hint.kind)
                yield hint


class Usage:
    """usage.tsv: the options that word frequencies decide."""

    def __init__(self, grammar: Grammar, frequencies: Mapping[str, float], attested: Set[str]) -> None:
        self._grammar = grammar
        self._frequencies = frequencies
        self._attested = attested
        self._rows = [
            (re.compile(old), new, Pattern(cell), float(ratio), only == "new")
            for old, new, cell, ratio, only in read_rows("usage.tsv")
        ]
        self._cells: dict[tuple[object, Pattern], tuple[str, str] | None] = {}

    def refine(self, word: Word) -> Word:
        for old, new, cell, ratio, only_new in self._rows:
            text, changes = old.subn(new, f"{word.entry.lemma} {word.entry.paradigm}")
            if not changes:
                continue
            lemma, spec = text.split()
            changed = self._grammar.inflect(Entry(lemma, spec))
            form = self._first_form(changed, cell)
            frequency = self._frequencies.get(form.lower(), 0)
            least = ratio * self._frequencies.get(self._first_form(word, cell).lower(), 0)
            if frequency and frequency >= least and not (only_new and form in self._attested):
                word = changed
        return word

    def _first_form(self, word: Word, pattern: Pattern) -> str:
        key = word.table, pattern
        if key not in self._cells:
            cells = (cell for cell in word.table.cells if pattern.matches(cell.tag))
            self._cells[key] = next(((cell.prefix, cell.ending) for cell in cells), None)
        affixes = self._cells[key]
        return word.stem.join(affixes) if affixes else ""
