"""Read text files as streams."""

from __future__ import annotations

import io
import re
import sys
import unicodedata
from collections.abc import Generator, Iterable, Iterator
from contextlib import nullcontext
from pathlib import Path

from morph.errors import FileError, Place
from morph.files.decoding import decode_stream

STANDARD_INPUT = "-"
CHUNK_SIZE = 1 << 16
MAX_LINE_LENGTH = 16_000_000

COMMENT = re.compile(r"(?:^|\s)#.*")


def display_name(path: str | Path) -> str:
    """What a message calls the file."""
    return "<stdin>" if str(path) == STANDARD_INPUT else str(path)


def read_chunks(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Stream the text of a file in pieces of bounded size, however long its lines are."""
    yield from decode_stream(byte_chunks(path), display_name(path), encoding)


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Stream the lines of a file, each with its line end: LF, CRLF or CR."""
    return split_lines(read_chunks(path, encoding), display_name(path))


def split_lines(chunks: Iterable[str], name: str) -> Iterator[str]:
    unfinished, count = "", 0
    for chunk in chunks:
        if "\n" in chunk or "\r" in chunk:
            lines = io.StringIO(unfinished + chunk, newline="").readlines()
            if len(lines[0]) > MAX_LINE_LENGTH:
                raise _too_long(Place(name, count + 1))
            unfinished = "" if lines[-1].endswith("\n") else lines.pop()
            count += len(lines)
            yield from lines
        else:
            unfinished += chunk
        if len(unfinished) > MAX_LINE_LENGTH:
            raise _too_long(Place(name, count + 1))
    yield from io.StringIO(unfinished, newline="")


def _too_long(place: Place) -> FileError:
    return FileError(f"the line is longer than {MAX_LINE_LENGTH:,} characters", place)


def read_text(path: str | Path, encoding: str | None = None) -> str:
    return "".join(read_chunks(path, encoding))


def read_records(path: str | Path, encoding: str | None = None) -> Iterator[tuple[Place, str]]:
    """The lines of a data file that hold something, composed, without `#` comments and trailing space."""
    name = display_name(path)
    for number, line in enumerate(read_lines(path, encoding), 1):
        if record := (COMMENT.sub("", line) if "#" in line else line).rstrip():
            yield Place(name, number), normalize(record)


def normalize(text: str) -> str:
    """Data as it was meant: composed, with plain spaces, and without what an editor slips in unseen."""
    if not text.isascii():
        text = text.replace("\u00a0", " ").replace("\u00ad", "").replace("\u200b", "").replace("\ufeff", "")
    return unicodedata.normalize("NFC", text)


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a file that has been read already. `name` is for messages."""
    return "".join(decode_stream([content], name, encoding))


def byte_chunks(path: str | Path) -> Generator[bytes, None, None]:
    try:
        with (
            nullcontext(sys.stdin.buffer) if str(path) == STANDARD_INPUT else Path(path).open("rb") as stream
        ):
            # read1 hands over what a pipe or a terminal has, without waiting for a full chunk.
            read = getattr(stream, "read1", stream.read)
            while chunk := read(CHUNK_SIZE):
                yield chunk
    except OSError as error:
        raise FileError(f"{display_name(path)}: {error.strerror}") from error
