"""Find which words of a phrase, typed as ordinary text, inflect: in `daň z příjmů`, only the first."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.units import Part
from morph import Model, Reading
from morph.sources.lexicon import bare_lemma
from morph.tags import Pattern
from morph.tags.positions import CASE, GENDER, NUMBER, VARIANT, overlay
from morph.text import Tokenizer, clean_form

FIXED = "="
KINDS = "NVAD"  # the parts of speech that can head a phrase
NOUN = Pattern("N...1")
ATTRIBUTE = Pattern("[APC][^C2PH5]..1")
HEADS = {"V": Pattern("Vf"), "A": Pattern("[APC].MS1"), "D": Pattern("Dg.......1")}


class Phrase(NamedTuple):
    parts: tuple[Part, ...]
    head: int | None = None


class PhraseReader:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._tokenizer = Tokenizer()

    def read(self, text: str, kind: str = "") -> Phrase:
        """The phrase with a head of the given part of speech; all fixed if it has none, or starts with =."""
        typed = re.sub(r"\s+", " ", clean_form(text.removeprefix(FIXED))).strip()
        spans = [span for line in self._tokenizer.sentences(typed, "sentences") for span in line]
        parts = [Part(typed[start:end], space=" " * (typed[start - 1] == " ")) for start, end in spans]
        if text.startswith(FIXED) or not parts or kind not in (*KINDS,):
            return Phrase(tuple(parts))
        readings = [self._readings(part.text, kind) for part in parts]
        head, inflected = _noun_phrase(readings) if kind == "N" else _headed(readings, kind)
        for index, reading in inflected.items():
            lemma = reading.lemma
            if index and parts[index].text[0].isupper():
                lemma = lemma[0].upper() + lemma[1:]
            parts[index] = parts[index]._replace(text=lemma, tag=reading.tag)
        if 0 in inflected and typed[0].isupper():
            parts[0] = parts[0]._replace(text=parts[0].text[0].upper() + parts[0].text[1:])
        return Phrase(tuple(parts), head)

    def _readings(self, word: str, kind: str) -> list[Reading]:
        readings = [r for r in self._model.analyze(word) if r.tag[VARIANT] not in "567"]
        if readings and readings[0].source != "guess":
            return readings
        # An unknown word is typed as its lemma, or is an adjective that agrees with one.
        own = self._model.generate(word, "N...1" if kind == "N" else kind, guess=True)
        adjectives = [r for r in readings if r.tag[0] == "A"]
        return adjectives + [r for r in own if r.form == word][:1] + [r for r in readings if r.tag[0] != "A"]


def _headed(readings: Sequence[list[Reading]], kind: str) -> tuple[int | None, dict[int, Reading]]:
    """A verb leads its phrase, and an adjective or adverb ends one."""
    index = 0 if kind == "V" else len(readings) - 1
    head = next((reading for reading in readings[index] if HEADS[kind].matches(reading.tag)), None)
    if kind != "V" and (len(readings) > 1 and readings[0] and readings[0][0].tag[0] == "R"):
        head = None  # a phrase such as "na shledanou"
    return (index, {index: head}) if head else (None, {})


def _noun_phrase(readings: Sequence[list[Reading]]) -> tuple[int | None, dict[int, Reading]]:
    """The last noun in the nominative that only its attributes and their adverbs precede."""
    for index in reversed(range(len(readings))):
        # A phrase that starts with a function word is no noun phrase, whatever else that word can be.
        if not readings[index] or (index == 0 < len(readings) - 1 and readings[0][0].tag[0] in "RJTP"):
            continue
        nouns = [reading for reading in readings[index] if NOUN.matches(reading.tag)]
        if index and readings[index][0].tag[0] in "RJ" and index < len(readings) - 1:
            continue
        for noun in sorted(
            nouns, key=lambda r: (r.tag[CASE] == "X", bare_lemma(r.lemma).lower() != r.form.lower())
        ):
            found = {at: _attribute(readings[at], noun) for at in range(index)}
            if all(found[at] or _is_modifier(readings, at, index) for at in found):
                last = len(readings) - 1
                if last == index + 1 and readings[last] and readings[last][0].tag[0] == "A":
                    found[last] = _attribute(readings[last], noun)
                return index, {index: noun} | {at: reading for at, reading in found.items() if reading}
    return None, {}


def _attribute(readings: list[Reading], noun: Reading) -> Reading | None:
    # Slovak animals have inanimate attributes in the plural, and an indeclinable noun has any.
    gender = "[MI]" if noun.tag[GENDER : NUMBER + 1] == "MP" else noun.tag[GENDER]
    agreeing = Pattern(f"..{gender}{noun.tag[NUMBER]}".replace("X", "."))
    for reading in readings:
        if ATTRIBUTE.matches(reading.tag) and reading.tag[CASE] != "X" and agreeing.matches(reading.tag):
            return Reading(reading.form, reading.lemma, overlay(reading.tag, "." * VARIANT + "-"))
    return None


def _is_modifier(readings: Sequence[list[Reading]], at: int, head: int) -> bool:
    """An adverb before an attribute, or a piece of a hyphenated word."""
    if not readings[at]:
        return False
    is_hyphenated = "-" in (readings[at][0].form, *(reading.form for reading in readings[at + 1][:1]))
    return is_hyphenated or (readings[at][0].tag[0] == "D" and at + 1 < head)
