"""Words of names that only look like common ones: Bank of Scotland, The Sun, Petr Kovář."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from cz_sk_transfer.guessing.names import slovak_name
from cz_sk_transfer.tables import table
from cz_sk_transfer.units import GLOSSARY, GUESSED, LEFT, Output, Target, Unit
from morph.reading import Reading
from morph.tags.positions import CASE, GENDER, NUMBER, VARIANT, overlay

LONGEST_ACRONYM = 3


@cache
def _words() -> dict[str, frozenset[str]]:
    return {kind: frozenset(words) for kind, *words in table("name-words")}


def keep_names(units: Sequence[Unit]) -> None:
    """Of words with a capital within a sentence, keep those that their neighbours show to be names."""
    for index in range(1, len(units)):
        unit = units[index]
        reading, previous = unit.source, units[index - 1].source
        if not reading.form[0].isupper() or previous.tag[0] == "Z":
            continue
        if unit.first != unit.last or unit.target.origin == GLOSSARY:
            continue
        if not reading.form.istitle():
            if _is_acronym(reading) and previous.form.islower():
                _keep(unit, reading.form)
        elif _is_surname(units, index):
            _keep(unit, _surname(reading, previous))
        elif reading.lemma[0].islower() and reading.form.isascii():
            # A finite verb has no capital there (klávesnice Sunu).
            is_misread = reading.tag[:2] in ("VB", "Ve") and previous.form.islower()
            if is_misread or any(map(_is_foreign, units[index - 1 : index + 2 : 2])):
                _keep(unit, reading.form)


def _keep(unit: Unit, text: str) -> None:
    origin = LEFT if text == unit.source.form else GUESSED
    unit.target, unit.output = Target.fixed(text, origin), Output(text, unit.source.tag, origin)


def _is_acronym(reading: Reading) -> bool:
    """OK, which is also a form of `oko`."""
    form = reading.form
    is_common = reading.tag[0] == "N" and reading.lemma.islower() and reading.tag[VARIANT] != "8"
    return is_common and len(form) <= LONGEST_ACRONYM and form.isupper() and form.isascii()


def _surname(reading: Reading, first: Reading) -> str:
    """It declines by the first name's gender: pane Procházko."""
    if first.tag[CASE] == "1":
        return reading.form
    return slovak_name(Reading(reading.form, reading.lemma, overlay(reading.tag, ".." + first.tag[GENDER])))


def _is_surname(units: Sequence[Unit], index: int) -> bool:
    """A common or unknown word after a first name or a title, in the same case."""
    reading, first = units[index].source, units[index - 1].source
    if not _names_person(first) or reading.tag[0] not in "NA":
        return False
    if reading.source == "lexicon" and reading.lemma[0].isupper():
        return False
    if reading.lemma in _words()["epithets"]:
        return False
    following = units[index + 1].source.tag if index + 1 < len(units) else "-"
    if reading.tag[0] == "A" and following[: CASE + 1] == "NN" + reading.tag[GENDER : CASE + 1]:
        return False
    if first.tag[GENDER : CASE + 1] == "MS1" and (
        reading.source != "lexicon" or reading.form.lower() == reading.lemma
    ):
        return True
    if reading.lemma[0].isupper() or reading.tag[NUMBER : CASE + 1] != first.tag[NUMBER : CASE + 1]:
        return False
    return first.tag[GENDER] == "M" or (reading.tag[0] == "A" and reading.tag[GENDER] == "F")


def _names_person(reading: Reading) -> bool:
    tag = reading.tag
    is_name = reading.lemma[0].isupper() or reading.lemma in _words()["titles"]
    return is_name and tag[0] == "N" and tag[GENDER] in "MF" and tag[NUMBER] == "S"


def _is_foreign(unit: Unit) -> bool:
    reading = unit.source
    is_untranslated = unit.output.origin == LEFT or reading.tag[0] == "R"  # of, de: they govern no case
    return is_untranslated and reading.tag[CASE] in "X-" and not reading.form.isupper()
