"""The words of a phrase, and how one of them goes into another cell."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, Protocol

from morph.reading import LEXICON, Reading
from morph.tags.positions import (
    CASE,
    COLLOQUIAL_VARIANTS,
    GENDER,
    NUMBER,
    POS,
    SPECIAL_VARIANTS,
    SUBPOS,
    VARIANT,
    members,
)
from morph.text import clean_form

if TYPE_CHECKING:
    from morph.sources import Entry

# A word keeps its hyphens, apostrophes and inner stops (Ph.D, Alza.cz). Any other mark stands alone.
WORD = re.compile(r"\w+(?:[-'’.]\w+)*|\S")
AGREEING_KINDS = (
    "AA",
    "AU",
    "AG",
    "AM",
    "PD",
    "PS",
    "P8",
    "PL",
    "PZ",
    "PW",
    "P4",
    "Cl",
    "Cr",
    "Cd",
    "Cw",
    "Cz",
)


class Morphology(Protocol):
    language: str

    def analyze(self, form: str) -> list[Reading]: ...

    def generate(self, lemma: str, *patterns: str, guess: bool = ...) -> list[Reading]: ...

    def entries(self, lemma: str) -> list[Entry]: ...


class Cell(NamedTuple):
    gender: str
    number: str
    case: str

    @staticmethod
    def of(tag: str) -> Cell:
        return Cell(tag[GENDER], tag[NUMBER], tag[CASE])

    def fits(self, tag: str) -> bool:
        return all(
            tag[at] == "-" or value == "X" or value in members(at, tag[at])
            for at, value in zip((GENDER, NUMBER, CASE), self, strict=True)
        )


class Word(NamedTuple):
    text: str
    start: int
    readings: list[Reading]  # the standard ones, without abbreviations
    is_dotted: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def is_capital(self) -> bool:
        return self.text[0].isupper()

    @property
    def known(self) -> list[Reading]:
        return [reading for reading in self.readings if reading.source == LEXICON]

    def nouns(self, case: str) -> list[Reading]:
        return [r for r in self.readings if r.tag[POS] == "N" and case in members(CASE, r.tag[CASE])]

    def agreeing(self, cell: Cell) -> Reading | None:
        """Its best reading as an attribute of a noun in this cell."""
        return next(
            (r for r in self.readings if r.tag[: SUBPOS + 1] in AGREEING_KINDS and cell.fits(r.tag)), None
        )

    def is_lemma_of(self, reading: Reading) -> bool:
        return reading.lemma.partition("-")[0].lower() == self.text.lower()

    def is_a(self, *parts_of_speech: str) -> bool:
        return bool(self.known) and self.known[0].tag.startswith(parts_of_speech)


class Change(NamedTuple):
    """A word to inflect. `forms` gives it in a cell, best first."""

    word: Word
    forms: Callable[[Cell], list[Reading]]


class Group(NamedTuple):
    """A head with what agrees with it. `cell` is the one that they stand in."""

    cell: Cell
    head: Change
    others: list[Change]
    is_counted: bool = False  # after pět and its like, which want the genitive where they have no ending


def cleaned(text: str) -> str:
    """Composed, and with no soft hyphen in a word. An emoji keeps its joiners."""
    return re.sub(r"\w\S*", lambda found: clean_form(found[0]), text)


def word_of(text: str, start: int, morphology: Morphology, is_dotted: bool = False) -> Word:
    readings = morphology.analyze(text)
    special = (r for r in readings if r.source == LEXICON and r.tag[VARIANT] in SPECIAL_VARIANTS)
    if text.isupper() and any(reading.lemma == text for reading in special):  # LED is not led
        return Word(text, start, [], is_dotted)
    standard = [r for r in readings if r.tag[VARIANT] not in COLLOQUIAL_VARIANTS + SPECIAL_VARIANTS]
    return Word(text, start, standard, is_dotted)


def words_of(text: str, morphology: Morphology) -> list[Word]:
    return [
        word_of(found[0], found.start(), morphology, text.startswith(".", found.end()))
        for found in WORD.finditer(text)
    ]


def parts_of(word: Word, morphology: Morphology) -> list[Word]:
    """What its hyphens divide it into."""
    return [
        word_of(part[0], word.start + part.start(), morphology) for part in re.finditer("[^-]+", word.text)
    ]


def with_capitals(form: str, model: str) -> str:
    """The form with the capitals of the word that it replaces: McDonalda, PRAZE."""
    if model.isupper() and len(model) > 1:
        return form.upper()
    letters = list(form)
    for at, (new, old) in enumerate(zip(form, model, strict=False)):
        if old.isupper() and (at == 0 or new == old.lower()):
            letters[at] = new.upper()
    return "".join(letters)
