"""The spellings that a word without diacritics may stand for, each with its readings."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple, Protocol

from morph.diacritics.stored import Knowledge
from morph.image.morphology import without_diacritics
from morph.reading import LEXICON, Reading
from morph.text import shape_tag

CACHE_SIZE = 1 << 15
LONGEST_WORD = 40
LONGEST_ACRONYM = 4
LEAST_PART = 5  # letters of a known word at the start or the end of an unknown one


class Morphology(Protocol):
    def analyze(self, form: str, *, guess: bool = ..., restore_diacritics: bool = ...) -> list[Reading]: ...

    def generate(self, lemma: str, *patterns: str) -> list[Reading]: ...


class Spelling(NamedTuple):
    form: str
    readings: list[Reading]
    origin: str  # "lexicon", or how it was guessed
    frequency: int


class Choices(NamedTuple):
    """A word's spellings, and the readings of them all, best first."""

    spellings: list[Spelling]
    readings: list[Reading]


class Spellings:
    def __init__(self, morphology: Morphology, knowledge: Knowledge) -> None:
        self._morphology = morphology
        self._knowledge = knowledge
        self.of = lru_cache(CACHE_SIZE)(self._choices)

    def as_typed(self, typed: str) -> Choices:
        readings = self._morphology.analyze(typed)
        return Choices([Spelling(typed, readings, LEXICON, 0)], readings)

    def _choices(self, typed: str) -> Choices:
        if not typed.isascii() or len(typed) > LONGEST_WORD or (shape_tag(typed) and not typed.isalpha()):
            return self.as_typed(typed)
        origins = dict.fromkeys(self._known(typed), LEXICON)
        may_be_name = len(typed) <= LONGEST_ACRONYM if typed.isupper() else typed[0].isupper()
        if not origins or may_be_name:  # Price is seldom příče
            is_unknown = not origins
            origins.setdefault(typed, "typed")
            for form, origin in self._guessed(typed) if is_unknown else ():
                origins.setdefault(_in_case_of(typed, form), origin)
        spellings = [
            Spelling(form, self._morphology.analyze(form), origin, self._knowledge.frequency(form.lower()))
            for form, origin in origins.items()
        ]
        readings = [reading for spelling in spellings for reading in spelling.readings]
        return Choices(spellings, sorted(readings, key=attrgetter("weight")))

    def _known(self, typed: str) -> list[str]:
        """The lexicon's spellings, the likeliest first."""
        found: dict[str, None] = {}
        plain = typed.lower()
        for reading in self._morphology.analyze(typed, guess=False, restore_diacritics=True):
            if reading.source == LEXICON:
                for made in self._morphology.generate(reading.lemma, reading.tag):
                    if len(made.form) == len(plain) and without_diacritics(made.form).lower() == plain:
                        found[_in_case_of(typed, made.form)] = None
        return list(found)

    def _guessed(self, typed: str) -> Iterator[tuple[str, str]]:
        """With an ending that other words have, or a known word as its start or its end."""
        plain = typed.lower()
        starts = {plain: ""}
        for cut in range(len(plain) - 1, LEAST_PART - 1, -1):
            if known := self._known(typed[:cut]):
                starts.setdefault(known[0].lower() + plain[cut:], f"start{min(cut, 8)}")
                break
        ends = [(end, f"ending{rank}") for rank, end in enumerate(self._knowledge.endings(typed))]
        for cut in range(2, len(plain) - LEAST_PART + 1):
            if known := self._known(plain[cut:]):
                ends += [(end, f"end{min(len(end), 8)}") for end in known[:3]]
                break
        for start, start_origin in starts.items():
            for end, end_origin in ends:
                yield start[: len(plain) - len(end)] + end, start_origin + end_origin
            yield start, start_origin


def _in_case_of(typed: str, form: str) -> str:
    return "".join(
        new.upper() if old.isupper() else new.lower() for old, new in zip(typed, form, strict=True)
    )
