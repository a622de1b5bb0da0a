"""A language pair: two models, and the data under paradigms/PAIR/ and lexicon/PAIR/."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from pathlib import Path

import morph
from cz_sk_transfer.rules.membership import holds
from cz_sk_transfer.rules.rulebook import Rulebook
from cz_sk_transfer.storage.rulebook import open_rulebook, write_rulebook
from cz_sk_transfer.words import Word
from morph import ModelError, Reading
from morph.files import read_records
from morph.resources import BUILT, data_path
from morph.shipped import is_stale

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
        self.tag_is = lru_cache(maxsize=1 << 14)(self._tag_is)

    def file(self, name: str) -> Path:
        own = self.paradigms / name
        return own if own.exists() else data_path(SHARED) / name

    def table(self, name: str, separator: str | None = None) -> list[list[str]]:
        """The rows of a table. One that the pair does without has none."""
        path = self.file(f"{name}.tsv")
        return [record.split(separator) for _, record in read_records(path)] if path.exists() else []

    @cached_property
    def rulebook(self) -> Rulebook:
        image = BUILT / f"{self.name}.rulebook"
        if is_stale(image, self._rulebook_sources()):
            from cz_sk_transfer.rules.reading import read_rulebook

            write_rulebook(read_rulebook(self), image)
        return open_rulebook(image, self.source)

    def _rulebook_sources(self) -> Iterator[Path]:
        yield from self.paradigms.rglob("*")  # with its folders, which show that a file has gone
        yield from data_path(SHARED).glob("*")
        yield from data_path(f"paradigms/{self.source_language}").rglob("*.rules")  # which it may include
        yield from code_of("rules", "storage")

    def _tag_is(self, name: str, tag: str) -> bool:
        """Whether a tag is in one of the sets of engine.sets."""
        return holds(self.rulebook.engine_sets[name], Word(Reading("", "", tag)))


def code_of(*packages: str) -> Iterator[Path]:
    """An image is stale when the code that makes it has changed."""
    for package in packages:
        yield from (Path(__file__).parent / package).glob("*.py")


def letters(field: str) -> str:
    """A table writes nothing as a hyphen."""
    return "" if field == "-" else field
