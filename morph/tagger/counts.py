"""What the unigram and HMM taggers count in a corpus, and the unigram tagger."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property, lru_cache
from math import exp

from morph.image.container import Container, StringTable
from morph.reading import Reading
from morph.tagger.base import Analyze, Example, Lattice, Tagger
from morph.tags.positions import LENGTH, VARIANT

EDGE = ""
PRIOR_WEIGHT = 8.0  # how many tokens the analyzer's estimate for a word is worth
PRIOR_TRUST = 0.7  # below 1, since the analyzer is too sure that rare tags are rare
CACHE_SIZE = 1 << 15


def state_of(reading: Reading) -> str:
    """The tag without its variant. A comma says much more about its neighbours than other marks do."""
    if len(reading.tag) != LENGTH:
        return reading.tag
    return reading.tag[:VARIANT] + ("," if reading.form == "," else "-")


def count(examples: Iterable[Example]) -> dict[str, bytes]:
    """Readings of each form, and trigrams of states with two edges on each side of a sentence."""
    words: dict[str, float] = defaultdict(float)
    trigrams: dict[tuple[str, ...], float] = defaultdict(float)
    for example in examples:
        readings = example.readings
        for reading in readings:
            words[f"{reading.form.lower()}\t{reading.lemma}\t{reading.tag}"] += example.weight
        states = [EDGE, EDGE, *map(state_of, readings), EDGE, EDGE]
        for trigram in zip(states, states[1:], states[2:], strict=False):
            trigrams[trigram] += example.weight
    rows = "\n".join("\t".join([*trigram, f"{number:g}"]) for trigram, number in sorted(trigrams.items()))
    return {
        "word-counts": StringTable.pack([f"{key}\t{number:g}" for key, number in words.items()]),
        "trigram-counts": zlib.compress(rows.encode()),
    }


class Counts:
    def __init__(self, container: Container) -> None:
        self._container = container
        self._words = container.table("word-counts")
        self._seen = lru_cache(CACHE_SIZE)(self._read_word)

    @cached_property
    def trigrams(self) -> dict[tuple[str, ...], float]:
        text = zlib.decompress(self._container.section("trigram-counts")).decode()
        return {tuple(row[:3]): float(row[3]) for row in (line.split("\t") for line in text.split("\n"))}

    def likelihoods(self, readings: list[Reading]) -> list[float]:
        """Proportional to each reading's probability given the form.

        Counts are interpolated with the analyzer's weights, which for an unknown word go by its ending.
        """
        if len(readings) == 1:
            return [1.0]
        seen = self._seen(readings[0].form.lower())
        priors = [exp(PRIOR_TRUST * max(readings[0].weight - r.weight, -30.0)) for r in readings]
        scale = PRIOR_WEIGHT / sum(priors)
        return [
            seen.get((r.lemma, r.tag), 0.0) + scale * prior for r, prior in zip(readings, priors, strict=True)
        ]

    def _read_word(self, form: str) -> dict[tuple[str, str], float]:
        rows = (row.rsplit("\t", 2) for row in self._words.get(form))
        return {(lemma, tag): float(number) for lemma, tag, number in rows}


class Unigram(Tagger):
    """Each word's most frequent reading."""

    def __init__(self, analyze: Analyze, counts: Counts) -> None:
        super().__init__(analyze)
        self._counts = counts

    def pick(self, lattice: Lattice) -> list[Reading]:
        chosen = []
        for readings in lattice:
            likelihoods = self._counts.likelihoods(readings)
            chosen.append(readings[likelihoods.index(max(likelihoods))])
        return chosen
