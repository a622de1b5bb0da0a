"""Find which words of a phrase, typed as ordinary text, inflect: its head, and what agrees with that."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.pair import Pair
from cz_sk_transfer.words import Part
from morph import Model, Reading
from morph.lemmas import bare_lemma
from morph.reading import GUESS
from morph.tags import Pattern
from morph.tags.agreement import cells
from morph.tags.positions import GENDER, NUMBER, VARIANT, overlay
from morph.text import Tokenizer, clean_form

FIXED = "="


class Kind(NamedTuple):
    """A row of phrases.tsv."""

    typed: Pattern
    head: str  # first, last, or after-attributes
    has_clitic: bool


class Phrase(NamedTuple):
    parts: tuple[Part, ...]
    head: int | None = None


class PhraseReader:
    """For one side of a pair."""

    def __init__(self, pair: Pair, model: Model) -> None:
        self.tag_is = pair.tag_is
        self.kinds = {
            pos: Kind(Pattern(typed), head, clitic == "yes")
            for pos, typed, head, clitic in pair.table("phrases")
        }
        self._clitics = {row[1] for row in pair.table("clitics", "\t") if row[0] == model.language}
        self._model = model
        self._tokenizer = Tokenizer()

    def split_clitic(self, side: str, pos: str) -> tuple[str, str]:
        """A side without the clitic that is its second word, and that clitic."""
        first, *rest = side.split(" ")
        can_have = pos in self.kinds and self.kinds[pos].has_clitic and not side.startswith(FIXED)
        if can_have and rest and rest[0] in self._clitics:
            return " ".join([first, *rest[1:]]), rest[0]
        return side, ""

    def read(self, text: str, pos: str = "") -> Phrase:
        """The phrase with a head of the given part of speech; all fixed if it has none, or starts with =."""
        typed = re.sub(r"\s+", " ", clean_form(text.removeprefix(FIXED))).strip()
        spans = [span for line in self._tokenizer.sentences(typed, "sentences") for span in line]
        parts = [Part(typed[start:end], space=" " * (typed[start - 1] == " ")) for start, end in spans]
        if text.startswith(FIXED) or not parts or pos not in self.kinds:
            return Phrase(tuple(parts))
        kind = self.kinds[pos]
        readings = [self._readings(part.text, pos) for part in parts]
        is_at_end = kind.head in ("first", "last")
        head, inflected = self._headed(readings, kind) if is_at_end else self._attributed(readings, kind)
        for index, reading in inflected.items():
            lemma, is_capital = reading.lemma, parts[index].text[0].isupper()
            text = lemma[0].upper() + lemma[1:] if is_capital else lemma
            parts[index] = Part(text, reading.tag, parts[index].space)
        return Phrase(tuple(parts), head)

    def _readings(self, word: str, pos: str) -> list[Reading]:
        readings = [r for r in self._model.analyze(word) if not self.tag_is("colloquial", r.tag)]
        if readings and readings[0].source != GUESS:
            return readings
        # An unknown word is typed as its lemma, or is an adjective that agrees with one.
        own = [
            r for r in self._model.generate(word, self.kinds[pos].typed.text, guess=True) if r.form == word
        ]
        return sorted([*own[:1], *readings], key=lambda r: not self.tag_is("adjective", r.tag))

    def _likeliest_is(self, name: str, readings: list[Reading]) -> bool:
        return bool(readings) and self.tag_is(name, readings[0].tag)

    def _headed(self, readings: Sequence[list[Reading]], kind: Kind) -> tuple[int | None, dict[int, Reading]]:
        index = 0 if kind.head == "first" else len(readings) - 1
        head = next((reading for reading in readings[index] if kind.typed.matches(reading.tag)), None)
        if not head or (index and self._likeliest_is("preposition", readings[0])):
            return None, {}
        return index, {index: head}

    def _attributed(
        self, readings: Sequence[list[Reading]], kind: Kind
    ) -> tuple[int | None, dict[int, Reading]]:
        """The last word in the dictionary form that only its attributes and their adverbs precede."""
        last = len(readings) - 1
        for index in reversed(range(len(readings))):
            # A function word heads no phrase, whatever else it can be.
            if index < last and self._likeliest_is("link" if index else "function-word", readings[index]):
                continue
            nouns = [reading for reading in readings[index] if kind.typed.matches(reading.tag)]
            nouns.sort(
                key=lambda r: (
                    self.tag_is("indeclinable", r.tag),
                    bare_lemma(r.lemma).lower() != r.form.lower(),
                )
            )
            for noun in nouns:
                found = {at: self._attribute(readings[at], noun) for at in range(index)}
                if all(found[at] or self._is_modifier(readings, at, index) for at in found):
                    if last == index + 1 and self._may_agree(readings[last], kind):
                        found[last] = self._attribute(readings[last], noun)
                    return index, {index: noun} | {at: reading for at, reading in found.items() if reading}
        return None, {}

    def _may_agree(self, readings: list[Reading], kind: Kind) -> bool:
        """After a noun, a word that looks most like another head is an adjective too; a genitive is not."""
        return self._likeliest_is("adjective", readings) or any(
            kind.typed.matches(r.tag) for r in readings[:1]
        )

    def _attribute(self, readings: list[Reading], noun: Reading) -> Reading | None:
        categories = (NUMBER,) if self.tag_is("loose-gender", noun.tag) else (GENDER, NUMBER)
        for reading in readings:
            tag = reading.tag
            if self.tag_is("typed-attribute", tag) and cells(tag, categories) & cells(noun.tag, categories):
                return Reading(reading.form, reading.lemma, overlay(tag, "." * VARIANT + "-"))
        return None

    def _is_modifier(self, readings: Sequence[list[Reading]], at: int, head: int) -> bool:
        """An adverb before an attribute, or a piece of a hyphenated word."""
        is_hyphenated = any(each[0].form == "-" for each in readings[at : at + 2] if each)
        return is_hyphenated or (self._likeliest_is("adverb", readings[at]) and at + 1 < head)


Readers = tuple[PhraseReader, PhraseReader]  # of the source side and the target side


def readers_of(pair: Pair) -> Readers:
    return PhraseReader(pair, pair.source), PhraseReader(pair, pair.target)
