"""A file whose beginning can be looked at before it is read, even if it is a pipe."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack
from functools import cached_property, partial
from itertools import chain
from pathlib import Path
from typing import IO, Self

from morph.errors import FileError
from morph.files.decoding import glimpse
from morph.files.reading import CHUNK_SIZE, STANDARD_INPUT, byte_chunks, display_name

HEAD_SIZE = 1 << 15


class Input:
    def __init__(self, path: str | Path) -> None:
        self.path = path
        self.name = display_name(path)
        self._rest = byte_chunks(path)
        self._whole: bytes | None = None
        self._is_file = str(path) != STANDARD_INPUT and os.path.isfile(path)  # noqa: PTH113 - Path may raise
        self._to_close = ExitStack()
        self._to_close.callback(self._rest.close)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._to_close.close()

    @cached_property
    def head(self) -> bytes:
        head = b""
        while len(head) < HEAD_SIZE and (chunk := next(self._rest, b"")):
            head += chunk
        return head

    def glimpse(self) -> str:
        """The head as text, good enough to tell a format by."""
        return glimpse(self.head[:HEAD_SIZE])

    def chunks(self) -> Iterator[bytes]:
        """All of the content, once."""
        return chain([self.head], self._rest)

    def whole(self, limit: int) -> bytes:
        """For formats that cannot stream. A file of more than `limit` bytes is refused."""
        if self._whole is None:
            content = bytearray()
            size = Path(self.path).stat().st_size if self._is_file else 0
            for chunk in self.chunks():
                content += chunk
                if max(size, len(content)) > limit:
                    raise FileError(f"{self.name}: the file is larger than {limit >> 20} MB")
            self._whole = bytes(content)
        return self._whole

    def reread(self) -> Iterator[bytes]:
        """All of the content, as often as needed. A pipe's is kept in a temporary file."""
        if self._is_file:
            return byte_chunks(self.path)
        self._spool.seek(0)
        return iter(partial(self._spool.read, CHUNK_SIZE), b"")

    @cached_property
    def _spool(self) -> IO[bytes]:
        import tempfile

        spool = self._to_close.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        spool.writelines(self.chunks())
        return spool
