"""Readings for words outside the lexicon: as compounds, else by analogy, with inflectional prefixes.

Compiled; guesser.pxd has the types.
"""

from __future__ import annotations

from collections.abc import Callable

from morph.analysis.analogy import GUESS_COST, Analogy
from morph.analysis.compounds import Compounds, parse_heads
from morph.analysis.endings import TellingEndings
from morph.image.container import Container
from morph.image.layout import MAX_LETTERS
from morph.image.ranking import insert, new_reading
from morph.reading import GUESS, Reading
from morph.tags.pattern import Pattern
from morph.tags.positions import LENGTH, overlay
from morph.text.tokens import ABBREVIATION_TAG

FOREIGN_TAG = "NNXXX-----A----"
LONGEST_ABBREVIATION = 5
LEAST_AFTER_PREFIX = 4
RECASED_COST = 3.0
TELLING_COST = 1.5
MOST_READINGS = 16


class Guesser:
    def __init__(self, container: Container, look_up: Callable[[str], list[Reading]]) -> None:
        self.compounds = Compounds(parse_heads(container.records("heads")), look_up)
        self.analogy = Analogy(container)
        self.endings = TellingEndings(container.text("language"))
        self.prefixes = _prefixes(container)

    def analyze(self, word: str, shown: str) -> list[Reading]:
        if len(word) > MAX_LETTERS or not (word.isalpha() or any(map(str.isalpha, word))):
            return []
        readings = []
        is_capital = word[0].isupper()
        if is_capital:
            tag = ABBREVIATION_TAG if word.isupper() else FOREIGN_TAG
            readings.append(new_reading(shown, word, tag, GUESS_COST + RECASED_COST, GUESS))
            if word.isupper() and len(word) <= LONGEST_ABBREVIATION:
                return readings
            name = word.capitalize() if word.isupper() else word
            readings += self.endings.analyze(name, shown, GUESS_COST + TELLING_COST)
            readings += self.analogy.analyze(name, shown, 0.0)
        found = self.with_prefixes(word, shown, None, ())
        if not found:
            found = self.with_prefixes(word.lower(), shown, RECASED_COST if is_capital else 0.0, ())
        return _best(readings + found)

    def with_prefixes(
        self, word: str, shown: str, cost: float | None, used: tuple[str, ...]
    ) -> list[Reading]:
        """Readings with ne- or nej- taken off where their tags allow it, else those of the whole word.

        They are by analogy, at this added cost; with None, those of a compound.
        """
        found = []
        taken = ""  # parts of speech that a longer prefix has explained
        lower = word.lower()
        for letters, applies_to, changes in self.prefixes:
            before = taken
            is_long = len(word) - len(letters) >= LEAST_AFTER_PREFIX
            if is_long and lower.startswith(letters) and letters not in used:
                for r in self.with_prefixes(word[len(letters) :], shown, cost, (*used, letters)):
                    if r.tag[0] not in before and applies_to.matches(r.tag):
                        taken += r.tag[0]
                        found.append(new_reading(shown, r.lemma, overlay(r.tag, changes), r.weight, GUESS))
        for r in self.compounds.analyze(word) if cost is None else self.analogy.analyze(word, shown, cost):
            if r.tag[0] not in taken:
                found.append(r if r.form == shown else new_reading(shown, r.lemma, r.tag, r.weight, GUESS))
        return found


def _prefixes(container: Container) -> list[tuple[str, Pattern, str]]:
    """The longest first. The compiler wrote these lines, so they need no parser, which is slow to import."""
    rows = [line.split() for line in container.lines("prefixes")]
    if not all(len(row) == 5 and len(row[4]) == LENGTH for row in rows):
        raise container.damaged("a prefix cannot be read")
    rows.sort(key=lambda row: -len(row[1]))
    return [(letters, Pattern(tags), changes) for _, letters, tags, _, changes in rows]


def _best(readings: list[Reading]) -> list[Reading]:
    best: list[Reading] = []
    for reading in readings:
        if len(best) == MOST_READINGS:
            last = best[-1]
            if reading.weight >= last.weight:
                continue
        insert(best, reading)
        if len(best) > MOST_READINGS:
            best.pop()
    return best
