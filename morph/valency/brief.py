"""Read and write lexicons in the Brief format: `bát se <v>hPTc2,hPTc4r{o}`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from morph.errors import FormatError, Place
from morph.files import display_name, read_lines
from morph.files.reading import normalize
from morph.valency.frames import Frame, format_frame, parse_frames

MARKER = "<v>"
SE, SI = "se", "si"
LEMMA = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*(?:-[1-9])?")
COMMENT = re.compile(r"(?:^|\s+)#(?![^{}]*\}).*|^\s*#.*")


@dataclass(frozen=True)
class Entry:
    """A verb or an adjective with its frames."""

    lemma: str
    reflexive: str | None
    frames: tuple[Frame, ...]
    comment: str = field(default="", kw_only=True, compare=False, repr=False)

    @property
    def headword(self) -> str:
        return headword(self.lemma, self.reflexive)

    def __str__(self) -> str:
        return f"{self.headword} {MARKER}{','.join(map(format_frame, self.frames))}{self.comment}"


@dataclass(frozen=True)
class Brief:
    """A Brief file. Iterating gives its entries, and `str` its text, comments and blank lines included."""

    lines: tuple[Entry | str, ...]

    def __iter__(self) -> Iterator[Entry]:
        return (line for line in self.lines if isinstance(line, Entry))

    def __str__(self) -> str:
        return "".join(f"{line}\n" for line in self.lines)


def read_brief(path: str | Path, encoding: str | None = None) -> Brief:
    """Parse a Brief file. A malformed line raises FormatError with its file and line."""
    lines = []
    for number, line in enumerate(read_lines(path, encoding), 1):
        try:
            lines.append(_parse_line(normalize(line).rstrip()))
        except FormatError as error:
            raise FormatError(error.cause, Place(display_name(path), number)) from error
    return Brief(tuple(lines))


def headword(lemma: str, reflexive: str | None) -> str:
    return f"{lemma} {reflexive}" if reflexive else lemma


def parse_headword(words: list[str]) -> tuple[str, str | None]:
    if not words or not LEMMA.fullmatch(words[0]):
        found = repr(words[0]) if words else "nothing"
        raise FormatError(f"expected a word at the start of the line, found {found}")
    if words[1:] not in ([], [SE], [SI]):
        raise FormatError(f"only {SE} or {SI} may follow {words[0]!r}, not {' '.join(words[1:])!r}")
    return words[0], words[1] if words[1:] else None


def _parse_line(line: str) -> Entry | str:
    comment = COMMENT.search(line) if "#" in line else None
    record = line[: comment.start()] if comment else line
    if not record:
        return line
    head, marker, frames = record.partition(MARKER)
    if not marker:
        raise FormatError(f"no {MARKER} between the word and its frames in {record[:60]!r}")
    return Entry(*parse_headword(head.split()), parse_frames(frames), comment=line[len(record) :])
