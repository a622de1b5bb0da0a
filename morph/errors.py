"""The errors that bad input raises. Each message is one line that names the cause."""

from __future__ import annotations

from typing import NamedTuple


class Place(NamedTuple):
    """A line of a file, for messages."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class MorphError(Exception):
    """The base of every error that the toolkit raises on bad input."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place


class FileError(MorphError):
    """A file cannot be read, decoded or written."""


class FormatError(MorphError):
    """A text file breaks the rules of its format."""


class TagError(MorphError):
    """A tag or a tag pattern is malformed."""


class ModelError(MorphError):
    """A compiled model is missing, damaged or of another format version."""
