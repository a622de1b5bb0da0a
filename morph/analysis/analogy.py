# cython: wraparound=False, initializedcheck=False
"""Guess from a word's end, by the words of the lexicon that end alike.

Compiled; analogy.pxd has the types.
"""

from __future__ import annotations

from collections.abc import Iterator

from morph.image.container import Container, StringTable
from morph.image.layout import FIRST_STATE, FIRST_VERSION
from morph.image.ranking import new_reading
from morph.reading import GUESS, Reading

FORM_SUFFIX = 4  # letters that count, unless the ending alone is as long
LONGEST_SUFFIX = 9
LEMMA_SUFFIX = 5
LEAST_STEM = 2
GUESS_COST = 20.0  # about that of the rarest known lemma


def suffix_key(suffix: str, is_name: bool) -> str:
    return ("N" if is_name else "w") + suffix


class Analogy:
    """Reads what morph.image.guesses has packed."""

    def __init__(self, container: Container) -> None:
        self.container = container
        self.tags = container.lines("tags")
        self.lemma_suffixes: StringTable | None = None
        if container.version == FIRST_VERSION:
            from morph.image.guesses import migrate_guesses

            sections = migrate_guesses(container)
            self.slots = memoryview(sections["suffixes"]).cast("I")
            self.lists = memoryview(sections["suffix-guesses"]).cast("I")
            self.endings = sections["guess-endings"].decode().split("\n")
        else:
            self.slots = container.words("suffixes")
            self.lists = container.words("suffix-guesses")
            self.endings = container.text("guess-endings").split("\n")

    def analyze(self, word: str, shown: str, cost: float) -> list[Reading]:
        """The readings that the longest known suffix suggests.

        Past FORM_SUFFIX letters only long endings were counted, so the short ones get their say too.
        """
        readings: list[Reading] = []
        if len(word) < LEAST_STEM:
            return readings
        start, short = max(len(word) - LONGEST_SUFFIX, LEAST_STEM), FORM_SUFFIX
        key = suffix_key(word[start:], word[0].isupper()).encode("utf-8", "surrogatepass")
        try:
            state, at, of_long, of_short = self.step(FIRST_STATE, key[0]), len(key), 0, 0
            while state:
                choices = self.step(state, 0)
                if choices and self.lists[choices + 1] > short:
                    of_long = choices
                elif choices:
                    of_short = choices
                at -= 1
                state = self.step(state, key[at]) if at and key[at] else 0
            self.add_readings(of_long, word, shown, cost, readings)
            self.add_readings(of_short, word, shown, cost, readings)
        except IndexError as error:
            raise self.container.damaged("its guesses cannot be read") from error
        return readings

    def paradigms(self, lemma: str) -> Iterator[str]:
        """The paradigms of lemmas that end alike, the likeliest first."""
        table = self.lemma_suffixes = self.lemma_suffixes or self.container.table("lemma-suffixes")
        for length in range(min(LEMMA_SUFFIX, len(lemma) - 1), -1, -1):
            for row in table.get(suffix_key(lemma[len(lemma) - length :], lemma[0].isupper())):
                yield from row.split()

    def step(self, state: int, label: int) -> int:
        slot = self.slots[state + label]
        return slot >> 8 if slot & 0xFF == label else 0

    def add_readings(self, choices: int, word: str, shown: str, cost: float, readings: list[Reading]) -> int:
        least, source = GUESS_COST, GUESS  # as C variables
        for choice in range(choices + 2, choices + self.lists[choices], 2):
            guess, base = self.lists[choice], least + self.lists[choice + 1]
            lemma = word[: len(word) - self.lists[guess + 1]] + self.endings[self.lists[guess + 2]]
            for at in range(guess + 3, guess + self.lists[guess], 2):
                weight = base + self.lists[at + 1] / 10.0 + cost
                readings.append(new_reading(shown, lemma, self.tags[self.lists[at]], weight, source))
        return 0
