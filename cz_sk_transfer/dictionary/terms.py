"""Entries for several words, typed as ordinary text on both sides."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from cz_sk_transfer.contexts import keys_of
from cz_sk_transfer.dictionary.phrases import KINDS, PhraseReader
from cz_sk_transfer.dictionary.words import CZECH_REFLEXIVES, SLOVAK_REFLEXIVES, split_reflexive
from cz_sk_transfer.units import Government, Part, Target
from morph import FormatError, Reading
from morph.sources.lexicon import bare_lemma
from morph.tags.positions import CASE, GENDER, GRADE, NEGATION, NUMBER

GOVERNED_CASE = re.compile(r"(.*?)(?: \+([1-7]))?", re.DOTALL)


class Term(NamedTuple):
    czech: tuple[Part, ...]
    head: int | None
    target: Target
    reflexive: str = ""  # found anywhere in the verb's clause

    @property
    def keys(self) -> list[str]:
        return [bare_lemma(part.text).lower() if part.tag else part.text.lower() for part in self.czech]

    def matches(self, readings: Sequence[Reading]) -> bool:
        """Words that inflect are matched by lemma, and the others by form."""
        if len(readings) != len(self.czech):
            return False
        for index, (part, key, reading) in enumerate(zip(self.czech, self.keys, readings, strict=True)):
            lemma, form = keys_of(reading.lemma, reading.form)
            if key != (lemma if part.tag else form):
                return False
            if part.tag and not _can_inflect_to(part.tag, reading.tag, index == self.head):
                return False
        # A name is not the common phrase that is spelled like it.
        return not self.czech[0].text[0].isupper() or readings[0].form[0].isupper()


def _can_inflect_to(typed: str, found: str, is_head: bool) -> bool:
    if not is_head:  # nejvyšší soud is not any vysoký soud
        return typed[GRADE : NEGATION + 1] == found[GRADE : NEGATION + 1] or typed[0] != found[0]
    if typed[0] == "N" and typed[NUMBER] == "P" and found[NUMBER] == "S":
        return False
    return typed[0] == found[0] and (typed[NEGATION] != "N" or found[NEGATION] == "N")


def parse_term(fields: Sequence[str], origin: str, readers: tuple[PhraseReader, PhraseReader]) -> Term:
    """Both sides inflect if they have heads of one part of speech; otherwise both are fixed."""
    if len(fields) != 2 or not all(field.strip("= ") for field in fields):
        raise FormatError("expected a Czech phrase and a Slovak one")
    (czech_text, czech_case), (slovak_text, case) = (_split_case(field) for field in fields)
    if bool(czech_case) != bool(case):
        raise FormatError("a governed case (+3) is given on both sides or on neither")
    government = (Government("", czech_case, "", case),) if case != czech_case else ()

    for kind in KINDS:
        czech_side, reflexive = split_reflexive(czech_text, CZECH_REFLEXIVES * (kind == "V"))
        slovak_side, slovak_reflexive = split_reflexive(slovak_text, SLOVAK_REFLEXIVES * (kind == "V"))
        czech, slovak = readers[0].read(czech_side, kind), readers[1].read(slovak_side, kind)
        if czech.head is not None and slovak.head is not None:
            changes = _changes(czech.parts[czech.head].tag, slovak.parts[slovak.head].tag)
            target = Target(slovak.parts, slovak.head, origin, changes, slovak_reflexive, government)
            return Term(czech.parts, czech.head, target, reflexive)
    czech, slovak = readers[0].read(czech_text), readers[1].read(slovak_text)
    if not czech.parts or not slovak.parts:
        raise FormatError("expected a Czech phrase and a Slovak one")
    return Term(czech.parts, None, Target(slovak.parts, None, origin, government=government))


def _split_case(field: str) -> tuple[str, str]:
    found = GOVERNED_CASE.fullmatch(field.strip())
    assert found
    return found[1], found[2] or ""


def _changes(czech: str, slovak: str) -> str:
    """The Slovak head keeps its gender, and what was typed differently on the two sides."""
    differing = [
        at for at in (NUMBER, NEGATION) if czech[at] != slovak[at] and "X" not in (czech[at], slovak[at])
    ]
    kept = [*differing, *([GENDER] if slovak[0] == "N" and slovak[CASE] != "X" else [])]
    return "".join(value if at in kept and value != "-" else "." for at, value in enumerate(slovak))
