"""Read a language's mapping: paradigms/LANGUAGE/ud/features.txt and multiword.txt describe their formats."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from morph.errors import FormatError, Place
from morph.files import read_records

ARROW = "->"
UPOS, AGREE = "UPOS", "agree"


class Selector(NamedTuple):
    """The readings that a row is about."""

    tag: re.Pattern[str]
    lemmas: frozenset[str]
    shape: re.Pattern[str] | None
    attributes: tuple[tuple[str, str], ...]

    def fits_lemma(self, lemma: str, attributes: Mapping[str, str]) -> bool:
        if (self.lemmas and lemma not in self.lemmas) or (self.shape and not self.shape.fullmatch(lemma)):
            return False
        for name, value in self.attributes:
            if name not in attributes or value not in ("*", attributes[name]):
                return False
        return True


class Row(NamedTuple):
    selector: Selector
    changes: dict[str, str]


class Part(NamedTuple):
    """A word of a multiword token. Form and lemma may name groups of the token's expression."""

    form: str
    lemma: str
    tag_changes: str


class Split(NamedTuple):
    tag: re.Pattern[str]
    form: re.Pattern[str]
    parts: tuple[Part, ...]


def read_rows(path: Path) -> list[Row]:
    rows = []
    for _, (tag, *tests), values in _sides(path):
        shape = next((re.compile(test[1:-1]) for test in tests if _is_expression(test)), None)
        words = [test for test in tests if not _is_expression(test)]
        attributes = tuple(_pair(word) for word in words if "=" in word)
        selector = Selector(_tag(tag), frozenset(w for w in words if "=" not in w), shape, attributes)
        rows.append(Row(selector, dict(_pair(value) if "=" in value else (UPOS, value) for value in values)))
    return rows


def read_splits(path: Path) -> list[Split]:
    splits = []
    for place, left, right in _sides(path):
        parts = [part.split("/") for part in right]
        if len(left) != 2 or not _is_expression(left[1]) or any(len(part) != 3 for part in parts):
            raise FormatError(f"expected: TAG /FORM/ {ARROW} FORM/LEMMA/TAG...", place)
        splits.append(Split(_tag(left[0]), re.compile(left[1][1:-1]), tuple(Part(*part) for part in parts)))
    return splits


def _sides(path: Path) -> Iterator[tuple[Place, list[str], list[str]]]:
    for place, record in read_records(path):
        left, _, right = record.partition(ARROW)
        if not left.strip() or not right.strip():
            raise FormatError(f"expected something on each side of {ARROW}", place)
        yield place, left.split(), right.split()


def _tag(pattern: str) -> re.Pattern[str]:
    """Unlike in other patterns, a value means itself: M does not match the cover value Y."""
    return re.compile(re.sub(r"(\[[^\]]+\]|\.)|(.)", lambda found: found[1] or re.escape(found[2]), pattern))


def _is_expression(text: str) -> bool:
    return len(text) > 2 and text[0] == text[-1] == "/"


def _pair(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    return name, value
