"""What the sentence splitter knows of a language, from `lexicon/LANGUAGE/abbreviations.txt`."""

from __future__ import annotations

from typing import NamedTuple

from morph.errors import FormatError
from morph.files import read_records
from morph.resources import LANGUAGES, data_path


class Abbreviations(NamedTuple):
    """The file's sections. Words are in lower case and have no final full stop."""

    leading: frozenset[str] = frozenset()
    trailing: frozenset[str] = frozenset()
    openers: frozenset[str] = frozenset()
    closing: frozenset[str] = frozenset()
    seated: frozenset[str] = frozenset()
    counted: frozenset[str] = frozenset()


def shipped_abbreviations(*languages: str) -> Abbreviations:
    """The lists of the languages, merged. A language that is not shipped adds nothing."""
    sections: dict[str, set[str]] = {f"[{name}]": set() for name in Abbreviations._fields}
    for language in set(languages).intersection(LANGUAGES):
        section = None
        for place, record in read_records(data_path(f"lexicon/{language}/abbreviations.txt")):
            if record in sections:
                section = sections[record]
            elif section is None or record.startswith("["):
                raise FormatError(f"expected one of {', '.join(sections)}", place)
            else:
                section.update(word.lower().removesuffix(".") for word in record.split())
    return Abbreviations(*map(frozenset, sections.values()))
