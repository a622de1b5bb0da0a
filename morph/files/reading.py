"""Read text files as streams."""

from __future__ import annotations

import io
import re
import sys
import unicodedata
from collections.abc import Iterator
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
    yield from decode_stream(_byte_chunks(path), display_name(path), encoding)


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Stream the lines of a file, each with its line end: LF, CRLF or CR."""
    unfinished, count = "", 0
    for chunk in read_chunks(path, encoding):
        if "\n" in chunk or "\r" in chunk:
            lines = io.StringIO(unfinished + chunk, newline="").readlines()
            unfinished = "" if lines[-1].endswith("\n") else lines.pop()
            count += len(lines)
            yield from lines
        else:
            unfinished += chunk
        if len(unfinished) > MAX_LINE_LENGTH:
            place = Place(display_name(path), count + 1)
            raise FileError(f"the line is longer than {MAX_LINE_LENGTH:,} characters", place)
    yield from io.StringIO(unfinished, newline="")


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


def read_bytes(path: str | Path, limit: int) -> bytes:
    """A whole file, for formats that cannot stream. One of more than `limit` bytes is refused."""
    content = bytearray()
    for chunk in _byte_chunks(path):
        content += chunk
        if len(content) > limit:
            raise FileError(f"{display_name(path)}: the file is larger than {limit >> 20} MB")
    return bytes(content)


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a file that has been read already. `name` is for messages."""
    return "".join(decode_stream([content], name, encoding))


def _byte_chunks(path: str | Path) -> Iterator[bytes]:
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
