"""A language's `phrases.txt`, which explains its sections."""

from __future__ import annotations

import re
from collections.abc import Iterator

from morph.text.sections import read_sections

LISTS = (
    "women",
    "titles",
    "fixed",
    "either",
    "male-names",
    "female-names",
    "surnames",
    "place-adjectives",
    "classifiers",
    "firms",
    "conjunctions",
    "uninflected-titles",
    "last-only",
    "womens-surnames",
    "adjectives",
    "addresses",
    "place-prepositions",
    "missing-cases",
)
TABLES = ("man", "woman", "thing", "endings", "feminine", "prepositions")
NOTHING = "(?!)"


class Facts:
    def __init__(self, language: str) -> None:
        self.tables = read_sections(f"paradigms/{language}/phrases.txt", LISTS + TABLES)
        self.expressions = {
            name: "|".join(field for row in self.tables[name] for field in row) or NOTHING for name in LISTS
        }

    def lists(self, name: str, word: str) -> bool:
        return re.fullmatch(self.expressions[name], word) is not None

    def by_ending(self, table: str, word: str) -> Iterator[tuple[re.Match[str], list[str]]]:
        """The rows whose expression fits the end of the word, each with the match."""
        for expression, *fields in self.tables[table]:
            if found := re.search(f"(?<=.)(?:{expression})$", word):
                yield found, fields
