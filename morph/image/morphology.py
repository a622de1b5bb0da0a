"""An open model image: the transducer in both directions, and the entries it was compiled from."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from functools import cache, cached_property, partial
from pathlib import Path

from morph.image.container import Container, StringTable
from morph.image.layout import FIRST_VERSION, FORMAT_VERSION, KIND
from morph.image.lookup import Lookup
from morph.image.walk import Alphabet, FormReader, Transducer
from morph.tags.positions import LENGTH


def without_diacritics(text: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))


def _exactly(letter: str) -> set[str]:
    return {letter}


def _or_capital(letter: str) -> set[str]:
    return {letter, letter.upper()}


def _or_plain(letter: str) -> set[str]:
    return _or_capital(letter) | _or_capital(without_diacritics(letter))


class Image:
    """Each part is mapped when it is first used."""

    def __init__(self, path: Path) -> None:
        self.container = Container(path, KIND, FIRST_VERSION, FORMAT_VERSION)
        self.letters = self.container.text("letters")
        self.tags = self.container.lines("tags")
        if any(len(tag) != LENGTH for tag in self.tags):
            raise self.container.damaged("a tag has the wrong length")

    def _transducer(self, direction: str, typed_as: Callable[[str], set[str]]) -> Transducer:
        words, texts = self.container.words(direction), self.container.section("texts")
        return Transducer(words, texts, self.tags, Alphabet(self.letters, typed_as))

    @cached_property
    def analyzer(self) -> FormReader:
        """A capital may stand for a small letter (Housky, PRAZE), but not the reverse."""
        graph = cache(partial(self._transducer, "analyzer", _or_capital))
        return (
            Lookup(self.container, self.letters, self.tags, graph) if "forms" in self.container else graph()
        )

    @cached_property
    def plain_analyzer(self) -> Transducer:
        """For text typed without diacritics."""
        return self._transducer("analyzer", _or_plain)

    @cached_property
    def generator(self) -> Transducer:
        return self._transducer("generator", _exactly)

    @cached_property
    def homonyms(self) -> dict[str, str]:
        """The lemmas of each bare lemma that is numbered or has several entries, between tabs."""
        return dict(line.partition("\t")[::2] for line in self.container.lines("homonyms"))

    def lemmas_of(self, lemma: str) -> list[str]:
        """Its numbered homonyms, or else itself."""
        return self.homonyms[lemma].split("\t") if lemma in self.homonyms else [lemma]

    @cached_property
    def entries(self) -> StringTable:
        return self.container.table("entries")

    @cached_property
    def tag_costs(self) -> dict[str, float]:
        return dict(zip(self.tags, map(float, self.container.lines("tag-costs")), strict=True))
