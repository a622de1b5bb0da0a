"""Read text files."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from morph.errors import FileError, Place

COMMENT = re.compile(r"(?:^|\s)#.*")


def read_lines(path: str | Path, encoding: str | None = None) -> Iterator[str]:
    """Stream the lines of a file, each with its line end."""
    try:
        with Path(path).open(encoding=encoding or "utf-8-sig", newline="") as stream:
            yield from stream
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise FileError(f"{path}: not valid {error.encoding}") from error


def read_text(path: str | Path, encoding: str | None = None) -> str:
    return "".join(read_lines(path, encoding))


def read_records(path: str | Path, encoding: str | None = None) -> Iterator[tuple[Place, str]]:
    """The lines of a data file that hold something, composed, without `#` comments and trailing space."""
    name = str(path)
    for number, line in enumerate(read_lines(path, encoding), 1):
        if record := (COMMENT.sub("", line) if "#" in line else line).rstrip():
            yield Place(name, number), unicodedata.normalize("NFC", record)
