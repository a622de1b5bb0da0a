"""Generate the Slovak words of a target from a Czech tag, by the priority lists of tags.tsv."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from cz_sk_transfer.guessing.sounds import likeliest_cognate
from cz_sk_transfer.tables import table
from cz_sk_transfer.units import GUESSED, Output, Part, Target, Unit
from morph import Model, Reading
from morph.sources.lexicon import bare_lemma
from morph.tags import Pattern
from morph.tags.pattern import SLOT
from morph.tags.positions import CASE, GENDER, NEGATION, NUMBER, members, overlay

CACHE_SIZE = 1 << 15
COPY = "="
NEGATED_START = 4  # letters that a negated form does not share with its plain lemma
UNINFLECTED = "DRJTI"


class Request(NamedTuple):
    before: str
    pattern: str
    after: str


@cache
def _rows() -> list[tuple[Pattern, list[str]]]:
    return [(Pattern(czech), slovak) for czech, *slovak in table("tags")]


@lru_cache(maxsize=4096)
def requests_for(tag: str) -> list[Request]:
    """The priority list for a Czech tag; empty for a word that does not inflect."""
    templates = next((slovak for czech, slovak in _rows() if czech.matches(tag)), [])
    return [_request(template, _plain(tag)) for template in templates]


def _plain(tag: str) -> str:
    """Settle what Czech leaves open and Slovak does not, where no rule has said otherwise."""
    if tag[GENDER : NUMBER + 1] == "QW":
        tag = overlay(tag, "..FS")
    if tag[NUMBER] == "D":
        tag = overlay(tag, "...P")
    if tag[CASE] == "5" and tag[0] != "N":
        tag = overlay(tag, "....1")
    if tag[NUMBER] == "P" and tag[GENDER] in "XYZT" and tag[0] != "N":
        tag = overlay(tag, "..I")
    return tag


def _request(template: str, tag: str) -> Request:
    if template.islower():
        return Request(template, "", "")
    pieces = template.replace("_", " ").split("+")
    at = 1 if len(pieces) > 1 and pieces[0][0].islower() else 0
    slots = (found[0] for found in SLOT.finditer(pieces[at]))
    pattern = "".join(
        _copied(position, tag[position]) if slot == COPY else slot for position, slot in enumerate(slots)
    )
    return Request("".join(pieces[:at]), pattern, "".join(pieces[at + 1 :]))


@lru_cache(maxsize=1024)
def _copied(position: int, value: str) -> str:
    if value in "X-" and position >= GENDER:
        return "."
    values = members(position, value)
    return values if values.isalnum() and len(values) == 1 else f"[{values}]"


class Generation:
    def __init__(self, slovak: Model) -> None:
        self.slovak = slovak
        self._inflect = lru_cache(maxsize=CACHE_SIZE)(self._inflected)
        self._is_animal = lru_cache(maxsize=CACHE_SIZE)(self._has_inanimate_plural)

    def start(self, target: Target, source: Reading) -> tuple[str, Output]:
        """The tag that a unit starts with, and its words before any rule."""
        tag = overlay(source.tag, target.changes) if target.changes else source.tag
        # A lemma that keeps its ne- (nemovitost) has the negation in its translation already.
        if (
            tag[NEGATION] == "N"
            and source.form[:NEGATED_START].lower() == source.lemma[:NEGATED_START].lower()
        ):
            tag = overlay(tag, "." * NEGATION + "A")
        return tag, self.output(target, tag, source)

    def retag(self, unit: Unit, changes: str) -> None:
        tag = overlay(unit.tag, changes)
        if tag != unit.tag:
            unit.tag = tag
            unit.output = self.output(unit.target, tag, unit.source)

    def output(self, target: Target, tag: str, source: Reading) -> Output:
        """The words of a target in the form that a tag asks for; failing that, the Czech form respelled."""
        if target.head is None:
            return Output(_joined(target.parts, [part.text for part in target.parts]), tag, target.origin)
        head = self._inflect(target.parts[target.head].text, tag)
        if head is None:
            return Output(likeliest_cognate(source.form.lower()), tag, GUESSED)
        if len(target.parts) == 1:
            return Output(head[0], head[1], target.origin)
        words = list(self._words(target, head, tag))
        return Output(_joined(target.parts, words), head[1], target.origin)

    def readings(self, unit: Unit, text: str) -> Iterator[Reading]:
        """A reading for each Slovak word of a unit, for a corpus. Words beside the head are looked up."""
        target, output = unit.target, unit.output
        lemma = "" if target.head is None else target.parts[target.head].text
        for word in text.split():
            word = (
                word[0].upper() + word[1:]
                if unit.source.form[0].isupper() and text.startswith(word)
                else word
            )
            readings = self.slovak.analyze(word)
            own = [r for r in readings if r.tag == output.tag and lemma in ("", r.lemma, bare_lemma(r.lemma))]
            yield (own or [r for r in readings if r.tag[:2] == output.tag[:2]] or readings)[0]

    def agreement_gender(self, unit: Unit) -> str:
        """The gender that a noun asks of other words. Animals are inanimate in the plural: naše psy."""
        target, tag = unit.target, unit.output.tag
        return self._gender(target.parts[target.head].text, tag) if target.head is not None else tag[GENDER]

    def _gender(self, lemma: str, tag: str) -> str:
        return "I" if tag[GENDER : NUMBER + 1] == "MP" and self._is_animal(lemma) else tag[GENDER]

    def _has_inanimate_plural(self, lemma: str) -> bool:
        return any(entry.get("plural") for entry in self.slovak.entries(lemma))

    def _words(self, target: Target, head: tuple[str, str], tag: str) -> Iterator[str]:
        lemma = target.parts[target.head or 0].text
        # An indeclinable head has no case of its own to pass on.
        number, case = (tag[at] if head[1][at] == "X" else head[1][at] for at in (NUMBER, CASE))
        agreement = ".." + self._gender(lemma, head[1]) + number + case
        for index, part in enumerate(target.parts):
            if index == target.head:
                yield head[0]
            else:
                inflected = self._inflect(part.text, overlay(part.tag, agreement)) if part.tag else None
                yield inflected[0] if inflected else part.text

    def _inflected(self, lemma: str, tag: str) -> tuple[str, str] | None:
        requests = requests_for(tag)
        if not requests:
            return bare_lemma(lemma), tag
        if not requests[0].pattern:
            return requests[0].before, tag
        # A name's capital is typed in a term (Európska únia), but is not in the lexicon.
        for spelling, guess in ((lemma, False), (lemma.lower(), False), (lemma, True)):
            for before, pattern, after in requests:
                if readings := self.slovak.generate(spelling, pattern, guess=guess):
                    form = readings[0].form
                    form = form if spelling == lemma else form[0].upper() + form[1:]
                    return before + form + after, readings[0].tag
        if any(reading.tag[0] in UNINFLECTED for reading in self.slovak.generate(lemma)):
            return bare_lemma(lemma), tag
        return None


def _joined(parts: tuple[Part, ...], words: list[str]) -> str:
    if len(words) == 1:
        return words[0]
    return words[0] + "".join(part.space + word for part, word in zip(parts[1:], words[1:], strict=True))
