"""Guess from a word's end, by the words of the lexicon that end alike."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from morph.image.container import Container
from morph.reading import GUESS, Reading
from morph.tags.positions import LENGTH

FORM_SUFFIX = 4  # letters that count, unless the ending alone is as long
LONGEST_SUFFIX = 9
LEMMA_SUFFIX = 5
LEAST_STEM = 2
GUESS_COST = 20.0  # about that of the rarest known lemma


def suffix_key(suffix: str, is_name: bool) -> str:
    return ("N" if is_name else "w") + suffix


class Analogy:
    def __init__(self, container: Container) -> None:
        self._form_suffixes = container.table("form-suffixes")
        self._lemma_suffixes = container.table("lemma-suffixes")
        self._guesses = container.table("guesses")
        self._guesses_for = lru_cache(maxsize=1 << 14)(self._read_guesses)
        self._guess = lru_cache(maxsize=1 << 14)(self._read_guess)  # many suffixes share one

    def analyze(self, word: str, shown: str, cost: float = 0.0) -> list[Reading]:
        """The readings that the longest known suffix suggests.

        Past FORM_SUFFIX letters only long endings were counted, so the short ones get their say too.
        """
        is_name = word[0].isupper()
        readings: list[Reading] = []
        for length in range(min(LONGEST_SUFFIX, len(word) - LEAST_STEM), -1, -1):
            if readings and length > FORM_SUFFIX:
                continue
            if guesses := self._guesses_for(suffix_key(word[len(word) - length :], is_name)):
                readings += [
                    Reading(shown, word[: len(word) - cut] + ending, tag, weight + cost, GUESS)
                    for cut, ending, tag, weight in guesses
                ]
                if length <= FORM_SUFFIX:
                    break
        return readings

    def paradigms(self, lemma: str) -> Iterator[str]:
        """The paradigms of lemmas that end alike, the likeliest first."""
        for length in range(min(LEMMA_SUFFIX, len(lemma) - 1), -1, -1):
            for row in self._lemma_suffixes.get(suffix_key(lemma[len(lemma) - length :], lemma[0].isupper())):
                yield from row.split()

    def _read_guesses(self, key: str) -> list[tuple[int, str, str, float]]:
        guesses = []
        for row in self._form_suffixes.get(key):
            for number, cost in (choice.split(":") for choice in row.split()):
                cut, ending, tags = self._guess(number)
                base = GUESS_COST + float(cost)
                guesses += [(cut, ending, tag, base + tag_cost) for tag, tag_cost in tags]
        return guesses

    def _read_guess(self, number: str) -> tuple[int, str, list[tuple[str, float]]]:
        cut, ending, tags = self._guesses.get(number)[0].split("\t")
        return int(cut), ending, [(tag[:LENGTH], float(tag[LENGTH:])) for tag in tags.split()]
