"""Choose paradigms for the headwords of hunspell-sk, and recover lemmas from its loose forms."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from morph.sources import Entry, Grammar, Word
from scripts.library.lexicon.slovak.evidence import Evidence, ending, first_form, read_table

NO_WORD = "none"
ANY_CELL = "-"
NEGATION_FLAG, NEGATED = "N", "negated"
LOOKALIKE_FORMS = 4
SHARED_START = 4  # letters; a quick test of whether a lemma can have unexplained forms


class LooseRow(NamedTuple):
    kind: str
    flag: str
    ending: re.Pattern[str]
    least: int
    cell: str


def _listed_forms(word: Word) -> set[str]:
    """The forms that a dictionary would list. An acronym has no standard form but its lemma."""
    return {word.entry.lemma, *word.standard_forms()}


class Chooser:
    """Applies lexicon/sk/induction: paradigms.txt, options.txt and loose.txt."""

    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar = grammar
        self.evidence = evidence
        self._hints = [(flags, ending(end), specs) for flags, end, *specs in read_table("paradigms")]
        self._options = [(names.split(","), ending(end), rest) for names, end, *rest in read_table("options")]
        self._loose = [
            LooseRow(kind, flag, ending(end), int(least), cell)
            for kind, flag, end, least, cell in read_table("loose")
        ]

    def word(self, lemma: str, spec: str) -> Word:
        return self.grammar.inflect(Entry(lemma, spec))

    def options(self, word: Word) -> list[str]:
        return self.grammar.options(word.entry.paradigm.partition("+")[0])

    def choose(self, lemma: str, flag: str, own: Set[str] = frozenset()) -> Word | None:
        specs = next((specs for flags, end, specs in self._hints if flag in flags and end.search(lemma)), [])
        fitting = [spec for spec in specs if spec != NO_WORD and self.grammar.paradigm(spec).fits(lemma)]
        if not fitting:
            return None
        best = self._best(self.word(lemma, fitting[0]), fitting[1:], own)
        for paradigms, end, options in self._options:
            spec = best.entry.paradigm
            if spec.partition("+")[0] in paradigms and end.search(lemma):
                best = self._best(best, (f"{spec}+{option}" for option in options), own)
        return best

    def _best(self, holder: Word, specs: Iterable[str], own: Set[str]) -> Word:
        for spec in specs:
            challenger = self.word(holder.entry.lemma, spec)
            if self.evidence.prefers(challenger, holder, own):
                holder = challenger
        return holder

    def flagged(self) -> Iterator[Word]:
        """A word for each headword, and a second where its flags give it two genders (činiteľ)."""
        for (lemma, flags), own in self.evidence.flagged.items():
            if lemma[0].isupper() and lemma[-1] in "ýyí" and "Y" in flags:
                lemma, own = lemma.lower(), {form.lower() for form in own}
            kinds = set()
            for flag in sorted(flags, key=lambda flag: flag != "L"):
                word = self.choose(lemma, flag, own)
                if word and (kind := word.table.cells[0].tag[:3]) not in kinds:
                    kinds.add(kind)
                    yield self.negatable(word) if NEGATION_FLAG in flags else word

    def negatable(self, word: Word) -> Word:
        spec = word.entry.paradigm
        takes_option = NEGATED in self.options(word) and NEGATED not in spec
        return self.word(word.entry.lemma, f"{spec}+{NEGATED}") if takes_option else word

    def recover(self, unexplained: Set[str], kind: str, flags: str) -> list[Word]:
        """Lemmas for the unexplained words, by the rows of loose.txt for a kind of word and some flags.

        The lemma that explains most words goes first. It may itself look like another word's form
        (kríž, of krížiť), if enough else speaks for it.
        """
        rows = [row for row in self._loose if row.kind == kind and row.flag in flags]
        starts = Counter(word[:SHARED_START] for word in unexplained)
        lookalikes = {
            word
            for word in (self.evidence.headwords if kind in ("common", "name") else ())
            if starts[word[:SHARED_START]] >= LOOKALIKE_FORMS
        }
        candidates = [
            found
            for lemma in sorted(unexplained | lookalikes)
            for found in self._readings(lemma, rows, unexplained)
        ]
        left, words = set(unexplained), []
        for _, least, word in sorted(candidates, key=lambda candidate: -candidate[0]):
            forms = _listed_forms(word)
            if len(left.intersection(forms)) >= (
                least if word.entry.lemma in left else max(least, LOOKALIKE_FORMS)
            ):
                left.difference_update(forms)
                words.append(word)
        return words

    def _readings(
        self, lemma: str, rows: list[LooseRow], unexplained: Set[str]
    ) -> Iterator[tuple[int, int, Word]]:
        """Each word that the lemma may be, after the forms that it explains and those that it must."""
        for row in rows:
            if row.ending.search(lemma) and (word := self.choose(lemma, row.flag)):
                found = unexplained & _listed_forms(word)
                if len(found) >= row.least and (row.cell == ANY_CELL or first_form(word, row.cell) in found):
                    yield len(found), row.least, word
