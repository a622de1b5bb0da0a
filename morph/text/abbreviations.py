"""What the sentence splitter knows of a language, from `lexicon/LANGUAGE/abbreviations.txt`."""

from __future__ import annotations

from typing import NamedTuple

from morph.text.sections import read_sections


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
    words: dict[str, set[str]] = {name: set() for name in Abbreviations._fields}
    for language in languages:
        for name, rows in read_sections(f"lexicon/{language}/abbreviations.txt", words).items():
            words[name].update(word.lower().removesuffix(".") for row in rows for word in row)
    return Abbreviations(*map(frozenset, words.values()))
