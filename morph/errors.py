"""The errors that bad input raises. Each message is one line that names the cause."""

from __future__ import annotations

from typing import NamedTuple

# A message may quote its input, which may be of any length.
_MAX_CAUSE_LENGTH = 1000


class Place(NamedTuple):
    """A line of a file, for messages."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class MorphError(Exception):
    """The base of every error that the toolkit raises on bad input."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        if len(cause) > _MAX_CAUSE_LENGTH:
            cause = f"{cause[:200]} ... {cause[-200:]}"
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
