"""What speaks for a Slovak form: the spelling dictionary and running text."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Set
from functools import cache
from pathlib import Path

import wordfreq

from morph.files import read_lines, read_records
from morph.resources import data_path
from morph.sources import Table, Word
from scripts.library.lexicon.evidence import without_accents
from scripts.library.lexicon.frequencies import corpus_words
from scripts.library.lexicon.hunspell import Dictionary

NEGATION = "ne"
LETTERS = re.compile(r"[^\W\d_]+")
# The dictionary's word counts as a frequency below any in text. Its rules overgenerate, so a form
# that it lists outright counts more.
MADE_BY_FLAG, LISTED = 1e-9, 2e-9
SEEN_IN_CORPUS = 1e-7


def read_table(name: str) -> list[list[str]]:
    return [record.split() for _, record in read_records(data_path(f"lexicon/sk/induction/{name}.txt"))]


def read_lists(name: str) -> dict[str, list[str]]:
    """A table whose rows each add words to the list that their first field names."""
    lists: dict[str, list[str]] = defaultdict(list)
    for kind, *fields in read_table(name):
        lists[kind] += fields
    return lists


def ending(expression: str) -> re.Pattern[str]:
    return re.compile(f"(?:{expression})$")


@cache
def first_endings(table: Table) -> dict[str, str]:
    """The usual ending of each cell that has no prefix."""
    return {cell.tag: cell.ending for cell in table.cells if not cell.prefix and cell.rank == 0}


def first_form(word: Word, tag_start: str) -> str | None:
    endings = first_endings(word.table)
    return next((word.stem + endings[tag] for tag in endings if tag.startswith(tag_start)), None)


class Evidence:
    def __init__(self, dictionary: Dictionary, data: Path) -> None:
        self.flagged: dict[tuple[str, str], set[str]] = {}
        self.loose: set[str] = set()
        for headword in dictionary.headwords:
            forms = dictionary.forms(headword)
            if len(forms) > 1 or "Q" in headword.flags:
                self.flagged[headword.word, headword.flags] = forms
            else:
                self.loose.add(headword.word)
        self.stems = {lemma for lemma, flags in self.flagged if "Q" not in flags}
        self.headwords = {headword.word for headword in dictionary.headwords}
        self.spelled = self.loose.union(*self.flagged.values())
        self._owned = {form.lower() for forms in self.flagged.values() for form in forms}

        self.text = dict(wordfreq.get_frequency_dict("sk"))
        self.corpus_lemmas = {lemma for lemma, _ in corpus_words(sorted(data.glob("tagged/train/sk_*")))}
        for path in sorted(data.glob("parallel/train/*.sk")):
            for line in read_lines(path):
                for word in LETTERS.findall(line.lower()):
                    self.text.setdefault(word, SEEN_IN_CORPUS)
        self._english = wordfreq.get_frequency_dict("en", "small")
        in_order = sorted(self.text, key=lambda word: (word in self.spelled, self.text[word]))
        self._spellings = {without_accents(word): word for word in in_order}

    def attests(self, form: str) -> bool:
        return form in self.spelled or self.is_sound(form)

    def frequency(self, word: Word) -> float:
        return sum(self.text.get(form.lower(), 0) for form in word.standard_forms())

    def weight(self, form: str, own: Set[str]) -> float:
        """How strongly the form is attested for the lemma whose flags make `own`."""
        is_own = form in own
        if self.is_owned(form) and not is_own:
            return 0
        if not is_own and form not in self.loose and not self.is_sound(form.lower()):
            return 0
        return self.text.get(form.lower(), 0) + MADE_BY_FLAG * is_own + LISTED * (form in self.loose)

    def is_owned(self, form: str) -> bool:
        """Whether the flags of some headword make the form."""
        return form.lower() in self._owned

    def is_sound(self, form: str) -> bool:
        """Whether a word of the text is likely Slovak as it stands: not English, nor lacking diacritics."""
        frequency = self.text.get(form, 0)
        return frequency > self._english.get(form, 0) and (
            form in self.spelled or self._spellings.get(without_accents(form), form) == form
        )

    def prefers(self, challenger: Word, holder: Word, own: Set[str]) -> bool:
        """Whether the challenger has the better attested form in most of the cells where the two differ."""
        new, old = first_endings(challenger.table), first_endings(holder.table)
        pairs = {
            (challenger.stem + new[tag], holder.stem + old[held])
            for tag, held in _same_cells(challenger.table, holder.table)
        }
        weights = [(self.weight(ours, own), self.weight(theirs, own)) for ours, theirs in pairs]
        return sum((ours > theirs) - (ours < theirs) for ours, theirs in weights) > 0


@cache
def _same_cells(one: Table, other: Table) -> list[tuple[str, str]]:
    """Pairs of tags that are equal but for the gender of a noun."""

    def key(tag: str) -> str:
        return tag[3:] if tag[0] == "N" else tag

    others = {key(tag): tag for tag in first_endings(other)}
    return [(tag, others[key(tag)]) for tag in first_endings(one) if key(tag) in others]
