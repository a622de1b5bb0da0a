"""The small tables of lexicon/cs/valency: a key and its values on each line."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from morph.files import read_records
from morph.resources import data_path

NOTHING = "-"
SYNONYM = "/"
WRITTEN, INFERRED, POSSIBLE = "verbs.brief", "generated/inferred.brief", "generated/possible.brief"


def valency_path(name: str) -> Path:
    return data_path(f"lexicon/cs/valency/{name}")


@cache
def valency_table(name: str) -> dict[str, list[str]]:
    rows = (record.split() for _, record in read_records(valency_path(name)))
    return {key: values for key, *values in rows}


def synonyms(field: str) -> tuple[str, ...]:
    return () if field == NOTHING else tuple(field.split(SYNONYM))


def endings_of(word: str) -> Iterator[str]:
    """The word and every ending of it, longest first."""
    return (word[start:] for start in range(len(word)))
