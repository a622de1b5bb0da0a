"""Learn the Czech words that wordfreq has and the spelling dictionary lacks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

import wordfreq

from morph.sources import Entry, Grammar, Table, Word
from scripts.library.lexicon.czech.hints import NOTHING, read_rows
from scripts.library.lexicon.evidence import without_accents

SHORTEST_STEM = 4
# A word one letter away from a known one that is so many times commoner is taken for a slip.
SLIP_RATIO = 25
# Forms further apart in frequency are an English word and a stray inflection of it.
MOST_UNEVEN = 60
FOREIGN = "foreign"
# A name is English if its share of Czech text is below this part of its share of English text.
ENGLISH_RATIO = 0.7


def learn_frequent(
    grammar: Grammar, known: Iterable[Word], frequencies: Mapping[str, float]
) -> Iterator[Word]:
    """The words that the rows of endings.tsv find among the unexplained forms."""
    explained = {form for word in known for form in used_forms(word, frequencies)}
    # A known word with wrong accents is a misspelling.
    misspelt = set(map(without_accents, explained))
    forms = {form for form in frequencies if form.isalpha() and without_accents(form) not in misspelt}
    slips = _Slips(explained, frequencies)
    for shape, listed, lemma_ending, case, paradigms in read_rows("endings.tsv"):
        first, *others = (_letters(ending) for ending in listed.split())
        for stem in sorted(form.removesuffix(first) for form in forms if form.endswith(first)):
            if len(stem) < SHORTEST_STEM or not re.search(f"{shape}$", stem):
                continue
            lemma = (stem.capitalize() if case == "upper" else stem) + _letters(lemma_ending)
            spec = next((spec for spec in paradigms.split() if grammar.paradigm(spec).fits(lemma)), None)
            shown = [stem + ending for ending in (first, *others)]
            if spec and forms.issuperset(shown) and _are_even([frequencies[form] for form in shown]):
                word = grammar.inflect(Entry(lemma, spec))
                forms.difference_update(used_forms(word, frequencies))
                if case == "upper" or not slips.has(stem + first):
                    yield word


class _Slips:
    """Two forms are a slip apart if dropping at most one letter from each makes them equal."""

    def __init__(self, explained: Iterable[str], frequencies: Mapping[str, float]) -> None:
        self._frequencies = frequencies
        self._commonest: dict[str, float] = {}
        least = SLIP_RATIO * min(frequencies.values())
        for form in explained:
            if (frequency := frequencies[form]) >= least:
                for rest in self._shortened(form):
                    self._commonest[rest] = max(frequency, self._commonest.get(rest, 0))

    def has(self, form: str) -> bool:
        limit = SLIP_RATIO * self._frequencies[form]
        return any(self._commonest.get(rest, 0) > limit for rest in self._shortened(form))

    @staticmethod
    def _shortened(form: str) -> list[str]:
        return [form[:at] + form[at + 1 :] for at in range(len(form) + 1)]


def undeclined_names(
    grammar: Grammar, words: Iterable[Word], frequencies: Mapping[str, float]
) -> Iterator[Word]:
    """A name that is commoner in English also stands undeclined, within a foreign name: Davis Cup."""
    english = wordfreq.get_frequency_dict("en")
    for word in words:
        lemma = word.entry.lemma
        declines = lemma.istitle() and word.table.cells[0].tag.startswith(("NNMS", "NNIS"))
        frequency = frequencies.get(lemma.lower(), 0)
        if declines and lemma.isascii() and 0 < frequency < ENGLISH_RATIO * english.get(lemma.lower(), 0):
            yield grammar.inflect(Entry(lemma, FOREIGN))


def used_forms(word: Word, frequencies: Mapping[str, float]) -> set[str]:
    """The word's forms that have a frequency, in small letters."""
    stem = word.stem.lower()
    return {
        form for prefix, ending in _affixes(word.table) if (form := prefix + stem + ending) in frequencies
    }


@cache
def _affixes(table: Table) -> set[tuple[str, str]]:
    return {(cell.prefix, cell.ending.lower()) for cell in table.cells}


def _are_even(frequencies: list[float]) -> bool:
    return max(frequencies) <= MOST_UNEVEN * min(frequencies)


def _letters(ending: str) -> str:
    return "" if ending == NOTHING else ending
