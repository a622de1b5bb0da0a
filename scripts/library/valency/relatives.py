"""Find a verb's aspect partners, its prefix and its root."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from morph.valency.aspect import bases
from morph.valency.patterns import IMPERFECTIVE, PERFECTIVE
from morph.valency.tables import endings_of, valency_table

# An imperfective often lengthens the root's vowel, or has a for o: zaručit, zaručovat; vyrobit, vyrábět.
SHORT_VOWELS = str.maketrans("áéěíýůúo", "aeeiyaua")
SHORTEST_STEM = 3
ITERATIVE = ("ávat", "ívat")


def _shape(verb: str) -> str:
    return verb.replace("ou", "u").translate(SHORT_VOWELS)


class Relatives:
    def __init__(self, aspects: Mapping[str, str]) -> None:
        self._aspects = aspects
        self._by_shape: dict[str, list[str]] = defaultdict(list)
        for verb in aspects:
            self._by_shape[_shape(verb)].append(verb)
        self.partners: dict[str, set[str]] = defaultdict(set)
        for verb in aspects:
            for source in self._sources(verb):
                self.partners[verb].add(source)
                self.partners[source].add(verb)

    def _sources(self, verb: str) -> list[str]:
        """The perfective that an imperfective comes from, or the imperfective of an iterative (dělávat)."""
        if self._aspects[verb] != IMPERFECTIVE:
            return []
        rules = valency_table("imperfectives.tsv")
        for ending in endings_of(verb):
            stem = verb.removesuffix(ending)
            spelt = [stem + other for other in rules.get(ending, ()) if len(stem) >= SHORTEST_STEM]
            alike = [other for text in spelt for other in self._by_shape.get(_shape(text), ())]
            alike = [other for other in alike if other[:2] == verb[:2]]  # the prefix keeps its vowel
            for found in (spelt, alike):
                if fitting := [other for other in found if self._fits(verb, ending, other)]:
                    return fitting
        return []

    def _fits(self, verb: str, ending: str, source: str) -> bool:
        aspect = self._aspects.get(source)
        if aspect == IMPERFECTIVE:
            return ending in ITERATIVE and source != verb
        # Malovat is no imperfective of a verb in -it, and neither is namalovat.
        return aspect == PERFECTIVE and (ending != "ovat" or self.split(source)[0] != "")

    def split(self, verb: str) -> tuple[str, str]:
        """The prefix, or nothing, and the rest. A rest that is a verb is preferred, then a long prefix."""
        rests = sorted(bases(verb, "perfective"), key=lambda rest: (rest not in self._aspects, len(rest)))
        doubtful = set(bases(verb, "doubtful"))
        rest = next((rest for rest in rests if rest in self._aspects or rest not in doubtful), verb)
        return verb.removesuffix(rest), rest

    def family(self, verb: str) -> list[str]:
        """The verb, its partners, and those that an iterative links it with."""
        near = {verb, *self.partners.get(verb, ())}
        far = {each for other in near for each in self.partners.get(other, ())}
        return sorted(near | {each for each in far if verb.endswith(ITERATIVE) or each.endswith(ITERATIVE)})
