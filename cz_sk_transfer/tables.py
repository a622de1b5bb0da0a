"""Read the tables under paradigms/cs-sk."""

from __future__ import annotations

from morph.files import read_records
from morph.resources import data_path


def table(name: str, separator: str | None = None) -> list[list[str]]:
    return [record.split(separator) for _, record in read_records(data_path(f"paradigms/cs-sk/{name}.tsv"))]


def letters(field: str) -> str:
    """A table writes nothing as a hyphen."""
    return "" if field == "-" else field
