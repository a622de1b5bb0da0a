"""Read lexicon/LANGUAGE/names: how names decline, what they derive, and the project's own lists."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from morph.files import read_records
from morph.resources import data_path
from morph.sources import Entry, Sources, Word

BY_RULE, BINDING = "-", "!"
MAN, WOMAN, PLACE, ABROAD = "man", "woman", "place", "abroad"
FIRST, SURNAME, OTHER = "first", "surname", "other"
# What the first field of a list's row stands for.
LISTED_AS = {
    MAN: (MAN, FIRST),
    WOMAN: (WOMAN, FIRST),
    SURNAME: (MAN, SURNAME),
    PLACE: (PLACE, PLACE),
    ABROAD: (ABROAD, PLACE),
    OTHER: (ABROAD, OTHER),
}


class Name(NamedTuple):
    lemma: str
    role: str  # how it declines
    kind: str  # what its entry says that it is
    paradigm: str | None = None  # where a list gives one
    is_foreign: bool = False


class Rule(NamedTuple):
    paradigm: str
    is_binding: bool


def _rows(language: str, table: str) -> list[list[str]]:
    return [record.split() for _, record in read_records(data_path(f"lexicon/{language}/names/{table}.txt"))]


def own_names(language: str) -> Iterator[Name]:
    for role, paradigm, *lemmas in (*_rows(language, "people"), *_rows(language, "places")):
        given = None if paradigm == BY_RULE else paradigm
        yield from (Name(lemma, *LISTED_AS[role], given) for lemma in lemmas)


class Declension:
    def __init__(self, language: str, sources: Sources) -> None:
        declared = (record.split() for _, record in sources.records("*.par") if record.startswith("class "))
        classes = {name: f"(?:{'|'.join(letters)})" for _, name, _, *letters in declared}

        def ending(text: str) -> re.Pattern[str]:
            expanded = re.sub(r"<(\w+)>", lambda found: classes[found[1]], text)
            return re.compile(f"(?:{expanded})$", re.IGNORECASE)

        self._rules = [
            (role, ending(end), Rule(paradigm, BINDING in marks))
            for role, end, paradigm, *marks in _rows(language, "declension")
        ]
        self._derivations = [
            (kind, cell, ending(old), new, paradigm)
            for kind, cell, old, new, paradigm in _rows(language, "derivation")
        ]

    def rule(self, lemma: str, role: str) -> Rule | None:
        return next((rule for own, end, rule in self._rules if own == role and end.search(lemma)), None)

    def derived(self, word: Word, kind: str) -> list[Entry]:
        """A name's possessive adjective, and the woman's form of a man's surname."""
        found: dict[str, Entry] = {}
        for own, cell, old, new, paradigm in self._derivations:
            form = next((form for form, tag in word.forms() if tag.startswith(cell)), "")
            if own == kind and old.search(form):
                found.setdefault(paradigm, Entry(old.sub(new, form, count=1), paradigm))
        return list(found.values())
