"""The project's own labelled text, under corpus/. Its README describes the format."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import morph
from morph.corpus import Sentence, Word
from morph.errors import FormatError, Place, TagError
from morph.files import read_lines
from morph.reading import Reading
from morph.resources import data_path
from morph.tagger.gold import OPEN, bare_lemma
from morph.tags.pattern import Pattern

LABELLED = re.compile(r"(?P<form>.+?)(?:/(?:(?P<lemma>[^/:]+):)?(?P<pattern>[A-Z.\[][^/]*))?")


class Label(NamedTuple):
    """A word with what is said of it, which may be nothing."""

    form: str
    lemma: str = ""
    pattern: str = ""

    @classmethod
    def parse(cls, text: str) -> Label:
        found = LABELLED.fullmatch(text)
        assert found, "the expression fits any word"
        return cls(*found.groups(""))

    def select(self, readings: list[Reading]) -> list[Reading]:
        pattern = Pattern(self.pattern)
        named = [r for r in readings if self.lemma in ("", r.lemma, bare_lemma(r.lemma))]
        return [reading for reading in named if pattern.matches(reading.tag)]

    def __str__(self) -> str:
        return self.form + (f"/{self.lemma}{':' * bool(self.lemma)}{self.pattern}" if self.pattern else "")


def own_files(language: str) -> list[Path]:
    return sorted(data_path(f"corpus/{language}").glob("*.txt"))


def read_labels(path: Path) -> Iterator[tuple[Place, list[Label]]]:
    for number, line in enumerate(read_lines(path), 1):
        if line.strip() and not line.startswith("#"):
            yield Place(str(path), number), list(map(Label.parse, line.split()))


def own_text(language: str) -> Iterator[Sentence]:
    """A word whose label fits none of its readings is only context."""
    analyze = morph.load(language).analyze
    for path in own_files(language):
        for place, labels in read_labels(path):
            try:
                words = [Word(label.form, _common(label.select(analyze(label.form)))) for label in labels]
            except TagError as error:
                raise FormatError(str(error), place) from error
            yield Sentence(words)


def _common(readings: list[Reading]) -> list[Reading]:
    """One reading that is open wherever these differ."""
    if not readings:
        return []
    tag = "".join(v[0] if len(set(v)) == 1 else OPEN for v in zip(*(r.tag for r in readings), strict=True))
    lemmas = {bare_lemma(reading.lemma) for reading in readings}
    return [Reading(readings[0].form, readings[0].lemma if len(lemmas) == 1 else "", tag)]
