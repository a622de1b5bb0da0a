"""Readings for words outside the lexicon: as compounds, else by analogy, with inflectional prefixes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from operator import attrgetter

from morph.analysis.analogy import GUESS_COST, Analogy
from morph.analysis.compounds import Compounds, parse_heads
from morph.analysis.endings import TellingEndings
from morph.image.container import Container
from morph.image.layout import MAX_LETTERS
from morph.reading import GUESS, Reading
from morph.sources.syntax import Prefix, parse_declarations
from morph.tags.positions import overlay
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
        self._endings = TellingEndings(container.text("language"))
        prefixes = parse_declarations(container.records("prefixes")).prefixes.values()
        self._prefixes = sorted(prefixes, key=lambda prefix: -len(prefix.letters))

    def analyze(self, word: str, shown: str) -> list[Reading]:
        if len(word) > MAX_LETTERS or not any(map(str.isalpha, word)):
            return []
        readings = []
        is_capital = word[0].isupper()
        if is_capital:
            tag = ABBREVIATION_TAG if word.isupper() else FOREIGN_TAG
            readings.append(Reading(shown, word, tag, GUESS_COST + RECASED_COST, GUESS))
            if word.isupper() and len(word) <= LONGEST_ABBREVIATION:
                return readings
            name = word.capitalize() if word.isupper() else word
            readings += self._endings.analyze(name, shown, GUESS_COST + TELLING_COST)
            readings += self.analogy.analyze(name, shown)
        found = list(self._with_prefixes(word, shown, self.compounds.analyze))
        if not found:
            cost = RECASED_COST if is_capital else 0.0
            found = list(self._with_prefixes(word.lower(), shown, lambda w: self.analogy.analyze(w, w, cost)))
        distinct: dict[tuple[str, str], Reading] = {}
        for reading in sorted(readings + found, key=attrgetter("weight")):
            distinct.setdefault((reading.lemma, reading.tag), reading)
        return list(distinct.values())[:MOST_READINGS]

    def _with_prefixes(
        self, word: str, shown: str, analyze: Callable[[str], list[Reading]], used: tuple[Prefix, ...] = ()
    ) -> Iterator[Reading]:
        """Readings with ne- or nej- taken off where their tags allow it, else those of the whole word."""
        taken: set[str] = set()  # parts of speech that a longer prefix has explained
        lower = word.lower()
        for prefix in self._prefixes:
            rest = word[len(prefix.letters) :]
            if lower.startswith(prefix.letters) and len(rest) >= LEAST_AFTER_PREFIX and prefix not in used:
                readings = self._with_prefixes(rest, shown, analyze, (*used, prefix))
                fitting = [r for r in readings if r.tag[0] not in taken and prefix.applies_to.matches(r.tag)]
                for r in fitting:
                    taken.add(r.tag[0])
                    yield Reading(shown, r.lemma, overlay(r.tag, prefix.changes), r.weight, GUESS)
        for r in analyze(word):
            if r.tag[0] not in taken:
                yield r if r.form == shown else Reading(shown, r.lemma, r.tag, r.weight, GUESS)
