"""Parse lexicon files (*.lex): a lemma, its paradigm and its attributes on each line."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from morph.errors import FormatError, Place
from morph.files import read_records


class Entry(NamedTuple):
    lemma: str
    paradigm: str  # with its options: hrad+loc-ě
    attributes: tuple[tuple[str, str], ...] = ()
    place: Place | None = None

    def get(self, attribute: str) -> str | None:
        return dict(self.attributes).get(attribute)

    def __str__(self) -> str:
        return "\t".join([self.lemma, self.paradigm, *(f"{key}={value}" for key, value in self.attributes)])


def parse_entry(record: str, place: Place | None = None) -> Entry:
    fields = record.split()
    if len(fields) < 2:
        raise FormatError(f"expected a lemma and its paradigm, found only {record.strip()!r}", place)
    if fields[1] == "like" and len(fields) > 2:
        fields[1:3] = [f"like={fields[2]}"]
    attributes = []
    for field in fields[2:]:
        # The last "=" splits, since a tag may hold one (C=).
        key, _, value = field.rpartition("=")
        if not key or not value:
            raise FormatError(f"expected NAME=VALUE after the paradigm, found {field!r}", place)
        attributes.append((key, value))
    return Entry(fields[0], fields[1], tuple(attributes), place)


def read_entries(path: str | Path, encoding: str | None = None) -> Iterator[Entry]:
    for place, record in read_records(path, encoding):
        yield parse_entry(record, place)
