"""A language pair: two models, and the data under paradigms/PAIR/ and lexicon/PAIR/."""

from __future__ import annotations

from functools import cache, cached_property, lru_cache
from pathlib import Path

import morph
from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.rules.membership import WordSet, holds
from cz_sk_transfer.rules.sets import Names
from cz_sk_transfer.rules.syntax import read_names
from cz_sk_transfer.words import Word
from morph import ModelError, Reading
from morph.files import read_records
from morph.resources import data_path

DEFAULT_PAIR = "cs-sk"
SHARED = "paradigms/transfer"  # for the files that a pair does not have its own of


def pairs() -> list[str]:
    """The names of the pairs that there is data for."""
    return sorted(path.parent.name for path in data_path("paradigms").glob("*-*/tags.tsv"))


@cache
def load_pair(name: str = DEFAULT_PAIR) -> Pair:
    if name not in pairs():
        raise ModelError(f"there is no language pair {name!r}: choose from {', '.join(pairs())}")
    return Pair(name)


class Pair:
    def __init__(self, name: str) -> None:
        self.name = name
        self.source_language, self.target_language = name.split("-")
        self.source, self.target = morph.load(self.source_language), morph.load(self.target_language)
        self.paradigms, self.lexicon = data_path(f"paradigms/{name}"), data_path(f"lexicon/{name}")
        self.engine_set = cache(self._engine_set)
        self.tag_is = lru_cache(maxsize=1 << 14)(self._tag_is)

    def file(self, name: str) -> Path:
        own = self.paradigms / name
        return own if own.exists() else data_path(SHARED) / name

    def table(self, name: str, separator: str | None = None) -> list[list[str]]:
        """The rows of a table. One that the pair does without has none."""
        path = self.file(f"{name}.tsv")
        return [record.split(separator) for _, record in read_records(path)] if path.exists() else []

    @cached_property
    def names(self) -> Names:
        """The pair's named sets of words."""
        return read_names([self.paradigms / "sets.rules"], self.source, {})

    @cached_property
    def _engine_names(self) -> Names:
        return read_names([self.file("engine.sets")], self.source, {})

    def _tag_is(self, name: str, tag: str) -> bool:
        return holds(self.engine_set(name), Word(Reading("", "", tag)))

    def _engine_set(self, name: str) -> WordSet:
        """One of the sets of engine.sets."""
        return SourceSets().of(self._engine_names[name])


def letters(field: str) -> str:
    """A table writes nothing as a hyphen."""
    return "" if field == "-" else field
