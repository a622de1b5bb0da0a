"""One word's forms: from the lexicon, or for a name outside it by its ending."""

from __future__ import annotations

from collections.abc import Callable

from morph.generation.categories import changed_pattern
from morph.phrases.facts import Facts
from morph.phrases.words import Cell, Change, Morphology, Word
from morph.reading import GUESS, Reading
from morph.tags.positions import CASE, COLLOQUIAL_VARIANTS, GENDER, NUMBER, VARIANT

NAME = "name"  # the attribute that gives a name's kinds
INSTRUMENTAL = "7"

# The forms of a lemma in a paradigm; none if the model lacks it.
TableOf = Callable[[str, str], list[Reading]]


class Declension:
    def __init__(self, morphology: Morphology, facts: Facts, table_of: TableOf) -> None:
        self._morphology = morphology
        self._facts = facts
        self._table_of = table_of

    def kinds(self, word: Word) -> set[tuple[str, str]]:
        """The kinds of name that a word is the lemma of, each with its gender: ("first", "F")."""
        found = set()
        for lemma in {r.lemma for r in word.known if word.is_lemma_of(r)}:
            for entry in self._morphology.entries(lemma):
                if kinds := entry.get(NAME):
                    table = self._table_of(lemma.partition("-")[0], entry.paradigm)
                    found |= {(kind, r.tag[GENDER]) for kind in kinds.split(",") for r in table[:1]}
        return found

    def noun(self, word: Word, reading: Reading) -> Change:
        def forms(cell: Cell) -> list[Reading]:
            if reading.tag[CASE] == "X":
                return [_unchanged(word, cell)]
            gender = {"gender": reading.tag[GENDER]} if cell.number == reading.tag[NUMBER] else {}
            # What is paired has a dual in the instrumental: očima.
            for number in "DP" if (cell.number, cell.case) == ("P", INSTRUMENTAL) else cell.number:
                pattern = changed_pattern(reading.tag, {"number": number, "case": cell.case, **gender})
                if found := self._generate(reading, pattern):
                    return found
            return []

        return Change(word, forms)

    def attribute(self, word: Word, reading: Reading) -> Change:
        def forms(cell: Cell) -> list[Reading]:
            for number in ("D", "P") if cell.number == "D" else cell.number:
                wanted = zip(Cell._fields, cell._replace(number=number), Cell.of(reading.tag), strict=True)
                changes = {name: value for name, value, old in wanted if old != "-" and value != "X"}
                if found := self._generate(reading, changed_pattern(reading.tag, changes)):
                    return found
            return [_unchanged(word, cell)] if cell.case == "5" else []

        return Change(word, forms)

    def numeral(self, word: Word, reading: Reading) -> Change:
        """One that counts a genitive, and has a plural only in the other cases: pět, pěti."""
        return Change(word, lambda cell: self._generate(reading, f"{reading.tag[:2]}..{cell.case}"))

    def unchanged(self, word: Word) -> Change:
        return _from_table(word, [])

    def agreement(self, lemma: str, cell: Cell) -> Cell:
        """The cell of what agrees with a noun. Slovak animals are inanimate in the plural: veľké psy."""
        if cell[:2] == ("M", "P") and any(entry.get("plural") for entry in self._morphology.entries(lemma)):
            return cell._replace(gender="I")
        return cell

    def person(self, word: Word, gender: str) -> Change:
        """A first name or a surname in the nominative. A woman's stays unless it ends like a woman's."""
        own = [r for r in word.known if r.tag[:5] == f"NN{gender}S1" and r.lemma[0].isupper()]
        if gender == "F" and not any(self._facts.by_ending("woman", word.text.lower())):
            own = [r for r in own if ("first", "F") in self.kinds(word)]
        if own:
            return self.noun(word, own[0])
        return self.by_own_endings(word, gender + "S") or self.by_rule(
            word, "man" if gender == "M" else "woman"
        )

    def by_own_endings(self, word: Word, gender_and_number: str) -> Change | None:
        for found, (kind, *endings) in self._facts.by_ending("endings", word.text.lower()):
            if kind == gender_and_number:
                stem = word.text[: found.start()]
                table = [
                    Reading(stem + ending, word.text, f"NN{kind}{case}-----A----", 0.0, GUESS)
                    for case, ending in enumerate(endings, 1)
                ]
                return _from_table(word, table)
        return None

    def by_rule(self, word: Word, table: str) -> Change:
        return _from_table(word, self.guessed_table(word, table))

    def guessed_table(self, word: Word, table: str) -> list[Reading]:
        lemma = word.text.capitalize()
        for _, (paradigm,) in self._facts.by_ending(table, lemma):
            return self._table_of(lemma, paradigm)
        return []

    def _generate(self, reading: Reading, pattern: str) -> list[Reading]:
        found = self._morphology.generate(reading.lemma, pattern, guess=reading.source == GUESS)
        return [r for r in found if r.tag[CASE] != "X" or reading.tag[CASE] == "X"]


def _from_table(word: Word, table: list[Reading]) -> Change:
    def forms(cell: Cell) -> list[Reading]:
        standard = (r for r in table if r.tag[VARIANT] not in COLLOQUIAL_VARIANTS)
        return [r for r in standard if cell._replace(gender="X").fits(r.tag)] or [_unchanged(word, cell)]

    return Change(word, forms)


def _unchanged(word: Word, cell: Cell) -> Reading:
    return Reading(word.text, word.text, f"NN{''.join(cell)}-----A----", 0.0, GUESS)
